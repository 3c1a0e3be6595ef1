"""Excel 97 to 2003 workbooks, through xlrd."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

import xlrd

from tnuos.inputs.tables.cells import UNCALCULATED, plain
from tnuos.inputs.tables.workbooks.formats import ERRORS, formats, shown
from tnuos.inputs.tables.workbooks.sheet import Row, Span
from tnuos.rules.errors import InputError

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_NO_AUTHOR = "None"


class Xls:
    def __init__(self, data: bytes, shown: str) -> None:
        self._shown = shown
        if _ENCRYPTED in data:
            raise self._locked()
        with self._reading():
            self._book = book = xlrd.open_workbook(
                file_contents=data,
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
        self._empty = UNCALCULATED if book.user_name == _NO_AUTHOR else ""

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

    def _locked(self) -> InputError:
        return InputError(f"{self._shown}: has a password. Save it without one.")

    @contextmanager
    def _reading(self) -> Iterator[None]:
        """The library meets damage with whatever exception comes first, even a failed assert."""
        try:
            yield
        except Exception as error:
            raise self._locked() if "encrypted" in str(error) else ValueError(error) from None
