"""Office Open XML workbooks: .xlsx and .xlsm."""

import re
from collections.abc import Iterator
from datetime import datetime, time
from functools import cache, cached_property, reduce
from xml.etree.ElementTree import Element, fromstring

from tnuos.inputs.tables.cells import UNCALCULATED, plain, tidy
from tnuos.inputs.tables.workbooks.formats import Format, formats, shown
from tnuos.inputs.tables.workbooks.package import Package, namespace
from tnuos.inputs.tables.workbooks.sheet import Row, Span

_DIGITS = "0123456789"
_TRUE = ("1", "true")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")


class Xlsx:
    def __init__(self, package: Package, part: str) -> None:
        self._package, self._part = package, part
        book, links = fromstring(package.read(part)), package.links(part)
        self.hidden: dict[str, bool] = {}
        self._parts: dict[str, str] = {}
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            id_ = "".join(value for key, value in sheet.items() if key.endswith("}id"))
            kind, target = links.get(id_, ("", ""))
            if kind == "worksheet":
                self.hidden[sheet.attrib["name"]] = sheet.get("state", "visible") != "visible"
                self._parts[sheet.attrib["name"]] = target
        settings = {
            key: value
            for name in ("workbookPr", "calcPr")
            for each in book.iterfind(f"{{*}}{name}")
            for key, value in each.items()
        }
        self._from_1904 = settings.get("date1904") in _TRUE
        # A program that cannot calculate stores 0 for a formula, and asks Excel to do it.
        self._zero_is_placeholder = settings.get("fullCalcOnLoad") in _TRUE
        self._stale = settings.get("calcCompleted", "1") not in _TRUE

    def rows(self, name: str, spans: list[Span]) -> Iterator[Row]:
        position = -1
        for batch in self._package.children(self._parts[name], "{*}sheetData", "{*}mergeCells"):
            for element in batch:
                if element.tag.endswith("mergeCell"):
                    spans.append(_span(element.attrib["ref"]))
                    continue
                position = int(element.get("r") or position + 2) - 1
                columns, values = self._cells(element, spans)
                if values:
                    yield position, columns, values

    def _cells(self, row: Element, spans: list[Span]) -> tuple[list[int], list[str | float]]:
        """This loop sees every cell, so the two usual kinds are dealt with in line."""
        columns: list[int] = []
        values: list[str | float] = []
        value_tag, styles, texts = namespace(row) + "v", self._formats, self._texts
        previous, since = "", 0
        value: str | float
        for cell in row:
            # A cell with no address follows the one before.
            if address := cell.get("r"):
                previous, since = address, 0
            else:
                since += 1
            if not (parts := len(cell)):
                continue
            kind, stored = cell.get("t", "n"), cell[0]
            if parts > 1 or stored.tag != value_tag or not (text := stored.text):
                value = self._unusual(cell, kind, spans)
            elif kind == "n":
                value = float(text)
                if (style := styles.get(cell.get("s", "0"))) or value - value:
                    value = shown(value, style)
            elif kind == "s":
                value = texts[int(text)]
            else:
                value = self._value(text, kind, cell)
            if value != "":
                columns.append(_column(previous.rstrip(_DIGITS)) + since)
                values.append(value)
        return columns, values

    def _unusual(self, cell: Element, kind: str, spans: list[Span]) -> str | float:
        """A formula, or text that is not shared."""
        space = namespace(cell)
        formula, text = cell.find(space + "f"), cell.findtext(space + "v")
        if (inline := cell.find(space + "is")) is not None:
            return _text(inline, space)
        if formula is not None:
            lacking = text is None or not (text or kind == "str")
            if lacking or self._stale or (self._zero_is_placeholder and text == "0"):
                if formula.get("t") == "array":
                    # The other cells that it fills show no sign of the formula.
                    spans.append(_span(formula.attrib["ref"]))
                return UNCALCULATED
        return self._value(text, kind, cell) if text else "#N/A" * (kind == "e")

    def _value(self, text: str, kind: str, cell: Element) -> str | float:
        if kind == "n":
            return shown(float(text), self._formats.get(cell.get("s", "0")))
        if kind == "s":
            return self._texts[int(text)]
        if kind == "b":
            return plain(text in _TRUE)
        if kind == "d":
            dated = "-" in text[:5]
            moment = datetime.fromisoformat(text) if dated else time.fromisoformat(text)
            return plain(moment.replace(tzinfo=None, microsecond=0))
        return _unescaped(text)

    @cached_property
    def _texts(self) -> list[str]:
        part = self._package.related(self._part, "sharedStrings")
        batches = self._package.children(part, ".") if part else ()
        return [_text(item, namespace(item)) for batch in batches for item in batch]

    @cached_property
    def _formats(self) -> dict[str, Format]:
        if not (part := self._package.related(self._part, "styles")):
            return {}
        own, used = {}, []
        for batch in self._package.children(part, "{*}numFmts", "{*}cellXfs"):
            for each in batch:
                if each.tag.endswith("numFmt"):
                    own[int(each.attrib["numFmtId"])] = each.get("formatCode", "")
                else:
                    used.append(int(each.get("numFmtId", 0)))
        found = enumerate(formats(used, own, self._from_1904))
        return {str(index): format_ for index, format_ in found if format_}


def _text(item: Element, space: str) -> str:
    """Plain text, or runs in several fonts. A guide to pronunciation is left out."""
    if len(item) == 1 and not len(item[0]):
        return _unescaped(item[0].text or "")
    runs = [item, *item.findall(space + "r")]
    return _unescaped("".join(run.findtext(space + "t", "") for run in runs))


def _unescaped(text: str) -> str:
    if "_x00" in text:
        return tidy(_ESCAPE.sub(lambda code: chr(int(code[1], 16)), text))
    return text if text.isascii() else tidy(text)


@cache
def _column(letters: str) -> int:
    """A counts as 0, and no letters as the place before it."""
    if len(letters) > 3 or (letters and not (letters.isascii() and letters.isalpha())):
        raise ValueError("There is no such column.")
    return reduce(lambda number, each: number * 26 + ord(each) - 64, letters.upper(), 0) - 1


def _span(reference: str) -> Span:
    corners = reference.replace("$", "").split(":")
    letters = [corner.rstrip(_DIGITS) for corner in corners]
    rows = [int(corner[len(own) :]) - 1 for corner, own in zip(corners, letters, strict=True)]
    columns = list(map(_column, letters))
    return min(rows), max(rows), min(columns), max(columns)
