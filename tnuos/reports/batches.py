"""The same CSV or JSON as `as_text`, in pieces, for tables of millions of rows."""

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tnuos.inputs.tables.repeats import by_identity
from tnuos.reports.text import as_text

_ROWS = 50_000
_EMPTY = re.compile(r'\n""(?=\n)')

_Printed = tuple[NDArray[np.intp], NDArray[Any]]


def in_batches(table: pd.DataFrame, format_: str) -> Iterator[str]:
    if len(table) <= _ROWS:
        yield as_text(table, format_)
    elif format_ == "csv":
        yield from _csv(table)
    else:
        for start in range(0, len(table), _ROWS):
            records = as_text(table.iloc[start : start + _ROWS], format_)[2:-3]
            yield f"{',' if start else '['}\n{records}"
        yield "\n]\n"


def _csv(table: pd.DataFrame) -> Iterator[str]:
    """Most cells repeat, so each different one is printed once, with the mark that follows it."""
    yield as_text(table.iloc[:0], "csv")
    endings = [","] * (table.shape[1] - 1) + ["\n"]
    columns: list[_Printed] = []
    for name, ending in zip(table, endings, strict=True):
        codes, texts = _printed(table[name], ending)
        if columns and len(columns[-1][1]) * len(texts) <= _ROWS:
            # Neighbours with few texts between them are joined once, not on every row.
            left_codes, left_texts = columns.pop()
            codes = left_codes * len(texts) + codes
            texts = np.add.outer(left_texts, texts).ravel()
        columns.append((codes, texts))
    for start in range(0, len(table), _ROWS):
        cells = np.column_stack([texts[codes[start : start + _ROWS]] for codes, texts in columns])
        yield "".join(cells.ravel().tolist())


def _printed(column: "pd.Series[Any]", ending: str) -> _Printed:
    """Which text each row has. The last text is that of a missing number."""
    cells = column.to_numpy()
    codes, distinct = (
        by_identity(cells) if cells.dtype == object else pd.factorize(cells, size_hint=_ROWS)
    )
    text = as_text(pd.DataFrame({"": pd.Series(distinct, dtype=distinct.dtype)}), "csv")
    if text.count("\n") == len(distinct) + 1:
        texts = _EMPTY.sub("\n", text).replace("\n", f"{ending}\0").split("\0")[1:-1]
    else:
        texts = [f"{cell}{ending}" for cell in _records(text)[1:]]
    return np.where(codes < 0, len(texts), codes), np.array([*texts, ending], object)


def _records(text: str) -> list[str]:
    """Split at the line ends that lie outside quotes."""
    records, is_open = list[str](), False
    for line in text.split("\n")[:-1]:
        if is_open:
            records[-1] += f"\n{line}"
        else:
            records.append("" if line == '""' else line)
        is_open ^= line.count('"') % 2 == 1
    return records
