"""DC load flow, and the exact cost of a step in injection at each node."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from tnuos.kernels.common import (
    ROUNDING,
    Floats,
    KernelError,
    Positions,
    each_draw,
    require_numbers,
)
from tnuos.kernels.low_rank import Updated, with_reactances
from tnuos.kernels.network import Network


@dataclass(frozen=True)
class Networks:
    """One network for all draws or, where the circuits themselves are drawn, one for each.

    Arguments and results have a leading axis of draws. `Network` says what the methods give.
    """

    draws: Sequence[Network | Updated]
    start: Positions
    end: Positions
    reactance: Floats
    _last_withdrawal: list[tuple[Floats, Floats]] = field(default_factory=list)

    @property
    def main(self) -> NDArray[np.bool_]:
        return np.array([each.main for each in self.draws])

    def apply(self, function: Callable[..., Floats], *arrays: Floats) -> Floats:
        """Call a function with a network and the draws that share it."""
        if len(self.draws) == 1:
            return function(self.draws[0], *arrays)
        draws = each_draw(self.draws, *arrays)
        return np.concatenate([function(each, *(a[None] for a in row)) for each, *row in draws])

    def flows(self, injections: Floats) -> Floats:
        return self.apply(lambda each, rows: each.flows(rows), injections)

    def withdrawal(self, reference: Floats) -> Floats:
        """The flows for 1 MW in, shared by these weights. Several rules ask for the same."""
        for weights, flows in self._last_withdrawal:
            if np.array_equal(weights, reference):
                return flows
        require_numbers(reference, "the reference weight", "vertex")
        shares = reference if self.main.all() else reference * self.main
        total = shares.sum(axis=1, keepdims=True)
        if not (total > 0).all():
            raise KernelError("the reference weights must sum to more than zero")
        shares = shares / total
        # Demand that is drawn as a whole leaves the shares as they were, but for rounding.
        if np.ptp(shares, axis=0).max() <= 1e-13 * np.abs(shares[0]).max():
            shares = shares[:1]
        self._last_withdrawal[:] = [(reference, flows := self.flows(shares))]
        return flows

    def sensitivities(self, weights: Floats) -> Floats:
        return self.apply(lambda each, rows: each.sensitivities(rows), weights)

    def transfer_factors(self, circuits: Positions) -> Floats:
        return self.apply(lambda each: each.transfer_factors(circuits))

    def pair_factors(self, circuits: Positions, nodes: Positions) -> Floats:
        return self.apply(lambda each: each.pair_factors(circuits, nodes))

    def coupling(self, circuits: Positions) -> Floats:
        """The flow on each circuit (row) for 1 MW from the start to the end of each (column)."""

        def coupled(each: Network | Updated) -> Floats:
            rows = each.transfer_factors(circuits)
            flows: Floats = rows[..., each.start[circuits]] - rows[..., each.end[circuits]]
            return flows

        return self.apply(coupled)

    def with_reactances(self, circuits: Positions, reactance: Floats) -> "Networks":
        """A low-rank update. `reactance` of the result is still as first factorised."""
        if len(self.draws) == 1:
            updated = [with_reactances(self.draws[0], circuits, reactance)]
        else:
            draws = each_draw(self.draws, reactance)
            updated = [with_reactances(each, circuits, row[None]) for each, row in draws]
        return Networks(updated, self.start, self.end, self.reactance)


def dc_network(start: Positions, end: Positions, reactance: Floats, nodes: int) -> Networks:
    require_numbers(reactance, "the reactance", "edge")
    require_numbers(np.where((start < 0) | (end < 0), np.nan, 0.0), "an end", "edge")
    if not nodes:
        raise KernelError("the network has no nodes")
    # A negative reactance is factorised as a positive one, and then put right.
    draws = [
        with_reactances(Network(a, b, np.abs(x), nodes), np.flatnonzero(x < 0), x[None, x < 0])
        for a, b, x in each_draw(start, end, reactance)
    ]
    return Networks(draws, start, end, reactance)


def with_reactance(network: Networks, reactance: Floats) -> Networks:
    """The network with some reactances changed. A blank leaves a circuit as it is."""
    circuits = np.flatnonzero(~np.isnan(reactance).all(axis=0))
    if not len(circuits):
        return network
    changed = reactance[:, circuits]
    return network.with_reactances(
        circuits, np.where(np.isnan(changed), network.reactance[:, circuits], changed)
    )


def on_main_system(network: Networks) -> Floats:
    return network.main.astype(float)


def dc_flow(network: Networks, injection: Floats) -> Floats:
    """Flow from each circuit's start to its end."""
    require_numbers(injection, "the injection", "vertex")
    if not network.main.all() and (stranded := ((injection != 0) & ~network.main).any(0)).any():
        raise KernelError("power cannot reach the island at", vertex=np.flatnonzero(stranded))
    imbalance = injection.sum(axis=1)
    if (unbalanced := np.abs(imbalance) > 1e-9 * np.abs(injection).sum(axis=1) + 1e-9).any():
        raise KernelError(f"injections must balance, but sum to {imbalance[unbalanced][0]:,.6g}")
    return network.flows(injection)


def marginal_km(
    network: Networks, flow: Floats, length: Floats, reference: Floats, step: Floats
) -> Floats:
    """The change in Σ |flow| × length for each unit of a step in at a node, out at the reference.

    It is blank on an island.
    """
    require_numbers(flow, "the flow", "edge")
    require_numbers(length, "the length", "edge")
    if not (step > 0).all():
        raise KernelError("the step must be above zero")
    return network.apply(_marginal_km, flow, length, network.withdrawal(reference), step)


def _marginal_km(
    network: Network | Updated, flow: Floats, length: Floats, withdrawn: Floats, step: Floats
) -> Floats:
    """Start from the step in at the slack, and move it to each node.

    One adjoint solve gives the change as if no flow reversed. Where a transfer factor is large
    enough to reverse one, the overshoot counts twice over, and only those factors are found.
    """
    at_slack = flow / step[:, None] - withdrawn
    signed = np.copysign(1.0, at_slack) * length
    draws, circuits = _reversible(network, at_slack, length, withdrawn)
    at_slack = np.broadcast_to(at_slack, signed.shape)[draws, circuits]
    km = network.sensitivities(signed)
    km -= np.einsum("dc,dc->d", *np.broadcast_arrays(signed, withdrawn))[:, None]

    taken = np.broadcast_to(withdrawn, signed.shape)[draws, circuits]
    margin, direction = np.abs(at_slack), np.copysign(1.0, at_slack)
    twice = 2 * signed[draws, circuits] * direction
    km += np.bincount(draws, twice * np.minimum(0, margin + direction * taken), len(km))[:, None]
    owner, nodes, factors = network.factors_above(draws, circuits, margin + ROUNDING)
    overshoot = np.maximum(0, -direction[owner] * factors - margin[owner])
    np.add.at(km, (draws[owner], nodes), twice[owner] * overshoot)
    km[:, ~network.main] = np.nan
    return km


def _reversible(
    network: Network | Updated, at_slack: Floats, length: Floats, withdrawn: Floats
) -> tuple[Positions, Positions]:
    """The draw and circuit of each flow that counts, and is within a transfer factor of zero.

    Negative reference weights can withdraw more than a transfer factor.
    """
    reach = network.largest_factors() * max(withdrawn.max(initial=1.0), -withdrawn.min(initial=0.0))
    near = (at_slack < reach) & (at_slack > -reach) & (length != 0)
    ever = np.flatnonzero(near.any(axis=0))
    at, draws = np.nonzero(near.T[ever])
    return draws, ever[at]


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
    "with_reactance": (with_reactance, {"network": _NETWORK, "reactance": "edge [X]"}, _NETWORK),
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
