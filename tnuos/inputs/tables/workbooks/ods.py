"""OpenDocument spreadsheets. One part holds every sheet, so they are all read in one pass."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element, iterparse

from tnuos.inputs.tables.cells import UNCALCULATED, duration, plain
from tnuos.inputs.tables.workbooks.formats import percentage, shown
from tnuos.inputs.tables.workbooks.package import Package
from tnuos.inputs.tables.workbooks.sheet import Row, Span
from tnuos.rules.errors import InputError

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "style", "table", "text")
)
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_GAPS = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
# A cell can say that it is repeated, so a few bytes could stand for any number of them.
_MOST_REPEATED = 2_000_000


@dataclass
class _Sheet:
    rows: list[Row] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)
    height: int = 0


class Ods:
    def __init__(self, package: Package, shown: str) -> None:
        manifest = "META-INF/manifest.xml"
        if manifest in package and b"encryption-data" in package.read(manifest):
            raise InputError(f"{shown}: has a password. Save it without one.")
        if "mimetype" in package and b"spreadsheet" not in package.read("mimetype"):
            raise ValueError("It is some other kind of document.")
        self.hidden: dict[str, bool] = {}
        self._sheets: dict[str, _Sheet] = {}
        self._shown, self._repeated = shown, 0
        sheet, hiding = _Sheet(), set()
        with package.open("content.xml") as stream:
            for _, element in iterparse(stream):
                if element.tag == f"{_TABLE}table-row":
                    self._add_row(element, sheet)
                    element.clear()
                elif element.tag == f"{_TABLE}table":
                    name = element.get(f"{_TABLE}name") or f"Sheet{len(self.hidden) + 1}"
                    self.hidden[name] = element.get(f"{_TABLE}style-name") in hiding
                    self._sheets[name], sheet = sheet, _Sheet()
                    element.clear()
                elif element.tag == f"{_STYLE}style" and _hides(element):
                    hiding.add(element.get(f"{_STYLE}name", ""))

    def rows(self, name: str, spans: list[Span]) -> Iterator[Row]:
        yield from self._sheets[name].rows
        spans += self._sheets[name].spans

    def _add_row(self, row: Element, sheet: _Sheet) -> None:
        columns, values, merged, column = list[int](), list[str | float](), [], 0
        for cell in row:
            times = _count(cell, "columns-repeated")
            if (value := _value(cell)) != "":
                self._repeat(times - 1)
                columns += range(column, column + times)
                values += [value] * times
            down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
            if down * across > 1:
                merged.append((down - 1, column, column + across - 1))
            column += times
        times = _count(row, "rows-repeated")
        if values:
            self._repeat((times - 1) * (len(values) + len(merged)))
            for position in range(sheet.height, sheet.height + times):
                sheet.rows.append((position, columns, values))
                sheet.spans += [(position, position + n, left, right) for n, left, right in merged]
        sheet.height += times

    def _repeat(self, cells: int) -> None:
        self._repeated += cells
        if self._repeated > _MOST_REPEATED:
            raise InputError(
                f"{self._shown}: repeats a value in more than {_MOST_REPEATED:,} cells. "
                "Clear any that were filled by mistake, or save the sheet as CSV."
            )


def _hides(style: Element) -> bool:
    return any(each.get(f"{_TABLE}display") == "false" for each in style)


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))


def _value(cell: Element) -> str | float:
    kind = cell.get(f"{_OFFICE}value-type")
    if cell.get(f"{_CALC}value-type") == "error":
        return _paragraphs(cell) or "#N/A"
    if kind == "float" and (text := cell.findtext(f"{_TEXT}p", "")) in ("TRUE", "FALSE"):
        return text
    if kind in ("float", "currency", "percentage"):
        if (number := cell.get(f"{_OFFICE}value")) is None:
            return UNCALCULATED
        return shown(float(number), percentage if kind == "percentage" else None)
    if kind == "date":
        moment = datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"])
        return plain((moment + timedelta(seconds=0.5)).replace(microsecond=0))
    if kind == "time":
        return _time(cell.attrib[f"{_OFFICE}time-value"])
    if kind == "boolean":
        return plain(cell.get(f"{_OFFICE}boolean-value") == "true")
    if not kind and f"{_TABLE}formula" in cell.attrib and cell.find(f"{_TEXT}p") is None:
        return UNCALCULATED
    return plain(cell.get(f"{_OFFICE}string-value") or _paragraphs(cell))


def _time(text: str) -> str:
    if not (match := _DURATION.fullmatch(text)):
        raise ValueError("This is not a time.")
    days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
    return match[1] + duration(((days * 24 + hours) * 60 + minutes) * 60 + seconds)


def _paragraphs(cell: Element) -> str:
    """A comment has paragraphs too, but they lie deeper."""
    paragraphs = cell.findall(f"{_TEXT}p")
    for gap in (each for paragraph in paragraphs for each in paragraph.iter()):
        if gap.tag in _GAPS:
            gap.text = _GAPS[gap.tag] * min(int(gap.get(f"{_TEXT}c", 1)), 100)
    return "\n".join("".join(paragraph.itertext()) for paragraph in paragraphs)
