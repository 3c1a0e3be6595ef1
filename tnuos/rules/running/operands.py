"""Finds the terms of a formula that its branches need, and no others."""

from collections.abc import Callable, Iterable
from functools import cache, partial
from typing import Any

import numpy as np

from tnuos.rules.compiling.branches import Choice, Needs
from tnuos.rules.compiling.terms import Expression, Term
from tnuos.rules.errors import gather
from tnuos.rules.running.arrays import Array

_FIRST_DRAW, _EVERY_DRAW = slice(1), slice(None)


class Operands:
    """The values of an expression's terms, by index, for the points that are wanted.

    `reached` holds wherever a term that has draws may count. Elsewhere every draw is alike.
    """

    def __init__(
        self,
        expression: Expression,
        rank: int,
        evaluate: Callable[[Term], Any],
        divide: Callable[[Any, Any], Any],
    ) -> None:
        self._terms, self._blank = expression.terms, _blank(rank)
        self._evaluate, self._divide = evaluate, divide
        self._branches_vary = False
        self.found: dict[int, Any] = {}
        self.reached: Any = False

    def load(self, needs: Needs, wanted: Any) -> "Operands":
        if np.ndim(wanted) and len(wanted) > 1:
            self.reached = self._branches_vary = True
        # The first draw mostly takes every branch that any does, which saves testing the rest.
        self._load(needs, wanted[:1] if np.ndim(wanted) else wanted, _FIRST_DRAW)
        if self._branches_vary and len(self.found) < len(self._terms):
            self._load(needs, wanted, _EVERY_DRAW)
        return self

    def values(self) -> list[Any]:
        """A value for every term, with a blank for any that is not needed."""
        return [self.found.get(index, self._blank) for index in range(len(self._terms))]

    def _load(self, needs: Needs, wanted: Any, draws: slice) -> None:
        terms = (partial(self._find, index) for index in needs.terms)
        gather([*terms, *(partial(self._choose, each, wanted, draws) for each in needs.choices)])
        self._reach(needs.terms, wanted, draws)

    def _find(self, index: int) -> None:
        if index not in self.found:
            self.found[index] = self._evaluate(self._terms[index])

    def _choose(self, choice: Choice, wanted: Any, draws: slice) -> None:
        self._load(choice.reads, wanted, draws)
        if choice.guarded <= self.found.keys():
            return self._reach(choice.guarded, wanted, draws)
        self._branches_vary |= self._have_draws(choice.reads.every_term)
        test = choice.code(self._divide, *(each[draws] for each in self.values()))
        branches = ((needs, wanted & taken(test)) for taken, needs in choice.branches)
        return gather(
            partial(self._load, needs, where, draws) for needs, where in branches if np.any(where)
        )

    def _reach(self, terms: Iterable[int], wanted: Any, draws: slice) -> None:
        """What only a later draw needs lies behind a test that has draws, so is reached already."""
        if draws is _FIRST_DRAW and self._have_draws(terms):
            self.reached = self.reached | wanted

    def _have_draws(self, terms: Iterable[int]) -> bool:
        found = map(self.found.get, terms)
        return any(isinstance(each, np.ndarray) and len(each) > 1 for each in found)


@cache
def _blank(rank: int) -> Array:
    return np.broadcast_to(np.nan, (1,) * (rank + 1))
