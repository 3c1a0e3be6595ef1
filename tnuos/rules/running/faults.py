"""Finds what is wrong with a value, and the place that the user should look at."""

from collections.abc import Sequence
from dataclasses import replace
from string import Formatter
from typing import TYPE_CHECKING

import numpy as np

from tnuos.rules.compiling.terms import Expression
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.model import KEY_SEPARATOR, Check, Given, Rule
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.evaluate import Evaluator, dividing
from tnuos.rules.running.placing import is_blank
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.rules.running.values import Value
from tnuos.rules.years import year_name

if TYPE_CHECKING:
    from tnuos.rules.run import Run
    from tnuos.rules.running.resolve import Frame

_KEYS_SHOWN = 20


def diagnose(
    frame: "Frame", expression: Expression, data: Array, faulty: Array, names: list[str]
) -> None:
    """Say why a result is not a number. Only an optional rule may be blank, and never by fault."""
    causes = []
    if data.dtype != object and not expression.by_label:
        forgiving = Evaluator(frame, dividing(1.0)).whole(expression)
        causes.append(("a division by zero", faulty & np.isfinite(forgiving)))
        causes.append(("a number too large to hold", faulty & np.isinf(data)))
    if not frame.rule.optional:
        values = [frame.value(name) for name in names]
        blanks = [f"'{v.rule.name}'" for v in values if v.rule.optional and is_blank(v.data).any()]
        cause = f"a blank in {' or '.join(blanks)}" if blanks else "an undefined result"
        causes.append((cause, faulty))
    for cause, mask in causes:
        if mask.any():
            row = _listed_at(frame, np.argwhere(mask)[0, 1:].tolist())
            raise UnsolvedError(
                f"{frame.place}, {cause} leaves no value{_at(frame, mask)}"
                f"{f' (see {row})' if row else ''}. "
                f"The formula is {getattr(frame.step, 'text', 'its if_given')}"
            ).at(mask)


def _at(frame: "Frame", mask: Array) -> str:
    """The keys at which a mask holds."""
    axes = [frame.members(dimension) for dimension in frame.rule.over]
    if not axes:
        return ""
    indices = np.argwhere(mask.any(axis=0))
    keys = [
        KEY_SEPARATOR.join(axis.labels[i] for axis, i in zip(axes, index, strict=True))
        for index in indices[:_KEYS_SHOWN].tolist()
    ]
    more = f" and {len(indices) - len(keys):,} more" if len(indices) > len(keys) else ""
    return f" at {' and '.join(frame.rule.over)} {', '.join(keys)}{more}"


def _listed_at(frame: "Frame", index: Sequence[int]) -> str:
    """The row of the user's table that lists a key, if a table does."""
    for dimension, position in zip(frame.rule.over, index, strict=True):
        if frame.run.version.comes_from_tables(dimension):
            for rows in reversed(frame.run.rows(dimension)):
                found = frame.members(dimension).positions(rows.keys) == position
                if not rows.remove and found.any():
                    return rows.keys.place(int(np.argmax(found)))
    return ""


def run_check(frame: "Frame", check: Check, expression: Expression) -> list[str]:
    failed = Evaluator(frame).whole(expression) == 0
    if not failed.any():
        return []
    assert frame.own
    index = tuple(np.argwhere(failed)[0].tolist())
    message = ""
    for words, name, _, _ in Formatter().parse(check.message):
        message += words + (_quoted(frame.value(name), frame.rule, index) if name else "")
    where = _at(frame, failed)
    if check.warning:
        return [f"{year_name(frame.year)}: {message}{where}."]
    raise UnsolvedError(f"{blame(frame, frame.own, index[1:])}: {message}{where}.").at(failed)


def _quoted(value: Value, rule: Rule, index: tuple[int, ...]) -> str:
    """A value for a check's message, at the first draw and key that fails."""
    if value.kind.is_object or not set(value.rule.over) <= set(rule.over):
        return value.rule.name
    key = tuple(index[1 + rule.over.index(dimension)] for dimension in value.rule.over)
    draw = min(index[0], len(value.data) - 1)
    cell = replace(value, data=value.data[draw:]).at(key)
    return f"{cell:,.6g} {value.rule.unit}".strip() if isinstance(cell, float) else str(cell)


def blame(frame: "Frame", value: Value, index: tuple[int, ...]) -> str:
    """The cell that gave a key its figure, else the row that lists it, else the rule."""
    step = value.sources[value.which[index]].step if value.which[index] >= 0 else None
    if isinstance(step, Given):
        return _row_of(step, value, index)
    return _listed_at(frame, index) or value.rule.place


def _row_of(given: Given, value: Value, index: tuple[int, ...]) -> str:
    rows = np.ones(len(given.cells), bool)
    for keys, axis, position in zip(given.keys, value.axes, index, strict=False):
        rows &= axis.positions(keys) == position
    return given.cells.place(int(np.argmax(rows))) if rows.any() else ""


def unfilled_error(run: "Run", value: Value) -> InputError:
    rule, unfilled = value.rule, value.which < 0
    keys = listing(value.keys_where(unfilled[None]))
    index = tuple(np.argwhere(unfilled)[0].tolist())
    for entry in reversed(run.entries(rule)):
        if isinstance(entry.step, Given) and (place := _row_of(entry.step, value, index)):
            return InputError(f"{place}: '{entry.step.name}' is blank for {keys}. Give a value.")
    what = described(rule)
    if not unfilled.all():
        return InputError(
            f"{value.sources[0].step.place}: {what} has no value for {' and '.join(rule.over)} "
            f"{keys} in {year_name(run.year)}."
        )
    if len(rule.over) == 1 and run.version.comes_from_tables(rule.over[0]):
        columns = (g for layer in run.layers for g in layer.givens if g.over == rule.over)
        if table := next(columns, None):
            column = rule.column or rule.name
            return MissingInputError(f"{table.place}: there is no '{column}' column ({rule.title})")
    return MissingInputError(f"{what} for {year_name(run.year)}")


def described(rule: Rule) -> str:
    return f"'{rule.name}' ({', '.join(filter(None, [rule.title, rule.unit]))})"
