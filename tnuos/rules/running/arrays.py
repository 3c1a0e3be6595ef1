"""Look-ups and grouped reductions. Every array has a leading axis of draws."""

from collections.abc import Callable, Sequence
from math import prod
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.running.members import Members, Positions

Array = NDArray[Any]

MAX_KEYS = 200_000_000

# Arrays of more numbers than this do not fit in a processor's nearest caches.
_MANY = 40_000

_EMPTY: dict[np.ufunc, float] = {np.add: 0.0, np.maximum: -np.inf, np.minimum: np.inf}


def require_room(shape: Sequence[int], what: str, dimensions: Sequence[str]) -> None:
    if prod(shape) > MAX_KEYS:
        raise InputError(
            f"{what} would have {prod(shape):,} values, one for each "
            f"{' and '.join(dimensions)}. The limit is {MAX_KEYS:,}."
        )


def to_positions(labels: Floats) -> Positions:
    """Labels are floats, so that they can be blank. As positions, a blank is -1."""
    return np.fmax(labels, -1).astype(np.intp)


def collapsed(data: Array) -> Array:
    """One draw in place of many that are equal, so that nothing downstream is done for each."""
    if len(data) > 1 and data.dtype != object:
        for others in (data[-1:], data):
            if not ((others == data[0]) | ((others != others) & (data[0] != data[0]))).all():
                return data
        return data[:1].copy()
    return data


def spread(data: Array, shape: Sequence[int]) -> Array:
    """Broadcast to a full shape, leaving the draws as they are."""
    return np.broadcast_to(data, (data.shape[0], *shape))


def place_axes(data: Array, positions: Sequence[int], rank: int) -> Array:
    """Move each axis of the data to its position in a scope of `rank` dimensions."""
    padded = data.reshape(data.shape + (1,) * (rank - len(positions)))
    if all(position == axis for axis, position in enumerate(positions)):
        return padded
    return np.moveaxis(padded, range(1, len(positions) + 1), [p + 1 for p in positions])


def look_up(data: Array, selectors: Sequence[Positions]) -> Array:
    """The data at each point's members. It is blank where a member is."""
    blank = "" if data.dtype == object else np.nan
    if data.size == 0:
        return np.full(np.broadcast_shapes(*(s.shape for s in selectors)), blank, data.dtype)
    if len(selectors) == 1 and len(selectors[0]) == 1:
        found: Array = data.take(selectors[0][0], axis=1)
    elif all(selector.shape[0] == 1 for selector in selectors):
        found = data[(slice(None), *(selector[0] for selector in selectors))]
    else:
        draws = np.arange(data.shape[0]).reshape((-1,) + (1,) * (selectors[0].ndim - 1))
        found = data[(draws, *selectors)]
    for selector in selectors:
        if (selector < 0).any():
            found = np.where(selector < 0, blank, found)
    return found


def realigned(data: Array, axes: Sequence[tuple[Members, Members]]) -> Array:
    """Data over the first members of each pair, at the second's labels. New ones are blank."""
    positions = [np.array([a.index.get(label, -1) for label in b.labels], np.intp) for a, b in axes]
    return look_up(data, [grid[None] for grid in np.ix_(*positions)]) if axes else data


def by_blocks(function: Callable[..., Any], values: Sequence[Array]) -> Array:
    """Arithmetic on a few draws at a time, so that its steps stay in the processor's cache."""
    shape = np.broadcast_shapes(*(np.shape(each) for each in values))
    if not shape or shape[0] == 1 or prod(shape) <= 2 * _MANY:
        return np.asarray(function(*values), dtype=float)
    result, step = np.empty(shape), max(1, _MANY // prod(shape[1:]))
    for at in range(0, shape[0], step):
        result[at : at + step] = function(
            *(v if len(v) == 1 else v[at : at + step] for v in values)
        )
    return result


def reduce_axes(combine: np.ufunc, data: Floats, kept: Sequence[int]) -> Floats:
    """Combine along every axis but those kept, which come out in the order given."""
    moved = np.moveaxis(data, [axis + 1 for axis in kept], range(1, len(kept) + 1))
    axes = tuple(range(len(kept) + 1, data.ndim))
    reduced: Floats = combine.reduce(moved, axis=axes, initial=_EMPTY[combine])
    return reduced


def reduce_groups(
    combine: np.ufunc, data: Floats, keys: Sequence[Positions], sizes: Sequence[int]
) -> Floats:
    """Combine the points that share their keys. A point with a blank key is in no group."""
    groups = prod(sizes)
    group: Array = np.zeros((1,) * data.ndim, np.intp)
    for key, size in zip(keys, sizes, strict=True):
        group = np.where((key < 0) | (group < 0), -1, group * size + key)
    if combine is np.add and len(group) == 1 and len(data) > 1 and data.size > _MANY:
        members = np.broadcast_to(group, (1, *data.shape[1:])).ravel()
        return _summed(data.reshape(len(data), -1), members, groups).reshape(len(data), *sizes)
    data, group = np.broadcast_arrays(data, np.where(group < 0, groups, group))
    draws = data.shape[0]
    slots = (group.reshape(draws, -1) + np.arange(draws)[:, None] * (groups + 1)).ravel()
    totals = np.full(draws * (groups + 1), _EMPTY[combine], data.dtype)
    combine.at(totals, slots, data.ravel())
    return totals.reshape(draws, groups + 1)[:, :groups].reshape(draws, *sizes)


def _summed(data: Floats, group: Positions, groups: int) -> Floats:
    """The sums of many draws that are all grouped alike, as one sparse product."""
    from scipy.sparse import csc_array

    kept = group >= 0
    starts = np.concatenate([[0], np.cumsum(kept)])
    adding = csc_array((np.ones(starts[-1]), group[kept], starts), shape=(groups, len(group)))
    totals, step = np.empty((len(data), groups), data.dtype), max(1, _MANY // len(group))
    for at in range(0, len(data), step):
        totals[at : at + step] = (adding @ data[at : at + step].T).T
    return totals
