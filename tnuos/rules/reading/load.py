"""Turns validated documents into rules and modifications."""

from dataclasses import replace

from tnuos.rules.errors import InputError, Problems
from tnuos.rules.model import Check, Example, Formula, Given, Modification, Rule
from tnuos.rules.reading.documents import Fields, Text
from tnuos.rules.reading.figures import blank_given, read_figures, read_rows, read_value
from tnuos.rules.years import parse_year


def read_modification(document: Fields, id_: str) -> Modification:
    """Read a modification, or a base rule file if the id is empty."""
    source = document.text("source")
    template = blank_given(modification=id_, source=source)
    problems = Problems()
    added, replaced, tables = [], [], list[Given]()
    for name, fields in (document.section("rules") | document.section("add")).items():
        with problems.caught():
            added.append(_read_rule(name, fields, template))
    for name, fields in document.section("replace").items():
        with problems.caught():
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
    return Rule(
        name=str(name),
        place=name.place,
        title=fields.text("title"),
        note=fields.text("note"),
        clause=fields.text("clause"),
        source=fields.text("source", template.source),
        evidence=fields.text("evidence"),
        over=tuple(map(str, fields.texts("over"))),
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
    )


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
