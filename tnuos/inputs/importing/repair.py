"""Turns ETYS's list of equipment into the network that the transport model works on."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from statistics import median

from tnuos.inputs.importing.corrections import Correction, Corrections
from tnuos.inputs.importing.model import (
    ASSUMED,
    UNSETTLED,
    Audit,
    Circuit,
    by_site,
    main_system,
    nodes_of,
    spread,
)
from tnuos.inputs.importing.reference import is_code, reference, site_of, voltage_of
from tnuos.rules.errors import InputError, suggestion

_FACTOR = "specific_expansion_factor"
_FIELDS = {
    "ohl_km": "ohl_km",
    "cable_km": "cable_km",
    "reactance_pct": "reactance",
    "rating_mva": "rating",
}


def correct_circuits(
    circuits: list[Circuit],
    later: list[Circuit],
    owners: dict[str, str],
    corrections: Corrections,
    audit: Audit,
) -> None:
    """A correction applies to every circuit between its two nodes, now or in later changes."""
    for name in corrections.names("circuit"):
        fields = corrections.of("circuit", name)
        ends = name.upper().split("_")[:2]
        now, future = ([c for c in each if _joins(c, ends)] for each in (circuits, later))
        service = fields.pop("in_service", None)
        if service and not service.flag():
            circuits[:] = [c for c in circuits if c not in now]
            later[:] = [c for c in later if c not in future]
        elif service and not now and (service.place or future or {*ends} <= {*nodes_of(circuits)}):
            now = future or _new_circuit(ends, owners, service, fields)
            later[:] = [c for c in later if c not in future]
            circuits += now
        for correction in [*fields.values(), *filter(None, [service])]:
            if correction.place and not (now or future):
                mend = suggestion(name, [circuit.name for circuit in circuits])
                raise InputError(
                    f"{correction.place}: the files have no circuit '{name}'.{mend} "
                    "To add one, set 'in_service' to true and give 'reactance_pct'."
                )
            if now or future:
                outcome = f"{correction.column} = {correction.value}"
                audit.changed("circuit", name, outcome, correction.method, correction.reason)
        for circuit in dict.fromkeys([*now, *future]):
            for column, correction in fields.items():
                if column in _FIELDS:
                    setattr(circuit, _FIELDS[column], correction.number())
                else:
                    circuit.extra[column] = correction.value


def _joins(circuit: Circuit, ends: list[str]) -> bool:
    return {end.upper() for end in circuit.ends} == set(ends)


def _new_circuit(
    ends: list[str], owners: dict[str, str], service: Correction, fields: dict[str, Correction]
) -> list[Circuit]:
    owner = next(filter(None, (owners.get(site_of(end)) for end in ends)), "")
    if len(ends) == 2 and all(map(is_code, ends)) and owner and "reactance_pct" in fields:
        return [Circuit(ends[0], ends[1], owner)]
    return []


def bring_forward(
    wanted: Iterable[str], circuits: list[Circuit], later: list[Circuit], audit: Audit
) -> None:
    """Join each wanted site to the network by the shortest run of circuits from later years.

    ETYS gives changes for some years only, so a connection may be listed after it is needed.
    """
    main = main_system(circuits)
    reached = {site_of(node) for node in main}
    pieces = [*later, *(circuit for circuit in circuits if circuit.start not in main)]
    hops = [
        Circuit(nodes[0], node, "")
        for nodes in by_site(sorted({*nodes_of(pieces), *main})).values()
        for node in nodes[1:]
    ]
    ways = spread(dict.fromkeys(sorted(main), ""), [*pieces, *hops])
    first = {site_of(node): node for node in reversed(ways) if _is_transmission(node)}
    for site in sorted(set(wanted).intersection(first) - reached):
        node = first[site]
        while way := ways[node].through:
            if way in later and way not in circuits:
                circuits.append(way)
                reason = f"ETYS lists it for a later year, but contracted plant at {site} needs it"
                audit.changed("circuit", way.name, "brought forward", "connection", reason)
            node = way.start if node == way.end else way.end


def _is_transmission(node: str) -> bool:
    lowest = min(map(float, reference("conventions")["lowest_voltage"].values()))
    return (voltage_of(node) or lowest) >= lowest


def transmission_only(circuits: list[Circuit]) -> list[Circuit]:
    """The circuits without the transformers and feeders of lower voltages."""
    lowest = reference("conventions")["lowest_voltage"]
    kept: set[str] = set()
    for circuit in circuits:
        is_line = site_of(circuit.start) != site_of(circuit.end)
        if is_line and all(map(_is_transmission, circuit.ends)):
            kept |= circuit.ends
        kept |= {n for n in circuit.ends if (voltage_of(n) or 0) >= float(lowest[circuit.owner])}
    return [c for c in circuits if c.ends <= kept and c.start != c.end]


def correct_lengths(circuits: Iterable[Circuit], audit: Audit) -> None:
    """Remove the nominal length of a coupler, and move lines out of the column for cable."""
    conventions = reference("conventions")
    for circuit in circuits:
        if circuit.is_coupler:
            circuit.ohl_km = circuit.cable_km = 0.0
        most = conventions["most_line_susceptance"].get(f"{voltage_of(circuit.start) or 0:g}", 0)
        mostly_cable = circuit.cable_km > max(
            circuit.ohl_km, float(conventions["coupler"]["most_km"])
        )
        if mostly_cable and 0 < (circuit.susceptance or 0) < float(most) * circuit.km:
            reason = f"ETYS lists {circuit.cable_km:g} km of cable, but its susceptance is a line's"
            audit.changed("circuit", circuit.name, "cable read as line", "susceptance", reason)
            circuit.ohl_km, circuit.cable_km = circuit.km, 0.0


def join_sections(circuits: list[Circuit], audit: Audit) -> list[Circuit]:
    """The main system, with the sections of each busbar coupled and stranded nodes joined on."""
    owners = {node: circuit.owner for circuit in circuits for node in circuit.ends}
    circuits = list(circuits)
    degree = Counter(node for circuit in circuits for node in circuit.ends)

    def couple(start: str, end: str, reason: str) -> None:
        circuits.append(Circuit(start, end, owners[end]))
        audit.changed("circuit", circuits[-1].name, "added", "bus coupler", reason)

    busbars = defaultdict(list)
    for node in filter(is_code, nodes_of(circuits)):
        if not node[5:].isalpha():
            busbars[node[:5]].append(node)
    for sections in busbars.values():
        inside = [c for c in circuits if c.ends <= set(sections)] if len(sections) > 1 else []
        joined = set(spread({sections[0]: ""}, inside))
        for section in (each for each in sections if each not in joined):
            couple(sections[0], section, "the transport model runs each busbar solid")
            joined |= set(spread({section: ""}, inside))
    for start, end in _dead_ends(circuits):
        couple(start, end, f"without it the line to {end} leads nowhere")
    while True:
        main = main_system(circuits)
        pairs = [
            (node[:5] != other[:5], -degree[other], node, other)
            for nodes in by_site(nodes_of(circuits)).values()
            for node in nodes
            for other in nodes
            if node not in main and other in main
        ]
        if not pairs:
            break
        *_, node, other = min(pairs)
        couple(other, node, f"ETYS leaves {node} unjoined to the rest of its site")
    for circuit in (circuit for circuit in circuits if circuit.start not in main):
        audit.changed(
            "circuit", circuit.name, "left out", "ETYS", "it is not joined to the network"
        )
    return [circuit for circuit in circuits if circuit.start in main]


def _dead_ends(circuits: list[Circuit]) -> Iterator[tuple[str, str]]:
    """Each lone end of a main line, after the busiest other node of its site and voltage.

    Two lone ends of lines from one site are a pair of feeders, and stay apart.
    """
    least = float(reference("conventions")["main_voltage"])
    reaches = defaultdict(list)
    for circuit in circuits:
        reaches[circuit.start].append(site_of(circuit.end))
        reaches[circuit.end].append(site_of(circuit.start))
    sites, paired = by_site(sorted(reaches)), set()
    for end, far in sorted(reaches.items()):
        if len(far) == 1 and far != [site_of(end)] and (voltage_of(end) or 0) >= least:
            others = [n for n in sites[site_of(end)] if n[:5] == end[:5] and reaches[n] != far]
            if others and end not in paired:
                paired.add(busbar := max(others, key=lambda node: len(reaches[node])))
                yield busbar, end


def fill_ratings(circuits: Sequence[Circuit], audit: Audit) -> None:
    """A line with no rating takes the median of its voltage, since a boundary may need one."""
    lines = [c for c in circuits if c.km and not c.hvdc]
    rated: dict[float | None, list[float]] = defaultdict(list)
    for line in lines:
        rated[voltage_of(line.start)] += filter(None, [line.rating])
    for line in (each for each in lines if not each.rating and rated[voltage_of(each.start)]):
        line.rating = median(rated[voltage_of(line.start)])
        reason = "it has no rating, so it takes the median of its voltage"
        audit.changed("circuit", line.name, f"rating_mva = {line.rating:g}", UNSETTLED, reason)


def price_links(circuits: Iterable[Circuit], audit: Audit) -> None:
    """A link whose expansion factor no correction gives takes an assumed one."""
    assumed = reference("conventions")["assumed_link_factor"]
    for link in (c for c in circuits if c.hvdc and _FACTOR not in c.extra):
        link.extra[_FACTOR] = assumed["value"]
        outcome = f"{_FACTOR} = {assumed['value']}"
        audit.changed("circuit", link.name, outcome, ASSUMED, assumed["reason"])
