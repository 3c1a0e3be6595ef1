"""Shapes and look-ups. Every array has a leading axis of draws.

In memory, many draws of one key lie side by side, so that a look-up or a sum moves whole runs of
numbers. Only speed depends on that: an array in any order gives the same result.
"""

from collections.abc import Sequence
from math import prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.members import Members, Positions

Array = NDArray[Any]

MAX_KEYS = 200_000_000

# A run of fewer numbers than this is too short for numpy to work along.
MANY_DRAWS = 16


def require_room(shape: Sequence[int], what: str, dimensions: Sequence[str]) -> None:
    if prod(shape) > MAX_KEYS:
        raise InputError(
            f"{what} would have {prod(shape):,} values, one for each "
            f"{' and '.join(dimensions)}. The limit is {MAX_KEYS:,}."
        )


def empty(shape: Sequence[int], dtype: Any = float) -> Array:
    if shape[0] < MANY_DRAWS:
        return np.empty(shape, dtype)
    return draws_first(np.empty((*shape[1:], shape[0]), dtype))


def draws_last(data: Array) -> Array:
    return data.transpose(*range(1, data.ndim), 0)


def draws_first(data: Array) -> Array:
    return data.transpose(-1, *range(data.ndim - 1))


def to_positions(labels: Floats) -> Positions:
    """Labels are floats, so that they can be blank. As positions, a blank is -1."""
    return np.fmax(labels, -1).astype(np.intp)


def collapsed(data: Array) -> Array:
    """One draw in place of many that are equal, so that nothing downstream is done for each."""
    if len(data) == 1 or data.dtype == object:
        return data
    first = data[:1].copy()
    if ((first < data[-1]) | (first > data[-1])).any():
        return data
    same = (data == first).all(axis=0)
    return first if same.all() or (same | np.isnan(data).all(axis=0)).all() else data


def spread(data: Array, shape: Sequence[int]) -> Array:
    """Broadcast to a full shape, leaving the draws as they are. The result cannot be changed."""
    if data.shape[1:] != tuple(shape):
        return np.broadcast_to(data, (data.shape[0], *shape))
    view = data.view()
    view.setflags(write=False)
    return view


def place_axes(data: Array, positions: Sequence[int], rank: int) -> Array:
    """Move each axis of the data to its position in a scope of `rank` dimensions."""
    padded = data.reshape(data.shape + (1,) * (rank - len(positions)))
    if list(positions) == list(range(len(positions))):
        return padded
    return np.moveaxis(padded, range(1, len(positions) + 1), [p + 1 for p in positions])


def look_up(data: Array, selectors: Sequence[Positions]) -> Array:
    """The data at each point's members. It is blank where a member is."""
    blank = "" if data.dtype == object else np.nan
    if data.size == 0:
        return np.full(np.broadcast_shapes(*(s.shape for s in selectors)), blank, data.dtype)
    found: Array
    if len(data) >= MANY_DRAWS and all(len(selector) == 1 for selector in selectors):
        at = flattened(selectors, data.shape[1:], selectors[0].ndim)[0]
        found = draws_last(data).reshape(-1, len(data)).take(at, axis=0)
        found[at < 0] = blank
        return draws_first(found)
    if len(selectors) == 1 and len(selectors[0]) == 1:
        found = data.take(selectors[0][0], axis=1)
    elif all(len(selector) == 1 for selector in selectors):
        found = data[(slice(None), *(selector[0] for selector in selectors))]
    else:
        draws = np.arange(data.shape[0]).reshape((-1,) + (1,) * (selectors[0].ndim - 1))
        found = data[(draws, *selectors)]
    for selector in selectors:
        if (selector < 0).any():
            found = np.where(selector < 0, blank, found)
    return found


def flattened(keys: Sequence[Positions], sizes: Sequence[int], rank: int) -> Positions:
    """Each point's place among all the combinations of some keys, or -1 if any is blank."""
    places: Positions = np.zeros((1,) * rank, np.intp)
    for key, size in zip(keys, sizes, strict=True):
        places = np.where((key < 0) | (places < 0), -1, places * size + key)
    return places


def realigned(data: Array, axes: Sequence[tuple[Members, Members]]) -> Array:
    """Data over the first members of each pair, at the second's labels. New ones are blank."""
    positions = [a.places_of(b) for a, b in axes]
    return look_up(data, [grid[None] for grid in np.ix_(*positions)]) if axes else data
