"""What a formula can see while it is compiled: names, their kinds, and the links between them."""

import ast
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from tnuos.rules.compiling import symbolic
from tnuos.rules.compiling.terms import (
    ZERO,
    Axis,
    Expression,
    Kind,
    Reference,
    Span,
    Term,
    label_of,
)
from tnuos.rules.compiling.units import Unit, parse_unit
from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.model import Formula, Rule
from tnuos.rules.versions.book import Book

Kernel = tuple[Callable[..., Any], Mapping[str, str], str]
"""A function, the signature of each argument, and the signature of its result."""

Question = tuple[str, ...]

Typed = tuple[symbolic.Symbolic, Kind]

OBJECT_TYPE = re.compile(r"(\w+)\(([\w\s,]*)\)")


class Names:
    """The rules, dimensions and kernels of one version of the methodology."""

    def __init__(self, book: Book, kernels: Mapping[str, Kernel]) -> None:
        self.book = book
        self.kernels = kernels
        self.asked: set[Question] = set()
        self._answers: dict[Question, Any] = {}
        self._units: dict[str, Unit] = {}
        self._kinds: dict[str, Kind] = {}
        self._links: dict[str, list[Rule]] = {}
        for rule in book.rules.values():
            if rule.link and len(rule.over) == 1 and rule.over != (rule.link,) and not rule.was:
                self._links.setdefault(rule.over[0], []).append(rule)

    def kind(self, rule: Rule) -> Kind:
        if rule.name not in self._kinds:
            self._kinds[rule.name] = self._declared_kind(rule)
        return self._kinds[rule.name]

    def routes(self, start: str, end: str, avoiding: str) -> list[tuple[str, ...]]:
        """The shortest chains of links from one dimension to another."""
        is_link = avoiding in self.book.rules and self.book.rules[avoiding].link
        found: list[tuple[str, ...]] = self.answer(
            ("routes", start, end, avoiding if is_link else "")
        )
        return found

    def labels(self, dimension: str) -> tuple[str, ...] | None:
        """The labels that a formula may quote, or None if they are not known until a run."""
        found: tuple[str, ...] | None = self.answer(("labels", dimension))
        return found

    def answer(self, question: Question) -> Any:
        """Something that a compiled formula depends on. `asked` notes the question."""
        self.asked.add(question)
        if question not in self._answers:
            self._answers[question] = self._work_out(question)
        return self._answers[question]

    def _work_out(self, question: Question) -> object:
        match question:
            case ("routes", start, end, avoiding):
                return self._routes(start, end, avoiding)
            case ("instance", name, key):
                return self.book.instances.get(name, {}).get(key)
            case ("each", name):
                return self.book.rules[name].each if name in self.book.rules else ""
            case ("like", name):
                return self.book.dimensions[name].like if name in self.book.dimensions else ""
            case ("labels", name) if dimension := self.book.dimensions.get(name):
                listed = dimension.members
                return listed and (*listed, *sorted(dimension.retired))
            case ("name", name) if rule := self.book.rules.get(name):
                known = [each in self.book.dimensions for each in (*rule.over, rule.link)]
                return rule.over, rule.unit, rule.type, rule.link, known
            case ("name", name):
                return name in self.book.dimensions, name in self.kernels
        return self.book.units

    def _routes(self, start: str, end: str, avoiding: str) -> list[tuple[str, ...]]:
        reached: dict[str, list[tuple[str, ...]]] = {start: [()]}
        frontier = dict(reached)
        while frontier and end not in reached:
            following: dict[str, list[tuple[str, ...]]] = {}
            for dimension, routes in frontier.items():
                for link in self._links.get(dimension, []):
                    if link.link not in reached and link.name != avoiding:
                        longer = [(*route, link.name) for route in routes]
                        following.setdefault(link.link, []).extend(longer)
            reached |= following
            frontier = following
        return reached.get(end, [])

    def _unit(self, rule: Rule) -> Unit:
        if rule.unit not in self._units:
            self._units[rule.unit] = parse_unit(rule.unit, self.book.units, rule.place)
        return self._units[rule.unit]

    def _declared_kind(self, rule: Rule) -> Kind:
        if rule.link:
            kind = label_of(rule.link)
        elif match := OBJECT_TYPE.fullmatch(rule.type):
            kind = Kind(match[1], dimensions=tuple(match[2].replace(",", " ").split()))
            if not kind.is_object:
                raise InputError(f"{rule.place}: '{rule.type}' is not a type.")
        elif rule.type == "number":
            kind = Kind("number", self._unit(rule))
        else:
            kind = Kind(rule.type)
        if rule.unit and kind.name != "number":
            raise InputError(f"{rule.place}: '{rule.name}' is {kind}, so it cannot have a unit.")
        if len(set(rule.over)) < len(rule.over):
            raise InputError(f"{rule.place}: '{rule.name}' is over one dimension twice.")
        for name in (*rule.over, *kind.dimensions):
            if name not in self.book.dimensions:
                mend = suggestion(name, self.book.dimensions)
                raise InputError(f"{rule.place}: '{name}' is not a dimension.{mend}")
        return kind


@dataclass(frozen=True)
class Scope:
    """One expression in the making. `own` holds the reserved names that mean something here."""

    names: Names
    rule: Rule
    formula: Formula
    dimensions: tuple[str, ...]
    own: frozenset[str]
    visit: Callable[["Scope", ast.expr, Kind | None], Typed]
    terms: list[Term] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)

    def error(self, cause: str) -> InputError:
        return InputError(f"{self.formula.place}: in '{self.rule.name}', {cause}")

    def compile(
        self, node: ast.expr, dimensions: Sequence[str], want: Kind | None = None
    ) -> Expression:
        """An expression of its own, converted to `want` if that is given."""
        inner = replace(self, dimensions=tuple(dimensions), terms=[], spans=[])
        value, kind = inner.visit(inner, node, want)
        if want:
            value, kind = inner.converted((value, kind), want, node), want
        return Expression(inner.dimensions, kind, value, tuple(inner.terms), tuple(inner.spans))

    def add(self, term: Term, node: ast.expr, kind: Kind) -> Typed:
        if term not in self.terms:
            self.terms.append(term)
        index = self.terms.index(term)
        self.spans.append(Span(index, node.col_offset, node.end_col_offset or 0, kind))
        return symbolic.symbol(index), kind

    def converted(self, typed: Typed, want: Kind, node: ast.expr) -> symbolic.Symbolic:
        value, kind = typed
        if kind == want or kind.name == "blank" or (kind == ZERO and want.name == "number"):
            return value
        if kind.unit and want.unit and kind.unit.powers == want.unit.powers:
            return symbolic.convert(value, kind.unit.size / want.unit.size)
        clash = "units clash" if kind.name == want.name == "number" else "kinds clash"
        raise self.error(f"{clash}: '{ast.unparse(node)}' is {kind}, where {want} is needed.")

    def reach(self, dimension: str, among: Sequence[str] | None = None) -> Term | None:
        """The member of a dimension at each point of this scope, by links if need be."""
        starts = self.dimensions if among is None else among
        if dimension in starts:
            return Axis(self.dimensions.index(dimension))
        found = [
            (start, route)
            for start in starts
            for route in self.names.routes(start, dimension, avoiding=self.rule.name)
        ]
        shortest = min((len(route) for _, route in found), default=0)
        found = [(start, route) for start, route in found if len(route) == shortest]
        if len(found) > 1:
            options = " or ".join(" → ".join(route) for _, route in found)
            raise self.error(
                f"{dimension} can be reached by {options}. Name the link: x[link], or by=link."
            )
        if not found:
            return None
        term: Term = Axis(self.dimensions.index(found[0][0]))
        for link in found[0][1]:
            term = Reference(link, (term,))
        return term

    def selectors(self, dimensions: Sequence[str], node: ast.expr) -> tuple[Term, ...]:
        terms = []
        for dimension in dimensions:
            if (term := self.reach(dimension)) is None:
                here = ", ".join(self.dimensions) or "nothing"
                raise self.error(
                    f"dimensions clash: '{ast.unparse(node)}' is over {dimension}, but this is "
                    f"over {here} and no link leads there. Aggregate it, as with sum(), or pick "
                    "a member with [ ]."
                )
            terms.append(term)
        return tuple(terms)
