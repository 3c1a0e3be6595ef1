"""Finishes a zoning of the terminals: names the zones, and gives every other vertex to one."""

import heapq
from collections.abc import Sequence

import numpy as np
from scipy.optimize import linear_sum_assignment

from tnuos.kernels.common import Floats, Positions


def predecessors(overlaps: Floats) -> Positions:
    """The earlier zone that each new one succeeds, or -1, matched so as to keep the most weight."""
    succeeds = np.full(len(overlaps), -1)
    new, earlier = linear_sum_assignment(overlaps, maximize=True)
    succeeds[new] = np.where(overlaps[new, earlier] > 0, earlier, -1)
    return succeeds


def fill(
    neighbours: Sequence[set[int]], label: Positions, terminals: Positions, reluctance: Floats
) -> Positions:
    """A connected zone for every vertex that a terminal can reach. Terminals stay where they are.

    `reluctance` has a row for each zone, with the cost of putting each vertex in it. Each zone is
    first joined up again by its cheapest free route, and then all spread over what is left.
    """
    owner, costs = label.tolist(), reluctance.tolist()
    held = [terminals[label[terminals] == zone].tolist() for zone in range(len(costs))]
    for zone in [*range(len(costs))] * 2:
        owner = [-1 if each == zone else each for each in owner]
        _join(neighbours, owner, zone, held[zone], costs[zone])
    heap = [(-1.0, vertex, zone) for vertex, zone in enumerate(owner) if zone >= 0]
    owner = [-1] * len(owner)
    while heap:
        _, vertex, zone = heapq.heappop(heap)
        if owner[vertex] < 0:
            owner[vertex] = zone
            for other in neighbours[vertex]:
                if owner[other] < 0:
                    heapq.heappush(heap, (costs[zone][other], other, zone))
    return np.array(owner)


def _join(
    neighbours: Sequence[set[int]],
    owner: list[int],
    zone: int,
    terminals: Sequence[int],
    cost: Sequence[float],
) -> None:
    """Claim the cheapest paths through free vertices from one terminal to all of the others."""
    wanted, came_from = set(terminals), dict[int, int]()
    heap = [(0.0, terminals[0], terminals[0])]
    while wanted:
        distance, vertex, previous = heapq.heappop(heap)
        if vertex not in came_from:
            came_from[vertex] = previous
            wanted.discard(vertex)
            for other in neighbours[vertex]:
                if owner[other] < 0 and other not in came_from:
                    heapq.heappush(heap, (distance + cost[other], other, vertex))
    for vertex in terminals:
        while owner[vertex] != zone:
            owner[vertex] = zone
            vertex = came_from[vertex]
