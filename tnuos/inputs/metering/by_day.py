"""Places the readings of a sheet that has a row for each day."""

from dataclasses import replace

import numpy as np

from tnuos.inputs.metering.fields import Codes, Field, Mask, Sheet, across
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.periods import (
    LONGEST_DAY,
    SHORTEST_DAY,
    USUAL_PERIODS,
    midnights,
    period_at,
)
from tnuos.inputs.metering.roles import Roles
from tnuos.inputs.metering.runs import Run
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
from tnuos.rules.reading.cells import Floats

_USUAL, _SHORT_IN_ORDER, _LONG_IN_ORDER, _SHORT_BY_CLOCK, _LONG_BY_CLOCK = range(5)
_SKIPPED = (2, 3)


def with_extras(sheet: Sheet, run: Run, roles: Roles) -> Run:
    """Two more columns, filled only on days of 50 periods, go on the end of a run of 48."""
    after = max(map(sheet.fields.index, run.fields)) + 1
    extras = [each for each in sheet.fields[after:] if each.is_numeric][:2]
    if len(run.fields) != USUAL_PERIODS or len(extras) < 2 or not roles.date:
        return run
    if any(each not in roles.spare or each.is_empty for each in extras):
        return run
    long = midnights(days_of(roles.date, np.arange(len(sheet))))[1] == LONGEST_DAY
    filled = np.any([np.nan_to_num(each.numbers()) != 0 for each in extras], axis=0)
    if not filled.any() or (filled & ~long).any():
        return run
    roles.all(lambda each: each in extras)
    again = run.timed and all(":" in each.heading and "24:" not in each.heading for each in extras)
    slots = _SKIPPED if again else (USUAL_PERIODS, USUAL_PERIODS + 1)
    how = run.how if again else f"{run.how}, with a day of 50 periods filling them in order"
    return replace(run, fields=(*run.fields, *extras), slots=(*run.slots, *slots), how=how)


def time_days(
    sheet: Sheet, roles: Roles, run: Run, values: list[Floats], mapping: MeterMapping
) -> Timing:
    assert roles.date is not None
    rows = np.arange(len(sheet))
    days = days_of(roles.date, rows)
    days = days + _evenings_before(roles.date)
    starts, lengths = midnights(days)
    clock = stated_clock(sheet, [roles.date.heading, run.label], mapping.clock)
    ahead, stated = row_offsets(roles, rows, clock, of_moments=False)
    slots = np.array(run.slots)
    again = np.array([slot in run.slots[:index] for index, slot in enumerate(run.slots)])
    for column in np.flatnonzero(again).tolist():
        # On any other day, either column of an hour that is headed twice may hold its reading.
        first = run.slots.index(run.slots[column])
        moved = (lengths != LONGEST_DAY) & (np.nan_to_num(values[first]) == 0)
        moved &= ~np.isnan(values[column])
        values[first] = np.where(moved, values[column], values[first])
        values[column] = np.where(moved, np.nan, values[column])
    shapes = _shapes(run, values, lengths)
    doubt = FLAT_DAYS if not stated and _is_flat(run, values, lengths, again) else ""
    fixed = ~np.isnan(ahead) | bool(doubt)
    starts = np.where(fixed, days * USUAL_PERIODS, starts).astype(np.int32)
    shapes[fixed], lengths = _USUAL, np.where(fixed, USUAL_PERIODS, lengths)
    offsets = _offsets(slots, again)
    for column in np.flatnonzero((offsets == NO_SLOT).any(axis=0)).tolist():
        # Exports often pad a day with zeros where it has no period.
        stray = (offsets[shapes, column] == NO_SLOT) & (np.nan_to_num(values[column]) != 0)
        refuse_strays(stray, run.fields[column], rows, days, lengths)
    how = f"a row a day, dated by '{roles.date.name}', in columns {run.how}"
    return Timing(starts, f"{how}. {clock_words(ahead, stated, doubt)}", doubt, shapes, offsets)


def _evenings_before(date: Field) -> Codes:
    """A summer's day may be dated by its first instant in UTC, which is 23:00 the day before."""
    late = [stamp.minutes == 23 * 60 and stamp.offset == 0 for stamp in date.stamps]
    return np.array(late, np.int32).take(date.cells)


def _has(values: list[Floats], rows: Mask, columns: Mask) -> Mask:
    """Whether each of some rows has a reading other than 0 in any of some columns."""
    return np.asarray((np.nan_to_num(across(values, rows)[:, columns]) != 0).any(axis=1))


def _shapes(run: Run, values: list[Floats], lengths: Codes) -> Codes:
    """Under times too, some files write a day's periods one after another from the left."""
    slots, shapes = np.array(run.slots), np.zeros(len(lengths), np.int8)
    short, long = lengths == SHORTEST_DAY, lengths == LONGEST_DAY
    shapes[short], shapes[long] = _SHORT_IN_ORDER, _LONG_IN_ORDER
    skipped, last = np.isin(slots, _SKIPPED), np.isin(slots, (SHORTEST_DAY, SHORTEST_DAY + 1))
    if run.timed:
        ends_early = np.isnan(across(values, short)[:, last]).all(axis=1)
        in_order = _has(values, short, skipped) | ends_early
        shapes[short] = np.where(in_order, _SHORT_IN_ORDER, _SHORT_BY_CLOCK)
        shapes[long] = _LONG_IN_ORDER if slots.max() >= USUAL_PERIODS else _LONG_BY_CLOCK
    else:
        gap = np.isnan(across(values, short)[:, skipped]).all(axis=1) & _has(values, short, last)
        shapes[short] = np.where(gap, _SHORT_BY_CLOCK, _SHORT_IN_ORDER)
    return shapes


def _is_flat(run: Run, values: list[Floats], lengths: Codes, again: Mask) -> bool:
    slots = np.array(run.slots)
    short, long = lengths == SHORTEST_DAY, lengths == LONGEST_DAY
    extra, last = again | (slots >= USUAL_PERIODS), slots == USUAL_PERIODS - 1
    if _has(values, long, extra).any():
        return False
    if short.any():
        return bool(
            (_has(values, short, last) & _has(values, short, np.isin(slots, _SKIPPED))).any()
        )
    return bool(_has(values, long, last).any())


def _offsets(slots: Codes, again: Mask) -> Codes:
    lengths = (USUAL_PERIODS, SHORTEST_DAY, LONGEST_DAY)
    in_order = [np.where((slots < length) & ~again, slots, NO_SLOT) for length in lengths]
    by_clock = [period_at(slots, np.full(len(slots), length)) - 1 for length in lengths[1:]]
    by_clock = [np.where((each < 0) | (in_order[0] < 0), NO_SLOT, each) for each in by_clock]
    by_clock[1][again] = _SKIPPED[-1] + 1 + np.arange(again.sum())
    return np.array([*in_order, *by_clock], np.int32)
