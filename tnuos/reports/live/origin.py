"""Keeps a case's options and the user's own files in a workbook, so that it opens anywhere."""

import base64
import os
from dataclasses import replace
from pathlib import Path

from tnuos.inputs.bundled import SCENARIOS, bundled_scenarios, methodology
from tnuos.inputs.case import Case, split_start
from tnuos.inputs.live.reading import read_workbook
from tnuos.inputs.live.record import Stage
from tnuos.inputs.scenario import Scenario
from tnuos.rules.reading.held import is_held
from tnuos.rules.years import year_name

_MOST_BYTES = 30_000_000


def stages_of(case: Case) -> tuple[list[Stage], str]:
    """How to make a case again, or else what stands in the way of that."""
    options, top = case.options, _top(case.scenario)
    earlier: list[Stage] = []
    if top.suffix.lower() == ".xlsx":
        returned = read_workbook(top)
        *earlier, last = returned.record.stages
        earlier.append(replace(last, edits=returned.edits))
    named = {text: split_start(text)[0] for text in options.with_}
    changes = {
        text: Path(name)
        for text, name in named.items()
        if name.lower() not in methodology().modifications
    }
    files = [] if earlier else _files(case.scenario)
    if any(map(is_held, [*files, *changes.values()])):
        return [], "a table or mapping that was held in Python"
    for path in changes.values():
        files += methodology().modification(str(path), "--with").files
    own = [
        path for path in dict.fromkeys(map(_absolute, files)) if not path.is_relative_to(SCENARIOS)
    ]
    if sum(path.stat().st_size for path in own) > _MOST_BYTES:
        return [], f"files that were too large to keep in it, such as {own[0].name}"
    try:
        root = Path(os.path.commonpath([path.parent for path in own])).parent if own else Path()
    except ValueError:
        return [], "files on more than one drive"

    def name(path: Path) -> str:
        return _absolute(path).relative_to(root).as_posix()

    bundled = (
        n for n, path in bundled_scenarios().items() if _absolute(top) in (path, path / top.name)
    )
    stage = Stage(
        scenario="" if earlier else next(bundled, None) or name(top),
        years=list(map(year_name, case.years)),
        methodology=options.methodology,
        with_=[
            (name(changes[text]) if text in changes else bare, text.removeprefix(bare))
            for text, bare in named.items()
        ],
        without=list(options.without),
        overrides=dict(options.overrides),
        set_both=dict(options.set_both),
        files={name(path): base64.b64encode(path.read_bytes()).decode() for path in own},
    )
    return [*earlier, stage], ""


def _top(scenario: Scenario) -> Path:
    """The file or folder that the user named."""
    return scenario.documents[-1][0] if scenario.documents else scenario.files[0].parent


def _files(scenario: Scenario) -> list[Path]:
    others = (path for each in scenario.sensitivities for path in Case(each).scenario.files)
    return [*scenario.files, *others]


def _absolute(path: Path) -> Path:
    return Path(os.path.abspath(path))
