"""Solves a small problem exactly: list every possible zone, and choose by integer programming."""

from collections.abc import Iterator
from itertools import islice

import numpy as np
from scipy import sparse
from scipy.optimize import LinearConstraint, milp

from tnuos.kernels.zoning.problem import History, Problem, Zone, bits

MOST_ZONES_LISTED = 4096


def solve(problem: Problem, history: History) -> list[Zone] | None:
    """The fewest zones that keep the most weight in place, or None if too many are possible."""
    zones = list(islice(_every_zone(problem), MOST_ZONES_LISTED + 1))
    if len(zones) > MOST_ZONES_LISTED:
        return None
    # A zone may succeed one earlier zone, and each earlier zone has at most one successor.
    options: list[tuple[Zone, int, float]] = []
    for zone in zones:
        held = [vertex for vertex in zone if vertex < problem.terminals]
        kept = np.bincount(history.zone[held], history.weight[held])
        options += [(zone, -1, 0.0), *((zone, int(at), kept[at]) for at in np.flatnonzero(kept))]
    chosen_from, succeeds, worth = zip(*options, strict=True)
    claims = sparse.csr_array(np.arange(history.zone.max() + 1)[:, None] == np.array(succeeds))
    needed = np.arange(len(problem.vertices)) < problem.terminals
    result = milp(
        problem.terminals * (2 - np.array(worth)),
        integrality=1,
        constraints=[
            LinearConstraint(problem.incidence(chosen_from), needed, 1),
            LinearConstraint(claims, 0, 1),
        ],
        options={"mip_rel_gap": 0},
    )
    assert result.success, "a zone for each terminal is always a solution"
    return sorted(chosen_from[at] for at in np.flatnonzero(result.x > 0.5))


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
