"""Finds sites by name, and nodes by the codes that other files give them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rapidfuzz import fuzz, process

from tnuos.inputs.importing.model import Circuit, by_site, nodes_of, spread
from tnuos.inputs.importing.reference import bare_name, reference, site_of, voltage_of, words_of
from tnuos.rules.errors import InputError, suggestion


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

    def named(self, name: str, owner: str = "") -> list[Match]:
        """The sites of that name, with the owner's first."""
        sites = sorted(self._named.get(bare_name(name), []), key=lambda site: site[2] != owner)
        return [Match(code, listed) for code, listed, _ in sites]

    def similar(self, name: str, owner: str = "") -> list[Match]:
        """The owner's site whose name is near enough to be a slip in spelling."""
        least = float(reference("conventions")["least_likeness"])
        near = process.extractOne(
            bare_name(name), self._of(owner), scorer=fuzz.ratio, score_cutoff=least
        )
        return self.named(near[0], owner) if near else []

    def starting(self, name: str, owner: str = "") -> list[Match]:
        """The owner's site whose name begins this one, or the only one that this one begins."""
        words, names = words_of(name), self._of(owner)
        starts = ["".join(words[:count]) for count in range(len(words), 0, -1)]
        longer = [n for n in names if words_of(self._named[n][0][1])[: len(words)] == words]
        found = [start for start in starts if start in names] + (longer if len(longer) == 1 else [])
        return self.named(found[0], owner) if found else []

    def _of(self, owner: str) -> list[str]:
        return [name for name, sites in self._named.items() if owner in ("", sites[0][2])]


class Nodes:
    """The nodes of the finished network. `listed` is every circuit that ETYS has had by then."""

    def __init__(self, circuits: Sequence[Circuit], listed: Sequence[Circuit]) -> None:
        self.all = nodes_of(circuits)
        self.sites = by_site(self.all)
        self._degree = Counter(node for circuit in circuits for node in circuit.ends)
        # A site that has closed, or has no transmission voltage, goes to the nearest that stays.
        self._nearest = spread({node: node for node in self.all}, listed)
        self._moved = {site_of(old): way.label for old, way in reversed(self._nearest.items())}

    def require(self, code: str, place: str) -> None:
        """A user's code is a node's, or stops at a site or a voltage, as ABTH2 and ABTH20 do."""
        whole = code if code in self._nearest else code.upper().partition("_")[0]
        general = len(whole) == 4 or (voltage_of(whole) and whole[5:] in ("", "0"))
        if not (whole in self._nearest or (general and self.like(code))):
            mend = suggestion(code, self.all)
            raise InputError(f"{place}: the network has no node '{code}'.{mend}")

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
