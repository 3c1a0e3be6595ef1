"""Marginal km over just the circuits of each node's own group."""

import numpy as np

from tnuos.kernels.common import Floats, Positions, each_draw, ranges, require_numbers
from tnuos.kernels.load_flow import Networks

_CELLS_AT_ONCE = 40_000


def marginal_km_within(
    network: Networks,
    flow: Floats,
    length: Floats,
    reference: Floats,
    step: Floats,
    edge_group: Positions,
    vertex_group: Positions,
) -> Floats:
    """As `marginal_km`, but each node counts only the circuits in its group, or none."""
    require_numbers(flow, "the flow", "edge")
    require_numbers(length, "the length", "edge")
    taken_out = network.withdrawal(reference)
    counted = length.any(axis=0)
    groupings = list(each_draw(edge_group, vertex_group))
    draws = max(len(groupings), len(flow), len(length), len(step), len(taken_out))
    km = np.zeros((draws, vertex_group.shape[1]))
    for draw, (edges, vertices) in enumerate(groupings):
        circuits, nodes = _pairs(np.where(counted, edges, -1), vertices)
        if not len(nodes):
            continue
        factors = network.pair_factors(circuits, nodes)
        grouped, firsts = np.unique(nodes, return_index=True)
        batch = max(1, _CELLS_AT_ONCE // len(nodes))
        batches = [slice(at, at + batch) for at in range(0, draws, batch)]
        for rows in batches if len(groupings) == 1 else [slice(draw, draw + 1)]:
            size = _rows(step, rows)[:, None]
            before = _rows(flow, rows).take(circuits, axis=1)
            step_out = _rows(taken_out, rows).take(circuits, axis=1)
            after = before + size * (_rows(factors, rows) - step_out)
            rise = np.abs(after, out=after)
            rise -= np.abs(before, out=before)
            cost = _rows(length, rows).take(circuits, axis=1) * rise
            km[rows, grouped] = np.add.reduceat(cost, firsts, axis=1) / size
    return km if network.main.all() else np.where(network.main, km, np.nan)


def _rows(array: Floats, rows: slice) -> Floats:
    return array if len(array) == 1 else array[rows]


def _pairs(edge_group: Positions, vertex_group: Positions) -> tuple[Positions, Positions]:
    """Every circuit and node that share a group, in order of node."""
    order = np.argsort(edge_group, kind="stable")
    first = np.searchsorted(edge_group[order], vertex_group, "left")
    counts = np.searchsorted(edge_group[order], vertex_group, "right") - first
    counts[vertex_group < 0] = 0
    nodes, positions = ranges(first, counts)
    return order[positions], nodes


KERNELS = {
    "marginal_km_within": (
        marginal_km_within,
        {
            "network": "network(edge, vertex)",
            "flow": "edge [P]",
            "length": "edge [L]",
            "reference": "vertex [W]",
            "step": "[P]",
            "edge_group": "edge -> vertex",
            "vertex_group": "vertex -> vertex",
        },
        "vertex [L]",
    ),
}
