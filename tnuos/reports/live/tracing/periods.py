"""The columns of a workbook: one for each year on each side of a comparison."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tnuos.rules.compiling.syntax import FIGURE, ORIGINAL, OWN_VALUES
from tnuos.rules.compiling.terms import Elsewhere, Expression
from tnuos.rules.model import Formula, Given, Rule
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.frame import Frame, figures
from tnuos.rules.running.layers import LayeredStep
from tnuos.rules.running.placing import is_blank
from tnuos.rules.running.values import Value


@dataclass(frozen=True, eq=False)
class Side:
    """One stack of layers. An edit acts as an override in the layer at index `edits`.

    Layers beneath `settled` take no edit, so whatever is worked out under them alone is constant.
    A side with a `baseline` shares that side's inputs.
    """

    name: str
    edits: int
    settled: int
    baseline: "Side | None" = None


@dataclass(frozen=True, eq=False)
class Period:
    side: Side
    run: Run

    @property
    def year(self) -> int:
        return self.run.year

    def lists(self, dimensions: Sequence[str]) -> bool:
        """Whether it is a portfolio that gives any of these dimensions its members."""
        tables = (rows for layer in self.run.layers if layer.facts for rows in layer.rows)
        return any(rows.dimension in dimensions for rows in tables)


@dataclass(frozen=True)
class Node:
    """A rule in a period or, with `top`, what it would be with only its entries below that."""

    period: Period
    name: str
    top: int | None = None

    @property
    def rule(self) -> Rule:
        return self.period.run.version.rules[self.name]

    @property
    def entries(self) -> tuple[LayeredStep, ...]:
        return self.period.run.entries(self.rule)[: self.top]

    def value(self) -> Value:
        run = self.period.run
        return run.value(self.name) if self.top is None else run.stacked(self.rule, self.top)

    def setting(self, step: Formula | Given) -> "Setting":
        return Setting(self.period, Frame(self.period.run, self.rule, step))

    def figures(self, position: int) -> Array:
        """The figures of the entry at a position, blank where it has none."""
        given = self.entries[position].step
        assert isinstance(given, Given)
        return np.asarray(figures(self.period.run, self.rule, given)[0])


@dataclass(frozen=True)
class Setting:
    """Where a formula is printed: the engine's frame, and the column that it stands for."""

    period: Period
    frame: Frame

    def node(self, name: str) -> Node:
        """What a name means here. The figure that a formula moves is no node."""
        assert name != FIGURE
        frame = self.frame
        if name in OWN_VALUES:
            return Node(self.period, frame.rule.name, frame.position)
        if name == frame.rule.name and frame.indexing:
            entries = frame.run.entries(frame.rule)
            top = len(entries)
            while top and entries[top - 1].adjusts and entries[top - 1].step is not frame.step:
                top -= 1
            return Node(self.period, name, top if top < len(entries) else None)
        return Node(self.period, name)


class Periods:
    def __init__(self, periods: Sequence[Period]) -> None:
        self.all = tuple(periods)
        self._found = {(each.side, each.year): each for each in periods}

    def baseline(self, period: Period) -> Period | None:
        side = period.side.baseline
        return self._found.get((side, period.year)) if side else None

    def elsewhere(self, setting: Setting, term: Elsewhere) -> Setting | None:
        """The setting of a term that looks elsewhere, unless no edit can reach it."""
        frame, side = setting.frame.elsewhere(term.when), setting.period.side
        if term.when == ORIGINAL:
            return Setting(setting.period, frame)
        if term.when != "previous":
            if not side.baseline or len(frame.run.layers) <= side.settled:
                return None
            side = side.baseline
        period = self._found.get((side, frame.year))
        return Setting(period, frame) if period else None


def lies_beneath_edits(period: Period, entry: LayeredStep) -> bool:
    """Whether an edit comes after a supplied figure, which then moves with it or hides it."""
    return entry.layer is not None and period.run.basis(entry) < period.side.edits


def following(node: Node, entry: LayeredStep) -> Expression | None:
    """The formula by which a figure moves, if an edit or its own year can make it move."""
    run, rule = node.period.run, node.rule
    if not (lies_beneath_edits(node.period, entry) or stands_in(node, entry)):
        return None
    formula = run.follows(rule, entry)
    return run.version.following(rule, formula) if formula else None


def stands_in(node: Node, entry: LayeredStep) -> bool:
    """Whether figures were given for another rule or another year, and only anchor this one."""
    run, given = node.period.run, entry.step
    assert isinstance(given, Given)
    return run.anchor_of(node.rule, given) is not None or run.year not in given.years


def filled(data: Array) -> Array:
    return np.asarray(~is_blank(np.asarray(data)))
