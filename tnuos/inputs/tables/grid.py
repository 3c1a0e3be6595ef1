"""A sheet as a grid of cells, and the table that lies under a row of headings in it."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.tables.columns import Column, as_text
from tnuos.inputs.tables.decimals import Notation, Objects
from tnuos.inputs.tables.merges import Merge, by_column, spread
from tnuos.rules.errors import InputError, listing, suggestion
from tnuos.rules.running.members import heading

Headings = Sequence[str | tuple[str, ...]]
"""Headings that a table must have. A tuple offers several spellings, of which one will do."""

HEADER_ROWS = 100
FAR_ROWS = 1_000
_HEAD_IT = " Check that this is the right file, and that it has a row of headings."

log = logging.getLogger("tnuos")


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def lacking(cells: Iterable[str], required: Headings) -> list[str]:
    """The required headings that a row does not hold."""
    present = set(map(heading, cells))
    choices = [(each,) if isinstance(each, str) else each for each in required]
    return [names[0] for names in choices if present.isdisjoint(map(heading, names))]


@dataclass(frozen=True)
class Table:
    """Columns by their headings as written. `place` is that of the header row.

    A column with cells but no heading is called 'column F'. A heading that is used again has
    ' (column F)' added, and is an error to look up.
    """

    place: str
    columns: dict[str, Column]
    repeated: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def find(self, *names: str) -> str | None:
        """The heading that means the first of these names to be here, in any case or spacing."""
        for name in names:
            if heading(name) in map(heading, self.repeated):
                raise InputError(f"{self.place}: there are two columns called '{name}'.")
            for each in self.columns:
                if heading(each) == heading(name):
                    return each
        return None

    def get(self, *names: str) -> Column | None:
        return None if (found := self.find(*names)) is None else self.columns[found]

    def column(self, *names: str) -> Column:
        if (found := self.get(*names)) is None:
            mend = suggestion(names[0], self.columns)
            raise InputError(f"{self.place}: there is no '{names[0]}' column.{mend}")
        return found

    def take(self, rows: Any) -> "Table":
        """The rows that a mask, slice or list of positions picks, which keep their places."""
        return replace(self, columns={name: c.take(rows) for name, c in self.columns.items()})


@dataclass(frozen=True, eq=False)
class Grid:
    """Every cell of a sheet or text file. Rows and columns count from 0, at A1.

    A text file has a `separator` and the number of cells on each row, and no `sheet`. A DataFrame
    is `in_memory`, and its headings lie on negative lines.

    In a workbook a wide gap is closed up, so `lines` and `across` say where each row and column
    really is. `cells` and `row` have a merged cell once, and `column` wherever it reaches.
    """

    shown: str
    cells: Objects
    lines: NDArray[np.intp]
    sheet: str = ""
    hidden: bool = False
    separator: str = ""
    widths: NDArray[np.intp] | None = None
    in_memory: bool = False
    across: NDArray[np.intp] | None = None
    merges: tuple[Merge, ...] = ()

    def __len__(self) -> int:
        return len(self.cells)

    def row(self, index: int) -> list[str]:
        return list(map(as_text, self.cells[index].tolist()))

    def letters(self, column: int) -> str:
        return column_letters(column if self.across is None else int(self.across[column]))

    def place(self, row: int, column: int | None = None) -> str:
        line = self.lines[row]
        return f"{self._prefix(column)}{line}" if line >= 0 else self.shown

    def column(self, index: int, rows: Any = slice(None), name: str = "") -> Column:
        """One column, or the rows of it that a mask, slice or list of positions picks."""
        name = name or f"column {self.letters(index)}"
        cells, lines = self.cells[rows, index], self.lines[rows]
        if index in self._merged:
            cells = spread(cells, lines, self._merged[index])
        return Column(name, cells, lines, self._prefix(index), self._notation)

    def find_header(self, required: Headings = ()) -> int | None:
        """The row near the top that holds the required headings, if there is one."""
        top = self._top
        counts = {i: sum(map(bool, row)) for i, row in top.items() if not lacking(row, required)}
        most = max(counts.values(), default=0)
        # A title or a line of export details may use a heading's word, but it has fewer cells.
        enough = most if required else most // 2 + 1
        return next((index for index, count in counts.items() if count >= enough), None)

    def table(self, required: Headings = (), ragged: bool = False) -> Table:
        """The table under the row that holds the required headings."""
        header = self.find_header(required)
        if header is None:
            raise self.no_header(required)
        return self.table_at(header, ragged=ragged)

    def table_at(
        self, header: int, names: Sequence[str] = (), stop: int | None = None, ragged: bool = False
    ) -> Table:
        """The rows below `header` and before `stop`, less blank rows and unheaded blank columns.

        `names` stand in for the header's own cells. With `ragged`, lines of text may be short.
        """
        rows = self._filled[self._filled > header]
        rows = rows if stop is None else rows[rows < stop]
        titles = [" ".join(name.split()) for name in names or self._headings(header)]
        titles += [""] * (self.cells.shape[1] - len(titles))
        rows = self._without_strays(header, rows, titles)
        self._check_widths(header, rows, titles, ragged)
        unbroken = len(rows) and rows[-1] - rows[0] + 1 == len(rows)
        picked = slice(rows[0], rows[-1] + 1) if unbroken else rows
        columns: dict[str, Column] = {}
        seen, repeated = set(), []
        for index, title in enumerate(titles):
            if title and (heading(title) or title) in seen:
                repeated.append(title)
                title = f"{title} (column {self.letters(index)})"
            seen.add(heading(title) or title)
            column = self.column(index, picked, title)
            if title or replace(column, cells=self.cells[picked, index]).filled().any():
                columns[column.name] = column
        return Table(self.place(header), columns, tuple(repeated))

    def no_header(self, required: Headings) -> InputError:
        """Why no row will do as the header, told from the one that comes nearest."""
        if not len(self._filled):
            wanted = f" It needs a header with {', '.join(lacking([], required))}."
            return InputError(f"{self.shown}: is empty.{wanted if required else ''}")
        top = self._top
        best = min(top, key=lambda i: (len(lacking(top[i], required)), -sum(map(bool, top[i]))))
        missing = lacking(top[best], required)
        found = [cell[:40] for cell in top[best] if cell]
        if len(missing) < len(required):
            mend = suggestion(missing[0], found) or f" This row has {listing(found)}."
        else:
            # Nothing shows that this is the table. It may be private, so none of it is quoted.
            near = [i for i, cell in enumerate(top[best]) if suggestion(missing[0], [cell[:40]])]
            mend = f" Is column {self.letters(near[0])} misspelt?" if near else _HEAD_IT
        names = " or ".join(f"'{name}'" for name in missing)
        return InputError(f"{self.place(best)}: there is no {names} column.{mend}")

    def _headings(self, index: int) -> list[str]:
        """A row, with any heading that is merged down into it."""
        row, line = self.row(index), self.lines[index]
        for first, last, columns, value in self.merges:
            if first < line <= last:
                row[columns[0]] = as_text(value)
        return row

    def _without_strays(
        self, header: int, rows: NDArray[np.intp], titles: list[str]
    ) -> NDArray[np.intp]:
        """Leave out the last rows if they lie far below, and have nothing under any heading."""
        if not self.sheet:
            return rows
        far = np.flatnonzero(np.diff(self.lines[rows], prepend=self.lines[header]) > FAR_ROWS)
        if not len(far) or (self.cells[rows[far[0] :]][:, list(map(bool, titles))] != "").any():
            return rows
        place = self.place(rows[far[0]], int(np.argmax(self.cells[rows[far[0]]] != "")))
        log.warning("%s: this is far below the table and under no heading, so is left out.", place)
        return rows[: far[0]]

    def _prefix(self, column: int | None) -> str:
        if self.in_memory:
            return f"{self.shown}:row "
        if not self.sheet:
            return f"{self.shown}:"
        return f"{self.shown}:{self.sheet}!{'' if column is None else self.letters(column)}"

    def _check_widths(
        self, header: int, rows: NDArray[np.intp], titles: list[str], ragged: bool
    ) -> None:
        """A line with a cell too many or too few has its values under the wrong headings."""
        if self.widths is None or not len(rows):
            return
        widths, expected = self.widths[rows], self.widths[header]
        named = max((index + 1 for index, title in enumerate(titles) if title), default=0)
        alike = len(rows) > 1 and (widths == widths[0]).all() and widths[0] >= named
        if alike and not any(map(str.strip, self.cells[rows, expected:].ravel().tolist())):
            return
        wrong = widths > expected if ragged else widths != expected
        if wrong.any():
            row = rows[np.argmax(wrong)]
            mend = (
                f"Put quotes round any value that holds a {self.separator!r}."
                if self.widths[row] > expected
                else "Give every column a cell, even if it is blank."
            )
            raise InputError(
                f"{self.place(row)}: has {self.widths[row]} cells, not {expected}. {mend}"
            )

    @cached_property
    def _top(self) -> dict[int, list[str]]:
        """The rows in which the header may be."""
        return {index: self._headings(index) for index in self._filled[:HEADER_ROWS].tolist()}

    @cached_property
    def _merged(self) -> dict[int, list[Merge]]:
        return by_column(self.merges)

    @cached_property
    def _notation(self) -> Notation:
        return Notation(self.cells, self.separator)

    @cached_property
    def _filled(self) -> NDArray[np.intp]:
        """The rows that hold anything."""
        blank = np.arange(len(self))
        for column in self.cells.T:
            texts = map(str.strip if self.separator else as_text, column[blank].tolist())
            blank = blank[~np.fromiter(map(bool, texts), bool, len(blank))]
        return np.delete(np.arange(len(self)), blank)
