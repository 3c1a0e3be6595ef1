"""Excel 97 to 2003 workbooks, through xlrd."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

import olefile
import xlrd

from tnuos.inputs.tables.cells import UNCALCULATED, plain
from tnuos.inputs.tables.workbooks.formats import ERRORS, formats, shown
from tnuos.inputs.tables.workbooks.sheet import Row, Span
from tnuos.rules.errors import InputError

# The record of who saved the file, as only xlwt writes it.
_BY_XLWT = b"\x5c\x00\x70\x00None"


class Xls:
    def __init__(self, data: bytes, shown: str) -> None:
        self._shown = shown
        with self._reading():
            stream = _stream(data)
            self._book = book = xlrd.open_workbook(
                file_contents=stream,
                logfile=io.StringIO(),
                formatting_info=True,
                on_demand=True,
                ragged_rows=True,
            )
        # The library tells whether a sheet is hidden only by loading it.
        self.hidden = dict(zip(book.sheet_names(), map(bool, book._sheet_visibility), strict=True))
        own = {id_: each.format_str or "" for id_, each in book.format_map.items()}
        used = [style.format_key for style in book.xf_list]
        self._formats = dict(enumerate(formats(used, own, bool(book.datemode))))
        # Only a formula gives empty text. xlwt, which cannot calculate, stores that for them all.
        self._empty = UNCALCULATED if _BY_XLWT in stream[:200] else ""

    def rows(self, name: str, spans: list[Span]) -> Iterator[Row]:
        with self._reading():
            sheet = self._book.sheet_by_name(name)
        for position in range(sheet.nrows):
            cells = [(at, self._value(cell)) for at, cell in enumerate(sheet.row(position))]
            if filled := {at: value for at, value in cells if value != ""}:
                yield position, list(filled), list(filled.values())
        spans += [(top, stop - 1, left, end - 1) for top, stop, left, end in sheet.merged_cells]

    def _value(self, cell: xlrd.sheet.Cell) -> str | float:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return shown(float(cell.value), self._formats.get(cell.xf_index))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return ERRORS.get(cell.value, "#N/A")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return plain(bool(cell.value))
        return (plain(cell.value) or self._empty) if cell.ctype == xlrd.XL_CELL_TEXT else ""

    @contextmanager
    def _reading(self) -> Iterator[None]:
        """The libraries meet damage with whatever exception comes first, even a failed assert."""
        try:
            yield
        except Exception as error:
            if "encrypted" in str(error):
                raise InputError(f"{self._shown}: has a password. Save it without one.") from None
            raise ValueError(error) from None


def _stream(data: bytes) -> bytes:
    """The workbook within its container. xlrd would follow a damaged chain of sectors for ever."""
    with olefile.OleFileIO(io.BytesIO(data)) as container:
        if container.exists("EncryptedPackage"):
            raise ValueError("It is a later kind of workbook, encrypted.")
        name = "Workbook" if container.exists("Workbook") else "Book"
        index = container.num_mini_fat_sectors * container.sector_size
        if max(container.get_size(name), container.root.size, index) > len(data):
            raise ValueError("It claims to hold more than it does.")
        return bytes(container.openstream(name).read())
