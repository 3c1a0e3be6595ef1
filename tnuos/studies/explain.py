"""The derivation of one figure of a case."""

from collections.abc import Iterator
from dataclasses import dataclass

import pandas as pd

from tnuos.inputs.case import Case
from tnuos.rules.errors import InputError
from tnuos.rules.tracing.explain import Derivation, derive
from tnuos.studies.contributions import Contributions, Splitter
from tnuos.studies.notes import announce

COLUMNS = ["depth", "rule", "key", "value", "unit", "origin", "formula", "substituted"]
COLUMNS += ["title", "clause", "evidence", "source", "place", "note"]
CONTRIBUTION = "contribution"


@dataclass(frozen=True)
class Explanation:
    """`shares` are the members of `dimension` that contribute most, then what is left."""

    derivation: Derivation
    dimension: str = ""
    shares: tuple[tuple[str, float], ...] = ()


def explain(case: Case, rule: str, at: str | None, depth: int, circuits: int = 10) -> Explanation:
    """Without a key, a rule over dimensions is explained as a whole."""
    if min(depth, circuits) < 0:
        raise InputError("The depth and the number of circuits cannot be negative.")
    run = case.run(case.only_year())
    value = run.value(rule)
    index = None if at is None else value.index(at, "--at")
    announce(case, value.notes)
    derivation = derive(run, rule, index, depth)
    found = Splitter(run).split(rule, index) if index and circuits else None
    if found is None:
        return Explanation(derivation)
    return Explanation(derivation, found.dimension, largest_shares(found, circuits))


def largest_shares(found: Contributions, most: int) -> tuple[tuple[str, float], ...]:
    """The largest parts and the remainder, which add up to the figure."""
    shares, others = found.parts[:most], found.parts[most:]
    if others:
        shares.append((f"{len(others):,} more", sum(part for _, part in others)))
    if abs(found.rest) > 1e-6 * max(1.0, abs(found.parts[0][1])):
        shares.append((f"Not from any {found.dimension}", found.rest))
    return tuple(shares)


def derivation_table(explanation: Explanation) -> pd.DataFrame:
    """A row for each step, with each figure above those that it is made from, then the shares."""
    unit = explanation.derivation.rule.unit
    shares = [
        (1, explanation.dimension, label, part, unit, CONTRIBUTION, *[""] * 8)
        for label, part in explanation.shares
    ]
    return pd.DataFrame([*_rows(explanation.derivation, 0), *shares], columns=COLUMNS)


def _rows(step: Derivation, depth: int) -> Iterator[tuple[object, ...]]:
    rule = step.rule
    note = "; ".join(filter(None, [step.aside, step.summary, "as above" * step.repeated]))
    yield (
        *(depth, rule.name, step.key, step.value, rule.unit, step.origin, step.formula),
        *(step.substituted, rule.title, rule.clause, rule.evidence, step.source, step.place, note),
    )
    for part in step.parts:
        yield from _rows(part, depth + 1)
