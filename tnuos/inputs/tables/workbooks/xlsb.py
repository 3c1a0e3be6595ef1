"""Excel's binary workbooks, whose parts are runs of records. The numbers are those of [MS-XLSB]."""

import io
import struct
from collections.abc import Iterator
from functools import cached_property
from typing import IO

from tnuos.inputs.tables.cells import UNCALCULATED, plain
from tnuos.inputs.tables.workbooks.formats import ERRORS, Format, formats, shown
from tnuos.inputs.tables.workbooks.package import Package
from tnuos.inputs.tables.workbooks.sheet import Row, Span

_PROPERTIES, _SHEET, _CALCULATION = 153, 156, 157
_SHARED_TEXT, _NUMBER_FORMAT, _STYLE, _CELL_STYLES, _END_OF_CELL_STYLES = 19, 44, 47, 617, 618
_ROW, _MERGED = 0, 176
_BLANK, _PACKED, _ERROR, _BOOLEAN, _NUMBER, _TEXT, _SHARED = range(1, 8)
_TEXT_FORMULA, _NUMBER_FORMULA, _BOOLEAN_FORMULA, _ERROR_FORMULA = range(8, 12)
_RICH_TEXT = 62
# The first seven kinds of cell again, without a column: each follows the cell before.
_SHORT = range(12, 19)


class Xlsb:
    def __init__(self, package: Package, part: str) -> None:
        self._package, self._part = package, part
        self.hidden: dict[str, bool] = {}
        self._parts: dict[str, str] = {}
        self._from_1904 = self._zero_is_placeholder = False
        links = package.links(part)
        for kind, data in self._records(part):
            if kind == _PROPERTIES:
                self._from_1904 = bool(data[0] & 1)
            elif kind == _CALCULATION:
                self._zero_is_placeholder = bool(data[24] & 1)
            elif kind == _SHEET and _whole(data, 8) < len(data):
                name = _text(data, 12 + 2 * _whole(data, 8))
                sort, target = links.get(_text(data, 8), ("", ""))
                if sort == "worksheet":
                    self.hidden[name], self._parts[name] = _whole(data, 0) != 0, target

    def rows(self, name: str, spans: list[Span]) -> Iterator[Row]:
        row: Row = (0, [], [])
        column = -1
        for kind, data in self._records(self._parts[name]):
            if kind == _ROW:
                if row[2]:
                    yield row
                row, column = (_whole(data, 0), [], []), -1
            elif kind == _MERGED:
                spans.append(struct.unpack_from("<4I", data))
            elif kind < _SHORT.stop or kind == _RICH_TEXT:
                if kind in _SHORT:
                    column, value = column + 1, self._value(kind - _SHORT.start + _BLANK, data)
                else:
                    column, value = _whole(data, 0), self._value(kind, data[4:])
                if value != "":
                    row[1].append(column)
                    row[2].append(value)
        if row[2]:
            yield row

    def _value(self, kind: int, data: bytes) -> str | float:
        """`data` is the cell's style and then its value."""
        if kind in (_NUMBER, _NUMBER_FORMULA, _PACKED):
            number = _unpacked(data[4:8]) if kind == _PACKED else _float(data[4:12])
            if kind == _NUMBER_FORMULA and self._zero_is_placeholder and number == 0:
                return UNCALCULATED
            return shown(number, self._formats.get(_whole(data, 0) & 0xFFFFFF))
        if kind == _SHARED:
            return self._texts[_whole(data, 4)]
        if kind in (_TEXT, _TEXT_FORMULA, _RICH_TEXT):
            return plain(_text(data, 5 if kind == _RICH_TEXT else 4))
        if kind in (_BOOLEAN, _BOOLEAN_FORMULA):
            return plain(bool(data[4]))
        return ERRORS.get(data[4], "#N/A") if kind in (_ERROR, _ERROR_FORMULA) else ""

    @cached_property
    def _texts(self) -> list[str | float]:
        records = self._records(self._package.related(self._part, "sharedStrings"))
        return [plain(_text(data, 1)) for kind, data in records if kind == _SHARED_TEXT]

    @cached_property
    def _formats(self) -> dict[int, Format | None]:
        own, used, of_cells = {}, [], False
        for kind, data in self._records(self._package.related(self._part, "styles")):
            if kind == _NUMBER_FORMAT:
                own[int.from_bytes(data[:2], "little")] = _text(data, 2)
            elif kind in (_CELL_STYLES, _END_OF_CELL_STYLES):
                of_cells = kind == _CELL_STYLES
            elif kind == _STYLE and of_cells:
                used.append(int.from_bytes(data[2:4], "little"))
        return dict(enumerate(formats(used, own, self._from_1904)))

    def _records(self, part: str) -> Iterator[tuple[int, bytes]]:
        if not part:
            return
        with self._package.open(part) as packed:
            stream = io.BufferedReader(packed)  # type: ignore[type-var]
            while stream.peek(1):
                kind, size = _varying(stream), _varying(stream)
                if len(data := stream.read(size)) < size:
                    raise EOFError
                yield kind, data


def _varying(stream: IO[bytes]) -> int:
    """Seven bits to a byte, whose top bit says that another follows."""
    number = 0
    for shift in (0, 7, 14, 21):
        byte = stream.read(1)[0]
        number |= (byte & 0x7F) << shift
        if byte < 0x80:
            break
    return number


def _whole(data: bytes, at: int) -> int:
    return int(struct.unpack_from("<I", data, at)[0])


def _float(data: bytes) -> float:
    return float(struct.unpack("<d", data)[0])


def _text(data: bytes, at: int) -> str:
    (units,) = struct.unpack_from(f"{2 * _whole(data, at)}s", data, at + 4)
    return str(units, "utf-16-le", "replace")


def _unpacked(data: bytes) -> float:
    """Thirty bits of a whole number or of a float, and flags for which, and for hundredths."""
    (bits,) = struct.unpack("<i", data)
    number = float(bits >> 2) if bits & 2 else _float(struct.pack("<ii", 0, bits & ~3))
    return number / 100 if bits & 1 else number
