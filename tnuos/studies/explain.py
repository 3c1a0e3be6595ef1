"""The derivation of one figure of a case."""

from collections.abc import Iterator
from dataclasses import dataclass

import pandas as pd

from tnuos.inputs.case import Case, split_target
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.running.members import heading
from tnuos.rules.tracing.explain import Derivation, derive
from tnuos.studies.bill import Bill
from tnuos.studies.contributions import Contributions, Splitter
from tnuos.studies.notes import announce

COLUMNS = ["depth", "rule", "key", "value", "unit", "origin", "formula", "substituted"]
COLUMNS += ["title", "clause", "evidence", "source", "place", "note"]
MAX_DEPTH = 200
CONTRIBUTION = "contribution"


@dataclass(frozen=True)
class Explanation:
    """`shares` are the members of `dimension` that contribute most, then what is left."""

    derivation: Derivation
    dimension: str = ""
    shares: tuple[tuple[str, float], ...] = ()


def explain(
    case: Case,
    target: str,
    at: str | None,
    depth: int,
    circuits: int = 10,
    portfolio: Portfolio | None = None,
) -> Explanation:
    """Without a key, a rule over dimensions is explained as a whole.

    With a portfolio, the target may be an item of its bill, and the key a name in it.
    """
    if min(depth, circuits) < 0:
        raise InputError("The depth and the number of circuits cannot be negative.")
    if depth > MAX_DEPTH:
        raise InputError(f"--depth: the limit is {MAX_DEPTH}. Explain a deeper rule by its name.")
    run, target = case.run(case.only_year()), case.meant(target)
    if portfolio:
        bill = Bill(portfolio, run)
        run, target = bill.run, _as_billed(bill, target)
    rule, key = split_target(target, target)
    if key and at is not None:
        raise InputError(f"{target} has a key already, so leave out --at.")
    value = run.value(rule)
    index = (
        value.index(key or at or "", target if key else "--at") if key or at is not None else None
    )
    announce(case, [*(bill.listing.notes if portfolio else ()), *value.notes], [run])
    derivation = derive(run, rule, index, depth)
    found = Splitter(run).split(rule, index) if index and circuits else None
    if found is None:
        return Explanation(derivation)
    return Explanation(derivation, found.dimension, largest_shares(found, circuits))


def _as_billed(bill: Bill, target: str) -> str:
    """An item stands for the rule of its charge, and a generator's rule for that rule as billed."""
    name, bracket, key = target.partition("[")
    version = bill.run.version
    charges = {heading(item.title): item.charge for item in bill.items}
    if name.strip() in version.rules:
        rule = version.rules[name.strip()]
        billed = (each for each in version.book.instances_of(rule.name) if not rule.each)
        return next(billed, rule).name + bracket + key
    if heading(name) not in charges:
        mend = suggestion(name, [*(item.title for item in bill.items), *version.rules])
        raise InputError(f"'{name}' is neither an item of a bill nor a rule.{mend}")
    return charges[heading(name)] + bracket + key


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
