"""Points the names in a formula at the instances that they mean, in the rule being compiled.

In the instance of a rule for one member, the name of a rule with an instance for `each` member
means that same member's. In a rule over a dimension that is like another, the name of a rule over
the other means its instance here, except inside an aggregate across the other's members.
"""

import ast
import copy
from dataclasses import dataclass, replace

from tnuos.rules.compiling.scope import Names
from tnuos.rules.compiling.syntax import ORIGINAL, UNMODIFIED, listed, parse
from tnuos.rules.model import Formula, Rule


def bound(names: Names, rule: Rule, formula: Formula) -> ast.expr:
    """The formula's tree. Each node keeps its place in the text as written."""
    if rule.was and formula is rule.steps[0] and not formula.modification:
        return parse(formula)
    clause = rule.of if formula in (*rule.steps, *rule.facts) else ""
    original = names.book.original(rule)
    inherited = original is not None and formula in original.steps
    return replace(_binding(names, rule, clause), inherited=inherited).visit(parse(formula))


def bound_name(names: Names, rule: Rule, name: str) -> str:
    """The rule that a name means, outside any formula."""
    return _binding(names, rule, "").rule(name)


def _binding(names: Names, rule: Rule, clause: str) -> "_Binding":
    likes = ((names.answer(("like", name)), name) for name in rule.over)
    return _Binding(names, rule.member, next((p for p in likes if p[0]), None), clause)


@dataclass(frozen=True)
class _Binding:
    """`alike` is a dimension and the one that stands for it. `clause` keeps its plain meaning.

    An `inherited` formula was written for the original, whose members its aggregates run across.
    """

    names: Names
    member: tuple[str, str] | None
    alike: tuple[str, str] | None
    clause: str
    inherited: bool = False
    across_original: bool = False

    def rule(self, name: str) -> str:
        if self.member and self.names.answer(("each", name)) == self.member[0]:
            name = self._instance(name, self.member[1])
        if self.alike and name != self.clause:
            name = self.alike[1] if name == self.alike[0] else self._instance(name, self.alike[1])
        return name

    def visit(self, node: ast.expr) -> ast.expr:
        match node:
            case ast.Name(id=name) if self.member and name == self.member[0]:
                return ast.copy_location(ast.Constant(self.member[1], kind=name), node)
            case ast.Name(id=name) if name == UNMODIFIED and self.across_original:
                call = ast.Call(ast.Name(ORIGINAL, ast.Load()), [node], [])
                return ast.copy_location(call, node)
            case ast.Name(id=name):
                return ast.copy_location(ast.Name(self.rule(name), ast.Load()), node)
            case ast.Subscript(value=ast.Name(id=name)):
                return self._look_up(node, name)
            case ast.Call():
                inner, call = self._within(node), copy.copy(node)
                call.args = list(map(inner.visit, node.args))
                call.keywords = [ast.keyword(k.arg, inner.visit(k.value)) for k in node.keywords]
                return call
        changed = copy.copy(node)
        for field, child in ast.iter_fields(node):
            if isinstance(child, ast.expr):
                setattr(changed, field, self.visit(child))
            elif isinstance(child, list) and field != "ops":
                setattr(changed, field, list(map(self.visit, child)))
        return changed

    def _instance(self, name: str, key: str) -> str:
        return str(self.names.answer(("instance", name, key)) or name)

    def _look_up(self, node: ast.Subscript, name: str) -> ast.expr:
        keys = list(map(self.visit, listed(node.slice)))
        last = keys[-1] if keys else None
        if isinstance(last, ast.Constant) and self.names.answer(("each", name)):
            instance = self._instance(name, str(last.value))
            name, keys = (name, keys) if instance == name else (instance, keys[:-1])
        if self.alike and self.alike[1] in map(ast.unparse, keys):
            name = self._instance(name, self.alike[1])
        found: ast.expr = ast.copy_location(ast.Name(name, ast.Load()), node)
        if keys or last is None:
            found = ast.Subscript(found, keys[0] if len(keys) == 1 else ast.Tuple(keys), ast.Load())
        return ast.copy_location(found, node)

    def _within(self, call: ast.Call) -> "_Binding":
        options = {k.arg: list(map(ast.unparse, listed(k.value))) for k in call.keywords}
        over, by = options.get("over", []), options.get("by")
        inner = self
        if ast.unparse(call.func) in ("previous", "baseline"):
            inner = replace(inner, clause="")
        if ast.unparse(call.func) == "first":
            over = [*over, *map(ast.unparse, call.args)]
        if self.member and self.member[0] in over:
            inner = replace(inner, member=None)
        if self.alike and (self.alike[0] in over or (by and set(by).isdisjoint(self.alike))):
            inner = replace(inner, alike=None, across_original=self.inherited)
        return inner
