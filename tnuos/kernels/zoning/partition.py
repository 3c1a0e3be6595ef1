"""One draw's zoning, from the arrays that a formula passes to the zone of every vertex."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tnuos.kernels.common import Floats, Positions
from tnuos.kernels.zoning import complete, exact, search
from tnuos.kernels.zoning.bound import Relaxation
from tnuos.kernels.zoning.problem import Flags, History, Problem, Zone, adjacency, reduced
from tnuos.kernels.zoning.shape import distances

_DECIMALS = 8


@dataclass(frozen=True)
class Criteria:
    """The arguments of the `fewest_zones` kernel, for one draw."""

    start: Positions
    end: Positions
    relevant: Floats
    value: Floats
    spread: float
    latitude: Floats
    longitude: Floats
    reach: float
    existing: Positions
    weight: Floats


class Partition:
    """Zones are numbered from 0, in falling order of value."""

    def __init__(self, criteria: Criteria) -> None:
        self._criteria = criteria
        self._neighbours = adjacency(criteria.start, criteria.end, len(criteria.value))
        # Rounding keeps the last bits of a load flow from changing the order of the search.
        self._value = np.round(criteria.value, _DECIMALS)
        found = np.flatnonzero(criteria.relevant)
        self._terminals = terminals = found[np.argsort(self._value[found], kind="stable")]
        value, weight = criteria.value[terminals], criteria.weight[terminals]
        apart = distances(criteria.latitude[terminals], criteria.longitude[terminals])
        alike = np.round(np.abs(value[:, None] - value) - criteria.spread, _DECIMALS) <= 0
        problem = reduced(self._neighbours, terminals, alike & ~(apart > criteria.reach))
        history = History(criteria.existing[terminals], weight / (weight.sum() or 1))
        zones, self.lower_bound = _solve(problem, history)
        self._joined = problem.expand(sorted(zones, key=min, reverse=True))
        overlaps = history.overlaps(self._joined[terminals], len(zones))
        self.succeeds = complete.predecessors(overlaps)

    @cached_property
    def label(self) -> Positions:
        """A vertex leans to its existing zone's successor, then to the zone nearest in value."""
        existing, terminals = self._criteria.existing, self._terminals
        zone = self._joined[terminals]
        level = np.bincount(zone, self._value[terminals]) / np.bincount(zone)
        gap = np.nan_to_num(np.abs(self._value - level[:, None]))
        reluctance = (self.succeeds[:, None] != existing) + (gap + 1) / (gap.max() + 1) / gap.size
        label = complete.fill(self._neighbours, self._joined, terminals, reluctance)
        reached = label >= 0
        for vertex in np.flatnonzero(~reached):
            fellows = label[reached & (existing == existing[vertex])]
            label[vertex] = np.bincount(fellows, minlength=1).argmax()
        return label

    @property
    def moved(self) -> Flags:
        return np.not_equal(self.succeeds[self.label], self._criteria.existing)


def _solve(problem: Problem, history: History) -> tuple[list[Zone], int]:
    """The best zones that can be found, and a lower bound on their number."""
    if zones := exact.solve(problem, history):
        return zones, len(zones)
    zones, seen = search.explore(problem, history)
    relaxation = Relaxation(problem, [*zones, *seen])
    bound = relaxation.lower_bound(len(zones))
    if bound < len(zones):
        zones = relaxation.improve(len(zones)) or zones
    return search.polish(problem, history, zones), bound
