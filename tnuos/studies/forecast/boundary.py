"""Finds what a scenario must be told, in order to give the same results without its network."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import numpy as np

from tnuos.rules.compiling.syntax import OWN_VALUES
from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.model import ANCHORED, Formula, Given, Layer, Rule
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.run import Run
from tnuos.rules.running.values import Value
from tnuos.rules.versions.version import Version

_SOURCE = "Worked out on the full network"


@lru_cache(maxsize=8)
def network_dimensions(version: Version) -> frozenset[str]:
    """Those of a network's files and of a portfolio, and any table whose rows refer to them."""
    dimensions = version.dimensions.values()
    found = {each.name for each in dimensions if each.file or each.like}
    while True:
        more = {
            each.name
            for each in dimensions
            if each.members_from and found.intersection(version.rules[each.members_from].over)
        }
        for rule in version.rules.values():
            if rule.link in found and len(rule.over) == 1:
                more.update(filter(version.comes_from_tables, rule.over))
        if more <= found:
            return frozenset(found)
        found |= more


def needs_network(version: Version, rule: Rule) -> bool:
    apart = network_dimensions(version).isdisjoint((*rule.over, rule.link))
    return version.kind(rule).is_object or not apart


def without_network(runs: Sequence[Run]) -> list[Layer]:
    """The runs' layers, less every table of the network."""

    def is_kept(given: Given) -> bool:
        rules = [(run, rule) for run in runs if (rule := run.rule_for(given))]
        if not rules:
            return not given.over
        return not any(needs_network(run.version, rule) for run, rule in rules)

    tables = network_dimensions(runs[-1].version)
    return [
        replace(
            layer,
            givens=tuple(filter(is_kept, layer.givens)),
            rows=tuple(rows for rows in layer.rows if rows.dimension not in tables),
            borrowed=False,
        )
        for layer in runs[0].layers
    ]


def stored_figures(
    runs: Sequence[Run], layers: Sequence[Layer], keep: Sequence[str]
) -> list[Given]:
    """The fewest figures to lay over those layers, for the rules in `keep` to match the runs."""
    stored: list[Given] = []
    for full in runs:
        found: list[Given] = []
        beneath = Run(full.methodology, full.year, layers)
        small = beneath.under(Layer(_SOURCE, givens=tuple(stored)))
        for value in _values(full, bearing_on(full, keep)):
            if value.kind.name == "number" and not _agrees(small, value):
                found += figures_of(full.year, value)
                small = beneath.under(Layer(_SOURCE, givens=(*stored, *found)))
        used = read_by(small, keep)
        stored += (each for each in found if each.name in used)
    return stored


def bearing_on(run: Run, names: Iterable[str]) -> set[str]:
    """These rules, all that they rest on, and all by which a figure for any of them would move."""
    version = run.version
    queue = [name for name in dict.fromkeys(names) if name in version.rules]
    for name in queue:
        rule = version.rules[name]
        queue += sorted((version.upstream(rule) | _moves_with(version, rule)).difference(queue))
    return set(queue)


def read_by(small: Run, names: Iterable[str], moving: bool = True) -> set[str]:
    """These rules and what they read, going no deeper than a stored figure and what moves it."""
    version = small.version
    queue = [name for name in dict.fromkeys(names) if name in version.rules]
    for name in queue:
        rule = version.rules[name]
        steps = [entry.step for entry in small.entries(rule)]
        read = _moves_with(version, rule) if moving and small.supplies(rule) else set()
        is_stored = any(isinstance(step, Given) and step.origin == ANCHORED for step in steps)
        if not is_stored and not needs_network(version, rule):
            formulas = (step for step in (*steps, rule.when) if isinstance(step, Formula))
            read.update(n for each in formulas for n in version.expression(rule, each).rules)
        queue += sorted((read - OWN_VALUES).difference(queue))
    return set(queue)


def read_by_bills(run: Run) -> Iterator[str]:
    """The rules outside a portfolio that the items of a bill read."""
    version = run.version

    def is_portfolios(dimension: str) -> bool:
        return version.comes_from_tables(dimension) and not run.rows(dimension)

    queue = [str(name) for name in run.value("item_charge").cells()]
    for rule in map(version.rules.__getitem__, queue):
        if any(map(is_portfolios, rule.over)):
            steps = [each for each in (*rule.steps, *rule.facts) if isinstance(each, Formula)]
            read = {name for each in steps for name in version.expression(rule, each).rules}
            queue += sorted((read - OWN_VALUES).difference(queue))
        elif not needs_network(version, rule):
            yield rule.name


def _moves_with(version: Version, rule: Rule) -> set[str]:
    read = version.following(rule, rule.if_given).rules if rule.if_given else ()
    return set(read) - OWN_VALUES


def _values(run: Run, wanted: set[str]) -> Iterator[Value]:
    """Each comes before any that reads it."""
    version = run.version
    for name in (name for name in version.depths if name in wanted):
        if name not in version.book.clauses and not needs_network(version, version.rules[name]):
            with suppress(MissingInputError):
                yield run.value(name)


def _agrees(small: Run, value: Value) -> bool:
    try:
        found = small.value(value.rule.name)
    except InputError:
        return False
    same_keys = found.keys() == value.keys()
    return same_keys and np.allclose(found.data, value.data, 1e-9, 1e-9, equal_nan=True)


def figures_of(year: int, value: Value) -> Iterator[Given]:
    def cells(texts: Sequence[str]) -> TextCells:
        return TextCells(texts, [_SOURCE] * len(texts))

    filled = ~np.isnan(value.data[0])
    if filled.any():
        positions = np.argwhere(filled).T.tolist()
        pairs = zip(value.axes, positions, strict=True)
        yield Given(
            value.rule.name,
            cells([f"{figure + 0.0:.12g}" for figure in value.data[0][filled].tolist()]),
            _SOURCE,
            keys=tuple(cells([axis.labels[at] for at in column]) for axis, column in pairs),
            years=range(year, year + 1),
            source=_SOURCE,
            origin=ANCHORED,
        )
