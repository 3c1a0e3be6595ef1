"""Whether 1,234 is a thousand or a little over one, judged from the other numbers in the file."""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tnuos.inputs.tables.spelling import COMMA, POINT, readings

Objects = NDArray[Any]
Readings = Mapping[str, float]

_SAMPLE_ROWS = 2_000
_PLAIN = re.compile(r"[-+.\deE\n]*", re.ASCII)
_GROUPED_BY_COMMAS = re.compile(r"^-?£?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$", re.MULTILINE)
_CLEAR_POINT = re.compile(r"\.(?!\d{3}$)|\d{4}\.|^[-+]?0?\.", re.MULTILINE)


def marks_shown(numbers: Iterable[Readings]) -> set[str]:
    """The decimal marks of those numbers that can be read in only one way."""
    return {mark for number in numbers if len(number) == 1 for mark in number}


class Notation:
    """What a sheet as a whole says about its decimal mark."""

    def __init__(self, cells: Objects, separator: str) -> None:
        self._cells = cells
        self._separator = separator
        self.stores_numbers = not separator

    def mark(self, shown: set[str]) -> str | None:
        """The decimal mark of a column whose own numbers show these, or None if in doubt."""
        if shown:
            return next(iter(shown)) if len(shown) == 1 else None
        if self._separator == ";":
            return next(iter(self._elsewhere)) if len(self._elsewhere) == 1 else None
        if self._elsewhere == {COMMA}:
            return COMMA if self._separator == "\t" else None
        return POINT

    def quickly(self, texts: list[str]) -> NDArray[np.float64] | None:
        """A whole column at once, if its numbers are plain enough to leave no doubt."""
        joined = "\n".join(texts)
        if joined.count("\n") != len(texts) - 1:
            return None
        if "," in joined and "." not in joined and self._separator == ";":
            if not any(len(readings(text)) == 1 for text in texts[:_SAMPLE_ROWS] if "," in text):
                return None
            if re.search(r",.*,", joined):
                return None
            texts = (joined := joined.replace(",", ".")).split("\n")
        elif "," in joined or ("." in joined and not _CLEAR_POINT.search(joined)):
            if self.mark({POINT} if _CLEAR_POINT.search(joined) else set()) != POINT:
                return None
            if "," in _GROUPED_BY_COMMAS.sub("", joined):
                return None
            texts = (joined := joined.replace(",", "")).split("\n")
        if not _PLAIN.fullmatch(joined):
            return None
        try:
            values = np.fromiter(map(float, [text or "nan" for text in texts]), float, len(texts))
        except ValueError:
            return None
        return None if np.isinf(values).any() else values

    @cached_property
    def _elsewhere(self) -> set[str]:
        """The marks in a sample of each column that is mostly numbers."""
        shown: set[str] = set()
        for column in self._cells[:: 1 + len(self._cells) // _SAMPLE_ROWS].T:
            texts = [cell.strip() for cell in column.tolist() if isinstance(cell, str)]
            numbers = [readings(text) for text in texts if text]
            if 2 * sum(map(bool, numbers)) >= len(numbers):
                shown |= marks_shown(numbers)
        return shown


def settle(text: str, number: Readings, mark: str | None, mixed: bool) -> float:
    """A number's value, given its column's decimal mark. A ValueError says why it has none."""
    if not number:
        raise ValueError(f"'{text}' is not a number.")
    if mixed and set(number) == {COMMA}:
        raise ValueError(
            f"'{text}' has a decimal comma, but other numbers in this column have a decimal "
            "point. Use one or the other."
        )
    values = sorted(set(number.values()))
    if len(values) == 1:
        return values[0]
    if mark is None:
        raise ValueError(
            f"'{text}' could be {values[0]:.15g} or {values[1]:.15g}, and the other numbers do "
            "not settle it. Leave out the thousands separator, or add a 0 after the decimals."
        )
    return number[mark]
