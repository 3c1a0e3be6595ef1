"""Sums, means and extremes within groups of points."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import prod

import numpy as np

from tnuos.rules.running.arrays import MANY_DRAWS, Array, draws_first, draws_last, flattened, spread
from tnuos.rules.running.members import Positions

_EMPTY: dict[np.ufunc, float] = {np.add: 0.0, np.maximum: -np.inf, np.minimum: np.inf}

# A sum of fewer numbers than this does not repay the making of a sparse matrix.
_FEW = 30_000


@dataclass(frozen=True)
class Grouping:
    """Points of some shape, each in the group that its keys name, or in none if one is blank.

    `sizes` are those of the keys' dimensions. `axes` are given if each key is just an axis.
    """

    shape: Sequence[int]
    keys: Sequence[Positions]
    sizes: Sequence[int]
    axes: Sequence[int] | None = None

    def of(self, operation: str, value: Array, weight: Array | None) -> Array:
        """A point of no weight is left out, even if its value is blank."""
        match operation:
            case "sum" | "count":
                return self._combined(np.add, value, weight)
            case "mean" | "weighted_mean":
                ones = np.ones((1,) * value.ndim)
                total = self._combined(np.add, ones if weight is None else weight, None)
                return np.where(total == 0, np.nan, self._combined(np.add, value, weight) / total)
            case "any":
                return np.sign(self._combined(np.add, value, weight))
            case "all":
                return 1 - np.sign(self._combined(np.add, 1 - value, weight))
        extreme = self._combined(
            np.maximum if operation == "largest" else np.minimum, value, weight
        )
        return np.where(np.isinf(extreme), np.nan, extreme)

    def _combined(self, combine: np.ufunc, data: Array, weight: Array | None) -> Array:
        if weight is not None:
            if combine is np.add and len(weight) == 1 and self._is_wide(data):
                return self._summed(data, weight)
            left_out = _EMPTY[combine]
            is_plain = not left_out and np.isfinite(data.sum())
            data = data * weight if is_plain else np.where(weight == 0, left_out, data * weight)
        if self.axes is not None:
            return _along_axes(combine, spread(data, self.shape), self.axes)
        if combine is np.add and self._is_wide(data):
            return self._summed(data, np.ones(1))
        return self._point_by_point(combine, spread(data, self.shape))

    def _is_wide(self, data: Array) -> bool:
        """Whether there are many draws, all grouped alike."""
        alike = all(len(key) == 1 for key in self.keys)
        return alike and len(data) >= MANY_DRAWS and len(data) * prod(self.shape) > _FEW

    def _summed(self, data: Array, weight: Array) -> Array:
        """One sparse product serves every draw."""
        from scipy.sparse import csc_array

        group, weight = (
            np.broadcast_to(each, (1, *self.shape)).ravel()
            for each in (flattened(self.keys, self.sizes, data.ndim), weight)
        )
        kept = (group >= 0) & (weight != 0)
        starts = np.concatenate([[0], np.cumsum(kept)])
        adding = csc_array((weight[kept], group[kept], starts), (prod(self.sizes), len(group)))
        totals = adding @ draws_last(spread(data, self.shape)).reshape(len(group), len(data))
        return draws_first(totals.reshape(*self.sizes, len(data)))

    def _point_by_point(self, combine: np.ufunc, data: Array) -> Array:
        groups, group = prod(self.sizes), flattened(self.keys, self.sizes, data.ndim)
        data, group = np.broadcast_arrays(data, np.where(group < 0, groups, group))
        draws = data.shape[0]
        slots = (group.reshape(draws, -1) + np.arange(draws)[:, None] * (groups + 1)).ravel()
        totals = np.full(draws * (groups + 1), _EMPTY[combine], data.dtype)
        combine.at(totals, slots, data.ravel())
        return totals.reshape(draws, groups + 1)[:, :groups].reshape(draws, *self.sizes)


def _along_axes(combine: np.ufunc, data: Array, kept: Sequence[int]) -> Array:
    """Combine along every axis but those kept, which come out in the order given."""
    moved = np.moveaxis(data, [axis + 1 for axis in kept], range(1, len(kept) + 1))
    axes = tuple(range(len(kept) + 1, data.ndim))
    reduced: Array = combine.reduce(moved, axis=axes, initial=_EMPTY[combine])
    return reduced
