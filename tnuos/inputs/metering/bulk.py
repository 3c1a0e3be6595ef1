"""Reads a CSV file of readings that is too large to hold as text, cell by cell."""

import io
import re
import warnings
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pandas as pd

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering.fields import Field, Sheet, promises_stamps
from tnuos.inputs.metering.headers import find_header, sheet_of
from tnuos.inputs.metering.mpans import mpans_in
from tnuos.inputs.metering.periods import SHORTEST_DAY
from tnuos.inputs.tables.cells import tidy
from tnuos.inputs.tables.delimited import read_delimited
from tnuos.rules.errors import InputError

_HEAD_LINES = 200
_DECIMAL = re.compile(r"-?\d*\.\d+")
# A first row of this keeps the parser from taking a column of labels for numbers.
_TEXT = "<text>"


def read_in_bulk(path: Path, head: bytes) -> Sheet | None:
    """The top of the file shows how to parse the rest. None leaves it to the table reader."""
    if b"\0" in head or b"\n" not in head or re.search(rb"\r(?!\n|$)", head):
        return None
    try:
        grid = read_delimited(b"\n".join(head.split(b"\n")[:-1][:_HEAD_LINES]), shown(path), ())
    except InputError:
        return None
    if not (header := find_header(grid)) or header.start >= len(grid):
        return None
    if any(map(mpans_in, header.titles)):
        return None
    model, first = sheet_of(grid, header), int(grid.lines[header.start])
    numeric = [index for index, each in enumerate(model.fields) if each.is_numeric]
    many = len(numeric) >= SHORTEST_DAY
    floats = {i for i in numeric if grid.separator != ";" and _is_measured(model.fields[i], many)}
    # If any number is not plain, all are left as text for the table reader to judge.
    for numbers in dict.fromkeys([frozenset(floats), frozenset[int]()]):
        try:
            frame = _parsed(path, grid.separator, first, len(model.fields), numbers)
        except (pd.errors.ParserError, pd.errors.ParserWarning, UnicodeDecodeError, OSError):
            return None
        columns = (frame[str(index)].to_numpy() for index in numbers)
        if all(each.dtype == float and not np.isinf(each).any() for each in columns):
            place = partial(_place, shown(path), first)
            fields = (_whole(f, frame.pop(str(i)), place) for i, f in enumerate(model.fields))
            return replace(model, fields=tuple(fields))
    return None


def _is_measured(field: Field, one_of_many: bool) -> bool:
    if promises_stamps(field.heading) or field.is_stamped:
        return False
    numbered = one_of_many and any(map(str.isdigit, field.heading))
    fractional = (_DECIMAL.fullmatch(text) and float(text) % 1 for text in field.texts)
    return numbered or any(fractional)


class _After(io.RawIOBase):
    """Some bytes, and then the rest of a stream."""

    def __init__(self, first: bytes, rest: BinaryIO) -> None:
        self._first, self._rest = io.BytesIO(first), rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._first.read(len(buffer)) or self._rest.read(len(buffer))
        buffer[: len(data)] = data
        return len(data)


def _parsed(
    path: Path, separator: str, first: int, width: int, numbers: frozenset[int]
) -> pd.DataFrame:
    lead = separator.join("" if index in numbers else _TEXT for index in range(width))
    with path.open("rb") as stream, warnings.catch_warnings():
        warnings.simplefilter("error", pd.errors.ParserWarning)
        warnings.simplefilter("ignore", pd.errors.DtypeWarning)
        stream.seek(3 * (stream.read(3) == b"\xef\xbb\xbf"))
        for _ in range(first - 1):
            stream.readline()
        return pd.read_csv(
            io.BufferedReader(_After(f"{lead}\n".encode(), stream)),
            sep=separator,
            header=None,
            names=list(map(str, range(width))),
            index_col=False,
            dtype={str(index): "category" for index in range(width) if index not in numbers},
            keep_default_na=False,
            na_values={str(index): [""] for index in numbers},
            skip_blank_lines=False,
            skipinitialspace=True,
        )


def _whole(model: Field, column: "pd.Series[Any]", where: "partial[str]") -> Field:
    place = partial(where, model.name)
    if not isinstance(column.dtype, pd.CategoricalDtype) or model.distinct is None:
        return replace(model, cells=column.to_numpy()[1:], distinct=None, place=place)
    codes, texts = column.cat.codes.to_numpy(), column.cat.categories.tolist()
    lead, codes = codes[0], codes[1:]
    if (codes < 0).any():
        codes, texts[lead] = np.where(codes < 0, lead, codes), ""
    elif not (codes == lead).any():
        codes = codes - (codes > lead)
        del texts[lead]
    cells = np.array([tidy(text) for text in texts], object)
    distinct = replace(model.distinct, cells=cells, lines=np.zeros(len(texts), np.intp))
    return replace(model, cells=codes, distinct=distinct, place=place)


def _place(file: str, first: int, name: str, row: int) -> str:
    return f"{file}:{first + row} ({name})"
