"""The derivation of one figure of a case."""

from collections.abc import Iterator

import pandas as pd

from tnuos.inputs.case import Case
from tnuos.rules.explain import Derivation, derive
from tnuos.studies.results import announce

COLUMNS = ["depth", "rule", "key", "value", "unit", "origin", "formula", "substituted"]
COLUMNS += ["title", "clause", "evidence", "source", "place"]


def explain(case: Case, rule: str, at: str | None, depth: int) -> Derivation:
    """Without a key, a rule over dimensions is explained as a whole."""
    run = case.run(case.only_year())
    value = run.value(rule)
    index = None if at is None else value.index(at, "--at")
    announce(case, value.notes)
    return derive(run, rule, index, depth)


def derivation_table(derivation: Derivation) -> pd.DataFrame:
    """A row for each step, with each figure above those that it is made from."""
    return pd.DataFrame(list(_rows(derivation, 0)), columns=COLUMNS)


def _rows(step: Derivation, depth: int) -> Iterator[tuple[object, ...]]:
    rule = step.rule
    yield (
        *(depth, rule.name, step.key, step.value, rule.unit, step.origin, step.formula),
        *(step.substituted, rule.title, rule.clause, rule.evidence, step.source, step.place),
    )
    for part in step.parts:
        yield from _rows(part, depth + 1)
