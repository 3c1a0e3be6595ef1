"""Reads the GSP lookup and the map of generation zones."""

import json
import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import Grid
from tnuos.rules.errors import InputError

GSP_LOOKUP = ["gnode_name", "gnode_lat", "gnode_lon", "pes_name"]

ZoneMap = list[tuple[str, Any]]
"""Each zone's label, with one of its outlines as rows of longitude and latitude."""


@dataclass(frozen=True)
class SupplyPoint:
    """`codes` are the site codes that it may go by, the likeliest first."""

    codes: tuple[str, ...]
    name: str
    latitude: float
    longitude: float
    demand_zone: str


def read_lookup(grid: Grid) -> list[SupplyPoint]:
    table = grid.table(GSP_LOOKUP)
    zones = reference("conventions")["gsp_groups"]

    def texts(name: str) -> list[str]:
        return list(column.texts()) if (column := table.get(name)) else [""] * len(table)

    latitude, longitude = (table.column(name).numbers().tolist() for name in GSP_LOOKUP[1:3])
    rows = zip(*map(texts, ("gnode_name", "gsp_name", "region_name", "pes_name")), strict=True)
    return [
        SupplyPoint((node[:4], gsp[:4]), name, latitude[i], longitude[i], zones.get(group, ""))
        for i, (node, gsp, name, group) in enumerate(rows)
    ]


def read_zone_map(text: bytes, shown: str) -> ZoneMap:
    """The outlines whose properties name a generation zone. Empty for any other GeoJSON."""
    outlines = []
    try:
        for feature in json.loads(text)["features"]:
            names = (re.fullmatch(r"GZ ?0?(\d+)", str(v)) for v in feature["properties"].values())
            if match := next(filter(None, names), None):
                shape = feature["geometry"]
                parts = shape["coordinates"]
                polygons = parts if shape["type"] == "MultiPolygon" else [parts]
                outlines += [(match[1], np.array(p[0], float)[:, :2]) for p in polygons if p]
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError(f"{shown}: is not complete GeoJSON.") from None
    return outlines


def zone_at(zone_map: ZoneMap, latitude: float, longitude: float) -> str:
    """The one zone that holds a point, or nothing."""
    zones = {zone for zone, ring in zone_map if _inside(ring, longitude, latitude)}
    return zones.pop() if len(zones) == 1 else ""


def _inside(ring: Any, x: float, y: float) -> bool:
    """A ray from a point inside an outline crosses it an odd number of times."""
    (x1, y1), (x2, y2) = ring.T, np.roll(ring, -1, axis=0).T
    crossing = (y1 > y) != (y2 > y)
    at = x1[crossing] + (y - y1[crossing]) * (x2 - x1)[crossing] / (y2 - y1)[crossing]
    return bool(np.count_nonzero(x < at) % 2)
