"""Loads every version of every code, and runs the examples of its rules."""

from collections.abc import Iterator, Sequence

import pandas as pd

from tnuos.inputs.bundled import METHODOLOGY, bundled_scenarios, methodology
from tnuos.inputs.case import Case
from tnuos.rules.errors import Problems
from tnuos.rules.methodology import IMPLEMENTED, Methodology, codes
from tnuos.rules.model import Example, Layer, Modification
from tnuos.rules.running.members import heading
from tnuos.rules.tracing.examples import run_example
from tnuos.rules.years import year_name

COLUMNS = ["code", "version", "rules", "examples"]

Named = tuple[str, tuple[Modification, ...]]


def check(files: Sequence[str] = ()) -> pd.DataFrame:
    """A row for each version. With files, just those modifications, on the latest rules."""
    problems = Problems()
    rows = []
    all_codes = [methodology(str(code)) for code in codes(METHODOLOGY)]
    owners = {name: _owner(all_codes, name) for name in files}
    for rules in all_codes:
        own = [name for name in files if owners[name] is rules]
        # An example holds for the version that brings it in. A later change may rightly alter it.
        done = _bundled_examples(rules) if files else set[Example]()
        for name, modifications in _users(rules, own) if files else _versions(rules, problems):
            with problems.caught():
                version = rules.version(modifications)
                examples = [(r, example) for r in version.rules.values() for example in r.examples]
                for rule, example in examples:
                    if example not in done:
                        with problems.caught():
                            run_example(rules, version, rule, example)
                    done.add(example)
                rows.append((rules.code, name, len(version.rules), len(examples)))
    for name in () if files else bundled_scenarios():
        with problems.caught():
            case = Case(name)
            for year in case.scenario.years:
                case.run(year)
    problems.raise_any()
    return pd.DataFrame(rows, columns=COLUMNS)


def _bundled_examples(rules: Methodology) -> set[Example]:
    files = (*rules.base, *rules.modifications.values())
    written = (rule for f in files for rule in (*f.add, *(change for change, _ in f.replace)))
    return {example for rule in written for example in rule.examples}


def _owner(all_codes: Sequence[Methodology], name: str) -> Methodology:
    """The code that has most of the rules which a modification changes, or else the first."""
    for rules in all_codes:
        if name.lower() in rules.modifications:
            return rules
    change = all_codes[0].modification(name, "check")
    names = [rule.name for rule, _ in change.replace] + [given.name for given in change.tables]
    changed = set(map(heading, [*names, *change.remove]))
    return max(all_codes, key=lambda rules: len(changed & rules.headings))


def _versions(rules: Methodology, problems: Problems) -> Iterator[Named]:
    yield "base", ()
    for year in rules.change_years:
        with problems.caught():
            yield f"from {year_name(year)}", rules.in_force(year)
    for each in rules.modifications.values():
        if each.status != IMPLEMENTED:
            with problems.caught():
                yield f"with {each.id}", _on_top(rules, each)


def _users(rules: Methodology, files: Sequence[str]) -> Iterator[Named]:
    for name in files:
        each = rules.modification(name, "check")
        yield f"with {each.id}", _on_top(rules, each)


def _on_top(rules: Methodology, modification: Modification) -> tuple[Modification, ...]:
    """A modification on the rules of its start year, or else the latest, with what it needs."""
    needed = [modification]
    for each in needed:
        bundled = (rules.modifications.get(id_) for id_ in each.requires)
        needed += [other for other in bundled if other and other not in needed]
    rivals = tuple(id_ for each in needed for id_ in each.excludes)
    year = max(modification.start or rules.change_years[-1], rules.first_year)
    return rules.in_force(year, [Layer("check", with_=tuple(needed), without=rivals)])
