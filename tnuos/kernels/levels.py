"""Solves a factorised system for many draws at once."""

from itertools import pairwise
from typing import Any

import numpy as np

from tnuos.kernels.common import Floats, columns

# The nodes that are eliminated last depend on one another in a chain, so they are solved densely.
_CORE = 100


class Levels:
    """The nodes of a level depend only on those of lower levels, so one product gives them all."""

    def __init__(self, factors: Any) -> None:
        lower, pivots = factors.L, factors.U.diagonal()
        nodes = len(pivots)
        heights = [0] * nodes
        beneath = lower.tocoo()
        for column, row in sorted(zip(beneath.col.tolist(), beneath.row.tolist(), strict=True)):
            if row != column and heights[row] <= heights[column]:
                heights[row] = heights[column] + 1
        order = np.argsort(heights, kind="stable")
        starts = np.flatnonzero(np.diff(np.sort(heights), prepend=-1, append=-1))
        starts = starts[: np.searchsorted(starts, nodes - _CORE) + 1].tolist()
        self.count, self._outer = len(starts), starts[-1]
        self._places = np.argsort(order)[factors.perm_c]
        self._nodes = np.argsort(self._places)

        lower, pivots = lower[order][:, order], pivots[order]
        rows, upper = lower.tocsr(), lower.T.tocsr()
        self._forward = [(a, b, rows[a:b, :a]) for a, b in pairwise([*starts, nodes])][1:]
        self._back = [(a, b, upper[a:b, b:]) for a, b in pairwise(starts)][::-1]
        self._scale = 1 / pivots[:, None]
        core = np.linalg.inv(rows[self._outer :, self._outer :].toarray())
        self._core = core.T @ (core * self._scale[self._outer :])

    def solve(self, known: Floats) -> Floats:
        """`known` and the result have a row for each draw."""
        found: Floats = known.T.take(self._nodes, axis=0)
        for start, stop, weights in self._forward:
            found[start:stop] -= weights @ found[:start]
        found[self._outer :] = self._core @ found[self._outer :]
        for start, stop, weights in self._back:
            found[start:stop] *= self._scale[start:stop]
            found[start:stop] -= weights @ found[stop:]
        return columns(found.T, self._places)
