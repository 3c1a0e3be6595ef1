"""Compiles a formula to sympy, checking its names, units and dimensions on the way."""

import ast
from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from tnuos.rules.compiling import symbolic
from tnuos.rules.compiling.aggregates import AGGREGATES, compile_aggregate, spanned
from tnuos.rules.compiling.binding import bound
from tnuos.rules.compiling.kernel_calls import compile_kernel_call
from tnuos.rules.compiling.scope import Names, Scope, Typed
from tnuos.rules.compiling.syntax import (
    BLANK,
    FIGURE,
    ORIGINAL,
    OWN_VALUES,
    TRUTHS,
    YEAR,
    constant,
    listed,
)
from tnuos.rules.compiling.terms import (
    ANY_BLANK,
    BOOLEAN,
    PURE,
    ZERO,
    Elsewhere,
    Expression,
    Kind,
    Label,
    Probe,
    Reference,
    Year,
    label_of,
)
from tnuos.rules.compiling.units import NUMBER, parse_unit
from tnuos.rules.errors import suggestion
from tnuos.rules.model import Formula, Rule

MAX_PLACES = 15

_ARITY = {"abs": 1, "sign": 1, "floor": 1, "ceil": 1, "round": 2, "mod": 2, "given": 1}
_ARITY |= {"unit": 1, "previous": 1, "baseline": 1, "given_or": 2, "available": 1, "supplied": 1}
FUNCTIONS = ("min", "max", *_ARITY, *AGGREGATES)


def compile_formula(
    names: Names,
    rule: Rule,
    formula: Formula,
    own: frozenset[str] = frozenset(),
    want: Kind | None = None,
) -> Expression:
    """Compile over the rule's dimensions, to the rule's kind unless `want` names another."""
    scope = Scope(names, rule, formula, rule.over, own, _visit)
    kind = want or names.kind(rule)
    match bound(names, rule, formula):
        case ast.Call(func=ast.Name(id="by_label"), args=[argument], keywords=[]):
            inner = scope.compile(argument, rule.over)
            if not {kind.name, inner.kind.name} <= {"text", "number", "label"}:
                raise scope.error("by_label() turns text, numbers and members into one another.")
            return replace(inner, by_label=True)
        case tree:
            return scope.compile(tree, rule.over, kind)


def _visit(scope: Scope, node: ast.expr, hint: Kind | None = None) -> Typed:
    """`hint` is the kind that the context needs, which says what a quoted label belongs to."""
    match node:
        case ast.Constant(value=bool() as truth):
            return symbolic.number(int(truth)), BOOLEAN
        case ast.Constant(value=str() as label, kind=str() as dimension) if dimension != "u":
            return _label(scope, node, label, label_of(dimension))
        case ast.Constant(value=str() as label):
            return _label(scope, node, label, hint)
        case ast.Constant(value=int() as whole) if hint and hint.name == "label":
            return _label(scope, node, str(whole), hint)
        case ast.Constant(value=int() | float() as value):
            return symbolic.number(value), PURE if value else ZERO
        case ast.Name():
            return _name(scope, node)
        case ast.Subscript(value=ast.Name() as name):
            return _look_up(scope, node, name)
        case ast.UnaryOp(op=ast.Not()):
            return symbolic.apply("opposite", _as(scope, node.operand, BOOLEAN)), BOOLEAN
        case ast.UnaryOp():
            operand, kind = _number(scope, node.operand)
            return (symbolic.negate(operand) if isinstance(node.op, ast.USub) else operand), kind
        case ast.BinOp():
            typed = _arithmetic(scope, node)
            if typed[1].unit and typed[1].unit.is_vast:
                raise scope.error(
                    f"the unit of '{ast.unparse(node)}' is too large or small to use."
                )
            return typed
        case ast.BoolOp():
            join = "both" if isinstance(node.op, ast.And) else "either"
            return _chain(join, [_as(scope, part, BOOLEAN) for part in node.values]), BOOLEAN
        case ast.Compare():
            return _comparison(scope, node), BOOLEAN
        case ast.IfExp():
            branches, kind = _alike(scope, [node.body, node.orelse], hint)
            return symbolic.apply("where", _as(scope, node.test, BOOLEAN), *branches), kind
        case ast.Call(func=ast.Name(id=function), args=[argument]) if function == ORIGINAL:
            there = replace(scope, rule=scope.names.book.rules[scope.rule.of])
            inner = there.compile(argument, scope.dimensions)
            return scope.add(Elsewhere(ORIGINAL, inner), node, inner.kind)
        case ast.Call(func=ast.Name(id="given_or"), args=[_, _], keywords=[]):
            (value, otherwise), kind = _alike(scope, node.args, hint)
            return symbolic.apply("where", symbolic.apply("given", value), value, otherwise), kind
        case ast.Call(func=ast.Name(id=function)):
            return _call(scope, node, function)
    raise scope.error(f"'{ast.unparse(node)}' has no meaning here.")


def _as(scope: Scope, node: ast.expr, want: Kind) -> symbolic.Symbolic:
    return scope.converted(_visit(scope, node, want), want, node)


def _number(scope: Scope, node: ast.expr) -> Typed:
    value, kind = _visit(scope, node)
    if kind.name != "number":
        raise scope.error(f"'{ast.unparse(node)}' is {kind}, where a number is needed.")
    return value, kind


def _alike(
    scope: Scope, nodes: Sequence[ast.expr], hint: Kind | None = None, numbers: bool = False
) -> tuple[list[symbolic.Symbolic], Kind]:
    """Several values, converted to the kind and unit of the first that has one."""
    typed: dict[int, Typed] = {}
    kind = ANY_BLANK
    for index, node in sorted(enumerate(nodes), key=lambda pair: _is_quoted(pair[1])):
        context = hint if kind == ANY_BLANK else kind
        typed[index] = _number(scope, node) if numbers else _visit(scope, node, context)
        found = typed[index][1]
        if kind == ANY_BLANK or (kind == ZERO and found.name == "number"):
            kind = found
    if kind.name == "text" or kind.is_object:
        raise scope.error(f"{kind} can be looked up, but not compared or chosen between.")
    return [scope.converted(typed[i], kind, node) for i, node in enumerate(nodes)], kind


def _is_quoted(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def _chain(function: str, values: Sequence[symbolic.Symbolic]) -> symbolic.Symbolic:
    return reduce(lambda a, b: symbolic.apply(function, a, b), values)


def _label(scope: Scope, node: ast.expr, label: str, hint: Kind | None) -> Typed:
    if hint is None or hint.name != "label":
        raise scope.error(f"'{label}' is in quotes, but no member of a dimension is needed here.")
    dimension = hint.dimensions[0]
    if (known := scope.names.labels(dimension)) is not None and label not in known:
        raise scope.error(f"'{label}' is not a member of {dimension}.{suggestion(label, known)}")
    return scope.add(Label(dimension, label), node, hint)


def _rule(scope: Scope, name: str) -> Rule:
    if name == FIGURE and scope.formula.figure_of:
        return scope.names.book.rules[scope.formula.figure_of]
    if name in scope.own:
        return scope.rule
    if name in OWN_VALUES:
        raise scope.error(f"'{name}' has no meaning in this kind of formula.")
    if name not in scope.names.book.rules:
        raise scope.error(scope.names.book.not_a_rule(name))
    return scope.names.book.rules[name]


def _name(scope: Scope, node: ast.Name) -> Typed:
    if node.id in TRUTHS:
        return symbolic.number(TRUTHS[node.id]), BOOLEAN
    if node.id == BLANK:
        return symbolic.apply("blank"), ANY_BLANK
    if node.id == YEAR:
        return scope.add(Year(), node, PURE)
    if node.id in scope.names.book.dimensions:
        return scope.add(scope.selectors([node.id], node)[0], node, label_of(node.id))
    rule = _rule(scope, node.id)
    kind = scope.names.kind(rule)
    return scope.add(Reference(node.id, scope.selectors(rule.over, node)), node, kind)


def _look_up(scope: Scope, node: ast.Subscript, name: ast.Name) -> Typed:
    rule = _rule(scope, name.id)
    kind = scope.names.kind(rule)
    indices = listed(node.slice)
    if len(indices) != len(rule.over):
        over = ", ".join(rule.over) or "nothing"
        raise scope.error(f"'{ast.unparse(node)}' needs one key for each dimension: {over}.")
    keys = [
        scope.compile(index, scope.dimensions, label_of(dimension))
        for index, dimension in zip(indices, rule.over, strict=True)
    ]
    selectors = tuple(key.terms[0] if key.symbolic.is_Symbol else key for key in keys)
    return scope.add(Reference(name.id, selectors), node, kind)


def _arithmetic(scope: Scope, node: ast.BinOp) -> Typed:
    if isinstance(node.op, ast.Add | ast.Sub):
        (a, b), kind = _alike(scope, [node.left, node.right], numbers=True)
        return symbolic.add(a, b if isinstance(node.op, ast.Add) else symbolic.negate(b)), kind
    a, left = _number(scope, node.left)
    if isinstance(node.op, ast.Pow):
        exponent = constant(node.right)
        if exponent is not None and exponent.is_integer() and left.unit:
            unit = left.unit ** int(exponent)
            return symbolic.power(a, symbolic.number(exponent)), Kind("number", unit)
        base = scope.converted((a, left), PURE, node.left)
        return symbolic.power(base, _as(scope, node.right, PURE)), PURE
    b, right = _number(scope, node.right)
    first, second = left.unit or NUMBER, right.unit or NUMBER
    if isinstance(node.op, ast.Mult):
        return symbolic.multiply(a, b), Kind("number", first * second)
    return symbolic.divide(a, b), Kind("number", first / second)


def _comparison(scope: Scope, node: ast.Compare) -> symbolic.Symbolic:
    values, _ = _alike(scope, [node.left, *node.comparators])
    tests = []
    for operator, a, b in zip(node.ops, values, values[1:], strict=False):
        if isinstance(operator, ast.Gt | ast.GtE):
            a, b = b, a
        if isinstance(operator, ast.Eq | ast.NotEq):
            test = symbolic.apply("equal", a, b)
        else:
            strict = isinstance(operator, ast.Lt | ast.Gt)
            test = symbolic.apply("less" if strict else "at_most", a, b)
        tests.append(symbolic.apply("opposite", test) if isinstance(operator, ast.NotEq) else test)
    return _chain("both", tests)


def _call(scope: Scope, node: ast.Call, function: str) -> Typed:
    if function in AGGREGATES:
        return compile_aggregate(scope, node, function)
    if function in scope.names.kernels:
        return compile_kernel_call(scope, node, function)
    if function == "by_label":
        raise scope.error("by_label() takes one value, and must be the whole formula.")
    if function not in FUNCTIONS:
        mend = suggestion(function, [*FUNCTIONS, *scope.names.kernels])
        raise scope.error(f"'{function}' is not a function.{mend}")
    if function in ("min", "max"):
        if len(node.args) < 2 or node.keywords:
            other = "smallest" if function == "min" else "largest"
            raise scope.error(f"{function}() compares two or more values. See also {other}().")
        values, kind = _alike(scope, node.args, numbers=True)
        return _chain(function, values), kind
    if len(node.args) != _ARITY[function] or node.keywords:
        raise scope.error(f"{function}() takes {_ARITY[function]} unnamed value(s).")
    return _fixed_call(scope, node, function)


def _fixed_call(scope: Scope, node: ast.Call, function: str) -> Typed:
    argument = node.args[0]
    match function, argument:
        case "unit", ast.Constant(value=str() as text):
            unit = parse_unit(text, scope.names.book.units, scope.formula.place)
            return symbolic.number(1), Kind("number", unit)
        case "unit", _:
            raise scope.error('unit() takes a name in quotes, as in unit("day").')
        case "baseline", _ if FIGURE not in scope.own:
            raise scope.error("baseline() has a meaning only in 'if_given' and 'anchor'.")
        case "previous" | "baseline", _:
            inner = scope.compile(argument, scope.dimensions)
            if inner.kind.name not in ("number", "boolean"):
                raise scope.error(f"{function}() takes a number, or true or false.")
            return scope.add(Elsewhere(function, inner), node, inner.kind)
        case "supplied", _ if not isinstance(argument, ast.Name) or argument.id in scope.own:
            raise scope.error("supplied() takes the name of a rule.")
        case "available" | "supplied", _:
            inner = scope.compile(argument, spanned(scope, [argument]))
            return scope.add(Probe(function, inner), node, BOOLEAN)
        case "given", _:
            values, _ = _alike(scope, [argument])
            return symbolic.apply("given", *values), BOOLEAN
        case "mod", _:
            values, kind = _alike(scope, node.args, numbers=True)
            return symbolic.apply("mod", *values), kind
    value, kind = _number(scope, argument)
    if function in ("round", "floor", "ceil"):
        rounded_in = _rounding_kind(scope, argument, kind)
        value, kind = scope.converted((value, kind), rounded_in, argument), rounded_in
    if any(abs(constant(extra) or 0) > MAX_PLACES for extra in node.args[1:]):
        raise scope.error(f"round() takes at most {MAX_PLACES} places.")
    places = [_as(scope, extra, PURE) for extra in node.args[1:]]
    return symbolic.apply(function, value, *places), PURE if function == "sign" else kind


def _rounding_kind(scope: Scope, argument: ast.expr, kind: Kind) -> Kind:
    """Rounding depends on the unit, so it is done in the rule's own wherever that fits."""
    own = scope.names.kind(scope.rule)
    if kind.unit is None or (own.unit and own.unit.powers == kind.unit.powers):
        return own if own.unit else PURE
    if not kind.unit.powers:
        return PURE
    if isinstance(argument, ast.Name):
        return kind
    raise scope.error(
        f"the unit in which to round '{ast.unparse(argument)}' is unclear. Make it a rule."
    )
