"""Tables for the terminal, and as CSV or JSON. Each works a column at a time, for speed."""

import json
import re
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import groupby
from typing import Any

import numpy as np
import pandas as pd

from tnuos.reports.writing.escapes import UNPRINTABLE, inert, printable
from tnuos.reports.writing.numbers import all_fixed
from tnuos.rules.model import KEY_SEPARATOR

_PLACES = 6
_NEEDS_QUOTES = re.compile(r'[",\r\n]')
_NEEDS_CARE = re.compile(r'[",\r\x00-\x09\x0b-\x1f\x7f-\x9f]|\n[\s=+\-@]')
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")

Floats = Callable[[Any], list[str]]
Texts = Callable[[list[str]], list[str]]


def as_text(table: pd.DataFrame, format_: str, places: Mapping[str, int] | None = None) -> str:
    """Any table, as 'table', 'csv' or 'json'.

    `places` gives a column's decimal places in the terminal. CSV and JSON keep every digit.
    """
    header = [str(name) for name in table.columns]
    columns = [table.iloc[:, index] for index in range(len(header))]
    if format_ == "csv":
        cells = [_column(column, _exact, _csv_texts, str, "") for column in columns]
        if len(cells) == 1:
            cells = [[cell or '""' for cell in cells[0]]]
        return "\n".join(map(",".join, [_csv_texts(header), *zip(*cells, strict=True)])) + "\n"
    if format_ == "json":
        return _json(header, columns)
    return _aligned(header, columns, places or {})


def aligned(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    """Columns of text, with numbers to the right."""
    columns = [pd.Series([row[i] for row in rows], dtype=object) for i in range(len(header))]
    return _aligned(header, columns, {})


def results_text(table: pd.DataFrame) -> str:
    """The results of a run, with rules that share their keys side by side."""
    blocks = []
    for year, rows in table.groupby("year", sort=False):
        rules = [part for _, part in rows.groupby("rule", sort=False)]
        parts = [_block(keys, list(group)) for keys, group in groupby(rules, lambda r: list(r.key))]
        blocks.append(f"{year}\n\n" + "\n".join(parts))
    return "\n".join(blocks)


def _block(keys: list[str], rules: list[pd.DataFrame]) -> str:
    if keys == [""]:
        return as_text(pd.concat(rules)[["rule", "value", "unit", "origin"]], "table")
    names = [f"{rule.rule.iloc[0]} ({rule.unit.iloc[0]})".removesuffix(" ()") for rule in rules]
    split = [key.rpartition(KEY_SEPARATOR) for key in keys]
    across = list(dict.fromkeys(last for _, _, last in split))
    down = list(dict.fromkeys(first for first, _, _ in split))
    if len(rules) == 1 and all(down) and len(across) <= 8 and len(across) * len(down) == len(keys):
        grid = rules[0].value.to_numpy().reshape(len(down), len(across)).tolist()
        rows = [[key, *row] for key, row in zip(down, grid, strict=True)]
        return f"{names[0]}\n" + aligned(["key", *across], rows)
    return _aligned(["key", *names], [rules[0].key, *(rule.value for rule in rules)], {})


def _column(
    column: "pd.Series[Any]", floats: Floats, texts: Texts, other: Callable[[Any], str], blank: str
) -> list[str]:
    """Print a column's floats together, its texts together, and anything else one by one."""
    if column.dtype.kind == "M":
        column = column.astype(str).where(column.notna())
    missing = column.isna().to_numpy()
    printed = np.full(len(column), blank, object)
    if column.dtype.kind == "f":
        printed[~missing] = floats(column[~missing].to_numpy(float))
        return list(printed.tolist())
    cells = column.to_numpy(object)
    kinds = np.fromiter(map(type, cells), object, len(cells))
    for kind in set(kinds[~missing]):
        chosen = (kinds == np.array([kind], object)) & ~missing
        if issubclass(kind, float):
            printed[chosen] = floats(cells[chosen].astype(float))
        elif issubclass(kind, int | np.integer | np.bool_):
            printed[chosen] = list(map(other, cells[chosen].tolist()))
        else:
            printed[chosen] = texts(list(map(str, cells[chosen].tolist())))
    return list(printed.tolist())


def _exact(values: Any) -> list[str]:
    return list(map(repr, (values + 0.0).tolist()))


def _each_once(change: Callable[[str], str], texts: list[str]) -> list[str]:
    changed = {text: change(text) for text in set(texts)}
    return list(map(changed.__getitem__, texts))


def _csv_texts(texts: list[str]) -> list[str]:
    lines = "\n".join(["", *texts])
    plain = lines.count("\n") == len(texts) and not _NEEDS_CARE.search(lines)
    return texts if plain else _each_once(_csv_text, texts)


def _csv_text(text: str) -> str:
    text = inert(_CONTROLS.sub(lambda match: printable(match[0]), text))
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def _terminal_texts(texts: list[str]) -> list[str]:
    return _each_once(printable, texts) if UNPRINTABLE.search("".join(texts)) else texts


def _lower(cell: object) -> str:
    return str(cell).lower()


def _json(header: Sequence[str], columns: Sequence["pd.Series[Any]"]) -> str:
    quote = json.JSONEncoder(ensure_ascii=False).encode

    def floats(values: Any) -> list[str]:
        # JSON has no infinity. This is the nearest that every reader takes.
        return _exact(np.clip(values, -np.finfo(float).max, np.finfo(float).max))

    cells = [_column(c, floats, lambda t: _each_once(quote, t), _lower, "null") for c in columns]
    fields = ",\n".join(f"    {quote(name).replace('%', '%%')}: %s" for name in header)
    records = ",\n".join(map(f"  {{\n{fields}\n  }}".__mod__, zip(*cells, strict=True)))
    return f"[\n{records}\n]\n" if records else "[]\n"


def _aligned(
    header: Sequence[str], columns: Sequence["pd.Series[Any]"], places: Mapping[str, int]
) -> str:
    cells, layout = [], []
    for name, column in zip(header, columns, strict=True):
        floats = partial(all_fixed, places=places.get(name, _PLACES))
        texts = [printable(name), "", *_column(column, floats, _terminal_texts, _lower, "")]
        width = max(map(len, texts))
        texts[1] = "-" * width
        cells.append(texts)
        layout.append(f"%{'' if _is_numeric(column) else '-'}{width}s")
    lines = map("  ".join(layout).__mod__, zip(*cells, strict=True))
    return "\n".join(map(str.rstrip, lines)) + "\n"


def _is_numeric(column: "pd.Series[Any]") -> bool:
    if column.dtype != object:
        return column.dtype.kind in "fiub"
    return any(issubclass(kind, float | int) for kind in set(map(type, column.dropna())))
