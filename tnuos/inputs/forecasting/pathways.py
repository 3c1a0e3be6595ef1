"""Reads the Future Energy Scenarios (FES) data tables ES1 and ED1."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.forecasting.knowledge import known
from tnuos.inputs.tables import Grid, Table, read_sheets
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading

CAPACITY = "fes_capacity"

ByYear = dict[int, float]


@dataclass
class Pathways:
    """`figures` are by rule, then by pathway and, for capacity, plant group."""

    figures: dict[str, dict[tuple[str, ...], ByYear]] = field(default_factory=dict)
    files: dict[str, Path] = field(default_factory=dict)

    @property
    def default(self) -> str:
        names = [key[0] for key in self.figures.get(CAPACITY, ())]
        return next((name for name in known("pathways")["preferred"] if name in names), names[0])

    def add(self, rule: str, key: tuple[str, ...], figures: ByYear) -> None:
        totals = self.figures.setdefault(rule, {}).setdefault(key, defaultdict(float))
        for year, figure in figures.items():
            totals[year] += figure


def recognises(grid: Grid) -> bool:
    return bool(_part(grid))


def find(paths: Sequence[Path]) -> dict[Path, Grid]:
    """The FES tables among these files, and among the CSV files of these folders."""
    found: dict[Path, Grid] = {}
    for path in paths:
        for file in sorted(path.glob("*.csv")) if path.is_dir() else [path]:
            try:
                grids = read_sheets(file, str(file)) if file.suffix.casefold() == ".csv" else {}
            except InputError:
                continue  # The importer reports it, with the other files.
            found |= {file.resolve(): grid for grid in grids.values() if recognises(grid)}
    return found


def read_pathways(grids: dict[Path, Grid]) -> Pathways:
    pathways = Pathways()
    for path, grid in grids.items():
        part = _part(grid)
        if other := pathways.files.get(part):
            raise InputError(f"{other} and {path}: each is FES's table of {part}. Give just one.")
        pathways.files[part] = path
        table = grid.table(known("pathways")[part]["headings"])
        (_add_supply if part == "supply" else _add_demand)(pathways, table)
    if grids and CAPACITY not in pathways.figures:
        raise InputError(
            f"{next(iter(grids))}: a pathway needs the capacity on the transmission system, which "
            "is in FES data table ES1, from neso.energy/data-portal."
        )
    return pathways


def _part(grid: Grid) -> str:
    layout = known("pathways")
    parts = ("supply", "demand")
    return next((p for p in parts if grid.find_header(layout[p]["headings"]) is not None), "")


def _add_supply(pathways: Pathways, table: Table) -> None:
    layout = known("pathways")["supply"]
    table = table.take(_reads(table, "Connection", layout["connection"]))
    for row, (_, name, variable, kind, subtype, figures) in enumerate(_rows(table, layout)):
        if _plain(variable) == _plain(layout["capacity"]) and figures:
            if not (group := layout["groups"].get(subtype) or layout["groups"].get(kind)):
                raise InputError(
                    f"{table.column('Type').place(row)}: '{kind}' is not a type of plant that "
                    f"tnuos knows. Write one of {', '.join(layout['groups'])}."
                )
            pathways.add(CAPACITY, (name, group), figures)
        elif _plain(variable) == _plain(layout["output"]):
            pathways.add("fes_output", (name,), figures)


def _add_demand(pathways: Pathways, table: Table) -> None:
    layout = known("pathways")["demand"]
    rules = {item: rule for rule, item in layout["items"].items()}
    wanted = np.isin(table.column("Data item").texts(), list(rules))
    table = table.take(wanted & _reads(table, "Fuel", layout["fuel"]))
    for item, name, _, figures in _rows(table, layout):
        pathways.add(rules[item], (name,), figures)
    for item in (item for item, rule in rules.items() if rule not in pathways.figures):
        raise InputError(f"{table.place}: there is no row of '{item}'.")


def _plain(text: str) -> str:
    return heading(unicodedata.normalize("NFKC", text))


def _reads(table: Table, column: str, word: str) -> NDArray[np.bool_]:
    return np.array([_plain(text) == _plain(word) for text in table.column(column).texts()], bool)


def _rows(table: Table, layout: dict[str, list[str]]) -> Iterator[list[Any]]:
    """Each row's labels, then its figures. A pathway that has ended has blanks, or only zeros."""
    years = {int(n): c.numbers() for n, c in table.columns.items() if re.fullmatch(r"20\d\d", n)}
    if not years:
        raise InputError(f"{table.place}: no column is headed by a year.")
    table.column("Pathway").require(table.column("Pathway").filled(), "this names no pathway.")
    names = np.array(table.column("Pathway").texts())
    covers = {
        name: [y for y, each in years.items() if np.nan_to_num(each[names == name]).any()]
        for name in set(names)
    }
    labels = zip(*(table.column(name).texts() for name in layout["headings"]), strict=True)
    for row, texts in enumerate(labels):
        figures = {year: float(years[year][row]) for year in covers[names[row]]}
        blank = [year for year, figure in figures.items() if figure != figure]
        if 0 < len(blank) < len(figures):
            place = table.column(str(blank[0])).place(row)
            raise InputError(f"{place}: this is blank. Give a figure, or 0.")
        yield [*texts, {} if blank else figures]
