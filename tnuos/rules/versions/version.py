"""One version of a methodology: overlaid, compiled and checked as a whole."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from string import Formatter

from tnuos.rules.compiling.binding import bound_name
from tnuos.rules.compiling.compiled import compiled
from tnuos.rules.compiling.scope import Kernel, Names
from tnuos.rules.compiling.syntax import FIGURE, MODELLED, OWN_VALUES, UNMODIFIED
from tnuos.rules.compiling.terms import BOOLEAN, Expression, Kind
from tnuos.rules.errors import InputError, Problems
from tnuos.rules.model import Dimension, Formula, Modification, Rule
from tnuos.rules.running.members import heading
from tnuos.rules.versions.overlay import overlay

MAX_DEPTH = 1000
_SHALLOW = 80

_FOLLOWING = frozenset({FIGURE, MODELLED})


class Version:
    """Raises every unknown name, clash and cycle together when it is made."""

    def __init__(
        self,
        base: Sequence[Modification],
        modifications: Sequence[Modification],
        kernels: Mapping[str, Kernel],
        known: Collection[str] = (),
    ) -> None:
        self.modifications = tuple(modifications)
        self.book = overlay(base, modifications, known)
        self.rules = self.book.rules
        self.dimensions = self.book.dimensions
        self._names = Names(self.book, kernels)
        self._compiled: dict[tuple[str, Formula], Expression] = {}
        self._upstream: dict[str, set[str]] = {}
        self._columns = {
            (rule.over, heading(name)): rule
            for rule in self.rules.values()
            for name in (rule.name, rule.column)
        }
        problems = Problems()
        graph = {name: list(self._compile(rule, problems)) for name, rule in self.rules.items()}
        for dimension in self.dimensions.values():
            with problems.caught():
                self._add_members_rule(dimension, graph)
        self._find_cycles(graph, problems)
        problems.raise_any()
        self.reads: Mapping[str, Sequence[str]] = graph
        self.depths = self._depths(graph)

    def rule(self, name: str, place: str = "") -> Rule:
        if name not in self.rules:
            raise InputError(f"{place}{': ' if place else ''}{self.book.not_a_rule(name)}")
        return self.rules[name]

    def column(self, over: tuple[str, ...], name: str) -> Rule | None:
        """The rule that a column of a table supplies."""
        return self._columns.get((over, heading(name)))

    def meant(self, rule: Rule, name: str) -> str:
        """The instance that a name stands for, where a rule's messages or fields mention it."""
        return bound_name(self._names, rule, name)

    def kind(self, rule: Rule) -> Kind:
        return self._names.kind(rule)

    def comes_from_tables(self, dimension: str) -> bool:
        return dimension in self.dimensions and self.dimensions[dimension].from_tables

    def readers(self, rule: Rule) -> list[Rule]:
        """The rules whose formulas or checks read this one."""
        found = (name for (name, _), each in self._compiled.items() if rule.name in each.rules)
        return [self.rules[name] for name in dict.fromkeys(found)]

    def upstream(self, rule: Rule) -> set[str]:
        """Every rule that this one's formulas read, however indirectly."""
        if rule.name in self._upstream:
            return self._upstream[rule.name]
        found = self._upstream[rule.name] = set()
        queue = [rule]
        for each in queue:
            formulas = (
                step for step in (*each.steps, *each.facts, each.when) if isinstance(step, Formula)
            )
            read = {name for step in formulas for name in self.expression(each, step).rules}
            queue += (self.rules[name] for name in read - found - OWN_VALUES)
            found |= read - OWN_VALUES
        return found

    def with_upstream(self, names: Iterable[str]) -> set[str]:
        """Those of the names that are rules, and every rule that they read."""
        found = set(names).intersection(self.rules)
        return found.union(*(self.upstream(self.rules[name]) for name in found))

    def deepest_first(self, name: str) -> list[str]:
        """What a rule reads, in an order that needs no recursion, if the chain is a long one."""
        if self.depths.get(name, 0) <= _SHALLOW:
            return []
        return sorted(self.upstream(self.rules[name]), key=self.depths.__getitem__)

    def expression(self, rule: Rule, formula: Formula) -> Expression:
        """The compiled form of one of a rule's steps or checks."""
        return self._compiled[rule.name, formula]

    def following(self, rule: Rule, formula: Formula) -> Expression:
        """The compiled form of a formula that says how a supplied figure moves."""
        if (rule.name, formula) not in self._compiled:
            self._compiled[rule.name, formula] = compiled(self._names, rule, formula, _FOLLOWING)
        return self._compiled[rule.name, formula]

    def _compile(self, rule: Rule, problems: Problems) -> Iterator[str]:
        """Compile all of a rule's formulas, and give the rules that they read."""
        formulas: list[tuple[Formula, frozenset[str], Kind | None]] = [
            (step, frozenset({UNMODIFIED} if step.modification else ()), None)
            for step in rule.steps
            if isinstance(step, Formula)
        ]
        formulas += [(fact, frozenset({UNMODIFIED}), None) for fact in rule.facts]
        formulas += [(check.require, frozenset(), BOOLEAN) for check in rule.checks]
        if rule.when:
            formulas.append((rule.when, frozenset(), BOOLEAN))
        formulas += [(each, _FOLLOWING, None) for each in (rule.if_given, rule.anchor) if each]
        with problems.caught():
            self.kind(rule)
            for name in (*rule.holds, *(rule.anchors or ())[:1], *filter(None, [rule.was])):
                self.rule(name, rule.place)
        for formula, own, want in formulas:
            with problems.caught():
                expression = self._expression(rule, formula, own, want)
                self._compiled[rule.name, formula] = expression
                is_check = want and formula is not rule.when
                yield from (each for each in expression.rules if not is_check or each != rule.name)
        for check in rule.checks:
            with problems.caught():
                for name in placeholders(check.message, check.require.place):
                    if not rule.member or name != rule.member[0]:
                        self.rule(name, check.require.place)

    def _expression(
        self, rule: Rule, formula: Formula, own: frozenset[str], want: Kind | None
    ) -> Expression:
        """A clause may rest on something that only the original dimension has, such as a link to
        it. The instance then takes the original's value, for the member that it is linked to."""
        try:
            return compiled(self._names, rule, formula, own, want)
        except InputError:
            original = self.book.original(rule)
            if not original or not _is_written_in(formula, original):
                raise
        borrowed = Formula("true" if want else original.name, formula.place)
        rule = replace(rule, steps=(borrowed,))
        return replace(compiled(self._names, rule, borrowed, own, want), spans=())

    def _add_members_rule(self, dimension: Dimension, graph: dict[str, list[str]]) -> None:
        """Every rule over a dimension, or linking to it, rests on the rule that lists it."""
        if dimension.members_from:
            source = self.rule(dimension.members_from, dimension.place)
            if self.kind(source).name not in ("text", "number", "label"):
                raise InputError(f"{source.place}: '{source.name}' cannot give members.")
            for rule in self.rules.values():
                if dimension.name in (*rule.over, rule.link):
                    graph[rule.name].append(source.name)

    def _depths(self, graph: dict[str, list[str]]) -> dict[str, int]:
        """The length of the longest chain of rules beneath each, from the shallowest up."""
        depths: dict[str, int] = {}
        for name in TopologicalSorter(graph).static_order():
            depths[name] = 1 + max((depths[each] for each in graph.get(name, ())), default=0)
            if depths[name] > MAX_DEPTH:
                raise InputError(
                    f"{self.rules[name].place}: '{name}' rests on a chain of more than "
                    f"{MAX_DEPTH:,} rules."
                )
        return depths

    def _find_cycles(self, graph: dict[str, list[str]], problems: Problems) -> None:
        while True:
            try:
                TopologicalSorter(graph).prepare()
            except CycleError as error:
                cycle = error.args[1][::-1]
                # Start from the rule changed last, which is the likeliest to be at fault.
                order = {each.id: index for index, each in enumerate(self.modifications)}
                latest = [
                    max((order[id_] for id_ in self.rules[name].changed_by), default=-1)
                    for name in cycle
                ]
                start = latest.index(max(latest))
                cycle = [*cycle[start:-1], *cycle[: start + 1]]
                place = self.rules[cycle[0]].place
                problems.add(f"{place}: these rules form a cycle: {' → '.join(cycle)}.")
                graph[cycle[0]] = []
            else:
                return


def _is_written_in(formula: Formula, rule: Rule) -> bool:
    return formula in (*rule.steps, rule.when, *(check.require for check in rule.checks))


def placeholders(message: str, place: str) -> list[str]:
    """The rules that a check's message quotes as {name}."""
    try:
        return [name for _, name, _, _ in Formatter().parse(message) if name is not None]
    except ValueError:
        raise InputError(f"{place}: the braces in this check's message do not pair up.") from None
