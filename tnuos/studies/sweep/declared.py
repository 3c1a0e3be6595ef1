"""The draws that a scenario declares, as layers that lie among its own and hold in every year."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import reduce
from typing import Any, Protocol

import numpy as np

from tnuos.rules.model import Given, Layer
from tnuos.rules.reading.cells import Floats, NumberCells
from tnuos.rules.run import Known, Run
from tnuos.rules.running.members import Positions
from tnuos.studies.sweep.turns import is_small


class Drawn(Protocol):
    """`numbers` has a row for each draw, with a figure for each of the given's keys or for all."""

    @property
    def given(self) -> Given: ...

    def numbers(self, draws: Positions) -> Floats: ...


def layer_of(name: str, givens: Sequence[Given]) -> Layer:
    """Figures for one key lie over those for all, and multipliers over both."""
    return Layer(name, givens=tuple(sorted(givens, key=lambda g: (g.scales, bool(g.keys)))))


class Declared:
    """Each input comes with the number of layers beneath it. Every year has the first `common`.

    What a layer reaches does not depend on its numbers, so the runs are built once, and each batch
    only changes which draws their figures are.
    """

    def __init__(self, inputs: Sequence[tuple[int, Drawn]], common: int) -> None:
        self._inputs, self._common = inputs, common
        self._beneath = min(depth for depth, _ in inputs)
        self._runs: dict[int, Run] = {}
        self.draws: Positions = np.zeros(0, np.intp)
        self._batch = self.draws
        self._kept: dict[Run, Known] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        return Declared, (self._inputs, self._common)

    @contextmanager
    def running(
        self, base: Run, draws: Positions, dimensions: Iterable[str]
    ) -> Iterator[list[Run]]:
        """A run for each layer from the draws up. `dimensions` are those of the rules wanted."""
        if not np.array_equal(draws, self.draws):
            self._turn_to(draws)
        if base.year not in self._runs:
            self._runs[base.year] = reduce(Run.under, base.layers[self._common :], self._top(base))
        run = self._runs[base.year]
        try:
            yield self._layers(run)
        finally:
            for each in self._every_run():
                each.know_only(each.known(is_small))
            # A run keeps its members, which a rule may have drawn up from these draws.
            listed = (name for name in dimensions if run.version.dimensions[name].members_from)
            if not all(map(run.since(self._beneath - 1).same_members, listed)):
                self._runs.clear()
                self._kept.clear()

    def _turn_to(self, draws: Positions) -> None:
        """Part of a batch, as is left when some draws fail, starts from what the whole has kept."""
        if np.array_equal(self.draws, self._batch):
            self._kept = {run: run.known(is_small) for run in self._every_run()}
        if not np.isin(draws, self._batch).all():
            self._batch, self._kept = draws, {}
        self.draws, rows = draws, np.searchsorted(self._batch, draws)
        for run in self._every_run():
            kept = self._kept.get(run, {})
            run.know_only({key: value.in_draws(rows) for key, value in kept.items()})

    def _layers(self, run: Run) -> list[Run]:
        return [run.at_layer(index) for index in range(self._beneath, len(run.layers))]

    def _every_run(self) -> set[Run]:
        layers = {each for run in self._runs.values() for each in self._layers(run)}
        return {each for layer in layers for each in layer.years()}

    def _top(self, base: Run) -> Run:
        """The common layers with the draws among them. Years share it, as one may look back."""
        depths = sorted({depth for depth, _ in self._inputs}, reverse=True)
        for other in self._runs.values():
            return other.at_layer(self._common + len(depths) - 1).in_year(base.year)
        layers = list(base.layers[: self._common])
        for depth in depths:
            here = (each for at, each in self._inputs if at == depth)
            givens = [replace(each.given, cells=_Cells(each, self)) for each in here]
            layers.insert(depth, layer_of("the draws", givens))
        return reduce(Run.under, layers[self._beneath :], base.at_layer(self._beneath - 1))


class _Cells:
    """An input's figures in whichever draws are being worked out."""

    def __init__(self, drawn: Drawn, declared: Declared) -> None:
        self._drawn, self._declared = drawn, declared

    def __len__(self) -> int:
        return len(self._drawn.given.cells)

    def texts(self) -> Sequence[str]:
        return NumberCells(self.numbers(), self.place(0)).texts()

    def numbers(self, percent: bool = False) -> Floats:
        made = self._drawn.numbers(self._declared.draws)
        return np.broadcast_to(made, (len(made), len(self)))

    def place(self, row: int) -> str:
        return self._drawn.given.place
