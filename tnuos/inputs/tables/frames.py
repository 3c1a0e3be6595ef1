"""A DataFrame as a grid, whose rows are numbered as `iloc` numbers them."""

from typing import Any

import numpy as np
import pandas as pd

from tnuos.inputs.tables.cells import plain
from tnuos.inputs.tables.decimals import Objects
from tnuos.inputs.tables.grid import Grid
from tnuos.inputs.tables.limits import check_extent

# What pandas calls a column that had no heading.
_UNNAMED = "Unnamed: "


def read_frame(frame: pd.DataFrame, shown: str) -> Grid:
    """An index counts as a column if it has a name, or holds dates."""
    index = frame.index.to_timestamp() if isinstance(frame.index, pd.PeriodIndex) else frame.index
    levels = [
        (name or "timestamp", index.get_level_values(level))
        for level, name in enumerate(index.names)
        if (name and name not in frame.columns) or (not name and index.dtype.kind == "M")
    ]
    columns = [*levels, *frame.items()]
    depth = frame.columns.nlevels
    check_extent(len(frame) + depth, len(columns), shown)
    cells = np.full((depth + len(frame), len(columns)), "", object, order="F")
    for position, (name, values) in enumerate(columns):
        for row, part in enumerate(name[:depth] if isinstance(name, tuple) else [name]):
            cells[row, position] = "" if str(part).startswith(_UNNAMED) else _cell(part)
        cells[depth:, position] = _cells(pd.Series(values))
    return Grid(shown, cells, np.arange(-depth, len(frame)), in_memory=True)


def _cells(values: "pd.Series[Any]") -> Objects:
    if values.dtype == np.float64 and np.isfinite(values.fillna(0)).all():
        numbers = values.to_numpy()
        return np.where(np.isnan(numbers), "", numbers.astype(object))
    if values.dtype == object and pd.api.types.infer_dtype(values) != "string":
        # Merging repeats would take True for 1, and fail on a list.
        return np.fromiter(map(_cell, values), object, len(values))
    codes, distinct = pd.factorize(values)
    cells = [*map(_cell, distinct.to_numpy() if values.dtype == np.float32 else distinct), ""]
    return np.fromiter(cells, object, len(cells))[codes]


def _cell(value: Any) -> str | float:
    if isinstance(value, np.float32):
        # Its own shortest form, so that 0.1 does not become 0.10000000149.
        value = float(str(value))
    return "" if pd.isna(value) is True else plain(value)
