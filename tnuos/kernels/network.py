"""A DC network, factorised once: the linear map from injections to flows, and its transpose."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from tnuos.kernels.common import Floats, Positions, columns, ranges
from tnuos.kernels.entries import (
    Entries,
    components,
    entries_above,
    indicator,
    joined,
    pieces,
)
from tnuos.kernels.laplacian import Laplacian

_REMEMBERED = 8


class Network:
    """No reactance is negative. The main system is the largest part, and islands carry no flow.

    Nodes joined by zero reactance form a cluster with one angle, within which flow divides as it
    would through equal tiny reactances. A transfer factor is the flow on a circuit for 1 MW in at
    a node and out at the slack.
    """

    def __init__(self, start: Positions, end: Positions, reactance: Floats, nodes: int) -> None:
        self.start, self.end, self.reactance = start, end, reactance
        part = components(start, end, nodes)
        self.main = part == np.argmax(np.bincount(part))
        live = self.main[start] & (start != end)
        # With a well-connected slack, the transfer factors of a spur are zero nearly everywhere.
        slack = int(
            np.argmax(np.bincount(np.r_[start[live], end[live]], minlength=nodes) + self.main)
        )
        self._shorted = live & (reactance == 0)
        self._joins = (
            _Joins(start, end, self._shorted, nodes, slack) if self._shorted.any() else None
        )
        self._cluster = self._joins.head if self._joins else np.arange(nodes)
        a, b = self._cluster[start], self._cluster[end]
        susceptance = np.divide(1.0, reactance, out=np.zeros(len(a)), where=live & (a != b))
        idle = ~self.main | (self._cluster != np.arange(nodes))
        self._angles = Laplacian(a, b, susceptance, nodes, np.append(np.flatnonzero(idle), slack))
        self._found: dict[tuple[bytes, ...], Floats] = {}

    def flows(self, injections: Floats) -> Floats:
        """Circuit flows for each row of injections. The slack node takes any imbalance."""
        if not self._joins:
            return _currents(self._angles, injections)
        flows = _currents(self._angles, self._joins.at_heads(injections))
        self._joins.fill(flows, injections)
        return flows

    def sensitivities(self, weights: Floats) -> Floats:
        """For each row of circuit weights, the change in Σ weight × flow for 1 MW at each node."""
        if not self._joins:
            return self._adjoint(weights)
        within, between = self._joins.split(weights)
        found = columns(self._adjoint(between), self._cluster)
        found[:, self._joins.nodes] += within
        return found

    def transfer_factors(self, circuits: Positions) -> Floats:
        """The rows of a few circuits, as (1, circuits, nodes)."""
        return self._once(self._rows, circuits)[None]

    def pair_factors(self, circuits: Positions, nodes: Positions) -> Floats:
        """The transfer factor of each pair of a circuit and a node, as (1, pairs)."""
        return self._once(self._pairs, circuits, nodes)[None]

    def largest_factors(self) -> Floats:
        """A bound on the size of each circuit's factors. Flow never circulates, so it is 1."""
        return np.ones((1, len(self.start)))

    def factors_above(self, draws: Positions, circuits: Positions, floors: Floats) -> Entries:
        """For each circuit listed, at least the factors whose size exceeds its floor.

        A circuit may be listed for many draws, and then one search serves them all.
        """
        distinct, which = np.unique(circuits, return_inverse=True)
        if len(distinct) == len(circuits):
            return self._above(circuits, floors)
        lowest = np.full(len(distinct), np.inf)
        np.minimum.at(lowest, which, floors)
        rows, nodes, factors = self._above(distinct, lowest)
        # Complex numbers sort by one part and then the other: by row, with the largest first.
        order = np.argsort(keys := rows - 1j * np.abs(factors))
        starts = np.searchsorted(rows[order], which)
        owner, at = ranges(starts, np.searchsorted(keys[order], which - 1j * floors) - starts)
        return Entries(owner, nodes[order][at], factors[order][at])

    def _above(self, circuits: Positions, floors: Floats) -> Entries:
        in_full = (floors < 0) | self._shorted[circuits]
        parts = [
            entries_above(self._rows(circuits[at]), floors[at], at)
            for at in pieces(np.flatnonzero(in_full), len(self.main))
        ]
        rest = np.flatnonzero(~in_full)
        rows, nodes, factors = self._angles.peaks(circuits[rest], floors[rest])
        if self._joins is not None:
            members = self._joins.members
            owner, at = ranges(members.indptr[nodes], np.diff(members.indptr)[nodes])
            rows, nodes, factors = rows[owner], members.indices[at], factors[owner]
        return joined([*parts, Entries(rest[rows], nodes, factors)])

    def _rows(self, circuits: Positions) -> Floats:
        if self._joins is None:
            return self._angles.across(circuits)
        return self.sensitivities(indicator(circuits, len(self.start)).toarray())

    def _pairs(self, circuits: Positions, nodes: Positions) -> Floats:
        factors = self._angles.pairs(circuits, self._cluster[nodes])
        for batch in pieces(np.unique(circuits[self._shorted[circuits]]), len(self.main)):
            here = np.isin(circuits, batch)
            factors[here] = self._rows(batch)[np.searchsorted(batch, circuits[here]), nodes[here]]
        return factors

    def _adjoint(self, weights: Floats) -> Floats:
        return self._angles.solve((self._angles.to_current.T @ weights.T).T)

    def _once(self, find: Callable[..., Floats], *positions: Positions) -> Floats:
        """The same few questions are asked for each background and each batch of draws."""
        key = tuple(each.astype(np.intp).tobytes() for each in positions)
        if key not in self._found:
            if len(self._found) >= _REMEMBERED:
                del self._found[next(iter(self._found))]
            self._found[key] = find(*positions)
            self._found[key].flags.writeable = False
        return self._found[key]


class _Joins:
    """The clusters that circuits of zero reactance make. Only their own nodes are worked on.

    `head` gives the node that stands for each one's cluster.
    """

    def __init__(
        self, start: Positions, end: Positions, shorted: NDArray[np.bool_], nodes: int, slack: int
    ) -> None:
        cluster = components(start[shorted], end[shorted], nodes)
        heads = np.unique(cluster, return_index=True)[1]
        heads[cluster[slack]] = slack
        self.head: Positions = heads[cluster]
        self.members = indicator(self.head, nodes).tocsc()
        self._circuits = np.flatnonzero(shorted)
        self.nodes, ends = np.unique(np.r_[start[shorted], end[shorted]], return_inverse=True)
        earthed = np.flatnonzero(self.head[self.nodes] == self.nodes)
        ones = np.ones(len(self._circuits))
        self._graph = Laplacian(
            ends[: len(ones)], ends[len(ones) :], ones, len(self.nodes), earthed
        )
        self._heads = self.nodes[earthed]
        self._to_heads = self.members[:, self._heads][self.nodes].T.tocsr()
        self._meeting = np.flatnonzero(np.isin(start, self.nodes) | np.isin(end, self.nodes))
        outward = indicator(start, nodes) - indicator(end, nodes)
        self._outward = outward[self._meeting][:, self.nodes]
        self._inward = self._outward.T.tocsr()

    def at_heads(self, injections: Floats) -> Floats:
        """Each cluster's total at its head. What is left at its other nodes goes nowhere."""
        gathered = np.array(injections)
        gathered[:, self._heads] = (self._to_heads @ injections.T[self.nodes]).T
        return gathered

    def fill(self, flows: Floats, injections: Floats) -> None:
        """Give these circuits the flows that the others leave to them."""
        left = injections.T[self.nodes] - self._inward @ flows.T[self._meeting]
        flows[:, self._circuits] = _currents(self._graph, left.T)

    def split(self, weights: Floats) -> tuple[Floats, Floats]:
        """The sensitivity at `nodes` within each cluster, and the weights left between them."""
        within = self._graph.solve(weights[:, self._circuits] @ self._graph.to_current)
        between = np.array(weights)
        between[:, self._meeting] -= (self._outward @ within.T).T
        return within, between


def _currents(graph: Laplacian, injections: Floats) -> Floats:
    potentials = graph.solve(injections)
    currents = columns(potentials, graph.start)
    currents -= columns(potentials, graph.end)
    currents *= graph.conductance
    return currents
