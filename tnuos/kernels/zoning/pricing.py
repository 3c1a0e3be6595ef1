"""The most score that one zone can collect: branch and bound, with bounds by dual ascent."""

import heapq
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from tnuos.kernels.zoning.problem import Problem, Zone

TOLERANCE = 1e-5
_MOST_BRANCHES = 40
_FORCED = 1000.0
_SPENT = 1e-9

Scores = dict[int, float]


class BestZone(NamedTuple):
    """No zone of the root collects more than `ceiling`. `zone` is one that collects over 1."""

    ceiling: float
    zone: Zone | None


class _Branch(NamedTuple):
    """A barred vertex has no score. A forced one has a huge score, which `refund` takes back."""

    ceiling: float
    scores: Scores
    refund: float

    def without(self, barred: Iterable[int]) -> "_Branch":
        scores = dict(self.scores)
        for vertex in barred:
            del scores[vertex]
        return self._replace(scores=scores)

    def forcing(self, vertex: int) -> "_Branch":
        refund = self.refund + _FORCED - self.scores[vertex]
        return self._replace(scores=self.scores | {vertex: _FORCED}, refund=refund)


def best_zone(problem: Problem, root: int, scores: Scores) -> BestZone:
    """Look for a zone that collects more than 1, until one turns up or none can."""
    stack, settled = [_Branch(float("inf"), scores, 0.0)], 1.0
    found = None
    for _ in range(_MOST_BRANCHES):
        if found or not stack:
            break
        branch = stack.pop()
        groups, adjacent = _contracted(problem, root, branch.scores)
        worth = [sum(branch.scores[vertex] for vertex in group) for group in groups]
        most, tolls = _ascend(adjacent, worth)
        branch = branch._replace(ceiling=min(branch.ceiling, most - branch.refund))
        if branch.ceiling <= 1 + TOLERANCE:
            settled = max(settled, branch.ceiling)
            continue
        free = [
            [to for to in around if tolls[to][at] <= _SPENT] for at, around in enumerate(adjacent)
        ]
        reached, chosen = _best_subtree(0, free.__getitem__, worth.__getitem__)
        inside = {vertex for at in chosen for vertex in groups[at]}
        zone = _slimmed(problem, root, inside, branch.scores)
        if children := _part_strangers(problem, zone, branch):
            stack += children
        elif sum(scores[vertex] for vertex in zone) > 1 + TOLERANCE:
            found, settled = zone, max(settled, branch.ceiling)
        elif costly := [at for at in reached if at and worth[at] < 0]:
            vertex = groups[min(costly, key=lambda at: (at not in chosen, worth[at]))][0]
            stack += [branch.without([vertex]), branch.forcing(vertex)]
        else:
            settled = max(settled, branch.ceiling)
    return BestZone(max([settled, *(branch.ceiling for branch in stack)]), found)


def _part_strangers(problem: Problem, zone: Zone, branch: _Branch) -> list[_Branch]:
    """If some terminals of the zone may not share it, branch on the one with the most score."""
    held = [vertex for vertex in zone if vertex < problem.terminals]
    together = sum(1 << vertex for vertex in held)
    at_odds = [vertex for vertex in held if together & ~problem.partners[vertex]]
    if not at_odds:
        return []
    vertex = max(at_odds, key=branch.scores.__getitem__)
    terminals = (other for other in branch.scores if other < problem.terminals)
    strangers = [other for other in terminals if not problem.partners[vertex] >> other & 1]
    return [branch.without([vertex]), branch.without(strangers).forcing(vertex)]


def _contracted(
    problem: Problem, root: int, scores: Scores
) -> tuple[list[list[int]], list[set[int]]]:
    """Groups that a zone may as well take whole, since they cost nothing. The root's is first."""
    groups: list[list[int]] = []
    group_of: dict[int, int] = {}
    borders: list[list[int]] = []
    queue = [root]
    for first in queue:
        if first not in group_of:
            group, border = [first], []
            group_of[first] = len(groups)
            spreads = first == root or scores[first] >= 0
            for vertex in group:
                for other in problem.neighbours[vertex]:
                    if other not in scores:
                        continue
                    if spreads and other not in group_of and scores[other] >= 0:
                        group_of[other] = len(groups)
                        group.append(other)
                    else:
                        border.append(other)
            groups.append(group)
            borders.append(border)
            queue += border
    return groups, [{group_of[each] for each in border} - {at} for at, border in enumerate(borders)]


def _ascend(adjacent: Sequence[set[int]], worth: Sequence[float]) -> tuple[float, list[Scores]]:
    """A ceiling on the worth of any connected set that holds vertex 0, and the tolls left.

    To enter a vertex of negative worth costs that much, and `tolls[to][source]` is the part not yet
    accounted for. A vertex spends its worth on every way into a ring around it. A set forgoes that
    worth or pays to enter the ring, so whatever is spent is lost to it. This is Wong's method.
    """
    tolls = [dict.fromkeys(around, max(-w, 0)) for around, w in zip(adjacent, worth, strict=True)]
    purse = {at: w for at, w in enumerate(worth) if at and w > 0}
    heap = [(0, at, {at}, [(at, source) for source in adjacent[at]]) for at in purse]
    while heap:
        _, spender, ring, ways = heapq.heappop(heap)
        for to, source in ways:
            if source not in ring and tolls[to][source] <= _SPENT:
                ring.add(source)
                ways += [(source, further) for further in adjacent[source]]
        if 0 in ring:
            continue
        ways = [way for way in ways if way[1] not in ring]
        # Spending on the narrowest ring first uses up the fewest tolls.
        if not heap or len(ways) <= heap[0][0]:
            spent = min([purse[spender], *(tolls[to][source] for to, source in ways)])
            purse[spender] -= spent
            for to, source in ways:
                tolls[to][source] -= spent
        if purse[spender] > 0:
            heapq.heappush(heap, (len(ways), spender, ring, ways))
    return worth[0] + sum(purse.values()), tolls


def _slimmed(problem: Problem, root: int, inside: set[int], scores: Scores) -> Zone:
    """The set without the vertices that it has no use for."""
    _, kept = _best_subtree(
        root, lambda at: filter(inside.__contains__, problem.neighbours[at]), scores.__getitem__
    )
    return tuple(sorted(kept))


def _best_subtree(
    root: int, onward: Callable[[int], Iterable[int]], worth: Callable[[int], float]
) -> tuple[list[int], set[int]]:
    """All that a breadth-first tree reaches, and its part of greatest worth."""
    parent, order = {root: root}, [root]
    for at in order:
        for to in onward(at):
            if to not in parent:
                parent[to] = at
                order.append(to)
    gain = {at: worth(at) for at in order}
    for at in reversed(order[1:]):
        gain[parent[at]] += max(gain[at], 0)
    kept = {root}
    for at in order[1:]:
        if gain[at] > 0 and parent[at] in kept:
            kept.add(at)
    return order, kept
