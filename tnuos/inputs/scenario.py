"""Reads a scenario: a bundled name, a YAML file or a folder, with all that it extends."""

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from tnuos.inputs.borrowing import borrowed
from tnuos.inputs.bundled import (
    METHODOLOGY,
    SCENARIO_FILE,
    SCENARIOS,
    bundled_scenarios,
    methodology,
    shown,
)
from tnuos.inputs.supplies import Supplies
from tnuos.inputs.what_if import what_if_layers
from tnuos.rules.errors import InputError, Problems, suggestion
from tnuos.rules.model import ASSUMED, Given, Layer, Modification
from tnuos.rules.reading.documents import Fields, Text, read_document
from tnuos.rules.reading.figures import blank_given
from tnuos.rules.reading.held import is_held
from tnuos.rules.reading.load import read_modification
from tnuos.rules.reading.loader import Loader
from tnuos.rules.reading.schemas import validate
from tnuos.rules.years import ALWAYS, parse_year, parse_years, require_few

_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")
_WHOLE_SCENARIO_KEYS = (
    "extends",
    "years",
    "methodology",
    "caveat",
    "illustrative",
    "network",
    "what_if",
    "sensitivities",
    "stored_draws",
)


@dataclass(frozen=True)
class Scenario:
    """With no `years`, it runs in any year. `caveats` go with every result.

    `base` is what it changes: itself before its what-ifs, or else the scenario that it extends.
    `documents` are all of its YAML files, the most basic first, for studies with keys of their own.
    """

    name: str
    title: str
    years: tuple[int, ...]
    layers: tuple[Layer, ...]
    files: tuple[Path, ...]
    caveats: tuple[str, ...] = ()
    base: "Scenario | None" = None
    sensitivities: tuple[str, ...] = ()
    illustrative: bool = False
    documents: tuple[tuple[Path, Fields], ...] = ()


Workbooks = Callable[[Path], Scenario] | None


def load_scenario(name: str | Path, workbooks: Workbooks = None) -> Scenario:
    """`workbooks` reads a live workbook, which holds options and so needs a case to open it."""
    path = _locate(str(name), Path(), "", None)
    loader = methodology().loader(path if path.is_dir() else path.parent)
    scenario = _load(path, loader, workbooks)
    return replace(scenario, files=tuple(dict.fromkeys((*loader.files, *scenario.files))))


def _locate(name: str, folder: Path, place: str, loader: Loader | None) -> Path:
    """With no loader, it is the user who names it."""
    bundled = bundled_scenarios()
    if name in bundled:
        return bundled[name]
    path = loader.locate(folder, name, place) if loader else folder / name
    methodology().loader(folder).allow(path, place or name)
    if not name or not (is_held(path) or os.path.exists(path)):
        mend = suggestion(name, bundled) or f" The bundled ones are {', '.join(bundled)}."
        cause = f"'{name}' is not a bundled scenario, a file or a folder.{mend}"
        raise InputError(f"{place}: {cause}" if place else cause)
    return path


def _load(path: Path, loader: Loader, workbooks: Workbooks) -> Scenario:
    if path.suffix.lower() == ".xlsx" and path.is_file():
        if not workbooks:
            raise InputError(f"{shown(path)}: a workbook cannot stand for a scenario here.")
        loader.admit(path, shown(path))
        return workbooks(path)
    is_folder = path.is_dir() or path.name == SCENARIO_FILE
    folder = path if path.is_dir() else path.parent
    name = folder.resolve().name if is_folder else path.stem
    file = folder / SCENARIO_FILE if is_folder else path
    bare = path.is_dir() and not file.exists()
    documents = [] if bare else _with_included(file, loader)
    top = documents[-1][1] if documents else Fields()
    loader = loader.enter(file, shown(file))

    parent = Scenario(name, name, (), (), ())
    if base := top.get("extends"):
        parent = _load(_locate(str(base), folder, base.place, loader), loader, workbooks)
    spans = [_bounded(parse_years(text, text.place), text) for text in top.texts("years")]
    years = tuple(sorted({year for span in spans for year in span})) or parent.years
    template = blank_given(
        years=range(years[0], years[-1] + 1) if years else ALWAYS,
        source=top.text("source", name),
        origin=top.text("origin", ASSUMED),
    )
    supplies = Supplies(loader)
    if is_folder:
        _add_named_files(supplies, folder, template, required=bare)
    layer = _layer(name, documents, supplies, template)
    scenario = Scenario(
        name=name,
        title=top.text("title", name),
        years=years,
        layers=(*parent.layers, layer),
        files=loader.files,
        caveats=(*parent.caveats, *filter(None, [" ".join(top.text("caveat").split())])),
        base=parent if parent.layers else None,
        illustrative=parent.illustrative or _is_illustrative(top),
        documents=(*parent.documents, *documents),
        sensitivities=tuple(
            str(_locate(str(each), folder, each.place, loader))
            for each in top.texts("sensitivities")
        ),
    )
    if lender := top.get("network"):
        network = _load(_locate(str(lender), folder, lender.place, loader), loader, workbooks)
        scenario = _anchored(scenario, network, lender.place)
    if what_if := top.get("what_if"):
        layers = what_if_layers(name, what_if, replace(template, origin=ASSUMED))
        scenario = replace(scenario, layers=(*scenario.layers, *layers), base=scenario)
    return scenario


def _is_illustrative(top: Fields) -> bool:
    """A file with no such field may say so in its caveat, as format 1 first did."""
    return top.flag("illustrative") or (
        "illustrative" not in top and "illustrative" in top.text("caveat").lower()
    )


def _anchored(scenario: Scenario, network: Scenario, place: str) -> Scenario:
    if any(layer.borrowed for layer in (*scenario.layers, *network.layers)):
        raise InputError(f"{place}: only one network can be borrowed, and one already is.")
    lent = borrowed(network.layers, network.years)
    caveat = (
        "These results are anchored: the baseline is the scenario's own figures, and each change "
        f"is the difference that it makes on the network of {network.name}."
    )

    def on_network(each: Scenario) -> Scenario:
        return replace(
            each,
            layers=(*lent, *each.layers),
            files=(*network.files, *each.files),
            caveats=(*each.caveats, caveat, *network.caveats),
            illustrative=each.illustrative or network.illustrative,
            base=each.base and on_network(each.base),
        )

    return on_network(scenario)


def _bounded(years: range, text: Text) -> range:
    if years.start == ALWAYS.start or years.stop == ALWAYS.stop:
        raise InputError(f"{text.place}: give the first and last year, as in 2021/22 to 2025/26.")
    require_few(years, text.place)
    return years


def _checked(document: Fields) -> Fields:
    validate(document, METHODOLOGY / "schemas" / "scenario.json")
    return document


# Several bundled scenarios include the same files. A user's may change between calls.
@cache
def _bundled(file: Path) -> Fields:
    return _checked(read_document(file, shown(file)))


def _read(file: Path, loader: Loader) -> Fields:
    if not file.resolve().is_relative_to(SCENARIOS):
        return _checked(loader.document(file, shown(file)))
    loader.admit(file, shown(file))
    return _bundled(file.resolve())


def _with_included(file: Path, loader: Loader) -> list[tuple[Path, Fields]]:
    """A file's documents, with those that it includes first."""
    inner, document = loader.enter(file, shown(file)), _read(file, loader)
    documents = []
    for name in document.texts("include"):
        documents += _with_included(inner.locate(file.parent, str(name), name.place), inner)
        included = documents[-1][1]
        for key in filter(included.__contains__, _WHOLE_SCENARIO_KEYS):
            raise InputError(f"{included.place_of(key)}: an included file cannot set '{key}'.")
    return [*documents, (file, document)]


def _add_named_files(supplies: Supplies, folder: Path, template: Given, required: bool) -> None:
    """A folder supplies the files that dimensions name, such as nodes.csv."""
    files = {
        str(name): folder / fields.text("file")
        for base in methodology().base
        for name, fields in base.dimensions.items()
        if "file" in fields
    }
    found = {
        dimension: [each for each in map(path.with_suffix, _TABLE_SUFFIXES) if each.exists()]
        for dimension, path in files.items()
    }
    if required and not any(found.values()):
        names = ", ".join(path.name for path in files.values())
        raise InputError(f"{shown(folder)}: holds neither {SCENARIO_FILE} nor any of {names}.")
    for dimension, paths in found.items():
        if len(paths) > 1:
            names = " and ".join(path.name for path in paths)
            raise InputError(f"{shown(folder)}: holds both {names}. Keep one.")
        for path in paths:
            supplies.add_file(path, [dimension], template)


def _layer(
    name: str, documents: list[tuple[Path, Fields]], supplies: Supplies, template: Given
) -> Layer:
    problems = Problems()
    modifications: list[Modification] = []
    for file, document in documents:
        own = replace(
            template,
            source=document.text("source", template.source),
            origin=document.text("origin", template.origin),
        )
        for each in document.texts("with"):
            with problems.caught():
                modifications.append(
                    methodology().modification(each, each.place, file.parent, supplies.loader)
                )
        if rules := document.get("rules"):
            with problems.caught():
                inline = methodology().own(read_modification(rules, shown(file)))
                modifications.append(replace(inline, in_scenario=True))
        for table in document.section("tables"):
            with problems.caught():
                supplies.add_table(table, file.parent, own)
        for key, entry in document.section("inputs").items():
            with problems.caught():
                supplies.add_input(key, entry, own)
    problems.raise_any()
    year = documents[-1][1].get("methodology") if documents else None
    return Layer(
        name=name,
        methodology=parse_year(year, year.place) if year else None,
        starts={
            id_: parse_year(start, start.place)
            for _, document in documents
            for id_, start in document.section("timeline").items()
        },
        with_=tuple(modifications),
        without=tuple(id_ for _, document in documents for id_ in document.texts("without")),
        givens=tuple(supplies.givens),
        rows=tuple(supplies.rows),
        computed=tuple(rule for _, document in documents for rule in document.texts("compute")),
    )
