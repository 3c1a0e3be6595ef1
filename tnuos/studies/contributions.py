"""The circuits behind a nodal or zonal figure.

The figure's slope is carried back through its formulas to the marginal km of each node, and the
kernel then splits those km by circuit. A national figure, such as a residual, is not followed.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from tnuos.kernels.shares import SHARES
from tnuos.rules.compiling.syntax import OWN_VALUES
from tnuos.rules.compiling.terms import Aggregate, Expression, KernelCall, Reference, Term, walk
from tnuos.rules.model import Formula
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array, spread, to_positions
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.frame import Frame
from tnuos.rules.running.values import Index

_NUDGE = 1e-5
_NOISE = 1e-9


@dataclass(frozen=True)
class Contributions:
    """`parts` are largest first, in the figure's unit. `rest` is what no member accounts for."""

    dimension: str
    parts: list[tuple[str, float]]
    rest: float


class Splitter:
    """Splits figures of one run, sharing what they have in common."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._evaluated = cache(self._evaluate)
        self._operands = cache(lambda frame, each: Evaluator(frame).operands(each, each.scope))
        self._leads = cache(self._leads_to_kernel)
        self._weights: dict[tuple[Frame, KernelCall], Array] = {}

    def split(self, name: str, index: Index) -> Contributions | None:
        """None if the figure is supplied, or no circuit bears on it."""
        value = self._run.value(name)
        figure = value.at(index)
        if not isinstance(figure, float) or not self._leads(name):
            return None
        slope = np.zeros(value.which.shape)
        slope[index] = 1.0
        self._weights = {}
        with np.errstate(all="ignore"):
            self._through_rule(name, slope)
        totals: dict[str, Array] = {}
        for (frame, call), weights in self._weights.items():
            role, function = SHARES[call.name]
            parts = function(weights, **self._arguments(frame, call))
            totals[call.roles[role]] = totals.get(call.roles[role], 0) + parts
        for dimension, parts in totals.items():
            labels = self._run.members(dimension).labels
            order = np.argsort(-np.abs(parts).round(9), kind="stable").tolist()
            found = [(labels[at], float(parts[at])) for at in order if abs(parts[at]) > _NOISE]
            if found:
                return Contributions(dimension, found, figure - sum(part for _, part in found))
        return None

    def _leads_to_kernel(self, name: str) -> bool:
        version = self._run.version
        rule = version.rules[name]
        if not rule.over or rule.type != "number" or rule.link:
            return False
        formulas = (step for step in rule.steps if isinstance(step, Formula))
        return any(self._term_leads(version.expression(rule, each), name) for each in formulas)

    def _term_leads(self, term: Term, own: str) -> bool:
        return any(
            (isinstance(part, KernelCall) and part.name in SHARES)
            or (
                isinstance(part, Reference)
                and part.rule not in (own, *OWN_VALUES)
                and self._leads(part.rule)
            )
            for part in walk(term)
        )

    def _evaluate(self, frame: Frame, term: Term, scope: tuple[str, ...]) -> Any:
        data = Evaluator(frame).term(term, scope)
        return spread(data, self._shape(scope)) if isinstance(data, np.ndarray) else data

    def _shape(self, dimensions: tuple[str, ...]) -> list[int]:
        return [len(self._run.members(dimension)) for dimension in dimensions]

    def _arguments(self, frame: Frame, call: KernelCall) -> dict[str, Any]:
        values = {name: self._evaluated(frame, e, e.scope) for name, e in call.arguments.items()}
        labels = [name for name, each in call.arguments.items() if each.kind.name == "label"]
        sizes = {name: len(self._run.members(each)) for name, each in call.sizes.items()}
        return values | {name: to_positions(values[name]) for name in labels} | sizes

    def _through_rule(self, name: str, slope: Array) -> None:
        value = self._run.value(name)
        for position, source in enumerate(value.sources):
            if isinstance(source.step, Formula):
                self._through_step(name, source.step, slope * (value.which == position))

    def _through_step(self, name: str, step: Formula, slope: Array) -> None:
        rule = self._run.version.rules[name]
        expression = self._run.version.expression(rule, step)
        self._through(Frame(self._run, rule, step), expression, expression.scope, slope)

    def _through(self, frame: Frame, term: Term, scope: tuple[str, ...], slope: Array) -> None:
        """Pass back the figure's slope with respect to a term, at each point of the scope."""
        if not slope.any():
            return
        match term:
            case Expression():
                self._through_arithmetic(frame, term, slope)
            case Reference() if term.rule in OWN_VALUES:
                under = [entry.step for entry in self._run.entries(frame.rule)][: frame.position]
                if under and isinstance(under[-1], Formula):
                    gathered = self._gathered(frame, term, frame.rule.over, scope, slope)
                    self._through_step(frame.rule.name, under[-1], gathered)
            case Reference() if self._leads(term.rule):
                over = self._run.version.rules[term.rule].over
                self._through_rule(term.rule, self._gathered(frame, term, over, scope, slope))
            case Aggregate() if self._term_leads(term.value, frame.rule.name):
                gathered = self._gathered(frame, term, term.dimensions, scope, slope)
                self._through_aggregate(frame, term, gathered)
            case KernelCall() if self._term_leads(term, frame.rule.name):
                gathered = self._gathered(frame, term, term.dimensions, scope, slope)
                self._through_kernel(frame, term, gathered)

    def _through_arithmetic(self, frame: Frame, expression: Expression, slope: Array) -> None:
        scope, divide = expression.scope, Evaluator(frame).divide
        if expression.symbolic.is_Symbol:
            self._through(frame, expression.terms[0], scope, slope)
            return
        operands = self._operands(frame, expression)
        values = [spread(each, self._shape(scope)) for each in operands.values()]
        for at in sorted(operands.found):
            up, down = (
                expression.code(divide, *values[:at], values[at] + nudge, *values[at + 1 :])
                for nudge in (_NUDGE, -_NUDGE)
            )
            # Rounding takes out the error of the difference, so that a sum passes on exactly 1.
            local = _tidy(np.nan_to_num((up - down) / (2 * _NUDGE)))
            local = np.broadcast_to(local, values[at].shape)
            self._through(frame, expression.terms[at], scope, slope * local[0])

    def _through_aggregate(self, frame: Frame, term: Aggregate, slope: Array) -> None:
        scope = term.value.scope
        groups = self._flat(frame, term.keys, term.dimensions, scope)
        weight = np.where(groups < 0, 0.0, 1.0)
        for factor in filter(None, (term.weight, term.where)):
            weight = weight * np.nan_to_num(self._evaluated(frame, factor, scope)[0])
        if term.operation in ("largest", "smallest"):
            sign = 1 if term.operation == "largest" else -1
            value = np.where(weight == 0, -np.inf, sign * self._evaluated(frame, term.value, scope))
            best = np.full(slope.size, -np.inf)
            np.fmax.at(best, groups, value[0])
            weight = weight * (value[0] == best[groups])
        if term.operation != "sum":
            totals = np.bincount(groups.ravel() % slope.size, weight.ravel(), slope.size)
            weight = np.where(weight == 0, 0.0, weight / totals[groups])
        self._through(frame, term.value, scope, np.nan_to_num(slope.ravel()[groups] * weight))

    def _through_kernel(self, frame: Frame, call: KernelCall, slope: Array) -> None:
        if call.name in SHARES:
            self._weights[frame, call] = self._weights.get((frame, call), 0) + slope
            return
        arguments = self._arguments(frame, call)
        for name, expression in call.arguments.items():
            if expression.kind.name == "number" and self._term_leads(expression, frame.rule.name):
                # Sums over a tree are linear, so each draw can move one member by a whole unit.
                value = np.nan_to_num(arguments[name])
                steps = np.eye(value.size).reshape(-1, *value.shape[1:])
                moved, still = (call.function(**arguments | {name: value + s}) for s in (steps, 0))
                local = _tidy(np.nan_to_num(moved - still)).reshape(value.size, -1) @ slope.ravel()
                self._through(frame, expression, expression.scope, local.reshape(value.shape[1:]))

    def _flat(
        self, frame: Frame, keys: tuple[Term, ...], over: tuple[str, ...], scope: tuple[str, ...]
    ) -> Array:
        """For each point of the scope, the flat position that the keys pick, or -1."""
        flat = np.zeros(self._shape(scope), np.intp)
        for key, size in zip(keys, self._shape(over), strict=True):
            position = to_positions(self._evaluated(frame, key, scope))[0]
            flat = np.where((flat < 0) | (position < 0), -1, flat * size + position)
        return flat

    def _gathered(
        self,
        frame: Frame,
        term: Reference | Aggregate | KernelCall,
        over: tuple[str, ...],
        scope: tuple[str, ...],
        slope: Array,
    ) -> Array:
        """A look-up in reverse: the slopes of all that read a key, added up at that key."""
        flat, shape = self._flat(frame, term.selectors, over, scope), self._shape(over)
        read = flat >= 0
        return np.bincount(flat[read], np.asarray(slope)[read], int(np.prod(shape))).reshape(shape)


def _tidy(slope: Array) -> Array:
    whole = np.round(slope)
    return np.where(np.abs(slope - whole) < 1e-7, whole, slope)
