"""DC load flow, and the exact cost of a step in injection at each node."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from tnuos.kernels.common import Floats, KernelError, Positions, each_draw, require_numbers
from tnuos.kernels.network import Network

_ROWS_AT_ONCE = 64


@dataclass(frozen=True)
class Networks:
    """One network for each draw, or one for all."""

    draws: Sequence[Network]


def dc_network(start: Positions, end: Positions, reactance: Floats, nodes: int) -> Networks:
    require_numbers(reactance, "the reactance", "edge")
    require_numbers(np.where((start < 0) | (end < 0), np.nan, 0.0), "an end", "edge")
    if not nodes:
        raise KernelError("the network has no nodes")
    return Networks([Network(a, b, x, nodes) for a, b, x in each_draw(start, end, reactance)])


def on_main_system(network: Networks) -> Floats:
    return np.array([each.main for each in network.draws], dtype=float)


def dc_flow(network: Networks, injection: Floats) -> Floats:
    """Flow from each circuit's start to its end."""
    require_numbers(injection, "the injection", "vertex")
    if len(network.draws) == 1:
        return _flows(network.draws[0], injection)
    return np.vstack([_flows(each, row[None]) for each, row in each_draw(network.draws, injection)])


def marginal_km(
    network: Networks, flow: Floats, length: Floats, reference: Floats, step: Floats
) -> Floats:
    """The change in Σ |flow| × length for each unit of a step in at a node, out at the reference.

    It is blank on an island.
    """
    require_numbers(flow, "the flow", "edge")
    require_numbers(length, "the length", "edge")
    require_numbers(reference, "the reference weight", "vertex")
    if not (step > 0).all():
        raise KernelError("the step must be above zero")
    draws = each_draw(network.draws, flow, length, reference, step)
    return np.array([_marginal_km(*draw) for draw in draws])


def _flows(network: Network, injection: Floats) -> Floats:
    if (stranded := (injection != 0).any(axis=0) & ~network.main).any():
        raise KernelError("power cannot reach the island at", vertex=np.flatnonzero(stranded))
    imbalance = injection.sum(axis=1)
    if (unbalanced := np.abs(imbalance) > 1e-9 * np.abs(injection).sum(axis=1) + 1e-9).any():
        raise KernelError(f"injections must balance, but sum to {imbalance[unbalanced][0]:,.6g}")
    return network.flows(injection)


def _marginal_km(
    network: Network, flow: Floats, length: Floats, reference: Floats, step: float
) -> Floats:
    """One adjoint solve covers every circuit whose flow cannot change sign. Rows do the rest."""
    reference = reference * network.main
    if not reference.sum() > 0:
        raise KernelError("the reference weights must sum to more than zero")
    reference = reference / reference.sum()

    def shifts(circuits: Positions) -> Floats:
        rows = network.transfer_factors(circuits)
        shifted: Floats = step * (rows - (rows @ reference)[:, None])
        return shifted

    # Flow through positive reactances never circulates, so none can move by more than is pushed
    # into them: the step, and whatever the negative reactances carry.
    pushed = np.full(len(reference), step * (1 + np.abs(reference).sum()) / 2)
    for circuits in _batches(network.reactance < 0):
        pushed += np.abs(shifts(circuits)).sum(axis=0)
    may_reverse = (np.abs(flow) < pushed[network.main].max()) & (length != 0)

    linear = network.sensitivities(np.where(may_reverse, 0.0, length * np.sign(flow))[None])[0]
    km: Floats = linear - linear @ reference
    for circuits in _batches(may_reverse):
        before = flow[circuits, None]
        km += length[circuits] @ (np.abs(before + shifts(circuits)) - np.abs(before)) / step
    return np.where(network.main, km, np.nan)


def _batches(mask: NDArray[np.bool_]) -> list[Positions]:
    chosen = np.flatnonzero(mask)
    return [chosen[at : at + _ROWS_AT_ONCE] for at in range(0, len(chosen), _ROWS_AT_ONCE)]


_NETWORK = "network(edge, vertex)"

KERNELS = {
    "dc_network": (
        dc_network,
        {
            "start": "edge -> vertex",
            "end": "edge -> vertex",
            "reactance": "edge [X]",
            "nodes": "#vertex",
        },
        _NETWORK,
    ),
    "on_main_system": (on_main_system, {"network": _NETWORK}, "vertex [?]"),
    "dc_flow": (dc_flow, {"network": _NETWORK, "injection": "vertex [P]"}, "edge [P]"),
    "marginal_km": (
        marginal_km,
        {
            "network": _NETWORK,
            "flow": "edge [P]",
            "length": "edge [L]",
            "reference": "vertex [W]",
            "step": "[P]",
        },
        "vertex [L]",
    ),
}
