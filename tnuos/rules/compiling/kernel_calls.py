"""Compiles a call to a kernel, checking its arguments against the kernel's signature.

A signature names roles, not dimensions, so that a kernel stays free of any rule set:

    edge [P]                numbers along one role; a capital stands for any one unit
    edge vertex []          pure numbers along two roles
    edge [?]                true or false
    edge [text]             text, with "" for a blank
    edge -> vertex          a link, as positions, with -1 for a blank
    network(edge, vertex)   an object that another kernel made
    #vertex                 the number of members, which the formula does not pass

Every array has a leading axis of draws, of length 1 if it is the same in all.
"""

import ast
import re
from dataclasses import dataclass, field

from tnuos.rules.compiling.aggregates import spanned
from tnuos.rules.compiling.scope import OBJECT_TYPE, Scope, Typed
from tnuos.rules.compiling.terms import BOOLEAN, Expression, KernelCall, Kind, label_of
from tnuos.rules.compiling.units import NUMBER, Unit, parse_unit

_ARRAY = re.compile(r"([\w\s]*?)\s*(?:->\s*(\w+)|\[(.*)\])")


@dataclass
class _Binding:
    """What each role and unit letter has turned out to stand for."""

    scope: Scope
    kernel: str
    roles: dict[str, str] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)

    def bind(self, roles: list[str], dimensions: tuple[str, ...], what: str) -> None:
        free = [role for role in roles if role not in self.roles]
        taken = [self.roles[role] for role in roles if role in self.roles]
        left = [dimension for dimension in dimensions if dimension not in taken]
        if free and len(left) != len(free):
            raise self.scope.error(f"{self.kernel}() needs {what} over {len(roles)} dimension(s).")
        self.roles.update(zip(free, left, strict=False))

    def argument(self, node: ast.expr, signature: str, name: str) -> Expression:
        if match := OBJECT_TYPE.fullmatch(signature):
            roles = match[2].replace(",", " ").split()
            self.bind(roles, self.scope.compile(node, ()).kind.dimensions, name)
            return self.scope.compile(node, (), self.kind(signature))
        along, target, unit = _parts(signature)
        self.bind(along, spanned(self.scope, [node]), name)
        dimensions = [self.roles[role] for role in along]
        if target and target not in self.roles:
            self.bind([target], self.scope.compile(node, dimensions).kind.dimensions, name)
        if len(unit) == 1 and unit.isupper() and unit not in self.units:
            self.units[unit] = self.scope.compile(node, dimensions).kind.unit or NUMBER
        return self.scope.compile(node, dimensions, self.kind(signature))

    def kind(self, signature: str) -> Kind:
        if match := OBJECT_TYPE.fullmatch(signature):
            roles = match[2].replace(",", " ").split()
            return Kind(match[1], dimensions=tuple(self.roles[role] for role in roles))
        _, target, unit = _parts(signature)
        if target:
            return label_of(self.roles[target])
        if unit == "text":
            return Kind("text")
        known = self.scope.names.book.units | self.units
        return BOOLEAN if unit == "?" else Kind("number", parse_unit(unit, known, self.kernel))


def compile_kernel_call(scope: Scope, node: ast.Call, name: str) -> Typed:
    function, signatures, result = scope.names.kernels[name]
    passed = [parameter for parameter, text in signatures.items() if not text.startswith("#")]
    nodes = dict(zip(passed, node.args, strict=False))
    nodes |= {str(keyword.arg): keyword.value for keyword in node.keywords}
    if set(nodes) != set(passed) or len(node.args) + len(node.keywords) != len(passed):
        raise scope.error(f"the call must read {name}({', '.join(passed)}).")
    binding = _Binding(scope, name)
    arguments = {each: binding.argument(nodes[each], signatures[each], each) for each in passed}
    along, target, _ = ([], "", "") if OBJECT_TYPE.fullmatch(result) else _parts(result)
    binding.bind(along, scope.dimensions, "a result")
    if target:
        binding.bind([target], scope.names.kind(scope.rule).dimensions, "a link")
    dimensions = tuple(binding.roles[role] for role in along)
    sizes = {each: binding.roles[signatures[each][1:]] for each in signatures if each not in passed}
    kind = binding.kind(result)
    selectors = scope.selectors(dimensions, node)
    call = KernelCall(name, function, arguments, sizes, binding.roles, kind, dimensions, selectors)
    return scope.add(call, node, kind)


def _parts(signature: str) -> tuple[list[str], str, str]:
    match = _ARRAY.fullmatch(signature)
    assert match, f"bad kernel signature: {signature}"
    return match[1].split(), match[2] or "", match[3] or ""
