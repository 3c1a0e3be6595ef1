"""The sheets of a workbook, each read when it is first wanted.

The fast libraries read an error, or a formula that was never calculated, as a blank. They drop
percentage formats, and set aside memory for the whole rectangle that a sheet's cells span. So the
zipped forms are streamed here.
"""

import struct
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import islice
from xml.etree.ElementTree import ParseError

from tnuos.inputs.tables.grid import HEADER_ROWS, Grid
from tnuos.inputs.tables.workbooks.package import Package
from tnuos.inputs.tables.workbooks.sheet import Book, Span, laid_out
from tnuos.rules.errors import InputError

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ParseError, struct.error, OSError, EOFError),
    *(LookupError, ValueError, OverflowError, RuntimeError),
)


class Workbook(Mapping[str, Grid]):
    def __init__(self, data: bytes, shown: str) -> None:
        self._shown = shown
        self._grids: dict[str, Grid] = {}
        self._tops: dict[str, Grid] = {}
        with self._reading():
            self._book = _open(data, shown)
        if not self._book.hidden:
            raise InputError(f"{shown}: has no worksheet.")

    def __iter__(self) -> Iterator[str]:
        return iter(self._book.hidden)

    def __len__(self) -> int:
        return len(self._book.hidden)

    def __contains__(self, name: object) -> bool:
        return name in self._book.hidden

    def __getitem__(self, name: str) -> Grid:
        if name not in self._grids:
            self._grids[name] = self._read(name, None)
        return self._grids[name]

    def is_hidden(self, name: str) -> bool:
        return self._book.hidden[name]

    def top(self, name: str) -> Grid:
        """At least the rows in which a header may be. The rest of the sheet is left unread."""
        if name not in self._grids and name not in self._tops:
            self._tops[name] = self._read(name, HEADER_ROWS)
        return self._grids[name] if name in self._grids else self._tops[name]

    def _read(self, name: str, most: int | None) -> Grid:
        hidden, spans = self._book.hidden[name], list[Span]()
        taken = sum(grid.cells.size for grid in (*self._grids.values(), *self._tops.values()))
        with self._reading():
            rows = islice(self._book.rows(name, spans), most)
            return laid_out(rows, spans, self._shown, name, hidden, taken)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE:
            raise InputError(
                f"{self._shown}: is damaged, or is not a workbook. Save it as xlsx or CSV."
            ) from None


def _open(data: bytes, shown: str) -> Book:
    if not data.startswith(b"PK"):
        from tnuos.inputs.tables.workbooks.xls import Xls

        return Xls(data, shown)
    package = Package(data, shown)
    if "content.xml" in package:
        from tnuos.inputs.tables.workbooks.ods import Ods

        return Ods(package, shown)
    if (part := package.related("", "officeDocument")).endswith(".bin"):
        from tnuos.inputs.tables.workbooks.xlsb import Xlsb

        return Xlsb(package, part)
    from tnuos.inputs.tables.workbooks.xlsx import Xlsx

    return Xlsx(package, part or "xl/workbook.xml")
