"""Reads the tables that come with NESO's tariff report. Each is found by its title."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from math import isclose

import numpy as np

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.published.latest import YEAR, Figures, keyed, labelled
from tnuos.inputs.published.titles import Titled, find, titled_tables
from tnuos.inputs.tables import Grid
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading
from tnuos.rules.years import parse_year


@dataclass(frozen=True)
class Station:
    """`substation` is a site code and a voltage digit. Either it or `redundancy` may be empty."""

    mw: float
    substation: str
    redundancy: str


@dataclass
class Workbook:
    """`inputs` and `tables` are for `year` alone. Most of the rest describes the network.

    `found` has the workbook's tables by topic. `mended` says why an input is not as printed.
    """

    year: int
    inputs: dict[str, float] = field(default_factory=dict)
    tables: dict[str, Figures] = field(default_factory=dict)
    contracted_mw: float | None = None
    zonal_demand: dict[str, float] = field(default_factory=dict)
    zonal_export: dict[str, float] = field(default_factory=dict)
    mits: frozenset[str] = frozenset()
    one_offs: list[tuple[str, str]] = field(default_factory=list)
    stations: dict[str, list[Station]] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)
    found: dict[str, Titled] = field(default_factory=dict)
    mended: dict[str, str] = field(default_factory=dict)


def recognises(sheets: Mapping[str, Grid]) -> bool:
    labels = reference("workbook")["tables"]["revenue"]["has"]
    return any(all(map(table.cells, labels)) for table in titled_tables(sheets))


def read_workbook(sheets: Mapping[str, Grid]) -> Workbook:
    layout, tables = reference("workbook"), titled_tables(sheets)
    found = {topic: find(tables, topic) for topic in layout["tables"]}
    if not (revenue := found["revenue"]):
        raise InputError(
            f"{next(iter(sheets.values())).shown}: no table is titled as the calculation of the "
            "residual and adjustment. Download the workbook again."
        )
    book = Workbook(_year(revenue), labelled(revenue, layout["revenue"]))
    book.found = {topic: table for topic, table in found.items() if table}
    book.missing = [topic for topic in layout["for_a_network"] if not found[topic]]
    _mend_revenue(book)
    if table := found["demand"]:
        figures = keyed(table, layout["zone"], layout["demand"])
        book.zonal_demand, book.zonal_export = figures.pop("demand_mw"), figures["embedded_export"]
        book.tables["demand_zone"] = figures
    if table := found["TEC"]:
        for gigawatts in labelled(table, {"TEC": layout["contracted_tec"]["label"]}).values():
            book.contracted_mw = 1000 * gigawatts
    if table := found["offshore tariffs"]:
        book.tables["offshore_project"] = keyed(table, "Offshore Generator", layout["offshore"])
    if table := found["bands"]:
        _add_bands(book, keyed(table, "Band$", layout["bands"], blanks=True))
    if table := found["MITS sites"]:
        sites = table.grid.table(["Site Code", "Site Name"])
        book.mits = frozenset(sites.column("Site Code").texts())
    if table := found["one-off circuits"]:
        circuits = table.grid.table(["Node 1", "Node 2"])
        ends = [circuits.column(end).texts() for end in ("Node 1", "Node 2")]
        book.one_offs = [pair for pair in zip(*ends, strict=True) if not {"", "0"} & set(pair)]
    if table := found["stations"]:
        tariffs = found["substation tariffs"]
        book.stations = _stations(table.grid, tariffs.grid if tariffs else None)
    return book


def years_named(table: Titled) -> list[int]:
    """The charging years in a table's title and headings."""
    names = [match for row in table.top for match in YEAR.findall(" ".join(row))]
    return sorted({parse_year(name, table.grid.place(0)) for name in names})


def _year(table: Titled) -> int:
    if years := years_named(table):
        return years[-1]
    raise InputError(f"{table.grid.place(0)}: the table names no charging year.")


def _mend_revenue(book: Workbook) -> None:
    """Two figures may be printed otherwise than the tariffs use them."""
    layout, inputs = reference("workbook"), book.inputs
    if (margin := inputs.get("error_margin")) is not None:
        inputs["error_margin"] = used = round(margin, int(layout["error_margin_places"]))
        if not isclose(margin, used):
            book.mended["error_margin"] = (
                f"The error margin is printed as {margin:.6f}, and the tariffs use it as {used}."
            )
    totals, parts = book.found.get("allowed revenue"), book.found.get("revenue breakdown")
    if totals and parts and "allowed_revenue" in inputs:
        total = labelled(totals, {"total": layout["total_to_collect"]}).get("total", 0)
        if isclose(total, inputs["allowed_revenue"]):
            for apart in labelled(parts, {"embedded": layout["collected_apart"]}).values():
                inputs["allowed_revenue"] -= apart
                book.mended["allowed_revenue"] = (
                    f"Total revenue is printed with the embedded offshore pass-through of "
                    f"£{apart:.2f}m, which the tariffs do not collect."
                )


def _add_bands(book: Workbook, figures: Figures) -> None:
    """Unmetered demand is listed with the bands, and has no sites."""
    consumption = figures["band_consumption"]
    for key in [key for key in consumption if heading(key).startswith("unmetered")]:
        book.inputs["unmetered_consumption"] = consumption.pop(key)
        figures["band_sites"].pop(key, None)
    for key in sorted(consumption.keys() ^ figures["band_sites"].keys()):
        raise InputError(
            f"{book.found['bands'].grid.place(0)}: '{key}' needs both a consumption and a site "
            "count, and one is blank."
        )
    book.tables["band"] = figures


def _stations(grid: Grid, tariffs: Grid | None) -> dict[str, list[Station]]:
    """A station's substation is the one asset that it pays a substation tariff for."""
    redundancies: dict[float, str] = {}
    if tariffs:
        table = tariffs.table(["Substation Rating", "Connection Type"])
        kinds = table.column("Connection Type").texts()
        for name, column in table.columns.items():
            if name.endswith("kV"):
                redundancies |= dict(zip(np.round(column.numbers(), 5), kinds, strict=True))
    redundancies.pop(0, None)
    table = grid.table(["Project Name", "Transmission Asset Name", "TEC", "Tariff"])
    names, assets = (table.column(n).texts() for n in ("Project Name", "Transmission Asset Name"))
    mw, tariff = table.column("TEC").numbers(), np.round(table.column("Tariff").numbers(), 5)
    stations = defaultdict(list)
    for row, asset in enumerate(assets):
        if re.fullmatch(r"[A-Z]{3}[A-Z-]\d", asset):
            station = Station(float(mw[row]), asset, redundancies.get(tariff[row], ""))
            stations[heading(names[row])].append(station)
    return dict(stations)
