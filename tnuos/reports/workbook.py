"""A document as a workbook: an index, its prose, and a sheet for each table and chart."""

import io
import math
import re
from collections.abc import Sequence
from datetime import datetime
from itertools import accumulate, cycle
from typing import Any

import xlsxwriter

from tnuos.reports.document import Bullets, Chart, Column, Document, Heading, Paragraph, Table
from tnuos.reports.layout import MARKS, Head, Item, Printed, grid, numbered
from tnuos.reports.palette import COLOURS, FALL, INK, LEVEL, RISE, RULE
from tnuos.rules.errors import InputError

_HEADER_ROW = 3
_MOST_ROWS = 1_048_576 - _HEADER_ROW - 1
_TITLE = {"bold": True, "font_size": 14, "font_color": INK}
_HEADER = {"bold": True, "bg_color": "#14395B", "font_color": "white", "text_wrap": True}
_WRAPPED = {"text_wrap": True, "valign": "top"}
_CHART_TYPES = {
    "bar": {"type": "column"},
    "stacked": {"type": "column", "subtype": "stacked"},
    "ranked": {"type": "bar"},
    "tornado": {"type": "bar"},
    "scatter": {"type": "scatter"},
    "map": {"type": "scatter"},
    "strip": {"type": "scatter"},
}


class _Book:
    """A workbook that makes each cell format once."""

    def __init__(self, buffer: io.BytesIO) -> None:
        self.file = xlsxwriter.Workbook(buffer, {"in_memory": True})
        self._formats: dict[tuple[Any, ...], Any] = {}

    def style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._formats:
            self._formats[key] = self.file.add_format(properties)
        return self._formats[key]

    def sheet(self, name: str, title: str) -> Any:
        sheet = self.file.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_paper(9)
        sheet.fit_to_pages(1, 0)
        sheet.write_string(0, 0, title, self.style(**_TITLE))
        return sheet


def workbook(document: Document) -> bytes:
    buffer = io.BytesIO()
    book = _Book(buffer)
    # A fixed date, so that the same inputs give the same bytes.
    book.file.set_properties({"title": document.title[:255], "created": datetime(2000, 1, 1)})
    items = numbered(document.blocks)
    index = book.sheet("Index", document.title)
    entries = [("Commentary", "The text of the report")] if _prose(book, items) else []
    for item in items:
        if isinstance(block := item.block, Table | Chart):
            table = block if isinstance(block, Table) else _chart_data(block)
            word = "Table" if isinstance(block, Table) else "Figure"
            name = _sheet_name(f"{word[0]}{item.number} {table.sheet or table.title}")
            entries.append((name, f"{word} {item.number}: {table.title}"))
            sheet = book.sheet(*entries[-1])
            _table(book, sheet, table, document.provenance.caveats)
            if isinstance(block, Chart):
                _chart(book, sheet, block, len(table.columns))
    _index(book, index, document, entries)
    book.file.close()
    return buffer.getvalue()


def _sheet_name(text: str) -> str:
    text = " ".join(re.sub(r"[\[\]:*?\\'\x00-\x1f]", " ", text.replace("/", "-")).split())
    return text if len(text) <= 31 else text[:32].rpartition(" ")[0].rstrip(",")


def _index(book: _Book, sheet: Any, document: Document, entries: list[tuple[str, str]]) -> None:
    sheet.set_column(0, 0, 32)
    sheet.set_column(1, 1, 100)
    sheet.write_string(1, 0, document.subtitle)
    about = document.provenance
    parts = {
        "About this report": [*(("Caveat", text) for text in about.caveats), *about.facts.items()],
        "Sheets": entries,
        "Marks": [(letter, f"{name.title()}: {text}") for name, (letter, text) in MARKS.items()],
        "Notes": [("Note", note) for note in about.notes],
    }
    row = 2
    for title, lines in parts.items():
        if lines:
            sheet.write_row(row + 1, 0, [title, ""], book.style(**_HEADER))
            row += 2
        for label, text in lines:
            if lines is entries:
                sheet.write_url(row, 0, f"internal:'{label}'!A1", string=label)
            else:
                sheet.write_string(row, 0, label, book.style(**_WRAPPED))
            sheet.write_string(row, 1, text, book.style(**_WRAPPED))
            row += 1


def _prose(book: _Book, items: Sequence[Item]) -> bool:
    blocks = [item.block for item in items if item.kind not in ("table", "chart")]
    lines: list[tuple[str, bool]] = []
    for block in (item.block for item in numbered(blocks)):
        if isinstance(block, Heading):
            lines += [("", False), (block.text, True)]
        elif isinstance(block, Paragraph):
            lines.append((block.text, False))
        elif isinstance(block, Bullets):
            lines += [(f"• {point}", False) for point in block.points]
    if lines:
        sheet = book.sheet("Commentary", "Commentary")
        sheet.set_column(0, 0, 120)
        for row, (text, bold) in enumerate(lines, 1):
            sheet.write_string(row, 0, text, book.style(bold=bold, **_WRAPPED))
    return bool(lines)


def _table(book: _Book, sheet: Any, table: Table, caveats: Sequence[str]) -> None:
    if len(table.rows) > _MOST_ROWS:
        raise InputError(f"'{table.title}' has more rows than a sheet holds. Use --format csv.")
    laid = grid(table)
    key = [f"[{letter}] {origin}." for letter, origin in laid.marks]
    sheet.write_string(
        1, 0, " ".join([*caveats, table.note, *key]).strip(), book.style(italic=True)
    )
    for index, head in enumerate(laid.heads):
        align = "right" if head.numeric else "left"
        sheet.write_string(_HEADER_ROW, index, _heading(head), book.style(align=align, **_HEADER))
        texts = (row.cells[index].text for row in laid.rows[:500] if not row.subheading)
        longest = max(map(len, [*texts, *_heading(head).split()]), default=0)
        sheet.set_column(index, index, min(70, max(longest + 3, 15 if head.numeric else 8)))
    for number, row in enumerate(laid.rows, _HEADER_ROW + 1):
        look = {"bold": row.strong or row.subheading, "valign": "top"}
        for index, (cell, head) in enumerate(zip(row.cells, laid.heads, strict=False)):
            if cell.number is not None and math.isfinite(cell.number):
                style = book.style(num_format=_number_format(cell, head.column), **look)
                sheet.write_number(number, index, cell.number, style)
            elif cell.text:
                style = book.style(text_wrap=not row.subheading, **look)
                sheet.write_string(number, index, cell.text, style)
    sheet.freeze_panes(_HEADER_ROW + 1, 0 if table.cards else table.keys)
    sheet.repeat_rows(_HEADER_ROW)


def _heading(head: Head) -> str:
    column = head.column
    title = ": ".join(filter(None, [column.group, column.title]))
    return " ".join(
        filter(None, [title, column.unit and f"({column.unit})", _bracketed(head.mark)])
    )


def _bracketed(mark: str) -> str:
    return f"[{mark}]" if mark else ""


def _number_format(cell: Printed, column: Column) -> str:
    digits = f"#,##0.{'0' * cell.places}".rstrip(".") + (f'" [{cell.mark}]"' if cell.mark else "")
    if not cell.text.strip("0.") and cell.number:
        return f"{digits};{digits}"  # It rounds to zero, which takes no sign.
    return f"+{digits};-{digits};{digits}" if column.signed else digits


def _chart_data(chart: Chart) -> Table:
    series = dict(chart.series)
    if chart.kind == "waterfall":
        values = [value or 0.0 for value in next(iter(series.values()))]
        levels = [*accumulate(values[:-1]), values[-1]]
        series |= {"From": [values[0], *levels[:-2], values[-1]], "To": [*levels]}
    columns = [Column(chart.axis), *(Column(name, chart.unit, chart.places) for name in series)]
    rows = list(zip(chart.categories, *series.values(), strict=True))
    return Table(chart.title, columns, rows, chart.note)


def _chart(book: _Book, sheet: Any, chart: Chart, width: int) -> None:
    first, last = _HEADER_ROW + 1, _HEADER_ROW + len(chart.categories)
    numeric = not any(isinstance(each, str) for each in chart.categories)
    line = {"type": "scatter", "subtype": "straight"} if numeric else {"type": "line"}
    kind = _CHART_TYPES.get(chart.kind, line)
    drawn = book.file.add_chart(kind)
    waterfall = chart.kind == "waterfall"
    columns = range(width - 2 if waterfall else 1, width)
    for column, colour in zip(columns, cycle(COLOURS)):
        paint = {"color": LEVEL if waterfall else colour}
        marker = {"type": "circle", "size": 4, "fill": paint, "border": paint}
        look: dict[str, Any] = {"fill": paint}
        if kind["type"] in ("line", "scatter"):
            joined = kind is line and not waterfall
            look = {"line": paint if joined else {"none": True}, "marker": marker}
        cells = {
            "name": [sheet.name, _HEADER_ROW, column],
            "categories": [sheet.name, first, 0, last, 0],
            "values": [sheet.name, first, column, last, column],
        }
        drawn.add_series(cells | look)
    if waterfall:
        drawn.set_up_down_bars({"up": {"fill": {"color": RISE}}, "down": {"fill": {"color": FALL}}})
    # The title points at its cell, because XlsxWriter reads one that starts with = as a formula.
    drawn.set_title({"name": [sheet.name, 0, 0], "name_font": {"size": 11}})
    by_category = {"label_position": "low", "reverse": kind["type"] == "bar"}
    lines = {"visible": True, "line": {"color": RULE}}
    by_value = {"name": f" {chart.unit}", "major_gridlines": lines}
    level = kind["type"] == "bar"
    drawn.set_x_axis(by_value if level else by_category)
    drawn.set_y_axis(by_category if level else by_value)
    drawn.set_legend({"position": "bottom", "none": len(chart.series) == 1})
    drawn.set_size({"width": 860, "height": 440})
    sheet.insert_chart(_HEADER_ROW, width + 1, drawn)
