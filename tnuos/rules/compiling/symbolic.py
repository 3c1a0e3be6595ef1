"""The sympy form of formulas, and the numpy code that it prints to.

Trees are built unevaluated, so that arithmetic happens in the order written and x/x still fails at
zero. Truth values are 1 and 0. NaN is a blank, which passes through everything but `given`, the
branch of an `if` that is not taken, and an `and` or `or` that its other side settles.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import isnan
from typing import Any

import numpy as np
import sympy
from sympy.printing.printer import Printer

from tnuos.rules.rounding import FLOAT_ERROR, round_half_away

Symbolic = Any


def _has_blank(values: Any) -> bool:
    return isnan(np.minimum.reduce(values, axis=None, initial=0))


def _unless_blank(result: Any, *operands: Any) -> Any:
    result = np.asarray(result, dtype=float)
    for operand in filter(_has_blank, operands):
        # The minimum is -inf, or else a blank. This is several times as quick as choosing.
        result = np.maximum(result, np.minimum(operand, -np.inf))
    return result


def _where(test: Any, a: Any, b: Any) -> Any:
    chosen = np.equal(test, 1)
    if chosen.all():
        return np.asarray(a, dtype=float)
    if not chosen.any():
        return _unless_blank(b, test)
    # Choosing at random is several times as slow as multiplying. A blank test stays blank.
    if np.size(b) == 1 and np.all(b == 0) and np.isfinite(np.sum(a)):
        return a * test + 0.0
    return _unless_blank(np.where(chosen, a, b), test)


def _given_or(a: Any, b: Any) -> Any:
    return np.where(np.isnan(a), b, a) if _has_blank(a) else a


def _settled(result: Any, by: float, a: Any, b: Any) -> Any:
    """One side may settle an `and` or an `or`, though the other is blank."""
    if _has_blank(result):
        return np.where((a == by) | (b == by), by, result)
    return result


def _comparison(compare: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    return lambda a, b: _unless_blank(compare(a, b), a, b)


def _noise(value: Any) -> Any:
    """Figures that differ by no more than this are equal, as 0.0041 MW is to 4.1 kW."""
    return np.abs(value) * FLOAT_ERROR


def _snapped(value: Any) -> Any:
    """A figure that misses a whole number only by the error of binary floats is that number."""
    whole = np.round(value)
    return np.where(np.abs(value - whole) <= _noise(whole), whole, value)


def _mod(a: Any, b: Any) -> Any:
    times = _snapped(np.divide(a, b))
    return np.where(np.isfinite(times) & (times == np.round(times)), 0.0, np.mod(a, b))


NUMPY: dict[str, Callable[..., Any]] = {
    "where": _where,
    "less": _comparison(lambda a, b: a < b - _noise(b)),
    "at_most": _comparison(lambda a, b: a <= b + _noise(b)),
    "equal": _comparison(lambda a, b: np.abs(a - b) <= _noise(b)),
    "both": lambda a, b: _settled(a * b, 0.0, a, b),
    "either": lambda a, b: _settled(np.maximum(a, b), 1.0, a, b),
    "opposite": lambda a: 1.0 - a,
    "given": lambda a: 1.0 - np.isnan(a),
    "min": np.minimum,
    "max": np.maximum,
    "abs": np.abs,
    "sign": np.sign,
    "floor": lambda a: np.floor(_snapped(a)),
    "ceil": lambda a: np.ceil(_snapped(a)),
    "round": round_half_away,
    "mod": _mod,
    "log": np.log,
    "power": lambda a, b: _unless_blank(np.power(a, b), a, b),
    "convert": lambda a, above, below: a * above / below,
    "blank": lambda: np.nan,
}

# The slope of each function in each argument. One that is not listed is flat.
# Rounding is looked through, or a result would seem not to depend on any figure that is rounded.
_SLOPES: dict[str, Callable[..., Sequence[Symbolic]]] = {
    "min": lambda a, b: (apply("at_most", a, b), apply("less", b, a)),
    "max": lambda a, b: (apply("at_most", b, a), apply("less", a, b)),
    "abs": lambda a: (apply("sign", a),),
    "round": lambda a, places: (1, 0),
    "mod": lambda a, b: (1, -apply("floor", a / b)),
    "convert": lambda a, above, below: (above / below, 0, 0),
}


def _slope(function: Symbolic, argindex: int = 1) -> Symbolic:
    slopes = _SLOPES.get(type(function).__name__)
    return sympy.S.Zero + (slopes(*function.args)[argindex - 1] if slopes else 0)


_FUNCTIONS: dict[str, Any] = {
    name: type(name, (sympy.Function,), {"fdiff": _slope, "_eval_evalf": lambda *_: None})
    for name in NUMPY
}

# Each branch apart, so that a blank in the one not taken stays out of the slope.
_FUNCTIONS["where"]._eval_derivative = lambda node, by: apply(
    "where", node.args[0], node.args[1].diff(by), node.args[2].diff(by)
)


def apply(name: str, *arguments: Symbolic) -> Symbolic:
    return _FUNCTIONS[name](*arguments, evaluate=False)


def number(value: float) -> Symbolic:
    return sympy.Integer(value) if value == int(value) else sympy.Float(value)


def symbol(index: int) -> Symbolic:
    """What stands in a formula for its term at this index. No user text reaches sympy."""
    return sympy.Symbol(f"x{index}")


def add(a: Symbolic, b: Symbolic) -> Symbolic:
    return sympy.Add(a, b, evaluate=False)


def multiply(a: Symbolic, b: Symbolic) -> Symbolic:
    return sympy.Mul(a, b, evaluate=False)


def negate(a: Symbolic) -> Symbolic:
    return multiply(sympy.S.NegativeOne, a)


def power(a: Symbolic, b: Symbolic) -> Symbolic:
    return sympy.Pow(a, b, evaluate=False)


def divide(a: Symbolic, b: Symbolic) -> Symbolic:
    return multiply(a, power(b, sympy.S.NegativeOne))


def convert(a: Symbolic, factor: Fraction) -> Symbolic:
    return a if factor == 1 else apply("convert", a, factor.numerator, factor.denominator)


def to_numpy(expression: Symbolic, terms: int) -> Callable[..., Any]:
    """Vectorised code. It takes the division to use, then the value of each term."""
    arguments = [sympy.Symbol("divide"), *map(symbol, range(terms))]
    functions = [NUMPY, {"given_or": _given_or}]
    code: Callable[..., Any] = sympy.lambdify(
        arguments, expression, functions, printer=_Code(), use_imps=False, docstring_limit=0
    )
    return code


def slope(expression: Symbolic, index: int) -> Symbolic:
    """The derivative with respect to the term at an index."""
    return expression.diff(symbol(index))


class _Code(Printer):  # type: ignore[misc]
    """Prints every operation in its own brackets, so that nothing is reordered."""

    def _print_Symbol(self, node: Symbolic) -> str:
        return str(node.name)

    def _print_Number(self, node: Symbolic) -> str:
        return f"({float(node)!r})"

    def _print_Add(self, node: Symbolic) -> str:
        return f"({' + '.join(map(self._print, node.args))})"

    def _print_Mul(self, node: Symbolic) -> str:
        code: str = self._print(node.args[0])
        for factor in node.args[1:]:
            if factor.is_Pow and factor.exp == -1:
                code = f"divide({code}, {self._print(factor.base)})"
            else:
                code = f"({code} * {self._print(factor)})"
        return code

    def _print_Pow(self, node: Symbolic) -> str:
        if node.exp == -1:
            return f"divide(1.0, {self._print(node.base)})"
        return f"power({self._print(node.base)}, {self._print(node.exp)})"

    def _print_where(self, node: Symbolic) -> str:
        test, value, otherwise = node.args
        if test.func is _FUNCTIONS["given"] and test.args == (value,):
            return f"given_or({self._print(value)}, {self._print(otherwise)})"
        return self._print_Function(node)

    def _print_Function(self, node: Symbolic) -> str:
        return f"{type(node).__name__}({', '.join(map(self._print, node.args))})"
