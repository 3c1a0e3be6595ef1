"""Strict YAML with line numbers.

Every scalar stays text until the rule that owns it says what it is, so 14.10, NO, 010 and 17:30
keep their meaning, and a figure keeps the precision to which it was printed.
"""

import codecs
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from tnuos.rules.errors import InputError
from tnuos.rules.reading.held import held

MAX_BYTES = 5_000_000
MAX_NODES = 500_000
MAX_DEPTH = 30

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null")


class Text(str):
    place: str


def placed(content: str, place: str) -> Text:
    """Text from outside a document, such as the command line."""
    text = Text(content)
    text.place = place
    return text


class Items(list[Any]):
    place: str


class Fields(dict[str, Any]):
    place: str

    def place_of(self, key: str) -> str:
        """Where a key is written."""
        return next((k.place for k in self if k == key and isinstance(k, Text)), self.place)

    def section(self, key: str) -> dict[Any, Any]:
        """A mapping that may be left out or left empty."""
        return self.get(key) or {}

    def text(self, key: str, default: str = "") -> str:
        return str(self.get(key) or default).strip()

    def flag(self, key: str) -> bool:
        return self.get(key) == "true"

    def texts(self, key: str) -> tuple[Text, ...]:
        """A field that holds one name or a list of them."""
        value = self.get(key) or ()
        return (value,) if isinstance(value, Text) else tuple(value)


def read_document(path: Path, shown: str) -> Fields:
    """Read a YAML file. `shown` is the name by which messages call it."""
    if (document := held(path, Fields, "a mapping")) is not None:
        return document
    return parse_document(read_text(path, shown), shown)


def read_text(path: Path, shown: str) -> str:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"{shown}: cannot be read: {error.strerror}.") from None
    if len(content) > MAX_BYTES:
        raise InputError(f"{shown}: is over {MAX_BYTES:,} bytes. Put large tables in CSV files.")
    return _decode(content, shown)


def parse_document(text: str, shown: str) -> Fields:
    try:
        return _Reader(yaml.parse(text, _LOADER), shown).document()
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        cause = ", ".join(filter(None, [error.context, error.problem]))
        tabbed = "".join(text.split("\n")[line - 1 : line]).lstrip(" ").startswith("\t")
        mend = " Indent with spaces, not tabs." if tabbed else ""
        raise InputError(f"{shown}:{line}: is not valid YAML: {cause}.{mend}") from None
    except yaml.YAMLError:
        raise InputError(f"{shown}: is not YAML: it holds control characters.") from None


def _decode(content: bytes, shown: str) -> str:
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if wide else ("utf-8-sig", "cp1252"):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise InputError(f"{shown}: is not text. Save it as UTF-8.")


class _Reader:
    """Builds a document from parser events, counting what aliases would expand to."""

    def __init__(self, events: Iterator[Any], shown: str) -> None:
        self.events = events
        self.shown = shown
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def document(self) -> Fields:
        documents = [
            self.node(next(self.events), 0)
            for event in self.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        if len(documents) > 1:
            raise InputError(f"{self.shown}: holds more than one YAML document. Remove the '---'.")
        if not documents or documents[0] is None:
            documents = [Fields()]
            documents[0].place = f"{self.shown}:1"
        if not isinstance(documents[0], Fields):
            raise InputError(f"{self.shown}:1: must hold 'key: value' lines.")
        return documents[0]

    def node(self, event: Any, depth: int) -> Any:
        place = f"{self.shown}:{event.start_mark.line + 1}"
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"{place}: *{event.anchor} names no finished anchor.")
            value, size, height = self.anchors[str(event.anchor)]
            self.count(size, depth + height, place)
            return value
        if event.tag is not None:
            raise InputError(f"{place}: YAML tags such as {event.tag} are not allowed.")
        size_before, deepest_before, self.deepest = self.size, self.deepest, 0
        self.count(1, depth, place)
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else Text(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Items(self.children(depth))
        else:
            value = self.mapping(depth, place)
        if value is not None:
            value.place = place
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - size_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def children(self, depth: int) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.node(event, depth + 1)

    def mapping(self, depth: int, place: str) -> Fields:
        fields = Fields()
        fields.place = place
        children = self.children(depth)
        for key in children:
            if not isinstance(key, Text):
                raise InputError(f"{getattr(key, 'place', place)}: a key must be plain text.")
            if key in fields:
                first = fields.place_of(key)
                raise InputError(f"{key.place}: duplicate key '{key}', also at {first}.")
            fields[key] = next(children)
        return fields

    def count(self, size: int, depth: int, place: str) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if self.size > MAX_NODES:
            raise InputError(f"{place}: expands to over {MAX_NODES:,} values. Use fewer aliases.")
        if depth > MAX_DEPTH:
            raise InputError(f"{place}: is nested more than {MAX_DEPTH} deep.")
