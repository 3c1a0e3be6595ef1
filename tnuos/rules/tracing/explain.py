"""The derivation of one figure: its formula, the values in it, and theirs in turn."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from tnuos.rules.compiling.syntax import FIGURE, ORIGINAL, OWN_VALUES
from tnuos.rules.compiling.terms import (
    Elsewhere,
    Expression,
    Kind,
    Label,
    Probe,
    Reference,
    Term,
    walk,
)
from tnuos.rules.errors import MissingInputError
from tnuos.rules.model import Formula, Given, Rule, Step
from tnuos.rules.running.arrays import spread
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.frame import Frame, Solver
from tnuos.rules.running.values import Cell, Index, Source, Value, shown
from tnuos.rules.years import year_name

_LISTED = 30


@dataclass(frozen=True)
class Subject:
    """What a step explains: a rule at one key or, with `index` None, whole.

    `beneath` asks for what lies under one of its steps, and `supplied` for figures before they
    moved. `aside` says in words that it is one of those, or from another year.
    """

    run: Solver
    name: str
    index: Index | None
    beneath: Step | None = None
    supplied: Given | None = None
    aside: str = ""


@dataclass(frozen=True)
class Derivation:
    """`key` is None where a formula reads a rule whole, and `summary` then gives its values.

    A step is `repeated` if its parts are set out earlier in the same tree.
    """

    rule: Rule
    key: str | None
    value: Cell
    origin: str = ""
    source: str = ""
    place: str = ""
    evidence: str = ""
    aside: str = ""
    summary: str = ""
    formula: str = ""
    substituted: str = ""
    parts: tuple["Derivation", ...] = ()
    repeated: bool = False


def derive(run: Solver, name: str, index: Index | None, depth: int) -> Derivation:
    """Explain a rule at one key, or whole, down `depth` levels."""
    tracer, opened = Tracer(), dict[Subject, int]()

    def tree(subject: Subject, levels: int) -> Derivation:
        step, reads = tracer.step(subject)
        if not reads or not levels:
            return step
        height = opened.get(subject, 0)
        if height >= levels:
            return replace(step, repeated=True)
        parts = tuple(tree(read, levels - 1) for read in reads)
        opened[subject] = depth if _reaches_inputs(parts, levels - 1) else levels
        return replace(step, parts=parts)

    return tree(Subject(run, name, index if run.version.rule(name).over else ()), depth)


def written(cell: Cell, unit: str = "") -> str:
    """A value as a derivation prints it."""
    if isinstance(cell, float):
        return f"{cell:.10g} {unit}".strip()
    return "blank" if cell is None else str(cell).lower() if isinstance(cell, bool) else cell


class Tracer:
    """Explains one step at a time. Each term is evaluated once, however many keys are asked for."""

    def __init__(self) -> None:
        self._terms: dict[tuple[Solver, Step, str, int], Any] = {}
        self._units: dict[int, str] = {}

    def step(self, subject: Subject) -> tuple[Derivation, list[Subject]]:
        """A step without its parts, and the subjects of those parts."""
        value, index = _value(subject), subject.index
        rule = value.rule
        key, cell = (None, None) if index is None else (value.key(index), value.at(index))
        summary = _summary(value) if index is None else ""
        step = partial(Derivation, rule, key, cell, aside=subject.aside, summary=summary)
        if not value.sources or (index is not None and value.which[index] < 0):
            return step(place=rule.place), []
        sources = value.sources if index is None else [value.sources[value.which[index]]]
        origin, source = ", ".join(dict.fromkeys(each.origin for each in sources)), sources[-1]
        if isinstance(source.step, Given):
            step = partial(step, origin, source.step.source, source.step.place)
        else:
            step = partial(step, origin, rule.source, source.step.place, rule.evidence)
        formula, expression = _formula(subject.run, rule, source)
        if formula is None or expression is None:
            return step(), []
        frame = Frame(subject.run, rule, source.step)
        reads = dict.fromkeys(self._reads(frame, expression, index, ""))
        substituted = "" if index is None else self._substituted(frame, formula, expression, index)
        return step(formula=formula.text, substituted=substituted), list(reads)

    def _unit(self, kind: Kind) -> str:
        if id(kind) not in self._units:
            self._units[id(kind)] = str(kind.unit) if kind.unit and kind.unit.names else ""
        return self._units[id(kind)]

    def _point(self, frame: Frame, term: Term, scope: tuple[str, ...], index: Index) -> Any:
        key = (frame.run, frame.step, frame.rule.name, id(term))
        if key not in self._terms:
            with np.errstate(all="ignore"):
                data = Evaluator(frame).term(term, scope)
            shape = [len(frame.members(dimension)) for dimension in scope]
            self._terms[key] = spread(data, shape)[0, ...] if isinstance(data, np.ndarray) else None
        data = self._terms[key]
        return None if data is None else data[index]

    def _needed(self, frame: Frame, expression: Expression) -> list[Term]:
        """The terms that are worked out. One in a branch that is never taken may lack inputs."""
        key = (frame.run, frame.step, frame.rule.name, -id(expression))
        if key not in self._terms:
            with np.errstate(all="ignore"):
                found = (
                    Evaluator(frame)
                    .operands(expression, expression.scope, self._wanted(frame, expression))
                    .found
                )
            self._terms[key] = [expression.terms[index] for index in sorted(found)]
        needed: list[Term] = self._terms[key]
        return needed

    def _wanted(self, frame: Frame, expression: Expression) -> Any:
        """The keys that a step gives, if this is its whole formula."""
        if frame.indexing or not frame.rule.over or expression.scope != frame.rule.over:
            return True
        value = frame.run.value(frame.rule.name)
        own = [at for at, source in enumerate(value.sources) if source.step is frame.step]
        return np.isin(value.which, own)[None] if own else True

    def _reads(
        self, frame: Frame, expression: Expression, index: Index | None, aside: str
    ) -> Iterator[Subject]:
        """What an expression reads, each with the key read if there is only one."""
        scope = expression.scope
        for term in self._needed(frame, expression):
            if isinstance(term, Probe):
                continue
            if isinstance(term, Elsewhere):
                yield from self._elsewhere(frame, term, index)
            elif isinstance(term, Expression) and term.scope == scope:
                yield from self._reads(frame, term, index, aside)
            elif isinstance(term, Reference) and index is not None:
                labels = [self._point(frame, each, scope, index) for each in term.selectors]
                if all(label >= 0 for label in labels):
                    yield _subject(frame, term.rule, tuple(map(int, labels)), aside)
            else:
                for part in walk(term):
                    if isinstance(part, Reference) and _can_give(frame, part.rule):
                        yield _subject(frame, part.rule, None if part.selectors else (), aside)

    def _elsewhere(self, frame: Frame, term: Elsewhere, index: Index | None) -> Iterator[Subject]:
        """The other run may have other members, so a key is found again by its labels."""
        other = frame.elsewhere(term.when)
        if index is not None:
            pairs = zip(term.expression.scope, index, strict=True)
            found = [other.members(d).index.get(frame.members(d).labels[i], -1) for d, i in pairs]
            index = tuple(found) if min(found, default=0) >= 0 else None
        aside = f"in {year_name(other.year)}" if other.year != frame.year else "in the baseline"
        aside = "" if term.when == ORIGINAL else aside
        return self._reads(other, term.expression, index, aside)

    def _substituted(
        self, frame: Frame, formula: Formula, expression: Expression, index: Index
    ) -> str:
        """The formula as written, with each term replaced by its value."""
        text, needed = formula.text.encode(), self._needed(frame, expression)
        for span in sorted(expression.spans, key=lambda span: -span.start):
            term, kind = expression.terms[span.term], span.kind
            if isinstance(term, Label) or kind.is_object or term not in needed:
                continue
            target = frame.members(kind.dimensions[0]) if kind.name == "label" else None
            cell = shown(self._point(frame, term, expression.scope, index), kind, target)
            words = written(cell, self._unit(kind))
            bracketed = f"({words})" if " " in words or words.startswith("-") else words
            text = text[: span.start] + bracketed.encode() + text[span.end :]
        return text.decode()


def _reaches_inputs(parts: tuple[Derivation, ...], levels: int) -> bool:
    """Whether going deeper would show nothing more."""
    return all(
        not part.formula or (levels > 0 and _reaches_inputs(part.parts, levels - 1))
        for part in parts
    )


def _can_give(frame: Frame, name: str) -> bool:
    try:
        frame.data(name)
    except MissingInputError:
        return False
    return True


def _subject(frame: Frame, name: str, index: Index | None, aside: str) -> Subject:
    if name not in OWN_VALUES:
        return Subject(frame.run, name, index, aside=aside)
    if name == FIGURE and isinstance(frame.step, Given):
        last = frame.step.years[-1]
        when = f" for {year_name(last)}" if last < frame.year else ""
        return Subject(frame.run, frame.rule.name, index, None, frame.step, f"as supplied{when}")
    return Subject(frame.run, frame.rule.name, index, frame.step, None, f"{name} {aside}".strip())


def _value(subject: Subject) -> Value:
    run, rule = subject.run, subject.run.version.rule(subject.name)
    if subject.beneath:
        return Frame(run, rule, subject.beneath).beneath()
    if given := subject.supplied:
        value, data = run.value(rule.name), Frame(run, rule, given).data(FIGURE)
        sources = (Source(given.origin, given),)
        return replace(value, data=data, sources=sources, which=np.zeros_like(value.which))
    return run.value(rule.name)


def _formula(run: Solver, rule: Rule, source: Source) -> tuple[Formula | None, Expression | None]:
    if isinstance(source.step, Formula):
        return source.step, run.version.expression(rule, source.step)
    if source.moved:
        return source.moved, run.version.following(rule, source.moved)
    return None, None


def _summary(value: Value) -> str:
    """The values of a rule that is read whole: each of them, or their range if there are many."""
    unit, size = value.rule.unit, value.which.size
    if value.kind.is_object:
        return ""
    if size <= _LISTED:
        pairs = zip(value.keys(), value.cells(), strict=True)
        return "; ".join(f"{key}: {written(cell)}" for key, cell in pairs) + (unit and f" ({unit})")
    numbers = value.data[0][np.isfinite(value.data[0])] if value.kind.name == "number" else ()
    if not len(numbers):
        return f"{size:,} values"
    low, high = float(np.min(numbers)) + 0.0, float(np.max(numbers)) + 0.0
    return f"{size:,} values, from {written(low)} to {written(high, unit)}"
