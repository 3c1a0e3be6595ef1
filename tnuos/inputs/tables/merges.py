"""Merged cells, whose value is stored once but belongs to every row and column that they span."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.tables.decimals import Objects


class Merge(NamedTuple):
    """`first` and `last` are lines as the user sees them, and `columns` are the grid's."""

    first: int
    last: int
    columns: range
    value: str | float


def by_column(merges: Iterable[Merge]) -> dict[int, list[Merge]]:
    found: dict[int, list[Merge]] = {}
    for merge in merges:
        for column in merge.columns:
            found.setdefault(column, []).append(merge)
    return found


def spread(cells: Objects, lines: NDArray[np.intp], merges: Iterable[Merge]) -> Objects:
    """Part of a column, filled in. A merged cell that starts above it is a heading, not a value."""
    order = np.argsort(lines, kind="stable")
    rising, cells = lines[order], cells.copy()
    for first, last, _, value in merges:
        if len(lines) and first >= rising[0]:
            cells[order[rising.searchsorted(first) : rising.searchsorted(last, "right")]] = value
    return cells
