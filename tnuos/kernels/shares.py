"""Splits the results of the marginal km kernels among the circuits that give rise to them."""

from collections.abc import Callable
from typing import Any

import numpy as np

from tnuos.kernels.common import Floats, Positions
from tnuos.kernels.load_flow import dc_flow, on_main_system

_NODES_AT_ONCE = 64


def km_by_circuit(
    weights: Floats,
    network: Any,
    flow: Floats,
    length: Floats,
    reference: Floats,
    step: Floats,
    edge_group: Positions | None = None,
    vertex_group: Positions | None = None,
) -> Floats:
    """Each circuit's part of Σ weight × marginal km, from a literal step at each weighted node."""
    main = on_main_system(network)[0]
    taken_out = reference[0] * main / (reference[0] @ main)
    nodes = np.flatnonzero(weights * main)
    if vertex_group is not None:
        nodes = nodes[vertex_group[0, nodes] >= 0]
    parts = np.zeros(flow.shape[1])
    for start in range(0, len(nodes), _NODES_AT_ONCE):
        batch = nodes[start : start + _NODES_AT_ONCE]
        injection = np.tile(-taken_out, (len(batch), 1))
        injection[np.arange(len(batch)), batch] += 1
        growth = np.abs(flow + step[0] * dc_flow(network, injection)) - np.abs(flow)
        if edge_group is not None and vertex_group is not None:
            growth *= edge_group == vertex_group[0, batch, None]
        parts += weights[batch] @ growth
    result: Floats = parts * length[0] / step[0]
    return result


# For each kernel, the role that its result is split over, and the function that splits it.
SHARES: dict[str, tuple[str, Callable[..., Floats]]] = {
    "marginal_km": ("edge", km_by_circuit),
    "marginal_km_within": ("edge", km_by_circuit),
}
