"""Finds sites by name, and nodes by the codes that other files give them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from rapidfuzz import fuzz, process

from tnuos.inputs.importing.model import Circuit, by_site, nodes_of
from tnuos.inputs.importing.reference import bare_name, reference, site_of, voltage_of


class Match(NamedTuple):
    site: str
    name: str


class Gazetteer:
    """Names of sites, each with its code and owner. Several may share a name."""

    def __init__(self, entries: Iterable[tuple[str, str, str]]) -> None:
        self._named: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
        for code, name, owner in entries:
            self._named[bare_name(name)].append((code, name, owner))
        self._named.pop("", None)

    def find(self, name: str, owner: str = "", loosely: bool = False) -> list[Match]:
        """A loose match must be of the same owner, and near enough to be a slip in spelling."""
        bare = bare_name(name)
        if loosely:
            names = [key for key, sites in self._named.items() if owner in ("", sites[0][2])]
            least = float(reference("conventions")["least_likeness"])
            near = process.extractOne(bare, names, scorer=fuzz.ratio, score_cutoff=least)
            bare = near[0] if near else ""
        sites = sorted(self._named.get(bare, []), key=lambda site: site[2] != owner)
        return [Match(code, listed) for code, listed, _ in sites]


class Nodes:
    """The nodes of the finished network. `moved` gives one for each node that was left out."""

    def __init__(self, circuits: Sequence[Circuit], moved: Mapping[str, str]) -> None:
        self.all = nodes_of(circuits)
        self.sites = by_site(self.all)
        self._degree = Counter(node for circuit in circuits for node in circuit.ends)
        self._moved = {
            site_of(old): new for old, new in sorted(moved.items()) if new in self._degree
        }

    def like(self, code: str) -> list[str]:
        """The node with this code, or else those of its site at the nearest voltage, best first.

        A code may stop after the site or the voltage, and then means the highest or that voltage.
        """
        code = code if code in self._degree else code.upper().partition("_")[0]
        if code in self._degree:
            return [code]
        if code[:4] not in self.sites:
            return [self._moved[code[:4]]] if code[:4] in self._moved else []
        nodes = self.sites[code[:4]]
        wanted = voltage_of(code) or max(voltage_of(node) or 0 for node in nodes)
        nearest = min(nodes, key=lambda node: abs((voltage_of(node) or 0) - wanted))
        alike = [node for node in nodes if node[:5] == nearest[:5]]
        busbars = [node for node in alike if not node[5:].isalpha()]
        return sorted(busbars or alike, key=lambda node: -self._degree[node])
