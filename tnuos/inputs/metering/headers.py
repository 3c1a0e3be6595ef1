"""Finds where a sheet's readings start, whatever its headings say and even if it has none."""

from collections import Counter
from dataclasses import dataclass, replace
from statistics import median

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Sheet, field_of
from tnuos.inputs.metering.mpans import parse_mpan
from tnuos.inputs.metering.stamps import stamp_or_none
from tnuos.inputs.tables import Grid
from tnuos.inputs.tables.spelling import readings

_TOP_ROWS, _ENOUGH_ROWS, _LEADING_CELLS = 100, 12, 24
_FULL = 0.4


@dataclass(frozen=True)
class Header:
    """`row` is that of the headings, or else the first of the data, which starts at `start`."""

    row: int
    start: int
    headings: list[str]
    titles: tuple[str, ...]


def find_header(grid: Grid) -> Header | None:
    top: dict[int, list[str]] = {}
    dated: dict[int, int] = {}
    for index in range(min(len(grid), _TOP_ROWS)):
        if any(row := grid.row(index)):
            top[index] = row
            if (column := _date_column(row)) is not None:
                dated[index] = column
            if len(dated) > _ENOUGH_ROWS:
                break
    if not top:
        return None
    counts = {index: sum(map(bool, row)) for index, row in top.items()}
    start = _first_data_row(top, dated, counts)
    above = [index for index in top if index < start]
    least = max(2, _FULL * counts.get(start, 0))
    full = [index for index in above[-2:] if counts[index] >= least]
    if len(full) == 2 and (full[1] - full[0] > 1 or _is_title(top[full[0]], top[full[1]])):
        full = full[1:]
    rows = [index for index in above if full and index >= full[0]]
    headings = [
        " ".join(" ".join(dict.fromkeys(cells)).split())
        for cells in zip(*(top[index] for index in rows), strict=True)
    ]
    titles = tuple(" ".join(filter(None, top[index])) for index in above if index not in rows)
    return Header(
        full[-1] if full else min(start, len(grid) - 1),
        start,
        headings or [""] * len(grid.row(0)),
        titles,
    )


def sections(grid: Grid) -> list[Grid]:
    """A report may give each meter a table of its own, under its own titles."""
    header = find_header(grid)
    if not header or not header.titles or not any(header.headings):
        return [grid]
    headings = grid.cells[header.row]
    column = next(index for index, title in enumerate(grid.row(header.row)) if title)
    starts, titled = [], False
    for row in np.flatnonzero(grid.cells[:, column] == headings[column]).tolist():
        if row >= header.start and (grid.cells[row] == headings).all():
            while row > header.start and not _is_data(grid.row(row - 1), header.headings):
                row -= 1
                titled = titled or any(grid.row(row))
            starts.append(row)
    # Where only the headings come again, the first titles hold for the whole sheet.
    if not titled:
        return [grid]
    parts = map(slice, [0, *starts], [*starts, len(grid)])
    return [
        replace(
            grid,
            cells=grid.cells[rows],
            lines=grid.lines[rows],
            widths=None if grid.widths is None else grid.widths[rows],
        )
        for rows in parts
    ]


def _is_data(row: list[str], headings: list[str]) -> bool:
    """Whether a row is one of readings or of their totals, and not a title."""
    figures = sum(map(is_reading, row))
    return bool(figures) and sum(map(bool, row)) > _FULL * sum(map(bool, headings))


def sheet_of(grid: Grid, header: Header) -> Sheet:
    fields = []
    for index, title in enumerate(header.headings):
        column = grid.column(index, slice(header.start, None), title)
        beyond = grid.widths is not None and any(header.headings)
        beyond = beyond and grid.widths is not None and index >= grid.widths[header.row]
        fields.append(field_of(column, title, bool(beyond)))
    return Sheet(grid.place(header.row), tuple(fields), header.titles, name=grid.sheet)


def cover_lines(grid: Grid) -> list[str]:
    """The lines of a sheet that is mostly words. A sheet of readings has none."""
    if len(grid) > _TOP_ROWS or grid.cells.shape[1] > _ENOUGH_ROWS:
        return []
    rows = [row for row in map(grid.row, range(len(grid))) if any(row)]
    wordy = [row for row in rows if not any(map(is_reading, row))]
    return [" ".join(filter(None, row)) for row in wordy] if 2 * len(wordy) > len(rows) else []


def _first_data_row(
    top: dict[int, list[str]], dated: dict[int, int], counts: dict[int, int]
) -> int:
    """A title may have a date too, but it is short, or has it in another column."""
    data = [index for index in dated if any(map(is_reading, top[index]))]
    if data:
        least = _FULL * median(counts[index] for index in data)
        data = [index for index in data if counts[index] >= least]
        column = Counter(dated[index] for index in reversed(data)).most_common(1)[0][0]
        start = next(index for index in data if dated[index] == column)
        if len(data) > 1 or counts[start] >= _FULL * max(counts.values()):
            while dated.get(start - 1) == column and top[start - 1][0][:1] == top[start][0][:1]:
                start -= 1
            while dated.get(start - 1) == column and start - 2 in top and column == 0:
                start -= 1
            return start
    most = max(counts.values())
    return next(index for index, count in counts.items() if count > most / 2) + 1


def _is_title(upper: list[str], lower: list[str]) -> bool:
    """Whether a row is a line of its own, and not the upper half of the headings beneath it."""
    halves = all(words.is_description(cell) for cell in lower if cell)
    return not halves and (sum(map(bool, upper)) <= 4 or any(map(is_date, upper)))


def _date_column(row: list[str]) -> int | None:
    return next((i for i, cell in enumerate(row[:_LEADING_CELLS]) if is_date(cell)), None)


def is_date(text: str) -> bool:
    stamp = stamp_or_none(text) if len(text) > 5 else None
    return stamp is not None and stamp.day is not None


def is_reading(text: str) -> bool:
    return bool(text and readings(text)) and not parse_mpan(text) and not is_date(text)
