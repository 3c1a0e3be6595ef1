"""One year under a stack of layers: what defines each rule there, before anything is worked out."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from tnuos.rules.compiling.syntax import adjusts
from tnuos.rules.errors import MissingInputError, Problems, suggestion
from tnuos.rules.methodology import Methodology
from tnuos.rules.model import OVERRIDDEN, Formula, Given, Layer, Rows, Rule, Step
from tnuos.rules.running.anchoring import Anchoring
from tnuos.rules.running.members import Members, heading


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


class Layered(ABC):
    def __init__(
        self, methodology: Methodology, year: int, layers: Sequence[Layer], below: "Layered | None"
    ) -> None:
        """`below` is the same year without the last layer."""
        self.methodology = methodology
        self.year = year
        self.layers = tuple(layers)
        self.version = methodology.version(methodology.in_force(year, layers))
        self._entries: dict[str, tuple[LayeredStep, ...]] = {}
        earlier = below._entered if below else {}
        # The layer since which each modification has been in force.
        self._entered: dict[str, int] = {
            each.id: earlier.get(each.id, len(layers) - 1) for each in self.version.modifications
        }

    @abstractmethod
    def members(self, dimension: str) -> Members: ...

    def has_members(self, rule: Rule) -> bool:
        """Whether the scenario has the tables that a rule is over."""
        try:
            list(map(self.members, rule.over))
        except MissingInputError:
            return False
        return True

    def rows(self, dimension: str) -> tuple[Rows, ...]:
        return tuple(rows for rows in self._tables if rows.dimension == dimension)

    def basis(self, entry: LayeredStep) -> int:
        """The layer under which an entry's figures hold. Only later layers can change them."""
        top = len(self.layers) - 1
        if entry.layer is None or self.layers[entry.layer].facts:
            return top
        # A figure for members that come with the facts cannot have been set before them.
        rule = self.rule_for(entry.step) if isinstance(entry.step, Given) else None
        listed = [self._listed_by_facts.get(each, 0) for each in (rule.over if rule else ())]
        first = max([entry.layer, *listed])
        return next((at for at in range(first, top) if not self.layers[at].borrowed), top)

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
            self._entries[rule.name] = self._with_facts(rule, [entry for _, _, entry in ranked])
        return self._entries[rule.name]

    def supplies(self, rule: Rule) -> bool:
        """Whether a scenario or an option gives any of a rule's figures."""
        return rule.name in self._supplied

    def follows(self, rule: Rule, entry: LayeredStep) -> Formula | None:
        """The formula by which a supplied figure moves under later layers, if it has one."""
        given = entry.step
        if isinstance(given, Formula) or entry.layer is None or entry.scales:
            return None
        if self.layers[entry.layer].facts or self.is_inherited(rule, given):
            return None
        if anchor := self.anchor_of(rule, given):
            return self._anchoring.beneath(anchor)
        own = given.follows or rule.if_given
        if self.layers[entry.layer].borrowed:
            return own
        return self._anchoring.follows(rule, own, carried=self.year not in given.years)

    def rule_for(self, given: Given) -> Rule | None:
        """The rule of this version for which figures were written."""
        if given.over:
            return self.version.column(given.over, given.name)
        return self.version.rules.get(given.name)

    def reads(self, given: Given) -> bool:
        return self.rule_for(given) is not None

    def is_inherited(self, rule: Rule, given: Given) -> bool:
        """Whether figures were written for the original that a rule repeats."""
        return bool(self.version.book.original(rule)) and self.rule_for(given) not in (rule, None)

    def anchor_of(self, rule: Rule, given: Given) -> Rule | None:
        """The other rule whose figures these are, if they anchor this one."""
        owner = self.rule_for(given)
        for name in self.version.book.family(owner.name) if owner and owner is not rule else ():
            if self._anchoring.anchored_by(each := self.version.rules[name]) == rule.name:
                return each
        return None

    def unused_columns(self) -> list[Given]:
        """Columns of the scenario's files that no rule reads."""
        return [
            given
            for layer in self.layers
            for given in layer.givens
            if given.may_be_unused and not self._known(given)
        ]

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

    def _with_facts(self, rule: Rule, entries: list[LayeredStep]) -> tuple[LayeredStep, ...]:
        """What is known of a member lies over a scenario's figures, and beneath any change."""
        known = [entry for entry in entries if self._is_fact(rule, entry)]
        facts = [LayeredStep(fact) for fact in rule.facts if self._is_active(rule, fact)] + known
        rest = [entry for entry in entries if entry not in known]
        at = len(rest)
        while facts and at and self._is_change(rest[at - 1]):
            at -= 1
        return (*rest[:at], *facts, *rest[at:])

    def _is_fact(self, rule: Rule, entry: LayeredStep) -> bool:
        if isinstance(entry.step, Formula) or entry.layer is None or self._is_change(entry):
            return False
        own = bool(rule.facts) and not self.is_inherited(rule, entry.step)
        return own or self.layers[entry.layer].facts

    def _is_active(self, rule: Rule, fact: Formula) -> bool:
        """A former name has a say only once a modification or a scenario uses it."""
        read = map(self.version.rules.get, self.version.expression(rule, fact).rules)
        return all(r.changed_by or self.supplies(r) for r in read if r and r.was == rule.name)

    def _is_change(self, entry: LayeredStep) -> bool:
        if isinstance(entry.step, Given) and entry.layer is not None:
            return entry.step.origin == OVERRIDDEN or entry.scales
        changes = (each.id for each in self.version.modifications if not each.scales_figures)
        return entry.step.modification in changes and (
            isinstance(entry.step, Given) or entry.adjusts
        )

    def _known(self, given: Given) -> bool:
        """A figure for a rule of another version is no mistake: a scenario spans versions."""
        return self.reads(given) or heading(given.name) in self._other_headings

    @cached_property
    def _tables(self) -> list[Rows]:
        return [rows for layer in self.layers for rows in layer.rows if self.year in rows.years]

    @cached_property
    def _listed_by_facts(self) -> dict[str, int]:
        layers = enumerate(self.layers)
        return {rows.dimension: at for at, layer in layers if layer.facts for rows in layer.rows}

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
        names = (name for rule in added for name in (rule.name, rule.column))
        return self.methodology.headings.union(map(heading, names))

    @cached_property
    def _supplied(self) -> dict[str, list[LayeredStep]]:
        supplied: dict[str, list[LayeredStep]] = {}
        for index, layer in enumerate(self.layers):
            for name in chain.from_iterable(map(self._family, layer.computed)):
                supplied.pop(name, None)
            for rows in layer.rows:
                if rows.replace and self.year in rows.years:
                    over = [n for n in supplied if rows.dimension in self.version.rules[n].over]
                    for name in chain.from_iterable(map(self._family, over)):
                        supplied.pop(name, None)
            for rule, given in self._figures_in(layer):
                for name in self._family(rule.name):
                    supplied.setdefault(name, []).append(LayeredStep(given, index))
        for name, entries in list(supplied.items()):
            if anchored := self._anchoring.anchored_by(self.version.rules[name]):
                anchors = [entry for entry in entries if self._is_anchor(entry)]
                supplied |= {anchored: anchors + supplied.get(anchored, [])} if anchors else {}
        return supplied

    def _family(self, name: str) -> Iterator[str]:
        """The rules that take a rule's figures. Instances side by side take none themselves."""
        book = self.version.book
        names = (
            each for each in book.family(name) if each == name or not book.rules[each].detached
        )
        return (each for each in names if each not in book.clauses)

    def _is_anchor(self, entry: LayeredStep) -> bool:
        return not (self.layers[entry.layer or 0].borrowed or self._is_change(entry))

    def _figures_in(self, layer: Layer) -> Iterator[tuple[Rule, Given]]:
        """This year's figures, over any from an earlier year that go on anchoring their rule."""
        for given in self._anchoring.earlier(layer, self.year):
            if (rule := self.rule_for(given)) and self._anchoring.carries(rule):
                yield rule, given
        for given in layer.givens:
            rule = self.rule_for(given) if self.year in given.years else None
            if rule and (not layer.borrowed or given.keys or self._anchoring.lends(rule)):
                yield rule, given
