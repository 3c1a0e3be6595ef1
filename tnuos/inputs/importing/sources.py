"""Recognises each file by its content, and says what is missing and where NESO publishes it."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from tnuos.inputs.importing import corrections, demand, etys, portal, registers, workbook
from tnuos.inputs.importing.geography import GSP_LOOKUP, ZoneMap, read_zone_map
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import Grid, read_sheets
from tnuos.rules.errors import InputError, Problems

APPENDIX_B, APPENDIX_G, TEC, INTERCONNECTORS = "appendix_b", "appendix_g", "tec", "interconnectors"
WORKBOOK, LOOKUP, ZONE_MAP, CORRECTIONS, PORTAL = (
    "workbook",
    "lookup",
    "map",
    "corrections",
    "portal",
)

_REQUIRED = (APPENDIX_B, APPENDIX_G, TEC)
_OPTIONAL = (INTERCONNECTORS, WORKBOOK, LOOKUP, ZONE_MAP)
_TABLES = {
    TEC: registers.TEC_REGISTER,
    INTERCONNECTORS: registers.INTERCONNECTOR_REGISTER,
    LOOKUP: GSP_LOOKUP,
    CORRECTIONS: corrections.REQUIRED,
}
_WORKBOOKS = {APPENDIX_B: etys, WORKBOOK: workbook, APPENDIX_G: demand}
_LARGEST_MAP = 200_000_000


@dataclass(frozen=True)
class Source:
    """A file of one table has just that sheet."""

    kind: str
    path: Path
    sheets: Mapping[str, Grid] = field(default_factory=dict)
    zone_map: ZoneMap = field(default_factory=list)

    @property
    def grid(self) -> Grid:
        return next(iter(self.sheets.values()))

    @contextmanager
    def reading(self) -> Iterator[None]:
        """Any fault in the file is followed by where to get a good one."""
        try:
            yield
        except InputError as error:
            raise InputError(*error.problems, f"This file should be {wanted(self.kind)}.") from None


def wanted(kind: str) -> str:
    file = reference("conventions")["files"][kind]
    return f"{file['title']}, from {file['where']}"


def identify(paths: Sequence[Path]) -> list[Source]:
    """What each file is. Unless all are published tariffs, a network's files must be there."""
    problems, sources = Problems(), []
    distinct = {path.resolve(): path for path in paths}.values()
    for path in distinct:
        with problems.caught():
            sources.append(_identify(path))
    kinds = [source.kind for source in sources]
    for kind in sorted(set(kinds) - {PORTAL}):
        if len(alike := [str(each.path) for each in sources if each.kind == kind]) > 1:
            title = reference("conventions")["files"][kind]["title"]
            problems.add(f"{' and '.join(alike)}: each is {title}. Give just one.")
    if set(kinds) != {PORTAL}:
        if tariffs := ", ".join(str(source.path) for source in sources if source.kind == PORTAL):
            problems.add(f"{tariffs}: tariffs make a scenario of their own. Import them apart.")
        missing = [kind for kind in _REQUIRED if kind not in kinds]
        for kind in missing:
            problems.add(f"A network needs {wanted(kind)}.")
        # A file that could not be read may have been meant as one of these.
        for kind in _OPTIONAL if len(distinct) - len(sources) > len(missing) else ():
            if kind not in kinds:
                problems.add(f"The import can also use {wanted(kind)}.")
    problems.raise_any()
    return sources


def _identify(path: Path) -> Source:
    if content := _json(path):
        if zone_map := read_zone_map(content, str(path)):
            return Source(ZONE_MAP, path, zone_map=zone_map)
        raise InputError(
            f"{path}: is GeoJSON, but it outlines no generation zones (GZ1, GZ2, ...)."
        )
    sheets = read_sheets(path, str(path))
    for kind, module in _WORKBOOKS.items():
        if module.recognises(sheets):
            return Source(kind, path, sheets)
    for name, grid in sheets.items():
        for kind, headings in _TABLES.items():
            if grid.find_header(headings) is not None:
                return Source(kind, path, {name: grid})
        if portal.recognises(grid):
            return Source(PORTAL, path, {name: grid})
    for grid in sheets.values():
        for headings in _TABLES.values():
            if grid.find_header(headings[:2]) is not None:
                raise grid.no_header(headings)
    raise InputError(f"{path}: is not one of the files that tnuos can import.")


def _json(path: Path) -> bytes:
    """The file's content if it is JSON. The table reader reports a file that cannot be read."""
    try:
        with path.open("rb") as file:
            start = file.read(100)
            is_json = start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
            return start + file.read(_LARGEST_MAP) if is_json else b""
    except OSError:
        return b""
