"""Reads figures from YAML: `value`, `by_year`, `dated` and tables written in rows."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import Any

from tnuos.rules.errors import InputError
from tnuos.rules.model import ASSUMED, PUBLISHED, Given
from tnuos.rules.reading.cells import yaml_cells
from tnuos.rules.reading.documents import Fields, Items, Text
from tnuos.rules.years import overlap, parse_years, years_name


def blank_given(**fields: Any) -> Given:
    """A template, whose source, origin and years the readers here hand down."""
    return Given("", yaml_cells([], ""), "", **fields)


def described(fields: Fields, template: Given) -> Given:
    """The template, with whatever source, origin and years these fields state."""
    origin = fields.text("origin", template.origin)
    if "evidence" in fields:
        origin = ASSUMED if fields["evidence"] == "assumed" else PUBLISHED
    years = fields.get("years")
    return replace(
        template,
        place=fields.place,
        source=fields.text("source", template.source),
        origin=origin,
        years=parse_years(years, years.place) if years else template.years,
    )


def read_figures(name: Text, fields: Fields, template: Given) -> tuple[Given, ...]:
    template = replace(described(fields, template), name=str(name))
    dated = [
        read_value(value, replace(template, years=parse_years(years, years.place)), years.place)
        for years, value in fields.section("by_year").items()
    ]
    for entry in fields.section("dated"):
        dated.append(read_value(entry["value"], described(entry, template), entry.place))
    for first, second in combinations(dated, 2):
        if shared := overlap(first.years, second.years):
            raise InputError(
                f"{second.place}: '{name}' has two values for {years_name(shared)}. "
                f"The other is at {first.place}."
            )
    if "value" not in fields:
        return tuple(dated)
    return (read_value(fields["value"], template, fields.place_of("value")), *dated)


def read_value(value: object, template: Given, place: str) -> Given:
    """One figure for every key, or mappings nested one level for each dimension."""
    if value is None or (isinstance(value, Text) and not value.strip()):
        raise InputError(f"{place}: '{template.name}' is given no value.")
    paths, leaves = zip(*_leaves(value, ()), strict=True)
    if len({len(path) for path in paths}) > 1:
        raise InputError(f"{place}: the figures of '{template.name}' are not all nested alike.")
    keys = tuple(yaml_cells(labels, place) for labels in zip(*paths, strict=True))
    return replace(template, cells=yaml_cells(leaves, place), keys=keys, place=place)


def read_rows(table: Fields, template: Given) -> tuple[Given, ...]:
    """A table with a column for each rule or, if it names one `rule`, for each year."""
    template = described(table, template)
    over, columns = table.texts("over"), table.texts("columns")
    paths, rows = zip(*_leaves(table["rows"], ()), strict=True)
    for path, row in zip(paths, rows, strict=True):
        place = path[-1].place if path else table.place
        if len(path) != len(over):
            raise InputError(f"{place}: a row needs a key for each of {', '.join(over)}.")
        if not isinstance(row, Items) or len(row) != len(columns):
            raise InputError(f"{place}: a row needs {len(columns)} values: {', '.join(columns)}.")
    keys = tuple(yaml_cells(labels, table.place) for labels in zip(*paths, strict=True))
    givens = []
    for index, column in enumerate(columns):
        if columns.index(column) != index:
            raise InputError(f"{column.place}: the column '{column}' is listed twice.")
        given = replace(
            template,
            name=table.text("rule", column),
            over=tuple(map(str, over)),
            keys=keys,
            cells=yaml_cells([row[index] for row in rows], table.place),
            years=parse_years(column, column.place) if "rule" in table else template.years,
            place=column.place,
        )
        givens.append(given)
    return tuple(givens)


def _leaves(value: object, path: tuple[Text, ...]) -> Iterator[tuple[tuple[Text, ...], Any]]:
    if not isinstance(value, Fields):
        yield path, value
    elif not value:
        raise InputError(f"{value.place}: there are no figures here.")
    else:
        for key, child in value.items():
            assert isinstance(key, Text)
            yield from _leaves(child, (*path, key))
