import numpy as np
import pytest

from tnuos.kernels.hvdc import reactance_for_flow
from tnuos.kernels.load_flow import dc_flow, dc_network, with_reactance
from tnuos.kernels.local import marginal_km_within

# A ladder of six nodes, and two links from its top to its foot.
START = np.array([[0, 2, 1, 3, 0, 2, 4, 0, 1]])
END = np.array([[2, 4, 3, 5, 1, 3, 5, 4, 5]])
REACTANCE = np.array([[2.0, 3, 1, 4, 1, 2, 1, 1e6, 1e6]])
INJECTIONS = np.array([[600.0, 400, 0.3, -0.5, -499.8, -500], [100, 900, 50, -50, -800, -200]])


def dense_flows(reactance, injection):
    incidence = np.eye(6)[START[0]] - np.eye(6)[END[0]]
    to_flow = incidence / reactance[:, None]
    return to_flow @ np.linalg.pinv(incidence.T @ to_flow) @ injection


def steered(desired):
    network = dc_network(START, END, REACTANCE, 6)
    wanted = np.column_stack([np.full((2, 7), np.nan), desired])
    reactance = reactance_for_flow(network, INJECTIONS, wanted)
    return with_reactance(network, reactance), np.where(np.isnan(reactance), REACTANCE, reactance)


def test_coupled_links_each_carry_their_desired_flow_in_every_draw():
    desired = np.array([[250.0, 150], [120, 300]])
    _, reactances = steered(desired)
    for reactance, injection, wanted in zip(reactances, INJECTIONS, desired, strict=True):
        assert dense_flows(reactance, injection)[7:] == pytest.approx(wanted)


def test_a_link_that_cannot_carry_its_desired_flow_is_shorted_or_open():
    network, reactances = steered(np.array([[5000.0, 10], [-300, 100]]))
    assert reactances[:, 7] == pytest.approx([0, 1e6], abs=1e-6)
    assert dc_flow(network, INJECTIONS)[:, 8] == pytest.approx([10, 100])


def test_km_within_a_group_equals_a_literal_step_over_its_circuits():
    network, reactances = steered(np.array([[250.0, 150], [120, 300]]))
    length = np.arange(10.0, 19)[None]
    reference = np.array([[0, -0.2, 0, 0.1, 0.6, 0.5]])
    edges, vertices = np.array([[2, 2, 3, 3, -1, 2, -1, -1, 3]]), np.array([[-1, 2, 2, 3, -1, 5]])
    flows = dc_flow(network, INJECTIONS)
    km = marginal_km_within(network, flows, length, reference, np.ones(1), edges, vertices)
    for draw, node in np.ndindex(2, 6):
        after = dense_flows(reactances[draw], INJECTIONS[draw] + np.eye(6)[node] - reference[0])
        own = (edges[0] == vertices[0, node]) & (edges[0] >= 0)
        change = length[0] * (np.abs(after) - np.abs(flows[draw]))
        assert km[draw, node] == pytest.approx(change[own].sum(), abs=1e-5)
