"""Columns of a portfolio, as the rules need them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tnuos.inputs.tables import Column
from tnuos.rules.model import Given, Layer, Rows
from tnuos.rules.reading.cells import Cells, Floats, NumberCells


@dataclass(frozen=True, eq=False)
class Converted:
    """A column in another unit, or with other spellings of its labels."""

    column: Column
    factor: float = 1.0
    label: Callable[[str], str] | None = None

    def __len__(self) -> int:
        return len(self.column)

    def texts(self) -> Sequence[str]:
        return self._texts

    def numbers(self, percent: bool = False) -> Floats:
        # Rounding keeps 1.1 MVA on a limit of 1,100 kVA.
        return np.round(self.column.numbers(percent) * self.factor, 9)

    def place(self, row: int) -> str:
        return self.column.place(row)

    @cached_property
    def _texts(self) -> Sequence[str]:
        if self.label is None:
            return self.column.texts()
        codes, texts = self.column.distinct
        labels: list[str] = np.array(list(map(self.label, texts)), object)[codes].tolist()
        return labels


@dataclass(frozen=True, eq=False)
class Labels:
    """Labels made here, each standing for a place in the user's file."""

    labels: Sequence[str]
    where: Callable[[int], str]

    def __len__(self) -> int:
        return len(self.labels)

    def texts(self) -> Sequence[str]:
        return self.labels

    def numbers(self, percent: bool = False) -> Floats:
        return np.array(self.labels, float)

    def place(self, row: int) -> str:
        return self.where(row)


class Figures:
    """Gathers the rows and figures of a layer."""

    def __init__(self) -> None:
        self.rows: list[Rows] = []
        self.givens: list[Given] = []

    def add_rows(self, dimension: str, keys: Cells) -> None:
        self.rows.append(Rows(dimension, keys))

    def give(self, rule: str, dimension: str, keys: Cells, cells: Cells | Floats) -> None:
        place = keys.place(0)
        cells = NumberCells(cells, place) if isinstance(cells, np.ndarray) else cells
        self.givens.append(Given(rule, cells, place, (keys,), (dimension,), source="The portfolio"))

    def layer(self) -> Layer:
        return Layer("the portfolio", givens=tuple(self.givens), rows=tuple(self.rows), facts=True)
