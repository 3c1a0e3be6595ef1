"""What a report was made from, so that a reader can make it again."""

import hashlib
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path

from tnuos.inputs.bundled import METHODOLOGY, SCENARIOS
from tnuos.inputs.case import Case
from tnuos.reports.composing.document import Provenance
from tnuos.reports.composing.remarks import sorted_out
from tnuos.rules.reading.held import content
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.notes import standing_notes
from tnuos.studies.rulebook import modification_name, short_name
from tnuos.studies.spans import span
from tnuos.version import __version__


def provenance(
    case: Case,
    notes: Iterable[str] = (),
    files: Iterable[Path] = (),
    facts: Mapping[str, str] | None = None,
    others: Sequence[Case] = (),
    standing: Sequence[str] | None = None,
) -> Provenance:
    """`files` and `facts` are inputs besides the case. `others` are further cases shown.

    The `standing` notes, which by default are the case's, go at the top with its caveats.
    """
    options, scenario = case.options, case.scenario
    runs = [case.run(year) for year in case.years]
    changes = [f"with {short_name(name)}" for name in options.with_]
    changes += [f"without {short_name(name)}" for name in options.without]
    stated = {
        "Scenario": " — ".join(dict.fromkeys([scenario.name, scenario.title])),
        "Years": span(case.years),
        "Methodology": ", ".join([methodology_name(runs[0]), *changes]),
        "Modifications": modifications_by_year(runs),
        "Overrides": _assignments(options.overrides) or "None",
        **({"Set on both sides": _assignments(options.set_both)} if options.set_both else {}),
        **(facts or {}),
    }
    read = [*(path for each in (case, *others) for path in input_files(each)), *files]
    standing = standing_notes(case) if standing is None else standing
    top, end = sorted_out([*scenario.caveats, *standing], list(notes))
    top, end = ([without_folders(note, read) for note in each] for each in (top, end))
    return stamp(stated, read, top, end)


def _assignments(values: Mapping[str, str]) -> str:
    return "; ".join(f"{target} = {value}" for target, value in values.items())


def stamp(
    facts: Mapping[str, str],
    files: Iterable[Path],
    caveats: Sequence[str] = (),
    notes: Iterable[str] = (),
) -> Provenance:
    """Add the files' names, the version, and a hash of the facts, files and bundled rules."""
    digest = hashlib.sha256(repr(list(facts.items())).encode(errors="replace"))
    rules = sorted(METHODOLOGY.rglob("*.yaml"), key=Path.as_posix)
    inputs = tuple(files)
    for path in dict.fromkeys([*inputs, *rules]):
        # Git may check text out with either line ending.
        digest.update(hashlib.sha256(content(path).replace(b"\r\n", b"\n")).digest())
    read = {"Input files": _file_names(inputs)} if inputs else {}
    stamped = {
        **facts,
        **read,
        "Product": f"tnuos {__version__}",
        "Input hash": digest.hexdigest()[:16],
    }
    return Provenance(stamped, tuple(caveats), tuple(dict.fromkeys(notes)), inputs)


def _file_names(files: Iterable[Path]) -> str:
    """A bundled file has its scenario's folder. A user's has none, wherever it is kept."""
    paths = dict.fromkeys(path.resolve() for path in files)
    return ", ".join(
        f"{path.relative_to(SCENARIOS).as_posix()} (bundled)"
        if path.is_relative_to(SCENARIOS)
        else path.name
        for path in paths
    )


def methodology_name(run: Run) -> str:
    year = next((each.methodology for each in reversed(run.layers) if each.methodology), None)
    return f"{run.methodology.title}, as in force in {year_name(year) if year else 'each year'}"


def modifications_by_year(runs: Sequence[Run]) -> str:
    """Those in force throughout, then those of some years only."""
    years: dict[str, list[int]] = {}
    for run in runs:
        for each in run.version.modifications:
            years.setdefault(modification_name(each), []).append(run.year)
    parts = [
        ", ".join(names) + ("" if len(when) == len(runs) else f" in {span(when)}")
        for when, names in groupby(
            sorted(years, key=lambda n: (-len(years[n]), years[n], n)), years.__getitem__
        )
    ]
    return "; ".join(parts) or "None"


def input_files(case: Case) -> Iterator[Path]:
    """The scenario's files, and those of any modification that is not bundled."""
    yield from case.scenario.files
    for year in case.years:
        yield from modification_files(case.run(year))


def modification_files(run: Run) -> Iterator[Path]:
    for each in run.version.modifications:
        if not each.in_scenario and each is not run.methodology.modifications.get(each.id):
            yield from each.files


def without_folders(text: str, files: Iterable[Path]) -> str:
    """A report goes to others, and must not vary with where its inputs are kept."""
    for path in sorted(set(files), key=lambda path: -len(str(path))):
        if os.sep in str(path):
            text = text.replace(str(path), path.name)
    return text
