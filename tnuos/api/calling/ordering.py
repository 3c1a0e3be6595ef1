"""Keeps zones in their own order when pandas sorts, groups or pivots a result.

A categorical column would do that too, but it is not text to pandas: once filtered, it could not
be turned into numbers, and it would bring back the keys that were left out.
"""

import re

import numpy as np
import pandas as pd

_COLUMNS = re.compile(r"key|(\w+_)?zone")
_NUMBERED = re.compile(r"\d{1,3}(?!\d)", re.ASCII)


class Numbered(str):
    """Text that starts with a zone's number, so that '2' sorts before '10'."""

    __slots__ = ()

    def __lt__(self, other: str) -> bool:
        return _rank(self) < _rank(other) if isinstance(other, str) else NotImplemented

    def __le__(self, other: str) -> bool:
        return _rank(self) <= _rank(other) if isinstance(other, str) else NotImplemented

    def __gt__(self, other: str) -> bool:
        return _rank(self) > _rank(other) if isinstance(other, str) else NotImplemented

    def __ge__(self, other: str) -> bool:
        return _rank(self) >= _rank(other) if isinstance(other, str) else NotImplemented

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        """A stored table must open without this package."""
        return str, (str(self),)


def in_own_order(result: object) -> object:
    if not isinstance(result, pd.DataFrame) or not result.columns.is_unique:
        return result
    for name in (each for each in result.columns if _COLUMNS.fullmatch(str(each))):
        if pd.api.types.is_string_dtype(result[name].dtype):
            cells = result[name].to_numpy(object)
            codes, labels = pd.factorize(cells)
            numbered = [isinstance(x, str) and bool(_NUMBERED.match(x)) for x in labels.tolist()]
            if any(numbered):
                labels[numbered] = np.fromiter(map(Numbered, labels[numbered]), object)
                cells = np.where(codes < 0, cells, labels[codes])
                result[name] = pd.Series(cells, result.index, object)
    return result


def _rank(text: str) -> tuple[int, int, str]:
    """A scalar's empty key, then numbers, then names."""
    number = _NUMBERED.match(text)
    return (1, int(number[0]), str(text)) if number else (2 * bool(text), 0, str(text))
