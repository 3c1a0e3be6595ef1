"""Prints the terms of an expression that read other cells."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import Protocol

import numpy as np

from tnuos.reports.live.printing.aggregates import Aggregation
from tnuos.reports.live.printing.blocks import Blocks, Column, Role
from tnuos.reports.live.printing.code import BLANK, UNAVAILABLE, Code, label, number, truth
from tnuos.reports.live.printing.expressions import Printer
from tnuos.reports.live.tracing.periods import Node, Setting
from tnuos.reports.live.tracing.survey import Survey
from tnuos.rules.compiling.syntax import FIGURE, OWN_VALUES
from tnuos.rules.compiling.terms import (
    Aggregate,
    Axis,
    Elsewhere,
    Expression,
    KernelCall,
    Kind,
    Probe,
    Reference,
    Term,
)
from tnuos.rules.errors import InputError
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.members import Members
from tnuos.rules.running.values import Index

Reader = Callable[[Index], Code]


class Cells(Protocol):
    """The model, as a formula sees it."""

    blocks: Blocks
    survey: Survey

    def column(self, node: Node) -> Column: ...

    def whole(self, node: Node) -> Column: ...

    def cell(self, node: Node, index: Index) -> Code: ...

    def figure(self, node: Node, position: int, index: Index) -> Code: ...


def constant(value: float, kind: Kind, members: Members | None = None) -> Code:
    if members is not None:
        return label(members, value)
    return truth(value) if kind.name == "boolean" else number(value)


class TermPrinter(Printer):
    """`owner` is the column being printed, and `text` is the formula as it was written."""

    def __init__(
        self, model: Cells, owner: Column, text: str, setting: Setting, expression: Expression
    ) -> None:
        super().__init__(model.blocks, setting, expression)
        self._model, self._owner, self._text = model, owner, text
        self._readers: dict[int, Reader] = {}

    def read(self, term: Term, index: Index) -> Code:
        if id(term) not in self._readers:
            self._readers[id(term)] = self._reader(term)
        return self._readers[id(term)](index)

    @cached_property
    def _context(self) -> tuple[object, ...]:
        """What tells this use of a formula from any other in the same rule and period."""
        frame, period = self.setting.frame, self._owner.period
        steps = [entry.step for entry in frame.run.entries(frame.rule)]
        depth = steps[::-1].index(frame.step) if frame.step in steps else None
        own = self.setting.period.side is period.side
        return self._owner.block.part, depth, period.year - frame.year, own

    def _inner(self, expression: Expression, setting: Setting | None = None) -> "TermPrinter":
        setting = setting or self.setting
        return TermPrinter(self._model, self._owner, self._text, setting, expression)

    def _reader(self, term: Term) -> Reader:
        match term:
            case Expression():
                return self._inner(term).at
            case Reference():
                return self._reference(term)
            case Aggregate():
                return self._aggregate(term)
            case Probe():
                found = Evaluator(self.setting.frame).term(term, ())
                return lambda _: truth(float(found[0]))
            case Elsewhere():
                return self._elsewhere(term)
            case KernelCall():
                return self._held(term, "from the engine")
        raise InputError(f"{self.setting.frame.place}, this formula cannot be put in a workbook.")

    def _reference(self, term: Reference) -> Reader:
        model, frame = self._model, self.setting.frame
        if term.rule == FIGURE:
            node = Node(self.setting.period, frame.rule.name)
            return self._selected(term.selectors, partial(model.figure, node, frame.position))
        if term.rule not in OWN_VALUES and term.rule not in frame.run.version.rules:
            return lambda _: UNAVAILABLE
        node = self.setting.node(term.rule)
        if not (value := model.survey.value(node)):
            return lambda _: UNAVAILABLE
        if value.kind.name in ("boolean", "label") and node.top is None:
            self._owner.consults[model.column(node)] = None

        def anywhere(keys: list[Code]) -> Code:
            return self.look_up(model.whole(node), value.axes, keys)

        return self._selected(term.selectors, partial(model.cell, node), anywhere)

    def _selected(
        self,
        selectors: tuple[Term, ...],
        cell: Reader,
        anywhere: Callable[[list[Code]], Code] | None = None,
    ) -> Reader:
        positions = [each.position for each in selectors if isinstance(each, Axis)]
        if len(positions) == len(selectors):
            return lambda index: cell(tuple(index[position] for position in positions))

        def read(index: Index) -> Code:
            keys = [self.term(selector, index) for selector in selectors]
            if any(key.fixed and not key.value >= 0 for key in keys):
                return BLANK
            if all(key.fixed for key in keys):
                return cell(tuple(int(key.value) for key in keys))
            if anywhere:
                return anywhere(keys)
            return (
                cell(tuple(int(k.value) for k in keys))
                if all(k.value >= 0 for k in keys)
                else BLANK
            )

        return read

    def _aggregate(self, term: Aggregate) -> Reader:
        written, rule = self._written(term), self.setting.frame.rule

        def helper(word: str) -> Column:
            part = f"{word} {written} {self._context}"
            title = f"{rule.title}: {word}"
            over, period = term.value.scope, self._owner.period
            column = self.blocks.column(period, rule, part, over, title, self._unit(term, word))
            self.blocks.make_room(column)
            column.words[written] = None
            return column

        try:
            for dimension in term.value.scope:
                self.setting.frame.members(dimension)
            for key in term.keys:
                Evaluator(self.setting.frame).term(key, term.value.scope)
        except InputError:
            return lambda _: UNAVAILABLE
        return self._selected(term.selectors, Aggregation(term, self._inner, helper).at)

    def _unit(self, term: Aggregate, word: str) -> str:
        value, weight = term.value.kind.unit, term.weight and term.weight.kind.unit
        unit = {"terms": value * weight if value and weight else value, "weights": weight}.get(word)
        return str(unit) if unit and unit.names else ""

    def _elsewhere(self, term: Elsewhere) -> Reader:
        try:
            other = self._model.survey.periods.elsewhere(self.setting, term)
        except InputError:
            return lambda _: UNAVAILABLE
        if not other:
            when = "in the year before" if term.when == "previous" else "as the scenario has it"
            return self._held(term, when)
        inner = self._inner(term.expression, other)

        def read(index: Index) -> Code:
            pairs = zip(self.axes, inner.axes, index, strict=True)
            there = tuple(b.index.get(a.labels[position], -1) for a, b, position in pairs)
            if min(there, default=0) >= 0:
                return inner.at(there)
            return self._for_new_member(term, index, inner, there)

        return read

    def _for_new_member(self, term: Elsewhere, index: Index, inner: Printer, there: Index) -> Code:
        """It is blank for a member that the other period lacks, if it varies with that member."""
        with np.errstate(all="ignore"):
            data = Evaluator(inner.setting.frame).term(term.expression, self.expression.scope)
        sizes = zip(data.shape[1:], inner.axes, there, strict=True)
        if any(position < 0 and size == len(axis) for size, axis, position in sizes):
            return BLANK
        return inner.at(tuple(max(0, position) for position in there))

    def _held(self, term: Elsewhere | KernelCall, when: str) -> Reader:
        """A term that no edit can change goes in as the engine's values."""
        frame, scope = self.setting.frame, self.expression.scope
        try:
            with np.errstate(all="ignore"):
                data = np.asarray(Evaluator(frame).term(term, scope)[0])
        except InputError:
            return lambda _: UNAVAILABLE
        kind = term.kind if isinstance(term, KernelCall) else term.expression.kind
        members = frame.members(kind.dimensions[0]) if kind.name == "label" else None
        varies = [axis for axis, size in enumerate(data.shape) if size != 1]
        data = data.reshape([data.shape[axis] for axis in varies])
        axes = [self.axes[axis] for axis in varies]
        column = self._held_column(term, when, tuple(scope[axis] for axis in varies), kind)
        if not column.codes:
            self.blocks.make_room(column)
            for index in np.ndindex(*data.shape):
                code = constant(float(data[index]), kind, members)
                column.put(self.blocks.row(axes, index), code, Role.ENGINE)
        return lambda index: column.codes[self.blocks.row(axes, tuple(index[a] for a in varies))]

    def _held_column(
        self, term: Elsewhere | KernelCall, when: str, over: tuple[str, ...], kind: Kind
    ) -> Column:
        frame, written = self.setting.frame, self._written(term)
        rule, title = frame.rule, f"Part of: {frame.rule.title}"
        key: tuple[object, ...] = (written, rule.name, self._context)
        if isinstance(term, Elsewhere) and term.expression.symbolic.is_Symbol:
            there, read = frame.elsewhere(term.when), term.expression.terms[0]
            if isinstance(read, Reference) and read.rule not in (*OWN_VALUES, rule.name):
                rule = there.run.version.rules[read.rule]
                layers = 0 if term.when == "previous" else len(there.run.layers)
                key = (written, rule.name, layers, self._owner.period.year - there.year)
            title = rule.title if isinstance(read, Reference) else title
        unit = str(kind.unit) if kind.unit and kind.unit.names else ""
        part = "held" if isinstance(term, KernelCall) else term.when
        column = self.blocks.column(
            self._owner.period, rule, part, over, f"{title}, {when}", unit, key
        )
        column.words[written] = None
        return column

    def _written(self, term: Term) -> str:
        """A term as the rule's author wrote it."""
        spans = (s for s in self.expression.spans if self.expression.terms[s.term] is term)
        span = next(spans, None)
        return self._text.encode()[span.start : span.end].decode() if span else self._text
