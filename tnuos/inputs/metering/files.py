"""Opens half-hourly files: tables of any kind, Elexon's JSON, and CSV too large to hold as text."""

import csv
import io
import json
import re
import warnings
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from tnuos.inputs.bundled import shown
from tnuos.inputs.metering.fields import Field, Sheet, promises_stamps
from tnuos.inputs.metering.headers import find_header, sheet_of, tidied
from tnuos.inputs.metering.periods import SHORTEST_DAY
from tnuos.inputs.tables import Grid, read_sheets
from tnuos.inputs.tables.delimited import read_delimited
from tnuos.rules.errors import InputError

BULK_BYTES = 2_000_000
_HEAD_BYTES, _HEAD_LINES = 200_000, 200
_DECIMAL = re.compile(r"-?\d*\.\d+")
_JSON = re.compile(rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"')


def open_sheets(path: Path) -> list[Sheet]:
    """Every sheet that has anything in it. Hidden ones count only if all are."""
    head = _head(path)
    if _JSON.match(head):
        grids = [_records(path)]
    elif head and path.stat().st_size > BULK_BYTES and (sheet := _in_bulk(path, head)):
        return [tidied(replace(sheet, file=path.name))]
    else:
        grids = list(read_sheets(path, shown(path)).values())
    grids = [grid for grid in grids if not grid.hidden] or grids
    names = tuple(grid.sheet for grid in grids)
    sheets = [sheet_of(grid, header) for grid in grids if (header := find_header(grid))]
    if not sheets:
        raise InputError(f"{shown(path)}: is empty. It needs dates and half-hourly readings.")
    return [tidied(replace(sheet, file=path.name, siblings=names)) for sheet in sheets]


def _head(path: Path) -> bytes:
    """Nothing, for a pipe or a file that cannot be read: the table reader deals with those."""
    try:
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(_HEAD_BYTES)
    except OSError:
        pass
    return b""


def _records(path: Path) -> Grid:
    try:
        document = json.loads(path.read_bytes())
    except (ValueError, RecursionError) as error:
        raise InputError(f"{shown(path)}: is not whole JSON: {error}.") from None
    lists = [document] if isinstance(document, list) else document.values()
    found = [e for e in lists if e and isinstance(e, list) and all(type(r) is dict for r in e)]
    if len(found) != 1:
        raise InputError(f"{shown(path)}: JSON needs one list of records, with a reading in each.")
    text = io.StringIO()
    writer = csv.DictWriter(text, list({name: None for record in found[0] for name in record}))
    writer.writeheader()
    writer.writerows(found[0])
    grid = read_delimited(text.getvalue().encode(errors="replace"), shown(path), ())
    return replace(grid, shown=f"{shown(path)}, record", lines=np.arange(len(grid)))


def _in_bulk(path: Path, head: bytes) -> Sheet | None:
    """The top of the file shows how to parse the rest. None if it is not plain text."""
    if b"\0" in head or b"\n" not in head:
        return None
    try:
        top = b"\n".join(head.split(b"\n")[:-1][:_HEAD_LINES])
        grid = read_delimited(top, shown(path), ())
    except InputError:
        return None
    if not (header := find_header(grid)) or header.start >= len(grid):
        return None
    model, first = sheet_of(grid, header), int(grid.lines[header.start])
    numeric = [i for i, each in enumerate(model.fields) if each.is_numeric]
    many = len(numeric) >= SHORTEST_DAY
    floats = {i for i in numeric if grid.separator == "," and _is_measured(model.fields[i], many)}
    for frame in _attempts(path, grid.separator, first, len(model.fields), floats):
        fields = [
            _whole(each, frame.pop(index), f"{shown(path)}:", first)
            for index, each in enumerate(model.fields)
        ]
        return replace(model, fields=tuple(fields))
    return None


def _is_measured(field: Field, one_of_many: bool) -> bool:
    if promises_stamps(field.heading) or field.is_stamped:
        return False
    numbered = one_of_many and any(map(str.isdigit, field.heading))
    return numbered or any(map(_DECIMAL.fullmatch, field.texts))


def _attempts(
    path: Path, separator: str, first: int, width: int, floats: set[int]
) -> Iterator[pd.DataFrame]:
    """Numbers as numbers, or if any is not plain, as text for the table reader to judge."""
    for numbers in (floats, set[int]()) if floats else (floats,):
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("error", pd.errors.ParserWarning)
                frame = pd.read_csv(
                    path,
                    sep=separator,
                    header=None,
                    names=list(range(width)),
                    index_col=False,
                    skiprows=first - 1,
                    dtype={i: "float64" if i in numbers else "category" for i in range(width)},
                    keep_default_na=False,
                    na_values={i: [""] for i in numbers},
                    skip_blank_lines=False,
                    skipinitialspace=True,
                    encoding="utf-8-sig",
                    compression=None,
                )
        except (pd.errors.ParserError, pd.errors.ParserWarning, UnicodeDecodeError):
            return
        except (ValueError, TypeError):
            continue
        if not any(np.isinf(frame[index].to_numpy()).any() for index in numbers):
            yield frame


def _whole(model: Field, column: "pd.Series[float]", prefix: str, first: int) -> Field:
    place = partial(_place, prefix, first, model.name)
    if not isinstance(column.dtype, pd.CategoricalDtype) or model.distinct is None:
        return replace(model, cells=column.to_numpy(), distinct=None, place=place)
    codes, texts = column.cat.codes.to_numpy(), column.cat.categories.tolist()
    if codes.min() < 0:
        codes, texts = np.where(codes < 0, len(texts), codes), [*texts, ""]
    lines = np.zeros(len(texts), np.intp)
    distinct = replace(model.distinct, cells=np.array(texts, object), lines=lines)
    return replace(model, cells=codes, distinct=distinct, place=place)


def _place(prefix: str, first: int, name: str, row: int) -> str:
    return f"{prefix}{first + row} ({name})"
