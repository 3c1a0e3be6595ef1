"""Sets out layers as the fields of scenario files."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from tnuos.inputs.bundled import shown
from tnuos.inputs.published.document import Printed, label, span_name
from tnuos.rules.errors import InputError
from tnuos.rules.model import ANCHORED, ASSUMED, Given, Layer
from tnuos.rules.reading.documents import Fields, Items, read_document
from tnuos.rules.run import Run
from tnuos.rules.running.members import gather_members
from tnuos.rules.years import year_name
from tnuos.studies.forecast.uncertainty import FIELDS, Uncertain

Document = dict[str, Any]


def layer_fields(layer: Layer, run: Run, years: range, files: Sequence[Path]) -> Document:
    """`files` are the scenario's, one of which holds any rules of the layer's own."""
    own = [each for each in layer.with_ if each.in_scenario]
    found = [file for file in files if any(shown(file) == each.id for each in own)]
    if len(own) > 1 or len(found) != len(own):
        raise InputError(f"{layer.name}: to be condensed, its rules must all be in one file.")
    fields = {
        "methodology": layer.methodology and year_name(layer.methodology),
        "timeline": {str(id_): year_name(year) for id_, year in layer.starts.items()},
        "with": [str(each.id) for each in layer.with_ if not each.in_scenario],
        "without": list(map(str, layer.without)),
        "compute": list(map(str, layer.computed)),
        "rules": found and _plain(read_document(found[0], shown(found[0]))["rules"]),
        "inputs": _inputs(layer.givens, run, years),
    }
    return {name: each for name, each in fields.items() if each}


def member_tables(givens: Sequence[Given], run: Run, years: range) -> Iterator[Document]:
    """Tables with no figures, which list the members that these figures are keyed by."""
    rules = list(filter(None, map(run.rule_for, givens)))
    dimensions = dict.fromkeys(name for rule in rules for name in (*rule.over, rule.link))
    for name in filter(run.version.comes_from_tables, dimensions):
        column = next(r for r in (*rules, *run.version.rules.values()) if r.over == (name,))
        listed = {year: rows for year in years if (rows := run.in_year(year).rows(name))}
        members = {y: gather_members(run.version.dimensions[name], listed[y]) for y in listed}
        for labels, group in groupby(members.items(), lambda each: list(each[1].labels)):
            span = [year for year, _ in group]
            yield {
                "over": name,
                "years": span_name(range(span[0], span[-1] + 1)),
                "columns": [column.name],
                "rows": {label(each): [None] for each in labels},
            }


def uncertainty_fields(inputs: Sequence[Uncertain]) -> Document:
    field = {option: name for name, option in FIELDS.items()}
    found: Document = {}
    for each in inputs:
        entry = found.setdefault(each.target, {})
        entry.setdefault(field[each.option], []).append(each.text)
        about = {name: getattr(each, name) for name in ("each_year", "stored", "source", "note")}
        entry |= {name: said for name, said in about.items() if said}
    return found


def _plain(node: Any) -> Any:
    if isinstance(node, Fields):
        return {str(key): _plain(value) for key, value in node.items()}
    return list(map(_plain, node)) if isinstance(node, Items) else node and str(node)


def _inputs(givens: Sequence[Given], run: Run, years: range) -> Document:
    """A rule's figures for a year go together, and years that are alike share an entry."""
    by_rule: dict[str, list[Given]] = {}
    for given in givens:
        if any(given.cells.texts()):
            by_rule.setdefault(str((run.rule_for(given) or given).name), []).append(given)
    inputs = {}
    for name, own in by_rule.items():
        dated = []
        for entry, group in groupby(years, lambda year, own=own: _entry(own, year)):  # type: ignore[misc]
            span = list(group)
            dated += [{"years": span_name(range(span[0], span[-1] + 1))} | entry] if entry else []
        last = own[-1]
        fields = {
            "origin": last.origin == ANCHORED and ANCHORED,
            "if_given": last.follows and last.follows.text,
            "holds": list(last.holds),
            "dated": dated,
        }
        if dated:
            inputs[name] = {key: each for key, each in fields.items() if each}
    return inputs


def _entry(givens: Sequence[Given], year: int) -> Document:
    parts = [given for given in givens if year in given.years]
    if not parts:
        return {}
    if len({len(given.keys) for given in parts}) > 1:
        raise InputError(f"{parts[-1].place}: to be condensed, give figures for every key or none.")
    top: Document = {}
    for given in parts:
        columns = (each.texts() for each in (*given.keys, given.cells))
        for *labels, cell in (row for row in zip(*columns, strict=True) if row[-1]):
            level, path = top, ["value", *map(label, map(str, labels))]
            for key in path[:-1]:
                level = level.setdefault(key, {})
            level[path[-1]] = Printed(cell)
    origins = {given.origin for given in parts}
    origin = origins.pop() if len(origins) == 1 else ASSUMED
    about = {"source": "; ".join(dict.fromkeys(str(given.source) for given in parts))}
    return about | ({} if origin == ANCHORED else {"origin": str(origin)}) | top
