"""A document as a workbook: an index, its prose, and a sheet for each table and chart."""

import io
import math
import re
import textwrap
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import xlsxwriter

from tnuos.reports.composing.document import (
    Bullets,
    Chart,
    Column,
    Document,
    Heading,
    Paragraph,
    Table,
)
from tnuos.reports.drawing.palette import INK
from tnuos.reports.writing.layout import MARKS, Head, Item, Printed, grid, numbered
from tnuos.reports.writing.workbook_charts import add_chart, chart_data
from tnuos.rules.errors import InputError

_HEADER_ROW = 3
_MOST_ROWS = 1_048_576 - _HEADER_ROW - 1
_WIDEST = 70
_LINE_HEIGHT = 15
_TITLE = {"bold": True, "font_size": 14, "font_color": INK}
_HEADER = {"bold": True, "bg_color": "#14395B", "font_color": "white", "text_wrap": True}
_WRAPPED = {"text_wrap": True, "valign": "top"}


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
            table = block if isinstance(block, Table) else chart_data(block)
            word = "Table" if isinstance(block, Table) else "Figure"
            name = _sheet_name(f"{word[0]}{item.number} {table.sheet or table.title}")
            entries.append((name, f"{word} {item.number}: {table.title}"))
            sheet = book.sheet(*entries[-1])
            _table(book, sheet, table, document.provenance.caveats)
            if isinstance(block, Chart):
                add_chart(book.file, sheet, block, _HEADER_ROW, len(table.columns))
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
            _fit(sheet, row, [(label, 32), (text, 100)])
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
        sheet.set_column(0, 0, 85)
        for row, (text, bold) in enumerate(lines, 1):
            sheet.write_string(row, 0, text, book.style(bold=bold, **_WRAPPED))
            _fit(sheet, row, [(text, 85)])
    return bool(lines)


def _table(book: _Book, sheet: Any, table: Table, caveats: Sequence[str]) -> None:
    if len(table.rows) > _MOST_ROWS:
        raise InputError(f"'{table.title}' has more rows than a sheet holds. Use --format csv.")
    laid = grid(table)
    key = [f"[{letter}] {origin}." for letter, origin in laid.marks]
    sheet.write_string(
        1, 0, " ".join([*caveats, table.note, *key]).strip(), book.style(italic=True)
    )
    widths = []
    for index, head in enumerate(laid.heads):
        align = "right" if head.numeric else "left"
        sheet.write_string(_HEADER_ROW, index, _heading(head), book.style(align=align, **_HEADER))
        texts = (row.cells[index].text for row in laid.rows[:500] if not row.subheading)
        longest = max(map(len, [*texts, *_heading(head).split()]), default=0)
        widths.append(min(_WIDEST, max(longest + 3, 15 if head.numeric else 8)))
        sheet.set_column(index, index, widths[-1])
    _fit(
        sheet, _HEADER_ROW, [(_heading(h), w - 1) for h, w in zip(laid.heads, widths, strict=True)]
    )
    for number, row in enumerate(laid.rows, _HEADER_ROW + 1):
        if _WIDEST in widths and not row.subheading:
            _fit(sheet, number, [(c.text, w) for c, w in zip(row.cells, widths, strict=True)])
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


def _fit(sheet: Any, row: int, texts: Sequence[tuple[str, int]]) -> None:
    """Not every program makes a row as tall as its wrapped text."""
    lines = max(len(textwrap.wrap(text, width)) for text, width in texts)
    if lines > 1:
        sheet.set_row(row, lines * _LINE_HEIGHT)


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
