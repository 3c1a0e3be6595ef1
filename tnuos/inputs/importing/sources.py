"""Recognises each file by its content, and says what is missing and where NESO publishes it."""

import logging
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from tnuos.inputs.importing import corrections, demand, etys, portal, registers, wording, workbook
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
OTHER_REGISTER = "other_register"

log = logging.getLogger("tnuos")

_STRANGER = "not among the files that tnuos can import"
_REQUIRED = (APPENDIX_B, APPENDIX_G, TEC)
_OPTIONAL = (INTERCONNECTORS, WORKBOOK, LOOKUP, ZONE_MAP)
_TABLES = {
    TEC: registers.TEC_REGISTER,
    INTERCONNECTORS: registers.INTERCONNECTOR_REGISTER,
    OTHER_REGISTER: registers.ANY_REGISTER,
    LOOKUP: GSP_LOOKUP,
    CORRECTIONS: corrections.REQUIRED,
}
_WORKBOOKS = {APPENDIX_B: etys, WORKBOOK: workbook, APPENDIX_G: demand}
_LARGEST_MAP = 200_000_000


@dataclass(frozen=True)
class Source:
    """A file of one table has just that sheet. `others` are registers that may fill its blanks."""

    kind: str
    path: Path
    sheets: Mapping[str, Grid] = field(default_factory=dict)
    zone_map: ZoneMap = field(default_factory=list)
    others: Sequence[Grid] = ()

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
    problems = Problems()
    sources, unread = _gather(paths, problems)
    kinds = {source.kind for source in sources}
    if is_network(sources) or not kinds & {WORKBOOK, PORTAL}:
        missing = [kind for kind in _REQUIRED if kind not in kinds]
        for kind in missing:
            problems.add(f"A network needs {wanted(kind)}.")
        # A file that could not be read may have been meant as one of these.
        for kind in _OPTIONAL if unread > len(missing) else ():
            if kind not in kinds:
                problems.add(f"The import can also use {wanted(kind)}.")
    problems.raise_any()
    return sources


def gather(paths: Sequence[Path]) -> list[Source]:
    """What each file is, and each file in a folder, whether or not they make a network."""
    problems = Problems()
    sources, _ = _gather(paths, problems)
    problems.raise_any()
    return sources


def is_network(sources: Sequence[Source]) -> bool:
    """False if there are only published tariffs."""
    return any(each.kind not in (WORKBOOK, PORTAL, OTHER_REGISTER) for each in sources)


def _gather(paths: Sequence[Path], problems: Problems) -> tuple[list[Source], int]:
    """The files that are of use, and how many could not be read.

    A folder may hold anything, so a stranger there is skipped. One that is named is an error.
    """
    named = {path.resolve(): path for path in paths if not path.is_dir()}
    beside = {each.resolve(): each for path in paths if path.is_dir() for each in _files_in(path)}
    sources, skipped, unread = [], defaultdict(list), 0
    for key, path in (beside | named).items():
        unread += 1
        with problems.caught():
            found = _identify(path) if key in named else _identify_in_folder(path)
            if found == _STRANGER and key in named:
                raise InputError(f"{path}: is not one of the files that tnuos can import.")
            if isinstance(found, Source):
                sources.append(found)
            else:
                skipped[found].append(path.name)
            unread -= 1
    for what, names in skipped.items():
        log.warning(f"skipped {', '.join(names)}: {what}.")
    return sources, unread


def _files_in(folder: Path) -> list[Path]:
    """Hidden files, and those that Excel keeps beside an open workbook, are not the user's."""
    try:
        found = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"{folder}: cannot be read. {error.strerror}.") from None
    return [path for path in found if path.is_file() and not path.name.startswith((".", "~$"))]


def _identify_in_folder(path: Path) -> Source | str:
    """A file that cannot be read is passed over, unless it is named like one that matters."""
    conventions = reference("conventions")
    if path.suffix.casefold() not in conventions["suffixes"]:
        return _STRANGER
    try:
        return _identify(path)
    except InputError as error:
        if re.search(conventions["telling_names"], path.stem.casefold()):
            mend = f"If {path.name} is not needed, move it out of the folder."
            raise InputError(*error.problems, mend) from None
        cause = error.problems[0].removeprefix(str(path)).partition(": ")[2]
        return f"cannot be read ({cause.partition('. ')[0].removesuffix('.')})"


def _identify(path: Path) -> Source | str:
    """The file, or what it is if it is of no use."""
    if content := _json(path):
        if b"features" in content and (zone_map := read_zone_map(content, str(path))):
            return Source(ZONE_MAP, path, zone_map=zone_map)
        return "JSON that outlines no generation zones (GZ1, GZ2, ...)"
    sheets = read_sheets(path, str(path))
    for kind, module in _WORKBOOKS.items():
        if module.recognises(sheets):
            return Source(kind, path, sheets)
    for name, grid in sheets.items():
        for kind, headings in _TABLES.items():
            if (
                wording.header_of(grid, headings) is not None
                or grid.find_header(headings) is not None
            ):
                return Source(kind, path, {name: grid})
        if portal.recognises(grid):
            return Source(PORTAL, path, {name: grid})
    for grid in sheets.values():
        for what, headings in reference("conventions")["neighbours"].items():
            if grid.find_header(headings) is not None:
                return f"{what}, which a network does not need"
        for headings in _TABLES.values():
            if grid.find_header(headings[:2]) is not None:
                raise grid.no_header(headings)
    return _STRANGER


def _json(path: Path) -> bytes:
    """The file's content if it is JSON. The table reader reports a file that cannot be read."""
    try:
        with path.open("rb") as file:
            start = file.read(100)
            is_json = start.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
            return start + file.read(_LARGEST_MAP) if is_json else b""
    except OSError:
        return b""
