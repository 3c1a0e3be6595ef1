"""A sheet's filled cells, laid out as a grid that stays small however far apart they lie."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.tables import limits
from tnuos.inputs.tables.decimals import Objects
from tnuos.inputs.tables.grid import FAR_ROWS, Grid
from tnuos.inputs.tables.merges import Merge
from tnuos.rules.errors import InputError

Row = tuple[int, list[int], list[str | float]]
"""A row's position, and the columns and values of its filled cells. All count from 0."""
Span = tuple[int, int, int, int]
"""The first and last row, and first and last column, of a merged cell."""
Positions = NDArray[np.intp]

_FAR_COLUMNS = 100


class Book(Protocol):
    """One form of workbook. `hidden` has every worksheet, in order."""

    @property
    def hidden(self) -> Mapping[str, bool]: ...

    def rows(self, name: str, spans: list[Span]) -> Iterator[Row]:
        """The rows that hold anything. Once they run out, `spans` has the merged cells."""


def laid_out(
    rows: Iterable[Row], spans: list[Span], shown: str, sheet: str, hidden: bool, taken: int
) -> Grid:
    """`taken` is the number of cells that the workbook's other sheets already fill."""
    place = f"{shown}:{sheet}"
    positions, counts, columns, values = [], [], list[int](), list[str | float]()
    for position, across, cells in rows:
        positions.append(position)
        counts.append(len(cells))
        columns += across
        values += cells
        if len(values) > limits.CELLS:
            limits.check_extent(len(counts), max(counts), place)
    lines, down = _closed_up(np.array(positions, np.intp), FAR_ROWS)
    letters, along = _closed_up(np.array(columns, np.intp), _FAR_COLUMNS)
    limits.check_extent(len(lines), len(letters), place)
    limits.check_spread(len(lines) * len(letters), len(values), taken, place)
    grid = np.full((len(lines), len(letters)), "", object)
    grid[np.repeat(down, counts), along] = np.fromiter(values, object, len(values))
    merges = _merges(spans, grid, lines, letters, place)
    return Grid(shown, grid, lines + 1, sheet, hidden, across=letters, merges=merges)


def _closed_up(positions: Positions, far: int) -> tuple[Positions, Positions]:
    """The positions that are kept, and where each of those given is among them.

    A gap wider than `far` is closed to one blank line.
    """
    if not len(positions):
        return positions, positions
    if positions.min() < 0 or positions.max() > 2**31:
        raise ValueError("There is no such address.")
    used = np.unique(positions)
    gaps = np.diff(used, prepend=-1)
    steps = np.where(gaps > far, 2, gaps)
    if (size := int(steps.sum())) > limits.ROWS:
        steps = np.minimum(gaps, 2)
        size = int(steps.sum())
    kept = np.arange(size) + np.repeat(used - (steps.cumsum() - 1), steps)
    return kept, np.searchsorted(kept, positions)


def _merges(
    spans: list[Span], grid: Objects, lines: Positions, letters: Positions, place: str
) -> tuple[Merge, ...]:
    """Each as far as the grid reaches. Only a heading or a caption has a row to itself."""
    if not spans or not grid.size:
        return ()
    top, bottom, left, right = np.array(spans, np.intp).T
    first, stop = np.searchsorted(lines, top), np.searchsorted(lines, bottom, "right")
    start, end = np.searchsorted(letters, left), np.searchsorted(letters, right, "right")
    real = (first < stop) & (start < end)
    if ((stop - first) * (end - start))[real].sum() > 2 * grid.size:
        raise InputError(f"{place}: its merged cells overlap. Unmerge them, or save it as CSV.")
    filled, merges = (grid != "").sum(axis=1), []
    for index in np.flatnonzero(real).tolist():
        row, column = int(first[index]), int(start[index])
        value = grid[row, column] if (lines[row], letters[column]) == spans[index][::2] else ""
        alone = filled[row] == (value != "")
        columns = range(column, column + 1 if alone else int(end[index]))
        merges.append(Merge(spans[index][0] + 1, spans[index][1] + 1, columns, value))
    return tuple(merges)
