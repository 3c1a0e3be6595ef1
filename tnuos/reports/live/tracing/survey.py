"""Finds all that the results rest on, and which inputs a workbook can follow exactly.

An input is live only if formulas carry the whole of its effect. So whatever a kernel reads is
fixed, with all that lies behind it, and so is whatever a supplied figure hides.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from tnuos.reports.live.tracing.hiding import Hiding, carried_on
from tnuos.reports.live.tracing.kinds import (
    can_override,
    can_vary,
    can_work_out,
    checks_on,
    reads_other_keys,
)
from tnuos.reports.live.tracing.periods import (
    Node,
    Periods,
    Setting,
    filled,
    following,
    lies_beneath_edits,
    stands_in,
)
from tnuos.reports.live.tracing.reads import grouping, parts, reachable, taken
from tnuos.reports.live.tracing.sharing import shared_inputs
from tnuos.rules.compiling.syntax import FIGURE, MODELLED
from tnuos.rules.compiling.terms import (
    Aggregate,
    Elsewhere,
    Expression,
    KernelCall,
    Probe,
    Reference,
    Term,
)
from tnuos.rules.errors import InputError
from tnuos.rules.model import Check, Formula, Given
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.values import Value

STRUCTURE = "It decides how rows are listed, linked or grouped."

_MOST_TRACED = 50_000


class Survey:
    """`reasons` says, by year and rule, why an input is fixed.

    `held` are the rules whose changes each supplied figure is assumed not to follow. `overridable`
    are those of the `offered` rules that a formula works out, and that a figure could replace.
    """

    def __init__(self, periods: Periods, results: list[Node], offered: Collection[str]) -> None:
        self.periods = periods
        self.values: dict[Node, Value | None] = {}
        self.reasons: dict[tuple[int, str], str] = {}
        self.checks: dict[Node, list[Check]] = defaultdict(list)
        self.kernels: dict[Node, str] = {}
        self.held: dict[str, dict[str, None]] = defaultdict(dict)
        self._reads: dict[Node, set[Node]] = defaultdict(set)
        self._frozen: set[Node] = set()
        self._walked: set[Node] = set()
        self._inputs: dict[Node, None] = {}
        self._moves: dict[Node, int] = {}
        self._hiding = {period: Hiding(period) for period in periods.all}
        for node in results:
            self._visit(node)
        worked_out = (node for node in self.values if node in self._walked and node.name in offered)
        self.overridable = {node for node in worked_out if can_override(periods, node)}
        self._inputs |= dict.fromkeys(node for node in self.values if node in self.overridable)
        for period in periods.all:
            if any(other.year > period.year for other in periods.all):
                reason = "A change to it would go on anchoring the years after."
                self._fix(period.year, carried_on(period, self._inputs), reason)
        for node, reason in shared_inputs(periods, self._inputs, self.values):
            self._fix(node.period.year, [node.name], reason)
        self._settle_movement(results)
        self.live = self._reaching(filter(self.is_open, self._inputs)) - self._frozen

    def is_open(self, node: Node) -> bool:
        """Whether a rule's own figures may be edited."""
        editable = node.rule.type in ("number", "boolean")
        return editable and (node.period.year, node.name) not in self.reasons

    def is_traced(self, node: Node) -> bool:
        """Whether a rule's formulas are worth printing, though no edit can change it."""
        value = self.values[node]
        assert value
        small = value.which.size <= _MOST_TRACED
        return small and value.kind.name == "number" and node in self._walked

    def reason(self, node: Node) -> str:
        return self.reasons.get((node.period.year, node.name), STRUCTURE)

    def value(self, node: Node) -> Value | None:
        """None if the scenario cannot give it, as may be so in a branch that is not taken."""
        if node not in self.values:
            try:
                self.values[node] = node.value()
            except InputError:
                self.values[node] = None
        return self.values[node]

    def _visit(self, node: Node) -> None:
        if node in self._reads:
            return
        self._reads[node] = set()
        if not (value := self.value(node)):
            return
        for members in filter(None, (*value.axes, value.target)):
            if source := members.dimension.members_from:
                self._freeze(Node(node.period, source), STRUCTURE)
        if not can_vary(value):
            self._freeze(node, STRUCTURE)
            return
        self._walked.add(node)
        for setting, expression, _ in self._formulas(node, lazily=False):
            reader = node
            if isinstance(setting.frame.step, Given):
                reader = _movement(node, setting.frame.position)
                self._moves[reader] = setting.frame.position
                self._reads[node].add(reader)
            self._walk(reader, setting, expression)
        for check in checks_on(node, value):
            self.checks[node].append(check)
            expression = node.period.run.version.expression(node.rule, check.require)
            self._walk(Node(node.period, node.name, -1), node.setting(check.require), expression)

    def _walk(self, node: Node, setting: Setting, term: Term) -> None:
        """Visit every branch of a term, since an edit may make any of them the one taken."""
        if reads_other_keys(setting, term):
            reason = "A formula reads it beneath any override, for other keys or years."
            self._fix(setting.period.year, [setting.frame.rule.name], reason)
        match term:
            case Expression(by_label=True):
                self._walked.discard(node)
                self._freeze(node, STRUCTURE)
            case Expression():
                for each in term.terms:
                    self._walk(node, setting, each)
            case KernelCall():
                self.kernels.setdefault(node, term.name)
                self._freeze_term(setting, term, f"It feeds the engine's {term.name}().")
            case Elsewhere():
                with suppress(InputError):
                    if other := self.periods.elsewhere(setting, term):
                        self._walk(node, other, term.expression)
            case Probe(question="supplied"):
                run = setting.period.run
                names = [
                    n for n in term.expression.rules[:1] if not run.supplies(run.version.rule(n))
                ]
                self._fix(run.year, names, "Supplying it changes which formula applies.")
            case Aggregate():
                for key in grouping(term):
                    self._freeze_term(setting, key, STRUCTURE)
            case Reference() if term.rule != FIGURE:
                if term.rule in setting.period.run.version.rules or not setting.frame.indexing:
                    self._visit(read := setting.node(term.rule))
                    self._reads[node].add(read)
        for part in [] if isinstance(term, KernelCall) else parts(term):
            self._walk(node, setting, part)

    def _freeze(self, node: Node, reason: str) -> None:
        if node in self._frozen or not self.value(node):
            return
        self._frozen.add(node)
        self._fix(node.period.year, [node.name], reason)
        for setting, expression, wanted in self._formulas(node, lazily=True):
            self._freeze_term(setting, expression, reason, wanted)

    def _freeze_term(self, setting: Setting, term: Term, reason: str, wanted: Any = True) -> None:
        """The tests are fixed with the rest, so a branch that is not taken never will be."""
        with suppress(InputError):
            inner = list(taken(setting, term, wanted)) if isinstance(term, Expression) else []
            for each in inner or parts(term):
                self._freeze_term(setting, each, reason)
            if isinstance(term, Reference) and term.rule != FIGURE:
                self._freeze(setting.node(term.rule), reason)
            if isinstance(term, Elsewhere) and (other := self.periods.elsewhere(setting, term)):
                self._freeze_term(other, term.expression, reason)

    def _formulas(self, node: Node, lazily: bool) -> Iterator[tuple[Setting, Expression, Any]]:
        """The expressions in a rule's stack, each with the keys that it fills."""
        rule, version, value = node.rule, node.period.run.version, self.values[node]
        assert value
        unfilled = np.ones(value.which.shape, bool)
        for position, entry in reversed(list(enumerate(node.entries))):
            setting = node.setting(entry.step)
            if isinstance(entry.step, Formula):
                wanted = unfilled[None]
                conditional = rule.when and entry.step not in rule.facts
                if rule.when and conditional:
                    yield setting, (test := version.expression(rule, rule.when)), wanted
                    wanted = wanted & (Evaluator(setting.frame).whole(test, wanted) == 1)
                    if entry.adjusts and (beneath := self.value(replace(node, top=position))):
                        wanted = wanted | (unfilled & filled(beneath.data))
                if wanted.any() or not lazily:
                    yield setting, version.expression(rule, entry.step), wanted
                unfilled = unfilled & (~wanted[0] if lazily else bool(conditional))
            elif (wanted := unfilled & filled(node.figures(position))).any():
                unfilled = unfilled & ~wanted
                if moves := self._figure(node, position, wanted):
                    yield setting, moves, wanted[None]
            if not unfilled.any():
                return

    def _figure(self, node: Node, position: int, wanted: Any) -> Expression | None:
        """Take note of a figure and of what it hides, and give the formula by which it moves."""
        period, rule, entry = node.period, node.rule, node.entries[position]
        assert isinstance(entry.step, Given)
        whole, hiding = Node(period, node.name), self._hiding[period]
        self._inputs[whole] = None
        self._reads[node] |= {whole} - {node}
        original = period.run.version.book.original(rule)
        if original and period.run.is_inherited(rule, entry.step):
            reason = "A bill takes it from the scenario's own table."
            self._fix(period.year, [rule.name], reason)
            self._freeze(Node(period, original.name), reason)
            return None
        if period.lists(rule.over) and rule.type != "number" and not rule.column:
            self._fix(period.year, [rule.name], "It follows from how the portfolio is written.")
        if stands_in(node, entry):
            self._fix(period.year, [rule.name], "It is anchored to the network's model.")
        moves = following(node, entry)
        hidden = f"The scenario supplies {rule.name}, which would hide the change."
        if lies_beneath_edits(period, entry):
            behind = list(hiding.behind(rule, position, moves))
            held = [name for name in behind if period.run.version.rules[name].held]
            self._fix(period.year, (name for name in behind if name not in held), hidden)
            self.held[rule.name] |= dict.fromkeys((*rule.holds, *entry.step.holds, *held))
        if not moves:
            return None
        setting = node.setting(entry.step)
        if not can_work_out(setting, moves, wanted):
            self._fix(period.year, hiding.needed_by(rule, position, moves), hidden)
            return None
        return moves

    def _settle_movement(self, results: list[Node]) -> None:
        """A supplied headline figure is a plain input, unless the results also read its parts."""
        direct = reachable(results, lambda node: [] if node in self._moves else self._reads[node])
        for movement, position in self._moves.items():
            node = Node(movement.period, movement.name)
            rule, entry = node.rule, node.entries[position]
            moves = following(node, entry)
            if rule.headline and not rule.over and moves and MODELLED in moves.rules:
                behind = reachable([movement], self._reads.__getitem__) - {node}
                inputs = [each for each in behind if each in self._inputs and self.is_open(each)]
                for each in inputs if direct.isdisjoint(inputs) else ():
                    reason = f"It would also move {rule.name}, which is an input here."
                    self._fix(each.period.year, [each.name], reason)

    def is_moving(self, node: Node, position: int) -> bool:
        """Whether the figures at a position in a rule's entries need their formula of movement."""
        movement, value = _movement(node, position), self.values[node]
        step = node.entries[position].step
        moved = value and any(each.moved and each.step is step for each in value.sources)
        return movement in self._moves and bool(moved or movement in self.live)

    def _reaching(self, nodes: Iterable[Node]) -> set[Node]:
        """These nodes, and all that read them however indirectly."""
        readers = defaultdict(list)
        for node, reads in self._reads.items():
            for read in () if node in self._frozen else reads:
                readers[read].append(node)
        return reachable(nodes, readers.__getitem__)

    def _fix(self, year: int, names: Iterable[str], reason: str) -> None:
        for name in names:
            self.reasons.setdefault((year, name), reason)


def _movement(node: Node, position: int) -> Node:
    """A node of its own for the formula by which a figure moves."""
    return Node(node.period, node.name, -2 - position)
