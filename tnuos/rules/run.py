"""One year under one methodology and one stack of layers. Values are computed once, on demand."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from tnuos.rules.compiling.syntax import adjusts
from tnuos.rules.errors import InputError, MissingInputError, Problems, suggestion
from tnuos.rules.methodology import Methodology
from tnuos.rules.model import Formula, Given, Layer, Rows, Rule, Step
from tnuos.rules.running.anchoring import Anchoring
from tnuos.rules.running.changes import Changes
from tnuos.rules.running.labels import labels_in
from tnuos.rules.running.members import Members, gather_members, heading
from tnuos.rules.running.resolve import resolve
from tnuos.rules.running.values import Value
from tnuos.rules.years import year_name


@dataclass(frozen=True)
class LayeredStep:
    """A step of a rule's definition, with the layer that supplied it if a scenario did."""

    step: Step
    layer: int | None = None

    @property
    def scales(self) -> bool:
        return isinstance(self.step, Given) and self.step.scales

    @property
    def adjusts(self) -> bool:
        """Whether it works on the value beneath it."""
        return adjusts(self.step) if isinstance(self.step, Formula) else self.step.scales


class Run:
    """Each layer has a run of its own, and a value that a layer does not reach is its parent's."""

    def __init__(
        self,
        methodology: Methodology,
        year: int,
        layers: Sequence[Layer],
        parent: "Run | None" = None,
    ) -> None:
        self.methodology = methodology
        self.year = year
        self.layers = tuple(layers)
        if parent is None and len(layers) > 1:
            parent = Run(methodology, year, layers[:-1])
        self.parent = parent
        self.version = methodology.version(methodology.in_force(year, layers))
        self._values: dict[str, Value | MissingInputError] = {}
        self._members: dict[str, Members] = {}
        self._entries: dict[str, tuple[LayeredStep, ...]] = {}
        self._changes: dict[int, Changes] = {}
        self._busy: list[str] = []

    def under(self, layer: Layer) -> "Run":
        """This run with one more layer. Only what the layer reaches is computed again."""
        return Run(self.methodology, self.year, (*self.layers, layer), self)

    def at_layer(self, index: int) -> "Run":
        return self.parent.at_layer(index) if self.parent and index < len(self.layers) - 1 else self

    @cached_property
    def previous(self) -> "Run":
        if self.year <= self.methodology.first_year:
            raise MissingInputError(f"a value for {year_name(self.year - 1)} to index from")
        parent = self.parent.previous if self.parent else None
        return Run(self.methodology, self.year - 1, self.layers, parent)

    def value(self, name: str) -> Value:
        if name not in self._values:
            rule = self.version.rule(name)
            if name in self._busy:
                cycle = " → ".join([*self._busy[self._busy.index(name) :], name])
                raise InputError(f"{rule.place}: these rules form a cycle: {cycle}.")
            self._busy.append(name)
            try:
                if self.parent and self.since(len(self.layers) - 2).unchanged(name):
                    self._values[name] = self.parent.value(name)
                else:
                    self._values[name] = resolve(self, rule)
            except MissingInputError as error:
                self._values[name] = error
            finally:
                self._busy.pop()
        found = self._values[name]
        if isinstance(found, MissingInputError):
            raise MissingInputError(*found.problems)
        return found

    def forget(self) -> None:
        """Drop what this run has computed, in any year. Its parents keep theirs."""
        self._values.clear()
        if "previous" in vars(self):
            self.previous.forget()

    def members(self, dimension: str) -> Members:
        if dimension not in self._members:
            if self.parent and self.since(len(self.layers) - 2).same_members(dimension):
                self._members[dimension] = self.parent.members(dimension)
            elif (declared := self.version.dimensions[dimension]).members_from:
                labels = labels_in(self.value(declared.members_from))
                retired = declared.retired.difference(labels)
                self._members[dimension] = Members(declared, labels, retired)
            else:
                self._members[dimension] = gather_members(declared, self.rows(dimension))
        return self._members[dimension]

    def rows(self, dimension: str) -> tuple[Rows, ...]:
        tables = (rows for layer in self.layers for rows in layer.rows)
        return tuple(t for t in tables if t.dimension == dimension and self.year in t.years)

    def basis(self, entry: LayeredStep) -> int:
        """The layer under which an entry's figures hold. Only later layers can change them."""
        top = len(self.layers) - 1
        if entry.layer is None:
            return top
        return next((at for at in range(entry.layer, top) if not self.layers[at].borrowed), top)

    def since(self, layer: int) -> Changes:
        """What differs between this run and the one that ends at a layer."""
        if layer not in self._changes:
            self._changes[layer] = Changes(self, self.at_layer(layer))
        return self._changes[layer]

    def entries(self, rule: Rule) -> tuple[LayeredStep, ...]:
        """All that defines a rule this year, from the bottom up.

        A modification's figures and adjustments lie over what earlier layers supplied. Its new
        formula lies beneath, where a supplied figure hides it.
        """
        if rule.name not in self._entries:
            ranked = [
                (self._entered.get(step.modification, 0), 0, LayeredStep(step))
                if isinstance(step, Given) or adjusts(step)
                else (-1, 0, LayeredStep(step))
                for step in rule.steps
                if isinstance(step, Formula) or self.year in step.years
            ]
            ranked += [(entry.layer or 0, 1, entry) for entry in self._supplied.get(rule.name, [])]
            ranked.sort(key=lambda item: item[:2])
            self._entries[rule.name] = tuple(entry for _, _, entry in ranked)
        return self._entries[rule.name]

    def supplies(self, rule: Rule) -> bool:
        """Whether a scenario or an option gives any of a rule's figures."""
        return rule.name in self._supplied

    def follows(self, rule: Rule, entry: LayeredStep) -> Formula | None:
        """The formula by which a supplied figure moves under later layers, if it has one."""
        if isinstance(entry.step, Formula) or entry.layer is None or entry.scales:
            return None
        own = entry.step.follows or rule.if_given
        return own if self.layers[entry.layer].borrowed else self._anchoring.follows(rule, own)

    def unused_columns(self) -> list[Given]:
        """Columns of the scenario's files that no rule reads."""
        return [
            given
            for layer in self.layers
            for given in layer.givens
            if given.may_be_unused and not self._known(given)
        ]

    def reads(self, given: Given) -> bool:
        """Whether a rule of this version takes these figures."""
        return self._rule_for(given) is not None

    def check_names(self) -> None:
        """Raise every name in the layers that no version of the methodology knows."""
        problems = Problems()
        for layer in self.layers:
            for given in layer.givens:
                if not given.may_be_unused and not self._known(given):
                    rule = self.version.rules.get(given.name)
                    cause = self.version.book.not_a_rule(given.name)
                    if rule:
                        over = ", ".join(rule.over) or "nothing"
                        cause = f"'{rule.name}' is over {over}, unlike this table."
                    problems.add(f"{given.place}: {cause}")
            for name in layer.computed:
                if heading(name) not in self._headings:
                    problems.add(f"{name.place}: {self.version.book.not_a_rule(name)}")
            for rows in layer.rows:
                if (rows.remove or rows.new) and rows.dimension not in self.version.dimensions:
                    mend = suggestion(rows.dimension, self.version.dimensions)
                    place = rows.keys.place(0)
                    problems.add(f"{place}: '{rows.dimension}' is not a dimension.{mend}")
        problems.raise_any()

    def _rule_for(self, given: Given) -> Rule | None:
        if given.over:
            return self.version.column(given.over, given.name)
        return self.version.rules.get(given.name)

    def _known(self, given: Given) -> bool:
        """A figure for a rule of another version is no mistake: a scenario spans versions."""
        return self.reads(given) or heading(given.name) in self._other_headings

    @cached_property
    def _other_headings(self) -> frozenset[str]:
        rules = self.version.rules.values()
        return self._headings - {heading(name) for r in rules for name in (r.name, r.column)}

    @cached_property
    def _anchoring(self) -> Anchoring:
        return Anchoring(self.version, self.layers)

    @cached_property
    def _headings(self) -> frozenset[str]:
        added = [rule for layer in self.layers for each in layer.with_ for rule in each.add]
        return self.methodology.headings.union(heading(rule.name) for rule in added)

    @cached_property
    def _entered(self) -> dict[str, int]:
        """The layer since which each modification has been in force."""
        earlier = self.parent._entered if self.parent else {}
        return {m.id: earlier.get(m.id, len(self.layers) - 1) for m in self.version.modifications}

    @cached_property
    def _supplied(self) -> dict[str, list[LayeredStep]]:
        supplied: dict[str, list[LayeredStep]] = {}
        for index, layer in enumerate(self.layers):
            for computed in layer.computed:
                supplied.pop(computed, None)
            for rows in layer.rows:
                if rows.replace and self.year in rows.years:
                    for name in list(supplied):
                        if rows.dimension in self.version.rules[name].over:
                            del supplied[name]
            for given in layer.givens:
                rule = self._rule_for(given) if self.year in given.years else None
                if rule and (not layer.borrowed or given.keys or self._anchoring.lends(rule)):
                    supplied.setdefault(rule.name, []).append(LayeredStep(given, index))
        return supplied
