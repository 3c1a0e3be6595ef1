"""The potentials that currents raise in a graph of positive conductances, factorised once."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from tnuos.kernels.common import Floats, Positions, ranges

# Work is cut into pieces of about this many numbers, so that it stays in the processor's cache.
_PIECE = 1 << 16

# Below this many potentials in all, it is quicker to find every one than to search.
_FEW = 1 << 19

# One node in this many belongs to the core, where a search finds every potential.
_CORE = 12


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


class Laplacian:
    """Each connected part needs one node in `earthed`. An edge of no conductance is absent."""

    def __init__(
        self, start: Positions, end: Positions, conductance: Floats, nodes: int, earthed: Positions
    ) -> None:
        self.nodes = nodes
        self.start, self.end, self.conductance = start, end, conductance
        ends = np.column_stack([start, end]).ravel()
        signed = np.column_stack([conductance, -conductance]).ravel()
        starts = np.arange(0, len(ends) + 1, 2)
        self.to_current = sparse.csr_array((signed, ends, starts), shape=(len(start), nodes))

        diagonal = np.bincount(ends, np.abs(signed), nodes).astype(float)
        diagonal[earthed] += np.where(diagonal[earthed] > 0, diagonal[earthed], 1.0)
        live, every = conductance > 0, np.arange(nodes)
        a, b, between = start[live], end[live], -conductance[live]
        at = np.concatenate([a, b, every]), np.concatenate([b, a, every])
        matrix = sparse.csc_array((np.concatenate([between, between, diagonal]), at))
        self._factors = _factorise(matrix, "MMD_AT_PLUS_A")

    def solve(self, currents: Floats) -> Floats:
        """The potentials for each row of currents into the nodes."""
        potentials = np.empty(currents.shape)
        size = max(4, _PIECE // self.nodes)
        for at in range(0, len(currents), size):
            potentials[at : at + size] = self._factors.solve(currents[at : at + size].T).T
        return potentials

    def across(self, edges: Positions) -> Floats:
        """The potentials when each edge's conductance goes in at its start and out at its end."""
        currents, each = np.zeros((len(edges), self.nodes)), np.arange(len(edges))
        currents[each, self.start[edges]] += self.conductance[edges]
        currents[each, self.end[edges]] -= self.conductance[edges]
        return self.solve(currents)

    def peaks(self, edges: Positions, floors: Floats) -> Entries:
        """The entries of `across` whose size exceeds each edge's floor, which is not negative."""
        if len(edges) * self.nodes > _FEW:
            return self._search.peaks(self.to_current[edges], floors)
        batches = pieces(np.arange(len(edges)), self.nodes)
        return joined([entries_above(self.across(edges[at]), floors[at], at) for at in batches])

    def pairs(self, edges: Positions, nodes: Positions) -> Floats:
        """One entry of `across` for each pair of an edge and a node."""
        distinct, rows = np.unique(edges, return_inverse=True)
        if len(distinct) * self.nodes > _FEW:
            return self._search.pairs(self.to_current[distinct], rows, nodes)
        potentials: Floats = self.across(distinct)[rows, nodes]
        return potentials

    @cached_property
    def _search(self) -> "_Search":
        return _Search(self._factors)


class _Search:
    """Finds the large potentials near a current without finding the small ones far from it.

    The core is the nodes that the factorisation eliminates last. Any other node's potential is a
    weighted mean of a few in the core, plus a part that is zero unless current enters close by.
    So it can exceed a floor only if one of those few does, or if that part is not zero.
    """

    def __init__(self, factors: Any) -> None:
        nodes = factors.shape[0]
        outer = nodes - max(1, nodes // _CORE)
        lower, pivots = factors.L, factors.U.diagonal()
        core = lower[outer:, outer:]
        self._core = _factorise(core @ sparse.diags_array(pivots[outer:]) @ core.T, "NATURAL")

        # With N the outer columns of 1 - L, (1 - N)⁻¹ = (1 + N)(1 + N²)(1 + N⁴)..., which ends.
        identity = sparse.eye_array(nodes, format="csc")
        power = sparse.csc_array(identity - lower)
        power.data[power.indptr[outer] :] = 0
        power.eliminate_zeros()
        inverse = identity + power
        while (power := power @ power).nnz:
            inverse = inverse + inverse @ power
        inverse = inverse[:, factors.perm_c].tocsr()
        self._from_core = inverse[outer:]
        self._weights = self._from_core.T.tocsr()
        self._from_outer = inverse[:outer]
        self._to_outer = (self._from_outer.T @ sparse.diags_array(1 / pivots[:outer])).tocsr()

    def peaks(self, currents: sparse.csr_array, floors: Floats) -> Entries:
        close_by = currents @ self._to_outer @ self._from_outer
        parts, on_spur = [], np.ones(len(floors), bool)
        for at, core in self._core_potentials(currents):
            on_spur[at] = False
            high = sparse.csr_array(np.abs(core) > floors[at, None])
            # Imaginary parts mark the nodes to look at, and leave the real parts as they are.
            found = (close_by[at] + 1j * (high @ self._from_core)).tocoo()
            values = found.data.real + self._means(core, found.row, found.col)
            parts.append(Entries(at[found.row], found.col, values))
        local = close_by.tocoo()
        kept = on_spur[local.row]
        parts.append(Entries(local.row[kept], local.col[kept], local.data[kept]))
        rows, columns, values = joined(parts)
        kept = np.abs(values) > floors[rows]
        return Entries(rows[kept], columns[kept], values[kept])

    def pairs(self, currents: sparse.csr_array, rows: Positions, nodes: Positions) -> Floats:
        close_by = currents @ self._to_outer @ self._from_outer
        values: Floats = np.asarray(close_by[rows, nodes]).ravel()
        for at, core in self._core_potentials(currents):
            here = np.isin(rows, at)
            values[here] += self._means(core, np.searchsorted(at, rows[here]), nodes[here])
        return values

    def _core_potentials(self, currents: sparse.csr_array) -> Iterator[tuple[Positions, Floats]]:
        """Rows a few at a time. One on a spur is left out, as none of its current gets that far."""
        arriving = currents @ self._weights
        reaches = abs(arriving).sum(axis=1) > 1e-14 * abs(currents).sum(axis=1)
        for at in pieces(np.flatnonzero(reaches), arriving.shape[1] // 2):
            yield at, self._core.solve(arriving[at].toarray().T).T

    def _means(self, core: Floats, rows: Positions, nodes: Positions) -> Floats:
        weights = self._weights
        owner, terms = ranges(weights.indptr[nodes], np.diff(weights.indptr)[nodes])
        shares = core[rows[owner], weights.indices[terms]] * weights.data[terms]
        return np.bincount(owner, shares, len(nodes)).astype(float)


def _factorise(matrix: Any, order: str) -> Any:
    """L D Lᵀ. The matrix is positive definite, so it needs no pivoting."""
    from scipy.sparse.linalg import splu

    options = {"SymmetricMode": True, "Equil": False}
    return splu(matrix.tocsc(), order, diag_pivot_thresh=0, relax=1, panel_size=1, options=options)
