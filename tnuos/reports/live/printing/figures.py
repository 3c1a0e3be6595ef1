"""The cells that hold figures: a rule's uppermost at each key, which is the one to edit."""

from dataclasses import replace

import numpy as np

from tnuos.reports.live.printing.blocks import Blocks, Column, Role
from tnuos.reports.live.printing.code import Code
from tnuos.reports.live.printing.terms import constant
from tnuos.reports.live.tracing.periods import Node, filled, stands_in
from tnuos.reports.live.tracing.sharing import edit_position, in_baseline
from tnuos.reports.live.tracing.survey import Survey
from tnuos.rules.model import Given
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.values import Index

FIGURES, OVERRIDE = "figure", "override"


class Figures:
    """`facts` are the columns whose figures come from a portfolio."""

    def __init__(self, survey: Survey, blocks: Blocks) -> None:
        self._survey, self._blocks = survey, blocks
        self._data: dict[tuple[Node, int], Array] = {}
        self._uppermost: dict[Node, Array] = {}
        self.facts: set[Column] = set()
        self.reasons: dict[Column, str] = {}

    def has(self, node: Node, position: int, index: Index) -> bool:
        return not np.isnan(self._placed(node, position)[index])

    def cell(self, node: Node, position: int, index: Index) -> Code:
        run, rule, entry = node.period.run, node.rule, node.entries[position]
        given, axes = entry.step, list(map(run.members, rule.over))
        assert isinstance(given, Given)
        on_top = self._top(node)[index] == position
        own = on_top and not stands_in(node, entry) and not run.is_inherited(rule, given)
        part = FIGURES if own else f"other figure {len(node.entries) - position}"
        title = rule.title if own else f"{rule.title}, from an earlier figure"
        column = self._blocks.column(node.period, rule, part, rule.over, title, rule.unit)
        if (row := self._blocks.row(axes, index)) in column.codes:
            return column.codes[row]
        if not column.codes:
            self._blocks.make_room(column)
        scenario = "" if entry.layer is None else f", in {run.layers[entry.layer].name}"
        source = given.source or given.modification or rule.source
        column.sources[f"{source} ({given.origin}{scenario})".strip()] = None
        target = run.members(rule.link) if rule.link else None
        code = constant(float(self._placed(node, position)[index]), run.version.kind(rule), target)
        if not own:
            return column.put(row, code, Role.ENGINE)
        if self._is_fact(node, position):
            self.facts.add(column)
        if position < edit_position(self._survey.periods, node) and node.period.side.baseline:
            column.shared.add(row)
            if shared := self._in_baseline(node, position, index):
                return column.put(row, shared)
        if self._survey.is_open(node):
            return column.put(row, replace(code, fixed=False), Role.INPUT)
        self.reasons[column] = self._survey.reason(node)
        return column.put(row, code, Role.FIXED)

    def editable(self, node: Node, index: Index, top: int) -> Code | None:
        """The live figure at a key, if an edit to it overrides the entries below `top`.

        It overrides the figure's own movement, and any adjustments up to where the edit lies.
        """
        position = int(self._top(node)[index])
        if position < 0 or self._is_fact(node, position):
            return None
        shared = edit_position(self._survey.periods, node)
        if top not in (position + 1, shared if position < shared else len(node.entries)):
            return None
        return None if (code := self.cell(node, position, index)).fixed else code

    def override(self, node: Node) -> Code | None:
        """The empty cell in which a figure can be given for a rule that is worked out."""
        if node not in self._survey.overridable or not self._survey.is_open(node):
            return None
        title = f"{node.rule.title}: your own figure"
        column = self._blocks.column(node.period, node.rule, OVERRIDE, (), title, node.rule.unit)
        return column.put(0, Code("", np.nan), Role.INPUT)

    def _in_baseline(self, node: Node, position: int, index: Index) -> Code | None:
        """The baseline's cell for the same figure."""
        other = in_baseline(self._survey.periods, node)
        if not other or other.rule.over != node.rule.over or not self._survey.value(other):
            return None
        here, there = (list(map(n.period.run.members, n.rule.over)) for n in (node, other))
        at = tuple(b.index.get(a.labels[i], -1) for a, b, i in zip(here, there, index, strict=True))
        if min(at, default=0) < 0 or (top := int(self._top(other)[at])) < 0 or node.rule.link:
            return None
        same = other.entries[top] == node.entries[position] or (
            self._is_fact(node, position)
            and self._placed(other, top)[at] == self._placed(node, position)[index]
        )
        return self.cell(other, top, at) if same else None

    def _is_fact(self, node: Node, position: int) -> bool:
        layer = node.entries[position].layer
        return layer is not None and node.period.run.layers[layer].facts

    def _placed(self, node: Node, position: int) -> Array:
        if (node, position) not in self._data:
            self._data[node, position] = node.figures(position)
        return self._data[node, position]

    def _top(self, node: Node) -> Array:
        """The position of the uppermost figure at each key, or -1 if a formula hides them all."""
        if node not in self._uppermost:
            top = np.full([len(node.period.run.members(d)) for d in node.rule.over], -1)
            for position, entry in reversed(list(enumerate(node.entries))):
                if isinstance(entry.step, Given):
                    top = np.where((top < 0) & filled(self._placed(node, position)), position, top)
                elif not (entry.adjusts or node.rule.when):
                    break
                if (top >= 0).all():
                    break
            self._uppermost[node] = top
        return self._uppermost[node]
