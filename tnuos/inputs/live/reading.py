"""Reads an edited live workbook: what it was made from, and which of its cells have changed."""

import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import isclose
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import get_column_letter, range_boundaries

from tnuos.inputs.bundled import shown
from tnuos.inputs.live import record as records
from tnuos.inputs.live.digests import Address, digest, formula_digest
from tnuos.inputs.live.record import ASIDE, BOTH, FORMULA, OWN, Area, Edit, Record
from tnuos.inputs.tables import limits
from tnuos.inputs.tables.workbooks.package import Package
from tnuos.rules.errors import InputError, Problems

_Position = tuple[str, int, int]

# Spreadsheet programs save fifteen digits.
_SAVED = 2e-14
_MOST_PROBLEMS = 3
_TRUTHS = {"=TRUE()": True, "=FALSE()": False}


@dataclass(frozen=True)
class Returned:
    """`notes` tell of each change that is not simply a new figure in an input's cell."""

    record: Record
    edits: list[Edit]
    notes: list[str]


def read_workbook(path: Path) -> Returned:
    with warnings.catch_warnings(action="ignore"):
        sheets = _Sheets(path)
        try:
            return _Reader(sheets).read()
        except (TypeError, IndexError, KeyError, AttributeError, ValueError):
            raise records.damaged(sheets.shown) from None


class _Sheets:
    """The cells of a workbook, as formulas or as they were last calculated."""

    def __init__(self, path: Path) -> None:
        self.path, self.shown = path, shown(path)
        self.names: dict[str, Any] = {}
        self.formulas = self._load(calculated=False)

    @cached_property
    def calculated(self) -> dict[_Position, Any]:
        return self._load(calculated=True)

    def _load(self, calculated: bool) -> dict[_Position, Any]:
        try:
            with self.path.open("rb") as file:
                Package(file.read(limits.FILE_BYTES), self.shown)  # It refuses a vast one.
                book = load_workbook(file, read_only=True, data_only=calculated, keep_links=False)
                if records.SHEET not in book.sheetnames:
                    raise InputError(
                        f"{self.shown}: is not a live workbook. A scenario is a YAML file, a "
                        "folder of tables, or a workbook that was written with --live."
                    )
                self.names = dict(book.defined_names)
                return {at: value for sheet in book.worksheets for at, value in _cells(sheet)}
        except OSError as error:
            raise InputError(f"{self.shown}: cannot be read: {error.strerror or error}.") from None
        except InputError:
            raise
        except Exception:  # The library lets through whatever its parsers raise.
            raise InputError(
                f"{self.shown}: cannot be read as a workbook. Save it from Excel as .xlsx, "
                "with no password."
            ) from None


def _cells(sheet: Any) -> Iterator[tuple[_Position, Any]]:
    sheet.reset_dimensions()
    for row, values in enumerate(sheet.iter_rows(values_only=True)):
        for column, value in enumerate(values):
            if value not in (None, ""):
                value = getattr(value, "text", value)  # An array formula is an object.
                yield (sheet.title, row, column), _TRUTHS.get(value, value)


class _Reader:
    def __init__(self, sheets: _Sheets) -> None:
        self._sheets, self._cells = sheets, sheets.formulas
        hidden = [
            v
            for (sheet, _, column), v in self._cells.items()
            if (sheet, column) == (records.SHEET, 0)
        ]
        self._record = records.unpacked(hidden, sheets.shown)
        self._problems = Problems()
        self._edits: list[Edit] = []
        self._notes: list[str] = []
        self._moved: dict[Address, Address] = {}

    def read(self) -> Returned:
        found = list(self._located())
        for area, (sheet, top, left) in found:
            written = {(row, column): rest for row, column, *rest in area.cells}
            for row, column in _within(area) if area.title else ():
                at = (sheet, top + row, left + column)
                with self._problems.caught():
                    self._compare(area, row, column, at, *written.get((row, column), ("", None)))
        self._problems.raise_any()
        return Returned(self._record, self._edits, self._notes)

    def _located(self) -> Iterator[tuple[Area, _Position]]:
        """Results and checks can go, but no block that may hold an input."""
        lost, gone = list[str](), dict[str, None]()
        for area in self._record.areas:
            try:
                yield area, self._corner(area)
            except InputError as error:
                if area.years:
                    lost += error.problems
                else:
                    gone[area.sheet] = None
        if more := lost[_MOST_PROBLEMS:]:
            lost[_MOST_PROBLEMS:] = [f"So have {len(more):,} more blocks."]
        if lost:
            raise InputError(*lost)
        self._notes += (
            f"{self._sheets.shown}: the sheet '{sheet}' has been deleted or rearranged, so any "
            "change to its formulas is left out."
            for sheet in gone
        )

    def _corner(self, area: Area) -> _Position:
        """Where an area now starts. Its rows must be the same rows, in the same order."""
        name = self._sheets.names.get(area.name)
        ranges = list(name.destinations) if name and "#REF!" not in name.attr_text else []
        place = f"{self._sheets.shown}, sheet '{area.sheet}': '{area.title or area.rule}'"
        mend = "Undo that, or change the rows in a scenario and write the workbook again."
        if len(ranges) != 1:
            raise InputError(f"{place} has been deleted, or has lost its defined name. {mend}")
        sheet, (left, top, right, bottom) = ranges[0][0], range_boundaries(ranges[0][1])
        sheet, top, left = sheet.replace("''", "'"), top - 1, left - 1
        if (bottom - top, right - left) != (area.rows, area.columns):
            raise InputError(f"{place} has had rows or columns put in or taken out. {mend}")
        if area.labels is not None:
            rows = [
                [self._cells.get((sheet, top + r, c), "") for r in range(area.rows)]
                for c in range(left)
            ]
            if area.labels not in map(digest, rows):
                raise InputError(f"{place} has had its rows sorted or renamed. {mend}")
        if (sheet, top, left) != (area.sheet, area.row, area.column):
            for row, column in _within(area):
                was = (area.sheet, _address(area.row + row, area.column + column))
                self._moved[sheet, _address(top + row, left + column)] = was
        return sheet, top, left

    def _compare(
        self, area: Area, row: int, column: int, at: _Position, kind: str, was: Any
    ) -> None:
        now = self._cells.get(at)
        is_formula = isinstance(now, str) and now.startswith("=")
        if self._is_as_written(at[0], now, kind, was):
            return
        place = f"{self._sheets.shown}, {at[0]}!{_address(*at[1:])}"
        scope = kind if kind in (OWN, BOTH, ASIDE) else area.scopes[column] if area.scopes else ""
        if kind in (OWN, BOTH):
            value = self._figure(at, place, area) if is_formula or now is None else now
            if not _same(value, was):
                self._override(area, row, column, value, place, scope)
        elif is_formula or now is None:
            change = f"is now {now}" if is_formula else "has been emptied"
            self._notes.append(
                f"{place} ({area.title}) {change}. A changed formula is not carried over, so these "
                "results can differ from the workbook's. To keep it, write it as a modification."
            )
        elif scope in (OWN, BOTH):
            self._override(area, row, column, now, place, scope)
            self._notes.append(f"{place}: {now} was typed over '{area.rule}', and overrides it.")
        else:
            self._notes.append(
                f"{place} ({area.title}) is now {now}. It is not an input of this scenario, so "
                "these results leave that change out."
            )

    def _is_as_written(self, sheet: str, now: Any, kind: str, was: Any) -> bool:
        if kind != FORMULA:
            return _same(now, was)
        return bool(formula_digest(str(now), sheet, lambda a: self._moved.get(a, a)) == was)

    def _figure(self, at: _Position, place: str, area: Area) -> Any:
        """What an input holds, where it has been given a formula of the user's own."""
        if at not in self._cells:
            raise InputError(f"{place}: the input '{area.rule}' is empty. Give it a value.")
        if (value := self._sheets.calculated.get(at)) is None:
            raise InputError(
                f"{place}: this formula has not been calculated. Open the workbook in a "
                "spreadsheet program and save it, or type the number."
            )
        self._notes.append(f"{place}: '{area.rule}' takes the value of {self._cells[at]}, {value}.")
        return value

    def _override(
        self, area: Area, row: int, column: int, value: Any, place: str, scope: str
    ) -> None:
        key: list[str] = []
        for dimension in reversed(area.over):
            row, position = divmod(row, len(self._record.members[dimension]))
            key.insert(0, self._record.members[dimension][position])
        if not str(value).strip():
            raise InputError(f"{place}: the input '{area.rule}' is empty. Give it a value.")
        text = str(value).strip()
        self._edits.append(Edit(area.rule, key, area.years[column], text, place, scope == BOTH))


def _within(area: Area) -> Iterator[tuple[int, int]]:
    return ((row, column) for row in range(area.rows) for column in range(area.columns))


def _address(row: int, column: int) -> str:
    return f"{get_column_letter(column + 1)}{row + 1}"


def _same(now: Any, was: Any) -> bool:
    if isinstance(now, int | float) and isinstance(was, int | float):
        return isclose(now, was, rel_tol=_SAVED)
    return bool(now == was)
