"""Turns validated documents into rules and modifications."""

import math
from collections.abc import Iterator
from dataclasses import replace

from tnuos.rules.errors import InputError, Problems
from tnuos.rules.model import Check, Example, Formula, Given, Modification, Range, Rule
from tnuos.rules.reading.cells import parse_number
from tnuos.rules.reading.documents import Fields, Text
from tnuos.rules.reading.figures import blank_given, read_figures, read_rows, read_value
from tnuos.rules.years import parse_year


def read_modification(document: Fields, id_: str) -> Modification:
    """Read a modification, or a base rule file if the id is empty."""
    source = document.text("source")
    template = blank_given(modification=id_, source=source)
    problems = Problems()
    added, replaced, tables = list[Rule](), [], list[Given]()
    for name, fields in (document.section("rules") | document.section("add")).items():
        with problems.caught():
            _require_description(name, fields, ("title",) if id_ else ("title", "evidence"))
            added += (_read_rule(name, fields, template), *_named_instances(name, fields, id_))
    for name, fields in document.section("replace").items():
        with problems.caught():
            for key in filter(fields.__contains__, ("each", "named", "is", "was")):
                raise InputError(f"{fields.place_of(key)}: '{key}' cannot be replaced.")
            replaced.append((_read_rule(name, fields, template), frozenset(fields)))
    for table in document.section("tables"):
        with problems.caught():
            tables += read_rows(table, template)
    problems.raise_any()
    start = document.get("start")
    return Modification(
        id=id_,
        place=document.place,
        title=document.text("title", id_),
        note=document.text("note"),
        status=document.text("status", "proposed"),
        start=parse_year(start, start.place) if start else None,
        source=source,
        follows=document.texts("follows"),
        requires=document.texts("requires"),
        excludes=document.texts("excludes"),
        units=document.section("units"),
        dimensions=document.section("dimensions"),
        add=tuple(added),
        replace=tuple(replaced),
        remove=document.texts("remove"),
        tables=tuple(tables),
    )


def joined(whole: Modification, part: Modification) -> Modification:
    """A modification with one more of its files."""
    replaced = {rule.name: rule.place for rule, _ in whole.replace}
    for rule, _ in part.replace:
        if rule.name in replaced:
            other = replaced[rule.name]
            raise InputError(f"{rule.place}: {whole.id} already changes '{rule.name}' at {other}.")
    for name in (*part.dimensions, *part.units):
        if name in whole.dimensions or name in whole.units:
            raise InputError(f"{name.place}: {whole.id} already defines '{name}' in another file.")
    return replace(
        whole,
        units={**whole.units, **part.units},
        dimensions={**whole.dimensions, **part.dimensions},
        add=whole.add + part.add,
        replace=whole.replace + part.replace,
        remove=whole.remove + part.remove,
        tables=whole.tables + part.tables,
    )


def read_formula(fields: Fields, key: str, modification: str = "") -> Formula | None:
    text = fields.get(key)
    return Formula(" ".join(text.split()), text.place, modification) if text is not None else None


def _read_rule(name: Text, fields: Fields, template: Given) -> Rule:
    formula = read_formula(fields, "formula", template.modification)
    figures = read_figures(name, fields, template)
    for given in figures:
        if not given.source and not template.modification:
            raise InputError(f"{given.place}: this value of '{name}' needs a source.")
    anchors = fields.section("anchors")
    if len(anchors) > 1:
        raise InputError(f"{fields.place_of('anchors')}: a rule anchors only one other.")
    return Rule(
        name=str(name),
        place=name.place,
        title=fields.text("title"),
        note=fields.text("note"),
        clause=fields.text("clause"),
        source=fields.text("source", template.source),
        evidence=fields.text("evidence"),
        over=tuple(map(str, (*fields.texts("over"), *fields.texts("each")))),
        unit=fields.text("unit"),
        type="label" if "link" in fields else fields.text("type", "number"),
        link=fields.text("link"),
        column=fields.text("column"),
        optional=fields.flag("optional"),
        usually_given=fields.flag("usually_given"),
        headline=int(fields.text("headline", "0")),
        steps=(formula, *figures) if formula else figures,
        when=read_formula(fields, "when"),
        if_given=read_formula(fields, "if_given"),
        holds=tuple(map(str, fields.texts("holds"))),
        checks=tuple(_read_check(check) for check in fields.section("checks")),
        examples=tuple(_read_example(name, example) for example in fields.section("examples")),
        changed_by=(template.modification,) if template.modification else (),
        range=_read_range(fields),
        places=int(fields["places"]) if fields.get("places") else None,
        always_checked=fields.flag("always_checked"),
        held=fields.flag("held"),
        anchor=read_formula(fields, "anchor"),
        anchors=next(((str(k), Formula(str(v), v.place)) for k, v in anchors.items()), None),
        each=fields.text("each"),
        of=fields.text("is"),
        was=fields.text("was"),
        written=frozenset(map(str, fields)),
    )


def _require_description(name: Text, fields: Fields, keys: tuple[str, ...]) -> None:
    """A rule that is another under a name of its own is described there."""
    if lacking := [key for key in keys if not fields.keys() & {key, "is", "was"}]:
        raise InputError(*(f"{name.place}: '{name}' needs '{key}'." for key in lacking))


def _named_instances(name: Text, fields: Fields, id_: str) -> Iterator[Rule]:
    """The names that a rule gives to its instances. The overlay fills in the rest."""
    for label, instance in fields.section("named").items():
        member = (fields.text("each"), str(label))
        changed_by = (id_,) if id_ else ()
        yield Rule(str(instance), name.place, of=str(name), member=member, changed_by=changed_by)


def _read_range(fields: Fields) -> Range | None:
    """Read '0 to 1', 'from 0' or 'to 400'."""
    if not (text := fields.get("range")):
        return None
    low, _, high = (part.strip() for part in text.removeprefix("from").partition("to"))
    percent = fields.text("unit") == "%"
    found = Range(
        parse_number(low, text.place, percent) if low else -math.inf,
        parse_number(high, text.place, percent) if high else math.inf,
    )
    if found.low >= found.high:
        raise InputError(f"{text.place}: the range '{text}' ends before it starts.")
    return found


def _read_check(fields: Fields) -> Check:
    require = read_formula(fields, "require") or Formula("", fields.place)
    return Check(require, " ".join(fields["message"].split()), fields.flag("warning"))


def _read_example(name: Text, fields: Fields) -> Example:
    template = blank_given(source=fields.text("source"))
    year = fields.get("year")
    return Example(
        source=template.source,
        given=tuple(
            read_value(value, replace(template, name=str(key)), key.place)
            for key, value in fields.section("given").items()
        ),
        expect=read_value(fields["expect"], replace(template, name=str(name)), fields.place),
        year=parse_year(year, year.place) if year else None,
        place=fields.place,
    )
