"""Sums over a tree in which each member links to the next one towards the root."""

from collections.abc import Callable
from graphlib import CycleError, TopologicalSorter

import numpy as np

from tnuos.kernels.common import Floats, KernelError, Positions, each_draw


def sum_behind(towards: Positions, value: Floats) -> Floats:
    """Each member's value, plus those of all whose path leads through it."""
    return _sweep(towards, value, np.add, inwards=True)


def sum_along(towards: Positions, value: Floats) -> Floats:
    """Each member's value, plus those of all on its path to the root."""
    return _sweep(towards, value, np.add, inwards=False)


def first_along(towards: Positions, value: Floats) -> Floats:
    """The first value that is not blank on each member's path to the root."""
    return _sweep(towards, value, lambda own, next_: np.where(np.isnan(own), next_, own), False)


def _sweep(
    towards: Positions, value: Floats, combine: Callable[[Floats, Floats], Floats], inwards: bool
) -> Floats:
    if len(towards) > 1:
        draws = each_draw(towards, value)
        return np.vstack([_sweep(a[None], b[None], combine, inwards) for a, b in draws])
    links = {member: [to] for member, to in enumerate(towards[0].tolist()) if to >= 0}
    try:
        root_first = [each for each in TopologicalSorter(links).static_order() if each in links]
    except CycleError as error:
        raise KernelError("the tree runs in a circle", member=error.args[1][::-1]) from None
    result = value.copy()
    for member in reversed(root_first) if inwards else root_first:
        into, other = (links[member][0], member) if inwards else (member, links[member][0])
        result[:, into] = combine(result[:, into], result[:, other])
    return result


_ARGUMENTS = {"towards": "member -> member", "value": "member [V]"}

KERNELS = {
    "sum_behind": (sum_behind, _ARGUMENTS, "member [V]"),
    "sum_along": (sum_along, _ARGUMENTS, "member [V]"),
    "first_along": (first_along, _ARGUMENTS, "member [V]"),
}
