"""Figures that lie over a borrowed model, and move by the difference that a change makes in it."""

from collections.abc import Iterable, Sequence
from functools import cache

from tnuos.rules.compiling.syntax import FIGURE, MODELLED, OWN_VALUES
from tnuos.rules.model import Formula, Layer, Rule
from tnuos.rules.versions.version import Version


class Anchoring:
    def __init__(self, version: Version, layers: Sequence[Layer]) -> None:
        self.version = version
        tables = (rows.dimension for layer in layers if layer.borrowed for rows in layer.rows)
        self._tables = set(filter(version.comes_from_tables, tables))
        self._supplied = {g.name for layer in layers if not layer.borrowed for g in layer.givens}

    def follows(self, rule: Rule, own: Formula | None) -> Formula | None:
        """How a figure moves, given the formula by which it would move with nothing borrowed.

        That formula stays as well if it brings in something of which the model knows nothing.
        """
        if not self._tables or rule.type != "number":
            return own
        modelled = self.version.upstream(rule)
        if not self._any_borrowed(modelled):
            return own
        read = set(self.version.following(rule, own).rules) - OWN_VALUES if own else set()
        behind = read.union(*(self.version.upstream(self.version.rules[name]) for name in read))
        apart = read.isdisjoint(modelled) and not self._any_borrowed(behind)
        return _anchored(own if apart else None)

    def lends(self, rule: Rule) -> bool:
        """Whether a single figure can be borrowed with no effect on the borrower's baseline."""
        readers = [reader for reader in self.version.readers(rule) if reader is not rule]
        return bool(readers) and all(
            reader.name in self._supplied or self._any_borrowed([reader.name]) for reader in readers
        )

    def _any_borrowed(self, names: Iterable[str]) -> bool:
        return any(self._tables.intersection(self.version.rules[name].over) for name in names)


@cache
def _anchored(own: Formula | None) -> Formula:
    start = f"({own.text})" if own else FIGURE
    return Formula(f"{start} + ({MODELLED} - baseline({MODELLED}))", own.place if own else "anchor")
