"""The import itself: from files to a folder that is known to load."""

from collections.abc import Sequence
from pathlib import Path

from tnuos.inputs.case import Case, Options
from tnuos.inputs.importing import corrections
from tnuos.inputs.importing.building import build
from tnuos.inputs.importing.corrections import Correction, read_corrections
from tnuos.inputs.importing.editions import choose
from tnuos.inputs.importing.folder import write_folder
from tnuos.inputs.importing.model import AuditLine
from tnuos.inputs.importing.sources import CORRECTIONS, TEC, Source, identify
from tnuos.inputs.importing.writing import as_csv, ordered, scenario_files
from tnuos.inputs.tables import read_sheets
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name


def import_files(paths: Sequence[Path], year: int, folder: Path) -> list[AuditLine]:
    """Write the folder, and give the audit."""
    return import_network(identify(paths), year, folder)


def import_network(sources: Sequence[Source], year: int, folder: Path) -> list[AuditLine]:
    """Write the folder from files that `identify` has passed, and give the audit."""
    by_kind = choose(sources, year)
    own, rewritten = own_corrections(folder, by_kind.get(CORRECTIONS))
    built = build(by_kind, year, own)
    names = sorted(source.path.name for source in by_kind.values() if source.kind != CORRECTIONS)
    files = scenario_files(built, names) | rewritten
    write_folder(folder, files, lambda draft: _check(draft, year, own, by_kind[TEC]))
    return ordered(built.audit)


def own_corrections(folder: Path, given: Source | None) -> tuple[list[Correction], dict[str, str]]:
    """The folder's, then those of a file that was given, and the folder's file if it changes."""
    path = folder / corrections.FILE
    kept = []
    if path.exists():
        kept = read_corrections(next(iter(read_sheets(path, str(path)).values())))
    added = read_corrections(given.grid) if given else []
    merged = {each.target: each for each in (*kept, *added)}
    cells = [
        [{name: getattr(each, name) for name in corrections.HEADER} for each in listed]
        for listed in (kept, merged.values())
    ]
    if path.exists() and cells[0] == cells[1]:
        return kept, {}
    text = as_csv(cells[1]) if merged else ",".join(corrections.HEADER) + "\n"
    return list(merged.values()), {corrections.FILE: text}


def _check(draft: Path, year: int, own: Sequence[Correction], tec: Source | None = None) -> None:
    """Read every column as a run would, so that a wrong value stops the import."""
    run = Case(draft, Options(years=(year_name(year),))).run(year)
    givens = (given for given in run.layers[-1].givens if given.over and year in given.years)
    # An earlier year's offshore tariffs are indexed, which waits for the user's inflation.
    read = (given for given in givens if given.name != "offshore_indexation")
    rules = filter(None, (run.version.column(given.over, given.name) for given in read))
    try:
        for name in [rule.name for rule in rules] + (["node_generation_zone"] if tec else []):
            run.value(name)
    except InputError as error:
        raise InputError(*(blamed(problem, draft, own) for problem in error.problems)) from None
    if tec:
        with tec.reading():
            try:
                run.value("peak_variable_demand")
            except InputError as error:
                cause = str(error).partition(": ")[2]
                raise InputError(f"{tec.path}: may be cut short, since {cause}") from None


def blamed(problem: str, draft: Path, own: Sequence[Correction]) -> str:
    """A fault in the draft, told as a fault in the correction that caused it."""
    place, _, cause = problem.partition(": ")
    suspects = [c for c in own if f"({c.column})" in place or f"'{c.value}'" in cause]
    culprit = next((c for c in suspects if c.value in cause), next(iter(suspects), None))
    if culprit and str(draft) in place:
        return f"{culprit.place}: {cause}"
    return problem.replace(f"{draft}/", "the imported ")
