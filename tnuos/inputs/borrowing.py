"""Lets published figures borrow another scenario's network, to which they are then anchored."""

from collections.abc import Sequence
from dataclasses import replace

from tnuos.rules.members import heading
from tnuos.rules.model import Layer
from tnuos.rules.years import ALWAYS


def borrowed(
    network: Sequence[Layer], years: Sequence[int], borrower: Sequence[Layer]
) -> tuple[Layer, ...]:
    """The network's tables, without its single figures or anything that the borrower supplies.

    Those would change the borrower's baseline. A network of one year is lent for every year.
    """
    supplied = {heading(given.name) for layer in borrower for given in layer.givens}

    def lent(span: range) -> range:
        return ALWAYS if len(years) == 1 and years[0] in span else span

    return tuple(
        Layer(
            layer.name,
            with_=layer.with_,
            givens=tuple(
                replace(given, years=lent(given.years))
                for given in layer.givens
                if given.keys and heading(given.name) not in supplied
            ),
            rows=tuple(replace(rows, years=lent(rows.years)) for rows in layer.rows),
            borrowed=True,
        )
        for layer in network
    )
