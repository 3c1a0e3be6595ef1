"""What the kernels share. Every array has a leading axis of draws, of length 1 if it is fixed."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Positions = NDArray[np.intp]

MANY_DRAWS = 16

# A transfer factor, or a change in one, that is no larger than this is rounding error.
ROUNDING = 1e-11


class KernelError(ValueError):
    """Input that a kernel cannot solve. The keywords give the positions at fault, by role."""

    def __init__(self, cause: str, **positions: Iterable[int]) -> None:
        super().__init__(cause)
        self.positions = {role: list(found) for role, found in positions.items()}


def each_draw(*arrays: Any) -> Iterator[tuple[Any, ...]]:
    """The arguments of each draw in turn."""
    for draw in range(max(map(len, arrays))):
        yield tuple(array[min(draw, len(array) - 1)] for array in arrays)


def is_by_column(array: Floats) -> bool:
    """Whether many draws of each member lie side by side in memory. Results keep that order."""
    return len(array) >= MANY_DRAWS and array.strides[0] == array.itemsize


def filled(draws: int, row: Floats) -> Floats:
    """A row for each draw, by column if there are many."""
    array = np.empty((draws, row.shape[-1]), order="F" if draws >= MANY_DRAWS else "C")
    array[:] = row
    return array


def columns(array: Floats, at: Positions) -> Floats:
    return array.T.take(at, axis=0).T if is_by_column(array) else array.take(at, axis=1)


def product(rows: Floats, matrix: Any) -> Floats:
    """`rows @ matrix`, by column if there are many rows."""
    found: Floats = (matrix.T @ rows.T).T if len(rows) >= MANY_DRAWS else rows @ matrix
    return found


def require_numbers(values: Floats, what: str, role: str) -> None:
    if not np.isfinite(values.sum()) and (blank := ~np.isfinite(values).all(axis=0)).any():
        raise KernelError(f"{what} is not a number for", **{role: np.flatnonzero(blank)})


def ranges(starts: Positions, counts: Positions) -> tuple[Positions, Positions]:
    """Many ranges end to end: the range that each position belongs to, and the position."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (starts - np.cumsum(counts) + counts)[owner]
