"""Fetching and importing NESO's files, opening a user's scenario, and judging the result."""

import json
import shutil
import tempfile
from itertools import count
from pathlib import Path

import pandas as pd

from tnuos.api.fetching import fetch
from tnuos.api.importing import import_files, summary
from tnuos.explorer.views.address import Address
from tnuos.explorer.views.desk import TOP_FILE, Desk, link_or_copy, noted
from tnuos.explorer.views.showing import Answer, about, command, flags, records
from tnuos.explorer.workspace import plain_name
from tnuos.inputs.bundled import SCENARIO_FILE
from tnuos.inputs.case import open_scenario
from tnuos.inputs.importing.model import UNPLACED
from tnuos.inputs.importing.writing import AUDIT
from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.model import Rule
from tnuos.rules.reading.documents import read_text
from tnuos.rules.run import Run
from tnuos.studies.notes import announce

# Beside an imported scenario: the command that made it, and what that said.
_RECORD = ".import.json"
_MOST_ROWS = 200


def fetch_(desk: Desk, address: Address) -> Answer:
    folder = Path("neso")
    table = fetch(output=folder, progress=desk.progress)
    kept = []
    for path in (folder / name for name in table["file"] if (folder / name).is_file()):
        shutil.copyfile(path, part := desk.workspace.new_file())
        kept.append(desk.workspace.keep(part, path.name))
    return {"files": kept, "rows": records(table), "command": command(["fetch", "-o", folder])}


def import_(desk: Desk, address: Address) -> Answer:
    files, year = desk.files(address.texts("neso")), address.optional("import_year")
    if not files:
        raise InputError("There is nothing to import. Add NESO's files, or fetch them.")
    name = _free_name(desk, address.optional("import_name") or "imported")
    desk.progress("Reading and placing", 0, None)
    with noted() as notes:
        import_files(files, year=year, output=name)
    typed = command(["import", *files, *flags("--year", [year]), "-o", name])
    record = json.dumps({"command": typed, "notes": notes})
    (Path(name) / _RECORD).write_text(record, encoding="utf-8")
    return _add(desk, name, list(Path(name).iterdir()))


def open_(desk: Desk, address: Address) -> Answer:
    files = desk.files(address.texts("own"))
    top = _top_file(files)
    if top is None or top.name == SCENARIO_FILE:
        open_scenario(".")
        return _add(desk, _free_name(desk, "my-scenario"), files)
    open_scenario(top)
    Path(TOP_FILE).write_text(top.name, encoding="utf-8")
    return _add(desk, _free_name(desk, top.stem), [*files, Path(TOP_FILE)])


def _top_file(files: list[Path]) -> Path | None:
    """The YAML file that no other names, or else a live workbook. Bare tables have none."""
    documents = [each for each in files if each.suffix.lower() in (".yaml", ".yml")]
    texts = {each: read_text(each, each.name) for each in documents}
    tops = [
        each
        for each in documents
        if not any(each.name in text for other, text in texts.items() if other != each)
    ]
    tops = [each for each in files if each.name == SCENARIO_FILE] or tops or documents[:1]
    if len(tops) > 1:
        names = " and ".join(each.name for each in tops)
        raise InputError(f"{names}: each could be the scenario. Open one at a time.")
    is_workbook = len(files) == 1 and files[0].suffix.lower() == ".xlsx"
    return next(iter(files if is_workbook else tops), None)


def _free_name(desk: Desk, wanted: str) -> str:
    """A scenario is never replaced, so that an address keeps its meaning."""
    taken = {name.casefold() for name in desk.scenario_names()}
    names = (plain_name(wanted) + (f"-{number}" if number > 1 else "") for number in count(1))
    return next(name for name in names if name.casefold() not in taken and not Path(name).exists())


def _add(desk: Desk, name: str, files: list[Path]) -> Answer:
    """It appears whole or not at all."""
    desk.progress("Saving", 0, None)
    with tempfile.TemporaryDirectory(prefix=".", dir=desk.workspace.scenarios) as holder:
        (draft := Path(holder) / name).mkdir()
        for path in filter(Path.is_file, files):
            link_or_copy(path, draft / path.name)
        draft.rename(desk.workspace.scenarios / name)
    return {"scenario": name}


def audit_table(desk: Desk, address: Address) -> pd.DataFrame | None:
    folder = desk.folder_of(address.text("scenario"))
    if folder is None or not (folder / AUDIT).is_file():
        return None
    try:
        table = pd.read_csv(folder / AUDIT, dtype=str, keep_default_na=False, encoding="utf-8-sig")
        table = table[["item", "name", "mw", "outcome", "node", "method", "reason"]]
        return table.assign(mw=pd.to_numeric(table["mw"].where(table["mw"] != "")))
    except (ValueError, KeyError):
        raise InputError(f"{AUDIT}: is not as tnuos import wrote it. Import again.") from None


def audit(desk: Desk, address: Address) -> Answer:
    case, name = desk.case(address), address.text("scenario")
    run = case.run(case.only_year())
    checks = [_health(run, rule) for rule in run.version.rules.values() if rule.always_checked]
    announce(case, [])
    found: Answer = {
        "health": list(filter(None, checks)),
        "own": name in desk.workspace.added(),
        "command": command(["run", desk.scenario(name)], case.options),
    }
    if found["own"] and (record := desk.workspace.added()[name] / _RECORD).is_file():
        found["import"] = json.loads(record.read_text(encoding="utf-8"))
    if (table := audit_table(desk, address)) is not None and len(table):
        wanted = (address.optional("find") or "").casefold()
        texts = (table["name"] + " " + table["node"] + " " + table["method"]).str.casefold()
        rows = table[
            texts.str.contains(wanted, regex=False) if wanted else table.outcome == UNPLACED
        ]
        found["audit"] = {
            "summary": records(summary(table)),
            "rows": records(rows.sort_values("mw", ascending=False).head(_MOST_ROWS)),
            "count": len(rows),
        }
    return found


def _health(run: Run, rule: Rule) -> Answer | None:
    """Nothing, where the scenario has nothing for the check to work on."""
    try:
        value = run.value(rule.name)
    except MissingInputError:
        return None
    except InputError as error:
        return about(rule) | {"warnings": [f"It could not be checked: {error.problems[0]}"]}
    if not value.failed_checks and all(cell is None for cell in value.cells()):
        return None
    return about(rule) | {"warnings": value.failed_checks}
