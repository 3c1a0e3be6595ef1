"""The zoning problem, on the smallest graph that has the same answers.

Terminals are the vertices that must be zoned. A zone is a connected set of vertices whose terminals
may all share a zone, pair by pair. Any other vertex may join up one zone, but not two.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from tnuos.kernels.common import Floats, Positions

Flags = NDArray[np.bool_]
Zone = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Problem:
    """Terminals are numbered first, in order of value. `vertices` gives the original positions.

    `partners` holds, as bits, the terminals with which each terminal may share a zone.
    `bypassed` lists the original vertices that were taken out, with their neighbours at the time.
    """

    vertices: Positions
    neighbours: list[list[int]]
    partners: list[int]
    bypassed: list[tuple[int, list[int]]]

    @property
    def terminals(self) -> int:
        return len(self.partners)

    def region(self, root: int) -> list[int]:
        """All that a zone could hold if the root were its first terminal, starting at the root."""
        allowed, terminals = self.partners[root] >> root << root, self.terminals
        found, seen = [root], {root}
        for vertex in found:
            for other in self.neighbours[vertex]:
                if other not in seen and (other >= terminals or allowed >> other & 1):
                    seen.add(other)
                    found.append(other)
        return found

    def incidence(self, zones: Sequence[Zone]) -> sparse.csr_array:
        """A row for each vertex and a column for each zone."""
        rows = np.fromiter(chain.from_iterable(zones), np.int32)
        starts = np.cumsum([0, *map(len, zones)], dtype=np.int32)
        shape = (len(self.vertices), len(zones))
        return sparse.csc_array((np.ones(len(rows)), rows, starts), shape=shape).tocsr()

    def expand(self, zones: Sequence[Zone]) -> Positions:
        """The zone of each original vertex, or -1 for one that joins up none."""
        label = np.full(len(self.vertices) + len(self.bypassed), -1)
        for number, zone in enumerate(zones):
            label[self.vertices[list(zone)]] = number
        for vertex, neighbours in reversed(self.bypassed):
            around = [zone for zone in label[neighbours].tolist() if zone >= 0]
            label[vertex] = next((zone for zone in around if around.count(zone) > 1), -1)
        return label


@dataclass(frozen=True, eq=False)
class History:
    """The earlier zone of each terminal, and its share of the worth of leaving all in place."""

    zone: Positions
    weight: Floats

    def overlaps(self, label: Positions, zones: int) -> Floats:
        """The weight that each new zone has in common with each earlier one."""
        earlier = int(self.zone.max()) + 1
        totals = np.bincount(label * earlier + self.zone, self.weight, zones * earlier)
        return totals.reshape(zones, earlier).astype(float, copy=False)


def adjacency(start: Positions, end: Positions, size: int) -> list[set[int]]:
    neighbours: list[set[int]] = [set() for _ in range(size)]
    for a, b in zip(start.tolist(), end.tolist(), strict=True):
        if a != b and min(a, b) >= 0:
            neighbours[a].add(b)
            neighbours[b].add(a)
    return neighbours


def reduced(neighbours: Sequence[set[int]], terminals: Positions, may_share: Flags) -> Problem:
    """Bypass each vertex that two zones could never both want.

    Two zones need four neighbours to pass through a vertex, so one with three or fewer can give way
    to edges between them. So can one whose neighbours are all adjacent already.
    """
    graph = {vertex: set(around) for vertex, around in enumerate(neighbours)}
    optional = set(graph).difference(terminals.tolist())
    bypassed: list[tuple[int, list[int]]] = []
    before = -1
    while len(bypassed) > before:
        before = len(bypassed)
        for vertex in sorted(optional, key=lambda each: (len(graph[each]), each)):
            around = graph[vertex]
            if len(around) <= 3 or all(around - {other} <= graph[other] for other in around):
                for other in around:
                    graph[other] = (graph[other] | around) - {other, vertex}
                bypassed.append((vertex, sorted(around)))
                optional.remove(vertex)
    vertices = [*terminals.tolist(), *sorted(optional)]
    index = {vertex: position for position, vertex in enumerate(vertices)}
    return Problem(
        np.array(vertices),
        [sorted(index[other] for other in graph[vertex]) for vertex in vertices],
        [bits(np.flatnonzero(row).tolist()) for row in may_share],
        bypassed,
    )


def bits(positions: Iterable[int]) -> int:
    return sum(1 << position for position in positions)
