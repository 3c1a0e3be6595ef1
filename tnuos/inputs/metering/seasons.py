"""The half hours of a year that the rules single out: its winter, its peaks and its Triads."""

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.metering.layouts import DATE, PERIOD
from tnuos.inputs.metering.periods import calendar, charging_years
from tnuos.inputs.tables import Table
from tnuos.inputs.tables.spelling import parse_date
from tnuos.kernels.peaks import separated_peaks
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.run import Run
from tnuos.rules.years import year_name


def number(run: Run, name: str) -> float:
    return float(run.value(name).data[0])


def winter(run: Run, year: int) -> NDArray[np.bool_]:
    """Which periods of a year are in the Triad season."""
    first, last = (int(number(run, f"winter_{end}_month")) for end in ("first", "last"))
    return calendar(year).between_months(first, last)


def winter_peaks(run: Run, year: int, series: Floats) -> list[int]:
    return separated_peaks(
        calendar(year).day_numbers,
        np.where(winter(run, year), series, np.nan),
        len(run.members("triad")),
        number(run, "clear_days"),
    )


def official_triads(run: Run) -> list[int]:
    """Their positions in the run's year, or none if they are not known."""
    dates, periods = run.value("triad_date"), run.value("triad_period")
    if None in (*dates.cells(), *periods.cells()):
        return []
    found = []
    for index, (text, period) in enumerate(zip(dates.cells(), periods.cells(), strict=True)):
        place = dates.sources[dates.which[index]].step.place
        try:
            day = np.datetime64(parse_date(str(text)))
        except ValueError as error:
            raise InputError(f"{place}: {error}") from None
        found.append(_position(run, run.year, day, float(period or 0), place))
    return sorted(found)


def listed_triads(run: Run, year: int, table: Table | None) -> list[int]:
    """The positions of those Triads in a user's table that fall in a year."""
    if table is None:
        return []
    dates, periods = table.column(*DATE), table.column(*PERIOD)
    for column in (dates, periods):
        column.require(column.filled(), "this is blank. A Triad needs a date and a period.")
    days, numbers = dates.dates(), periods.numbers()
    rows = np.flatnonzero(charging_years(days) == year).tolist()
    found = sorted(_position(run, year, days[row], numbers[row], dates.place(row)) for row in rows)
    count, clear = len(run.members("triad")), number(run, "clear_days")
    if found and (
        len(found) != count or (np.diff(calendar(year).day_numbers[found]) <= clear).any()
    ):
        raise InputError(
            f"{table.place}: {year_name(year)} needs {count} Triads, with {clear:g} clear days "
            f"between them. It has {', '.join(map(calendar(year).name, found))}."
        )
    return found


def _position(run: Run, year: int, day: np.datetime64, period: float, place: str) -> int:
    periods = calendar(year)
    found = winter(run, year) & (periods.days == day) & (periods.periods == period)
    if not found.any():
        raise InputError(
            f"{place}: {day} period {period:g} is not in the winter of {year_name(year)}."
        )
    return int(np.argmax(found))
