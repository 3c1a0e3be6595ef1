"""Solves a small problem exactly: list every possible zone, and choose by integer programming."""

from collections.abc import Iterator, Sequence
from itertools import compress, islice

import numpy as np
from scipy import sparse
from scipy.optimize import LinearConstraint, milp

from tnuos.kernels.common import Floats
from tnuos.kernels.zoning.problem import History, Problem, Zone, bits

MOST_ZONES_LISTED = 4096


def solve(problem: Problem, history: History) -> list[Zone] | None:
    """The fewest zones that keep the most weight in place, or None if too many are possible."""
    zones = list(islice(_every_zone(problem), MOST_ZONES_LISTED + 1))
    if len(zones) > MOST_ZONES_LISTED:
        return None
    count = len(fewest(problem, zones, problem.terminals))
    # A zone may succeed one earlier zone, and each earlier zone has at most one successor.
    options: list[tuple[Zone, int, float]] = []
    for zone in zones:
        held = [vertex for vertex in zone if vertex < problem.terminals]
        kept = np.bincount(history.zone[held], history.weight[held])
        options += [(zone, -1, 0.0), *((zone, int(at), kept[at]) for at in np.flatnonzero(kept))]
    offered, succeeds, worth = zip(*options, strict=True)
    claims = sparse.csr_array(np.arange(history.zone.max() + 1)[:, None] == np.array(succeeds))
    limits = [LinearConstraint(claims, 0, 1), LinearConstraint(np.ones(len(offered)), count, count)]
    return _choose(problem, offered, -problem.terminals * np.array(worth), limits)


def fewest(
    problem: Problem, zones: Sequence[Zone], most: int, branches: int | None = None
) -> list[Zone]:
    """The zoning with the fewest of these zones. It is empty if none is found within `most`."""
    ones = np.ones(len(zones))
    return _choose(problem, zones, ones, [LinearConstraint(ones, 0, most)], branches)


def _choose(
    problem: Problem,
    zones: Sequence[Zone],
    cost: Floats,
    limits: Sequence[LinearConstraint],
    branches: int | None = None,
) -> list[Zone]:
    """The cheapest zoning. With so many alike columns, presolve would cost more than it saves."""
    needed = np.arange(len(problem.vertices)) < problem.terminals
    result = milp(
        cost,
        integrality=1,
        bounds=(0, 1),
        constraints=[LinearConstraint(problem.incidence(zones), needed, 1), *limits],
        options={"mip_rel_gap": 0, "presolve": False, "node_limit": branches},
    )
    return [] if result.x is None else sorted(compress(zones, result.x > 0.5))


def _every_zone(problem: Problem) -> Iterator[Zone]:
    """Each connected set once: a branch that passes over a vertex bars it from then on."""
    others = bits(range(problem.terminals, len(problem.vertices)))
    adjacent = [bits(around) for around in problem.neighbours]
    for root, partners in enumerate(problem.partners):
        allowed = (partners >> root + 1 << root + 1) | others
        stack: list[tuple[Zone, int, int]] = [((root,), adjacent[root], allowed)]
        while stack:
            zone, frontier, allowed = stack.pop()
            yield zone
            while choices := frontier & allowed:
                vertex = choices.bit_length() - 1
                allowed ^= 1 << vertex
                fits = problem.partners[vertex] | others if vertex < problem.terminals else -1
                stack.append(((*zone, vertex), frontier | adjacent[vertex], allowed & fits))
