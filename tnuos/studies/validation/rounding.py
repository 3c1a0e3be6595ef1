"""How far a result can be from the publisher's, given that its inputs were rounded for print.

Each input moves in turn, up and down, by half of its last printed digit. Every move is one draw of
a single run. The first draw moves nothing, and the last moves every assumption.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tnuos.rules.model import ASSUMED, KEY_SEPARATOR, Given, Layer
from tnuos.rules.reading.cells import Floats, NumberCells, printed_precision
from tnuos.rules.run import Run

_NOISE = 1e-12
_NUDGE = 1e-3

Identity = tuple[str, str, range]


@dataclass(frozen=True)
class Move:
    """One cell of an input. Scenarios that include one file share its cells, and their rounding."""

    identity: Identity
    key: str
    given: Given = field(compare=False)
    row: int = field(compare=False)


class Rounding:
    """The moves of the rounded inputs on which some rules depend, for the runs that read them."""

    def __init__(
        self, runs: Sequence[Run], rules: Collection[str], was_rounded: Callable[[Given], bool]
    ) -> None:
        inputs = {_identity(given): given for run in runs for given in _inputs(run, rules)}
        self._moves = [m for given in filter(was_rounded, inputs.values()) for m in _moves(given)]
        draws = 2 * len(self._moves) + 2
        self._cells = {
            identity: NumberCells(np.tile(given.cells.numbers(), (draws, 1)), given.place)
            for identity, given in inputs.items()
        }
        for index, move in enumerate(self._moves):
            step = printed_precision(move.given.cells.texts()[move.row])
            up_and_down = slice(2 * index + 1, 2 * index + 3)
            self._cells[move.identity].values[up_and_down, move.row] += (step, -step)
        for identity, given in inputs.items():
            if given.origin == ASSUMED:
                # Unevenly, so that shares move as well as totals.
                nudges = np.linspace(_NUDGE, 2 * _NUDGE, len(given.cells))
                self._cells[identity].values[-1] *= 1 + nudges

    def moved(self, run: Run) -> Run:
        """Figures move in their own layers, so that none counts as a change on top of another."""
        return Run(run.methodology, run.year, [self._layer(layer) for layer in run.layers])

    def effects(self, draws: Floats) -> dict[Move, float]:
        """For each input that bears on a figure, the larger effect of its two moves."""
        sizes = _sizes(draws)[1:-1].reshape(-1, 2).max(axis=1)
        return {self._moves[index]: float(sizes[index]) for index in np.flatnonzero(sizes)}

    def _layer(self, layer: Layer) -> Layer:
        givens = (
            replace(given, cells=cells) if (cells := self._cells.get(_identity(given))) else given
            for given in layer.givens
        )
        return replace(layer, givens=tuple(givens))


def rests_on_assumptions(draws: Floats) -> bool:
    return bool(_sizes(draws)[-1])


def rounding_of(text: str) -> float:
    """Half of the last printed digit. A bare 0 is a dash or a blank in print, and is exact."""
    return 0.0 if text in ("", "0") else printed_precision(text)


def _sizes(draws: Floats) -> Floats:
    sizes = np.abs(draws - draws[0])
    return np.where(sizes > _NOISE * max(1.0, abs(draws[0])), sizes, 0.0)


def _inputs(run: Run, rules: Collection[str]) -> Iterator[Given]:
    """The scenario's numbers that the rules could read, this year or by indexation."""
    version = run.version
    names = version.with_upstream(rules)
    numbers = {name for name in names if version.kind(version.rules[name]).name == "number"}
    givens = (given for layer in run.layers for given in layer.givens)
    return (given for given in givens if given.name in numbers and given.years.start <= run.year)


def _moves(given: Given) -> Iterator[Move]:
    for row, text in enumerate(given.cells.texts()):
        if rounding_of(text):
            key = KEY_SEPARATOR.join(keys.texts()[row] for keys in given.keys)
            yield Move(_identity(given), key, given, row)


def _identity(given: Given) -> Identity:
    return given.name, given.place, given.years
