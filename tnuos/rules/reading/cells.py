"""Columns of raw figures, which become numbers or labels once a rule claims them."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from tnuos.rules.errors import InputError
from tnuos.rules.reading.documents import Text

Floats = NDArray[np.float64]

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


class Cells(Protocol):
    def __len__(self) -> int: ...

    def texts(self) -> Sequence[str]:
        """Each cell as trimmed text. A blank cell is empty."""

    def numbers(self, percent: bool = False) -> Floats:
        """Each cell as a number, NaN where blank. 45% is 0.45, or 45 if `percent` is set.

        The shape is (cells,), or (draws, cells).
        """

    def place(self, row: int) -> str:
        """Where a cell is, for a message."""


@dataclass(frozen=True, eq=False)
class TextCells:
    """Cells written in YAML or on the command line."""

    cells: Sequence[str]
    places: Sequence[str]

    def __len__(self) -> int:
        return len(self.cells)

    def texts(self) -> Sequence[str]:
        return self.cells

    def numbers(self, percent: bool = False) -> Floats:
        pairs = zip(self.cells, self.places, strict=True)
        return np.array([parse_number(c, place, percent) if c else np.nan for c, place in pairs])

    def place(self, row: int) -> str:
        return self.places[row]


@dataclass(frozen=True, eq=False)
class NumberCells:
    """Numbers that a study hands in, with or without a leading axis of draws."""

    values: Floats
    where: str

    def __len__(self) -> int:
        return int(self.values.shape[-1])

    def texts(self) -> Sequence[str]:
        return ["" if math.isnan(value) else f"{value:.15g}" for value in self.values.ravel()]

    def numbers(self, percent: bool = False) -> Floats:
        return self.values

    def place(self, row: int) -> str:
        return self.where


def yaml_cells(nodes: Iterable[object], place: str) -> TextCells:
    cells, places = [], []
    for node in nodes:
        places.append(getattr(node, "place", place))
        if not (node is None or isinstance(node, Text)):
            raise InputError(f"{places[-1]}: one value is needed here, not a list or mapping.")
        cells.append(str(node or "").strip())
    return TextCells(cells, places)


def parse_number(text: str, place: str, percent: bool = False) -> float:
    digits = text.removesuffix("%").strip()
    if not _NUMBER.fullmatch(digits) or not math.isfinite(number := float(digits)):
        raise InputError(f"{place}: '{text}' is not a number.")
    return number / 100 if text.endswith("%") and not percent else number


def printed_precision(text: str) -> float:
    """Half of the last printed digit: how far the true figure can be from the printed one."""
    mantissa, _, exponent = text.removesuffix("%").strip().lower().partition("e")
    decimals = len(mantissa.partition(".")[2]) - int(exponent or 0) + 2 * text.endswith("%")
    return 0.5 * 10.0**-decimals
