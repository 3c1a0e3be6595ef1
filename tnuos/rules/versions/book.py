"""The rules as a set of modifications leaves them."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from tnuos.rules.compiling.units import Unit
from tnuos.rules.errors import suggestion
from tnuos.rules.model import Dimension, Rule


@dataclass
class Book:
    """`instances` holds, for each clause, the name of its instance for a member or a dimension.

    A clause with an instance for each member is in `rules` as those instances side by side, and in
    `clauses` as it was written.
    """

    units: dict[str, Unit] = field(default_factory=dict)
    dimensions: dict[str, Dimension] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    removed_by: dict[str, str] = field(default_factory=dict)
    instances: dict[str, dict[str, str]] = field(default_factory=dict)
    clauses: dict[str, Rule] = field(default_factory=dict)
    other_versions: Collection[str] = ()

    def not_a_rule(self, name: str) -> str:
        if name in self.removed_by:
            return f"'{name}' is not a rule here: {self.removed_by[name]} removes it."
        return f"'{name}' is not a rule.{suggestion(name, filter(str.isidentifier, self.rules))}"

    def instances_of(self, name: str) -> Iterator[Rule]:
        for instance in self.instances.get(name, {}).values():
            if instance in self.rules and self.rules[instance].of == name:
                yield self.rules[instance]

    def family(self, name: str) -> Iterator[str]:
        """A rule and all that are instances of it, however indirectly."""
        yield name
        for instance in self.instances_of(name):
            yield from self.family(instance.name)

    def original(self, rule: Rule) -> Rule | None:
        """The rule that this one repeats for a dimension that is like one of that rule's."""
        clause = self.rules.get(rule.of)
        return clause if clause and not clause.each else None

    def word(self, dimension: str) -> str:
        """What a user calls one member of a dimension."""
        return self.dimensions[dimension].word or dimension
