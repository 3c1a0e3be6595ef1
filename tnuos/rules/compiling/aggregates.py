"""Compiles sum(), largest() and their kin: which dimensions they run over, and which they keep."""

import ast
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tnuos.rules.compiling.scope import Scope, Typed
from tnuos.rules.compiling.syntax import ORIGINAL, listed
from tnuos.rules.compiling.terms import BOOLEAN, PURE, Aggregate, Axis, Kind, Term
from tnuos.rules.errors import suggestion

AGGREGATES = {
    "sum": "number",
    "mean": "number",
    "weighted_mean": "number",
    "largest": "number",
    "smallest": "number",
    "count": "boolean",
    "any": "boolean",
    "all": "boolean",
    "first": "label",
}


def compile_aggregate(scope: Scope, node: ast.Call, operation: str) -> Typed:
    options = {keyword.arg: keyword.value for keyword in node.keywords}
    needed = 2 if operation == "weighted_mean" else 1
    if len(node.args) != needed or not set(options) <= {"over", "by", "where"}:
        raise scope.error(f"{operation}() takes {needed} value(s), and over=, by= or where=.")
    over = _over(scope, node)
    dimensions = spanned(scope, [*node.args, *options.values()], over)
    inner = replace(scope, dimensions=dimensions)
    value = scope.compile(node.args[0], dimensions)
    if value.kind.name != AGGREGATES[operation]:
        raise scope.error(f"{operation}() cannot take {value.kind}.")
    weight = scope.compile(node.args[1], dimensions) if needed == 2 else None
    if weight and weight.kind.name != "number":
        raise scope.error(f"a weight cannot be {weight.kind}.")
    where = scope.compile(options["where"], dimensions, BOOLEAN) if "where" in options else None

    keys = _named_keys(inner, options["by"]) if "by" in options else _keys(scope, inner, over)
    if all(Axis(position) in keys.values() for position in range(len(dimensions))):
        raise scope.error(f"'{ast.unparse(node)}' has nothing to combine. Say over=DIMENSION.")
    if scope.dimensions and not keys and not over:
        raise scope.error(
            f"dimensions clash: no link leads from {', '.join(dimensions)} to "
            f"{', '.join(scope.dimensions)}. For a grand total, say over={dimensions[0]}."
        )
    groups = tuple(keys)
    selectors = scope.selectors(groups, node)
    term = Aggregate(operation, value, weight, where, tuple(keys.values()), groups, selectors)
    kind: Kind = PURE if operation == "count" else value.kind
    return scope.add(term, node, kind)


def spanned(scope: Scope, nodes: Sequence[ast.expr], over: Sequence[str] = ()) -> tuple[str, ...]:
    """The fewest dimensions from which all that the nodes mention can be reached."""
    groups = [group for node in nodes for group in _mentioned(scope, node)]
    mentioned = list(dict.fromkeys([*(name for group in groups for name in group), *over]))

    def implied(name: str) -> bool:
        return name not in over and any(
            scope.names.routes(other, name, avoiding=scope.rule.name)
            and not any(name in group and other in group for group in groups)
            for other in mentioned
            if other != name
        )

    return tuple(name for name in mentioned if not implied(name))


def _mentioned(scope: Scope, node: ast.AST) -> Iterator[tuple[str, ...]]:
    book = scope.names.book
    match node:
        case ast.Name(id=name) if name in scope.own:
            yield scope.rule.over
        case ast.Name(id=name) if name in book.dimensions:
            yield (name,)
        case ast.Name(id=name) if name in book.rules:
            scope.names.kind(book.rules[name])
            yield book.rules[name].over
        case ast.Call(func=ast.Name(id=name)) if name == ORIGINAL:
            yield book.rules[scope.rule.of].over
        case ast.Subscript():
            yield from _mentioned(scope, node.slice)
        case ast.Call(func=ast.Name(id=name)) if name in scope.names.kernels:
            raise scope.error(f"{name}() cannot stand inside another call. Make it a rule.")
        case ast.Call(func=ast.Name(id=name)) if name in AGGREGATES:
            options = {keyword.arg: keyword.value for keyword in node.keywords}
            over = _over(scope, node)
            inner = spanned(scope, [*node.args, *options.values()], over)
            if "by" in options:
                yield tuple(_named_keys(replace(scope, dimensions=inner), options["by"]))
            elif over:
                yield tuple(name for name in inner if name not in over)
        case ast.Call():
            for argument in node.args:
                yield from _mentioned(scope, argument)
        case _:
            for child in ast.iter_child_nodes(node):
                yield from _mentioned(scope, child)


def _over(scope: Scope, node: ast.Call) -> tuple[str, ...]:
    """The dimensions named as those to combine. first(dimension) names its own."""
    known = scope.names.book.dimensions
    nodes = [part for word in node.keywords if word.arg == "over" for part in listed(word.value)]
    names = [ast.unparse(part) for part in nodes]
    for name in names:
        if name not in known:
            raise scope.error(f"'{name}' is not a dimension.{suggestion(name, known)}")
    match node:
        case ast.Call(func=ast.Name(id="first"), args=[ast.Name(id=name)]) if name in known:
            names.append(name)
    return tuple(dict.fromkeys(names))


def _named_keys(inner: Scope, by: ast.expr) -> dict[str, Term]:
    keys: dict[str, Term] = {}
    for node in listed(by):
        key = inner.compile(node, inner.dimensions)
        if key.kind.name != "label" or key.kind.dimensions[0] in keys:
            raise inner.error("by= takes links or dimensions, each to a different dimension.")
        keys[key.kind.dimensions[0]] = key.terms[0] if key.symbolic.is_Symbol else key
    return keys


def _keys(outer: Scope, inner: Scope, over: Sequence[str]) -> dict[str, Term]:
    """With over=, every other dimension stays. Without, the groups are those of the outer scope."""
    others = [name for name in inner.dimensions if name not in over]
    keys: dict[str, Term] = {
        name: Axis(inner.dimensions.index(name)) for name in others if over or outer.reach(name)
    }
    combined = [] if over else [name for name in others if name not in keys]
    for name in outer.dimensions:
        if name not in keys and (key := inner.reach(name, among=combined)):
            keys[name] = key
    return keys
