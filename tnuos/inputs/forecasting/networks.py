"""The network of each year, built as a single year's is and then made alike from year to year."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tnuos.inputs.forecasting.knowledge import known
from tnuos.inputs.forecasting.quiet import quietly
from tnuos.inputs.importing import sources as kinds
from tnuos.inputs.importing.building import Built, build
from tnuos.inputs.importing.corrections import Correction
from tnuos.inputs.importing.demand import years_given
from tnuos.inputs.importing.model import ASSUMED, Circuit, nodes_of, spread
from tnuos.inputs.importing.reference import site_of
from tnuos.inputs.importing.sites import Label
from tnuos.inputs.importing.sources import Source
from tnuos.inputs.importing.writing import Row, scenario_files

_FACTOR = "specific_expansion_factor"
_KEPT_LABELS = ("generation_zone", "demand_zone", "mits")
_PRICED = "priced from its cost"
_YEAR, _LINK = "reinforcement_year", "circuit_planned_link"


@dataclass(frozen=True)
class Networks:
    """`years` start with that of the Final tariffs. `links` are those that enter service later."""

    years: dict[int, Built]
    links: list[Row]
    link_costs: dict[str, float]
    last_demand_year: int


def build_years(files: Mapping[str, Source], years: range, own: Sequence[Correction]) -> Networks:
    last = max(years_given(files[kinds.APPENDIX_G].sheets))
    built = {years[0]: build(files, years[0], own)}
    # Each later year would repeat the first one's warnings.
    with quietly():
        built |= {year: build(files, year, own, min(year, last)) for year in years[1:]}
    _keep_labels(list(built.values()))
    links: dict[str, Row] = {}
    for year in years[1:]:
        _mark_reinforcements(built[year - 1], built[year])
        _mark_links(built[years[0]], built[year], links)
    listed = known("links")["costs"]
    costs = {
        link.extra[_LINK]: float(listed[_sites(link)])
        for each in built.values()
        for link in each.circuits
        if _LINK in link.extra and _sites(link) in listed
    }
    return Networks(built, list(links.values()), costs, last)


def tables_of(built: Built) -> dict[str, str]:
    """The files of a single year's folder."""
    files = scenario_files(replace(built, workbook=None, earlier=None), [])
    # The rules work `demand_mw` out from this column.
    files["nodes.csv"] = files["nodes.csv"].replace(",demand_mw,", ",planned_demand,", 1)
    return files


def _keep_labels(years: Sequence[Built]) -> None:
    """A site keeps its first zones, and stays on the MITS once NESO has listed it there.

    One that NESO leaves off the list takes the test in every year, since circuits may be added.
    """
    first: dict[tuple[str, str], Label] = {}
    for built in years:
        for site, labels in built.sites.items():
            listed = labels.get("mits")
            if listed and listed.method == "tariff workbook" and listed.value == "false":
                del labels["mits"]
            for column in filter(labels.__contains__, _KEPT_LABELS):
                first.setdefault((site, column), labels[column])
            labels |= {name: first[site, name] for name in _KEPT_LABELS if (site, name) in first}


def _mark_links(first: Built, built: Built, links: dict[str, Row]) -> None:
    """A new link is priced by the rules, unless a correction has given it a factor."""
    existing = {circuit.title for circuit in first.circuits if circuit.hvdc}
    assumed = {line.name: line for line in built.audit if line.method == ASSUMED}
    legs = Counter(circuit.title for circuit in built.circuits if circuit.hvdc)
    for link in (c for c in built.circuits if c.hvdc and c.title not in existing and c.rating):
        name = link.title if link.title and legs[link.title] == 1 else _sites(link)
        link.extra[_LINK] = name
        if line := assumed.get(link.name):
            del link.extra[_FACTOR]
            reason = "the rule link_expansion_factor gives its factor"
            built.audit.remove(line)
            built.audit.changed("circuit", link.name, _PRICED, "forecast", reason)
        row = {"planned_link": name, "link_year": built.year, "link_km": link.km}
        links.setdefault(name, row | {"link_mw": link.rating})


def _sites(link: Circuit) -> str:
    return " to ".join(sorted(map(site_of, link.ends)))


def _mark_reinforcements(before: Built, built: Built) -> None:
    """Date each run of new circuits that can be left open without undoing other work."""
    was = {circuit.ends: circuit for circuit in before.circuits}
    old = set(nodes_of(before.circuits))
    gone = was.keys() - {circuit.ends for circuit in built.circuits}
    disturbed = {site_of(node) for ends in gone for node in ends}
    added = [c for c in built.circuits if c.ends not in was and not c.hvdc]
    # New circuits belong together where they meet at a new node.
    inner = [c for c in added if old.isdisjoint(c.ends)]
    touching = [c for c in added if disturbed.intersection(map(site_of, c.ends))]
    tied = spread({node: "" for c in touching for node in c.ends - old}, inner)
    for circuit in built.circuits:
        if year := was[circuit.ends].extra.get(_YEAR) if circuit.ends in was else None:
            circuit.extra[_YEAR] = year
    for circuit in added:
        if _is_line(circuit) and circuit not in touching and circuit.ends.isdisjoint(tied):
            circuit.extra[_YEAR] = str(built.year)


def _is_line(circuit: Circuit) -> bool:
    return site_of(circuit.start) != site_of(circuit.end)
