"""A proven lower bound on the number of zones, by Lagrangian relaxation.

Give each vertex a prize, of any sign for a terminal and at most 0 for the rest. The zones hold each
terminal once and any other vertex at most once, so their prizes add up to at least the total. Each
zone has a different first terminal, its root. So given a ceiling on what a zone with each root can
collect, there are at least as many zones as it takes of the highest ceilings to reach the total.

That holds for any prizes. Column generation only serves to find good ones, so an inexact linear
programme can weaken the bound but cannot make it false.
"""

import math
import warnings
from collections.abc import Sequence

import numpy as np
from scipy.optimize import OptimizeWarning, linprog

from tnuos.kernels.common import Floats
from tnuos.kernels.zoning.pricing import TOLERANCE, best_haul
from tnuos.kernels.zoning.problem import Problem, Zone

# Effort is counted in entries of the linear programmes, so that every machine gives one answer.
_MOST_EFFORT = 700_000


def lower_bound(problem: Problem, achieved: int, seen: Sequence[Zone]) -> int:
    """No zoning has fewer zones. It starts from those `seen`, and stops at `achieved`."""
    regions = [problem.region(root) for root in range(problem.terminals)]
    zones, bound = (
        dict.fromkeys([*((root,) for root in range(problem.terminals)), *seen]),
        _cover(problem, regions),
    )
    spent = 0
    while bound < achieved and spent < _MOST_EFFORT:
        spent += sum(map(len, zones))
        if (prize := _prizes(problem, list(zones))) is None:
            break
        listed = prize.tolist()
        hauls = [
            best_haul(problem, root, {vertex: listed[vertex] for vertex in region})
            for root, region in enumerate(regions)
        ]
        running = np.cumsum(sorted((haul.ceiling for haul in hauls), reverse=True))
        proven = 1 + int(np.sum(running < prize.sum() - TOLERANCE))
        bound = max(bound, proven)
        found = dict.fromkeys(haul.zone for haul in hauls if haul.zone)
        if found.keys() <= zones.keys() or bound >= prize.sum() - 1e-3:
            break
        zones |= found
    return bound


def _cover(problem: Problem, regions: Sequence[Sequence[int]]) -> int:
    """A quick first bound: each zone lies within its root's region, so regions must cover all."""
    covers = problem.incidence([tuple(region) for region in regions])[: problem.terminals]
    result = linprog(np.ones(len(regions)), A_ub=-covers, b_ub=-np.ones(len(regions)))
    return math.ceil(result.fun - TOLERANCE) if result.success else 1


def _prizes(problem: Problem, zones: Sequence[Zone]) -> Floats | None:
    """The dual of the linear programme that picks among these zones."""
    matrix, count = problem.incidence(zones), problem.terminals
    with warnings.catch_warnings():
        # scipy passes run_crossover on to HiGHS with a warning. Interior duals converge sooner.
        warnings.simplefilter("ignore", OptimizeWarning)
        result = linprog(
            np.ones(len(zones)),
            A_eq=matrix[:count],
            b_eq=np.ones(count),
            A_ub=matrix[count:],
            b_ub=np.ones(matrix.shape[0] - count),
            method="highs-ipm",
            options={"run_crossover": "off", "presolve": False},
        )
    if not result.success:
        return None
    prize = np.concatenate([result.eqlin.marginals, np.minimum(result.ineqlin.marginals, 0)])
    return np.round(prize, 6)
