"""A DC network, factorised once: the linear map from injections to flows, and its transpose."""

from collections.abc import Callable

import numpy as np

from tnuos.kernels.common import Floats, Positions, ranges
from tnuos.kernels.entries import Entries, Matrix, components, entries_above, joined, pieces, sparse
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
        self._joins: Laplacian | None = None
        self._cluster = np.arange(nodes)
        if self._shorted.any():
            self._cluster = components(start[self._shorted], end[self._shorted], nodes)
            heads = np.unique(self._cluster, return_index=True)[1]
            heads[self._cluster[slack]] = slack
            self._joins = Laplacian(start, end, 1.0 * self._shorted, nodes, heads)
            self._members = _indicator(self._cluster)
            self._incidence = _indicator(start, nodes) - _indicator(end, nodes)
        a, b = self._cluster[start], self._cluster[end]
        susceptance = np.divide(1.0, reactance, out=np.zeros(len(a)), where=live & (a != b))
        earthed = self._cluster[np.append(np.flatnonzero(~self.main), slack)]
        self._angles = Laplacian(a, b, susceptance, int(self._cluster.max()) + 1, earthed)
        self._found: dict[tuple[bytes, ...], Floats] = {}

    def flows(self, injections: Floats) -> Floats:
        """Circuit flows for each row of injections. The slack node takes any imbalance."""
        if self._joins is None:
            return _currents(self._angles, injections)
        flows = _currents(self._angles, injections @ self._members)
        return flows + _currents(self._joins, injections - flows @ self._incidence)

    def sensitivities(self, weights: Floats) -> Floats:
        """For each row of circuit weights, the change in Σ weight × flow for 1 MW at each node."""
        if self._joins is None:
            return self._angles.solve(weights @ self._angles.to_current)
        within = self._joins.solve(weights @ self._joins.to_current)
        between = (weights - within @ self._incidence.T) @ self._angles.to_current
        result: Floats = within + self._angles.solve(between)[:, self._cluster]
        return result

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
        rows, columns, factors = self._angles.peaks(circuits[rest], floors[rest])
        if self._joins is not None:
            members = self._members.tocsc()
            owner, at = ranges(members.indptr[columns], np.diff(members.indptr)[columns])
            rows, columns, factors = rows[owner], members.indices[at], factors[owner]
        return joined([*parts, Entries(rest[rows], columns, factors)])

    def _rows(self, circuits: Positions) -> Floats:
        if self._joins is None:
            return self._angles.across(circuits)
        return self.sensitivities(_indicator(circuits, len(self.start)).toarray())

    def _pairs(self, circuits: Positions, nodes: Positions) -> Floats:
        factors = self._angles.pairs(circuits, self._cluster[nodes])
        for batch in pieces(np.unique(circuits[self._shorted[circuits]]), len(self.main)):
            here = np.isin(circuits, batch)
            factors[here] = self._rows(batch)[np.searchsorted(batch, circuits[here]), nodes[here]]
        return factors

    def _once(self, find: Callable[..., Floats], *positions: Positions) -> Floats:
        """The same few questions are asked for each background and each batch of draws."""
        key = tuple(each.astype(np.intp).tobytes() for each in positions)
        if key not in self._found:
            if len(self._found) >= _REMEMBERED:
                del self._found[next(iter(self._found))]
            self._found[key] = find(*positions)
            self._found[key].flags.writeable = False
        return self._found[key]


def _currents(graph: Laplacian, injections: Floats) -> Floats:
    potentials = graph.solve(injections)
    currents: Floats = potentials.take(graph.start, axis=1)
    currents -= potentials.take(graph.end, axis=1)
    currents *= graph.conductance
    return currents


def _indicator(columns: Positions, width: int | None = None) -> Matrix:
    """A matrix with a single 1 in each row."""
    shape = len(columns), int(columns.max()) + 1 if width is None else width
    return sparse().csr_array((np.ones(len(columns)), columns, np.arange(len(columns) + 1)), shape)
