"""Reads the tables that come with NESO's tariff report. Each is found by its title."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import Column, Grid, Table
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading
from tnuos.rules.years import parse_year

Figures = dict[str, dict[str, float]]
"""By rule, then by key."""

_YEAR = re.compile(r"20\d\d/\d\d")


@dataclass(frozen=True)
class Station:
    """`substation` is a site code and a voltage digit. Either it or `redundancy` may be empty."""

    mw: float
    substation: str
    redundancy: str


@dataclass
class Workbook:
    """`inputs` and `tables` are for `year` alone. The rest describes the network."""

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


def sheet_titled(sheets: Mapping[str, Grid], topic: str) -> Grid | None:
    title = reference("workbook")["titles"][topic]
    return next(
        (g for g in sheets.values() if len(g) and re.search(title, " ".join(g.row(0)))), None
    )


def recognises(sheets: Mapping[str, Grid]) -> bool:
    return sheet_titled(sheets, "revenue") is not None


def read_workbook(sheets: Mapping[str, Grid]) -> Workbook:
    layout = reference("workbook")
    found = {topic: sheet_titled(sheets, topic) for topic in layout["titles"]}
    revenue = found["revenue"]
    assert revenue is not None
    book = Workbook(_year(revenue), _labelled(revenue, layout["revenue"]))
    book.missing = [topic for topic, grid in found.items() if grid is None]
    if grid := found["demand"]:
        table = _latest(grid, "Zone", list(layout["demand"]))
        figures = _figures(table, "Zone", layout["demand"])
        book.zonal_demand, book.zonal_export = figures.pop("demand_mw"), figures["embedded_export"]
        book.tables["demand_zone"] = figures
    if grid := found["TEC"]:
        for gigawatts in _labelled(grid, {layout["contracted_tec"]["label"]: ""}).values():
            book.contracted_mw = 1000 * gigawatts
    if grid := found["offshore tariffs"]:
        table = _latest(grid, "Offshore Generator", list(layout["offshore"]))
        book.tables["offshore_project"] = _figures(table, "Offshore Generator", layout["offshore"])
    if grid := found["bands"]:
        _add_bands(book, grid.table(["Band", *layout["bands"]]))
    if grid := found["MITS sites"]:
        book.mits = frozenset(grid.table(["Site Code", "Site Name"]).column("Site Code").texts())
    if grid := found["one-off circuits"]:
        ends = [
            grid.table(["Node 1", "Node 2"]).column(end).texts() for end in ("Node 1", "Node 2")
        ]
        book.one_offs = [pair for pair in zip(*ends, strict=True) if all(pair)]
    if grid := found["stations"]:
        book.stations = _stations(grid, found["substation tariffs"])
    return book


def _year(grid: Grid) -> int:
    for row in range(len(grid)):
        if match := _YEAR.search(" ".join(grid.row(row))):
            return parse_year(match[0], grid.place(row))
    raise InputError(f"{grid.place(0)}: the table names no charging year.")


def _labelled(grid: Grid, labels: Mapping[str, str]) -> dict[str, float]:
    """The last figure on the row that starts with each label, which is the latest forecast."""
    figures = {}
    for label, rule in labels.items():
        for row in range(len(grid)):
            cells = grid.row(row)
            if any(heading(cell).startswith(heading(label)) for cell in cells):
                last = max(index for index, cell in enumerate(cells) if cell)
                figures[rule] = float(grid.column(last, [row], label).numbers()[0])
                break
    return figures


def _latest(grid: Grid, key: str, columns: list[str]) -> Table:
    """Forecasts lie side by side under a row that names them. Take the last that is no change."""
    header = grid.find_header(columns)
    if not header:
        raise grid.no_header(columns)
    above, own, block, blocks = grid.row(header - 1), grid.row(header), "", []
    for title in above:
        blocks.append(block := title or block)
    forecasts = [b for b in blocks if _YEAR.search(b) and not re.search("(?i)change|variance", b)]
    chosen = forecasts[-1] if forecasts else None
    names = [
        key
        if heading(key) in (heading(top), heading(name))
        else name
        if chosen in (None, b)
        else ""
        for top, name, b in zip(above, own, blocks, strict=True)
    ]
    return grid.table_at(header, names)


def _figures(table: Table, key: str, rules: Mapping[str, str]) -> Figures:
    """Totals and footnotes are not rows of the table."""
    first = table.column(next(iter(rules)))
    keyed = np.array([heading(text) not in ("", "total") for text in table.column(key).texts()])
    table = table.take(keyed & first.filled())
    return {
        rule: dict(zip(table.column(key).texts(), _filled(table.column(name)), strict=True))
        for name, rule in rules.items()
    }


def _filled(column: Column) -> list[float]:
    column.require(column.filled(), "this is blank.")
    return list(column.numbers().tolist())


def _add_bands(book: Workbook, table: Table) -> None:
    rules = reference("workbook")["bands"]
    consumption, sites = (table.column(name) for name in rules)
    book.tables["band"] = _figures(table.take(sites.filled()), "Band", rules)
    unmetered = consumption.take(consumption.filled() & ~sites.filled()).numbers()
    if len(unmetered) == 1:
        book.inputs["unmetered_consumption"] = float(unmetered[0])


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
