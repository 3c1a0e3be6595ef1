"""A network with the reactances of a few circuits changed, without factorising it again."""

from contextlib import suppress
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from tnuos.kernels.common import ROUNDING, Floats, KernelError, Positions, filled, product
from tnuos.kernels.entries import Entries
from tnuos.kernels.network import Network

_SINGULAR = "the network has no solution, because reactances cancel or cut it in two at"


class Updated:
    """Each draw has its own reactances, which may be zero, negative or infinite.

    A changed circuit acts as the old one plus an extra flow beside it. By Woodbury's identity the
    extra flows are `gain` times the flows that those circuits had before, and the rest of the
    network returns them as `spread` says. The methods are those of `Network`.
    """

    def __init__(self, base: "Network | Updated", circuits: Positions, reactance: Floats) -> None:
        self.base, self.circuits, self.changed = base, circuits, reactance
        self.start: Positions = base.start
        self.end: Positions = base.end
        self.main: NDArray[np.bool_] = base.main
        before = base.reactance[circuits]
        if (before == 0).any():
            raise KernelError("a reactance of zero cannot be changed", edge=circuits[before == 0])
        self._rows = base.transfer_factors(circuits)[0]
        each = np.arange(len(circuits))
        if base.reactance.all():
            # By reciprocity, those rows are also the angles that a transfer across each raises.
            self._spread = self._rows.take(self.end, axis=1)
            self._spread -= self._rows.take(self.start, axis=1)
            self._spread *= before[:, None]
            self._spread /= base.reactance
        else:
            across = np.zeros(self._rows.shape)
            across[each, self.start[circuits]] += 1
            across[each, self.end[circuits]] -= 1
            self._spread = -base.flows(across)
        impedance = -before[:, None] * self._spread[:, circuits].T
        self._spread[each, circuits] += 1
        self._gain = _gain(impedance, before, reactance, circuits)

    @cached_property
    def reactance(self) -> Floats:
        """That of the first draw."""
        reactance: Floats = self.base.reactance.copy()
        reactance[self.circuits] = self.changed[0]
        return reactance

    def flows(self, injections: Floats) -> Floats:
        before = self.base.flows(injections)
        extra = (self._gain @ before[:, self.circuits, None])[..., 0]
        flows = product(extra, self._spread)
        flows += before
        return flows

    def sensitivities(self, weights: Floats) -> Floats:
        extra = ((weights @ self._spread.T)[:, None] @ self._gain)[:, 0]
        result = product(extra, self._rows)
        result += self.base.sensitivities(weights)
        return result

    def transfer_factors(self, circuits: Positions) -> Floats:
        rows: Floats = self.base.transfer_factors(circuits) + self._shares(circuits) @ self._rows
        return rows

    def pair_factors(self, circuits: Positions, nodes: Positions) -> Floats:
        factors = filled(len(self._gain), self.base.pair_factors(circuits, nodes))
        moved = np.flatnonzero(self._largest_change[circuits] > ROUNDING)
        through = self._spread[:, None, circuits[moved]] * self._rows[:, nodes[moved]]
        gain = self._gain.reshape(len(self._gain), -1)
        factors[:, moved] += product(gain, through.reshape(gain.shape[1], -1))
        return factors

    def largest_factors(self) -> Floats:
        return self.base.largest_factors() + self._largest_change

    def factors_above(self, draws: Positions, circuits: Positions, floors: Floats) -> Entries:
        draws = np.minimum(draws, len(self._gain) - 1)
        moved = np.flatnonzero(self._largest_change[circuits] > ROUNDING)
        gain = self._gain if len(self._gain) == 1 else self._gain[draws[moved]]
        shares = (self._spread.T[circuits[moved], None] @ gain)[:, 0]
        lower = floors.copy()
        lower[moved] -= np.abs(shares) @ self._largest_in_rows
        owner, nodes, factors = self.base.factors_above(draws, circuits, lower)
        at = np.flatnonzero(np.isin(owner, moved))
        theirs = np.searchsorted(moved, owner[at])
        for share, row in zip(shares.T, self._rows, strict=True):
            factors[at] += share[theirs] * row[nodes[at]]
        return Entries(owner, nodes, factors)

    @cached_property
    def _largest_in_rows(self) -> Floats:
        largest: Floats = np.abs(self._rows).max(axis=1)
        return largest

    @cached_property
    def _largest_change(self) -> Floats:
        """A bound on what the update adds to each circuit's factors, in any draw."""
        extra = (np.abs(self._gain) @ self._largest_in_rows).max(axis=0)
        change: Floats = extra @ np.abs(self._spread)
        return change

    def _shares(self, circuits: Positions) -> Floats:
        """How much of each changed circuit's old row is added to these circuits' rows."""
        shares: Floats = self._spread[:, circuits].T @ self._gain
        return shares


def with_reactances(
    network: Network | Updated, circuits: Positions, reactance: Floats
) -> Network | Updated:
    """Only the last update may differ between draws, so one that follows it is merged with it."""
    if not len(circuits):
        return network
    if isinstance(network, Updated) and (
        len(network.changed) > 1 or np.isin(circuits, network.circuits).any()
    ):
        kept = ~np.isin(network.circuits, circuits)
        draws = max(len(network.changed), len(reactance))
        parts = (network.changed[:, kept], reactance)
        merged = np.hstack([np.broadcast_to(part, (draws, part.shape[1])) for part in parts])
        return Updated(network.base, np.r_[network.circuits[kept], circuits], merged)
    return Updated(network, circuits, reactance)


def _gain(impedance: Floats, before: Floats, after: Floats, circuits: Positions) -> Floats:
    """Solved in a form whose terms are all near 1, which shows when it has no solution."""
    own = np.abs(impedance.diagonal())
    scale = np.sqrt(np.where(own > 0, own, 1.0))
    with np.errstate(divide="ignore", invalid="ignore"):
        change = np.where(own > 0, (1 / (after + 0.0) - 1 / before) * own, 0.0)
        weight = np.where(np.isinf(change), 1.0, change / (1 + np.abs(change)))
    system = weight[..., None] * (impedance / np.outer(scale, scale))
    system += np.eye(len(own)) / (1 + np.abs(change))[..., None]
    gain: Floats = _inverse(system, circuits) * (weight * before / scale)[:, None] / scale[:, None]
    return gain


def _inverse(system: Floats, circuits: Positions) -> Floats:
    """A small inverse shows that a system is far from singular, which saves a closer look."""
    with suppress(np.linalg.LinAlgError):
        inverse = np.linalg.inv(system).astype(float)
        if np.abs(inverse).max() * len(circuits) * ROUNDING < 0.01:
            return inverse
    _, sizes, directions = np.linalg.svd(system)
    if (singular := sizes[:, -1] < ROUNDING).any():
        at_fault = np.abs(directions[np.argmax(singular), -1]) > 1e-6
        raise KernelError(_SINGULAR, edge=circuits[at_fault])
    return np.linalg.inv(system).astype(float)
