"""Some of the entries of an inverse, from its factors, at much less cost than whole rows."""

from collections.abc import Iterator
from functools import reduce
from operator import matmul
from typing import Any

import numpy as np

from tnuos.kernels.common import Floats, Positions, ranges
from tnuos.kernels.entries import Entries, Matrix, entries_above, factorise, joined, pieces, sparse

# One node in this many belongs to the core.
_CORE = 12


class Search:
    """Finds the large potentials near a current without finding the small ones far from it.

    The core is the nodes that the factorisation eliminates last. Any other node's potential is a
    weighted mean of a few in the core, plus a part that is zero unless current enters close by.
    So it can exceed a floor only if one of those few does, or if that part is not zero.
    """

    def __init__(self, factors: Any) -> None:
        """Within this class, nodes are numbered in their order of elimination."""
        nodes = factors.shape[0]
        outer = self._outer = nodes - max(1, nodes // _CORE)
        self._place, lower, upper = factors.perm_c, factors.L, factors.U
        self._core = factorise(lower[outer:, outer:] @ upper[outer:, outer:], "NATURAL")
        self._scale = sparse().diags_array((np.arange(nodes) < outer) / upper.diagonal())

        # With N the outer columns of 1 - L, (1 - N)⁻¹ = (1 + N)(1 + N²)(1 + N⁴)..., which ends.
        identity = sparse().eye_array(nodes, format="csc")
        power = sparse().csc_array(identity - lower)
        power.data[power.indptr[outer] :] = 0
        power.eliminate_zeros()
        powers = [power]
        while (power := power @ power).nnz:
            powers.append(power)
        inverse = reduce(matmul, [identity + each for each in reversed(powers)])
        self._forward, self._back = inverse.T, inverse.tocsr()
        self._from_core = self._back[outer:]
        self._weights = self._from_core.tocsc()

    def peaks(self, currents: Matrix, floors: Floats) -> Entries:
        """The potentials whose size exceeds the floor of their row of currents."""
        parts, node_at = [], np.empty(len(self._place), np.intp)
        node_at[self._place] = np.arange(len(node_at))
        for at, close_by, core in self._solved(currents):
            rows, places, _ = entries_above(core, floors[at], at - at[0])
            high = sparse().csr_array((np.ones(len(rows)), (rows, places)), core.shape)
            # Imaginary parts mark the nodes to look at, and leave the real parts as they are.
            found = (close_by + 1j * (high @ self._from_core)).tocoo()
            values = found.data.real + self._means(core, found.row, found.col)
            kept = np.abs(values) > floors[at[found.row]]
            parts.append(Entries(at[found.row[kept]], node_at[found.col[kept]], values[kept]))
        return joined(parts)

    def pairs(self, currents: Matrix, rows: Positions, nodes: Positions) -> Floats:
        """The potential for each pair of a row of currents and a node."""
        values = np.empty(len(rows))
        for at, close_by, core in self._solved(currents):
            here = (rows >= at[0]) & (rows <= at[-1])
            pairs = rows[here] - at[0], self._place[nodes[here]]
            values[here] = np.asarray(close_by[pairs]).ravel() + self._means(core, *pairs)
        return values

    def _solved(self, currents: Matrix) -> Iterator[tuple[Positions, Matrix, Floats]]:
        """A few rows at a time: the part from currents close by, and the core's potentials."""
        placed = currents.data, self._place[currents.indices], currents.indptr
        spread = sparse().csr_array(placed, currents.shape) @ self._forward
        close_by, arriving = spread @ self._scale @ self._back, spread[:, self._outer :]
        for at in pieces(np.arange(currents.shape[0]), arriving.shape[1]):
            rows = slice(at[0], at[-1] + 1)
            yield at, close_by[rows], self._core.solve(arriving[rows].toarray().T).T

    def _means(self, core: Floats, rows: Positions, nodes: Positions) -> Floats:
        weights = self._weights
        owner, terms = ranges(weights.indptr[nodes], np.diff(weights.indptr)[nodes])
        shares = core[rows[owner], weights.indices[terms]] * weights.data[terms]
        return np.bincount(owner, shares, len(nodes)).astype(float)
