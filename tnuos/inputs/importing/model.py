"""The network as the importer builds it, and the record of what was done to it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from tnuos.inputs.importing.reference import reference, site_of

PLACED, UNPLACED, OUT_OF_SCOPE = "placed", "not placed", "not modelled"
ASSUMED = "assumed"
UNSETTLED = "not settled"
"""The method of what the files leave in doubt, which every later result must then mention."""


@dataclass(eq=False)
class Circuit:
    """A line, transformer, coupler or link. `extra` holds further columns of circuits.csv.

    A link has the `title` that ETYS gives it, and the year for which it is `planned`, if any.
    """

    start: str
    end: str
    owner: str
    reactance: float = 0.0
    ohl_km: float = 0.0
    cable_km: float = 0.0
    rating: float | None = None
    susceptance: float | None = None
    hvdc: bool = False
    voltage: float | None = None
    extra: dict[str, str] = field(default_factory=dict)
    title: str = ""
    planned: int = 0

    @property
    def is_coupler(self) -> bool:
        """Short, and with a rating that no real circuit has or with no impedance to speak of."""
        limits = {name: float(each) for name, each in reference("conventions")["coupler"].items()}
        unlimited = (self.rating or 0) >= limits["least_rating_mva"]
        ideal = abs(self.reactance) <= limits["most_reactance_pct"] and not self.susceptance
        return not self.hvdc and self.km <= limits["most_km"] and (unlimited or ideal)

    @property
    def ends(self) -> frozenset[str]:
        return frozenset((self.start, self.end))

    @property
    def km(self) -> float:
        return self.ohl_km + self.cable_km

    @property
    def name(self) -> str:
        return f"{self.start}_{self.end}"


class AuditLine(NamedTuple):
    """One line of the audit."""

    item: str
    name: str
    mw: float | None
    outcome: str
    node: str
    method: str
    reason: str


class Audit(list[AuditLine]):
    def changed(self, item: str, name: str, outcome: str, method: str, reason: str) -> None:
        self.append(AuditLine(item, name, None, outcome, "", method, reason))


def nodes_of(circuits: Iterable[Circuit]) -> list[str]:
    return sorted({node for circuit in circuits for node in circuit.ends})


def by_site(nodes: Iterable[str]) -> dict[str, list[str]]:
    sites = defaultdict(list)
    for node in nodes:
        sites[site_of(node)].append(node)
    return dict(sites)


class Reached(NamedTuple):
    label: str
    through: Circuit | None


def spread(labels: Mapping[str, str], circuits: Iterable[Circuit]) -> dict[str, Reached]:
    """For every node that the circuits reach, the label of the nearest node that has one."""
    touching = defaultdict(list)
    for circuit in circuits:
        touching[circuit.start].append((circuit.end, circuit))
        touching[circuit.end].append((circuit.start, circuit))
    ways = [Reached(label, None) for label in labels.values()]
    queue = [(0.0, 0, node, way) for way, node in enumerate(labels)]
    heapify(queue)
    found: dict[str, Reached] = {}
    while queue:
        km, steps, node, way = heappop(queue)
        if node not in found:
            found[node] = ways[way]
            for other, circuit in touching[node]:
                ways.append(Reached(ways[way].label, circuit))
                heappush(queue, (km + circuit.km, steps + 1, other, len(ways) - 1))
    return found


def main_system(circuits: list[Circuit]) -> set[str]:
    """The nodes of the largest connected part."""
    left, largest = set(nodes_of(circuits)), set[str]()
    while len(left) > len(largest):
        part = set(spread({min(left): ""}, circuits))
        largest, left = max(largest, part, key=len), left - part
    return largest
