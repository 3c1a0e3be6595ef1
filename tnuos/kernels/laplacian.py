"""The potentials that currents raise in a graph of positive conductances, factorised once."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from tnuos.kernels.common import Floats, Positions, is_by_column
from tnuos.kernels.entries import (
    Entries,
    components,
    entries_above,
    factorise,
    joined,
    pieces,
    sparse,
    stretches,
)
from tnuos.kernels.levels import Levels
from tnuos.kernels.search import Search

# Below this many potentials in all, it is quicker to find every one than to search.
_FEW = 1 << 20

# Spurs are sought with a current at one node in this many, those that are eliminated last.
_TRIAL = 12

# A level costs about as much as this many potentials do when each row is solved apart.
_FOR_EACH_LEVEL = 2000
# Making the levels costs about as much as solving this many rows apart.
_WORTH_LEVELS = 300


class Laplacian:
    """Each connected part needs one node in `earthed`. An edge of no conductance is absent."""

    def __init__(
        self, start: Positions, end: Positions, conductance: Floats, nodes: int, earthed: Positions
    ) -> None:
        self.nodes, self._earthed = nodes, earthed
        self.start, self.end, self.conductance = start, end, conductance
        ends = np.column_stack([start, end]).ravel()
        signed = np.column_stack([conductance, -conductance]).ravel()
        starts = np.arange(0, len(ends) + 1, 2)
        self.to_current = sparse().csr_array((signed, ends, starts), shape=(len(start), nodes))

        diagonal = np.bincount(ends, np.abs(signed), nodes).astype(float)
        diagonal[earthed] += np.where(diagonal[earthed] > 0, diagonal[earthed], 1.0)
        live, every = conductance > 0, np.arange(nodes, dtype=np.int32)
        a, b, between = every[start[live]], every[end[live]], -conductance[live]
        at = np.concatenate([a, b, every]), np.concatenate([b, a, every])
        self._matrix = sparse().csc_array((np.concatenate([between, between, diagonal]), at))
        self._factors = factorise(self._matrix, "MMD_AT_PLUS_A")

    def solve(self, currents: Floats) -> Floats:
        """The potentials for each row of currents into the nodes."""
        if is_by_column(currents) and currents.size > _FOR_EACH_LEVEL * self._levels.count:
            return self._levels.solve(currents)
        potentials = np.empty(currents.shape)
        for rows in stretches(len(currents), self.nodes):
            potentials[rows] = self._factors.solve(currents[rows].T).T
        return potentials

    def across(self, edges: Positions) -> Floats:
        """The potentials when each edge's conductance goes in at its start and out at its end."""
        return self._across(edges, np.arange(len(edges)), len(edges))

    def peaks(self, edges: Positions, floors: Floats) -> Entries:
        """The entries of `across` whose size exceeds each edge's floor, which is not negative."""
        on_spur = np.zeros(len(edges), bool)
        if len(edges) * self.nodes > _FEW // 32:
            spurs = self._spurs[self.start[edges]]
            on_spur = (spurs >= 0) & (spurs == self._spurs[self.end[edges]])
        parts = list(self._spur_peaks(edges, floors, np.flatnonzero(on_spur)))
        rest = np.flatnonzero(~on_spur)
        if len(rest) * self.nodes > _FEW // 4:
            rest = rest[self._largest_across(edges[rest]) > floors[rest]]
        if len(rest) * self.nodes > _FEW:
            rows, nodes, values = self._search.peaks(self.to_current[edges[rest]], floors[rest])
            return joined([*parts, Entries(rest[rows], nodes, values)])
        for at in pieces(rest, self.nodes):
            parts.append(entries_above(self.across(edges[at]), floors[at], at))
        return joined(parts)

    def pairs(self, edges: Positions, nodes: Positions) -> Floats:
        """One entry of `across` for each pair of an edge and a node."""
        distinct, rows = np.unique(edges, return_inverse=True)
        if len(distinct) * self.nodes > _FEW:
            return self._search.pairs(self.to_current[distinct], rows, nodes)
        potentials: Floats = self.across(distinct)[rows, nodes]
        return potentials

    def _spur_peaks(self, edges: Positions, floors: Floats, chosen: Positions) -> Iterator[Entries]:
        """Current across an edge of a spur stays in it, so a solve serves an edge of each spur."""
        if not len(chosen):
            return
        chosen = chosen[np.argsort(self._spurs[self.start[edges[chosen]]], kind="stable")]
        spurs = self._spurs[self.start[edges[chosen]]]
        turns = np.arange(len(chosen)) - np.searchsorted(spurs, spurs)
        floors = np.append(floors, np.inf)
        for batch in pieces(np.arange(turns.max() + 1), self.nodes):
            now = (turns >= batch[0]) & (turns <= batch[-1])
            rows = turns[now] - batch[0]
            potentials = self._across(edges[chosen[now]], rows, len(batch))
            owners = np.full((len(batch), self.nodes + 1), -1)
            owners[rows, spurs[now]] = chosen[now]
            owners = owners.take(self._spurs, axis=1)
            at = np.flatnonzero(np.abs(potentials) > floors[owners])
            yield Entries(owners.flat[at], at % self.nodes, potentials.flat[at])

    def _across(self, edges: Positions, rows: Positions, count: int) -> Floats:
        currents = np.zeros((count, self.nodes), order="F" if count > _WORTH_LEVELS else "C")
        currents[rows, self.start[edges]] += self.conductance[edges]
        currents[rows, self.end[edges]] -= self.conductance[edges]
        return self.solve(currents)

    def _largest_across(self, edges: Positions) -> Floats:
        """A bound: the share that an edge would carry if there were no path of over two steps."""
        first, second = ((-self._matrix[:, e[edges]]).maximum(0) for e in (self.start, self.end))
        beside = first.multiply(second).multiply((first + second).power(-1)).sum(axis=0)
        beside += np.asarray(first[self.end[edges], np.arange(len(edges))]).ravel()
        own = self.conductance[edges]
        share: Floats = np.divide(own, beside, out=np.zeros(len(edges)), where=own > 0)
        return share

    @cached_property
    def _spurs(self) -> Positions:
        """For each node, a part of the graph that just one node joins to the rest, or else -1.

        The edges that a trial current from the core leaves idle suggest the parts. Counting the
        nodes at which each meets the other edges then proves it.
        """
        order = self._factors.perm_c
        # Uneven, or an edge between twin nodes would be idle too.
        trial = (2 + np.cos(order)) * (order >= self.nodes - 1 - self.nodes // _TRIAL)
        busy = np.abs(self.to_current @ self._factors.solve(trial)) > 1e-8
        idle = ~busy & (self.conductance > 0)
        part = components(self.start[idle], self.end[idle], self.nodes)
        joined_on = np.zeros(self.nodes)
        joined_on[np.r_[self.start[busy], self.end[busy], self._earthed]] = 1
        return np.where(np.bincount(part, joined_on)[part] <= 1, part, -1)

    @cached_property
    def _levels(self) -> Levels:
        return Levels(self._factors)

    @cached_property
    def _search(self) -> Search:
        return Search(self._factors)
