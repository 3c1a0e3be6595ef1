"""The columns of a study's table, as the rule files declare them.

A table is a dimension whose members are its headings, in order. A heading shows the rule of the
same name, unless the text rule `<dimension>_rule` names another. So a modification adds a column
by adding a member.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from tnuos.rules.errors import InputError
from tnuos.rules.model import KEY_SEPARATOR, Rule
from tnuos.rules.run import Run
from tnuos.rules.running.values import Value


def declared(run: Run, table: str) -> dict[str, Rule]:
    """The rule under each heading. A rule that a modification removes takes its column with it."""
    version = run.version
    names = run.value(f"{table}_rule").by_key() if f"{table}_rule" in version.rules else {}
    wanted = {each: str(names.get(each) or each) for each in run.members(table).labels}
    return {
        heading: version.rule(name, f"the column '{heading}' of {table}")
        for heading, name in wanted.items()
        if name in version.rules or name not in version.book.removed_by
    }


def frame(
    run: Run, table: str, over: Sequence[str] = (), notes: list[str] | None = None
) -> pd.DataFrame:
    """The table, indexed by every key of `over`. The rules' warnings are added to `notes`.

    A rule over fewer dimensions is repeated. One over a further dimension gives a column for each
    member, if its heading says where the member goes: '{time_band}_rate'.
    """
    return _frame(run, table, declared(run, table), over, [] if notes is None else notes)


def require_usual(run: Run, table: str, own: Sequence[str] = ()) -> None:
    """For a study that builds on its usual columns, and adds its `own` beside them."""
    headings = declared(run, table)
    for heading in (each for each in _usual(run, table) if each not in headings):
        raise InputError(f"The column '{heading}' of {table} is needed. Keep it, and its rule.")
    for heading in filter(headings.__contains__, own):
        raise InputError(f"{table} already has a column called '{heading}'. Use another heading.")


def added(run: Run, table: str, over: Sequence[str] = ()) -> pd.DataFrame:
    """The columns that modifications add, for a report that lays the others out by name."""
    usual = _usual(run, table)
    rules = {each: rule for each, rule in declared(run, table).items() if each not in usual}
    return _frame(run, table, rules, over, [])


def series(value: Value) -> "pd.Series[Any]":
    """Numbers as floats, and anything else as a user sees it, with None for a blank."""
    return pd.Series(value.cells(), dtype=float if value.kind.name == "number" else object)


def _usual(run: Run, table: str) -> list[str]:
    """The headings before any modification."""
    changes = (each for file in run.methodology.base for each in file.dimensions.items())
    files = (fields for name, fields in changes if name == table)
    return [heading for fields in files for heading in fields.texts("members")]


def _frame(
    run: Run, table: str, rules: Mapping[str, Rule], over: Sequence[str], notes: list[str]
) -> pd.DataFrame:
    axes = [run.members(dimension).labels for dimension in over]
    keys = [KEY_SEPARATOR.join(key) for key in product(*axes)]
    columns = {}
    for heading, rule in rules.items():
        if any(each not in over and f"{{{each}}}" not in heading for each in rule.over):
            raise InputError(
                f"{rule.place}: '{rule.name}' is over {' and '.join(rule.over)}, so it cannot be "
                f"a column of {table}, which has {_rows(over)}."
            )
        value = run.value(rule.name)
        notes += value.notes
        for title, part in _spread(heading, value, over, list(map(len, axes))):
            columns[title] = series(part)
    return pd.DataFrame(columns, index=range(len(keys))).set_axis(keys)


def _spread(
    heading: str, value: Value, over: Sequence[str], sizes: Sequence[int]
) -> Iterator[tuple[str, Value]]:
    if value.kind.is_object:
        raise InputError(f"{value.rule.place}: '{value.rule.name}' has no figures for a column.")
    own = value.rule.over
    across = [each for each in own if each not in over]
    order = [own.index(each) for each in (*across, *over) if each in own]
    data = value.data[0, ...].transpose(order)
    shape = [size if each in own else 1 for each, size in zip(over, sizes, strict=True)]
    for index in np.ndindex(data.shape[: len(across)]):
        title = heading
        for dimension, position in zip(across, index, strict=True):
            label = value.axes[own.index(dimension)].labels[position]
            title = title.replace(f"{{{dimension}}}", label)
        cells = np.broadcast_to(data[(*index, ...)].reshape(shape), (1, *sizes))
        yield title, replace(value, data=cells)


def _rows(over: Sequence[str]) -> str:
    return f"a row for each {' and '.join(over)}" if over else "only one row"
