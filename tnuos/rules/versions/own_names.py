"""Keeps a stored file working when a later release takes a name that the file gave to its own rule.

A user could not add any name that format 1 began with, but was free to add all others. Where one of
those is now built in too, the user's is set apart under another name, and the built-in one stands.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

from tnuos.rules.model import Check, Formula, Layer, Modification, Rule
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.reading.documents import Fields, Items, Text, placed

T = TypeVar("T")

_PREFIX = "own_"
_WORD = re.compile(r"""(?<![\w"'])[A-Za-z_]\w*+(?![\w"'(]|\s*=[^=])""")
_PLACEHOLDER = re.compile(r"(?<={)\w+(?=})")
_PROSE = frozenset({"id", "place", "title", "note", "source", "clause", "modification", "status"})
_AS_WRITTEN = _PROSE | {"unit", "units", "column", "written", "keys", "renamed", "changed_by"}


def set_apart(modification: Modification, later: Collection[str]) -> Modification:
    """`later` are the built-in names that format 1 did not begin with."""
    new = [name for name, given in modification.dimensions.items() if "title" in given]
    new = [name for name in new if not modification.dimensions[name].keys() & {"add", "remove"}]
    own = [*new, *(rule.name for rule in modification.add if rule.name not in modification.remove)]
    names = {str(name): _PREFIX + name for name in own if name in later}
    return replace(renamed(modification, names), renamed=names) if names else modification


def renamed(item: T, names: Mapping[str, str]) -> T:
    """A modification or a layer, with some names changed wherever it uses them."""
    return _changed(item, names) if names else item


def _changed(item: Any, names: Mapping[str, str]) -> Any:
    def each(match: re.Match[str]) -> str:
        return names.get(match[0], match[0])

    match item:
        case Formula():
            return replace(item, text=_WORD.sub(each, item.text))
        case Check():
            message = _PLACEHOLDER.sub(each, item.message)
            return replace(item, require=_changed(item.require, names), message=message)
        case TextCells():
            return replace(item, cells=[names.get(cell, cell) for cell in item.cells])
        case Text():
            return placed(names.get(item, item), item.place)
        case str():
            return names.get(item, item)
        case Fields() | Items():
            changed = type(item)(_changed(dict(item) if isinstance(item, dict) else [*item], names))
            changed.place = item.place
            return changed
        case dict():
            return {_changed(key, names): _changed(value, names) for key, value in item.items()}
        case tuple() | list():
            return type(item)(_changed(part, names) for part in item)
        case Modification() if item.bundled:
            return item
    if not is_dataclass(item) or type(item).__module__ != Rule.__module__:
        return item
    kept = _AS_WRITTEN | ({"name"} if isinstance(item, Layer) else set())
    parts = {
        f.name: _changed(getattr(item, f.name), names) for f in fields(item) if f.name not in kept
    }
    if isinstance(item, Rule) and item.name in names:
        parts["column"] = item.column or item.name
    return replace(item, **parts)
