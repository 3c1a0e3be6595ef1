"""Parses a formula with `ast` and refuses all that is not on the allow-list. Nothing is run."""

import ast
import math
import warnings
from functools import lru_cache

from tnuos.rules.errors import InputError
from tnuos.rules.model import Formula

FIGURE = "figure"
MODELLED = "modelled"
UNMODIFIED = "unmodified"
ORIGINAL = "in the original"  # No formula can spell it: only binding puts it in one.
YEAR = "year"
BLANK = "blank"
TRUTHS = {"true": 1, "false": 0}
OWN_VALUES = frozenset({FIGURE, MODELLED, UNMODIFIED})
RESERVED = OWN_VALUES | {YEAR, BLANK, *TRUTHS}

MAX_LENGTH = 2_000
MAX_DEPTH = 40
MAX_EXPONENT = 100

_ALLOWED = (
    *(ast.Name, ast.Load, ast.Constant, ast.Call, ast.keyword, ast.Subscript, ast.Tuple, ast.IfExp),
    *(ast.BinOp, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.UnaryOp, ast.USub, ast.UAdd),
    *(ast.BoolOp, ast.And, ast.Or, ast.Not),
    *(ast.Compare, ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE),
)
_REFUSED: dict[type, str] = {
    ast.Attribute: "an attribute (a dot after a name)",
    ast.BitXor: "^ (write a power as **)",
    ast.Mod: "% (write 0.05 for 5%, or use mod)",
}


@lru_cache(maxsize=4096)
def parse(formula: Formula) -> ast.expr:
    if len(formula.text) > MAX_LENGTH:
        raise InputError(f"{formula.place}: the formula is over {MAX_LENGTH} characters. Split it.")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(formula.text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = getattr(error, "msg", "it is too deeply nested")
        raise InputError(f"{formula.place}: cannot read '{formula.text}': {cause}.") from None
    _allow(tree, formula.place, 0)
    return tree


def adjusts(formula: Formula) -> bool:
    """Whether a formula builds on the definition beneath it."""
    return mentions(formula, UNMODIFIED)


def mentions(formula: Formula, name: str) -> bool:
    if name not in formula.text:
        return False
    try:
        tree = parse(formula)
    except InputError:
        return False  # Compiling reports this, together with every other problem.
    return any(isinstance(node, ast.Name) and node.id == name for node in ast.walk(tree))


def listed(node: ast.expr) -> list[ast.expr]:
    """One item, or several in brackets."""
    return node.elts if isinstance(node, ast.Tuple) else [node]


def constant(node: ast.expr) -> float | None:
    """The value of a number written out, with any sign."""
    match node:
        case ast.Constant(value=int() | float() as value):
            return float(value)
        case ast.UnaryOp(op=ast.USub(), operand=operand) if constant(operand) is not None:
            return -(constant(operand) or 0.0)
    return None


def _allow(node: ast.AST, place: str, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise InputError(f"{place}: the formula is nested more than {MAX_DEPTH} deep. Split it.")
    if not isinstance(node, _ALLOWED):
        what = _REFUSED.get(type(node)) or f"'{ast.unparse(node) or type(node).__name__}'"
        raise InputError(f"{place}: a formula cannot hold {what}.")
    for child in ast.iter_child_nodes(node):
        _allow(child, place, depth + 1)
    match node:
        case ast.Constant(value=value) if not _is_plain(value):
            raise InputError(f"{place}: a formula cannot hold {ast.unparse(node)[:40]}.")
        case ast.Call(func=function) if not isinstance(function, ast.Name):
            raise InputError(f"{place}: only a function can be called.")
        case ast.BinOp(op=ast.Pow()) if _is_vast(node.right) or _degree(node) > MAX_EXPONENT:
            raise InputError(
                f"{place}: the power in '{ast.unparse(node)}' is too large. "
                f"An exponent is at most {MAX_EXPONENT}, and holds no power of its own."
            )


def _is_plain(value: object) -> bool:
    if isinstance(value, float):
        return math.isfinite(value)
    return isinstance(value, str) or (isinstance(value, int) and value < 10**18)


def _degree(node: ast.AST) -> float:
    """The highest power to which written exponents raise anything."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
        return _degree(node.left) * max(1, abs(constant(node.right) or 1))
    return max(map(_degree, ast.iter_child_nodes(node)), default=1)


def _is_vast(exponent: ast.expr) -> bool:
    """An exponent that reads a rule, as `year - 2020` does, is only ever worked out in floats."""
    nodes = list(ast.walk(exponent))
    written = not any(isinstance(node, ast.Name) for node in nodes)
    return any(
        isinstance(node, ast.Pow)
        or (written and isinstance(node, ast.expr) and abs(constant(node) or 0) > MAX_EXPONENT)
        for node in nodes
    )
