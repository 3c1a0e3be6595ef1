"""What a report was made from, so that a reader can make it again."""

import hashlib
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib import import_module
from itertools import groupby
from pathlib import Path

from tnuos.inputs.bundled import METHODOLOGY
from tnuos.inputs.case import Case
from tnuos.reports.composing.document import Provenance
from tnuos.rules.run import Run
from tnuos.rules.years import year_name, years_name
from tnuos.studies.rulebook import modification_name, short_name


def provenance(
    case: Case,
    notes: Iterable[str] = (),
    files: Iterable[Path] = (),
    facts: Mapping[str, str] | None = None,
    others: Sequence[Case] = (),
) -> Provenance:
    """`files` and `facts` are inputs besides the case. `others` are further cases shown."""
    options, scenario = case.options, case.scenario
    runs = [case.run(year) for year in case.years]
    changes = [f"with {short_name(name)}" for name in options.with_]
    changes += [f"without {short_name(name)}" for name in options.without]
    stated = {
        "Scenario": " — ".join(dict.fromkeys([scenario.name, scenario.title])),
        "Years": span(case.years),
        "Methodology": ", ".join([methodology_name(runs[0]), *changes]),
        "Modifications": modifications_by_year(runs),
        "Overrides": "; ".join(f"{k} = {v}" for k, v in options.overrides.items()) or "None",
        **(facts or {}),
    }
    read = [*(path for each in (case, *others) for path in input_files(each)), *files]
    return stamp(stated, read, scenario.caveats, [without_folders(n, read) for n in notes])


def stamp(
    facts: Mapping[str, str],
    files: Iterable[Path],
    caveats: Sequence[str] = (),
    notes: Iterable[str] = (),
) -> Provenance:
    """Add the product's version, and a hash of the facts, the files and the bundled rules."""
    digest = hashlib.sha256(repr(list(facts.items())).encode(errors="replace"))
    rules = sorted(METHODOLOGY.rglob("*.yaml"), key=Path.as_posix)
    inputs = tuple(files)
    for path in dict.fromkeys([*inputs, *rules]):
        # Git may check text out with either line ending.
        digest.update(hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest())
    version = import_module("tnuos").__version__
    stamped = {**facts, "Product": f"tnuos {version}", "Input hash": digest.hexdigest()[:16]}
    return Provenance(stamped, tuple(caveats), tuple(dict.fromkeys(notes)), inputs)


def span(years: Sequence[int]) -> str:
    """Years as a reader would write them, with an unbroken run cut short."""
    whole = range(years[0], years[-1] + 1)
    return years_name(whole) if len(whole) == len(years) else ", ".join(map(year_name, years))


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
            rules = (*each.add, *(rule for rule, _ in each.replace))
            places = [each.place, *(r.place for r in rules), *(t.place for t in each.tables)]
            paths = (Path(text) for p in places for text in (p, p.rpartition(":")[0]))
            yield from filter(Path.is_file, dict.fromkeys(paths))


def without_folders(text: str, files: Iterable[Path]) -> str:
    """A report goes to others, and must not vary with where its inputs are kept."""
    for path in sorted(set(files), key=lambda path: -len(str(path))):
        if os.sep in str(path):
            text = text.replace(str(path), path.name)
    return text
