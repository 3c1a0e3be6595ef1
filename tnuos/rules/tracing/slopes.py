"""Exact slopes of rules, by the chain rule through the sympy form of each formula."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from typing import Any

import numpy as np

from tnuos.rules.compiling import symbolic
from tnuos.rules.compiling.syntax import FIGURE, OWN_VALUES
from tnuos.rules.compiling.terms import Aggregate, Expression, KernelCall, Reference, Term
from tnuos.rules.errors import InputError
from tnuos.rules.model import Formula, Rule
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.frame import Frame

# An aggregate carries slopes as imaginary parts, so small that their products vanish.
_TINY = 2.0**-300


class NotAllFormulasError(Exception):
    """The path from the input runs through a kernel, which has no symbolic form."""


class Slopes:
    """With respect to the figures in a run's last layer, which hold for that year alone.

    A slope has the shape of its rule's data. None stands for zero at every key.
    """

    def __init__(self, run: Run) -> None:
        self.run = run
        self._last = len(run.layers) - 1
        self._changes = run.since(self._last - 1)
        self._found: dict[str, Array | None] = {}

    def of(self, name: str) -> Array | None:
        if name not in self._found:
            for each in self.run.version.deepest_first(name):
                with suppress(InputError, NotAllFormulasError):  # It may never be read.
                    self._of(each)
        return self._of(name)

    def _of(self, name: str) -> Array | None:
        if name not in self._found:
            rule = self.run.version.rule(name)
            with np.errstate(all="ignore"):
                unchanged = self._changes.unchanged(name)
                self._found[name] = None if unchanged else self._stack(rule, None)
        return self._found[name]

    def _stack(self, rule: Rule, top: int | None) -> Array | None:
        """Each key takes the slope of the step that gives its value."""
        run = self.run
        unfilled = np.ones((1, *(len(run.members(each)) for each in rule.over)), bool)
        total = np.zeros(unfilled.shape)
        for entry in reversed(run.entries(rule)[:top]):
            if not unfilled.any():
                break
            frame, filled, part = Frame(run, rule, entry.step), unfilled, None
            if isinstance(entry.step, Formula):
                if rule.when and not entry.adjusts:
                    test = run.version.expression(rule, rule.when)
                    filled = unfilled & (Evaluator(frame).whole(test) == 1)
                if filled.any():
                    part = self._term(frame, run.version.expression(rule, entry.step), rule.over)
                unfilled = unfilled & False
            elif rule.type == "number":
                filled = unfilled & ~np.isnan(frame.data(FIGURE))
                if entry.layer == self._last:
                    part = np.ones(1)
                elif filled.any() and (formula := run.follows(rule, entry)):
                    part = self._term(frame, run.version.following(rule, formula), rule.over)
                unfilled = unfilled & ~filled
            if part is not None:
                total = np.where(filled, part, total)
        return total if total.any() else None

    def _term(self, frame: Frame, term: Term, scope: tuple[str, ...]) -> Array | None:
        """Members, truths, and values from other years and layers are flat."""
        slope = None
        match term:
            case Expression() if term.kind.name == "number" or term.kind.is_object:
                return self._expression(frame, term, scope)
            case Reference() if term.rule in OWN_VALUES:
                slope = None if term.rule == FIGURE else self._stack(frame.rule, frame.position)
            case Reference():
                kind = self.run.version.kind(self.run.version.rules[term.rule])
                slope = self.of(term.rule) if kind.name == "number" or kind.is_object else None
            case Aggregate():
                slope = self._aggregate(frame, term)
            case KernelCall():
                arguments = term.arguments.values()
                if any(self._term(frame, each, each.scope) is not None for each in arguments):
                    raise NotAllFormulasError
        if slope is None or not isinstance(term, Reference | Aggregate):
            return None
        selected: Array = Evaluator(frame).select(slope, term.selectors, scope)
        return selected

    def _expression(
        self, frame: Frame, expression: Expression, scope: tuple[str, ...]
    ) -> Array | None:
        if self._changes.same_expression(expression, "") and OWN_VALUES.isdisjoint(
            expression.rules
        ):
            return None
        evaluator = Evaluator(frame)
        operands = evaluator.operands(expression, scope)
        slopes = [
            self._term(frame, term, scope) if index in operands.found else None
            for index, term in enumerate(expression.terms)
        ]
        if all(slope is None for slope in slopes):
            return None
        values = operands.values()
        total: Array = np.zeros((1,) * (len(scope) + 1))
        size = total
        for index, slope in enumerate(slopes):
            if slope is not None:
                partial = _partial(expression, index)(evaluator.divide, *values)
                part = np.where((slope == 0) | np.equal(partial, 0), 0.0, partial * slope)
                total, size = total + part, size + np.abs(part)
        # Effects that cancel leave nothing, and not their rounding error.
        return np.where(np.abs(total) < 1e-14 * size, 0.0, total)

    def _aggregate(self, frame: Frame, term: Aggregate) -> Array | None:
        scope, evaluator = term.value.scope, Evaluator(frame)
        parts = [term.value, *filter(None, [term.weight])]
        slopes = [self._term(frame, part, scope) for part in parts]
        if all(slope is None for slope in slopes):
            return None
        value, *weight = (
            evaluator.term(part, scope) + 1j * _TINY * (0 if slope is None else slope)
            for part, slope in zip(parts, slopes, strict=True)
        )
        combined = evaluator.aggregate(term, value, weight[0] if weight else None)
        return np.asarray(combined.imag / _TINY)


@lru_cache(maxsize=4096)
def _partial(expression: Expression, index: int) -> Callable[..., Any]:
    return symbolic.to_numpy(symbolic.slope(expression.symbolic, index), len(expression.terms))
