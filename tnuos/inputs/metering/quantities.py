"""Chooses which of a sheet's columns of numbers are the readings."""

from dataclasses import replace

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Sheet
from tnuos.inputs.metering.mappings import MeterMapping
from tnuos.inputs.metering.periods import SHORTEST_DAY
from tnuos.inputs.metering.roles import Roles, column_meter
from tnuos.inputs.metering.runs import Run
from tnuos.inputs.metering.words import EXPORT, IMPORT, OUTPUT, REACTIVE
from tnuos.rules.errors import InputError, listing
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.members import heading


def choose_readings(
    sheet: Sheet, roles: Roles, runs: list[Run], mapping: MeterMapping
) -> list[Run]:
    """At most one run for each meter and channel. The columns of the rest go back as spare."""
    if not runs and (mapped := _mapped(sheet, mapping)):
        return mapped
    numbers = [
        each for each in roles.spare if each.is_numeric and not (each.is_empty or each.is_stamped)
    ]
    candidates = runs or [Run((each,), each.heading) for each in numbers]
    groups = _preferred(sheet, candidates, mapping) or _by_meter(candidates, mapping)
    chosen = [_only(sheet, group) for group in groups or _by_channel(candidates, bool(runs))]
    if not chosen:
        raise InputError(
            f"{sheet.place}: no column holds readings of active power. The columns are "
            f"{listing([each.name for each in sheet.fields])}. If one does, name it with "
            "--mapping columns.reading=HEADING."
        )
    used = {each for run in chosen for each in run.fields}
    unused = {*roles.spare, *(each for run in runs for each in run.fields)} - used
    roles.spare = [each for each in sheet.fields if each in unused]
    return chosen


def _mapped(sheet: Sheet, mapping: MeterMapping) -> list[Run]:
    found = []
    for role in ("reading", IMPORT, EXPORT):
        if role in mapping.columns:
            column = sheet.headed(mapping.columns[role], "")
            label = f"{role} {words.unit_in(column.heading)}"
            found.append(Run((column,), column.heading if role == "reading" else label))
    return found


def _preferred(sheet: Sheet, candidates: list[Run], mapping: MeterMapping) -> list[list[Run]]:
    for name in map(heading, mapping.preferred):
        spellings = ((run, (run.label, words.without_unit(run.label))) for run in candidates)
        if found := [run for run, labels in spellings if name in map(heading, labels)]:
            return [found]
    if mapping.insists and all(len(run.fields) == 1 for run in candidates):
        raise InputError(
            f"{sheet.place}: there is no '{mapping.preferred[0]}' column of readings. "
            f"The columns are {listing([each.name for each in sheet.fields])}."
        )
    return []


def _by_meter(candidates: list[Run], mapping: MeterMapping) -> list[list[Run]]:
    """A column for each meter. Those that are not billed are named as such later."""
    groups: dict[tuple[str, str], list[Run]] = {}
    for run in candidates:
        if len(run.fields) == 1 and (meter := column_meter(run.label, mapping)):
            label = run.label.replace(meter, "")
            groups.setdefault((meter, words.channel_in(label)), []).append(
                replace(run, label=label)
            )
    return list(groups.values())


def _by_channel(candidates: list[Run], by_day: bool) -> list[list[Run]]:
    candidates = [run for run in candidates if not _is_something_else(run.label, by_day)]
    groups: dict[str, list[Run]] = {}
    for run in candidates:
        groups.setdefault(words.channel_in(run.label), []).append(run)
    plain = groups.get("", [])
    with_unit = [run for run in plain if words.unit_in(run.label)]
    worded = [run for run in with_unit or plain if words.says(run.label, "reading")]
    likely = with_unit or worded
    if IMPORT in groups:
        return [groups[channel] for channel in (IMPORT, EXPORT) if channel in groups]
    if EXPORT in groups:
        taken = likely or (plain if by_day else [])
        return [group for group in (taken, groups[EXPORT]) if group]
    # A column that says nothing of itself is not read in preference to reactive power alone.
    group = likely or groups.get(OUTPUT) or (plain if by_day or REACTIVE not in groups else [])
    return [group] if group else []


def _is_something_else(label: str, by_day: bool) -> bool:
    own = " ".join(word for word in words.tokens(label) if not (by_day and word == "p"))
    flag = words.says(own, "flag") and not (words.unit_in(own) or words.says(own, "reading"))
    return flag or words.says(own, "not_reading")


def _is_register(run: Run) -> bool:
    """A running total may stand beside the advances. It falls only where another meter starts."""
    steps = np.diff(run.fields[0].numbers())
    rises, falls = (steps > 0).sum(), (steps < 0).sum()
    return (
        len(run.fields) == 1
        and rises >= SHORTEST_DAY * max(falls, 1)
        and words.says(run.label, "register")
    )


def _only(sheet: Sheet, group: list[Run]) -> Run:
    """Two columns may say the same in different units, as kWh and kW do."""

    def power(run: Run) -> Floats:
        values = np.column_stack([each.numbers() for each in run.fields])
        return values * words.kilowatts().get(words.unit_in(run.label), np.nan)

    if len(group) > 1:
        group = [run for run in group if not _is_register(run)] or group
    for other in group[1:]:
        alike = len(other.fields) == len(group[0].fields) and words.unit_in(other.label)
        if not alike or not np.allclose(power(group[0]), power(other), 0.01, 0.11, equal_nan=True):
            mend = (
                "Say which with --mapping columns.reading=HEADING."
                if len(other.fields) == 1
                else "Keep one set, or put 'import' or 'export' in the headings of each."
            )
            names = listing([run.name for run in group])
            raise InputError(f"{sheet.place}: {names} could each be the readings. {mend}")
    return group[0]
