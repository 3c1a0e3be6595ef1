"""Marginal km over just the circuits of each node's own group."""

import numpy as np

from tnuos.kernels.common import (
    Floats,
    Positions,
    columns,
    each_draw,
    filled,
    product,
    ranges,
    require_numbers,
)
from tnuos.kernels.entries import indicator
from tnuos.kernels.load_flow import Networks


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
    km = filled(draws, np.zeros(vertex_group.shape[1]))
    for draw, (edges, vertices) in enumerate(groupings):
        circuits, nodes = _pairs(np.where(counted, edges, -1), vertices)
        if not len(nodes):
            continue
        rows = slice(None) if len(groupings) == 1 else slice(draw, draw + 1)
        distinct, which = np.unique(circuits, return_inverse=True)
        before, out, lengths = (
            columns(_rows(a, rows), distinct) for a in (flow, taken_out, length)
        )
        before = before / _rows(step, rows)[:, None]
        rise = columns(before - out, which) + _rows(network.pair_factors(circuits, nodes), rows)
        np.abs(rise, out=rise)
        rise -= columns(np.abs(before), which)
        km[rows] = product(rise * columns(lengths, which), indicator(nodes, km.shape[1]))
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
