"""Finds where each project connects."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from tnuos.inputs.importing.corrections import Corrections
from tnuos.inputs.importing.etys import AppendixB
from tnuos.inputs.importing.finding import Gazetteer, Nodes
from tnuos.inputs.importing.geography import SupplyPoint
from tnuos.inputs.importing.model import PLACED, UNPLACED, Audit, AuditLine
from tnuos.inputs.importing.reference import bare_name, reference, site_of, voltage_of
from tnuos.inputs.importing.registers import Project
from tnuos.inputs.importing.workbook import Station, Workbook
from tnuos.rules.running.members import heading


class Clue(NamedTuple):
    """`code` is a node, or the start of one. `place` is that of the user's correction."""

    code: str
    method: str
    reason: str
    place: str = ""


@dataclass
class Placer:
    appendix: AppendixB
    known: Collection[str]
    sites: Gazetteer
    supply_points: Sequence[SupplyPoint]
    workbook: Workbook | None
    corrections: Corrections

    def __post_init__(self) -> None:
        self._supplied = Gazetteer(
            (code, point.name, "")
            for point in self.supply_points
            for code in point.codes
            if code in self.known
        )
        self._offshore = Gazetteer(
            (node, station, "")
            for station, nodes in self.appendix.offshore.items()
            for node in nodes
            if site_of(node) in self.known
        )

    def clues(self, project: Project) -> Iterator[Clue]:
        """Where the project may connect, from the surest sign to the least sure."""
        named = [
            self.corrections.of("generator", project.listed_as, project.name).get("node"),
            self.corrections.of("connection_site", project.connection_site).get("node"),
        ]
        found = [
            Clue(code, each.method, each.reason, each.place)
            for each in filter(None, named)
            for code in each.value.split(" or ")
        ]
        yield from (clue for clue in found if clue.place)
        if station := self.station(project):
            yield Clue(station.substation, "tariff workbook", "it pays this substation's tariff")
        yield from found
        digit = _voltage_digit(project.connection_site)
        site, owner = project.connection_site, project.owner
        offshore = project.listed_as if self._is_offshore(project) else ""
        searches = [
            (self._offshore.named, offshore, "offshore circuits"),
            (self.sites.named, site, "site name"),
            (self._supplied.named, site, "GSP lookup"),
            (self.sites.named, project.listed_as, "project name"),
            (self.sites.similar, site, "similar site name"),
            (self.sites.starting, site, "part of site name"),
        ]
        for search, name, method in searches:
            for match in search(name, owner):
                code = match.site if len(match.site) > 4 else match.site + digit
                yield Clue(code, method, f"'{name}' is '{match.name}'")

    def station(self, project: Project) -> Station | None:
        """Its row in the workbook. Where names are shared, the capacity must agree too."""
        stations = (
            self.workbook.stations.get(heading(project.listed_as), []) if self.workbook else []
        )
        if len(stations) != 1 or project.name != project.listed_as:
            stations = [station for station in stations if abs(station.mw - project.mw) < 0.1]
        return stations[0] if stations else None

    def place(self, project: Project, nodes: Nodes, audit: Audit) -> str:
        """The project's node, or nothing. Its substation's details go in `project.extra`."""
        why = f"no site in ETYS is like '{project.connection_site}'"
        if not project.connection_site:
            why = "the register gives no site, and no other file has the project"
        if not project.technology:
            why = f"the plant type '{project.plant_type}' has no technology"
        for clue in self.clues(project) if project.technology else ():
            if clue.place:
                nodes.require(clue.code, clue.place)
            if found := nodes.like(clue.code):
                self._describe(project, clue, found[0])
                entry = (PLACED, found[0], clue.method, clue.reason)
                audit.append(AuditLine("generator", project.name, project.mw, *entry))
                return found[0]
            why = f"ETYS has no circuit to {clue.code[:4]}"
        audit.append(AuditLine("generator", project.name, project.mw, UNPLACED, "", "", why))
        return ""

    def likeliest_sites(self, projects: Sequence[Project]) -> Iterator[str]:
        for project in projects:
            sites = (clue.code[:4].upper() for clue in self.clues(project))
            yield from islice(filter(self.known.__contains__, sites), 1)

    def capacity_by_node(self, projects: Sequence[Project], nodes: Nodes) -> dict[str, float]:
        """The MW of those that run at the winter peak, at the main node of each one's site."""
        idle = reference("plant-types")["not_netted"]
        capacity: dict[str, float] = defaultdict(float)
        for project in (each for each in projects if each.technology not in idle):
            if found := next(filter(None, (nodes.like(c.code) for c in self.clues(project))), None):
                capacity[nodes.like(site_of(found[0]))[0]] += project.mw
        return capacity

    def _is_offshore(self, project: Project) -> bool:
        return project.technology in reference("plant-types")["offshore"]

    def _describe(self, project: Project, clue: Clue, node: str) -> None:
        station = self.station(project)
        if station and station.substation == clue.code:
            # Whoever pays a substation tariff connects directly, and onshore.
            if (kv := voltage_of(clue.code)) and kv != voltage_of(node):
                project.extra.setdefault("substation_voltage", f"{kv:g}")
            project.extra.setdefault("substation_redundancy", station.redundancy)
            if self._is_offshore(project):
                project.extra.setdefault("has_offshore_link", "false")
        elif self._is_offshore(project) and self.workbook:
            tariffs = self.workbook.tables.get("offshore_project", {})
            listed = {bare_name(name): name for rows in tariffs.values() for name in rows}
            aliases = reference("workbook")["offshore_names"]
            name = aliases.get(project.listed_as, project.listed_as)
            project.extra.setdefault("offshore_project", listed.get(bare_name(name), ""))


def _voltage_digit(connection_site: str) -> str:
    """The digit in a node's code for the highest voltage that a site's name gives."""
    digits = {kv: digit for digit, kv in reference("conventions")["voltages"].items()}
    stated = [kv for kv in re.findall(r"\d+", connection_site) if kv in digits]
    return str(digits[max(stated, key=int)]) if stated else ""
