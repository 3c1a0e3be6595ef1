"""A column of cells, which become text, numbers, dates or years when a reader asks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.tables.cells import FAULTY, UNCALCULATED
from tnuos.inputs.tables.decimals import Notation, Objects, marks_shown, settle
from tnuos.inputs.tables.repeats import Distinct, by_identity, by_text
from tnuos.inputs.tables.spelling import MonthFirstError, parse_date, readings
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.years import parse_year

Dates = NDArray[np.datetime64]
Faults = dict[int, str]
"""For each row that cannot be read, the cause, as a sentence without the place."""

_MOST_FAULTS = 10
_NOT_CALCULATED = "this formula has not been calculated. Open the workbook in Excel, and save it."


def as_text(cell: str | float) -> str:
    return cell.strip() if isinstance(cell, str) else f"{cell:.15g}"


@dataclass(frozen=True, eq=False)
class Column:
    """`cells` are text or, in a workbook, floats. `lines` number them as the user sees them."""

    name: str
    cells: Objects
    lines: NDArray[np.intp]
    prefix: str
    notation: Notation

    def __len__(self) -> int:
        return len(self.cells)

    def place(self, row: int) -> str:
        return f"{self.prefix}{self.lines[row]} ({self.name})"

    def take(self, rows: Any) -> "Column":
        """The rows that a mask, slice or list of positions picks, which keep their places."""
        return replace(self, cells=self.cells[rows], lines=self.lines[rows])

    def texts(self) -> Sequence[str]:
        return self._texts

    def filled(self) -> NDArray[np.bool_]:
        codes, texts = self._trimmed
        return np.fromiter(map(bool, texts), bool, len(texts))[codes]

    @cached_property
    def distinct(self) -> Distinct:
        """The different texts in order of appearance, and which of them each row has."""
        codes, trimmed = self._trimmed
        merged, texts = by_text(trimmed)
        return merged[codes], texts

    def numbers(self, percent: bool = False) -> Floats:
        """NaN where blank. 45% is 0.45, or 45 if `percent` is set."""
        values, faults = self.try_numbers(percent)
        self.refuse(faults)
        return values

    def try_numbers(self, percent: bool = False) -> tuple[Floats, Faults]:
        """As `numbers`, but a cell that cannot be read is NaN and is listed."""
        if percent not in self._numbers:
            self._numbers[percent] = self._read_numbers(percent)
        values, faults = self._numbers[percent]
        return values.copy(), dict(faults)

    def dates(self) -> Dates:
        """Days, NaT where blank. 01/02/2024 is 1 February."""
        values, faults = self.try_dates()
        self.refuse(faults)
        return values

    def try_dates(self) -> tuple[Dates, Faults]:
        """As `dates`, but a cell that cannot be read is NaT and is listed."""

        def day(text: str) -> np.datetime64:
            try:
                return np.datetime64(parse_date(text))
            except MonthFirstError as error:
                raise InputError(f"{self.place(self._texts.index(text))}: {error}") from None

        return _each(self.distinct, day, np.datetime64("NaT", "D"))

    def years(self) -> NDArray[np.int64]:
        """The calendar year in which each charging year starts. A blank is an error."""

        def year(text: str) -> int:
            try:
                return parse_year(text, "")
            except InputError as error:
                raise ValueError(str(error).removeprefix(": ")) from None

        values, faults = _each(self.distinct, year, np.int64(0))
        self.refuse(faults)
        self.require(values > 0, "this is blank. Give a charging year, like 2026/27.")
        return values

    def refuse_errors(self) -> None:
        """Refuse a workbook's errors and uncalculated formulas, which would pass for text."""
        if self.notation.stores_numbers and not FAULTY.isdisjoint(self._trimmed[1]):
            self.refuse(_each(self.distinct, _sound, np.False_)[1])

    def require(self, good: NDArray[np.bool_], cause: str) -> None:
        """Refuse the rows that are not good. `cause` may quote the cell as {text}."""
        rows = np.flatnonzero(~good).tolist()
        causes = [cause.replace("{text}", self._texts[row]) for row in rows[:_MOST_FAULTS]]
        self.refuse(dict.fromkeys(rows, "") | dict(zip(rows, causes, strict=False)))

    def refuse(self, faults: Faults) -> None:
        """Raise the first few faults, if there are any."""
        problems = [f"{self.place(row)}: {faults[row]}" for row in sorted(faults)[:_MOST_FAULTS]]
        if len(faults) > _MOST_FAULTS:
            problems.append(f"{len(faults) - _MOST_FAULTS:,} more cells of '{self.name}' fail too.")
        if problems:
            raise InputError(*problems)

    @cached_property
    def _trimmed(self) -> Distinct:
        """As `distinct`, but quicker, and a text may be listed more than once."""
        codes, cells = by_identity(self.cells)
        trim = as_text if self.notation.stores_numbers else str.strip
        return codes, list(map(trim, cells.tolist()))

    @cached_property
    def _texts(self) -> list[str]:
        codes, texts = self._trimmed
        return texts if len(texts) == len(self) else np.array(texts, object)[codes].tolist()

    @cached_property
    def _numbers(self) -> dict[bool, tuple[Floats, Faults]]:
        return {}

    def _read_numbers(self, percent: bool) -> tuple[Floats, Faults]:
        if not self.notation.stores_numbers:
            return self._parse(self._trimmed, percent)
        cells = self.cells.tolist()
        written = by_text([cell.strip() if type(cell) is str else "" for cell in cells])
        values, faults = self._parse(written, percent)
        stored = np.array([cell if type(cell) is float else np.nan for cell in cells])
        return np.where(np.isnan(stored), values, stored), faults

    def _parse(self, distinct: Distinct, percent: bool) -> tuple[Floats, Faults]:
        codes, texts = distinct
        if (values := self.notation.quickly(texts)) is not None:
            return values[codes], {}
        found = {text: readings(text, percent) for text in set(texts)}
        shown = marks_shown(found.values())
        in_doubt = any(len(set(number.values())) > 1 for number in found.values())
        mark, mixed = self.notation.mark(shown) if in_doubt else None, len(shown) > 1
        return _each(distinct, lambda t: settle(t, found[t], mark, mixed), np.float64("nan"))


def _sound(text: str) -> bool:
    if text in FAULTY:
        raise ValueError(f"this is the error {text}. Mend its formula.")
    return True


def _each(
    distinct: Distinct, read: Callable[[str], object], blank: np.generic
) -> tuple[NDArray[Any], Faults]:
    """Read each different text once."""
    codes, texts = distinct
    values, causes = np.full(len(texts), blank), {}
    for position, text in enumerate(texts):
        try:
            values[position] = read(text) if text else blank
        except ValueError as error:
            causes[position] = _NOT_CALCULATED if text == UNCALCULATED else str(error)
    rows = np.flatnonzero(np.isin(codes, list(causes))).tolist()
    return values[codes], {row: causes[codes[row]] for row in rows}
