"""Opens a file of half-hourly data, whatever its form."""

from dataclasses import replace
from pathlib import Path

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering.bulk import read_in_bulk
from tnuos.inputs.metering.fields import Sheet
from tnuos.inputs.metering.headers import cover_lines, find_header, sections, sheet_of
from tnuos.inputs.metering.records import FLOW, JSON, flow_grid, json_grid
from tnuos.inputs.metering.tidying import tidied
from tnuos.inputs.metering.words import clock_in, unit_in
from tnuos.inputs.tables import Grid, limits, read_sheets
from tnuos.rules.errors import InputError

BULK_BYTES = 2_000_000
_HEAD_BYTES = 200_000


def open_sheets(path: Path) -> list[Sheet]:
    """Every sheet that has anything in it. Hidden ones count only if all are."""
    head, size = _head(path)
    reader = json_grid if JSON.match(head) else flow_grid if FLOW.match(head) else None
    titles, doubt = tuple[str, ...](), ""
    if reader and size <= limits.FILE_BYTES:
        grid, titles, doubt = reader(path.read_bytes(), shown(path))
        grids = [grid]
    elif not reader and size > BULK_BYTES and (sheet := read_in_bulk(path, head)) is not None:
        return [tidied(replace(sheet, file=path.name))]
    else:
        grids = list(read_sheets(path, shown(path)).values())
    grids = [grid for grid in grids if not grid.hidden] or grids
    names = tuple(grid.sheet for grid in grids)
    cover = tuple(line for grid in grids if len(grids) > 1 for line in cover_lines(grid))
    sheets = [
        replace(sheet, titles=(*titles, *sheet.titles), doubt=doubt)
        for grid in grids
        for sheet in _sheets(grid)
    ]
    if not sheets:
        raise InputError(f"{shown(path)}: is empty. It needs dates and half-hourly readings.")
    return [tidied(replace(sheet, file=path.name, siblings=names, cover=cover)) for sheet in sheets]


def _sheets(grid: Grid) -> list[Sheet]:
    """The clock and unit of a sheet's first table hold for any later one that states none."""
    found = [sheet_of(part, header) for part in sections(grid) if (header := find_header(part))]
    for index, sheet in enumerate(found[1:], 1):
        unstated = [read for read in (clock_in, unit_in) if not any(map(read, sheet.titles))]
        shared = [text for text in found[0].titles if any(read(text) for read in unstated)]
        found[index] = replace(sheet, general=tuple(shared))
    return found


def _head(path: Path) -> tuple[bytes, int]:
    """The start of a file and its size. The table reader deals with what is not a plain file."""
    try:
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(_HEAD_BYTES), path.stat().st_size
    except OSError:
        pass
    return b"", 0
