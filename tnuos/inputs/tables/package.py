"""Looks inside an xlsx package for what the workbook library would miss or choke on.

The library reads an error, or a formula that was never calculated, as a blank. It drops percentage
formats, and it sets aside memory for the whole rectangle that a sheet's cells span.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, reduce
from xml.etree import ElementTree

from tnuos.inputs.tables import limits
from tnuos.rules.errors import InputError

Position = tuple[int, int]

UNCALCULATED = "=(a formula that has not been calculated)"

_CHUNK = 4 * limits.MEGABYTE
_BUILT_IN_PERCENTAGES = {"9", "10"}
_OPEN = rb"<(?:\w+:)?c\s"
_FILLED = re.compile(_OPEN + rb"""[^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>]*(?<!/)>""")
_REFERENCE = re.compile(rb"""\br=["']([A-Za-z]+)(\d+)""")
_ROW = re.compile(rb"""<(?:\w+:)?row\s[^>]*?\br=["'](\d+)[^>]*(?<!/)>\s*<(?:\w+:)?c(?![^>]*\br=)""")
_ERROR = re.compile(_OPEN + rb"""([^>]*\bt=["']e["'][^>]*)(?<!/)>(?:(?!</c>).)*?v>(#[^<]*)""", re.S)
_NO_RESULT = re.compile(
    _OPEN + rb"([^>]*)><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>",
)


@dataclass
class Marks:
    """Cells whose text the library loses, and cells that are shown as percentages."""

    texts: dict[Position, str] = field(default_factory=dict)
    percentages: list[Position] = field(default_factory=list)


class Package:
    def __init__(self, archive: zipfile.ZipFile, size: int, shown: str) -> None:
        self._archive = archive
        unpacked = sum(member.file_size for member in archive.infolist())
        allowed = max(limits.ANY_RATIO_BYTES, size * limits.PACKING_RATIO)
        if unpacked > min(allowed, limits.UNPACKED_BYTES):
            raise InputError(
                f"{shown}: unpacks to {unpacked / limits.MEGABYTE:,.0f} MB. The limits are "
                f"{limits.UNPACKED_BYTES // limits.MEGABYTE:,} MB, and {limits.PACKING_RATIO} "
                "times the size of the file. Save the sheet that you need as CSV."
            )
        # A part that is larger than it claims to be fails its checksum here.
        if archive.testzip() is not None:
            raise zipfile.BadZipFile

    def inspect(self, sheet: str, place: str) -> Marks:
        """Refuse a sheet that spans too much, and find the cells that need mending."""
        marks, rows, columns = Marks(), 0, 0
        for xml in self._chunks(self._parts[sheet]):
            cells = _FILLED.findall(xml)
            rows = max([rows, *map(int, {row for _, row in cells}.union(_ROW.findall(xml)))])
            columns = max([columns, *map(_column_number, {letters for letters, _ in cells})])
            limits.check_extent(rows, columns, place)
            if b'"e"' in xml or b"'e'" in xml:
                for attributes, error in _ERROR.findall(xml):
                    marks.texts |= dict.fromkeys(_positions(attributes), error.decode())
            if b"<f" in xml:
                for attributes in _NO_RESULT.findall(xml):
                    if b't="str"' not in attributes:
                        marks.texts |= dict.fromkeys(_positions(attributes), UNCALCULATED)
            if self._percentage:
                for attributes in self._percentage.findall(xml):
                    marks.percentages += _positions(attributes)
        return marks

    def _chunks(self, part: str) -> Iterator[bytes]:
        """A sheet's XML in pieces that end between rows."""
        with self._archive.open(part) as stream:
            rest = b""
            while chunk := stream.read(_CHUNK):
                whole, end, tail = chunk.rpartition(b"row>")
                if end:
                    yield rest + whole + end
                rest = tail if end else rest + tail
            yield rest

    def _xml(self, part: str) -> ElementTree.Element:
        return ElementTree.fromstring(self._archive.read(part))

    @cached_property
    def _parts(self) -> dict[str, str]:
        """The part of the package that holds each sheet."""
        targets = {
            link.attrib["Id"]: posixpath.join("/xl", link.attrib["Target"])
            for link in self._xml("xl/_rels/workbook.xml.rels")
        }
        return {
            sheet.attrib["name"]: posixpath.normpath(targets[value]).lstrip("/")
            for sheet in self._xml("xl/workbook.xml").iterfind("{*}sheets/{*}sheet")
            for key, value in sheet.attrib.items()
            if key.endswith("}id") and value in targets
        }

    @cached_property
    def _percentage(self) -> re.Pattern[bytes] | None:
        """Matches a cell whose style multiplies it by 100."""
        if "xl/styles.xml" not in self._archive.namelist():
            return None
        styles = self._xml("xl/styles.xml")
        formats = _BUILT_IN_PERCENTAGES | {
            each.attrib["numFmtId"]
            for each in styles.iterfind("{*}numFmts/{*}numFmt")
            if "%" in re.sub(r'"[^"]*"|[\\_*].', "", each.get("formatCode", ""))
        }
        used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        ids = b"|".join(b"%d" % index for index, style in used if style.get("numFmtId") in formats)
        return re.compile(_OPEN + rb'([^>]*\bs="(?:' + ids + rb')"[^>]*)(?<!/)>') if ids else None


def _column_number(letters: bytes) -> int:
    return reduce(lambda number, letter: number * 26 + letter - ord("A") + 1, letters.upper(), 0)


def _positions(attributes: bytes) -> list[Position]:
    found = _REFERENCE.findall(attributes)
    return [(int(row) - 1, _column_number(letters) - 1) for letters, row in found]
