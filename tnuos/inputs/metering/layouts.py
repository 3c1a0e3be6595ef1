"""The two layouts of half-hourly data, a row a half hour and a row a day, as one list of cells."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tnuos.inputs.metering.periods import HOURS, USUAL_PERIODS, Integers, period_at, periods_in
from tnuos.inputs.tables import Column, Table
from tnuos.inputs.tables.columns import Dates
from tnuos.inputs.tables.spelling import POINT, readings
from tnuos.rules.errors import InputError, listing
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.members import heading

DATE = ("date", "settlement_date", "day", "reading_date")
PERIOD = ("period", "settlement_period", "sp", "half_hour")

KILOWATTS = {"kwh": 1 / HOURS, "mwh": 1000 / HOURS, "kw": 1.0, "mw": 1000.0}
"""The average power of a half hour in which one of each unit is read."""

_UNIT = re.compile(r"(?<![a-z])[km]wh?(?![a-z])")
_NUMBERED = re.compile(r"(?:p|sp|hh|period|settlementperiod|halfhour)?(\d\d?)")
_CLOCK = re.compile(r"(\d\d?):([03])0(?::00)?(?: ?(?:-|–|to) ?\d\d?:\d\d)?")
_YEARS = (np.datetime64("1990-01-01"), np.datetime64("2200-01-01"))


@dataclass(frozen=True)
class HalfHours:
    """A reading for each half hour that has one. `rows` are those of the table."""

    rows: Integers
    days: Dates
    periods: Integers
    kilowatts: Floats


def read_half_hours(table: Table, quantities: Sequence[str], unit: str = "") -> HalfHours:
    """`quantities` name the column that a row a half hour reads, less any unit in its heading.

    The unit comes from the heading, then a column called 'unit', then the one given.
    """
    dates = table.column(*DATE)
    days = dates.dates()
    dates.require(~np.isnat(days), "this row has no date.")
    dates.require((days >= _YEARS[0]) & (days < _YEARS[1]), "'{text}' is not a likely date.")
    if periods := table.get(*PERIOD):
        return _by_half_hour(table, periods, days, quantities, unit)
    return _by_day(table, days, unit)


def quantity_column(table: Table, quantities: Sequence[str]) -> Column | None:
    """The column of the first of these quantities that is there, in whatever unit."""
    for quantity in quantities:
        found = [
            column
            for name, column in table.columns.items()
            if heading(quantity) in (heading(name), heading(_UNIT.sub("", name.casefold())))
        ]
        if len(found) > 1:
            names = listing([f"'{column.name}'" for column in found])
            raise InputError(f"{table.place}: {names} could each be the readings. Keep one.")
        if found:
            return found[0]
    return None


def kilowatts(table: Table, column: Column, unit: str) -> Floats:
    """A column of half-hourly readings as average power."""
    if headed := _UNIT.search(column.name.casefold()):
        return column.numbers() * KILOWATTS[headed[0]]
    if units := table.get("unit", "units"):
        sizes = {text: KILOWATTS.get(text.casefold(), np.nan) for text in set(units.texts())}
        factors: Floats = np.array([sizes[text] for text in units.texts()])
        units.require(~np.isnan(factors), "'{text}' is not one of kWh, MWh, kW or MW.")
        return column.numbers() * factors
    if not unit:
        raise InputError(
            f"{table.place}: nothing says what unit '{column.name}' is in. Add a 'unit' column "
            "of kWh, MWh, kW or MW, or put the unit in the heading."
        )
    return column.numbers() * KILOWATTS[unit.casefold()]


def _by_half_hour(
    table: Table, column: Column, days: Dates, quantities: Sequence[str], unit: str
) -> HalfHours:
    periods = column.numbers()
    column.require((periods >= 1) & (periods % 1 == 0), "'{text}' is not a period from 1 to 50.")
    day_periods = periods_in(days)
    beyond = np.flatnonzero(periods > day_periods).tolist()
    column.refuse({row: _too_many(days[row], day_periods[row]) for row in beyond})
    found = quantity_column(table, quantities)
    if found is None:
        wanted = " or ".join(f"'{name}'" for name in quantities[:2] if name)
        raise InputError(
            f"{table.place}: there is no {wanted} column of readings. "
            f"The columns are {listing(list(table.columns))}."
        )
    values = kilowatts(table, found, unit)
    rows = np.flatnonzero(~np.isnan(values))
    return HalfHours(rows, days[rows], periods[rows].astype(np.intp), values[rows])


def _by_day(table: Table, days: Dates, unit: str) -> HalfHours:
    day_periods = periods_in(days)
    numbered, timed = _numbered(table), _timed(table)
    if not numbered and not timed:
        raise InputError(
            f"{table.place}: half-hourly data needs a 'period' column, or a column for each half "
            "hour, headed 1 to 48 (and 49 and 50 if need be) or 00:00 to 23:30."
        )
    columns, found = [], []
    for slot, column in (numbered or timed).items():
        slots = np.full(len(days), slot)
        periods = slots + 1 if numbered else period_at(slots, day_periods)
        values = kilowatts(table, column, unit)
        # Exports often pad a day with zeros where it has no period.
        absent = (periods == 0) | (periods > day_periods)
        stray = np.flatnonzero(absent & (np.nan_to_num(values) != 0)).tolist()
        column.refuse({row: _too_many(days[row], day_periods[row]) for row in stray})
        columns.append(np.where(absent, np.nan, values))
        found.append(periods)
    grid = np.column_stack(columns)
    rows, across = np.nonzero(~np.isnan(grid))
    return HalfHours(rows, days[rows], np.column_stack(found)[rows, across], grid[rows, across])


def _numbered(table: Table) -> dict[int, Column]:
    """Columns headed by period, by their half hours from midnight."""
    found: dict[int, Column] = {}
    for name, column in table.columns.items():
        number = readings(name).get(POINT)
        plain = heading(_UNIT.sub("", name.casefold())) if number is None else f"{number:g}"
        match = _NUMBERED.fullmatch(plain)
        if match and ":" not in name and found.setdefault(int(match[1]) - 1, column) is not column:
            raise InputError(f"{table.place}: there are two columns for period {match[1]}.")
    return found if set(range(USUAL_PERIODS)) <= set(found) and -1 not in found else {}


def _timed(table: Table) -> dict[int, Column]:
    """Columns headed by the clock: from 00:00 if they give starts, or 00:30 if they give ends."""
    found = []
    for name, column in table.columns.items():
        if match := _CLOCK.fullmatch(_UNIT.sub("", name.casefold()).strip("() _")):
            found.append((int(match[1]) * 2 + (match[2] == "3"), column))
    slots = [slot % USUAL_PERIODS for slot, _ in found]
    starts = list(range(USUAL_PERIODS))
    in_order = slots in (starts, [*starts[1:], 0])
    return dict(enumerate(column for _, column in found)) if in_order else {}


def _too_many(day: np.datetime64, periods: int) -> str:
    return (
        f"{day} has only {periods} settlement periods. They count from midnight on the clock, "
        "so data in GMT needs converting."
    )
