"""Finds the figures that a scenario needs in order to give the same results without its network."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from tnuos.inputs.bundled import methodology
from tnuos.rules.compiling.syntax import OWN_VALUES
from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.model import ANCHORED, Formula, Given, Layer, Rows, Rule
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.run import Run
from tnuos.rules.running.values import Cell, Value
from tnuos.rules.versions.version import Version

_PLACE = "the condensed scenario"


@dataclass(frozen=True)
class Boundary:
    """Figures for each year, in order. Those worked out on the network have the origin anchored."""

    givens: Sequence[Given]
    rows: Sequence[Rows]

    @property
    def stored(self) -> list[Given]:
        return [given for given in self.givens if given.origin == ANCHORED]


def needs_network(version: Version, rule: Rule) -> bool:
    """Whether it is over the tables of a network or of a portfolio, or links to them."""

    def is_table(name: str) -> bool:
        dimension = version.dimensions[name]
        if dimension.members_from:
            return needs_network(version, version.rules[dimension.members_from])
        return bool(dimension.file or dimension.like)

    return version.kind(rule).is_object or any(map(is_table, filter(None, (*rule.over, rule.link))))


def find_boundary(
    runs: Sequence[Run], beneath: Sequence[Layer], top: Layer, keep: Iterable[str], source: str
) -> Boundary:
    """What `top` must supply, over the layers beneath it, to agree with each run.

    Every input is carried over. Of what the network gives, only what `keep` rests on.
    """
    givens: list[Given] = []
    rows: list[Rows] = []
    for full in [runs[0].in_year(runs[0].year - 1), *runs]:
        wanted = set(keep) if full in runs else set()
        rules = full.version.rules
        wanted |= {name for each in wanted & set(rules) for name in _rests_on(full, rules[each])}
        values = list(_values(full, wanted))
        rows += _memberships(full, values)
        found: list[Given] = []
        small = _small(full, beneath, replace(top, givens=tuple(givens), rows=tuple(rows)))
        for value in values:
            if _agrees(small, value):
                continue
            found += _figures(full, value, source if value.rule.name in wanted else "")
            layer = replace(top, givens=(*givens, *found), rows=tuple(rows))
            small = _small(full, beneath, layer)
        used = _used(small, keep)
        givens += (each for each in found if each.origin != ANCHORED or each.name in used)
    return Boundary(givens, rows)


def reaching(run: Run, stored: Iterable[str]) -> set[str]:
    """These rules, and all that bear on them."""
    rules = run.version.rules
    return {
        name for each in stored if each in rules for name in (each, *_rests_on(run, rules[each]))
    }


def _small(full: Run, beneath: Sequence[Layer], top: Layer) -> Run:
    return Run(methodology(), full.year, (*beneath, top))


def _rests_on(run: Run, rule: Rule) -> set[str]:
    """With the rules by which a figure for any of them would move."""
    version = run.version
    found = set(version.upstream(rule))
    for each in (rule, *(version.rules[name] for name in sorted(found))):
        for name in _moves_with(version, each):
            found |= {name, *version.upstream(version.rules[name])}
    return found


def _moves_with(version: Version, rule: Rule) -> set[str]:
    read = version.following(rule, rule.if_given).rules if rule.if_given else ()
    return set(read) - OWN_VALUES


def _values(run: Run, wanted: set[str]) -> Iterator[Value]:
    """Of the rules that are wanted or supplied, each before any that reads it."""
    version = run.version
    for rule in filter(None, map(version.rules.get, version.depths)):
        if rule.name in version.book.clauses or needs_network(version, rule):
            continue
        if rule.name in wanted or run.supplies(rule):
            with suppress(MissingInputError):
                yield run.value(rule.name)


def _memberships(run: Run, values: Sequence[Value]) -> Iterator[Rows]:
    axes = (axis for value in values for axis in (*value.axes, value.target) if axis)
    for name, members in {axis.dimension.name: axis for axis in axes}.items():
        if members.dimension.from_tables:
            yield Rows(name, _cells(members.labels), range(run.year, run.year + 1))


def _agrees(small: Run, value: Value) -> bool:
    try:
        found = small.value(value.rule.name).by_key()
    except InputError:
        return False
    return all(_same(found.get(key), cell) for key, cell in value.by_key().items())


def _same(a: Cell, b: Cell) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return bool(np.isclose(a, b, 1e-9, 1e-9))
    return a == b


def _figures(run: Run, value: Value, source: str) -> Iterator[Given]:
    """What the scenario gave, as it gave it. With a `source`, also what was worked out."""
    rule, year = value.rule, range(run.year, run.year + 1)
    supplied = {entry.step for entry in run.entries(rule) if entry.layer is not None}
    plain = [isinstance(each.step, Given) and not each.moved for each in value.sources]
    if source and not all(plain):
        origin = ANCHORED if value.kind.name == "number" else value.sources[0].origin
        parts = [(Given("", _cells([]), "", source=source, origin=origin), value.which >= 0)]
    else:
        steps = (each.step for each in value.sources)
        parts = [
            (step, value.which == at)
            for at, step in enumerate(steps)
            if isinstance(step, Given) and plain[at] and step in supplied
        ]
    for like, where in parts:
        at = [index for index in map(tuple, np.argwhere(where)) if value.at(index) is not None]
        if at:
            columns = zip(value.axes, zip(*at, strict=True), strict=True)
            yield replace(
                like,
                name=rule.name,
                place=_PLACE,
                cells=_cells([_text(value.at(index)) for index in at]),
                keys=tuple(_cells([axis.labels[i] for i in column]) for axis, column in columns),
                over=(),
                years=year,
                may_be_unused=False,
            )


def _used(small: Run, keep: Iterable[str]) -> set[str]:
    """The rules that these read, going no deeper than a figure and what moves it."""
    queue = [name for name in keep if name in small.version.rules]
    for name in queue:
        rule = small.version.rules[name]
        if needs_network(small.version, rule):
            continue
        entries = small.entries(rule)
        if entries and isinstance(last := entries[-1].step, Given) and last.origin == ANCHORED:
            read = _moves_with(small.version, rule)
        else:
            steps = (*(entry.step for entry in entries), rule.when)
            formulas = (step for step in steps if isinstance(step, Formula))
            read = {n for each in formulas for n in small.version.expression(rule, each).rules}
        queue += sorted(read - OWN_VALUES - set(queue))
    return set(queue)


def _text(cell: Cell) -> str:
    return (
        f"{cell:.12g}"
        if isinstance(cell, float)
        else str(cell).lower()
        if isinstance(cell, bool)
        else str(cell)
    )


def _cells(texts: Sequence[str]) -> TextCells:
    return TextCells(texts, [_PLACE] * len(texts))
