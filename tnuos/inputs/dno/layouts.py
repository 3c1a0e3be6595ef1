"""Recognises a file by its headings, and gives its tables with the rules' own column names."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path

from tnuos.inputs.dno.mappings import ColumnMapping, Heading, bundled_mappings, plain_mapping
from tnuos.inputs.tables import Grid, Table, read_sheets, top_of
from tnuos.inputs.tables.grid import HEADER_ROWS
from tnuos.rules.errors import InputError, listing, suggestion
from tnuos.rules.running.members import heading


@dataclass(frozen=True)
class Layout:
    """The tables of a file by sheet. `unread` are the headings that nothing claims."""

    mapping: ColumnMapping
    tables: dict[str, Table]
    unread: list[str]


@dataclass(frozen=True)
class _Header:
    """The rows of a sheet that best fit a mapping. `found` has every column that fits a name."""

    mapping: ColumnMapping
    grid: Grid
    top: int
    cells: list[Heading]
    found: dict[str, list[int]]

    @property
    def missing(self) -> list[str]:
        return [name for name in self.mapping.headings if name not in self.found]

    @property
    def fits(self) -> bool:
        return not self.missing and len(self.found) > 1


def read_layout(
    path: Path, over: str, names: Sequence[str], mapping: ColumnMapping | None = None
) -> Layout:
    """Read by the mapping, or else by the first bundled or plain one that fits.

    Under any mapping, a column headed by one of `names` is read too.
    """
    known = [each for each in bundled_mappings() if each.over == over]
    candidates = [mapping] if mapping else [*known, plain_mapping(over)]
    sheets = read_sheets(path, str(path), [tuple(each.headings[over][0] for each in candidates)])
    tried = []
    for each in candidates:
        named = [name for name in sheets if _is_named(name, each)]
        headers = [_header(top_of(sheets, name), each, names) for name in named or sheets]
        fitting = [header for header in headers if header.fits]
        if fitting:
            if named and len(fitting) < len(headers):
                raise _misfit(next(header for header in headers if not header.fits))
            fitting = [header for header in fitting if named or not header.grid.hidden] or fitting
            fitting = [_header(sheets[header.grid.sheet], each, names) for header in fitting]
            tables = {header.grid.sheet: _table(header) for header in fitting}
            return Layout(each, tables, [text for header in fitting for text in _unread(header)])
        tried += headers
    raise _misfit(_nearest(tried)) if mapping else _unrecognised(path, tried, names)


def _is_named(sheet: str, mapping: ColumnMapping) -> bool:
    return any(fnmatchcase(sheet.casefold(), pattern.casefold()) for pattern in mapping.sheets)


def _header(grid: Grid, mapping: ColumnMapping, names: Sequence[str]) -> _Header:
    depth = mapping.header_rows
    rows = [grid.row(index) for index in range(min(len(grid), HEADER_ROWS))]
    wanted = [*((name, (name,)) for name in names), *mapping.headings.items()]
    keys = [(name, list(map(heading, parts))) for name, parts in wanted]
    first_parts = {parts[0] for _, parts in keys}
    best = _Header(mapping, grid, 0, [], {})
    for top in range(len(rows) - depth + 1):
        block = rows[top : top + depth]
        if best.cells and first_parts.isdisjoint(heading(cell) for row in block for cell in row):
            continue
        cells = _spread(block)
        header = _Header(mapping, grid, top, cells, _matches(cells, keys))
        if not best.cells or _misfit_rank(header) < _misfit_rank(best):
            best = header
    return best


def _spread(rows: Sequence[Sequence[str]]) -> list[Heading]:
    """Each column's header cells. A merged cell is stored once, but heads all that it spans."""
    columns: list[Heading] = []
    left: Sequence[str] = ()
    for own in zip(*rows, strict=True):
        first = next((index for index, cell in enumerate(own) if cell), None)
        left = () if first is None else (*(left or own)[:first], *own[first:])
        columns.append(tuple(filter(None, left)))
    return columns


def _matches(
    cells: Sequence[Heading], wanted: Sequence[tuple[str, list[str]]]
) -> dict[str, list[int]]:
    found: dict[str, list[int]] = {}
    for index, column in enumerate(cells):
        held = set(map(heading, column))
        for name in dict.fromkeys(name for name, parts in wanted if held.issuperset(parts)):
            found.setdefault(str(name), []).append(index)
    return found


def _table(header: _Header) -> Table:
    grid, mapping = header.grid, header.mapping
    for name, indices in header.found.items():
        if len(indices) > 1:
            raise InputError(
                f"{grid.place(header.top)}: columns {listing(list(map(grid.letters, indices)))} "
                f"could each be '{name}'. Rename all but one, or tell them apart in a mapping."
            )
    titles = [f"column {grid.letters(i)}" if own else "" for i, own in enumerate(header.cells)]
    table = grid.table_at(header.top + mapping.header_rows - 1, titles)
    columns = {
        name: replace(table.columns[titles[index]], name=header.cells[index][0])
        for name, (index,) in header.found.items()
    }
    return Table(grid.place(header.top), columns)


def _unread(header: _Header) -> list[str]:
    read = {index for indices in header.found.values() for index in indices}
    return [" ".join(cells) for i, cells in enumerate(header.cells) if cells and i not in read]


def _misfit_rank(header: _Header) -> tuple[int, int]:
    return len(header.missing), -len(header.found)


def _nearest(headers: Sequence[_Header]) -> _Header:
    return max(headers, key=lambda header: len(header.found))


def _misfit(header: _Header) -> InputError:
    mapping, grid = header.mapping, header.grid
    if not len(grid):
        return grid.no_header([mapping.headings[mapping.over][0]])
    if not header.missing:
        return InputError(
            f"{mapping.place}: 'columns' maps nothing but the names. Add the figures."
        )
    problems = []
    for name in header.missing:
        wanted = " > ".join(mapping.headings[name])
        # A file with none of the headings may be some other one, and so is not quoted.
        mend = suggestion(wanted, [" > ".join(cells) for cells in header.cells if header.found])
        problems.append(
            f"{grid.place(header.top)}: there is no '{wanted}' column, where {mapping.place} "
            f"looks for the {name}.{mend}"
        )
    return InputError(*problems)


def _unrecognised(path: Path, tried: Sequence[_Header], names: Sequence[str]) -> InputError:
    """Tell it from a bundled mapping that nearly fits, or else from the plain layout."""
    header = _nearest([header for header in tried if not header.mapping.title])
    nearly = [h for h in tried if len(h.found) > max(2 * len(h.missing), len(header.found))]
    if nearly:
        mend = "Restore the published headings, or give a mapping of your own with --mapping."
        return InputError(*_misfit(_nearest(nearly)).problems, mend)
    over = header.mapping.over
    if header.missing:
        cause = str(header.grid.no_header([over]))
    else:
        cause = f"{header.grid.place(header.top)}: no column besides '{over}' has a known heading."
    return InputError(
        cause,
        f"The plain headings are {listing([over, *names], 20)}. "
        f"If {path.name} has others, describe them in a column mapping and add --mapping FILE.",
    )
