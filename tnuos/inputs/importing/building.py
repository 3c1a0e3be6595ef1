"""Builds the network, its demand and its generators from the files."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from string import capwords

from tnuos.inputs.importing import doubts, etys, joining, repair
from tnuos.inputs.importing import sources as kinds
from tnuos.inputs.importing.corrections import Correction, Corrections
from tnuos.inputs.importing.demand import (
    Demand,
    match_zones,
    place_demand,
    read_appendix_g,
    years_given,
)
from tnuos.inputs.importing.finding import Gazetteer, Nodes
from tnuos.inputs.importing.geography import SupplyPoint, read_lookup
from tnuos.inputs.importing.model import Audit, Circuit, by_site, nodes_of, spread
from tnuos.inputs.importing.placing import Placer
from tnuos.inputs.importing.reference import reference, site_of
from tnuos.inputs.importing.registers import Project, fill_blanks, read_register
from tnuos.inputs.importing.scope import hold_back, in_scope
from tnuos.inputs.importing.sites import Label, Sites, audit_sites, describe_sites
from tnuos.inputs.importing.sources import Source
from tnuos.inputs.importing.workbook import Workbook, read_workbook
from tnuos.rules.years import year_name

log = logging.getLogger("tnuos")


@dataclass(frozen=True)
class Built:
    """`workbook` is there only if it is for this year, and `earlier` only if it is for one before.

    `generators` pairs each with its node. `caveats` say what the files lack that moves tariffs.
    """

    year: int
    circuits: list[Circuit]
    sites: Sites
    demand: Demand
    generators: list[tuple[Project, str]]
    landings: Mapping[str, int]
    workbook: Workbook | None
    audit: Audit
    earlier: Workbook | None
    unplaced: list[Project]
    nodes: Nodes
    gazetteer: Gazetteer
    caveats: Sequence[str] = ()


def build(
    files: Mapping[str, Source],
    year: int,
    own: Sequence[Correction],
    demand_year: int | None = None,
) -> Built:
    """`demand_year` is the year to read from Appendix G, if it is not the network's own."""
    audit, corrections = Audit(), Corrections(year, own)
    with (source := files[kinds.APPENDIX_B]).reading():
        appendix = etys.read_appendix_b(source.sheets, str(source.path))
        etys.check_year(appendix, year, str(source.path))
    with (appendix_g := files[kinds.APPENDIX_G]).reading():
        demand_rows = read_appendix_g(
            appendix_g.sheets, str(appendix_g.path), demand_year or year, audit
        )
    contracted, caveats = _projects(files, year, audit), []
    if kinds.INTERCONNECTORS not in files:
        caveats.append("It has no interconnectors, since their register was not given.")
    workbook, supply_points = _workbook(files, year), _supply_points(files)
    current = workbook if workbook and workbook.year == year else None
    if current:
        hold_back(contracted, current, audit)
    projects, small = in_scope(contracted, corrections, audit)

    owners = {code: owner for code, _, owner in reversed(appendix.names)}
    circuits, later = etys.network_in(appendix, year, audit)
    earlier = [
        each.circuit for each in (*appendix.existing, *appendix.changes) if each.year <= year
    ]
    repair.correct_lengths(circuits, audit)
    repair.correct_lengths(later, Audit())
    repair.correct_circuits(circuits, later, owners, corrections, audit)
    known = by_site(nodes_of([*earlier, *circuits, *later]))
    corrections.require_known("site", known)
    gazetteer = Gazetteer(entry for entry in appendix.names if entry[0] in known)
    placer = Placer(appendix, known, gazetteer, supply_points, workbook, corrections)
    wanted = set(placer.likeliest_sites(projects))
    joining.complete_lines(circuits, later, audit)
    joining.name_link_ends(circuits, gazetteer, audit)
    joining.drop_repeated_links(circuits, audit)
    joining.land_links(circuits, later, audit)
    repair.bring_forward(wanted, circuits, later, audit)
    joining.drop_loose_links(circuits, wanted, audit)
    network = repair.join_sections(repair.transmission_only(circuits), audit)
    doubts.doubt_lengths(network, audit)
    repair.fill_ratings(network, audit)
    repair.price_links(network, audit)
    _mark_one_offs(workbook.one_offs if workbook else [], gazetteer, network, audit)
    nodes = Nodes(network, [*earlier, *circuits])

    placed = [(project, placer.place(project, nodes, audit)) for project in projects]
    generators = [(project, node) for project, node in placed if node]
    unplaced = [project for project, node in placed if not node]
    if current and current.contracted_mw:
        modelled = sum(project.mw for project, _ in generators)
        caveats += _compare_capacity(modelled, current.contracted_mw)
    zone_map = files[kinds.ZONE_MAP].zone_map if kinds.ZONE_MAP in files else []
    sites = describe_sites(nodes, network, owners, supply_points, zone_map, corrections)
    mits = current.mits if current else frozenset()
    for site, labels in sites.items() if mits else ():
        labels.setdefault("mits", Label(str(site in mits).lower(), "tariff workbook"))
    for labels in (each for each in sites.values() if "island" in each):
        labels.setdefault("mits", Label("false", "island", reference("sites")["islands_off_mits"]))
    audit_sites(sites, audit)
    for code, name, _ in (entry for entry in appendix.names if entry[0] in sites):
        sites[code].setdefault("site_name", Label(capwords(name), "ETYS"))
    demand = place_demand(demand_rows, nodes, sites, corrections, audit)
    if workbook and workbook.zonal_demand and workbook.year in years_given(appendix_g.sheets):
        then = read_appendix_g(appendix_g.sheets, str(appendix_g.path), workbook.year, Audit())
        listed = place_demand(then, nodes, sites, corrections, Audit())
        match_zones(demand, listed, workbook, placer.capacity_by_node(small, nodes), sites, audit)
    else:
        caveats.append("No workbook sets its zonal demand, so Scottish tariffs are too low.")
        need = kinds.wanted(kinds.WORKBOOK)
        if workbook and workbook.zonal_demand:
            need = f"a workbook for a year that Appendix G covers, not {year_name(workbook.year)}"
        log.warning(
            "Appendix G's demand is used as it stands. In Scotland it is far above that of NESO's "
            f"model, so tariffs there come out low. Zonal totals need {need}."
        )
    past = workbook if workbook and workbook.year < year else None
    return Built(
        year,
        network,
        sites,
        demand,
        generators,
        appendix.landings,
        current,
        audit,
        past,
        unplaced,
        nodes,
        gazetteer,
        caveats,
    )


def _projects(files: Mapping[str, Source], year: int, audit: Audit) -> list[Project]:
    projects = []
    for kind in (kinds.TEC, kinds.INTERCONNECTORS):
        if kind in files:
            with files[kind].reading():
                listed = read_register(files[kind].grid, year, audit)
            fill_blanks(listed, files[kind].others, audit)
            projects += listed
        else:
            log.warning(f"there are no interconnectors. They need {kinds.wanted(kind)}.")
    return projects


def _workbook(files: Mapping[str, Source], year: int) -> Workbook | None:
    if not (source := files.get(kinds.WORKBOOK)):
        return None
    with source.reading():
        workbook = read_workbook(source.sheets)
    if workbook.missing:
        log.warning(f"{source.path} has no table of {', '.join(workbook.missing)}.")
    if workbook.year != year:
        log.warning(
            f"{source.path} is for {year_name(workbook.year)}, so it gives only substations, "
            f"one-off circuits{', offshore tariffs' * (workbook.year < year)} and each zone's "
            "difference from Appendix G."
        )
        kept = ["offshore_project"] if workbook.year < year else []
        workbook.tables = {name: each for name, each in workbook.tables.items() if name in kept}
    return workbook


def _compare_capacity(modelled: float, contracted: float) -> list[str]:
    """A caveat, if they are far apart."""
    if abs(modelled / contracted - 1) <= float(reference("workbook")["contracted_tec"]["within"]):
        return []
    gap = f"has {modelled:,.0f} MW of TEC, and the workbook {contracted:,.0f} MW."
    log.warning(
        f"the network {gap} "
        "Check that the registers are complete, and from the time of the workbook."
    )
    return [f"It {gap}"]


def _supply_points(files: Mapping[str, Source]) -> list[SupplyPoint]:
    if source := files.get(kinds.LOOKUP):
        with source.reading():
            return read_lookup(source.grid)
    if kinds.ZONE_MAP in files:
        log.warning(f"the zone map is not used. It needs {kinds.wanted(kinds.LOOKUP)}.")
    return []


def _mark_one_offs(
    pairs: Sequence[tuple[str, str]], gazetteer: Gazetteer, circuits: list[Circuit], audit: Audit
) -> None:
    """The workbook names two substations, and ETYS may run several circuits between them."""
    sites = by_site(nodes_of(circuits))
    for names in pairs:
        ends = [gazetteer.named(name) or gazetteer.similar(name) for name in names]
        start, end = (found[0].site if found else "" for found in ends)
        ways = spread(dict.fromkeys(sites.get(start, ()), ""), circuits)
        node, route = next((node for node in ways if site_of(node) == end), ""), []
        while node and (way := ways[node].through):
            route.append(way)
            node = way.start if node == way.end else way.end
        for circuit in (c for c in circuits if c.cable_km and any(c.ends == w.ends for w in route)):
            circuit.extra.setdefault("one_off_payment", "true")
        outcome = "cable charged as line" if route else "ignored"
        reason = " ".join(way.name for way in route) or "the network has no such circuit"
        audit.changed("circuit", " to ".join(names), outcome, "tariff workbook", reason)
