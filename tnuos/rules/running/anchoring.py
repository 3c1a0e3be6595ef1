"""Figures that lie over a borrowed model, and move by the difference that a change makes in it."""

from collections.abc import Iterable, Sequence
from functools import cache

from tnuos.rules.compiling.syntax import FIGURE, MODELLED, OWN_VALUES
from tnuos.rules.model import Formula, Given, Layer, Rule
from tnuos.rules.versions.version import Version

_CHANGE = f"{MODELLED} - baseline({MODELLED})"

# Rounding leaves no gap at all where the model beneath has itself been anchored to the figure.
_SAME_GAP = Formula(f"{MODELLED} + round({FIGURE} - baseline({MODELLED}), 12)", "anchor")


class Anchoring:
    def __init__(self, version: Version, layers: Sequence[Layer]) -> None:
        self.version = version
        tables = (rows.dimension for layer in layers if layer.borrowed for rows in layer.rows)
        self._tables = set(filter(version.comes_from_tables, tables))
        self._supplied = {g.name for layer in layers if not layer.borrowed for g in layer.givens}

    def follows(self, rule: Rule, own: Formula | None, carried: bool) -> Formula | None:
        """How a figure moves, given the formula by which it would move with nothing borrowed.

        In the figure's own year that formula stays as well, if it brings in something of which the
        model knows nothing.
        """
        if not self._rests_on_model(rule):
            return own
        if rule.anchor or rule.anchors or not own or carried:
            return rule.anchor or _SAME_GAP
        read = set(self.version.following(rule, own).rules) - OWN_VALUES
        behind = self.version.with_upstream(read)
        apart = read.isdisjoint(self.version.upstream(rule)) and not self._any_borrowed(behind)
        return _with_change(own) if apart else _SAME_GAP

    def anchored_by(self, rule: Rule) -> str:
        """The rule in the model that a figure for this one pins down, if there is one."""
        if not rule.anchors or not self._rests_on_model(rule):
            return ""
        return self.version.meant(rule, rule.anchors[0])

    def beneath(self, rule: Rule) -> Formula:
        """The value of the rule that this one anchors."""
        assert rule.anchors
        return _pinned(rule.anchors[1], rule.name)

    def earlier(self, layer: Layer, year: int) -> list[Given]:
        """A layer's figures for the last year before this one in which it gave each rule any."""
        if layer.borrowed or not self._tables:
            return []
        past = [given for given in layer.givens if given.years.stop <= year]
        last = {given.name: given.years.stop for given in sorted(past, key=lambda g: g.years.stop)}
        return [given for given in past if given.years.stop == last[given.name]]

    def carries(self, rule: Rule) -> bool:
        """Whether a rule stays anchored after the last year that has a figure for it."""
        members = (self.version.rules[name] for name in self.version.book.family(rule.name))
        return not self._any_borrowed([rule.name]) and any(map(self._rests_on_model, members))

    def lends(self, rule: Rule) -> bool:
        """Whether a single figure can be borrowed with no effect on the borrower's baseline."""
        readers = [
            reader
            for reader in self.version.readers(rule)
            if reader is not rule and not self.version.book.original(reader)
        ]
        return bool(readers) and all(
            reader.name in self._supplied or self._any_borrowed([reader.name]) for reader in readers
        )

    def _rests_on_model(self, rule: Rule) -> bool:
        if not self._tables or rule.type != "number":
            return False
        pinned = self.version.meant(rule, rule.anchors[0]) if rule.anchors else rule.name
        behind = (self.version.upstream(self.version.rules[each]) for each in (rule.name, pinned))
        return any(map(self._any_borrowed, behind))

    def _any_borrowed(self, names: Iterable[str]) -> bool:
        return any(self._tables.intersection(self.version.rules[name].over) for name in names)


@cache
def _with_change(own: Formula) -> Formula:
    return Formula(f"({own.text}) + ({_CHANGE})", own.place)


@cache
def _pinned(implied: Formula, rule: str) -> Formula:
    text = f"baseline({implied.text}) + given_or({_CHANGE}, 0)"
    return Formula(text, implied.place, figure_of=rule)
