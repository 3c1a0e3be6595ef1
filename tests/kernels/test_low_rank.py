"""The fast routes against a dense inverse, on a mesh with spurs that is big enough to search."""

import numpy as np
import pytest

from tnuos.kernels import laplacian, levels
from tnuos.kernels.common import KernelError
from tnuos.kernels.load_flow import dc_flow, dc_network, marginal_km, with_reactance
from tnuos.kernels.local import marginal_km_within

NODES = 150
LINKS = np.array([160, 170, 180])


@pytest.fixture(params=[10**9, 31_000, 0], ids=["every factor", "spurs", "search"], autouse=True)
def route(request, monkeypatch):
    monkeypatch.setattr(laplacian, "_FEW", request.param)


def mesh(seed, awkward):
    random = np.random.default_rng(seed)
    start = np.r_[np.arange(1, NODES), random.integers(0, 90, 70)]
    end = np.r_[[random.integers(max(0, n - 9), n) for n in range(1, NODES)], start[-70:] + 7]
    reactance = random.uniform(0.2, 5, len(start))
    if awkward:
        reactance[[5, 6, 40, 140]] = 0
        reactance[[20, 200]] = -0.1
    injection = random.normal(0, 3, (4, NODES)) * (random.random(NODES) < 0.5)
    injection[:, 0] -= injection.sum(axis=1)
    return start, end, reactance, injection, random.uniform(0, 50, (4, len(start)))


def dense_factors(start, end, reactance):
    """Kirchhoff's two laws as one system in flows and angles, with node 0 as the slack."""
    incidence = np.eye(NODES)[start] - np.eye(NODES)[end]
    laws = np.block(
        [
            [np.diag(np.minimum(reactance, 1e13)), -incidence[:, 1:]],
            [incidence[:, 1:].T, np.zeros((NODES - 1, NODES - 1))],
        ]
    )
    return np.c_[np.zeros(len(start)), np.linalg.inv(laws)[: len(start), len(start) :]]


def literal_km(factors, injection, length, step):
    flow = factors @ injection
    shifts = step * (factors - factors.mean(axis=1, keepdims=True))
    return length @ (np.abs(flow[:, None] + shifts) - np.abs(flow[:, None])) / step


def km_of(network, injection, length, step):
    flow = dc_flow(network, injection)
    return marginal_km(network, flow, length, np.ones((1, NODES)), np.array([step]))


@pytest.mark.parametrize("awkward", [False, True])
@pytest.mark.parametrize("step", [0.01, 1, 30])
def test_draws_of_injections_each_equal_a_literal_step(awkward, step):
    start, end, reactance, injection, length = mesh(1, awkward)
    network = dc_network(start[None], end[None], reactance[None], NODES)
    factors = dense_factors(start, end, reactance)
    expected = [literal_km(factors, *draw, step) for draw in zip(injection, length, strict=True)]
    assert km_of(network, injection, length, step) == pytest.approx(np.array(expected), abs=1e-6)


@pytest.mark.parametrize("awkward", [False, True])
@pytest.mark.parametrize("factorised_again", [False, True])
def test_changed_reactances_give_what_a_new_network_would(awkward, factorised_again):
    start, end, reactance, injection, length = mesh(2, awkward)
    drawn = np.tile(reactance, (4, 1))
    drawn[:, LINKS] = [[1, 2, 3], [0, 0.01, 900], [1e13, 4, -30], reactance[LINKS]]
    if factorised_again:
        network = dc_network(start[None], end[None], drawn, NODES)
    else:
        network = dc_network(start[None], end[None], reactance[None], NODES)
        changes = np.where(drawn == 1e13, np.inf, drawn)[:, LINKS]
        network = network.with_reactances(LINKS[:2], np.ones((4, 2)))
        network = network.with_reactances(LINKS, changes)
    km = km_of(network, injection, length, 1.0)
    circuits, nodes = np.array([5, 160, 30, 145, 5, 145]), np.array([3, 9, 31, 146, 6, 0])
    pairs = network.pair_factors(circuits, nodes) - network.pair_factors(circuits, 0 * nodes)
    for draw, row in enumerate(drawn):
        factors = dense_factors(start, end, row)
        coupling = factors[LINKS][:, start[LINKS]] - factors[LINKS][:, end[LINKS]]
        assert km[draw] == pytest.approx(
            literal_km(factors, injection[draw], length[draw], 1.0), abs=1e-6
        )
        assert pairs[draw] == pytest.approx(factors[circuits, nodes], abs=1e-9)
        assert network.coupling(LINKS)[draw] == pytest.approx(coupling, abs=1e-9)


@pytest.mark.parametrize("awkward", [False, True])
@pytest.mark.parametrize("core", [0, 20, 1000])
def test_many_draws_side_by_side_each_equal_a_literal_step(awkward, core, monkeypatch):
    monkeypatch.setattr(laplacian, "_FOR_EACH_LEVEL", 0)
    monkeypatch.setattr(levels, "_CORE", core)
    start, end, reactance, injection, length = mesh(3, awkward)
    random = np.random.default_rng(0)
    injection, length = (
        np.asfortranarray(random.random((20, 4)) @ each) for each in (injection, length)
    )
    drawn = np.tile(reactance, (20, 1))
    drawn[:, LINKS] = random.choice([0, 0.01, 2, 900], (20, 3))
    network = dc_network(start[None], end[None], reactance[None], NODES)
    network = network.with_reactances(LINKS, drawn[:, LINKS])
    km, flow = km_of(network, injection, length, 1.0), dc_flow(network, injection)
    groups = (start % 2)[None], (np.arange(NODES) % 2)[None]
    within = marginal_km_within(network, flow, length, np.ones((1, NODES)), np.ones(1), *groups)
    for draw, row in enumerate(drawn):
        factors = dense_factors(start, end, row)
        odd, every = (
            literal_km(factors, injection[draw], length[draw] * counted, 1.0)
            for counted in (start % 2, 1)
        )
        assert flow[draw] == pytest.approx(factors @ injection[draw], abs=1e-8)
        assert km[draw] == pytest.approx(every, abs=1e-6)
        assert within[draw] == pytest.approx(np.where(groups[1][0], odd, every - odd), abs=1e-6)


def test_a_blank_reactance_leaves_the_circuit_as_it_is():
    network = dc_network(np.array([[0, 0]]), np.array([[1, 1]]), np.array([[1.0, 1.0]]), 2)
    changed = with_reactance(network, np.array([[np.nan, 3.0], [np.nan, np.nan]]))
    flows = dc_flow(changed, np.array([[4.0, -4.0]]))
    assert flows == pytest.approx(np.array([[3, 1], [2, 2]]))


def test_opening_the_only_path_names_the_circuit():
    network = dc_network(np.array([[0, 1]]), np.array([[1, 2]]), np.array([[1.0, 1.0]]), 3)
    with pytest.raises(KernelError, match="cut it in two") as error:
        network.with_reactances(np.array([1]), np.array([[np.inf]]))
    assert error.value.positions == {"edge": [1]}
