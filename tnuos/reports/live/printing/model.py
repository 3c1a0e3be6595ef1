"""Prints each rule's stack of entries as cells, in the order in which the engine resolves it."""

from collections.abc import Callable
from dataclasses import replace
from math import isclose, isnan

import numpy as np

from tnuos.reports.live.printing import functions
from tnuos.reports.live.printing.blocks import MARK, Blocks, Column, Role
from tnuos.reports.live.printing.code import BLANK, COMPARISON, Code, number
from tnuos.reports.live.printing.figures import Figures
from tnuos.reports.live.printing.terms import TermPrinter, constant
from tnuos.reports.live.tracing.periods import Node, following
from tnuos.reports.live.tracing.survey import Survey
from tnuos.rules.compiling.terms import Expression
from tnuos.rules.errors import InputError
from tnuos.rules.model import Check, Formula, Given, Step
from tnuos.rules.running.values import Index, Value
from tnuos.studies.rulebook import short_name

_AGREEMENT = 1e-9


class Model:
    """A rule that no edit can change is printed only once it is known to be needed."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.blocks = Blocks(survey.periods)
        self.figures = Figures(survey, self.blocks)
        self.checks: dict[Column, Check] = {}
        self._nodes: dict[Column, Node] = {}
        self._columns: dict[Node, Column] = {}
        self._printed: set[Node] = set()

    def column(self, node: Node) -> Column:
        if node not in self._columns:
            rule, part, title = node.rule, "", node.rule.title
            if node.top is not None:
                above = Node(node.period, node.name).entries[node.top :]
                cause = short_name(above[0].step.modification)
                part = f"before {cause} {len(above)}"
                title += f", before {cause}" if cause else ", as modelled"
            column = self.blocks.column(node.period, rule, part, rule.over, title, rule.unit)
            self._columns[node], self._nodes[column] = column, node
        return self._columns[node]

    def whole(self, node: Node) -> Column:
        """The column, with every cell printed."""
        column = self.column(node)
        if node not in self._printed and (value := self.survey.value(node)):
            self._printed.add(node)
            self.blocks.make_room(column)
            _Stack(self, node, value).print()
        return column

    def complete(self, column: Column) -> list[Column]:
        """Print a column if it waits for that, and give the columns of its rule's checks."""
        if not (node := self._nodes.get(column)):
            return []
        self.whole(node)
        checks = self.survey.checks[node] if node in self.survey.live else []
        return [self._check(node, number, check) for number, check in enumerate(checks, 1)]

    def cell(self, node: Node, index: Index) -> Code:
        value = self.survey.value(node)
        assert value
        row = self.blocks.row(value.axes, index)
        if node in self.survey.live:
            column = self.whole(node)
            content, code = column.cells.get(row), column.codes[row]
            if node.top is not None and content and MARK.fullmatch(content.formula):
                code = replace(code, text=content.formula, blank=()) if not code.blank else code
        else:
            code = constant(float(value.data[(0, *index)]), value.kind, value.target)
            code = self.column(node).read(row, code) if value.kind.name == "number" else code
        return code

    def figure(self, node: Node, position: int, index: Index) -> Code:
        return self.figures.cell(node, position, index)

    def _check(self, node: Node, number: int, check: Check) -> Column:
        rule, value = node.rule, self.survey.value(node)
        assert value
        title = f"Check on: {rule.title}"
        column = self.blocks.column(node.period, rule, f"check {number}", rule.over, title, "")
        column.words[check.require.text] = None
        expression = node.period.run.version.expression(rule, check.require)
        setting = node.setting(check.require)
        printer = TermPrinter(self, column, check.require.text, setting, expression)
        for index in np.ndindex(*value.which.shape):
            if not (code := printer.at(index)).fixed or code.value == 0:
                column.put(self.blocks.row(value.axes, index), code)
        self.checks[column] = check
        return column


class _Stack:
    """One rule in one period."""

    def __init__(self, model: Model, node: Node, value: Value) -> None:
        self.model, self.node, self.value, self.rule = model, node, value, node.rule
        self.column = model.column(node)
        self.is_live = node in model.survey.live
        self._whole = Node(node.period, node.name)
        self._entries = node.entries
        self._printers: dict[tuple[int, int], Callable[[Index], Code]] = {}

    def print(self) -> None:
        value, column = self.value, self.column
        kernel = self.model.survey.kernels.get(self.node)
        as_values = not self.is_live and (kernel or not self.model.survey.is_traced(self.node))
        for index in np.ndindex(*value.which.shape):
            row = self.model.blocks.row(value.axes, index)
            engine = constant(float(value.data[(0, *index)]), value.kind, value.target)
            source = value.sources[value.which[index]] if value.which[index] >= 0 else None
            if as_values and not (source and isinstance(source.step, Given) and not source.moved):
                column.put(row, engine, Role.ENGINE)
                column.words |= dict.fromkeys([getattr(source and source.step, "text", "")])
                continue
            code = self._final(index)
            self._agree(code, engine, index)
            may_be_blank = self.rule.optional or self.rule.when or self.node.top is not None
            text = code.whole if may_be_blank else code.strict
            code = code if may_be_blank else code.sure()
            column.put(row, replace(code, value=engine.value), text=text)

    def _final(self, index: Index) -> Code:
        code = self._from(len(self._entries), index)
        if own := self.model.figures.override(self.node):
            self.column.words["your own figure, if you give one"] = None
            empty = Code(f'{own.text}=""', 1.0, rank=COMPARISON, truth=True)
            code = functions.choose(empty, code, own)
        if self.node.top is None and self.rule.places is not None and self.rule.type == "number":
            rounded = functions.apply("round", code, number(float(self.rule.places)))
            assert rounded
            self.column.words[f"rounded to {self.rule.places} places"] = None
            return rounded
        return code

    def _from(self, top: int, index: Index) -> Code:
        """The cell as the entries below `top` make it."""
        if not top:
            return BLANK
        entry, figures = self._entries[top - 1], self.model.figures
        if isinstance(entry.step, Formula):
            code = self._formula(top - 1, entry.step, index)
            return self._unless_edited(code, index, top)
        if not figures.has(self._whole, top - 1, index):
            return self._unless_edited(self._from(top - 1, index), index, top)
        if not self.model.survey.is_moving(self.node, top - 1):
            return figures.cell(self._whole, top - 1, index)
        moves = following(self.node, entry)
        formula = self.node.period.run.follows(self.rule, entry)
        assert moves and formula
        moved = self._printer(top - 1, entry.step, formula.text, moves)(index)
        return self._unless_edited(moved, index, top)

    def _formula(self, position: int, step: Formula, index: Index) -> Code:
        rule, version = self.rule, self.node.period.run.version
        applies = None
        if rule.when and step not in rule.facts:
            test = version.expression(rule, rule.when)
            applies = functions.holds(self._printer(position, step, rule.when.text, test)(index))
            if self._entries[position].adjusts:
                applies = functions.join("either", applies, lambda: self._is_set(position, index))
            if applies.fixed and not applies.value:
                return self._beneath(position, index)
        code = self._printer(position, step, step.text, version.expression(rule, step))(index)
        if applies is None or applies.fixed:
            return code
        return functions.choose(applies, code, self._beneath(position, index))

    def _is_set(self, position: int, index: Index) -> Code:
        """An adjustment reaches any figure beneath it, whatever `when` says."""
        beneath = Node(self.node.period, self.node.name, position)
        known = self.model.survey.value(beneath)
        return functions.given(self.model.cell(beneath, index) if known else BLANK)

    def _beneath(self, position: int, index: Index) -> Code:
        """Where `when` fails it fails for every formula, so only a figure or a fact can be left."""
        while position and isinstance(step := self._entries[position - 1].step, Formula):
            if step in self.rule.facts:
                break
            position -= 1
        return self._from(position, index)

    def _unless_edited(self, code: Code, index: Index, top: int) -> Code:
        """An override is final: it takes no adjustment, and does not move with other changes."""
        figure = self.model.figures.editable(self._whole, index, top)
        if (
            not figure
            or code.is_written(figure.text)
            or code.text.startswith(f"IF({figure.text}<>")
        ):
            return code
        self.column.words["the figure itself, once that is edited"] = None
        stored = figure.text.replace("\x01c", "\x01s")
        edited = Code(f"{figure.text}<>{stored}", 0.0, rank=COMPARISON, truth=True)
        return functions.choose(edited, figure, code)

    def _printer(
        self, position: int, step: Step, text: str, expression: Expression
    ) -> Callable[[Index], Code]:
        if (key := (position, id(expression))) not in self._printers:
            is_test = self.rule.when and text is self.rule.when.text
            self.column.words[f"only where {text}" if is_test else text] = None
            setting = self.node.setting(step)
            self._printers[key] = TermPrinter(self.model, self.column, text, setting, expression).at
        return self._printers[key]

    def _agree(self, code: Code, engine: Code, index: Index) -> None:
        """A workbook that differed from the engine would be worse than none."""
        a, b = code.value, engine.value
        if not (isclose(a, b, rel_tol=_AGREEMENT, abs_tol=_AGREEMENT) or (isnan(a) and isnan(b))):
            key = f" at {self.value.key(index)}" if index else ""
            raise InputError(
                f"{self.rule.place}: '{self.rule.name}' cannot be put in a live workbook: its "
                f"formula would give {a:g}{key}, where the engine gives {b:g}. Simplify the rule, "
                "or leave out --live."
            )
