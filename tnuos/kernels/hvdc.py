"""The boundaries that circuits cross, and reactances that put chosen flows on a few circuits."""

from contextlib import suppress

import numpy as np

from tnuos.kernels.common import Floats, KernelError, Positions, each_draw, filled, require_numbers
from tnuos.kernels.load_flow import Networks
from tnuos.kernels.tree import sum_behind

_MOST_PASSES = 5000
_SHORT_CUTS = (3, 6, 9, 12)


def crosses(towards: Positions, start: Positions, end: Positions) -> Floats:
    """1 where only an edge's start lies behind a member of a tree, and -1 where only its end."""
    size = towards.shape[1]
    crossings = []
    for tree, inner, outer in each_draw(towards, start, end):
        # The extra last row is behind nothing, and is where a blank looks.
        behind = sum_behind(tree[None], np.eye(size + 1, size))
        crossings.append(behind[inner] - behind[outer])
    return np.array(crossings)


def reactance_for_flow(network: Networks, injection: Floats, desired: Floats) -> Floats:
    """For each circuit with a desired flow, the reactance that comes nearest to giving it.

    Each lies between zero and the reactance that the circuit has in the network. Others are blank.
    A change of reactance acts as a transfer between the circuit's ends, so only those are solved.
    """
    require_numbers(injection, "the injection", "vertex")
    links = np.flatnonzero(~np.isnan(desired).all(axis=0))
    if not len(links):
        return np.full((1, desired.shape[1]), np.nan)
    rows = network.transfer_factors(links)
    unsteered = injection @ rows[0].T if len(rows) == 1 else (rows @ injection[..., None])[..., 0]
    natural, wanted = np.broadcast_arrays(unsteered, desired[:, links])
    coupling = network.coupling(links)
    own = np.diagonal(coupling, axis1=1, axis2=2)
    if (fixed := ((own <= 0) | (own > 1 - 1e-12)).any(axis=0)).any():
        raise KernelError("no reactance can steer the flow on", edge=links[fixed])

    flow, driven = _steered(natural, wanted, coupling, links)
    share = np.divide(driven - own * flow, (1 - own) * flow, np.ones(flow.shape), where=flow != 0)
    reactance = filled(len(flow), np.full(desired.shape[1], np.nan))
    reactance[:, links] = network.reactance[:, links] * np.clip(share, 0, 1)
    return reactance


def _steered(
    natural: Floats, wanted: Floats, coupling: Floats, links: Positions
) -> tuple[Floats, Floats]:
    """Each link's flow, and what the others leave it. They are set in turn until none moves."""
    own = np.diagonal(coupling, axis1=1, axis2=2)
    others = coupling * (1 - np.eye(len(links)))
    transfer: Floats
    transfer, flow, driven = (np.zeros(natural.shape) for _ in range(3))
    for turn in range(1, _MOST_PASSES):
        before = transfer.copy()
        for link in range(len(links)):
            driven[:, link] = idle = natural[:, link] + (others[:, link] * transfer).sum(axis=1)
            shorted = idle / own[:, link]
            aim = np.where(np.isnan(wanted[:, link]), idle, wanted[:, link])
            flow[:, link] = np.clip(aim, np.minimum(idle, shorted), np.maximum(idle, shorted))
            transfer[:, link] = (idle - flow[:, link]) / (1 - own[:, link])
        if np.abs(transfer - before).max() <= 1e-11 * np.abs(flow).max():
            return flow, driven
        if turn in _SHORT_CUTS:
            # If each link stays at its aim, open or shorted, the rest is a linear system.
            at_aim, is_open = flow == wanted, flow == driven
            gain = np.where(is_open, 0, np.where(at_aim, 1 / (1 - own), -1 / own))
            system = np.eye(len(links)) - gain[..., None] * others
            with suppress(np.linalg.LinAlgError):
                known = gain * (natural - np.where(at_aim, flow, 0))
                transfer = np.linalg.solve(system, known[..., None])[..., 0].astype(float)
    raise KernelError("no reactances give the desired flows on", edge=links)


KERNELS = {
    "crosses": (
        crosses,
        {"towards": "member -> member", "start": "edge -> member", "end": "edge -> member"},
        "edge member []",
    ),
    "reactance_for_flow": (
        reactance_for_flow,
        {"network": "network(edge, vertex)", "injection": "vertex [P]", "desired": "edge [P]"},
        "edge [%]",
    ),
}
