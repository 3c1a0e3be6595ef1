"""Finds what is wrong with a value, and the place that the user should look at."""

import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from string import Formatter

import numpy as np

from tnuos.rules.compiling.terms import Expression
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.model import KEY_SEPARATOR, Check, Given, Rule
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.evaluate import Division, Evaluator
from tnuos.rules.running.frame import Frame
from tnuos.rules.running.layers import Layered
from tnuos.rules.running.members import Members
from tnuos.rules.running.placing import is_blank
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.rules.running.values import Value
from tnuos.rules.versions.instances import member_name
from tnuos.rules.years import year_name

_KEYS_SHOWN = 20


def diagnose(
    frame: Frame, expression: Expression, data: Array, faulty: Array, read: Sequence[Value]
) -> None:
    """Say why a result is not a number. Only an optional rule may be blank, and never by fault."""
    causes = []
    if data.dtype != object and not expression.by_label:
        forgiving = Evaluator(frame, Division(1.0)).whole(expression, faulty)
        causes.append(("a division by zero", faulty & np.isfinite(forgiving)))
        causes.append(("a number too large to hold", faulty & np.isinf(data)))
    if not frame.rule.optional:
        blanks = [f"'{v.rule.name}'" for v in read if v.rule.optional and is_blank(v.data).any()]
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


def _at(frame: Frame, mask: Array) -> str:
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
    return f" at {_words(frame.run, frame.rule)} {', '.join(keys)}{more}"


def _words(run: Layered, rule: Rule) -> str:
    return " and ".join(map(run.version.book.word, rule.over))


def _listed_at(frame: Frame, index: Sequence[int]) -> str:
    """The row of the user's table that lists a key, if a table does."""
    for dimension, position in zip(frame.rule.over, index, strict=True):
        if frame.run.version.comes_from_tables(dimension):
            for rows in reversed(frame.run.rows(dimension)):
                found = frame.members(dimension).positions(rows.keys) == position
                if not rows.remove and found.any():
                    return rows.keys.place(int(np.argmax(found)))
    return ""


def run_check(frame: Frame, check: Check, expression: Expression) -> list[str]:
    failed = Evaluator(frame).whole(expression) == 0
    if not failed.any():
        return []
    assert frame.own
    index = tuple(np.argwhere(failed)[0].tolist())
    message = ""
    for words, name, _, _ in Formatter().parse(check.message):
        message += words + (_quoted(frame, name, index) if name else "")
    where = _at(frame, failed)
    if check.warning:
        return [f"{year_name(frame.year)}: {message}{where}."]
    place = blame(frame, frame.own, index[1:])
    if place == frame.rule.place and _file(place) != _file(check.require.place):
        place = check.require.place
    raise UnsolvedError(f"{place}: {message}{where}.").at(failed)


def _file(place: str) -> str:
    return place.rpartition(":")[0]


def check_range(frame: Frame, figures: Array, wanted: Array) -> None:
    """Refuse a figure that can only be a slip, such as 30.3 for 30.3%."""
    rule, given = frame.rule, frame.step
    assert rule.range and isinstance(given, Given)
    low, high = rule.range.low, rule.range.high
    outside = ((figures < low) | (figures > high)) & wanted
    if not outside.any():
        return
    index = tuple(np.argwhere(outside)[0].tolist())
    figure, unit = float(figures[index]), f" {rule.unit}".rstrip()
    span = f"at least {low:,g}" if high == np.inf else f"at most {high:,g}"
    span = f"from {low:,g} to {high:,g}" if np.isfinite([low, high]).all() else span
    mend = f" Check that it is in {rule.unit}." if rule.unit else ""
    if not rule.unit and max(-low, high) <= 1 and low <= figure / 100 <= high:
        mend = f" For {figure:g}%, write {figure:g}% or {figure / 100:g}."
    axes = list(map(frame.members, rule.over))
    own = frame.run.rule_for(given) is rule
    place = (own and _row_of(given, axes, index[1:])) or given.place
    where = _at(frame, outside) if given.keys else ""
    raise UnsolvedError(
        f"{place}: '{given.name}' is {figure:,.10g}{unit}{where}, "
        f"but a plausible figure is {span}{unit}.{mend}"
    ).at(outside)


def _quoted(frame: Frame, name: str, index: tuple[int, ...]) -> str:
    """A value for a check's message, at the first draw and key that fails."""
    rule = frame.rule
    if rule.member and name == rule.member[0]:
        return member_name(rule.member[1])
    value = frame.value(frame.run.version.meant(rule, name))
    if value.kind.is_object or not set(value.rule.over) <= set(rule.over):
        return value.rule.name
    key = tuple(index[1 + rule.over.index(dimension)] for dimension in value.rule.over)
    draw = min(index[0], len(value.data) - 1)
    cell = replace(value, data=value.data[draw:]).at(key)
    if not isinstance(cell, float):
        return str(cell)
    unit, places = value.rule.unit, value.rule.places
    digits = f"{cell:,.6g}" if places is None else f"{cell:,.{places}f}"
    if places is not None and unit and unicodedata.category(unit[0]) == "Sc":
        return f"{unit[0]}{digits}{unit[1:]}"
    return f"{digits} {unit}".strip()


def blame(frame: Frame, value: Value, index: tuple[int, ...]) -> str:
    """The cell that gave a key its figure, else the row that lists it, else the rule."""
    step = value.sources[value.which[index]].step if value.which[index] >= 0 else None
    if isinstance(step, Given) and frame.run.rule_for(step) in (value.rule, None):
        return _row_of(step, value.axes, index)
    return _listed_at(frame, index) or value.rule.place


def _row_of(given: Given, axes: Sequence[Members], index: tuple[int, ...]) -> str:
    rows = np.ones(len(given.cells), bool)
    for keys, axis, position in zip(given.keys, axes, index, strict=False):
        rows &= axis.positions(keys) == position
    return given.cells.place(int(np.argmax(rows))) if rows.any() else ""


def unfilled_error(run: Layered, value: Value, unfilled: Array) -> InputError:
    rule = value.rule
    keys = listing(value.keys_where(unfilled[None]))
    index = tuple(np.argwhere(unfilled)[0].tolist())
    for entry in reversed(run.entries(rule)):
        given = entry.step
        own = isinstance(given, Given) and run.rule_for(given) is rule
        if own and isinstance(given, Given) and (place := _row_of(given, value.axes, index)):
            return InputError(f"{place}: '{given.name}' is blank for {keys}. Give a value.")
    what = described(rule)
    if value.sources:
        return InputError(
            f"{value.sources[0].step.place}: {what} has no value for {_words(run, rule)} "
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
