"""The inputs whose change the engine would refuse, or would carry beyond their own cell."""

from collections.abc import Iterable, Iterator

import numpy as np

from tnuos.reports.live.tracing.periods import Node, Period
from tnuos.rules.compiling.syntax import MODELLED
from tnuos.rules.compiling.terms import Expression
from tnuos.rules.model import OVERRIDDEN, Given, Layer, Rule
from tnuos.rules.reading.cells import NumberCells
from tnuos.rules.running.changes import Changes, read_by


class Hiding(Changes):
    """The engine's own search for hidden changes, asked before anything has changed."""

    def __init__(self, period: Period) -> None:
        super().__init__(period.run, period.run)

    def behind(self, rule: Rule, position: int, following: Expression | None) -> Iterator[str]:
        """The rules that the figures at a position would hide."""
        if following and MODELLED in following.rules:
            return
        entries = self.run.entries(rule)
        given = entries[position].step
        assert isinstance(given, Given)
        reached = self._visible(following) if following else set()
        read = read_by(self._formulas(rule, entries[:position]))
        yield from self._upstream(read, reached | {*rule.holds, *given.holds})

    def needed_by(self, rule: Rule, position: int, following: Expression) -> Iterator[str]:
        """The rules whose change would call for a figure's formula of movement."""
        beneath = self._formulas(rule, self.run.entries(rule)[:position])
        read = read_by([following, *(beneath if MODELLED in following.rules else ())])
        yield from self._upstream(read, set())
        yield from self._visible(following)


def carried_on(period: Period, inputs: Iterable[Node]) -> list[str]:
    """The inputs whose override would go on anchoring their rule in the year after."""
    run, year = period.run, period.year
    if not any(layer.borrowed for layer in run.layers):
        return []
    cells = NumberCells(np.zeros(1), "")
    names = [node.name for node in inputs if node.period is period]
    givens = [Given(n, cells, "", years=range(year, year + 1), origin=OVERRIDDEN) for n in names]
    later = run.under(Layer("an edit", givens=tuple(givens))).in_year(year + 1)
    return [
        given.name
        for given in givens
        if (rule := later.version.rules.get(given.name))
        and any(entry.step is given for entry in later.entries(rule))
    ]
