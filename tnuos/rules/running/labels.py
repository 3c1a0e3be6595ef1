"""Values read as labels, for `by_label` and for dimensions whose members a rule gives."""

from collections.abc import Callable, Sequence

import numpy as np

from tnuos.rules.compiling.terms import Kind
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import parse_number
from tnuos.rules.running.arrays import Array
from tnuos.rules.running.members import Members, folded_label
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.rules.running.values import Index, Value, shown


def relabel(
    data: Array,
    source: Members | None,
    kind: Kind,
    target: Members | None,
    place: Callable[[Index], str],
) -> Array:
    """Text, numbers or members of `source`, as the values of `kind` that have the same labels."""
    labels, first, inverse = _distinct(data, source)
    if kind.name == "text":
        return np.array(labels, dtype=object)[inverse]
    converted = [_as_number(label) for label in labels]
    if target is not None:
        indices = (tuple(map(int, np.unravel_index(at, data.shape)[1:])) for at in first)
        converted = [
            target.position(label, place(index)) if label else np.nan
            for label, index in zip(labels, indices, strict=True)
        ]
    return np.array(converted, dtype=float)[inverse]


def labels_in(value: Value) -> list[str]:
    """The distinct labels: ascending if they are all numbers, and otherwise as they first come."""
    draws = [set(_distinct(draw, value.target)[0]) for draw in value.data]
    if any(draw != draws[0] for draw in draws):
        raise UnsolvedError(
            f"{value.rule.place}: '{value.rule.name}' gives a dimension its members, so they "
            "cannot differ from one draw to the next."
        )
    labels, first, _ = _distinct(value.data[0], value.target)
    spellings: dict[str, str] = {}
    for _, label in sorted(zip(first, labels, strict=True)):
        folded = folded_label(label)
        spellings.setdefault(folded, folded if folded.isdigit() else label)
    found = list(filter(None, spellings.values()))
    numeric = not np.isnan([_as_number(label) for label in found]).any()
    return sorted(found, key=_as_number) if numeric else found


def _distinct(data: Array, source: Members | None) -> tuple[list[str], Sequence[int], Array]:
    distinct, first, inverse = np.unique(data, return_index=True, return_inverse=True)
    kind = Kind("text" if data.dtype == object else "number")
    cells = (shown(cell, kind, source) for cell in distinct.tolist())
    labels = [f"{cell:.15g}" if isinstance(cell, float) else str(cell or "") for cell in cells]
    return labels, first.tolist(), inverse.reshape(data.shape)


def _as_number(label: str) -> float:
    try:
        return parse_number(label, "")
    except InputError:
        return np.nan
