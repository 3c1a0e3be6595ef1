"""Puts given figures in their places, reading each cell as its rule's kind requires."""

from collections.abc import Sequence
from math import prod

import numpy as np

from tnuos.rules.compiling.terms import Kind
from tnuos.rules.errors import InputError
from tnuos.rules.model import Given, Rule
from tnuos.rules.reading.cells import Cells
from tnuos.rules.running.arrays import Array, empty, flattened
from tnuos.rules.running.members import BLANK, RETIRED, Members, Positions

_TRUTHS = {"": np.nan} | dict.fromkeys(["true", "yes", "y", "1"], 1.0)
_TRUTHS |= dict.fromkeys(["false", "no", "n", "0"], 0.0)


def place_figures(
    given: Given, rule: Rule, kind: Kind, axes: Sequence[Members], target: Members | None
) -> Array:
    """An array over the rule's dimensions that is blank wherever the figures say nothing."""
    if kind.is_object:
        raise InputError(f"{given.place}: '{rule.name}' cannot be given as figures.")
    shape = tuple(len(axis) for axis in axes)
    cells = np.atleast_2d(_read(given.cells, rule, kind, target))
    draws = cells.shape[0]
    if given.keys:
        slots = _slots(given, rule, axes)
        kept = slots >= 0
        data = empty((draws, prod(shape)), cells.dtype)
        data[:] = blank_of(kind)
        data[:, slots[kept]] = cells[:, kept]
    else:
        kept = np.ones(cells.shape[1], bool)
        data = np.broadcast_to(cells, (draws, prod(shape)))
    # Details of a row, in a table that may be left out, go when that row does.
    detail = rule.optional and axes and all(axis.dimension.optional for axis in axes)
    if target is not None and detail and target.dimension.file:
        return np.where(data == RETIRED, np.nan, data).reshape(draws, *shape)
    # A methodology's table may name a member that a scenario has since replaced.
    if target is not None and (stale := kept & (cells[0] == RETIRED)).any():
        row = int(np.argmax(stale))
        raise InputError(
            f"{given.cells.place(row)}: {rule.link} '{given.cells.texts()[row]}' has been removed, "
            f"but '{rule.name}' still leads to it."
        )
    return data.reshape(draws, *shape)


def blank_of(kind: Kind) -> str | float:
    return "" if kind.name == "text" else np.nan


def is_blank(data: Array) -> Array:
    blank: Array = data == "" if data.dtype == object else np.isnan(data)
    return blank


def _read(cells: Cells, rule: Rule, kind: Kind, target: Members | None) -> Array:
    if target is not None:
        positions = target.positions(cells)
        return np.where(positions == BLANK, np.nan, positions)
    if kind.name == "number":
        return cells.numbers(percent=rule.unit == "%")
    texts = cells.texts()
    if kind.name == "text":
        return np.array(texts, dtype=object)
    truths = {text: _TRUTHS.get(text.casefold()) for text in set(texts)}
    if None in truths.values():
        row = next(row for row, text in enumerate(texts) if truths[text] is None)
        raise InputError(f"{cells.place(row)}: '{texts[row]}' is neither true nor false.")
    return np.array([truths[text] for text in texts], dtype=float).reshape(-1, len(cells) or 1)


def _slots(given: Given, rule: Rule, axes: Sequence[Members]) -> Positions:
    """Each row's place in the flattened array, or -1 if its member has been removed."""
    if len(given.keys) != len(axes):
        over = ", ".join(rule.over) or "nothing"
        raise InputError(
            f"{given.place}: '{rule.name}' is over {over}, "
            f"but these figures have {len(given.keys)} key(s)."
        )
    found = []
    for keys, axis in zip(given.keys, axes, strict=True):
        found.append(positions := axis.positions(keys))
        if (positions == BLANK).any():
            row = int(np.argmax(positions == BLANK))
            raise InputError(f"{keys.place(row)}: this row names no {axis.dimension.name}.")
    slots = flattened(found, list(map(len, axes)), 1)
    counts = np.bincount(slots[slots >= 0])
    if (counts > 1).any():
        first, second = np.flatnonzero(slots == np.argmax(counts > 1))[:2].tolist()
        keys = given.keys[0]
        raise InputError(
            f"{keys.place(second)}: '{keys.texts()[second]}' is listed twice. "
            f"It is also at {keys.place(first)}."
        )
    return slots
