"""Evaluates a compiled expression to an array: (draws, then one axis for each dimension)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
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
    Reference,
    Term,
    Year,
)
from tnuos.rules.errors import listing
from tnuos.rules.running import arrays
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.members import Members
from tnuos.rules.running.unsolved import UnsolvedError

# An aggregate that keeps less than this share of its points is worked out at those alone.
_SPARSE = 0.1


class Setting(Protocol):
    """Where an expression finds what it reads."""

    @property
    def year(self) -> int: ...

    @property
    def place(self) -> str: ...

    def data(self, name: str) -> Any: ...

    def members(self, dimension: str) -> Members: ...

    def elsewhere(self, when: str) -> "Setting": ...


def dividing(by_zero: float) -> Callable[[Any, Any], Any]:
    """Division that gives a chosen value at zero, never an infinity that min() could hide."""

    def divide(a: Any, b: Any) -> Any:
        zero = np.equal(b, 0)
        return np.where(zero, a * 0 + by_zero, a / np.where(zero, 1, b)) if zero.any() else a / b

    return divide


@dataclass(frozen=True)
class Evaluator:
    setting: Setting
    divide: Callable[[Any, Any], Any] = dividing(np.nan)  # noqa: RUF009

    def whole(self, expression: Expression) -> Any:
        """The value at every point of the expression's scope."""
        with np.errstate(all="ignore"):
            data = self.term(expression, expression.scope)
        if expression.kind.is_object:
            return data
        return arrays.spread(arrays.collapsed(data), self._shape(expression.scope))

    def term(self, term: Term, scope: tuple[str, ...]) -> Any:
        """The value of a term, with axes of length 1 where it does not vary."""
        point = (1,) * (len(scope) + 1)
        match term:
            case Expression():
                values = [self.term(part, scope) for part in term.terms]
                if term.symbolic.is_Symbol:
                    return values[0]
                result = np.asarray(term.code(self.divide, *values), dtype=float)
                return result if result.ndim else result.reshape(point)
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
            case Aggregate():
                return self.select(self._aggregate(term), term.selectors, scope)
            case KernelCall():
                return self.select(self._kernel(term), term.selectors, scope)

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
            found = [there.index.get(label, -1) for label in here.labels] if varies else [0]
            selectors.append(arrays.place_axes(np.array([found], np.intp), [axis], len(scope)))
        return arrays.look_up(data, selectors) if scope else data

    def aggregate(self, term: Aggregate, value: Array, weight: Array | None) -> Array:
        """Combine values, and any weights, that are given over the aggregate's own scope."""
        scope = term.value.scope
        if term.where:
            chosen = self.term(term.where, scope)
            weight = chosen if weight is None else np.where(chosen == 0, 0.0, weight * chosen)
        shape = self._shape(scope)
        axes = [key.position for key in term.keys if isinstance(key, Axis)]
        reduce: Callable[..., Array]
        if len(axes) == len(term.keys):
            reduce = partial(arrays.reduce_axes, kept=axes)
        else:
            reduce = self._grouping(term, [self.term(key, scope) for key in term.keys])
        return _combined(
            term, lambda how, data: reduce(how, arrays.spread(data, shape)), value, weight
        )

    def _aggregate(self, term: Aggregate) -> Array:
        scope = term.value.scope
        if term.where and len(scope) > 1 and not term.weight:
            chosen = arrays.spread(self.term(term.where, scope), self._shape(scope))
            if len(chosen) == 1 and np.count_nonzero(chosen) < _SPARSE * chosen.size:
                return self._aggregate_few(term, chosen)
        weight = self.term(term.weight, scope) if term.weight else None
        return self.aggregate(term, self.term(term.value, scope), weight)

    def _aggregate_few(self, term: Aggregate, chosen: Array) -> Array:
        """Do the arithmetic only at the points chosen, and not across the whole scope."""
        scope = term.value.scope
        points: Any = (slice(None), *np.nonzero(chosen[0]))

        def at_points(part: Term) -> Array:
            found: Array = arrays.spread(self.term(part, scope), chosen.shape[1:])[points]
            return found

        weight = chosen[points]
        value = term.value.code(self.divide, *map(at_points, term.value.terms)) + 0 * weight
        reduce = self._grouping(term, list(map(at_points, term.keys)))
        return _combined(term, reduce, value, weight)

    def _grouping(self, term: Aggregate, keys: Sequence[Array]) -> Callable[..., Array]:
        positions = list(map(arrays.to_positions, keys))
        return partial(arrays.reduce_groups, keys=positions, sizes=self._shape(term.dimensions))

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


def _combined(
    term: Aggregate, reduce: Callable[..., Array], value: Array, weight: Array | None
) -> Array:
    def combined(combine: np.ufunc, data: Array, left_out: float = 0.0) -> Array:
        if weight is not None:
            data = np.where(weight == 0, left_out, data * weight)
        return reduce(combine, data)

    match term.operation:
        case "sum" | "count":
            return combined(np.add, value)
        case "mean" | "weighted_mean":
            total = combined(np.add, np.ones((1,) * value.ndim))
            return np.where(total == 0, np.nan, combined(np.add, value) / total)
        case "any":
            return np.sign(combined(np.add, value))
        case "all":
            return 1 - np.sign(combined(np.add, 1 - value))
        case "largest":
            extreme = combined(np.maximum, value, -np.inf)
        case _:
            extreme = combined(np.minimum, value, np.inf)
    return np.where(np.isinf(extreme), np.nan, extreme)
