"""Settlement periods: half hours counted from local midnight, so 46, 48 or 50 in a day."""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tnuos.inputs.tables.columns import Dates

Integers = NDArray[np.intp]

HOURS = 0.5
USUAL_PERIODS = 48
FIRST_MONTH = 4

# The clocks change at 01:00 GMT, which is two periods into a short day and four into a long one.
_BEFORE_SPRING_CHANGE, _BEFORE_AUTUMN_CHANGE = 2, 4


def year_start(year: int) -> np.datetime64:
    return np.datetime64(f"{year:04}-{FIRST_MONTH:02}-01")


def charging_years(days: Dates) -> Integers:
    months = days.astype("datetime64[M]").astype(np.intp)
    return (months - (FIRST_MONTH - 1)) // 12 + 1970


def periods_in(days: Dates) -> Integers:
    positions, distinct = pd.factorize(days.astype(np.intp))
    midnights = [
        pd.DatetimeIndex((distinct + ahead).astype("datetime64[D]")).tz_localize("Europe/London")
        for ahead in (0, 1)
    ]
    counts = np.asarray((midnights[1] - midnights[0]) // pd.Timedelta(hours=HOURS), np.intp)
    return counts[positions]


def period_at(slots: Integers, day_periods: Integers) -> Integers:
    """The period that starts so many half hours round the clock, or 0 if the clock skips it."""
    extra = day_periods - USUAL_PERIODS
    change = np.where(extra < 0, _BEFORE_SPRING_CHANGE, _BEFORE_AUTUMN_CHANGE)
    skipped = (slots >= change) & (slots < change - extra)
    return np.where(skipped, 0, slots + 1 + np.where(slots >= change, extra, 0))


@dataclass(frozen=True)
class Calendar:
    """Every settlement period of a charging year, in order."""

    days: Dates
    periods: Integers

    def __len__(self) -> int:
        return len(self.days)

    @cached_property
    def day_numbers(self) -> Integers:
        """Days since 1 April."""
        return np.asarray(self.days - self.days[0], np.intp)

    def position(self, days: Dates, periods: Integers) -> Integers:
        starts: Integers = np.searchsorted(self.days, days)
        return starts + periods - 1

    def between_hours(self, start: float, end: float) -> NDArray[np.bool_]:
        """The periods that lie within these times on the clock."""
        extra = periods_in(self.days) - USUAL_PERIODS
        change = np.where(extra < 0, _BEFORE_SPRING_CHANGE, _BEFORE_AUTUMN_CHANGE)
        clock = (self.periods - 1 - np.where(self.periods > change, extra, 0)) * HOURS
        return (clock >= start) & (clock + HOURS <= end)

    def between_months(self, first: int, last: int) -> NDArray[np.bool_]:
        """The periods from the start of one calendar month to the end of another."""
        months = (self.days.astype("datetime64[M]").astype(np.intp) + 1 - FIRST_MONTH) % 12
        return (months >= (first - FIRST_MONTH) % 12) & (months <= (last - FIRST_MONTH) % 12)

    def name(self, position: int) -> str:
        return f"{self.days[position]} period {self.periods[position]}"

    def spans(self, mask: NDArray[np.bool_]) -> list[str]:
        """Each unbroken run of periods, in words."""
        edges = np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2)
        return [" to ".join(dict.fromkeys([self.name(a), self.name(b - 1)])) for a, b in edges]


@cache
def calendar(year: int) -> Calendar:
    days = np.arange(year_start(year), year_start(year + 1))
    counts = periods_in(days)
    periods = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts) + 1
    return Calendar(np.repeat(days, counts), periods)
