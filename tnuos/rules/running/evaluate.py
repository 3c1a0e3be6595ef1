"""Evaluates a compiled expression to an array: (draws, then one axis for each dimension)."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Protocol

import numpy as np

from tnuos.rules.compiling.terms import (
    Aggregate,
    Axis,
    Elsewhere,
    Expression,
    KernelCall,
    Label,
    Probe,
    Reference,
    Term,
    Year,
)
from tnuos.rules.errors import MissingInputError, gather, listing
from tnuos.rules.running import arrays
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.blocks import arithmetic
from tnuos.rules.running.grouping import Grouping
from tnuos.rules.running.members import Members
from tnuos.rules.running.operands import Operands
from tnuos.rules.running.unsolved import UnsolvedError

# An aggregate that keeps less than this share of its points is worked out at those alone.
_SPARSE = 0.1
# To fill a larger buffer numpy copies out a figure that serves many draws, at twice the cost.
_BUFFER = 256


class Setting(Protocol):
    """Where an expression finds what it reads."""

    @property
    def year(self) -> int: ...

    @property
    def place(self) -> str: ...

    def data(self, name: str) -> Any: ...

    def members(self, dimension: str) -> Members: ...

    def supplies(self, name: str) -> bool: ...

    def elsewhere(self, when: str) -> "Setting": ...


@dataclass
class Division:
    """Gives a chosen value at zero, never an infinity that min() could hide."""

    by_zero: float = np.nan
    met_zero: bool = False

    def __call__(self, a: Any, b: Any) -> Any:
        zero = np.equal(b, 0)
        if not zero.any():
            return a / b
        self.met_zero = True
        return np.where(zero, a * 0 + self.by_zero, a / np.where(zero, 1, b))


@dataclass(frozen=True)
class Evaluator:
    setting: Setting
    divide: Division = field(default_factory=Division)

    def whole(self, expression: Expression, wanted: Any = True) -> Any:
        """The value at every point of the expression's scope, or at least at those wanted."""
        with np.errstate(all="ignore"):
            np.setbufsize(_BUFFER)
            data = self._expression(expression, expression.scope, wanted)
        if expression.kind.is_object:
            return data
        return arrays.spread(arrays.collapsed(data), self._shape(expression.scope))

    def term(self, term: Term, scope: tuple[str, ...]) -> Any:
        """The value of a term, with axes of length 1 where it does not vary."""
        point = (1,) * (len(scope) + 1)
        match term:
            case Expression():
                return self._expression(term, scope, True)
            case Axis():
                size = len(self.setting.members(scope[term.position]))
                members = np.arange(size, dtype=float)[None]
                return arrays.place_axes(members, [term.position], len(scope))
            case Label():
                position = self.setting.members(term.dimension).index.get(term.label, -1)
                return np.full(point, float(position))
            case Year():
                return np.full(point, float(self.setting.year))
            case Reference():
                return self.select(self.setting.data(term.rule), term.selectors, scope)
            case Elsewhere():
                return self._elsewhere(term, scope)
            case Probe():
                return np.full(point, float(self._probe(term)))
            case Aggregate():
                return self.select(self._aggregate(term), term.selectors, scope)
            case KernelCall():
                return self.select(self._kernel(term), term.selectors, scope)

    def operands(
        self, expression: Expression, scope: tuple[str, ...], wanted: Any = True
    ) -> Operands:
        """The terms of an expression, less any that lie only in branches that are not taken."""
        return self.no_operands(expression, scope).load(expression.needs, wanted)

    def no_operands(self, expression: Expression, scope: tuple[str, ...]) -> Operands:
        return Operands(expression, len(scope), partial(self.term, scope=scope), self.divide)

    def _expression(self, expression: Expression, scope: tuple[str, ...], wanted: Any) -> Any:
        if expression.symbolic.is_Symbol:
            return self.term(expression.terms[0], scope)
        operands = self.operands(expression, scope, wanted)
        result = arithmetic(
            partial(expression.code, self.divide), operands.values(), operands.reached
        )
        return result if result.ndim else result.reshape((1,) * (len(scope) + 1))

    def _probe(self, probe: Probe) -> bool:
        if probe.question == "supplied":
            return any(map(self.setting.supplies, probe.expression.rules[:1]))
        scope = probe.expression.scope
        try:
            arrays.require_room(self._shape(scope), f"{self.setting.place}, a step", scope)
            self.whole(probe.expression)
        except MissingInputError:
            return False
        return True

    def _shape(self, dimensions: Sequence[str]) -> list[int]:
        return [len(self.setting.members(dimension)) for dimension in dimensions]

    def select(self, data: Any, selectors: Sequence[Term], scope: tuple[str, ...]) -> Any:
        """Read data at each point of a scope."""
        if not isinstance(data, np.ndarray):
            return data
        axes = [selector.position for selector in selectors if isinstance(selector, Axis)]
        if len(set(axes)) == len(selectors):
            return arrays.place_axes(data, axes, len(scope))
        return arrays.look_up(data, [arrays.to_positions(self.term(s, scope)) for s in selectors])

    def _elsewhere(self, term: Elsewhere, scope: tuple[str, ...]) -> Array:
        """The other run may have other members, so align by label."""
        other = self.setting.elsewhere(term.when)
        data: Array = Evaluator(other, self.divide).term(term.expression, scope)
        selectors = []
        for axis, dimension in enumerate(scope):
            here, there = self.setting.members(dimension), other.members(dimension)
            varies = data.shape[axis + 1] == len(there)
            found = there.places_of(here) if varies else [0]
            selectors.append(arrays.place_axes(np.array([found], np.intp), [axis], len(scope)))
        return arrays.look_up(data, selectors) if scope else data

    def aggregate(self, term: Aggregate, value: Array, weight: Array | None) -> Array:
        """Combine values, and any weights, that are given over the aggregate's own scope."""
        scope = term.value.scope
        if term.where:
            chosen = self.term(term.where, scope)
            weight = chosen if weight is None else np.where(chosen == 0, 0.0, weight * chosen)
        keys = [self.term(key, scope) for key in term.keys]
        axes = [key.position for key in term.keys if isinstance(key, Axis)]
        along = axes if len(axes) == len(keys) else None
        return self._grouping(term, keys, self._shape(scope), along).of(
            term.operation, value, weight
        )

    def _aggregate(self, term: Aggregate) -> Array:
        scope = term.value.scope
        arrays.require_room(self._shape(scope), f"{self.setting.place}, a step", scope)
        if term.where and len(scope) > 1 and not term.weight:
            chosen = arrays.spread(self.term(term.where, scope), self._shape(scope))
            if len(chosen) == 1 and np.count_nonzero(chosen) < _SPARSE * chosen.size:
                return self._aggregate_few(term, chosen)
        parts: list[Array] = []
        gather(
            partial(lambda part: parts.append(self.term(part, scope)), part)
            for part in filter(None, (term.value, term.weight))
        )
        return self.aggregate(term, parts[0], parts[1] if term.weight else None)

    def _aggregate_few(self, term: Aggregate, chosen: Array) -> Array:
        """Do the arithmetic only at the points chosen, and not across the whole scope."""
        scope = term.value.scope
        points: Any = (slice(None), *np.nonzero(chosen[0]))

        def at_points(data: Array) -> Array:
            found: Array = arrays.spread(data, chosen.shape[1:])[points]
            return found

        weight = chosen[points]
        operands = map(at_points, self.operands(term.value, scope).values())
        value = term.value.code(self.divide, *operands) + 0 * weight
        keys = [at_points(self.term(key, scope)) for key in term.keys]
        return self._grouping(term, keys, weight.shape[1:]).of(term.operation, value, weight)

    def _grouping(
        self,
        term: Aggregate,
        keys: Sequence[Array],
        shape: Sequence[int],
        axes: Sequence[int] | None = None,
    ) -> Grouping:
        return Grouping(
            shape, list(map(arrays.to_positions, keys)), self._shape(term.dimensions), axes
        )

    def _kernel(self, term: KernelCall) -> Any:
        arguments: dict[str, Any] = {}
        for name, expression in term.arguments.items():
            value = self.whole(expression)
            arguments[name] = (
                arrays.to_positions(value) if expression.kind.name == "label" else value
            )
        arguments |= {name: len(self.setting.members(each)) for name, each in term.sizes.items()}
        try:
            result = term.function(**arguments)
        except ValueError as error:
            if not hasattr(error, "positions"):
                raise
            culprits = [
                self.setting.members(term.roles[role]).labels[position]
                for role, positions in error.positions.items()
                for position in positions
            ]
            cause = f"{error}: {listing(culprits)}" if culprits else str(error)
            raise UnsolvedError(f"{self.setting.place}: {cause}.") from None
        if term.kind.is_object:
            return result
        result = np.asarray(result, dtype=float)
        return np.where(result < 0, np.nan, result) if term.kind.name == "label" else result
