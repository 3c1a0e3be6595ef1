"""The value of a rule in one run, and where each part of it came from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import numpy as np

from tnuos.rules.compiling.terms import Kind
from tnuos.rules.errors import InputError
from tnuos.rules.model import KEY_SEPARATOR, Formula, Rule, Step
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.members import Members

Cell = float | bool | str | None
Index = tuple[int, ...]


@dataclass(frozen=True)
class Source:
    """A step that gave part of a value. `moved` is the formula by which a figure has moved."""

    origin: str
    step: Step
    moved: Formula | None = None


@dataclass(frozen=True, eq=False)
class Value:
    """`data` has an axis of draws, then one for each of `axes`, unless it is a kernel's object.

    `which` holds, for each key, the index of its source, or -1 where nothing gives a value.
    `notes` are the warnings of this rule and of all that it was computed from. `failed_checks`
    are those of this rule alone.
    """

    rule: Rule
    kind: Kind
    data: Any
    axes: tuple[Members, ...]
    target: Members | None
    sources: tuple[Source, ...]
    which: Array
    notes: tuple[str, ...] = ()
    failed_checks: tuple[str, ...] = ()

    def in_draws(self, rows: Array) -> "Value":
        return self if len(self.data) == 1 else replace(self, data=self.data[rows])

    def keys(self) -> list[str]:
        """Every key in order. A scalar has one, which is empty."""
        return [KEY_SEPARATOR.join(key) for key in product(*(axis.labels for axis in self.axes))]

    def cells(self, draw: int = 0) -> list[Cell]:
        """The value at every key as a user sees it, with None for a blank."""
        if self.kind.is_object:
            return [str(self.kind)]
        cells = self.data[draw, ...].ravel().tolist()
        return [shown(cell, self.kind, self.target) for cell in cells]

    def by_key(self) -> dict[str, Cell]:
        return dict(zip(self.keys(), self.cells(), strict=True))

    def origins(self) -> list[str]:
        origins = [source.origin for source in self.sources] + [""]
        return [origins[which] for which in self.which.ravel().tolist()]

    def at(self, index: Index = ()) -> Cell:
        if self.kind.is_object:
            return str(self.kind)
        return shown(self.data[(0, *index)], self.kind, self.target)

    def key(self, index: Sequence[int]) -> str:
        pairs = zip(self.axes, index, strict=True)
        return KEY_SEPARATOR.join(axis.labels[position] for axis, position in pairs)

    def index(self, key: str, place: str) -> Index:
        labels = split_key(key, self.rule, place)
        pairs = zip(self.axes, labels, strict=True)
        return tuple(axis.position(label, place) for axis, label in pairs)

    def keys_where(self, mask: Array) -> list[str]:
        """The keys at which a mask holds in any draw."""
        return [self.key(index) for index in np.argwhere(mask.any(axis=0)).tolist()]


def shown(cell: Any, kind: Kind, target: Members | None) -> Cell:
    if kind.name == "text":
        return str(cell) or None
    if cell != cell:
        return None
    if target is not None:
        return target.labels[int(cell)] if cell >= 0 else None
    return bool(cell) if kind.name == "boolean" else float(cell) + 0.0


def split_key(key: str, rule: Rule, place: str) -> list[str]:
    labels = key.split(KEY_SEPARATOR, len(rule.over) - 1) if key else []
    if len(labels) != len(rule.over):
        form = f"a key like {KEY_SEPARATOR.join(rule.over).upper()}" if rule.over else "no key"
        raise InputError(f"{place}: '{rule.name}' takes {form}.")
    return [label.strip() for label in labels]
