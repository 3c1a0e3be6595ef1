"""The causes between one year and another: groups of rules, the methodology, and all else."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache

import numpy as np

from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.model import Layer
from tnuos.rules.reading.cells import Floats
from tnuos.rules.reading.documents import placed
from tnuos.rules.run import Run
from tnuos.rules.running.resolve import resolve
from tnuos.rules.running.values import Value
from tnuos.studies.attribution.changes import swapped
from tnuos.studies.attribution.shapley import Causes, aligned, attempt
from tnuos.studies.rulebook import modification_name

OTHER = "Other inputs"


class _Blend(Run):
    """One year's inputs under either year's rules. Each draw mixes the years' `pinned` values."""

    def __init__(self, host: Run, other: Run, rules: Run, pinned: Mapping[str, Value]) -> None:
        entering, leaving = swapped(host, rules)
        without = tuple(placed(each.id, each.place) for each in leaving)
        layer = Layer("the other year's rules", with_=tuple(entering), without=without)
        super().__init__(host.methodology, host.year, (*host.layers, layer), host)
        self._host, self._other = host, other
        self._pinned = pinned
        self._blended: dict[str, Value] = {}

    def value(self, name: str) -> Value:
        if name not in self._blended:
            value = self._pinned.get(name) or self._unpinned(name)
            if _labels(value) != [list(self.members(each).labels) for each in value.rule.over]:
                raise InputError(f"The two years have different keys for '{name}'.")
            self._blended[name] = value
        return self._blended[name]

    def _unpinned(self, name: str) -> Value:
        rule = self.version.rule(name)
        if self.supplies(rule) and name in self._host.version.rules:
            return self._host.value(name)
        try:
            return resolve(self, rule)
        except MissingInputError:
            # An input that the new rules need may exist only in the year in which they start.
            return self._other.value(name)


def causes_across_years(before: Run, after: Run, groups: Mapping[str, Sequence[str]]) -> Causes:
    """`groups` names each cause, and lists the rules whose values it moves from year to year."""
    ends = {rule: _ends(before, after, rule) for rules in groups.values() for rule in rules}
    moving = [name for name, rules in groups.items() if any(_moves(ends[rule]) for rule in rules)]
    draws = np.arange(1 << len(moving))
    pinned = {}
    for name, rules in groups.items():
        late = draws >> moving.index(name) & 1 if name in moving else draws * 0
        for rule in filter(ends.__getitem__, rules):
            data = np.concatenate([each.data for each in ends[rule]])
            pinned[rule] = replace(ends[rule][-1], data=data[late] if len(data) > 1 else data)

    entering, leaving = swapped(before, after)
    changed = [*map(modification_name, entering), *(f"no {modification_name(m)}" for m in leaving)]
    names = [*moving, *([f"Methodology: {', '.join(changed)}"] if changed else []), OTHER]

    @cache
    def blend(host: Run, rules: Run) -> Run | None:
        try:
            return _Blend(host, after if host is before else before, rules, pinned)
        except InputError:
            return None

    def outcomes(rule: str, keys: Sequence[str]) -> Floats:
        blocks = (
            aligned(attempt(blend(host, rules), rule), keys)
            for host in (before, after)
            for rules in ((before, after) if changed else (host,))
        )
        return np.vstack([np.broadcast_to(block, (len(draws), len(keys))) for block in blocks])

    return Causes(before, after, names, outcomes)


def _ends(before: Run, after: Run, rule: str) -> list[Value]:
    """A rule's numbers in the years that have them, or none if their keys differ."""
    found = [attempt(run, rule) for run in (before, after)]
    values = [value for value in found if value and value.kind.name == "number"]
    return values if values and _labels(values[0]) == _labels(values[-1]) else []


def _moves(ends: Sequence[Value]) -> bool:
    return bool(ends) and not np.array_equal(ends[0].data, ends[-1].data, equal_nan=True)


def _labels(value: Value) -> list[list[str]]:
    return [list(axis.labels) for axis in value.axes]
