import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tnuos.kernels.common import KernelError
from tnuos.kernels.load_flow import dc_flow, dc_network, marginal_km


def build(edges, reactance):
    start, end = np.array(edges).T
    nodes = int(np.max(edges)) + 1
    return dc_network(start[None], end[None], np.array([reactance], float), nodes)


@st.composite
def systems(draw):
    """Connected networks with parallel circuits, and zero and negative reactances."""
    nodes = draw(st.integers(2, 9))
    edges = [(draw(st.integers(0, node - 1)), node) for node in range(1, nodes)]
    node = st.integers(0, nodes - 1)
    edges += draw(st.lists(st.tuples(node, node), max_size=8))
    reactance = [draw(st.sampled_from([0, -0.37, -1.9, 0.5, 1, 1, 2.3, 7])) for _ in edges]
    injection = np.array([draw(st.sampled_from([0, 0.3, -0.6, 2, -5, 40])) for _ in range(nodes)])
    injection[0] -= injection.sum()
    incidence = np.zeros((len(edges), nodes))
    for row, (start, end) in enumerate(edges):
        incidence[row, start] += 1
        incidence[row, end] -= 1
    # Kirchhoff's two laws as one dense system in flows and angles, with a tiny reactance for zero.
    laws = np.block(
        [
            [np.diag([x or 1e-9 for x in reactance]), -incidence[:, 1:]],
            [incidence[:, 1:].T, np.zeros((nodes - 1, nodes - 1))],
        ]
    )
    assume(np.linalg.cond(laws) < 1e13)

    def flows(power):
        return np.linalg.solve(laws, np.r_[np.zeros(len(edges)), power[1:]])[: len(edges)]

    assume(all(np.abs(flows(unit)).max() < 100 for unit in np.eye(nodes)))
    return build(edges, reactance), incidence, injection, flows


@given(systems())
def test_flows_balance_at_every_node_and_obey_kirchhoff(system):
    network, incidence, injection, flows = system
    flow = dc_flow(network, injection[None])[0]
    assert incidence.T @ flow == pytest.approx(injection, abs=1e-8)
    assert flow == pytest.approx(flows(injection), abs=1e-4)


@given(systems(), st.integers(0, 99))
def test_marginal_km_equal_a_literal_step_at_each_node(system, seed):
    network, incidence, injection, flows = system
    random = np.random.default_rng(seed)
    length, weight = (random.integers(0, 9, size) * 1.0 for size in incidence.shape)
    weight[-1] += 1
    cost = np.abs(flows(injection)) @ length
    steps = np.eye(len(weight)) - weight / weight.sum()
    expected = [np.abs(flows(injection + step)) @ length - cost for step in steps]
    flow = dc_flow(network, injection[None])
    km = marginal_km(network, flow, length[None], weight[None], np.ones(1))[0]
    assert km == pytest.approx(expected, abs=1e-3)


def test_a_negative_reactance_can_reverse_a_flow_far_above_the_step():
    network = build([(0, 1), (0, 1)], [1, -1.1])  # 1 MW across sends 11 MW down the first.
    flow = dc_flow(network, np.array([[0.5, -0.5]]))
    km = marginal_km(network, flow, np.array([[1.0, 0]]), np.array([[1.0, 0]]), np.ones(1))
    assert flow[0] == pytest.approx([5.5, -5])
    assert km[0] == pytest.approx([0, 0], abs=1e-9)


def test_reactances_that_cancel_are_named():
    with pytest.raises(KernelError, match="cancel") as error:
        build([(0, 1), (0, 1)], [1, -1])
    assert error.value.positions == {"edge": [1]}


def test_injections_that_do_not_balance_are_refused():
    with pytest.raises(KernelError, match="must balance"):
        dc_flow(build([(0, 1)], [1]), np.array([[2.0, -1]]))


def test_marginal_km_is_exact_when_negative_weights_withdraw_more_than_the_step():
    # 1 MW in at node 1 comes out as 3 MW at node 0 and -2 MW at node 2.
    network = dc_network(np.array([[0, 1]]), np.array([[1, 2]]), np.ones((1, 2)), 3)
    flow, length = np.array([[1.5, 0.2]]), np.array([[10.0, 7.0]])
    km = marginal_km(network, flow, length, np.array([[3.0, 0, -2]]), np.ones(1))
    assert km[0, 1] == pytest.approx(10 * (1.5 - 1.5) + 7 * (1.8 - 0.2))
