"""The search against brute force, which knows nothing of how it works."""

from itertools import combinations, permutations
from math import acos, cos, radians, sin
from random import Random

import numpy as np
import pytest

from tnuos.kernels.common import KernelError
from tnuos.kernels.zoning import (
    changes_zone,
    connected_parts,
    exact,
    fewest_zones,
    widest_distance,
    zone_numbers,
    zones_at_least,
)
from tnuos.kernels.zoning.bound import Relaxation
from tnuos.kernels.zoning.problem import adjacency, reduced

REACH = 150.0


def solve(edges, prices, spread=2.0, existing=None, places=None, weight=None):
    """`prices` has None for a vertex that is not relevant. Gives the zones and the zoning."""
    size = len(prices)
    start, end = np.array(edges, int).reshape(-1, 2).T
    latitude, longitude = np.array(places or [(np.nan, np.nan)] * size, float).T
    arguments = (
        start,
        end,
        [float(price is not None) for price in prices],
        np.array(prices, float),
        spread,
        latitude,
        longitude,
        REACH,
        existing or [0] * size,
        weight or [1.0] * size,
    )
    zoning = fewest_zones(*(np.array([each]) for each in arguments))
    numbers = zone_numbers(zoning, np.arange(1.0, 11)[None], np.array([100.0]))
    return numbers[0].astype(int).tolist(), zoning


def km(one, other):
    (a, b), (c, d) = map(radians, one), map(radians, other)
    return 6371 * acos(min(1, sin(a) * sin(c) + cos(a) * cos(c) * cos(b - d)))


def is_zone(block, edges, prices, places):
    reached = {min(block)}
    for _ in block:
        reached |= {v for edge in edges if reached.intersection(edge) for v in edge if v in block}
    pairs = combinations([v for v in block if prices[v] is not None], 2)
    return reached == set(block) and all(
        abs(prices[a] - prices[b]) <= 2 and (not places or km(places[a], places[b]) <= REACH)
        for a, b in pairs
    )


def brute_force(edges, prices, existing, places):
    """The fewest zones, and then the fewest relevant vertices that change zone."""
    subsets = (
        frozenset(s) for n in range(len(prices)) for s in combinations(range(len(prices)), n + 1)
    )
    zones = [block for block in subsets if is_zone(block, edges, prices, places)]

    def partitions(left, count):
        if not left or not count:
            yield from [] if left else [[]]
            return
        for block in zones:
            if min(left) in block and block <= left:
                yield from ([block, *rest] for rest in partitions(left - block, count - 1))

    def moved(blocks):
        heirs = permutations([*blocks, *[()] * 3], 3)
        kept = (
            sum(prices[v] is not None and existing[v] == old for old in range(3) for v in heir[old])
            for heir in heirs
        )
        return sum(price is not None for price in prices) - max(kept)

    count = 1
    while not (found := list(partitions(frozenset(range(len(prices))), count))):
        count += 1
    return count, min(map(moved, found))


def random_case(seed, size):
    chance = Random(seed)
    edges = [(chance.randrange(v), v) for v in range(1, size)]
    edges += [tuple(chance.sample(range(size), 2)) for _ in range(chance.randrange(size))]
    # Early vertices have the most neighbours, so leaving those bare makes zones compete for them.
    bare = chance.randrange(size // 2)
    prices = [None if v < bare else chance.randrange(15) / 2 for v in range(size)]
    existing = [chance.randrange(3) for _ in range(size)]
    places = [(chance.uniform(52, 54), chance.uniform(-3, 0)) for _ in range(size)]
    return edges, prices, existing, places if seed % 3 == 0 else None


def assert_valid(zones, edges, prices, places):
    for zone in set(zones):
        assert is_zone({v for v, each in enumerate(zones) if each == zone}, edges, prices, places)


@pytest.mark.parametrize("seed", range(40))
def test_a_small_network_gets_the_exact_optimum_with_the_least_change(seed):
    edges, prices, existing, places = random_case(seed, 9)
    count, moved = brute_force(edges, prices, existing, places)
    zones, zoning = solve(edges, prices, existing=existing, places=places)
    assert_valid(zones, edges, prices, places)
    assert len(set(zones)) == zones_at_least(zoning)[0] == count
    relevant = [v for v, price in enumerate(prices) if price is not None]
    assert sum(zones[v] != existing[v] + 1 for v in relevant) == moved
    assert changes_zone(zoning)[0, relevant].sum() == moved


@pytest.mark.parametrize("seed", range(25))
def test_the_search_for_large_networks_finds_the_optimum_and_its_bound_is_true(seed, monkeypatch):
    edges, prices, existing, places = random_case(seed, 11)
    count, _ = brute_force(edges, prices, existing, places)
    monkeypatch.setattr(exact, "MOST_ZONES_LISTED", 0)
    zones, zoning = solve(edges, prices, existing=existing, places=places)
    assert_valid(zones, edges, prices, places)
    assert len(set(zones)) == count
    assert count - 1 <= zones_at_least(zoning)[0] <= count


@pytest.mark.parametrize("seed", range(15))
def test_the_bound_stays_true_when_the_search_does_badly(seed):
    edges, prices, existing, _ = random_case(seed, 11)
    terminals = np.array(
        sorted((v for v in range(11) if prices[v] is not None), key=prices.__getitem__)
    )
    value = np.array(prices, float)[terminals]
    problem = reduced(
        adjacency(*np.array(edges).T, 11), terminals, abs(value[:, None] - value) <= 2
    )
    assert (
        Relaxation(problem, []).lower_bound(len(terminals))
        <= brute_force(edges, prices, existing, None)[0]
    )


def test_prices_exactly_a_spread_apart_share_a_zone():
    assert len(set(solve([(0, 1)], [0.1 + 0.2, 2.3 + 1e-13])[0])) == 1
    assert len(set(solve([(0, 1)], [0.3, 2.300001])[0])) == 2


def test_like_prices_with_a_different_one_between_them_are_three_zones():
    assert len(set(solve([(0, 1), (1, 2)], [0, 9, 0])[0])) == 3


def test_two_zones_cannot_both_pass_through_one_vertex():
    assert len(set(solve([(0, 1), (0, 2), (0, 3), (0, 4)], [None, 0, 0, 9, 9])[0])) == 3


@pytest.mark.parametrize("listed", [0, 4096])
def test_existing_zones_that_are_already_best_are_kept_whole(listed, monkeypatch):
    monkeypatch.setattr(exact, "MOST_ZONES_LISTED", listed)
    line = [(v, v + 1) for v in range(7)]
    existing = [2, 2, 2, 2, 0, 0, 0, 0]
    zones, _ = solve(line, [0, 1, None, None, None, 1.5, 2, 3], existing=existing)
    assert zones == [3, 3, 3, 3, 1, 1, 1, 1]


def test_the_heavier_part_of_a_split_zone_keeps_its_number():
    assert solve([(0, 1), (1, 2)], [0, 0, 9])[0] == [1, 1, 100]
    assert solve([(0, 1), (1, 2)], [0, 0, 9], weight=[1.0, 1.0, 5.0])[0] == [100, 100, 1]


def test_a_vertex_that_is_cut_off_follows_its_existing_zone():
    assert solve([(0, 1)], [0, 9, None], existing=[0, 1, 1])[0] == [1, 2, 2]


def test_nothing_relevant_is_an_error():
    with pytest.raises(KernelError, match="nothing to zone"):
        solve([(0, 1)], [None, None])


def test_a_zone_is_in_pieces_only_if_its_relevant_vertices_are_parted():
    start, end = np.array([[0, 1, 2, 3]]), np.array([[1, 2, 3, 4]])
    zone, relevant = np.array([[0, 1, 0, 2, 1]]), np.array([[1.0, 1, 1, 0, 0]])
    assert connected_parts(start, end, zone, relevant, 3).tolist() == [[2, 1, 0]]


def test_london_is_534_km_from_edinburgh_and_an_unplaced_zone_has_no_width():
    latitude, longitude = np.array([[51.507, 55.953, np.nan]]), np.array([[-0.128, -3.188, np.nan]])
    widest = widest_distance(np.array([[0, 0, 1]]), np.ones((1, 3)), latitude, longitude, 2)[0]
    assert round(widest[0]) == 534
    assert np.isnan(widest[1])
