"""Searches a large problem: clear a few neighbouring zones, grow them again, and anneal."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import and_
from random import Random
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from tnuos.kernels.zoning.problem import History, Problem, Zone, bits

# Effort is counted in vertices visited, never in seconds, so that every machine gives one answer.
_EFFORT_PER_TERMINAL = 7_000
_MOST_EFFORT = 1_400_000
_OVERHEAD = 40
_EXPLORING_HEAT = 0.25
_POLISHING_HEAT = 0.5
_MOST_CLEARED = 5
_SAMPLES = 200
_FREE = -1


class _Growth(NamedTuple):
    vertices: list[int]
    terminals: int
    partners: int


@dataclass
class _Layout:
    """Each zone is known by the terminal from which it grew. `visits` counts the work done."""

    problem: Problem
    owner: list[int]
    zones: dict[int, _Growth]
    visits: int = 0

    def copy(self) -> "_Layout":
        return _Layout(self.problem, self.owner[:], dict(self.zones))

    def clear(self, zone: int) -> list[int]:
        """Free a zone's vertices, and give its terminals."""
        vertices, terminals = self.zones.pop(zone).vertices, self.problem.terminals
        for vertex in vertices:
            self.owner[vertex] = _FREE
        return [vertex for vertex in vertices if vertex < terminals]

    def grow(self, seed: int, among: int = -1) -> None:
        """Spread from a terminal or its zone, taking in each terminal or zone that still fits."""
        owner, zones = self.owner, self.zones
        neighbours, partners = self.problem.neighbours, self.problem.partners
        count = len(partners)
        start, held, fits = zones.pop(seed, ([seed], 1 << seed, partners[seed]))
        owner[seed] = seed
        vertices, queue, came_from = start[:], start[:], dict.fromkeys(start, seed)
        for vertex in queue:
            for other in neighbours[vertex]:
                if other in came_from:
                    continue
                zone = owner[other]
                if zone != _FREE:
                    if zones[zone].terminals & ~(fits & among):
                        continue
                    taken, more, narrower = zones.pop(zone)
                elif other >= count:
                    came_from[other] = vertex
                    queue.append(other)
                    continue
                elif (fits & among) >> other & 1:
                    taken, more, narrower = [other], 1 << other, partners[other]
                else:
                    continue
                held, fits = held | more, fits & narrower
                for each in taken:
                    owner[each], came_from[each] = seed, vertex
                vertices += taken
                queue += taken
                step = vertex
                while owner[step] != seed:
                    owner[step] = seed
                    vertices.append(step)
                    step = came_from[step]
        zones[seed] = _Growth(vertices, held, fits)
        self.visits += len(queue)

    def regrow(self, seeds: Sequence[int], kin: Sequence[int] | None) -> None:
        """Zone the seeds. Given the `kin` of each terminal, join those up before any others."""
        if kin:
            for seed in seeds:
                if self.owner[seed] == _FREE:
                    self.grow(seed, kin[seed])
        for seed in seeds:
            if self.owner[seed] == _FREE or (kin and seed in self.zones):
                self.grow(seed)

    def groups(self) -> set[int]:
        return {zone.terminals for zone in self.zones.values()}

    def listed(self) -> list[Zone]:
        return sorted(tuple(sorted(zone.vertices)) for zone in self.zones.values())


def explore(problem: Problem, history: History) -> tuple[list[Zone], list[Zone]]:
    """The fewest zones found, and a sample of the other zones met on the way."""
    layout = _Layout(problem, [_FREE] * len(problem.vertices), {})
    layout.regrow(range(problem.terminals), _kin(history))
    return _anneal(layout, history, _EXPLORING_HEAT, 1.0)


def polish(problem: Problem, history: History, zones: Sequence[Zone]) -> list[Zone]:
    """Zones that keep more weight in place, from a search too cool to add a zone."""
    layout = _Layout(problem, [_FREE] * len(problem.vertices), {})
    for zone in zones:
        held = [vertex for vertex in zone if vertex < problem.terminals]
        fits = reduce(and_, (problem.partners[terminal] for terminal in held))
        layout.zones[held[0]] = _Growth(list(zone), bits(held), fits)
        for vertex in zone:
            layout.owner[vertex] = held[0]
    return _anneal(layout, history, _POLISHING_HEAT / problem.terminals, 0.5)[0]


def _anneal(
    current: _Layout, history: History, heat: float, share: float
) -> tuple[list[Zone], list[Zone]]:
    problem, chance, kin = current.problem, Random(0), _kin(history)
    nearest = [_by_distance(problem, terminal) for terminal in range(problem.terminals)]
    effort = share * min(_EFFORT_PER_TERMINAL * problem.terminals, _MOST_EFFORT)
    cost = _cost(current, history)
    best, least, seen = current, cost, dict[Zone, None]()
    spent = sampled = 0.0
    while spent < 1:
        trial = current.copy()
        seeds = _clear_near(trial, chance.choice(nearest), chance)
        trial.regrow(seeds, kin if chance.random() < 0.25 else None)
        limit = cost - heat * (1 - spent) * math.log(1 - chance.random())
        spent += (trial.visits + _OVERHEAD) / effort
        if len(trial.zones) > limit:
            continue
        found = cost if trial.groups() == current.groups() else _cost(trial, history)
        if found <= limit:
            current, cost = trial, found
        if cost < least - 1e-12:
            best, least = current, cost
        if spent > sampled:
            seen |= dict.fromkeys(current.listed())
            sampled += 1 / _SAMPLES
    return best.listed(), list(seen)


def _kin(history: History) -> list[int]:
    """The terminals that shared an earlier zone with each terminal."""
    return [bits(np.flatnonzero(history.zone == zone).tolist()) for zone in history.zone]


def _clear_near(layout: _Layout, nearest: Sequence[int], chance: Random) -> list[int]:
    """Clear some of the zones around a terminal, and give their terminals in a random order."""
    left, freed = chance.randint(2, _MOST_CLEARED), []
    for terminal in nearest:
        if layout.owner[terminal] != _FREE and chance.random() < 0.6:
            freed += layout.clear(layout.owner[terminal])
            if not (left := left - 1):
                break
    return sorted(freed, key=lambda _: chance.random())


def _cost(layout: _Layout, history: History) -> float:
    """The number of zones, plus up to a half for the share of the weight that changes zone."""
    numbers = np.empty(layout.problem.terminals, np.intp)
    numbers[list(layout.zones)] = np.arange(len(layout.zones))
    overlaps = history.overlaps(numbers[layout.owner[: len(numbers)]], len(layout.zones))
    kept = overlaps[linear_sum_assignment(overlaps, maximize=True)].sum()
    return len(layout.zones) + float(1 - kept) / 2


def _by_distance(problem: Problem, start: int) -> list[int]:
    found, seen = [start], {start}
    for vertex in found:
        fresh = [other for other in problem.neighbours[vertex] if other not in seen]
        seen.update(fresh)
        found += fresh
    return [vertex for vertex in found if vertex < problem.terminals]
