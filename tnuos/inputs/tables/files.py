"""Opens a user's file, whatever its form, and finds the table in it."""

import os
from collections.abc import Mapping
from pathlib import Path

from tnuos.inputs.tables import limits
from tnuos.inputs.tables.delimited import read_delimited
from tnuos.inputs.tables.grid import Grid, Headings, Table, lacking
from tnuos.inputs.tables.workbooks import Workbook
from tnuos.rules.errors import InputError, listing
from tnuos.rules.reading.held import held, is_held
from tnuos.rules.running.members import heading

_ZIP, _GZIP, _OLD_OFFICE = b"PK\x03\x04", b"\x1f\x8b", b"\xd0\xcf\x11\xe0"


def read_sheets(path: Path, shown: str, expected: Headings = ()) -> Mapping[str, Grid]:
    """A workbook's sheets by name, or a text file as one sheet with an empty name.

    The content decides the form, not the extension. `expected` helps to find a separator.
    """
    if is_held(path):
        from pandas import DataFrame

        from tnuos.inputs.tables.frames import read_frame

        if (frame := held(path, DataFrame, "a DataFrame")) is not None:
            return {"": read_frame(frame, shown)}
    data = _read_bytes(path, shown)
    if data.startswith(_GZIP):
        raise InputError(f"{shown}: is compressed. Unpack it, and give the file inside.")
    if data.startswith((_ZIP, _OLD_OFFICE)):
        return Workbook(data, shown)
    return {"": read_delimited(data, shown, expected)}


def top_of(sheets: Mapping[str, Grid], name: str) -> Grid:
    """Enough of a sheet to judge by its headings whether the rest is wanted."""
    return sheets.top(name) if isinstance(sheets, Workbook) else sheets[name]


def read_tables(
    path: Path, shown: str, required: Headings, ragged: bool = False
) -> dict[str, Table]:
    """By sheet, every table whose header holds the required columns. There is at least one.

    Hidden sheets count only if no other will do.
    """
    sheets = read_sheets(path, shown, required)
    found = _headed(sheets, required, hidden=False) or _headed(sheets, required, hidden=True)
    if len(sheets) == 1 and not found:
        raise next(iter(sheets.values())).no_header(required)
    if not found:
        raise InputError(f"{shown}: no sheet has a header with {', '.join(lacking([], required))}.")
    tables = {grid.sheet: grid.table(required, ragged) for grid in found}
    for table in tables.values():
        table.find(*table.repeated)
        for names in required:
            table.column(*[names] if isinstance(names, str) else names).refuse_errors()
    return tables


def read_table(
    path: Path, shown: str, required: Headings, sheet: str = "", ragged: bool = False
) -> Table:
    """The one table whose header holds the required columns. `sheet` chooses among several."""
    tables = read_tables(path, shown, required, ragged)
    chosen = [table for name, table in tables.items() if heading(name) == heading(sheet)]
    if sheet and not chosen:
        raise InputError(f"{shown}: there is no sheet '{sheet}' with such a table.")
    if not sheet and len(tables) > 1:
        raise InputError(
            f"{shown}: the sheets {listing(list(tables))} could each be the table. "
            "Hide the others, or save the one that you mean in a file of its own."
        )
    return chosen[0] if sheet else next(iter(tables.values()))


def _headed(sheets: Mapping[str, Grid], required: Headings, hidden: bool) -> list[Grid]:
    """The sheets that have the header. No other is read beyond its first rows."""
    names = list(sheets)
    if isinstance(sheets, Workbook):
        names = [name for name in names if sheets.is_hidden(name) == hidden]
        if len(sheets) > 1:
            names = [name for name in names if _may_have(sheets.top(name), required)]
    return [sheets[name] for name in names if sheets[name].find_header(required) is not None]


def _may_have(top: Grid, required: Headings) -> bool:
    """The headings may be on several rows, since merged cells are listed only at a sheet's end."""
    return not lacking({cell for cell in top.cells.flat if isinstance(cell, str)}, required)


def _read_bytes(path: Path, shown: str) -> bytes:
    try:
        too_large = path.stat().st_size > limits.FILE_BYTES
        with path.open("rb") as stream:
            # A pipe has no size to ask for.
            data = b"" if too_large else stream.read(limits.FILE_BYTES + 1)
    except OSError as error:
        # Windows refuses a file that Excel has locked, and a folder, in the same way.
        locked = isinstance(error, PermissionError) and not os.path.isdir(path)
        mend = " If it is open in Excel or another program, close it and try again." * locked
        raise InputError(f"{shown}: cannot be read: {error.strerror}.{mend}") from None
    if too_large or len(data) > limits.FILE_BYTES:
        raise InputError(
            f"{shown}: is larger than the limit of {limits.FILE_BYTES // limits.MEGABYTE} MB. "
            "Split it, or leave out columns that are not needed."
        )
    return data
