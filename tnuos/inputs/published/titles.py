"""Finds the tables of a tariff workbook by their titles and headings, wherever they lie."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import Grid
from tnuos.rules.errors import InputError

_NUMBERED = re.compile(r"Tables?\s+(\d+|[A-Z]{1,2})\b(\s*-\s*\d+\b)?")
_TITLE_COLUMNS = 8
_TOP_ROWS = 45


@dataclass(frozen=True, eq=False)
class Titled:
    """The rows of a sheet from one title to the next."""

    title: str
    grid: Grid

    @property
    def name(self) -> str:
        """How the report cites it."""
        return match[0] if (match := _NUMBERED.match(self.title)) else f"Sheet {self.grid.sheet}"

    @cached_property
    def top(self) -> list[list[str]]:
        rows = (self.grid.row(index) for index in range(min(len(self.grid), _TOP_ROWS)))
        return [[" ".join(cell.split()) for cell in row] for row in rows]

    def cells(self, pattern: str) -> list[tuple[int, int]]:
        """The row and column of each cell near the top, but the title, that starts this way."""
        start = re.compile(pattern, re.IGNORECASE)
        return [
            (row, column)
            for row, cells in enumerate(self.top)
            for column, cell in enumerate(cells)
            if cell and cell != self.title and start.match(cell)
        ]

    def cell(self, pattern: str) -> tuple[int, int]:
        for found in self.cells(pattern):
            return found
        raise InputError(
            f"{self.grid.place(0)}: {self.name} has no heading like '{pattern}'. "
            "Restore it, or download the workbook again."
        )


def titled_tables(sheets: Mapping[str, Grid]) -> list[Titled]:
    return [table for grid in sheets.values() for table in _split(grid)]


def find(tables: list[Titled], topic: str) -> Titled | None:
    """The table with the topic's headings. Its title settles which, if several have them."""
    wanted = reference("workbook")["tables"][topic]
    alike = [table for table in tables if all(map(table.cells, wanted["has"]))]
    named = [table for table in alike if re.search(wanted["title"], table.title, re.IGNORECASE)]
    found = named or (alike if len(alike) == 1 and len(wanted["has"]) > 1 else [])
    found = [table for table in found if not table.grid.hidden] or found
    if len(found) > 1:
        raise InputError(
            f"{found[1].grid.place(0)}: this and {found[0].grid.place(0)} are both the table of "
            f"{topic}. Give a workbook of one year's tariffs, with one such table."
        )
    return found[0] if found else None


def _split(grid: Grid) -> Iterator[Titled]:
    titles: dict[int, str] = {}
    for row, cells in enumerate(grid.cells[:, :_TITLE_COLUMNS].tolist()):
        first = next((cell for cell in cells if isinstance(cell, str) and cell.strip()), "")
        if first and (not titles or _NUMBERED.match(first.strip())):
            titles[row] = " ".join(first.split())
    for start, stop in zip(titles, [*titles, len(grid)][1:], strict=True):
        part = replace(grid, cells=grid.cells[start:stop], lines=grid.lines[start:stop])
        yield Titled(titles[start], part)
