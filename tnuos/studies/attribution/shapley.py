"""Shapley values: each cause's effect, averaged over the orders in which the causes could act."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats
from tnuos.rules.run import Run
from tnuos.rules.running.values import Value

TOGETHER = "Changes that only work together"


@dataclass(frozen=True)
class Movement:
    """From `start` to `end`. The parts add up to the difference."""

    start: float
    end: float
    parts: dict[str, float]


@dataclass(frozen=True)
class Causes:
    """The changes between two runs.

    `outcomes(rule, keys)` has a row for each set of them, numbered so that bit i is cause i, and a
    column for each key. It is NaN where that set cannot be run.
    """

    before: Run
    after: Run
    names: Sequence[str]
    outcomes: Callable[[str, Sequence[str]], Floats]

    def attribute(self, rule: str) -> dict[str, Movement]:
        """The movement at each key for which both runs have a number."""
        last = attempt(self.after, rule)
        if last is None or last.kind.name != "number":
            return {}
        keys = last.keys()
        start, end = aligned(attempt(self.before, rule), keys)[0], aligned(last, keys)[0]
        outcomes = self.outcomes(rule, keys)
        outcomes[0], outcomes[-1] = start, end
        shares = shapley(outcomes).T
        return {
            key: Movement(a, b, self._parts(row, b - a))
            for key, a, b, row in zip(keys, start.tolist(), end.tolist(), shares, strict=True)
            if a == a and b == b
        }

    def _parts(self, shares: Floats, change: float) -> dict[str, float]:
        if np.isnan(shares).any():
            return {TOGETHER: change}
        return dict(zip(self.names, (shares + 0.0).tolist(), strict=True))


def shapley(outcomes: Floats) -> Floats:
    """A row for each cause. An order that passes through a NaN is left out; with none left, NaN."""
    count = len(outcomes).bit_length() - 1
    sets = np.arange(len(outcomes))
    bits = 1 << np.arange(count)
    possible = ~np.isnan(outcomes)
    ways_in, ways_on = np.zeros(outcomes.shape), np.zeros(outcomes.shape)
    ways_in[0], ways_on[-1] = possible[0], possible[-1]
    for each in sets[1:]:
        ways_in[each] = possible[each] * ways_in[each ^ bits[(each & bits) > 0]].sum(axis=0)
    for each in sets[-2::-1]:
        ways_on[each] = possible[each] * ways_on[each | bits[(each & bits) == 0]].sum(axis=0)
    shares = np.zeros((count, outcomes.shape[1]))
    for cause, bit in enumerate(bits):
        without = sets[(sets & bit) == 0]
        effect = np.nan_to_num(outcomes[without | bit] - outcomes[without])
        shares[cause] = (ways_in[without] * ways_on[without | bit] * effect).sum(axis=0)
    return shares / np.where(ways_in[-1] > 0, ways_in[-1], np.nan)


def attempt(run: Run | None, rule: str) -> Value | None:
    """A value, or None if this mix of changes cannot give one."""
    try:
        return run.value(rule) if run else None
    except InputError:
        return None


def aligned(value: Value | None, keys: Sequence[str]) -> Floats:
    """A value's draws at these keys, with NaN for any that it lacks."""
    if value is None or value.kind.name != "number":
        return np.full((1, len(keys)), np.nan)
    position = {key: at for at, key in enumerate(value.keys())}
    flat = value.data.reshape(len(value.data), -1)
    padded: Floats = np.column_stack([flat, np.full(len(flat), np.nan)])
    return padded[:, [position.get(key, -1) for key in keys]]
