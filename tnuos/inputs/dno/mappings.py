"""Column mappings, which say where a publisher's file keeps each column that the rules read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from tnuos.inputs.bundled import METHODOLOGY, shown
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import parse_number
from tnuos.rules.reading.documents import Fields, Text, read_document
from tnuos.rules.reading.schemas import validate

Heading = tuple[str, ...]
"""A column's header cells, from the top down. Some of them are enough, if they fit no other."""

# Columns that say which rows are wanted and tell namesakes apart. No rule can have these names.
CLASS, ID = "row class", "row id"


@dataclass(frozen=True)
class ColumnMapping:
    """With no title it is the plain layout, whose headings are the rules' own names."""

    over: str
    headings: Mapping[str, Heading]
    title: str = ""
    place: str = ""
    note: str = ""
    sheets: tuple[str, ...] = ()
    header_rows: int = 1
    scales: Mapping[str, float] = field(default_factory=dict)
    classes: tuple[str, ...] = ()
    blanks: tuple[str, ...] = ()


def plain_mapping(over: str) -> ColumnMapping:
    return ColumnMapping(over, {over: (over,)})


@cache
def bundled_mappings() -> tuple[ColumnMapping, ...]:
    return tuple(map(read_mapping, sorted((METHODOLOGY / "dcusa" / "mappings").glob("*.yaml"))))


def read_mapping(path: Path) -> ColumnMapping:
    document = read_document(path, shown(path))
    validate(document, METHODOLOGY / "schemas" / "column-mapping.json")
    over, columns = document.text("over", "substation"), document["columns"]
    if over not in columns:
        raise InputError(
            f"{document.place_of('columns')}: 'columns' needs '{over}', the heading of the names."
        )
    headings, scales = {}, {}
    for name, entry in columns.items():
        detailed = isinstance(entry, Fields)
        headings[name] = _heading(entry, "heading") if detailed else _heading(columns, name)
        if detailed and "scale" in entry:
            scales[str(name)] = _scale(entry["scale"])
    only = document.get("only")
    if only:
        headings[CLASS] = _heading(only, "heading")
    if "id" in document:
        headings[ID] = _heading(document, "id")
    return ColumnMapping(
        over,
        headings,
        title=document.text("title") or path.name,
        place=shown(path),
        note=document.text("note"),
        sheets=tuple(map(str, document.texts("sheets"))),
        header_rows=int(document.text("header_rows", "1")),
        scales=scales,
        classes=tuple(map(str, only.texts("values"))) if only else (),
        blanks=tuple(map(str, document.texts("blanks"))),
    )


def _heading(fields: Fields, key: str) -> Heading:
    parts = tuple(map(str, fields.texts(key)))
    if not parts or not all(part.strip() for part in parts):
        raise InputError(f"{fields.place_of(key)}: '{key}' is blank. Give a column's heading.")
    return parts


def _scale(text: Text) -> float:
    if not (scale := parse_number(text, text.place)):
        raise InputError(f"{text.place}: a scale of 0 would wipe out the column.")
    return scale
