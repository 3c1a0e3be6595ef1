"""A live workbook as a scenario: what it was made from, with its changed inputs as overrides."""

import os
from dataclasses import replace
from pathlib import Path

from tnuos.inputs.bundled import SCENARIOS, bundled_scenarios, methodology, shown
from tnuos.inputs.case import Case, Options, split_start
from tnuos.inputs.live.origin import edition, inside, unpack
from tnuos.inputs.live.reading import read_workbook
from tnuos.inputs.live.record import Edit, Stage, damaged
from tnuos.inputs.scenario import Scenario, load_scenario
from tnuos.rules.errors import InputError
from tnuos.rules.model import OVERRIDDEN, Given, Layer
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.reading.documents import Fields

_MOST_NOTES = 20


def workbook_scenario(path: Path) -> Scenario:
    """Its `base` is the scenario that it was made from, before any options and edits."""
    returned, name = read_workbook(path), shown(path)
    if returned.record.lacks:
        raise InputError(f"{name}: was made from {returned.record.lacks}, so it is no scenario.")
    scenario = None
    try:
        *earlier, last = returned.record.stages
        for stage in (*earlier, replace(last, edits=returned.edits)):
            scenario = _staged(scenario, stage, name)
    except (TypeError, ValueError, AttributeError, OSError):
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


def _staged(beneath: Scenario | None, stage: Stage, name: str) -> Scenario:
    """Edits join the options in one layer, as further --set options would."""
    folder = unpack(stage.files) if stage.files else None
    try:
        scenario = beneath or load_scenario(_named(stage.scenario, folder))
        case = Case(scenario, _options(stage, folder))
        baseline, run = (side(case.years[0]).layers for side in (case.baseline, case.run))
    except InputError as error:
        problems = (each.replace(f"{folder}{os.sep}", "") for each in error.problems)
        raise InputError(
            f"{name}: needs what it was made from, which fails here:", *problems
        ) from None
    own = len(scenario.layers)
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


def _options(stage: Stage, folder: Path | None) -> Options:
    changes = []
    for text in stage.with_:
        name = split_start(text)[0]
        if name.lower() in methodology().modifications:
            changes.append(text)
        elif folder:
            changes.append(f"{inside(folder, name)}{text.removeprefix(name)}")
        else:
            raise InputError(f"'{name}' is not a modification of this release.")
    chosen = (tuple(changes), tuple(stage.without), stage.overrides, stage.set_both)
    return Options(tuple(stage.years), stage.methodology, *chosen)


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
