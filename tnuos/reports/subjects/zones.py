"""A zoning, for the terminal and as a report."""

from dataclasses import asdict
from typing import Any

import pandas as pd

from tnuos.reports.composing.added_columns import added_tables
from tnuos.reports.composing.provenance import provenance
from tnuos.reports.writing.numbers import fixed
from tnuos.reports.writing.output import Output
from tnuos.reports.writing.text import as_text
from tnuos.studies.zones import COORDINATES, DECLARED, Summary, Zoning

PLACES = dict.fromkeys(["price", "lowest", "highest", "spread"], 3) | {
    "tec_mw": 1,
    "distance_km": 0,
}


def findings(summary: Summary) -> list[str]:
    """The result in a few sentences, the count and its bound first."""
    background = summary.background.replace("_", " ").title()
    gap = summary.zones - summary.lower_bound
    verdict = f"so up to {gap} fewer may be possible" if gap else "so this is the fewest possible"
    near = f"No two nodes of a zone lie more than {summary.distance_limit:g} km apart."
    if unplaced := summary.nodes - summary.placed:
        untested = f"{unplaced} of the nodes have no coordinates, so their nearness is untested."
        near = untested if summary.placed else "No node has coordinates, so nearness is untested."
    return [
        f"{summary.zones} zone{'s' * (summary.zones != 1)} at ±£{fixed(summary.half_spread, 2)}/kW "
        f"in {summary.year}. The proven lower bound is {summary.lower_bound}, {verdict}.",
        f"Prices are from the {background} background, which has the most MWkm.",
        f"Nodes with generation that change zone: {summary.moved} of {summary.nodes}.",
        f"Existing zones that fail the criteria: {summary.failing} of {summary.existing}.",
        near,
    ]


def zones_text(zoning: Zoning) -> str:
    """The tables, and then the findings, where they stay in view."""
    tables = {
        "Nodes with generation": zoning.nodes.drop(columns=COORDINATES),
        "Existing zones": zoning.audit,
        "Proposed zones": zoning.zones,
    }
    parts = [
        f"{title} (prices in £/kW)\n{as_text(table.dropna(axis=1, how='all'), 'table', PLACES)}"
        for title, table in tables.items()
    ]
    return "\n".join([*parts, *findings(zoning.summary)]) + "\n"


def write_zones(zoning: Zoning, output: Output) -> None:
    rank = {zone: position for position, zone in enumerate(zoning.zones.zone)}
    nodes, places = (
        table.sort_values("zone", key=lambda zones: zones.map(rank), kind="stable")
        for table in (zoning.nodes, zoning.places)
    )
    added = added_tables(zoning.run, DECLARED)
    extra = {table["dimension"]: table["headings"] for table in added}
    values = {
        "summary": asdict(zoning.summary),
        "findings": findings(zoning.summary),
        "zones": _rows(zoning.zones.astype({"zone": str}), extra.get("proposed_zone", [])),
        "audit": _rows(zoning.audit, extra.get("existing_zone", [])),
        "nodes": _rows(nodes.astype({"zone": str}), [*COORDINATES, *extra.get("node", [])]),
        "added": added,
        "priced": _columns(nodes),
        "placed": _columns(places),
        "unplaced": sorted(set(rank).difference(places.zone)),
    }
    output.write("zones.jinja", provenance(zoning.case, zoning.notes), values)


def _rows(table: pd.DataFrame, left_out: list[str]) -> Any:
    return table.drop(columns=left_out).to_numpy(object).tolist()


def _columns(nodes: pd.DataFrame) -> Any:
    return nodes.assign(group=nodes.zone.astype(str)).to_dict("list")
