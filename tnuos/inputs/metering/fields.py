"""A sheet of half-hourly data, held so that each different cell of a column is read only once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tnuos.inputs.metering import words
from tnuos.inputs.metering.mpans import parse_mpan
from tnuos.inputs.metering.stamps import Stamp, parse_stamp, stamp_or_none
from tnuos.inputs.tables import Column
from tnuos.inputs.tables.spelling import readings
from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.members import heading

Codes = NDArray[np.signedinteger[Any]]
Mask = NDArray[np.bool_]

_SAMPLE = 12


@dataclass(frozen=True, eq=False)
class Field:
    """A column. `cells` say which of `distinct` each row has, or with none they are its numbers.

    An `overflow` lies beyond the last heading of a text file.
    """

    name: str
    heading: str
    cells: NDArray[Any]
    distinct: Column | None
    place: Callable[[int], str]
    overflow: bool = False

    @cached_property
    def texts(self) -> Sequence[str]:
        return () if self.distinct is None else self.distinct.texts()

    @cached_property
    def sample(self) -> list[str]:
        """Some of the different texts, from all down the column."""
        spread = self.texts[:: 1 + len(self.texts) // _SAMPLE]
        return [text for text in spread if text and not words.is_exactly(text, "no_reading")]

    def mostly(self, test: Callable[[str], object]) -> bool:
        return 2 * sum(bool(test(text)) for text in self.sample) > len(self.sample)

    @cached_property
    def holds_mpans(self) -> bool:
        return self.mostly(parse_mpan)

    @cached_property
    def is_numeric(self) -> bool:
        """A column with nothing in it counts, as that of period 50 usually is."""
        numbers = sum(bool(readings(text)) for text in self.sample)
        return 2 * numbers >= len(self.sample) and not self.holds_mpans

    @cached_property
    def is_empty(self) -> bool:
        return bool(np.isnan(self.cells).all()) if self.distinct is None else not any(self.texts)

    @cached_property
    def is_stamped(self) -> bool:
        return self.mostly(lambda text: stamp_or_none(text, self._promises_stamps))

    @cached_property
    def stamps(self) -> list[Stamp]:
        """One for each of `texts`."""
        found = []
        for code, text in enumerate(self.texts):
            try:
                found.append(parse_stamp(text, self._promises_stamps) if text else Stamp())
            except ValueError as error:
                raise self.fault(code, str(error)) from None
        return found

    def numbers(self) -> Floats:
        """One for each row, NaN where there is no reading."""
        if self.distinct is None:
            return self.cells
        values, faults = self.distinct.try_numbers()
        for code, cause in faults.items():
            if not words.is_exactly(self.texts[code], "no_reading"):
                raise self.fault(code, cause)
        return values.take(self.cells)

    def where(self, test: Callable[[str], object]) -> Mask:
        return np.array([bool(test(text)) for text in self.texts], bool).take(self.cells)

    def text(self, row: int) -> str:
        return self.texts[int(self.cells[row])]

    def fault(self, code: int, cause: str) -> InputError:
        """An error at the first row with one of the texts, which `cause` may quote as {text}."""
        place = self.place(int(np.argmax(self.cells == code)))
        return InputError(f"{place}: {cause.replace('{text}', self.texts[code])}")

    def require(self, test: Callable[[str], object], cause: str) -> None:
        for code, text in enumerate(self.texts):
            if not test(text):
                raise self.fault(code, cause)

    def take(self, rows: Codes) -> "Field":
        cells, distinct = self.cells[rows], self.distinct
        if distinct is not None:
            used = np.zeros(len(distinct), bool)
            used[cells] = True
            cells, distinct = (used.cumsum() - 1).astype(cells.dtype)[cells], distinct.take(used)
        place = self.place
        return replace(self, cells=cells, distinct=distinct, place=lambda row: place(rows[row]))

    @cached_property
    def _promises_stamps(self) -> bool:
        return promises_stamps(self.heading)


@dataclass(frozen=True, eq=False)
class Sheet:
    """`titles` are the lines above the headings. `siblings` name a workbook's other sheets.

    `general` are the titles of an earlier table, for their clock and unit alone. `cover` are the
    lines of a workbook's sheets of notes. `doubt` is why the clock must be stated for the summer.
    """

    place: str
    fields: tuple[Field, ...]
    titles: tuple[str, ...] = ()
    file: str = ""
    name: str = ""
    siblings: tuple[str, ...] = ()
    general: tuple[str, ...] = ()
    cover: tuple[str, ...] = ()
    doubt: str = ""
    remarks: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.fields[0].cells) if self.fields else 0

    def headed(self, name: str, asked_by: str) -> Field:
        found = [each for each in self.fields if heading(each.name) == heading(name)]
        if len(found) != 1:
            mend = "" if found else suggestion(name, [each.name for each in self.fields])
            count = "more than one" if found else "no"
            raise InputError(f"{self.place}: there is {count} '{name}' column{asked_by}.{mend}")
        return found[0]


def promises_stamps(title: str) -> bool:
    """Whether a plain number under this heading is a date or a time, as 46204 or 1630 may be."""
    if words.unit_in(title) or words.channel_in(title) or any(map(str.isdigit, title)):
        return False
    if any(words.says(title, kind) for kind in ("reading", "not_reading", "flag", "duration")):
        return words.says(title, "moment")
    return any(words.says(title, kind) for kind in ("date", "time", "period"))


def field_of(column: Column, title: str, overflow: bool = False) -> Field:
    codes, _ = column.distinct
    return Field(column.name, title, codes, column.take(first_rows(codes)), column.place, overflow)


def first_rows(codes: Codes) -> Codes:
    """Where each code first is, given that they are numbered in order of appearance."""
    highest = np.maximum.accumulate(codes)
    return np.searchsorted(
        highest, np.arange(highest[-1] + 1 if len(codes) else 0, dtype=codes.dtype)
    )


def combinations(fields: Sequence[Field | None], size: int) -> tuple[Codes, Codes]:
    """Which combination of these columns' texts each row has, and the first row with each."""
    codes, count = np.zeros(size, np.int32), 1
    for each in fields:
        if each and len(each.texts) > 1:
            wide = count * len(each.texts) > np.iinfo(np.int32).max
            keys = codes.astype(np.int64) if wide else codes
            keys *= len(each.texts)
            keys += each.cells
            found, distinct = pd.factorize(keys, size_hint=1 << 15)
            codes, count = found.astype(np.int32), len(distinct)
    return codes, first_rows(codes)


def across(columns: Sequence[Floats], rows: Codes | Mask | slice) -> Floats:
    """Some rows of several columns, side by side. The whole would take as much memory again."""
    return np.array([each[rows] for each in columns]).T
