"""What an expression reads: in every branch, or only in those that are taken."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from tnuos.reports.live.tracing.periods import Node, Setting
from tnuos.rules.compiling.branches import Needs
from tnuos.rules.compiling.terms import Aggregate, Expression, KernelCall, Reference, Term
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.operands import Operands


def taken(setting: Setting, expression: Expression, wanted: Any = True) -> Iterator[Term]:
    """The terms that the engine needs for the keys wanted, as the inputs stand."""
    operands = Evaluator(setting.frame).no_operands(expression, expression.scope)
    for index in dict.fromkeys(_needed(setting, operands, expression.needs, wanted)):
        yield expression.terms[index]


def _needed(setting: Setting, operands: Operands, needs: Needs, wanted: Any) -> Iterator[int]:
    yield from needs.terms
    for choice in needs.choices:
        yield from _needed(setting, operands, choice.reads, wanted)
        with np.errstate(all="ignore"):
            operands.load(choice.reads, wanted)
            test = choice.code(Evaluator(setting.frame).divide, *operands.values())
        for holds, branch in choice.branches:
            if np.any(where := wanted & holds(test)):
                yield from _needed(setting, operands, branch, where)


def parts(term: Term) -> list[Term]:
    """The terms directly within a look-up, an aggregate or a kernel call."""
    match term:
        case Reference():
            return list(term.selectors)
        case Aggregate():
            return [*filter(None, (term.value, term.weight, term.where)), *grouping(term)]
        case KernelCall():
            return [*term.arguments.values(), *term.selectors]
    return []


def grouping(term: Aggregate) -> list[Term]:
    return [*term.keys, *term.selectors]


def reachable(nodes: Iterable[Node], onward: Callable[[Node], Iterable[Node]]) -> set[Node]:
    queue = list(nodes)
    found = set(queue)
    for node in queue:
        queue += (new := [each for each in onward(node) if each not in found])
        found.update(new)
    return found
