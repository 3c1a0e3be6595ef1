"""The compiled form of a formula.

An expression is sympy arithmetic over terms, in a scope: a tuple of dimensions. A term is whatever
is not arithmetic, such as a look-up or an aggregate. Selectors are terms that give, at each point
of the scope, the member to read along one dimension of the thing looked up.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tnuos.rules.compiling import symbolic
from tnuos.rules.compiling.branches import Needs, needs_of
from tnuos.rules.compiling.units import NUMBER, Unit


@dataclass(frozen=True)
class Kind:
    """What a value is. A number with no unit at all is a written 0, which suits any unit."""

    name: str
    unit: Unit | None = None
    dimensions: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.name == "number":
            return str(self.unit or NUMBER)
        if self.name == "label":
            return f"a member of {self.dimensions[0]}"
        if self.name == "boolean":
            return "true or false"
        return f"{self.name}({', '.join(self.dimensions)})" if self.dimensions else self.name

    @property
    def is_object(self) -> bool:
        return self.name not in ("number", "boolean", "label", "text", "blank")


PURE = Kind("number", NUMBER)
ZERO = Kind("number")
BOOLEAN = Kind("boolean")
ANY_BLANK = Kind("blank")


def label_of(dimension: str) -> Kind:
    return Kind("label", dimensions=(dimension,))


@dataclass(frozen=True)
class Axis:
    position: int


@dataclass(frozen=True)
class Label:
    dimension: str
    label: str


@dataclass(frozen=True)
class Year:
    pass


@dataclass(frozen=True)
class Reference:
    rule: str
    selectors: tuple["Term", ...]


@dataclass(frozen=True, eq=False)
class Elsewhere:
    """An expression as it is in the `previous` year, the `baseline` or an instance's original."""

    when: str
    expression: "Expression"


@dataclass(frozen=True, eq=False)
class Probe:
    """A question about the scenario: whether an expression is `available`, or a rule `supplied`."""

    question: str
    expression: "Expression"


@dataclass(frozen=True, eq=False)
class Aggregate:
    """`keys` place each point of the value's scope in a group, along each of `dimensions`."""

    operation: str
    value: "Expression"
    weight: "Expression | None"
    where: "Expression | None"
    keys: tuple["Term", ...]
    dimensions: tuple[str, ...]
    selectors: tuple["Term", ...]


@dataclass(frozen=True, eq=False)
class KernelCall:
    """`roles` gives the dimension that each one in the kernel's signature stands for."""

    name: str
    function: Callable[..., Any]
    arguments: Mapping[str, "Expression"]
    sizes: Mapping[str, str]
    roles: Mapping[str, str]
    kind: Kind
    dimensions: tuple[str, ...]
    selectors: tuple["Term", ...]


@dataclass(frozen=True)
class Span:
    """Where the term at an index is written, in bytes of the formula's text, and its kind."""

    term: int
    start: int
    end: int
    kind: Kind


@dataclass(frozen=True, eq=False)
class Expression:
    """With `by_label`, its values are labels that stand for values of the rule's own kind."""

    scope: tuple[str, ...]
    kind: Kind
    symbolic: symbolic.Symbolic
    terms: tuple["Term", ...]
    spans: tuple[Span, ...]
    by_label: bool = False

    @cached_property
    def code(self) -> Callable[..., Any]:
        return symbolic.to_numpy(self.symbolic, len(self.terms))

    @cached_property
    def needs(self) -> Needs:
        return needs_of(self.symbolic, len(self.terms))

    @cached_property
    def rules(self) -> tuple[str, ...]:
        """The rules that it reads in its own run."""
        return tuple(dict.fromkeys(t.rule for t in walk(self) if isinstance(t, Reference)))

    @cached_property
    def dimensions(self) -> tuple[str, ...]:
        scopes = (term.scope for term in walk(self) if isinstance(term, Expression))
        return tuple(dict.fromkeys(dimension for scope in scopes for dimension in scope))

    @cached_property
    def looks_back(self) -> bool:
        return any(isinstance(t, Elsewhere) and t.when != "baseline" for t in walk(self))


Term = Axis | Label | Year | Reference | Elsewhere | Probe | Aggregate | KernelCall | Expression


def walk(term: Term) -> Iterator[Term]:
    """A term and all within it, short of what another run evaluates."""
    yield term
    children: tuple[Term | None, ...] = ()
    match term:
        case Expression():
            children = term.terms
        case Reference():
            children = term.selectors
        case Probe():
            children = (term.expression,)
        case Aggregate():
            children = (term.value, term.weight, term.where, *term.keys, *term.selectors)
        case KernelCall():
            children = (*term.arguments.values(), *term.selectors)
    for child in children:
        if child is not None:
            yield from walk(child)
