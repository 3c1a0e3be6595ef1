"""Lets published figures borrow another scenario's network, to which they are then anchored."""

from collections.abc import Sequence
from dataclasses import replace

from tnuos.rules.model import Layer
from tnuos.rules.years import ALWAYS


def borrowed(network: Sequence[Layer], years: Sequence[int]) -> tuple[Layer, ...]:
    """The network's figures and rows. Those of a network with one year serve for every year."""

    def lent(span: range) -> range:
        return ALWAYS if len(years) == 1 and years[0] in span else span

    return tuple(
        Layer(
            layer.name,
            with_=layer.with_,
            givens=tuple(replace(given, years=lent(given.years)) for given in layer.givens),
            rows=tuple(replace(rows, years=lent(rows.years)) for rows in layer.rows),
            computed=layer.computed,
            borrowed=True,
        )
        for layer in network
    )
