"""The setting in which one step of a rule is evaluated."""

from abc import abstractmethod
from dataclasses import dataclass
from typing import Any

from tnuos.rules.compiling.syntax import FIGURE, ORIGINAL, OWN_VALUES
from tnuos.rules.errors import MissingInputError
from tnuos.rules.model import Given, Rule, Step
from tnuos.rules.running.arrays import Array, realigned
from tnuos.rules.running.changes import Changes
from tnuos.rules.running.layers import Layered, LayeredStep
from tnuos.rules.running.members import Members
from tnuos.rules.running.placing import place_figures
from tnuos.rules.running.values import Value
from tnuos.rules.years import year_name


class Solver(Layered):
    """What a step may ask of the run that it is part of."""

    @abstractmethod
    def value(self, name: str) -> Value: ...

    @abstractmethod
    def stacked(self, rule: Rule, top: int) -> Value:
        """What a rule would be with only its entries below `top`."""

    @abstractmethod
    def since(self, layer: int) -> Changes: ...

    @abstractmethod
    def at_layer(self, index: int) -> "Solver": ...

    @abstractmethod
    def earlier(self, year: int) -> "Solver": ...


@dataclass(frozen=True)
class Frame:
    """`own` is the rule's value, if known."""

    run: Solver
    rule: Rule
    step: Step
    own: Value | None = None
    indexing: bool = False

    @property
    def year(self) -> int:
        return self.run.year

    @property
    def place(self) -> str:
        return f"{self.step.place}: in '{self.rule.name}' for {year_name(self.year)}"

    @property
    def position(self) -> int:
        return [entry.step for entry in self.run.entries(self.rule)].index(self.step)

    @property
    def entry(self) -> LayeredStep:
        return self.run.entries(self.rule)[self.position]

    def value(self, name: str) -> Value:
        if name in OWN_VALUES:
            return self.beneath()
        if name != self.rule.name:
            return self.run.value(name)
        return self.own or (self._unadjusted() if self.indexing else self.run.value(name))

    def beneath(self) -> Value:
        """What the rule would be without this step and those above it."""
        return self.run.stacked(self.rule, self.position)

    def data(self, name: str) -> Any:
        if name == FIGURE:
            assert isinstance(self.step, Given)
            return figures(self.run, self.rule, self.step)
        return self.value(name).data

    def members(self, dimension: str) -> Members:
        return self.run.members(dimension)

    def supplies(self, name: str) -> bool:
        return self.run.supplies(self.run.version.rules[name])

    def elsewhere(self, when: str) -> "Frame":
        if when == ORIGINAL:
            return Frame(self.run, self.run.version.rules[self.rule.of], self.step)
        if when == "previous":
            if self.year <= self.run.methodology.first_year:
                raise MissingInputError(f"a value for {year_name(self.year - 1)} to index from")
            run = self.run.earlier(self.year - 1)
        else:
            assert isinstance(self.step, Given)
            year = min(self.year, self.step.years[-1])
            run = self.run.at_layer(self.run.basis(self.entry)).earlier(year)
        rule = run.version.rules.get(self.rule.name, self.rule)
        return Frame(run, rule, self.step, indexing=when == "previous")

    def _unadjusted(self) -> Value:
        """A rule is indexed from its value before adjustments, which would otherwise compound.

        An adjustment that looks back at its own rule, as a cap on movement does, sees its own work.
        """
        entries = self.run.entries(self.rule)
        top = len(entries)
        while top and entries[top - 1].adjusts and entries[top - 1].step is not self.step:
            top -= 1
        value = self.run.value(self.rule.name)
        return value if top == len(entries) else self.run.stacked(self.rule, top)


def figures(run: Layered, rule: Rule, given: Given) -> Array:
    """Figures at a rule's keys, though they may have been written for its clause or its anchor."""
    original = run.version.book.original(rule)
    if original and given.keys and run.is_inherited(rule, given) and run.has_members(original):
        return carried_over(run, figures(run, original, given), original, rule)
    rule = run.anchor_of(rule, given) or rule
    written = run.rule_for(given)
    written = written if written and written.each and given.keys and rule.member else rule
    axes = [run.members(dimension) for dimension in written.over]
    target = run.members(rule.link) if rule.link else None
    data = place_figures(given, written, run.version.kind(rule), axes, target)
    return data[..., axes[-1].index[rule.member[1]]] if rule.member and written.each else data


def carried_over(run: Layered, data: Array, original: Rule, rule: Rule) -> Array:
    """An original's data, at the members of an instance that have the same labels."""
    pairs = zip(original.over, rule.over, strict=True)
    return realigned(data, [(run.members(old), run.members(new)) for old, new in pairs])
