"""Divides a graph into the fewest connected zones whose values lie close together."""

from typing import TYPE_CHECKING

import numpy as np

from tnuos.kernels.common import Floats, KernelError, Positions, each_draw, require_numbers
from tnuos.kernels.zoning.shape import connected_parts, widest_distance

if TYPE_CHECKING:
    from tnuos.kernels.zoning.partition import Partition

_MOST_DRAWS = 20


def fewest_zones(
    start: Positions,
    end: Positions,
    relevant: Floats,
    value: Floats,
    spread: Floats,
    latitude: Floats,
    longitude: Floats,
    reach: Floats,
    existing: Positions,
    weight: Floats,
) -> list["Partition"]:
    """The zones of each draw.

    In a zone, no two relevant vertices differ by more than `spread`, or lie more than `reach`
    apart. Of the zonings with the fewest zones, this seeks the one that moves the least `weight`
    out of its existing zone.
    """
    from tnuos.kernels.zoning.partition import Criteria, Partition

    if not relevant.any(axis=1).all():
        raise KernelError("there is nothing to zone, because no member is relevant")
    require_numbers(np.where(relevant == 0, 0, value), "the value to zone by", "vertex")
    arrays = (start, end, relevant, value, spread, latitude, longitude, reach, existing, weight)
    draws = list(each_draw(*arrays))
    if len(draws) > _MOST_DRAWS:
        raise KernelError(
            f"each draw needs a search of its own, so use at most {_MOST_DRAWS} draws, "
            "or vary only what does not bear on the zones"
        )
    return [Partition(Criteria(*draw)) for draw in draws]


def zone_numbers(zoning: list["Partition"], inherited: Floats, first_new: Floats) -> Floats:
    """Each vertex's zone. One that succeeds an existing zone takes that zone's number."""
    rows = []
    for partition, numbers, first in each_draw(zoning, inherited, first_new):
        number = np.where(partition.succeeds >= 0, numbers[partition.succeeds], np.nan)
        new = np.isnan(number)
        number[new] = first + np.arange(new.sum())
        rows.append(number[partition.label])
    return np.array(rows)


def changes_zone(zoning: list["Partition"]) -> Floats:
    """Whether each vertex is anywhere but in the successor of its existing zone."""
    return np.array([partition.moved for partition in zoning], float)


def zones_found(zoning: list["Partition"]) -> Floats:
    return np.array([len(partition.succeeds) for partition in zoning], float)


def zones_at_least(zoning: list["Partition"]) -> Floats:
    """A number of zones below which the criteria provably cannot be met."""
    return np.array([partition.lower_bound for partition in zoning], float)


_ZONING = "zoning(vertex, zone)"
_EDGES = {"start": "edge -> vertex", "end": "edge -> vertex"}
_PLACES = {"latitude": "vertex [degree]", "longitude": "vertex [degree]"}
_MEMBERS = {"zone": "vertex -> zone", "relevant": "vertex [?]"}

KERNELS = {
    "fewest_zones": (
        fewest_zones,
        _EDGES
        | {"relevant": "vertex [?]", "value": "vertex [V]", "spread": "[V]"}
        | _PLACES
        | {"reach": "[km]", "existing": "vertex -> zone", "weight": "vertex [W]"},
        _ZONING,
    ),
    "zone_numbers": (
        zone_numbers,
        {"zoning": _ZONING, "inherited": "zone []", "first_new": "[]"},
        "vertex []",
    ),
    "changes_zone": (changes_zone, {"zoning": _ZONING}, "vertex [?]"),
    "zones_found": (zones_found, {"zoning": _ZONING}, "[]"),
    "zones_at_least": (zones_at_least, {"zoning": _ZONING}, "[]"),
    "widest_distance": (widest_distance, _MEMBERS | _PLACES | {"zones": "#zone"}, "zone [km]"),
    "connected_parts": (connected_parts, _EDGES | _MEMBERS | {"zones": "#zone"}, "zone []"),
}
