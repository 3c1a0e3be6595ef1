"""A live workbook as a scenario: what it was made from, with its changed inputs as overrides."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, Protocol

from tnuos.inputs.bundled import SCENARIOS, bundled_scenarios, methodology, shown
from tnuos.inputs.live.origin import edition, inside, unpack
from tnuos.inputs.live.reading import read_workbook
from tnuos.inputs.live.record import Edit, Stage, damaged
from tnuos.inputs.scenario import Scenario
from tnuos.rules.errors import InputError
from tnuos.rules.model import OVERRIDDEN, Given, Layer
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.reading.documents import Fields
from tnuos.rules.run import Run

_MOST_NOTES = 20


class Opened(Protocol):
    """A case. Its module reads scenarios through this one, so it hands in the way to make one."""

    scenario: Scenario

    @property
    def years(self) -> tuple[int, ...]: ...

    def baseline(self, year: int) -> Run: ...

    def run(self, year: int) -> Run: ...


Opener = Callable[[Scenario | str | Path, dict[str, Any]], Opened]


def workbook_scenario(path: Path, open_case: Opener) -> Scenario:
    """Its `base` is the scenario that it was made from, before any options and edits."""
    returned, name = read_workbook(path), shown(path)
    if returned.record.lacks:
        raise InputError(f"{name}: was made from {returned.record.lacks}, so it is no scenario.")
    scenario = None
    try:
        *earlier, last = returned.record.stages
        for stage in (*earlier, replace(last, edits=returned.edits)):
            scenario = _staged(scenario, stage, name, open_case)
    except (TypeError, ValueError, AttributeError, OSError, RecursionError):
        raise damaged(name) from None
    assert scenario
    notes = returned.notes[:_MOST_NOTES]
    if more := len(returned.notes) - len(notes):
        notes.append(f"{name}: {more:,} more cells have been changed in such ways.")
    if (now := edition(scenario.files)) != returned.record.edition:
        notes.append(
            f"{name} was written by tnuos {returned.record.edition}, and this is {now}. Its "
            "changed inputs are used, but the rules and the other inputs are this release's."
        )
    bundled = [file for file in scenario.files if file.resolve().is_relative_to(SCENARIOS)]
    return replace(
        scenario,
        name=path.stem,
        files=(path, *bundled),
        caveats=(*scenario.caveats, *notes),
        documents=(*scenario.documents, (path, Fields())),
    )


def _staged(beneath: Scenario | None, stage: Stage, name: str, open_case: Opener) -> Scenario:
    """Edits join the options in one layer, as further --set options would."""
    folder = unpack(stage.files) if stage.files else None
    try:
        case = open_case(beneath or _named(stage.scenario, folder), _options(stage, folder))
        baseline, run = (side(case.years[0]).layers for side in (case.baseline, case.run))
    except InputError as error:
        problems = (each.replace(f"{folder}{os.sep}", "") for each in error.problems)
        raise InputError(
            f"{name}: needs what it was made from, which fails here:", *problems
        ) from None
    scenario, own = case.scenario, len(case.scenario.layers)
    both = _edited(baseline[own:], [edit for edit in stage.edits if edit.on_both_sides], name)
    alone = _edited(run[len(baseline) :], [e for e in stage.edits if not e.on_both_sides], name)
    base = scenario.base if scenario.base and not alone and both else scenario
    return replace(
        scenario,
        years=case.years,
        layers=(*baseline[:own], *both, *alone),
        base=replace(base, layers=(*base.layers, *both)) if both or alone else scenario.base,
    )


def _named(name: str, folder: Path | None) -> str | Path:
    if name in bundled_scenarios():
        return name
    if not folder:
        raise InputError(f"'{name}' is not a scenario of this release.")
    return inside(folder, name)


def _options(stage: Stage, folder: Path | None) -> dict[str, Any]:
    changes = []
    for name, start in stage.with_:
        if name.lower() in methodology().modifications:
            changes.append(name + start)
        elif folder:
            changes.append(f"{inside(folder, name)}{start}")
        else:
            raise InputError(f"'{name}' is not a modification of this release.")
    return {
        "years": tuple(stage.years),
        "methodology": stage.methodology,
        "with_": tuple(changes),
        "without": tuple(stage.without),
        "overrides": stage.overrides,
        "set_both": stage.set_both,
    }


def _edited(layers: tuple[Layer, ...], edits: list[Edit], name: str) -> tuple[Layer, ...]:
    if not edits:
        return layers
    layer = layers[0] if layers else Layer(name)
    groups: dict[tuple[str, int], list[Edit]] = {}
    for edit in edits:
        groups.setdefault((edit.rule, edit.year), []).append(edit)
    return (replace(layer, givens=(*layer.givens, *map(_override, groups.values()))),)


def _override(edits: list[Edit]) -> Given:
    first, places = edits[0], [edit.place for edit in edits]
    keys = zip(*(edit.key for edit in edits), strict=True)
    return Given(
        first.rule,
        TextCells([edit.value for edit in edits], places),
        first.place,
        keys=tuple(TextCells(labels, places) for labels in keys),
        years=range(first.year, first.year + 1),
        source=first.place,
        origin=OVERRIDDEN,
    )
