"""Reads the latest forecast from a table that sets several side by side."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from tnuos.inputs.published.titles import Titled
from tnuos.inputs.tables import Column
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading

Figures = dict[str, dict[str, float]]
"""By rule, then by key."""

YEAR = re.compile(r"20\d\d/\d\d")
_FORECAST = re.compile(rf"(?i){YEAR.pattern}|\b(initial|draft|final|forecast)\b")
_DIFFERENCE = re.compile(r"(?i)change|variance|difference")
_NOT_APPLICABLE = ("*", "-", "n/a")


def labelled(table: Titled, labels: Mapping[str, str]) -> dict[str, float]:
    """For each rule, the figure on the row with its label. A row that is absent is left out."""
    figures = {}
    for rule, label in labels.items():
        for row, column in table.cells(label)[:1]:
            cell = table.grid.column(forecast_column(table, row, column)[0], [row], rule)
            if cell.texts()[0].casefold() not in _NOT_APPLICABLE:
                figures[rule] = filled(cell)[0]
    return figures


def forecast_column(table: Titled, row: int, label: int) -> tuple[int, str]:
    """The column and heading of the latest forecast, for a row whose label is in that column."""
    for header in range(row - 1, -1, -1):
        names = {c: text for c, text in enumerate(table.top[header]) if c > label and text}
        if any(map(_FORECAST.search, names.values())):
            column = _latest(table, header, names)
            return column, names[column]
    raise InputError(
        f"{table.grid.place(row)}: no heading above this row names a forecast, such as 'Final'."
    )


def keyed(table: Titled, key: str, columns: Mapping[str, str], blanks: bool = False) -> Figures:
    """For each rule, its column by key. With `blanks`, a cell that is blank is left out."""
    header, _ = table.cell(next(iter(columns.values())))
    key_row, key_column = table.cell(key)
    rows = np.arange(max(header, key_row) + 1, len(table.grid))
    keys = table.grid.column(key_column, rows, "key")
    cells = {
        rule: table.grid.column(headed(table, header, pattern), rows, rule)
        for rule, pattern in columns.items()
    }
    # Totals, footnotes and subheadings are not rows of the table.
    named = np.array([heading(text) not in ("", "0", "total") for text in keys.texts()], bool)
    named &= np.array([not text.endswith(":") for text in keys.texts()], bool)
    has_figures = np.any([~np.isnan(column.try_numbers()[0]) for column in cells.values()], axis=0)
    keep = named & has_figures
    within = np.arange(len(rows)) < np.flatnonzero(keep).max(initial=0)
    keys.require(keys.filled() | ~(has_figures & within), "this row has figures and no name.")
    refuse_repeats(keys.take(keep))
    figures = {}
    for rule, column in cells.items():
        here = keep & column.filled() if blanks else keep
        figures[rule] = dict(zip(keys.take(here).texts(), filled(column.take(here)), strict=True))
    return figures


def headed(table: Titled, header: int, pattern: str) -> int:
    """The latest forecast's column with this heading. The row above may name the forecasts."""
    table.cell(pattern)
    titles = table.top[max(header - 1, 0)]
    above = [next(filter(None, titles[column::-1]), "") for column in range(len(titles))]
    names = {
        column: f"{above[column] if header > 1 else ''} {table.top[header][column]}"
        for row, column in table.cells(pattern)
        if row == header
    }
    return _latest(table, header, names)


def filled(column: Column) -> list[float]:
    column.require(column.filled(), "this is blank.")
    return list(column.numbers().tolist())


def refuse_repeats(keys: Column) -> None:
    labels: Sequence[str] = [heading(text) for text in keys.texts()]
    first = np.array([labels.index(label) == row for row, label in enumerate(labels)], bool)
    keys.require(first, "'{text}' is in this table twice.")


def _latest(table: Titled, header: int, names: Mapping[int, str]) -> int:
    """A Draft workbook may have a column for the Final tariffs, with nothing in it yet."""

    def standing(column: int) -> tuple[bool, list[str], bool, bool, int]:
        numbers = table.grid.column(column, slice(header + 1, None)).try_numbers()[0]
        name = names[column].casefold()
        used = not np.isnan(numbers).all()
        return used, YEAR.findall(name)[-1:], "final" in name, "draft" in name, column

    forecasts = [column for column, name in names.items() if not _DIFFERENCE.search(name)]
    if not forecasts:
        raise InputError(f"{table.grid.place(header)}: a column of {table.name} is missing.")
    return max(forecasts, key=standing)
