"""Which terms of a formula are always needed, and which only where a test comes out one way."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tnuos.rules.compiling import symbolic


@dataclass(frozen=True)
class Needs:
    """Terms by their index. Those behind a choice wait for its test."""

    terms: tuple[int, ...]
    choices: tuple["Choice", ...]

    @cached_property
    def every_term(self) -> frozenset[int]:
        return frozenset(self.terms).union(
            *(choice.reads.every_term | choice.guarded for choice in self.choices)
        )


@dataclass(frozen=True)
class Choice:
    """Each branch is needed where its function holds of the test's value."""

    test: symbolic.Symbolic
    reads: Needs
    branches: tuple[tuple[Callable[[Any], Any], Needs], ...]
    size: int

    @cached_property
    def code(self) -> Callable[..., Any]:
        return symbolic.to_numpy(self.test, self.size)

    @cached_property
    def guarded(self) -> frozenset[int]:
        return frozenset().union(*(needs.every_term for _, needs in self.branches))


_TAKEN: dict[str, tuple[Callable[[Any], Any], ...]] = {
    "where": (lambda test: test == 1, lambda test: test == 0),
    "both": (lambda test: test != 0,),
    "either": (lambda test: test != 1,),
}


def needs_of(tree: symbolic.Symbolic, size: int) -> Needs:
    """`size` is the number of terms in the whole expression."""
    terms, choices, stack = set[int](), [], [tree]
    while stack:
        node = stack.pop()
        if node.is_Symbol:
            terms.add(int(node.name[1:]))
        elif taken := _TAKEN.get(type(node).__name__):
            reads, *branches = (needs_of(part, size) for part in node.args)
            pairs = tuple(zip(taken, branches, strict=True))
            choices.append(Choice(node.args[0], reads, pairs, size))
        else:
            stack += reversed(node.args)
    return Needs(tuple(sorted(terms)), tuple(choices))
