"""Runs a formula's arithmetic over many draws with as few trips to memory as it can."""

from collections.abc import Callable, Sequence
from math import prod
from typing import Any

import numpy as np

from tnuos.rules.running.arrays import MANY_DRAWS, Array, draws_last, empty

# Arrays of more numbers than this do not fit in a processor's nearest caches.
_MANY = 40_000
# If the draws reach less than this share of the keys, the others are worked out for just one.
_FEW_REACHED = 0.6


def arithmetic(function: Callable[..., Any], values: Sequence[Array], reached: Any = True) -> Array:
    """`reached` holds at the keys whose results may differ between draws."""
    drawn = any(len(each) > 1 for each in values)
    shape = np.broadcast_shapes(*(each.shape for each in values)) if drawn else ()
    if len(shape) < 2 or prod(shape) <= _MANY:
        return np.asarray(function(*values), dtype=float)
    result = empty(shape)
    if len(shape) == 2 and np.shape(reached) == (1, shape[1]) and reached.mean() < _FEW_REACHED:
        at = np.flatnonzero(reached)
        result[:] = function(*(each[:1] for each in values))
        result[:, at] = arithmetic(function, [v[:, at] if v.shape[1] > 1 else v for v in values])
    elif shape[0] >= MANY_DRAWS:
        _by_blocks(function, list(map(draws_last, values)), draws_last(result))
    else:
        _by_blocks(function, values, result)
    return result


def _by_blocks(function: Callable[..., Any], values: Sequence[Array], result: Array) -> None:
    """A few rows at a time, so that the steps of the arithmetic stay in the processor's cache."""
    step = max(1, _MANY * len(result) // result.size)
    for at in range(0, len(result), step):
        result[at : at + step] = function(
            *(v if len(v) == 1 else v[at : at + step] for v in values)
        )
