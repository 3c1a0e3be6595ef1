"""Reads ETYS Appendix G, puts its demand on the network, and matches NESO's zonal totals."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

from tnuos.inputs.importing import wording
from tnuos.inputs.importing.corrections import Corrections
from tnuos.inputs.importing.finding import Nodes
from tnuos.inputs.importing.model import PLACED, UNPLACED, UNSETTLED, Audit, AuditLine
from tnuos.inputs.importing.reference import reference, site_of
from tnuos.inputs.importing.sites import Sites
from tnuos.inputs.importing.workbook import Workbook
from tnuos.inputs.tables import Grid
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name

_NODE = "Node"
_YEAR = re.compile(r"(?:FY ?)?(?:20)?(\d\d) ?[/\-–] ?(?:20)?(\d\d)")


@dataclass
class Demand:
    """MW by node and demand zone. A node that serves two zones has an entry for each."""

    mw: dict[tuple[str, str], float] = field(default_factory=lambda: defaultdict(float))

    def total(self, zone: str) -> float:
        return sum(mw for (_, each), mw in self.mw.items() if each == zone)


def recognises(sheets: Mapping[str, Grid]) -> bool:
    return bool(years_given(sheets))


def years_given(sheets: Mapping[str, Grid]) -> list[int]:
    return list(_year_columns(_current(sheets))) if sheets else []


def _current(sheets: Mapping[str, Grid]) -> Grid:
    """The sheet with the latest years. Any other is left over from an earlier edition."""
    return max(sheets.values(), key=lambda each: min(_year_columns(each), default=0))


def _year_columns(grid: Grid) -> dict[int, int]:
    """The column of each year in the sheet's first run of years, above the header or in it."""
    header = wording.header_of(grid, [_NODE])
    columns: dict[int, int] = {}
    for row in () if header is None else range(max(0, header - 1), header + 1):
        for index, cell in enumerate(() if columns else grid.row(row)):
            if (match := _YEAR.fullmatch(cell)) and int(match[1]) + 1 == int(match[2]):
                columns[2000 + int(match[1])] = index
            elif columns:
                break
    return columns


def read_appendix_g(
    sheets: Mapping[str, Grid], shown: str, year: int, audit: Audit
) -> list[tuple[str, float]]:
    """Each node's code and MW. A row that cannot be read is left out, and the audit says so."""
    grid = _current(sheets)
    columns, header = _year_columns(grid), wording.header_of(grid, [_NODE]) or 0
    if year not in columns:
        raise InputError(
            f"{shown}: gives demand for {year_name(min(columns))} to {year_name(max(columns))}. "
            f"For {year_name(year)}, use an edition that covers it."
        )
    below = slice(header + 1, None)
    codes = grid.column(wording.usual(grid.row(header)).index(_NODE), below, _NODE).texts()
    column, rows, whole = grid.column(columns[year], below, year_name(year)), [], True
    for row, (code, mw) in enumerate(zip(codes, wording.figures(column, {}, "MW"), strict=True)):
        text = column.texts()[row]
        if code.casefold().startswith(("total", "sum ")) or wording.is_nothing(text):
            continue
        if code and mw == mw:
            rows.append((code.replace(" ", "").upper(), mw))
        else:
            cause = f"has '{text}', " + ("which is not a number" if code else "but no node")
            reason, whole = f"{wording.cell(column, row)} {cause}", False
            audit.changed("demand", code or "no node", "left out", UNSETTLED, reason)
    if not rows:
        raise InputError(f"{grid.place(header)}: there is no demand for {year_name(year)}.")
    if header >= 2 and whole:
        (stated,), _ = grid.column(columns[year], [header - 2]).try_numbers()
        if abs(stated - (total := sum(value for _, value in rows))) > 1:
            raise InputError(
                f"{grid.place(header - 2, columns[year])}: the total is {stated:,.0f} MW, but the "
                f"rows come to {total:,.0f} MW, so some are missing."
            )
    return rows


def place_demand(
    rows: list[tuple[str, float]],
    nodes: Nodes,
    sites: Sites,
    corrections: Corrections,
    audit: Audit,
) -> Demand:
    """Appendix G numbers busbars in its own way, and marks a DNO's share with a suffix."""
    corrections.require_known("demand", (code for code, _ in rows))
    suffixes, demand = reference("conventions")["dno_suffixes"], Demand()
    for code, listed in rows:
        fields = corrections.of("demand", code[:4], code)
        mw = fields["demand_mw"].number() if "demand_mw" in fields else listed
        moved = fields.get("node")
        found = nodes.like(moved.value if moved else code)
        if moved and moved.place:
            nodes.require(moved.value, moved.place)
        if not found and mw:
            why = f"ETYS has no circuit to {code[:4]}"
            audit.append(AuditLine("demand", code, mw, UNPLACED, "", "", why))
        elif mw or listed:
            zone = fields["demand_zone"].value if "demand_zone" in fields else ""
            zone = zone or suffixes.get(code.partition("_")[2], "")
            for node in found:
                demand.mw[node, zone or sites[site_of(node)]["demand_zone"].value] += mw / len(
                    found
                )
            method, why = "node code" if found == [code] else "site and voltage", ""
            for each in fields.values():
                method, why = each.method, each.reason
            audit.append(AuditLine("demand", code, mw, PLACED, " ".join(found), method, why))
    return demand


def match_zones(
    demand: Demand,
    listed: Demand,
    workbook: Workbook,
    embedded: Mapping[str, float],
    sites: Sites,
    audit: Audit,
) -> None:
    """Add to each zone what the workbook has over `listed`, which is Appendix G for the same year.

    Where Appendix G is the higher, up to the zone's published embedded export comes off where the
    register has embedded plant. The rest of any difference is spread in proportion to demand.
    """
    for zone, total in workbook.zonal_demand.items():
        gap = total - listed.total(zone)
        sizes = {key: abs(mw) for key, mw in demand.mw.items() if key[1] == zone}
        plant = {
            (node, zone): mw
            for node, mw in embedded.items()
            if sites[site_of(node)]["demand_zone"].value == zone
        }
        capacity = sum(plant.values())
        netted = min(max(0.0, -gap), capacity, workbook.zonal_export[zone])
        why = (
            f"for {year_name(workbook.year)} the workbook has {total:,.0f} MW, "
            f"and Appendix G {total - gap:,.0f} MW"
        )
        shares = [(-netted, plant, "embedded plant"), (gap + netted, sizes, "demand")]
        for mw, weights, basis in (share for share in shares if share[0]):
            whole = sum(weights.values())
            outcome, method = PLACED if whole else UNPLACED, f"zonal total, by {basis}"
            audit.append(AuditLine("demand", f"zone {zone}", mw, outcome, "", method, why))
            for key, weight in weights.items() if whole else ():
                demand.mw[key] += mw * weight / whole
