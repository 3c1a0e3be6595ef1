"""Joins up what ETYS leaves hanging: the ends of links, and lines that lead nowhere.

ETYS dates circuits by a few of its years only, and each owner lists its own half of a border
circuit, so one part of a scheme is often listed later than the rest.
"""

import re
from collections import Counter
from collections.abc import Collection

from tnuos.inputs.importing.finding import Gazetteer
from tnuos.inputs.importing.model import (
    UNSETTLED,
    Audit,
    Circuit,
    by_site,
    main_system,
    nodes_of,
    spread,
)
from tnuos.inputs.importing.reference import is_code, reference, site_of, voltage_of


def complete_lines(circuits: list[Circuit], later: list[Circuit], audit: Audit) -> None:
    """Bring forward the other owner's half of a main line that stops at the border."""
    least = float(reference("conventions")["main_voltage"])
    degree = Counter(node for circuit in circuits for node in circuit.ends)
    for line in [c for c in circuits if c.km and not c.hvdc]:
        for end in sorted(n for n in line.ends if degree[n] == 1 and (voltage_of(n) or 0) >= least):
            onward = (c for c in later if end in c.ends and c.owner != line.owner and not c.hvdc)
            if rest := next((c for c in onward if all(map(degree.get, c.ends))), None):
                later.remove(rest)
                circuits.append(rest)
                degree.update(rest.ends)
                reason = f"ETYS lists it for a later year, but without it {line.name} leads nowhere"
                audit.changed("circuit", rest.name, "brought forward", "dead end", reason)


def name_link_ends(circuits: list[Circuit], sites: Gazetteer, audit: Audit) -> None:
    """An end that is given as a site's name becomes that site's code, at its highest voltage."""
    nodes = by_site(nodes_of(c for c in circuits if not c.hvdc))
    for link in (c for c in circuits if c.hvdc):
        for side in ("start", "end"):
            name = getattr(link, side)
            found = [] if is_code(name) else [m.site for m in sites.named(name) if m.site in nodes]
            if found:
                setattr(link, side, max(nodes[found[0]], key=lambda n: voltage_of(n) or 0))
                reason = f"'{name}' is {getattr(link, side)}"
                audit.changed("circuit", link.name, "end found", "site name", reason)


def drop_repeated_links(circuits: list[Circuit], audit: Audit) -> None:
    """Two links with one number between the same sites are one scheme under two names."""
    seen: dict[tuple[frozenset[str], str], Circuit] = {}
    for link in [c for c in circuits if c.hvdc]:
        if number := re.search(r"\d+$", link.title):
            first = seen.setdefault((frozenset(map(site_of, link.ends)), number[0]), link)
            if first.title != link.title:
                circuits.remove(link)
                reason = f"'{link.title}' is '{first.title}' under another name"
                audit.changed("circuit", link.name, "left out", "repeated link", reason)


def land_links(circuits: list[Circuit], later: list[Circuit], audit: Audit) -> None:
    """Join each link's ends to the AC network, wherever the files show a way."""
    main = main_system([c for c in circuits if not c.hvdc and _is_high(c)])
    for end in nodes_of(c for c in circuits if c.hvdc):
        if is_code(end) and end not in main:
            _land(end, circuits, later, audit)


def drop_loose_links(circuits: list[Circuit], wanted: Collection[str], audit: Audit) -> None:
    """Leave out a link that ends in nothing, unless that is a `wanted` site with plant."""
    while loose := _loose_end(circuits, wanted):
        link, end = loose
        circuits.remove(link)
        reason = f"the end {end} of '{link.title or link.name}' is joined to nothing"
        audit.changed("circuit", link.name, "left out", UNSETTLED, reason)


def _land(end: str, circuits: list[Circuit], later: list[Circuit], audit: Audit) -> None:
    """Take the shortest way to the main system, or else to circuits of the end's own."""
    lines = [c for c in circuits if not c.hvdc and _is_high(c)]
    main = main_system(lines)
    if end in main:
        return
    pieces = [c for c in (*later, *lines) if not c.hvdc and _is_high(c) and not c.ends <= main]
    nodes = by_site(sorted({end, *nodes_of(pieces), *main}))
    # A coupler is assumed only where ETYS lists no short way, and between like voltages first.
    couplers = [
        Circuit(node, other, "", ohl_km=5.0 if node[:5] == other[:5] else 50.0)
        for site in {site_of(node) for node in (end, *nodes_of(pieces))}
        for node in nodes[site]
        for other in nodes[site]
        if node < other
    ]
    for goal in (main, set(nodes_of(lines))):
        ways = spread(dict.fromkeys(sorted(goal), ""), [*pieces, *couplers])
        node = end
        while node in ways and (way := ways[node].through):
            if way in later:
                later.remove(way)
                circuits.append(way)
                reason = f"ETYS lists it for a later year, but the link at {end} needs it"
                audit.changed("circuit", way.name, "brought forward", "link end", reason)
            elif way in couplers:
                owner = next(
                    c.owner for c in (*lines, *later) if site_of(node) in map(site_of, c.ends)
                )
                circuits.append(Circuit(way.start, way.end, owner))
                reason = f"ETYS leaves the link at {end} unjoined to the rest of its site"
                audit.changed("circuit", way.name, "added", "link end", reason)
            node = way.start if node == way.end else way.end
        if end in ways:
            return


def _is_high(circuit: Circuit) -> bool:
    lowest = min(map(float, reference("conventions")["lowest_voltage"].values()))
    return all((voltage_of(node) or lowest) >= lowest for node in circuit.ends)


def _loose_end(circuits: list[Circuit], wanted: Collection[str]) -> tuple[Circuit, str] | None:
    """An end whose site has other circuits is not loose, since it will be coupled to them."""
    degree = Counter(site_of(node) for circuit in circuits for node in circuit.ends)
    ends = ((link, end) for link in circuits if link.hvdc for end in sorted(link.ends))
    lone = ((link, end) for link, end in ends if degree[site_of(end)] == 1)
    return next(((link, end) for link, end in lone if site_of(end) not in wanted), None)
