"""Simplifies the graph of adjoining zones to a tree that leads to where their level is zero."""

import heapq
from collections.abc import Iterator

import numpy as np

from tnuos.kernels.common import Floats, Positions, each_draw

_CENTRE = -1


def longest_way_in(start: Positions, end: Positions, level: Floats) -> Positions:
    """The next zone on each zone's longest path to the centre, or -1 if it leads straight there.

    The differences in level add up alike along parallel paths, so the longest is the one that
    crosses the most boundaries. Of two such, it is the one with the shorter first step.
    """
    rows = []
    for a, b, height in each_draw(start, end, level):
        adjoining = _adjoining(a, b, height)
        towards = np.full(len(height), _CENTRE)
        depth: dict[int, int] = {}
        for zone in _outwards(adjoining, height):
            ways = [
                (-depth[other], abs(height[zone] - height[other]), other)
                for other in adjoining[zone]
                if other in depth and _same_side(height, zone, other)
            ]
            towards[zone] = min(ways)[-1] if ways else _CENTRE
            depth[zone] = depth.get(towards[zone], 0) + 1
        rows.append(towards)
    return np.array(rows)


def side_by_side(start: Positions, end: Positions, level: Floats, towards: Positions) -> Positions:
    """For each zone that is parallel to others, the one that stands for them all, or else -1.

    Two zones are parallel if both lead to one zone, and a third lies behind both: it leads to one
    of them, and adjoins the other.
    """
    rows = []
    for a, b, height, onward in each_draw(start, end, level, towards):
        adjoining = _adjoining(a, b, height)
        lead = np.append(np.arange(len(height)), _CENTRE)
        for behind in _outwards(adjoining, height):
            one = onward[behind]
            for other in sorted(adjoining[behind]) if one != _CENTRE else ():
                if (
                    _same_side(height, behind, other)
                    and abs(height[other]) <= abs(height[behind])
                    and lead[onward[one]] == lead[onward[other]]
                ):
                    first, second = sorted((lead[one], lead[other]))
                    lead[lead == second] = first
        rows.append(np.where(lead == np.arange(len(lead)), -1, lead)[:-1])
    return np.array(rows)


def _adjoining(start: Positions, end: Positions, level: Floats) -> dict[int, set[int]]:
    """The neighbours of each zone that has a level."""
    adjoining: dict[int, set[int]] = {
        zone: set() for zone in np.flatnonzero(np.isfinite(level)).tolist()
    }
    for a, b in set(zip(start.tolist(), end.tolist(), strict=True)):
        if a != b and a in adjoining and b in adjoining:
            adjoining[a].add(b)
            adjoining[b].add(a)
    return adjoining


def _outwards(adjoining: dict[int, set[int]], level: Floats) -> Iterator[int]:
    """The zones in the order that water would reach them, rising both ways from level zero.

    It enters wherever the level changes sign. So a hollow far from the centre comes after the zone
    through which it drains, and not straight from the centre.
    """
    size = {zone: (abs(level[zone]), zone) for zone in adjoining}
    heap = sorted(
        size[zone]
        for zone, around in adjoining.items()
        if not all(_same_side(level, zone, other) for other in around)
    )
    while size:
        _, zone = heapq.heappop(heap) if heap else min(size.values())
        if size.pop(zone, None):
            yield zone
            for other in adjoining[zone].intersection(size):
                heapq.heappush(heap, size[other])


def _same_side(level: Floats, one: int, other: int) -> bool:
    return bool((level[one] >= 0) == (level[other] >= 0))


_GRAPH = {"start": "edge -> zone", "end": "edge -> zone", "level": "zone [L]"}

KERNELS = {
    "longest_way_in": (longest_way_in, _GRAPH, "zone -> zone"),
    "side_by_side": (side_by_side, _GRAPH | {"towards": "zone -> zone"}, "zone -> zone"),
}
