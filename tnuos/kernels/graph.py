"""Groups of vertices. A group is known by its first vertex, so each result is a link."""

import numpy as np
from numpy.typing import NDArray

from tnuos.kernels.common import Floats, Positions, each_draw


def first_alike(name: NDArray[np.object_]) -> Positions:
    """The first vertex with the same name, whatever its case. One with no name stands alone."""
    first: dict[str | int, int] = {}
    names = enumerate(name[0].tolist())
    return np.array([[first.setdefault(text.casefold() or at, at) for at, text in names]], np.intp)


def joined_part(start: Positions, end: Positions, vertices: int) -> Positions:
    """The parts that the edges join."""
    return np.array([_parts(a, b, vertices, "weak") for a, b in each_draw(start, end)])


def outlying_part(start: Positions, end: Positions, core: Floats) -> Positions:
    """The parts left when the core is taken away. Blank in the core, and where none joins it."""
    return np.array([_outlying(a, b, held == 1) for a, b, held in each_draw(start, end, core)])


def meshed_part(start: Positions, end: Positions, core: Floats) -> Positions:
    """The parts that the loss of any one edge leaves whole, with the core taken as one vertex.

    The part that holds the core is known by the core's first vertex.
    """
    return np.array([_meshed(a, b, held == 1) for a, b, held in each_draw(start, end, core)])


def nearest_known(start: Positions, end: Positions, value: Floats) -> Floats:
    """Each blank takes the value of the vertex that is fewest edges away and has one."""
    return np.array([_spread(*draw) for draw in each_draw(start, end, value)])


def _spread(start: Positions, end: Positions, value: Floats) -> Floats:
    from scipy.sparse import coo_matrix
    from scipy.sparse.csgraph import dijkstra

    known = np.flatnonzero(~np.isnan(value))
    if len(known) in (0, len(value)):
        return value
    graph = coo_matrix((np.ones(len(start)), (start, end)), shape=(len(value),) * 2)
    *_, nearest = dijkstra(graph, False, known, True, unweighted=True, min_only=True)
    return np.where(nearest < 0, np.nan, value[np.maximum(nearest, 0)])


def _outlying(start: Positions, end: Positions, core: NDArray[np.bool_]) -> Positions:
    outside = ~core[start] & ~core[end]
    part = _parts(start[outside], end[outside], len(core), "weak")
    spurs = core[start] != core[end]
    joined = np.isin(part, part[np.where(core[start], end, start)[spurs]])
    return np.where(joined, part, -1)


def _meshed(start: Positions, end: Positions, core: NDArray[np.bool_]) -> Positions:
    """Send a depth-first tree's edges down and all others up. Strong components then survive."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import depth_first_order

    size = len(core)
    vertex = np.where(core, np.argmax(core), np.arange(size))
    distinct = vertex[start] != vertex[end]
    start, end = vertex[start[distinct]], vertex[end[distinct]]
    heads = np.unique(_parts(start, end, size, "weak")[vertex])
    ends = np.append(start, heads[:-1]), np.append(end, heads[1:])
    chained = coo_array((np.ones(len(ends[0])), ends), shape=(size, size))
    order, parent = depth_first_order(chained, heads[0], directed=False)
    rank = np.zeros(size, np.intp)
    rank[order] = np.arange(len(order))
    upper, lower = np.where(rank[start] < rank[end], (start, end), (end, start))
    candidates = np.flatnonzero(parent[lower] == upper)
    down = np.zeros(len(start), bool)
    down[candidates[np.unique(lower[candidates], return_index=True)[1]]] = True
    part = _parts(np.where(down, upper, lower), np.where(down, lower, upper), size, "strong")[
        vertex
    ]
    return np.where(np.isin(part, part[core]), np.argmax(core), part)


def _parts(start: Positions, end: Positions, size: int, connection: str) -> Positions:
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    graph = coo_array((np.ones(len(start)), (start, end)), shape=(size, size))
    labels = connected_components(graph, connection=connection)[1]
    first: Positions = np.unique(labels, return_index=True)[1][labels]
    return first


_ENDS = {"start": "edge -> vertex", "end": "edge -> vertex"}
_GRAPH = _ENDS | {"core": "vertex [?]"}

KERNELS = {
    "first_alike": (first_alike, {"name": "vertex [text]"}, "vertex -> vertex"),
    "joined_part": (joined_part, _ENDS | {"vertices": "#vertex"}, "vertex -> vertex"),
    "outlying_part": (outlying_part, _GRAPH, "vertex -> vertex"),
    "nearest_known": (nearest_known, _ENDS | {"value": "vertex [V]"}, "vertex [V]"),
    "meshed_part": (meshed_part, _GRAPH, "vertex -> vertex"),
}
