"""Places the readings of a sheet that has a row for each half hour: by period, or by time."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Codes, Field, Mask, Sheet, combinations
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.periods import (
    LONGEST_DAY,
    SHORTEST_DAY,
    USUAL_PERIODS,
    midnights,
    period_at,
    settlement_periods,
)
from tnuos.inputs.metering.roles import PERIOD_NUMBER, Roles
from tnuos.inputs.metering.stamps import PERIOD_MINUTES
from tnuos.inputs.metering.statements import edge_stated
from tnuos.inputs.metering.timing import (
    FLAT_DAYS,
    NO_SLOT,
    Timing,
    clock_words,
    days_of,
    refuse_strays,
    row_offsets,
    stated_clock,
)
from tnuos.rules.errors import InputError, listing
from tnuos.rules.reading.cells import Floats

START, END = "start", "end"
_CHANGING_HOUR = (2, 3)


@dataclass(frozen=True)
class Rows:
    """`streams` number the rows of one meter and channel. `live` ones have a reading, not 0."""

    sheet: Sheet
    roles: Roles
    mapping: MeterMapping
    streams: Codes
    live: Mask

    def timing(self) -> Timing:
        if not self.roles.times:
            return self._by_period()
        time, edge = self._chosen()
        return self._by_time(time, edge)

    @cached_property
    def _moments(self) -> tuple[Codes, Codes]:
        """Each different time is worked out once."""
        roles = self.roles
        return combinations([roles.date, *roles.times, roles.period, roles.clock], len(self.sheet))

    @cached_property
    def _live(self) -> Mask:
        codes, firsts = self._moments
        found = np.zeros(len(firsts), bool)
        found[codes[self.live]] = True
        return found

    @cached_property
    def _periods(self) -> Codes:
        column = self.roles.period
        assert column is not None
        found = [PERIOD_NUMBER.fullmatch(text) for text in column.texts]
        numbers = np.array([int(match[1]) if match else 0 for match in found])
        for code in np.flatnonzero((numbers < 1) | (numbers > LONGEST_DAY)).tolist():
            raise column.fault(code, "'{text}' is not a period from 1 to 50.")
        return np.asarray(numbers[column.cells[self._moments[1]]])

    def _by_period(self) -> Timing:
        date, column, (codes, firsts) = self.roles.date, self.roles.period, self._moments
        assert date is not None and column is not None
        days, periods = days_of(date, firsts), self._periods
        starts, lengths = midnights(days)
        clock = stated_clock(self.sheet, [date.heading, column.heading], self.mapping.clock)
        ahead, stated = row_offsets(self.roles, firsts, clock, of_moments=False)
        short, long, last = (
            lengths == SHORTEST_DAY,
            lengths == LONGEST_DAY,
            periods == USUAL_PERIODS,
        )
        extra = periods > USUAL_PERIODS
        flat = (self._live & last & (short if short.any() else long)).any()
        doubt = FLAT_DAYS if flat and not stated and not (extra & self._live).any() else ""
        fixed = ~np.isnan(ahead) | bool(doubt)
        starts = np.where(fixed, days * USUAL_PERIODS, starts)
        lengths = np.where(fixed, USUAL_PERIODS, lengths)
        refuse_strays((periods > lengths) & self._live, column, firsts, days, lengths)
        slots = np.where(periods > lengths, NO_SLOT, starts + periods - 1).astype(np.int32)
        how = f"a row a period, by '{date.name}' and '{column.name}'"
        return Timing(slots[codes], f"{how}. {clock_words(ahead, stated, doubt)}", doubt)

    def _chosen(self) -> tuple[Field, str]:
        """The column of times to go by, and which end of the half hour anything says it is."""
        times, firsts = self.roles.times, self._moments[1]

        def is_exact(each: Field) -> bool:
            return each.stamps[0].offset is not None or words.clock_in(each.heading) == words.UTC

        best = [each for each in times if any(stamp.day for stamp in each.stamps)] or times
        if not self.roles.date:
            times = best
        times = [each for each in times if is_exact(each)] or times
        if len(times) > 1:
            minutes = [self._minutes(each, firsts) for each in times[:2]]
            later = np.median((minutes[1] - minutes[0] + 720) % 1440 - 720)
            if len(times) == 2 and abs(abs(later) - PERIOD_MINUTES) <= 1:
                return times[int(later < 0)], START
            if later or len(times) > 2:
                raise InputError(
                    f"{self.sheet.place}: {listing([repr(each.name) for each in times])} are not "
                    "the start and end of half hours. If the data is half-hourly, say which is "
                    "its time with --mapping columns.time=HEADING."
                )
        time = times[0]
        headed = [edge for edge in (START, END) if words.says(time.heading, edge)]
        others = [
            each.heading for each in self.sheet.fields if each is self.roles.date or each.is_numeric
        ]
        stated = headed[0] if len(headed) == 1 else self.mapping.times or edge_stated(others)
        return time, time.stamps[0].edge or stated

    def _minutes(self, time: Field, firsts: Codes) -> Floats:
        for code, stamp in enumerate(time.stamps):
            if stamp.minutes is None and stamp.day is None:
                raise time.fault(code, "this row has no time.")
        # A spreadsheet leaves the time off a midnight.
        minutes = np.array([stamp.minutes or 0 for stamp in time.stamps], float)
        return minutes.take(time.cells[firsts])

    def _by_time(self, time: Field, edge: str) -> Timing:
        firsts = self._moments[1]
        date = self.roles.date or time
        days, minutes = days_of(date, firsts), self._minutes(time, firsts)
        marks = np.ceil(minutes / PERIOD_MINUTES - 1e-6).astype(np.intp)
        early = marks * PERIOD_MINUTES - minutes
        if (early > 1).any() or (len(set(marks.tolist())) >= 12 and not (marks % 2).any()):
            row = firsts[np.argmax(early > 1)]
            raise InputError(
                f"{time.place(row)}: the times, such as '{time.text(row)}', are not those of "
                "half-hourly data. Give a reading for each half hour."
            )
        closing = (early > 0.01).any() or (marks == USUAL_PERIODS).any()
        if edge != START and self._midnight_closes(days, marks, edge):
            marks, closing = np.where(marks == 0, USUAL_PERIODS, marks), True
        moments = days * USUAL_PERIODS + marks
        closing = closing or (moments.min() % USUAL_PERIODS, moments.max() % USUAL_PERIODS) == (
            1,
            0,
        )
        clock = stated_clock(self.sheet, [date.heading, time.heading], self.mapping.clock)
        ahead, stated = row_offsets(self.roles, firsts, clock, of_moments=True)
        own = np.array([stamp.offset for stamp in time.stamps], float)[time.cells[firsts]]
        ahead = np.where(np.isnan(own), ahead, own / PERIOD_MINUTES)
        stated = stated or not np.isnan(own).any()
        columns = dict.fromkeys(repr(each.name) for each in (date, time))
        how = f"a row a half hour, by {' and '.join(columns)}"
        if self.roles.period:
            return self._by_both(time, moments, ahead, stated, how)
        if not np.isnan(ahead).any():
            # Whole days on the clock may be stamped in UTC.
            instants = moments - ahead.astype(np.intp)
            span = settlement_periods(np.array([instants.min(), instants.max()]))
            closing = closing or span.tolist() == [2, 1]
        why = "" if edge or closing else " (taken to be, else --mapping times=end)"
        edge = edge or (END if closing else START)
        slots, doubt = self._placed(time, moments, edge == END, ahead, stated)
        how += f", the {edge} of each{why}. {clock_words(ahead, stated, doubt)}"
        return Timing(slots, how, doubt)

    def _midnight_closes(self, days: Codes, marks: Codes, edge: str) -> bool:
        """Whether 00:00 is written under the date of the day that it ends."""
        own = self._moments[0][self.streams == self.streams[0]]
        day, mark = days[own], marks[own]
        if not (mark == 0).any():
            return False
        beside = (day[1:] == day[:-1]) & (mark[1:] + mark[:-1] == USUAL_PERIODS - 1)
        beside &= (mark[1:] == 0) | (mark[:-1] == 0)
        if len(own) > 2 and 2 * beside.sum() > (mark == 0).sum():
            return True
        moments = day * USUAL_PERIODS + mark
        ends = (moments.min() % USUAL_PERIODS, moments.max() % USUAL_PERIODS)
        return edge == END and ends == (0, USUAL_PERIODS - 1)

    def _by_both(
        self, time: Field, moments: Codes, ahead: Floats, stated: bool, how: str
    ) -> Timing:
        """A period beside each time shows which end it is, and may show its clock."""
        codes, firsts = self._moments
        periods, column = self._periods, self.roles.period
        assert column is not None
        how += f" and '{column.name}'"
        for offsets in (ahead,) if stated else (ahead, np.zeros(len(ahead))):
            for back in (0, 1):
                days, marks = np.divmod(moments - back, USUAL_PERIODS)
                starts, lengths = midnights(days)
                by_clock = period_at(marks, lengths)
                changing = (lengths != USUAL_PERIODS) & (marks <= 4) & (periods <= 6)
                fixed = moments - back - np.nan_to_num(offsets).astype(np.intp)
                slots = np.where(np.isnan(offsets), starts + periods - 1, fixed)
                agree = np.where(
                    np.isnan(offsets),
                    (by_clock == periods) | changing,
                    settlement_periods(fixed) == periods,
                )
                in_utc = (fixed % USUAL_PERIODS + 1 == periods) & ~np.isnan(offsets)
                if self.roles.date and not agree.all():
                    # The date is the settlement day's, and the time that of UTC.
                    slots = midnights(days_of(self.roles.date, firsts))[0] + periods - 1
                    agree = ((slots - fixed) % USUAL_PERIODS == 0) & ~np.isnan(offsets)
                if agree.all() or in_utc.all():
                    doubt = "" if stated or agree.all() else FLAT_DAYS
                    sure = stated or offsets is not ahead or bool((lengths != USUAL_PERIODS).any())
                    slots = (slots if agree.all() else fixed).astype(np.int32)
                    return Timing(
                        slots[codes], f"{how}. {clock_words(offsets, sure, doubt)}", doubt
                    )
        raise InputError(
            f"{self.sheet.place}: the times in '{time.name}' are not those of the periods in "
            f"'{column.name}', by the clock or in UTC. Delete the one that is wrong."
        )

    def _placed(
        self, time: Field, moments: Codes, ends: bool, ahead: Floats, stated: bool
    ) -> tuple[Codes, str]:
        codes, firsts = self._moments
        days, marks = np.divmod(moments - ends, USUAL_PERIODS)
        starts, lengths = midnights(days)
        short, long, clock = lengths == SHORTEST_DAY, lengths == LONGEST_DAY, np.isnan(ahead)
        if ends and not (short & (marks == 1)).any():
            # The half hour that ends as the clocks go forward may be said to end at 02:00.
            marks = np.where(short & (marks == 3), 1, marks)
        # As they go back, one may be said to end at 01:00 for a second time.
        twice = clock & long & np.isin(marks, (1, *_CHANGING_HOUR) if ends else _CHANGING_HOUR)
        rows = np.flatnonzero(twice[codes])
        keys = pd.DataFrame({"stream": self.streams[rows], "moment": moments[codes[rows]]})
        second = rows[keys.duplicated().to_numpy()]
        periods = period_at(marks, lengths)
        skipped = clock & (periods == 0)
        flat = (skipped & self._live).any() if short.any() else bool(len(rows))
        if flat and not stated and not len(second):
            return (moments - ends).astype(np.int32)[codes], FLAT_DAYS
        refuse_strays(skipped & self._live, time, firsts, days, lengths)
        fixed = moments - ends - np.nan_to_num(ahead)
        slots = np.where(skipped, NO_SLOT, np.where(clock, starts + periods - 1, fixed))
        found = slots.astype(np.int32)[codes]
        found[second] += len(_CHANGING_HOUR)
        if ends:
            again = keys.assign(day=days[codes[rows]])[
                np.isin(rows, second) & (marks[codes[rows]] == 1)
            ]
            pairs = set(zip(again["stream"], again["day"], strict=True))
            for row in rows[marks[codes[rows]] == _CHANGING_HOUR[-1]].tolist():
                found[row] += len(_CHANGING_HOUR) * ((self.streams[row], days[codes[row]]) in pairs)
        return found, ""
