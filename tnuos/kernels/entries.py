"""Sparse matrices, and lists of their entries. scipy is imported only once a network is solved."""

from importlib import import_module
from typing import Any, NamedTuple

import numpy as np

from tnuos.kernels.common import Floats, Positions

# Work is cut into pieces of about this many numbers, so that it stays in the processor's cache.
_PIECE = 1 << 16

Matrix = Any


def sparse() -> Any:
    return import_module("scipy.sparse")


def indicator(at: Positions, width: int) -> Matrix:
    """A matrix with a single 1 in each row."""
    return sparse().csr_array((np.ones(len(at)), at, np.arange(len(at) + 1)), (len(at), width))


class Entries(NamedTuple):
    """Some of the entries of a matrix."""

    rows: Positions
    columns: Positions
    values: Floats


def joined(parts: list[Entries]) -> Entries:
    nothing = Entries(np.empty(0, np.intp), np.empty(0, np.intp), np.empty(0))
    return Entries(*map(np.concatenate, zip(nothing, *parts, strict=True)))


def entries_above(matrix: Floats, floors: Floats, rows: Positions) -> Entries:
    """The entries whose size exceeds their row's floor. `rows` numbers the rows."""
    row, column = np.divmod(np.flatnonzero(np.abs(matrix) > floors[:, None]), matrix.shape[1])
    return Entries(rows[row], column, matrix[row, column])


def pieces(chosen: Positions, width: int) -> list[Positions]:
    """A few rows of some width at a time."""
    size = max(4, _PIECE // max(width, 1))
    return [chosen[at : at + size] for at in range(0, len(chosen), size)]


def stretches(rows: int, width: int) -> list[slice]:
    """As `pieces`, for all the rows of an array."""
    return [slice(at[0], at[-1] + 1) for at in pieces(np.arange(rows), width)]


def factorise(matrix: Matrix, order: str) -> Any:
    """L D Lᵀ. The matrix is positive definite, so it needs no pivoting."""
    from scipy.sparse.linalg import splu

    options = {"SymmetricMode": True, "Equil": False}
    return splu(matrix.tocsc(), order, diag_pivot_thresh=0, relax=1, panel_size=1, options=options)


def components(start: Positions, end: Positions, nodes: int) -> Positions:
    """The number of the connected part that each node is in."""
    from scipy.sparse.csgraph import connected_components

    firsts = np.r_[0, np.cumsum(np.bincount(start, minlength=nodes))]
    joins = np.ones(len(start)), end[np.argsort(start)], firsts
    graph = sparse().csr_array(joins, shape=(nodes, nodes))
    labels: Positions = connected_components(graph, directed=False)[1].astype(np.intp)
    return labels
