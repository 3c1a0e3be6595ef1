"""The members of a dimension in one run, and how written labels find them."""

import re
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from tnuos.rules.errors import InputError, MissingInputError, suggestion
from tnuos.rules.model import Dimension, Rows
from tnuos.rules.reading.cells import Cells

BLANK = -1
RETIRED = -2
_UNKNOWN = -3

Positions = NDArray[np.intp]


def heading(text: str) -> str:
    """A name with its case, spacing and punctuation set aside."""
    return re.sub(r"[\W_]+", "", text.casefold())


class Members:
    def __init__(self, dimension: Dimension, labels: Sequence[str], retired: frozenset[str]):
        self.dimension = dimension
        self.labels = labels
        self.retired = retired
        self._found: dict[int, tuple[Cells, Positions]] = {}

    def __len__(self) -> int:
        return len(self.labels)

    @cached_property
    def index(self) -> dict[str, int]:
        return dict(zip(self.labels, range(len(self.labels)), strict=True))

    def places_of(self, other: "Members") -> Positions:
        """Where each of another run's members is here, or BLANK."""
        if other is self:
            return np.arange(len(self))
        return np.array([self.index.get(label, BLANK) for label in other.labels], np.intp)

    def position(self, label: str, place: str) -> int:
        position = self.index.get(label)
        position = self._loosely(label) if position is None else position
        if position < 0:
            raise self._unknown(label, place)
        return position

    def positions(self, cells: Cells) -> Positions:
        """Where each cell's label is: BLANK for none, RETIRED for a member that was removed."""
        if id(cells) not in self._found:
            texts = cells.texts()
            if texts is self.labels:
                positions = np.arange(len(texts))
            else:
                lookup = {t: self.index.get(t, _UNKNOWN) for t in set(texts)}
                lookup |= {t: self._loosely(t) for t, found in lookup.items() if found == _UNKNOWN}
                positions = np.fromiter(map(lookup.__getitem__, texts), np.intp, len(texts))
            if (positions == _UNKNOWN).any():
                row = int(np.argmax(positions == _UNKNOWN))
                raise self._unknown(texts[row], cells.place(row))
            self._found[id(cells)] = (cells, positions)
        return self._found[id(cells)][1]

    @cached_property
    def _folded(self) -> dict[str, int]:
        """Labels and aliases without case or spacing, where that leaves only one meaning."""
        aliases = self.dimension.aliases.items()
        spellings = [(name, self.index[label]) for name, label in aliases if label in self.index]
        folded: dict[str, int] = {}
        for name, position in (*self.index.items(), *spellings):
            if folded.setdefault(folded_label(name), position) != position:
                folded[folded_label(name)] = _UNKNOWN
        return folded

    def _loosely(self, label: str) -> int:
        if not label:
            return BLANK
        return RETIRED if label in self.retired else self._folded.get(folded_label(label), _UNKNOWN)

    def _unknown(self, label: str, place: str) -> InputError:
        name = self.dimension.word or self.dimension.name.replace("_", " ")
        mend = suggestion(label, self.labels[:20_000])
        if not mend and 0 < len(self) <= 30:
            mend = f" Use one of {', '.join(self.labels)}."
        if not len(self):
            needs = self.dimension.needs
            mend = " This scenario has none." + (f" It needs {needs}." if needs else "")
        return InputError(f"{place}: unknown {name} '{label}'.{mend}")


def gather_members(dimension: Dimension, tables: Sequence[Rows]) -> Members:
    """The declared members, or else those that the tables add and remove, in turn."""
    if dimension.members is not None:
        for rows in tables:
            if rows.remove or rows.new:
                raise InputError(
                    f"{rows.keys.place(0)}: {dimension.name} lists its own members. "
                    "Add or remove one under 'dimensions'."
                )
        return Members(dimension, dimension.members, dimension.retired)
    if all(rows.remove or rows.new for rows in tables) and not dimension.optional:
        wanted = dimension.needs or f"a table over {dimension.name}"
        raise MissingInputError(f"{wanted}, which the scenario does not have")
    labels: Sequence[str] = ()
    retired: set[str] = set()
    for rows in tables:
        keys = _distinct(rows)
        if rows.remove:
            so_far = Members(dimension, labels, frozenset())
            gone = {labels[so_far.position(k, rows.keys.place(i))] for i, k in enumerate(keys)}
            retired |= gone
            labels = [label for label in labels if label not in gone]
        elif rows.replace or not labels:
            retired.update(labels)
            labels = keys
        else:
            if rows.new and (taken := set(labels).intersection(keys)):
                row = next(row for row, key in enumerate(keys) if key in taken)
                raise InputError(
                    f"{rows.keys.place(row)}: there is already a {dimension.name} called "
                    f"'{keys[row]}'. Use 'change', or another name."
                )
            labels = list(dict.fromkeys([*labels, *keys]))
    if dimension.sorted:
        labels = sorted(labels)
    return Members(dimension, labels, frozenset(retired.difference(labels) if retired else ()))


def _distinct(rows: Rows) -> Sequence[str]:
    keys = rows.keys.texts()
    distinct = set(keys)
    if len(distinct) < len(keys) or "" in distinct:
        seen: dict[str, int] = {}
        for row, key in enumerate(keys):
            if not key:
                raise InputError(f"{rows.keys.place(row)}: this row names no {rows.dimension}.")
            if seen.setdefault(key, row) != row:
                raise InputError(
                    f"{rows.keys.place(row)}: {rows.dimension} '{key}' is listed twice. "
                    f"It is also at {rows.keys.place(seen[key])}."
                )
    return keys


def folded_label(label: str) -> str:
    """Other programs write the label 1 as 1.0 when its column has a gap."""
    folded = "".join(label.casefold().replace("_", " ").split())
    return folded.removesuffix(".0") if folded.removesuffix(".0").isdigit() else folded
