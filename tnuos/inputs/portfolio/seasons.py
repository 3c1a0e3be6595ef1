"""The half hours of a year that the rules single out: its winter, its peaks and its Triads."""

from functools import cache, cached_property

import numpy as np

from tnuos.inputs.metering.fields import Mask
from tnuos.inputs.metering.periods import calendar, charging_years
from tnuos.inputs.portfolio.cells import Figures, Labels
from tnuos.inputs.portfolio.headings import DATE, PERIOD
from tnuos.inputs.tables import Table
from tnuos.inputs.tables.spelling import parse_date
from tnuos.kernels.peaks import separated_peaks
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.run import Run
from tnuos.rules.years import year_name

HALF_HOUR, _IS_TRIAD = "half_hour", "half_hour_is_triad"
_THURSDAY = 3


class Seasons:
    """A run's rules, applied to the calendar of `year`. `table` is the user's list of Triads."""

    def __init__(self, run: Run, year: int, table: Table | None = None) -> None:
        self.year, self.calendar, self._table = year, calendar(year), table
        self._plain = run
        self.notes: list[str] = []

    def add_to(self, figures: Figures) -> None:
        """Give the rules each half hour of the year."""
        days, keys = self.calendar.days, _keys(self.year)
        figures.add_rows(HALF_HOUR, keys)
        figures.give("half_hour_start", HALF_HOUR, keys, self.calendar.clock_hours)
        months = days.astype("datetime64[M]").astype(float) % 12 + 1
        figures.give("half_hour_month", HALF_HOUR, keys, months)
        figures.give("half_hour_weekday", HALF_HOUR, keys, (days.astype(float) + _THURSDAY) % 7 + 1)

    def chosen(self, name: str, place: str = "") -> Mask:
        """The half hours for which a rule holds."""
        rule = self._run.version.rule(name, place)
        if rule.over != (HALF_HOUR,) or rule.type != "boolean":
            raise InputError(f"{rule.place}: '{name}' must be true or false for each {HALF_HOUR}.")
        reads_triads = _IS_TRIAD in {name, *self._run.version.upstream(rule)}
        return np.asarray(
            (self._with_triads if reads_triads else self._run).value(name).data[0] == 1
        )

    @cached_property
    def winter(self) -> Mask:
        return self.chosen("in_triad_season")

    @property
    def peak_count(self) -> int:
        return len(self._plain.members("triad"))

    def peaks(self, series: Floats) -> list[int]:
        within = np.where(self.winter, series, np.nan)
        return separated_peaks(self.calendar.day_numbers, within, self.peak_count, self._clear_days)

    @cached_property
    def known(self) -> list[int]:
        """The positions of the year's Triads, or none."""
        return self.official or self._listed

    @cached_property
    def official(self) -> list[int]:
        if self.year < self._plain.methodology.first_year:
            return []
        run = self._plain.in_year(self.year)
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
            anywhere = np.ones(len(self.calendar), bool)
            found.append(self._position(day, float(period or 0), place, anywhere))
        return sorted(found)

    @cached_property
    def _listed(self) -> list[int]:
        if (table := self._table) is None:
            return []
        dates, periods = table.column(*DATE), table.column(*PERIOD)
        for column in (dates, periods):
            column.require(column.filled(), "this is blank. A Triad needs a date and a period.")
        days, numbers = dates.dates(), periods.numbers()
        rows = np.flatnonzero(charging_years(days) == self.year).tolist()
        found = sorted(
            self._position(days[r], numbers[r], dates.place(r), self.winter) for r in rows
        )
        close = (np.diff(self.calendar.day_numbers[found]) <= self._clear_days).any()
        if found and (len(found) != self.peak_count or close):
            raise InputError(
                f"{table.place}: {year_name(self.year)} needs {self.peak_count} Triads, with "
                f"{self._clear_days:g} clear days between them. It has {self._named(found)}."
            )
        return found

    @cached_property
    def _run(self) -> Run:
        figures = Figures()
        self.add_to(figures)
        return self._plain.under(figures.layer())

    @cached_property
    def _with_triads(self) -> Run:
        if not self.known:
            raise InputError(
                f"The official Triads of {year_name(self.year)} are not known. List the half hours "
                "with --triads FILE, as 'tnuos triads' prints them, or bill on another year's "
                "readings with --meter-year."
            )
        source = "the official Triads" if self.official else "the Triads given"
        aside = ", not those given" if self._listed and self._listed != self.known else ""
        self.notes.append(
            f"{year_name(self._plain.year)}: HH meter data is read at {source}{aside}: "
            f"{self._named(self.known)}."
        )
        figures, keys = Figures(), _keys(self.year)
        truths = ["true" if index in self.known else "false" for index in range(len(keys))]
        figures.give(_IS_TRIAD, HALF_HOUR, keys, Labels(truths, keys.where))
        return self._run.under(figures.layer())

    @property
    def _clear_days(self) -> float:
        return float(self._plain.value("clear_days").data[0])

    def _named(self, positions: list[int]) -> str:
        return ", ".join(map(self.calendar.name, positions))

    def _position(self, day: np.datetime64, period: float, place: str, among: Mask) -> int:
        found = among & (self.calendar.days == day) & (self.calendar.periods == period)
        if not found.any():
            raise InputError(
                f"{place}: {day} period {period:g} is not in the winter of {year_name(self.year)}."
            )
        return int(np.argmax(found))


@cache
def _keys(year: int) -> Labels:
    periods = calendar(year)
    pairs = zip(periods.days.astype(str).tolist(), periods.periods.tolist(), strict=True)
    return Labels([f"{day} period {period}" for day, period in pairs], lambda _: "the calendar")
