"""Columns of a portfolio, as the rules need them."""

from collections.abc import Callable, Mapping, Sequence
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


class Records:
    """Figures that are found one member at a time, and given to the rules all at once."""

    def __init__(self) -> None:
        self._members: dict[str, dict[str, str]] = {}
        self._figures: dict[tuple[str, str], dict[str, tuple[float | str, str]]] = {}

    def add(
        self,
        dimension: str,
        key: str,
        place: str,
        figures: Mapping[str, float | str],
        new: bool = True,
    ) -> None:
        """Unless it is `new`, the portfolio lists the member already."""
        if new:
            self._members.setdefault(dimension, {})[key] = place
        for rule, figure in figures.items():
            self._figures.setdefault((dimension, rule), {})[key] = (figure, place)

    def add_to(self, figures: Figures) -> None:
        for dimension, members in self._members.items():
            figures.add_rows(dimension, Labels(list(members), list(members.values()).__getitem__))
        for (dimension, rule), found in self._figures.items():
            values, places = zip(*found.values(), strict=True)
            keys = Labels(list(found), places.__getitem__)
            labelled = isinstance(values[0], str)
            cells = Labels(values, keys.where) if labelled else np.array(values, float)
            figures.give(rule, dimension, keys, cells)
