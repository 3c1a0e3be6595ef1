"""The same CSV or JSON as `as_text`, in pieces, for tables of millions of rows."""

from collections.abc import Iterator
from string import ascii_letters, digits
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from tnuos.inputs.tables.repeats import by_identity
from tnuos.reports.writing.text import as_text

_ROWS = 50_000
_WORTH_JOINING = 4
_PLAIN = f"{ascii_letters}{digits} _-./&()".encode()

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
    """Most cells repeat, so each different one is printed once."""
    yield as_text(table.iloc[:0], "csv")
    endings = [","] * (table.shape[1] - 1) + ["\n"]
    first = np.zeros(len(table), np.intp)
    pieces: list[_Printed] = []
    for name, ending in zip(table, endings, strict=True):
        for codes, texts in (_printed(table[name]), (first, np.array([ending], object))):
            if pieces and len(pieces[-1][1]) * len(texts) <= len(table) // _WORTH_JOINING:
                # Neighbours with few texts between them are joined once, not on every row.
                left_codes, left_texts = pieces.pop()
                codes = left_codes * len(texts) + codes if len(texts) > 1 else left_codes
                texts = np.add.outer(left_texts, texts).ravel()
            pieces.append((codes, texts))
    for start in range(0, len(table), _ROWS):
        cells = np.column_stack([texts[codes[start : start + _ROWS]] for codes, texts in pieces])
        yield "".join(cells.ravel().tolist())


def _printed(column: "pd.Series[Any]") -> _Printed:
    """Which text each row has, and the texts."""
    cells = column.to_numpy()
    if cells.dtype == object:
        codes, distinct = by_identity(cells)
        if _is_plain(distinct.tolist()):
            return codes, distinct
    else:
        codes, distinct = pd.factorize(cells, size_hint=_ROWS, use_na_sentinel=False)
    text = as_text(pd.DataFrame({"": pd.Series(distinct, dtype=distinct.dtype)}), "csv")
    texts = _records(text[text.index("\n") + 1 :])
    return codes, np.array(texts, object)


def _is_plain(cells: list[Any]) -> bool:
    """Whether these are texts that need neither quotes nor escapes."""
    try:
        lines = "\n".join(["", *cells]).encode()
    except TypeError:
        return False
    return lines.translate(None, _PLAIN) == b"\n" * len(cells) and not (
        b"\n " in lines or b"\n-" in lines
    )


def _records(text: str) -> list[str]:
    """Split at the line ends that lie outside quotes."""
    if '"' not in text:
        return text.split("\n")[:-1]
    records, is_open = list[str](), False
    for line in text.split("\n")[:-1]:
        if is_open:
            records[-1] += f"\n{line}"
        else:
            records.append("" if line == '""' else line)
        is_open ^= line.count('"') % 2 == 1
    return records
