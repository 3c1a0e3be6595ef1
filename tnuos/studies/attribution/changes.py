"""The causes within one year: modifications, overrides and a scenario's own changes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from tnuos.rules.errors import InputError
from tnuos.rules.model import OVERRIDDEN, Given, Layer, Modification, Rows
from tnuos.rules.reading.cells import Floats
from tnuos.rules.reading.documents import placed
from tnuos.rules.run import Run
from tnuos.studies.attribution.shapley import Causes, aligned, attempt
from tnuos.studies.rulebook import modification_name

# Every set of causes is run, so the work doubles with each one.
MOST_CAUSES = 8


@dataclass(frozen=True)
class _Change:
    """`names` run from its own to that of its whole kind. Changes with one name act as one."""

    part: Modification | Given | Rows | str
    names: tuple[str, str, str]


def causes_between(before: Run, after: Run) -> Causes:
    """`after` is `before` under further layers."""
    extra = after.layers[len(before.layers) :]
    changes = [*_modifications(before, after), *_inputs(before, after, extra)]
    level = next((n for n in (0, 1) if len({c.names[n] for c in changes}) <= MOST_CAUSES), 2)
    names = sorted({change.names[level] for change in changes})

    @cache
    def run(chosen: int) -> Run | None:
        parts = {id(c.part) for c in changes if chosen >> names.index(c.names[level]) & 1}
        try:
            return _partly(before, after, lambda part: id(part) in parts)
        except InputError:
            return None

    def outcomes(rule: str, keys: Sequence[str]) -> Floats:
        sets = 1 << len(names)
        runs = [run(chosen) if 0 < chosen < sets - 1 else None for chosen in range(sets)]
        return np.vstack([aligned(attempt(each, rule), keys) for each in runs])

    return Causes(before, after, names, outcomes)


def swapped(before: Run, after: Run) -> tuple[list[Modification], list[Modification]]:
    """The modifications that come into force, and those that leave it."""
    then, now = before.version.modifications, after.version.modifications
    return _lacking(now, then), _lacking(then, now)


def _partly(before: Run, after: Run, acts: Callable[[object], bool]) -> Run:
    """The run in which only some of the changes act."""
    entering, leaving = (list(filter(acts, each)) for each in swapped(before, after))
    run, layers = before, after.layers[len(before.layers) :]
    later = [each for layer in layers[1:] for each in layer.with_]
    swaps = any(layer.methodology for layer in layers)
    named = {id_ for layer in layers for id_ in (*layer.without, *(m.id for m in layer.with_))}
    for layer in layers:
        first = layer is layers[0]
        part = replace(
            layer,
            methodology=None,
            starts={},
            swapped=frozenset(m.id for m in (*entering, *leaving) if swaps and m.id not in named),
            with_=tuple(m for m in entering if (m not in later if first else m in layer.with_)),
            without=tuple(placed(each.id, each.place) for each in leaving if first),
            givens=tuple(filter(acts, layer.givens)),
            rows=tuple(filter(acts, layer.rows)),
            computed=tuple(filter(acts, layer.computed)),
        )
        run = run.under(part)
    return run


def _lacking(these: Sequence[Modification], those: Sequence[Modification]) -> list[Modification]:
    ids = {each.id for each in those}
    return [each for each in these if each.id not in ids]


def _modifications(before: Run, after: Run) -> Iterator[_Change]:
    """An alternative and the modification that it displaces are one cause."""
    entering, leaving = swapped(before, after)
    for each in entering:
        yield _Change(each, _modification_names(each))
    for each in leaving:
        rival = next((new for new in entering if each.id in new.excludes), None)
        name = f"Without {modification_name(each)}"
        yield _Change(each, _modification_names(rival) if rival else (name, name, "Modifications"))


def _modification_names(modification: Modification) -> tuple[str, str, str]:
    name = modification_name(modification)
    return name, name, "Modifications"


def _inputs(before: Run, after: Run, layers: Sequence[Layer]) -> Iterator[_Change]:
    """A figure for a rule that a modification adds is part of that modification."""
    added_by = {rule.name: each for each in swapped(before, after)[0] for rule in each.add}
    for layer in layers:
        tables = {rows.dimension for rows in layer.rows}
        tables = {name for name in tables if name in after.version.dimensions}
        tables = set(filter(after.version.comes_from_tables, tables))
        for rows in layer.rows:
            if after.year in rows.years and (rows.dimension in tables or rows.replace):
                yield _Change(rows, _table_names(rows.dimension))
        for name in layer.computed:
            yield _Change(name, (f"{name} worked out", str(name), "Inputs"))
        for given in layer.givens:
            if after.year not in given.years or not after.reads(given):
                continue
            if given.name in added_by:
                names = _modification_names(added_by[given.name])
            elif given.origin == OVERRIDDEN:
                own = given.source.removeprefix("--set ").replace("=", " = ")
                names = (own, given.name, "Overrides")
            elif table := next(filter(tables.__contains__, given.over), None):
                names = _table_names(table)
            else:
                names = (given.name, given.name, "Inputs")
            yield _Change(given, names)


def _table_names(dimension: str) -> tuple[str, str, str]:
    name = f"Changes by {dimension.replace('_', ' ')}"
    return name, name, "Inputs"
