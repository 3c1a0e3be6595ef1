"""Measures zones that are already drawn: how far each reaches, and whether it is in one piece."""

import numpy as np

from tnuos.kernels.common import Floats, Positions, each_draw

_EARTH_RADIUS_KM = 6371.0


def distances(latitude: Floats, longitude: Floats) -> Floats:
    """Great-circle km between every two points, blank where either has no coordinates."""
    north, east = np.radians(latitude), np.radians(longitude)
    haversine = np.sin((north[:, None] - north) / 2) ** 2
    haversine += np.outer(np.cos(north), np.cos(north)) * np.sin((east[:, None] - east) / 2) ** 2
    apart: Floats = 2 * _EARTH_RADIUS_KM * np.arcsin(np.sqrt(np.minimum(haversine, 1)))
    return apart


def widest_distance(
    zone: Positions, relevant: Floats, latitude: Floats, longitude: Floats, zones: int
) -> Floats:
    """The km across each zone's relevant vertices, or blank unless two have coordinates."""
    draws = list(each_draw(zone, relevant, latitude, longitude))
    widest = np.full((len(draws), zones), np.nan)
    for row, (label, counts, north, east) in zip(widest, draws, strict=True):
        placed = (counts > 0) & np.isfinite(north + east) & (label >= 0)
        for each in np.unique(label[placed]):
            inside = placed & (label == each)
            if inside.sum() > 1:
                row[each] = distances(north[inside], east[inside]).max()
    return widest


def connected_parts(
    start: Positions, end: Positions, zone: Positions, relevant: Floats, zones: int
) -> Floats:
    """The number of pieces in which each zone's own edges leave its relevant vertices."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    rows = []
    for a, b, label, counts in each_draw(start, end, zone, relevant):
        inside = label[a] == label[b]
        graph = coo_array((np.ones(inside.sum()), (a[inside], b[inside])), shape=(len(label),) * 2)
        part = connected_components(graph, directed=False)[1]
        chosen = np.flatnonzero((counts > 0) & (label >= 0))
        one_of_each = chosen[np.unique(part[chosen], return_index=True)[1]]
        rows.append(np.bincount(label[one_of_each], minlength=zones))
    return np.array(rows, float)
