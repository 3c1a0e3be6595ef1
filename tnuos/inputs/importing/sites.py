"""Gives each site its zones, boundary, island and coordinates."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tnuos.inputs.importing.corrections import Corrections
from tnuos.inputs.importing.finding import Nodes
from tnuos.inputs.importing.geography import SupplyPoint, ZoneMap, zone_at
from tnuos.inputs.importing.model import Audit, Circuit, spread
from tnuos.inputs.importing.reference import reference, site_of


class Label(NamedTuple):
    value: str
    method: str
    reason: str = ""


Sites = dict[str, dict[str, Label]]
"""By site, then by column of nodes.csv."""

_SPREAD = ("generation_zone", "demand_zone", "boundary")


def describe_sites(
    nodes: Nodes,
    circuits: Sequence[Circuit],
    owners: Mapping[str, str],
    supply_points: Sequence[SupplyPoint],
    zone_map: ZoneMap,
    corrections: Corrections,
) -> Sites:
    """The surest source comes last, and the nearest site along the network fills any gap."""
    sites: Sites = {site: {} for site in nodes.sites}
    for point in reversed(supply_points):
        if site := next((code for code in point.codes if code in sites), None):
            found = {"demand_zone": point.demand_zone, "grid_supply_point": "true"}
            if point.latitude == point.latitude and point.longitude == point.longitude:
                found |= {"latitude": str(point.latitude), "longitude": str(point.longitude)}
            sites[site] |= {k: Label(text, "GSP lookup") for k, text in found.items() if text}
            if zone_map and (zone := zone_at(zone_map, point.latitude, point.longitude)):
                sites[site]["generation_zone"] = Label(zone, "zone map")
    for group in reference("sites")["lists"]:
        for value, listed in group["sites"].items():
            words = listed.split()
            for site in (s for s in sites if s in words or owners.get(s) in words):
                if group["column"] not in sites[site] or group.get("overrides") == "true":
                    sites[site][group["column"]] = Label(value, group["method"])
    for site, labels in sites.items():
        for column, each in corrections.of("site", site).items():
            labels[column] = Label(each.value, each.method, each.reason)
    alternating = [circuit for circuit in circuits if not circuit.hvdc]
    for column in _SPREAD:
        for paths in (alternating, circuits):
            known = {n: site_of(n) for n in nodes.all if column in sites[site_of(n)]}
            for node, (nearest, _) in spread(known, paths).items():
                label = Label(sites[nearest][column].value, "nearest site", f"as {nearest}")
                sites[site_of(node)].setdefault(column, label)
    return sites


def audit_sites(sites: Sites, audit: Audit) -> None:
    for site, labels in sites.items():
        for column, label in labels.items():
            if column in _SPREAD[:2] or label.method.endswith(("correction", "island")):
                outcome = f"{column} = {label.value}"
                audit.changed("site", site, outcome, label.method, label.reason)
