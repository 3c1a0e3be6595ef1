"""What differs between a run and an earlier layer's, and what a supplied figure would hide."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from tnuos.rules.compiling.syntax import MODELLED, OWN_VALUES
from tnuos.rules.compiling.terms import Expression
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.model import Dimension, Formula, Given, Rule
from tnuos.rules.running.layers import Layered, LayeredStep


class Changes:
    def __init__(self, run: Layered, earlier: Layered) -> None:
        self.run = run
        self.earlier = earlier
        self._unchanged: dict[str, bool] = {}
        later = run.layers[len(earlier.layers) :]
        self._none = run.version is earlier.version and not any(
            layer.givens or layer.rows or layer.computed for layer in later
        )

    def same_members(self, dimension: str) -> bool:
        now, then = (run.version.dimensions.get(dimension) for run in (self.run, self.earlier))
        if now is None or then is None or _listing(now) != _listing(then):
            return False
        if now.members_from:
            return self.unchanged(now.members_from)
        return not now.from_tables or self.run.rows(dimension) == self.earlier.rows(dimension)

    def check_members(self, rule: Rule, given: Given) -> None:
        """Fail if figures are keyed by members that have since been drawn up afresh."""
        for name in filter(None, (*rule.over[: len(given.keys)], rule.link)):
            now, then = self.run.version.dimensions[name], self.earlier.version.dimensions.get(name)
            if then and now.members_from != then.members_from:
                hidden = list(self._upstream([now.members_from], set()))
                raise InputError(
                    f"{given.place}: the scenario supplies '{rule.name}' for each {name} as it "
                    f"was, which hides the change to its members. {self._mend(rule, hidden)}"
                )

    def unchanged(self, name: str) -> bool:
        """Whether nothing that could bear on a rule has changed, hidden or not."""
        if self._none:
            return True
        if name not in self._unchanged:
            for each in self.run.version.deepest_first(name):
                self._is_unchanged(each)
        return self._is_unchanged(name)

    def _is_unchanged(self, name: str) -> bool:
        if name not in self._unchanged:
            self._unchanged[name] = False
            now, then = (run.version.rules.get(name) for run in (self.run, self.earlier))
            self._unchanged[name] = bool(
                now
                and then
                and _declared(now) == _declared(then)
                and self.run.entries(now) == self.earlier.entries(then)
                and all(map(self.same_members, filter(None, (*now.over, now.link))))
                and all(self.same_expression(each, name) for each in self._expressions(now))
                and all(self.unchanged(each) for each in now.holds if each != name)
                and self._read_alike(now, then)
            )
        return self._unchanged[name]

    def same_expression(self, expression: Expression, own: str) -> bool:
        return (
            not expression.looks_back
            and all(map(self.same_members, expression.dimensions))
            and all(self.unchanged(name) for name in read_by([expression]) if name != own)
        )

    def check_hidden(self, rule: Rule, position: int, following: Expression | None) -> list[str]:
        """Fail if the figures at a position hide a change. Give a note for any that they hold."""
        entries = self.run.entries(rule)
        given = entries[position].step
        assert isinstance(given, Given)
        if following and MODELLED in following.rules:
            return []
        beneath = entries[:position]
        holds = {*rule.holds, *given.holds}
        reached = self._visible(following) if following else set()
        read = read_by(self._formulas(rule, beneath))
        hidden = list(self._upstream(read, reached | holds))
        holds.update(name for name in hidden if self.run.version.rules[name].held)
        hidden = [name for name in hidden if name not in holds]
        culprits = [name for name in hidden if self._altered(name)]
        then = self.earlier.version.rules.get(rule.name)
        if then and beneath != self.earlier.entries(then)[: len(beneath)]:
            culprits.insert(0, rule.name)
        swapped = {name: self._causes(name) for name in culprits}
        swapped = {name: ids for name, ids in swapped.items() if ids and ids <= self._swapped}
        if culprits := [name for name in culprits if name not in swapped]:
            supplied = {name for name in hidden if self._is_supplied(name)}
            needed = list(self._upstream(read, supplied))
            needed = needed if set(culprits) <= {rule.name, *needed, *supplied} else hidden
            raise InputError(self._hiding(rule, given, culprits, needed))
        file = given.place.rpartition(":")[0] or given.place  # One note serves for every year.
        return [self._as_published(id_) for id_ in sorted(set().union(*swapped.values()))] + [
            f"'{rule.name}' stays as given in {file}, although '{name}' bears on it and "
            "has changed."
            for name in sorted(holds - {rule.name})
            if any(self._altered(each) for each in self._upstream([name], reached - {name}))
        ]

    def _read_alike(self, now: Rule, then: Rule) -> bool:
        """A new link can change the route by which an unchanged formula finds a value."""
        if self.run.version is self.earlier.version:
            return True
        return all(
            self.run.version.expression(now, step).rules
            == self.earlier.version.expression(then, step).rules
            for step in (*now.steps, *now.facts)
            if isinstance(step, Formula) and step in (*then.steps, *then.facts)
        )

    def _formulas(self, rule: Rule, entries: Sequence[LayeredStep]) -> Iterator[Expression]:
        """The formulas that would define a rule if no scenario supplied it."""
        for entry in reversed(entries):
            if isinstance(entry.step, Formula):
                for formula in filter(None, (entry.step, rule.when)):
                    yield self.run.version.expression(rule, formula)
            elif entry.layer is None and not entry.step.keys:
                return

    def _following(self, rule: Rule) -> Iterator[Expression]:
        for entry in self.run.entries(rule):
            if formula := self.run.follows(rule, entry):
                yield self.run.version.following(rule, formula)

    def _expressions(self, rule: Rule) -> Iterator[Expression]:
        yield from self._formulas(rule, self.run.entries(rule))
        yield from self._following(rule)
        yield from (self.run.version.expression(rule, check.require) for check in rule.checks)

    def _upstream(self, names: Sequence[str], stop: set[str]) -> Iterator[str]:
        seen, queue = set(stop), list(names)
        for name in queue:
            if name not in seen and (rule := self.run.version.rules.get(name)):
                seen.add(name)
                yield name
                queue += read_by(self._formulas(rule, self.run.entries(rule)))

    def _visible(self, following: Expression) -> set[str]:
        """The rules whose changes do reach a figure, through the formula by which it moves."""
        seen: set[str] = set()
        queue = read_by([following])
        for name in queue:
            if name not in seen:
                seen.add(name)
                rule = self.run.version.rules[name]
                entries = [entry for entry in self.run.entries(rule) if not entry.scales]
                supplied = [i for i, entry in enumerate(entries) if entry.layer is not None]
                queue += read_by(self._formulas(rule, entries[max(supplied, default=0) :]))
                queue += read_by(self._following(rule))
        return seen

    def _is_supplied(self, name: str) -> bool:
        rule = self.earlier.version.rules.get(name)
        return rule is not None and self.earlier.supplies(rule)

    def _altered(self, name: str) -> bool:
        """Whether a rule's own definition differs. Figures for new members alter nothing old."""
        now, then = self.run.version.rules[name], self.earlier.version.rules.get(name)
        if then is None:
            return True
        for dimension in now.over:
            if self.run.version.comes_from_tables(dimension) and not self.same_members(dimension):
                return True
        kept = [entry for entry in self.run.entries(now) if not self._only_adds(now, entry)]
        return now.unit != then.unit or tuple(kept) != self.earlier.entries(then)

    def _only_adds(self, rule: Rule, entry: LayeredStep) -> bool:
        if not isinstance(entry.step, Given):
            return False
        for dimension, keys in zip(rule.over, entry.step.keys, strict=False):
            before = self.earlier.version.dimensions.get(dimension)
            if before and before.members is not None and not self.same_members(dimension):
                members = self.run.members(dimension)
                labels = {members.labels[p] for p in members.positions(keys).tolist() if p >= 0}
                if labels and labels.isdisjoint(before.members):
                    return True
        return False

    def _causes(self, name: str) -> set[str]:
        """The modifications and later layers that make a rule differ."""
        now, then = self.run.version.rules[name], self.earlier.version.rules.get(name)
        causes = set(now.changed_by).symmetric_difference(then.changed_by if then else ())
        before = set(self.earlier.entries(then) if then else ())
        for entry in before.symmetric_difference(self.run.entries(now)):
            if entry.layer is None:
                causes.add(entry.step.modification)
            elif then or entry.layer >= len(self.earlier.layers):
                causes.add(self.run.layers[entry.layer].name)
        return causes - {""}

    @cached_property
    def _swapped(self) -> set[str]:
        """Modifications that come or go with another year's methodology, unasked for by name."""
        later = self.run.layers[len(self.earlier.layers) :]
        swapped = {id_ for layer in later for id_ in layer.swapped}
        if any(layer.methodology for layer in later):
            now, then = ({m.id for m in r.version.modifications} for r in (self.run, self.earlier))
            named = {each.id for layer in later for each in layer.with_}
            named |= {id_.lower() for layer in later for id_ in layer.without}
            swapped |= (now ^ then) - named
        return swapped

    def _as_published(self, id_: str) -> str:
        enters = any(each.id == id_ for each in self.run.version.modifications)
        return (
            f"The methodology chosen {'brings in' if enters else 'leaves out'} {id_}, but its "
            "effect stays as published: the scenario supplies the figures that it would change."
        )

    def _hiding(self, rule: Rule, given: Given, culprits: list[str], hidden: list[str]) -> str:
        causes = set().union(*map(self._causes, culprits))
        by = " and ".join(sorted(causes)) or self.run.layers[-1].name
        return (
            f"{given.place}: the scenario supplies '{rule.name}', which hides the change to "
            f"{listing([repr(name) for name in culprits], 4)} made by {by}. "
            f"The result would wrongly show no impact. {self._mend(rule, hidden)}"
        )

    def _mend(self, rule: Rule, hidden: list[str]) -> str:
        needs: dict[str, None] = {}
        for dimension in (each for name in hidden for each in self.run.version.rules[name].over):
            try:
                self.run.members(dimension)
            except MissingInputError:
                declared = self.run.version.dimensions[dimension]
                if declared.from_tables:
                    needs[declared.needs or f"a table over {dimension}"] = None
        if needs:
            return f"This change needs {' and '.join(needs)}."
        return f"To have it worked out, list '{rule.name}' under 'compute' in a scenario."


def _listing(dimension: Dimension) -> tuple[object, ...]:
    return (dimension.members, dimension.members_from, dimension.aliases)


def _declared(rule: Rule) -> tuple[object, ...]:
    formulas = (rule.when, rule.if_given, rule.checks, rule.range, rule.places, rule.anchor)
    return (rule.over, rule.unit, rule.type, rule.link, rule.optional, *formulas)


def read_by(expressions: Iterable[Expression]) -> list[str]:
    return [name for each in expressions for name in each.rules if name not in OWN_VALUES]
