"""The sheets of an xlsx workbook, each read when it is first wanted."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from xml.etree.ElementTree import ParseError

import numpy as np
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from tnuos.inputs.tables.cells import plain
from tnuos.inputs.tables.grid import Grid
from tnuos.inputs.tables.package import Package
from tnuos.rules.errors import InputError

_DAMAGE = (CalamineError, zipfile.BadZipFile, zlib.error, ParseError, LookupError, EOFError)


class Workbook(Mapping[str, Grid]):
    def __init__(self, data: bytes, shown: str) -> None:
        self._shown = shown
        self._grids: dict[str, Grid] = {}
        with self._reading():
            archive = zipfile.ZipFile(io.BytesIO(data))
            self._package = Package(archive, len(data), shown)
            archive.getinfo("xl/workbook.xml")
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self._hidden = {
            sheet.name: sheet.visible != SheetVisibleEnum.Visible
            for sheet in self._book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        }

    def __iter__(self) -> Iterator[str]:
        return iter(self._hidden)

    def __len__(self) -> int:
        return len(self._hidden)

    def __contains__(self, name: object) -> bool:
        return name in self._hidden

    def __getitem__(self, name: str) -> Grid:
        hidden = self._hidden[name]
        if name not in self._grids:
            with self._reading():
                self._grids[name] = self._read(name, hidden)
        return self._grids[name]

    def _read(self, name: str, hidden: bool) -> Grid:
        marks = self._package.inspect(name, f"{self._shown}:{name}")
        rows = self._book.get_sheet_by_name(name).to_python(skip_empty_area=False)
        height = max([len(rows), *(row + 1 for row, _ in marks.texts)])
        width = max([len(rows[0]) if rows else 0, *(column + 1 for _, column in marks.texts)])
        cells = np.full((height, width), "", object)
        for index, row in enumerate(rows):
            cells[index, : len(row)] = [c if type(c) is float else plain(c) for c in row]
        for down, across in marks.percentages:
            if down < height and across < width and type(cells[down, across]) is float:
                cells[down, across] = _percentage(cells[down, across])
        for position, text in marks.texts.items():
            cells[position] = text
        return Grid(self._shown, cells, np.arange(1, height + 1), sheet=name, hidden=hidden)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (*_DAMAGE, ValueError, RuntimeError):
            raise InputError(
                f"{self._shown}: is damaged, or is not an xlsx workbook. Save it as xlsx or CSV."
            ) from None


def _percentage(fraction: float) -> str:
    """Text that cannot be mistaken for thousands, as 1.234% could."""
    digits = f"{fraction * 100:.15g}"
    return f"{digits}0%" if digits[-4:-3] == "." and digits[-3:].isdigit() else f"{digits}%"
