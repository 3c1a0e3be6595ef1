"""What a workbook can let vary, and what the engine would work out if it did."""

from typing import Any

import numpy as np

from tnuos.reports.live.tracing.periods import Node, Periods, Setting
from tnuos.rules.compiling.syntax import OWN_VALUES
from tnuos.rules.compiling.terms import Aggregate, Axis, Expression, Reference, Term
from tnuos.rules.errors import InputError
from tnuos.rules.model import Check, Formula
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.members import Members
from tnuos.rules.running.values import Value

_MOST_CHOICES = 250


def can_vary(value: Value) -> bool:
    if value.target is not None:
        return _can_match(value.target)
    return value.kind.name in ("number", "boolean")


def can_override(periods: Periods, node: Node) -> bool:
    """Whether a rule is one number from plain formulas, with no other side to share it with."""
    return (
        node.top is None
        and node.rule.type == "number"
        and not (node.rule.over or node.rule.when)
        and all(isinstance(entry.step, Formula) and not entry.adjusts for entry in node.entries)
        and not any(period.side.baseline for period in periods.all)
    )


def _can_match(members: Members) -> bool:
    """Whether a spreadsheet, which ignores case and reads wildcards, can tell the labels apart."""
    labels = members.labels
    return (
        len(labels) <= _MOST_CHOICES
        and len({label.casefold() for label in labels}) == len(labels)
        and all(each.isprintable() and len(each) < 250 for each in labels)
        and not set("".join(labels)) & set("*?~")
    )


def reads_other_keys(setting: Setting, term: Term) -> bool:
    """Whether a term takes a rule's figure, as it lies beneath an override, to another cell.

    An edit to that figure would spread there, where an override would not.
    """
    frame = setting.frame
    if isinstance(term, Aggregate):
        inner = filter(None, (term.value, term.weight, term.where))
        return any(name in OWN_VALUES for each in inner for name in each.rules)
    if not isinstance(term, Reference):
        return False
    if term.rule in OWN_VALUES:
        return frame.indexing or term.selectors != tuple(map(Axis, range(len(term.selectors))))
    is_own = frame.indexing and term.rule == frame.rule.name
    return is_own and bool(frame.rule.over) and setting.node(term.rule).top is not None


def can_work_out(setting: Setting, expression: Expression, wanted: Any) -> bool:
    try:
        data = Evaluator(setting.frame).whole(expression, wanted[None])
    except InputError:
        return False
    return bool(np.isfinite(data[0][wanted]).any())


def checks_on(node: Node, value: Value) -> list[Check]:
    """As the engine has it, a supplied figure is checked only against itself."""
    rule, version = node.rule, node.period.run.version
    computed = not rule.formula or any(isinstance(s.step, Formula) for s in value.sources)
    return [
        check
        for check in (rule.checks if node.top is None else ())
        if computed or set(version.expression(rule, check.require).rules) <= {rule.name}
    ]
