"""A proven lower bound on the number of zones, by Lagrangian relaxation.

Give each vertex a score, of any sign for a terminal and at most 0 for the rest. The zones hold each
terminal once and any other vertex at most once, so their scores add up to at least the total. Each
zone has a different first terminal, its root. So given a ceiling on what a zone with each root can
collect, there are at least as many zones as it takes of the highest ceilings to reach the total.

That holds for any scores. Column generation only serves to find good ones, so an inexact linear
programme can weaken the bound but cannot make it false.
"""

import math
import warnings
from collections.abc import Iterator, Sequence, Set
from itertools import compress
from typing import Any

import numpy as np
from scipy.optimize import OptimizeWarning, linprog

from tnuos.kernels.common import Floats
from tnuos.kernels.zoning import exact
from tnuos.kernels.zoning.pricing import TOLERANCE, BestZone, best_zone
from tnuos.kernels.zoning.problem import Problem, Zone

# Effort is counted in entries of the linear programmes, so that every machine gives one answer.
_MOST_EFFORT = 600_000
_ROUNDS_PER_STEP = 6
_MOST_BRANCHES = 50
_NEARLY = 1e-3


class Relaxation:
    """The linear programme that takes fractions of zones, over the zones generated so far."""

    def __init__(self, problem: Problem, seen: Sequence[Zone]) -> None:
        self._problem = problem
        self._regions = [problem.region(root) for root in range(problem.terminals)]
        self._zones = dict.fromkeys([*((root,) for root in range(problem.terminals)), *seen])
        self._effort_left = _MOST_EFFORT

    def lower_bound(self, achieved: int) -> int:
        """No zoning has fewer zones. It stops once it has shown that `achieved` is the fewest."""
        bound, grown = self._cover(), True
        while grown and bound < achieved and (score := self._scores()) is not None:
            best_zones, grown = self._generate(score, set())
            running = np.cumsum(sorted((best.ceiling for best in best_zones), reverse=True))
            bound = max(bound, 1 + int(np.sum(running < score.sum() - TOLERANCE)))
            if bound >= score.sum() - _NEARLY:
                break
        return bound

    def improve(self, achieved: int) -> list[Zone] | None:
        """Fewer zones than `achieved`, if the programme leads to them."""
        if (score := self._scores()) is None:
            return None
        generated = dict.fromkeys(self._dive(achieved))
        # A zone that falls further short of 1 than this cannot be part of a better zoning.
        shortfall = achieved - 1 - score.sum() + _NEARLY
        collected = score @ self._problem.incidence(list(generated))
        zones = list(compress(generated, collected >= 1 - shortfall))
        return exact.fewest(self._problem, zones, achieved - 1, _MOST_BRANCHES) if zones else None

    def _dive(self, achieved: int) -> Iterator[Zone]:
        """Settle step by step on the zones that the programme favours, generating ones that fit."""
        settled: set[Zone] = set()
        used: set[int] = set()
        while True:
            for _ in range(_ROUNDS_PER_STEP):
                if (score := self._scores()) is None or not self._generate(score, used)[1]:
                    break
            yield from self._zones
            result = self._solve(method="highs-ds")
            if score is None or not result.success or result.fun > achieved - 1 + _NEARLY:
                return
            shares = dict(zip(self._zones, result.x.tolist(), strict=True))
            if not (split := [z for z, share in shares.items() if _NEARLY < share < 1 - _NEARLY]):
                return
            settled.update(zone for zone, share in shares.items() if share >= 1 - _NEARLY)
            settled.add(max(split, key=shares.__getitem__))
            used.update(*settled)
            self._zones = dict.fromkeys(z for z in shares if z in settled or used.isdisjoint(z))

    def _cover(self) -> int:
        """A quick first bound: each zone lies in its root's region, so regions must cover all."""
        count = self._problem.terminals
        covers = self._problem.incidence([tuple(region) for region in self._regions])[:count]
        result = linprog(np.ones(count), A_ub=-covers, b_ub=-np.ones(count))
        return math.ceil(result.fun - _NEARLY) if result.success else 1

    def _generate(self, score: Floats, used: Set[int]) -> tuple[list[BestZone], bool]:
        """Add the zones that would improve the programme, and say whether there were any."""
        listed, before = score.tolist(), len(self._zones)
        best_zones = [
            best_zone(self._problem, root, {at: listed[at] for at in region if at not in used})
            for root, region in enumerate(self._regions)
            if root not in used
        ]
        self._zones |= dict.fromkeys(best.zone for best in best_zones if best.zone)
        return best_zones, len(self._zones) > before

    def _scores(self) -> Floats | None:
        """The programme's dual, or None once the effort has run out."""
        if self._effort_left <= 0:
            return None
        with warnings.catch_warnings():
            # scipy passes run_crossover on to HiGHS with a warning. Interior duals converge sooner.
            warnings.simplefilter("ignore", OptimizeWarning)
            options = {"run_crossover": "off", "presolve": False}
            result = self._solve(method="highs-ipm", options=options)
        if not result.success:
            return None
        score = np.concatenate([result.eqlin.marginals, np.minimum(result.ineqlin.marginals, 0)])
        return np.round(score, 6)

    def _solve(self, **settings: Any) -> Any:
        matrix, count = self._problem.incidence(list(self._zones)), self._problem.terminals
        self._effort_left -= matrix.nnz
        ones = np.ones(matrix.shape[0])
        limits = (matrix[count:], ones[count:], matrix[:count], ones[:count])
        return linprog(np.ones(matrix.shape[1]), *limits, **settings)
