"""Reads a sheet of half-hourly data by its structure, and says how it was read."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.by_day import time_days, with_extras
from tnuos.inputs.metering.by_row import Rows
from tnuos.inputs.metering.fields import Field, Sheet, combinations
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.periods import SHORTEST_DAY
from tnuos.inputs.metering.pieces import Block, Piece
from tnuos.inputs.metering.quantities import choose_readings
from tnuos.inputs.metering.roles import Roles, find_period_by_values, find_roles
from tnuos.inputs.metering.runs import Run, find_runs, run_by_position
from tnuos.inputs.metering.statements import edge_stated
from tnuos.inputs.metering.streams import Labeller
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.members import heading


@dataclass(frozen=True)
class Layout:
    """A sheet's readings, by meter and channel, and how they were read."""

    sheet: Sheet
    pieces: list[Piece]
    account: str


def read_layout(sheet: Sheet, mapping: MeterMapping) -> Layout:
    if not len(sheet):
        raise InputError(f"{sheet.place}: there are no readings under this header.")
    stated = edge_stated(sheet.titles) or edge_stated(sheet.cover)
    mapping = replace(mapping, times=mapping.times or stated)
    roles, runs = _structure(sheet, mapping)
    labeller = Labeller(sheet, roles, mapping)
    streams, firsts = combinations(labeller.fields, len(sheet))
    narrow = streams.astype(np.int16) if len(firsts) < 2**15 else streams
    groups = np.split(np.argsort(narrow, kind="stable"), np.bincount(streams).cumsum()[:-1])
    values = [_values(sheet, run, roles) for run in runs]
    if len(runs[0].fields) > 1:
        timings = [
            time_days(sheet, roles, *pair, mapping) for pair in zip(runs, values, strict=True)
        ]
    else:
        live = np.zeros(len(sheet), bool)
        for (numbers,) in values:
            live |= (numbers > 0) | (numbers < 0)
        timings = [Rows(sheet, roles, mapping, streams, live).timing()] * len(runs)
    if sheet.doubt and not mapping.clock:
        timings = [replace(each, doubt=sheet.doubt) for each in timings]
    dated = roles.date or roles.times[0]
    pieces = [
        labeller.piece(run, Block(numbers, timing, dated.place), rows)
        for run, numbers, timing in zip(runs, values, timings, strict=True)
        for rows in groups
    ]
    for each in roles.spare:
        if words.says(each.heading, "multiplier") and not mapping.unit:
            _refuse_multiplier(each)
        if each.overflow:
            each.require(
                lambda text: not text,
                "this row has more cells than there are headings. Put quotes round any value "
                "that holds the separator.",
            )
    sentences = [
        f"read as {timings[0].how}.",
        *labeller.account(runs, pieces),
        *sheet.remarks,
        *_unused(roles),
    ]
    active = [piece for piece in pieces if piece.channel != words.REACTIVE]
    return Layout(sheet, active, " ".join(sentences))


def _structure(sheet: Sheet, mapping: MeterMapping) -> tuple[Roles, list[Run]]:
    runs = find_runs(sheet, mapping.times)
    taken = {each for run in runs for each in run.fields}
    taken |= {f for f in sheet.fields if heading(words.without_unit(f.heading)) in mapping.beside}
    roles = find_roles(sheet, [f for f in sheet.fields if f not in taken], mapping, bool(runs))
    if not (runs or roles.times or roles.period):
        assert roles.date is not None
        after = sheet.fields[sheet.fields.index(roles.date) :]
        runs = run_by_position(sheet, [f for f in after if f in roles.spare and f.is_numeric])
        roles.spare = [each for each in roles.spare if not runs or each not in runs[0].fields]
    if not (runs or roles.times or roles.period):
        find_period_by_values(roles)
        if not roles.period:
            raise InputError(
                f"{sheet.place}: half-hourly data needs a 'period' or a time on each row, or a "
                "column for each half hour, headed 1 to 48 or 00:00 to 23:30. If a column has "
                "them, name it with --mapping columns.period=HEADING or columns.time=HEADING."
            )
    runs = [with_extras(sheet, run, roles) for run in runs]
    return roles, choose_readings(sheet, roles, runs, mapping)


def _values(sheet: Sheet, run: Run, roles: Roles) -> list[Floats]:
    """A reading that is flagged as missing is a gap, whatever number stands in for it."""
    single = len(run.fields) == 1
    values = [_without_placeholders(each.numbers()) for each in run.fields]
    flags = [each for each in roles.spare if not each.is_numeric and _flags_gaps(each, single)]
    one_each = sum(not each.is_numeric for each in roles.spare) >= SHORTEST_DAY
    for flag in flags:
        for index in _flagged(sheet, run, sheet.fields.index(flag), one_each and not single):
            values[index] = np.where(flag.where(_is_missing), np.nan, values[index])
    return values


def _without_placeholders(values: Floats) -> Floats:
    placeholders = list(map(float, words.declared("meter-data")["placeholders"]))
    if not (values <= max(placeholders)).any():
        return values
    return np.where(np.isin(values, placeholders), np.nan, values)


def _refuse_multiplier(each: Field) -> None:
    if not each.is_numeric or (np.nan_to_num(each.numbers(), nan=1) != 1).any():
        raise InputError(
            f"{each.place(0)}: the readings may still need this multiplier. Apply it and delete "
            "the column, or if it is already applied, give their unit, as in --mapping unit=kWh."
        )


def _flagged(sheet: Sheet, run: Run, position: int, one_each: bool) -> list[int]:
    """The columns of a run to which a column of flags applies."""
    if not one_each:
        return list(range(len(run.fields)))
    positions = [sheet.fields.index(each) for each in run.fields]
    digits = [c for c in sheet.fields[position].heading if c.isdigit()]
    same = [i for i, f in enumerate(run.fields) if digits == [c for c in f.heading if c.isdigit()]]
    if digits and same:
        return same
    last = sheet.fields[max(positions) + 1 :][:1]
    own = position - 1 if last and not last[0].is_numeric else position + 1
    return [index for index, each in enumerate(positions) if each == own]


def _flags_gaps(each: Field, single: bool) -> bool:
    headed = words.says(each.heading, "flag") or not single
    found = [text for text in each.texts[:20] if _is_missing(text)]
    return any(headed or len(text) > 1 for text in found)


def _is_missing(text: str) -> bool:
    return words.is_exactly(text, "missing_flag")


def _unused(roles: Roles) -> Iterator[str]:
    """A flag for each half hour is named as one set."""
    groups: dict[object, list[str]] = {}
    for each in roles.spare:
        if each.heading or not each.is_empty:
            groups.setdefault(words.tokens(each.heading), []).append(f"'{each.name}'")
    names = [
        f"{' to '.join(dict.fromkeys([own[0], own[-1]]))} ({len(own)} columns)"
        if len(own) >= SHORTEST_DAY
        else ", ".join(own)
        for own in groups.values()
    ]
    if names:
        yield f"Columns not used: {', '.join(names)}."
