"""Settlement periods: half hours counted from local midnight, so 46, 48 or 50 in a day."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tnuos.inputs.tables.columns import Dates

Integers = NDArray[np.intp]
Whole = NDArray[np.signedinteger[Any]]

HOURS = 0.5
SHORTEST_DAY, USUAL_PERIODS, LONGEST_DAY = 46, 48, 50
FIRST_MONTH = 4

# The clocks change at 01:00 GMT, which is two periods into a short day and four into a long one.
_BEFORE_SPRING_CHANGE, _BEFORE_AUTUMN_CHANGE = 2, 4


def year_start(year: int) -> np.datetime64:
    return np.datetime64(f"{year:04}-{FIRST_MONTH:02}-01")


def charging_years(days: Dates) -> Integers:
    months = days.astype("datetime64[M]").astype(np.intp)
    return (months - (FIRST_MONTH - 1)) // 12 + 1970


def midnights(days: Whole) -> tuple[Integers, Integers]:
    """For days since 1970: the half hour of UTC at which each starts, and its number of periods."""
    first = int(days.min())
    dates = pd.DatetimeIndex(np.arange(first, days.max() + 2).astype("datetime64[D]"))
    instants = dates.tz_localize("Europe/London").tz_convert(None).to_numpy()
    starts = instants.astype("datetime64[30m]").astype(np.intp)
    return starts[days - first], np.diff(starts)[days - first]


def periods_in(days: Dates) -> Integers:
    return midnights(days.astype(np.intp))[1]


def settlement_days(slots: Whole) -> Integers:
    """The day, since 1970, of each half hour of UTC."""
    days = slots // USUAL_PERIODS
    return np.asarray(days + (slots >= midnights(days + 1)[0]), np.intp)


def settlement_periods(slots: Whole) -> Integers:
    return np.asarray(slots - midnights(settlement_days(slots))[0] + 1, np.intp)


def slot_name(slot: int) -> str:
    slots = np.array([slot])
    day = settlement_days(slots).astype("datetime64[D]")[0]
    return f"{day} period {settlement_periods(slots)[0]}"


def period_at(slots: Whole, day_periods: Whole) -> Integers:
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

    @cached_property
    def first_slot(self) -> int:
        """The half hour of UTC, since 1970, at which the year starts."""
        return int(midnights(self.days[:1].astype(np.intp))[0][0])

    @cached_property
    def in_summer_time(self) -> NDArray[np.bool_]:
        """The periods of the days that UTC and the clock do not number alike."""
        starts, lengths = midnights(self.days.astype(np.intp))
        return np.asarray((starts % USUAL_PERIODS != 0) | (lengths != USUAL_PERIODS))

    @cached_property
    def clock_hours(self) -> NDArray[np.float64]:
        """The time on the clock at which each period starts."""
        extra = periods_in(self.days) - USUAL_PERIODS
        change = np.where(extra < 0, _BEFORE_SPRING_CHANGE, _BEFORE_AUTUMN_CHANGE)
        slots = self.periods - 1 - np.where(self.periods > change, extra, 0)
        return np.asarray(slots * HOURS, float)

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
