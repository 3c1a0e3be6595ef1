"""A DC network, factorised once: the linear map from injections to flows, and its transpose."""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from tnuos.kernels.common import Floats, KernelError, Positions

_SINGULAR = "the network has no solution, because positive and negative reactances cancel around"


class Network:
    """The main system is the largest connected part. Islands carry no flow.

    The unknowns are an angle for each cluster of nodes joined by zero reactance, and within each
    cluster a potential that shares flow between those joins as equal tiny reactances would. So
    zero reactance is exact, and one factorisation serves both.
    """

    def __init__(self, start: Positions, end: Positions, reactance: Floats, nodes: int) -> None:
        self.reactance = reactance
        part = _components(start, end, nodes)
        self.main = part == np.argmax(np.bincount(part))
        live = self.main[start] & (start != end)
        shorted = live & (reactance == 0)
        cluster = _components(start[shorted], end[shorted], nodes)
        is_head = np.zeros(nodes, bool)
        is_head[heads := np.unique(cluster, return_index=True)[1]] = True
        slack = int(np.argmax(self.main))
        self._solved = np.flatnonzero(self.main & (np.arange(nodes) != slack))

        # A cluster's angle sits in its first node's column, and a potential in each other node's.
        column = np.full(nodes, -1)
        column[self._solved] = np.arange(len(self._solved))
        angle, potential = column[heads[cluster]], np.where(is_head, -1, column)
        susceptance = np.divide(1.0, reactance, out=np.ones_like(reactance), where=reactance != 0)
        self._to_flow = _differences(
            np.where(shorted, potential[start], angle[start]),
            np.where(shorted, potential[end], angle[end]),
            susceptance * live,
            len(self._solved),
        )
        incidence = _differences(column[start], column[end], 1.0 * live, len(self._solved))
        try:
            self._factors = splu((incidence.T @ self._to_flow).tocsc())
        except RuntimeError:
            raise KernelError(_SINGULAR, edge=np.flatnonzero(reactance < 0)) from None
        if (reactance < 0).any():
            pivots = np.abs(self._factors.U.diagonal())
            if pivots.min(initial=np.inf) < 1e-10 * np.abs(susceptance[live]).min(initial=1):
                raise KernelError(_SINGULAR, edge=np.flatnonzero(reactance < 0))

    def flows(self, injections: Floats) -> Floats:
        """Circuit flows for each row of injections. The slack node takes any imbalance."""
        unknowns = self._factors.solve(np.asfortranarray(injections[:, self._solved].T))
        flows: Floats = (self._to_flow @ unknowns).T
        return flows

    def sensitivities(self, weights: Floats) -> Floats:
        """For each row of circuit weights, the change in Σ weight × flow for 1 MW at each node."""
        return self._adjoint(self._to_flow.T @ weights.T)

    def transfer_factors(self, circuits: Positions) -> Floats:
        """The PTDF rows of a few circuits."""
        return self._adjoint(self._to_flow[circuits].T.toarray())

    def _adjoint(self, right: Floats) -> Floats:
        result = np.zeros((right.shape[1], len(self.main)))
        result[:, self._solved] = self._factors.solve(np.asfortranarray(right), trans="T").T
        return result


def _components(start: Positions, end: Positions, nodes: int) -> Positions:
    graph = sparse.coo_array((np.ones(len(start)), (start, end)), shape=(nodes, nodes))
    labels: Positions = connected_components(graph, directed=False)[1]
    return labels


def _differences(plus: Positions, minus: Positions, scale: Floats, size: int) -> sparse.csr_array:
    """A row for each circuit: scale × (one unknown less another). Column -1 is held at zero."""
    rows = np.tile(np.arange(len(plus)), 2)
    columns, values = np.concatenate([plus, minus]), np.concatenate([scale, -scale])
    kept = (columns >= 0) & (values != 0)
    return sparse.csr_array((values[kept], (rows[kept], columns[kept])), shape=(len(plus), size))
