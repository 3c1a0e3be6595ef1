"""Condenses a forecast into a small scenario that holds its zonal results and their draws."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

import numpy as np
import yaml

from tnuos.inputs.bundled import SCENARIO_FILE, bundled_scenarios
from tnuos.inputs.case import Case
from tnuos.inputs.scenario import Scenario, load_scenario
from tnuos.rules.errors import InputError
from tnuos.rules.model import ANCHORED, KEY_SEPARATOR, Given, Layer
from tnuos.rules.reading.documents import Fields, Items
from tnuos.rules.run import Run
from tnuos.rules.years import years_name
from tnuos.studies.forecast.boundary import Boundary, find_boundary, needs_network, reaching
from tnuos.studies.forecast.stored import packed
from tnuos.studies.forecast.study import Forecast, forecast
from tnuos.studies.forecast.uncertainty import FIELDS, Uncertain, uncertain_inputs
from tnuos.studies.results import headlines
from tnuos.studies.sweep.inputs import DRAW
from tnuos.studies.sweep.workers import Workers

DRAWS_FILE = "draws.npz"

_SOURCE = "Worked out on the full network"


def condense(
    case: Case, head: Mapping[str, str], keep: Sequence[str], draws: int, workers: Workers
) -> tuple[dict[str, bytes], Forecast]:
    """The files of the new scenario, and the forecast of each rule that it stores or keeps.

    `head` has its title and the like. It gives the headline rules, bills, and those in `keep`.
    """
    runs = [case.run(year) for year in case.years]
    for name in keep:
        runs[-1].version.rule(name, "keep")
    base = _bundled_base(case.scenario)
    beneath = load_scenario(base).layers if base else ()
    choices, top = _choices(case.scenario, base)
    shown = list(dict.fromkeys([*(name for run in runs for name in headlines(run)), *keep]))
    wanted = [*shown, *(name for run in runs for name in _read_by_bills(run))]
    boundary = find_boundary(runs, beneath, top, list(dict.fromkeys(wanted)), _SOURCE)

    names = list(dict.fromkeys(given.name for given in boundary.stored))
    reached = set().union(*(reaching(run, names) for run in runs))
    inputs = [replace(e, stored=e.rule in reached) for e in uncertain_inputs(case.scenario)]
    for entry in (each for each in inputs if each.stored and each.option != DRAW):
        rule = runs[-1].version.rules[entry.rule]
        if entry.rule not in names and not needs_network(runs[-1].version, rule):
            raise InputError(f"{entry.place}: this cannot be stored. Draw a factor that it reads.")
    full = forecast(case, list(dict.fromkeys([*names, *shown])), draws=draws, workers=workers)

    document = {
        "format": 1,
        **head,
        "years": years_name(range(case.years[0], case.years[-1] + 1)),
        **({"extends": base} if base else {}),
        **choices,
        "stored_draws": {"file": DRAWS_FILE, "seed": full.seed},
        "uncertainty": _uncertainty(inputs),
        "inputs": _inputs(boundary.givens),
        "tables": list(_tables(boundary, runs[-1])),
    }
    text = yaml.dump(
        document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100,
        default_flow_style=None,
    )  # fmt: skip
    return {SCENARIO_FILE: text.encode(), DRAWS_FILE: _draws(boundary, full)}, full


class _Dumper(yaml.SafeDumper):
    """Our reader keeps every scalar as text, so none needs quotes to stay so."""

    yaml_implicit_resolvers = {  # noqa: RUF012
        first: [each for each in found if each[0].endswith((":null", ":merge"))]
        for first, found in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }

    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_representer(int, lambda dumper, number: dumper.represent_str(str(number)))


def _bundled_base(scenario: Scenario) -> str:
    """The nearest bundled scenario that this one extends, if it has no network of its own."""
    while scenario.base and (scenario := scenario.base):
        file = bundled_scenarios().get(scenario.name)
        if file and scenario.documents and scenario.documents[-1][0].is_relative_to(file):
            run = Case(file).run(scenario.years[-1])
            files = {name for name, each in run.version.dimensions.items() if each.file}
            if not any(rows.dimension in files for layer in run.layers for rows in layer.rows):
                return scenario.name
    return ""


def _choices(scenario: Scenario, base: str) -> tuple[dict[str, Any], Layer]:
    """The scenario's own choice of rules, as fields of a file and as a layer."""
    inherited = load_scenario(base) if base else None
    documents = [
        each for _, each in scenario.documents[len(inherited.documents) if inherited else 0 :]
    ]
    layers = [layer for layer in scenario.layers if not layer.borrowed]
    layers = layers[len(inherited.layers) if inherited else 0 :]
    fields: dict[str, Any] = {}
    for document in documents:
        for key in ("with", "without", "compute"):
            fields[key] = [*fields.get(key, ()), *map(str, document.texts(key))]
        for key in filter(document.__contains__, ("rules", "timeline", "methodology")):
            if key in fields:
                raise InputError(f"{document.place_of(key)}: only one file may have '{key}'.")
            fields[key] = _plain(document[key])
    top = Layer(
        scenario.name,
        methodology=next((each.methodology for each in layers if each.methodology), None),
        starts={id_: year for layer in layers for id_, year in layer.starts.items()},
        with_=tuple(each for layer in layers for each in layer.with_ if not each.scales_figures),
        without=tuple(id_ for layer in layers for id_ in layer.without),
        computed=tuple(name for layer in layers for name in layer.computed),
    )
    return {key: value for key, value in fields.items() if value}, top


def _plain(node: Any) -> Any:
    if isinstance(node, Fields):
        return {str(key): _plain(value) for key, value in node.items()}
    return list(map(_plain, node)) if isinstance(node, Items) else node and str(node)


def _read_by_bills(run: Run) -> Iterator[str]:
    """The rules with no portfolio or network of their own that the items of a bill read."""
    version = run.version
    queue = [str(name) for name in run.value("item_charge").cells()]
    for name in queue:
        rule = version.rules[name]
        if not needs_network(version, rule) and not any(map(_is_empty(run), rule.over)):
            yield name
        elif not run.has_members(rule) or any(map(_is_empty(run), rule.over)):
            steps = [each for each in (*rule.steps, *rule.facts) if not isinstance(each, Given)]
            read = {n for each in steps for n in version.expression(rule, each).rules}
            queue += sorted(read.intersection(version.rules).difference(queue))


def _is_empty(run: Run) -> Any:
    def is_empty(dimension: str) -> bool:
        return run.version.comes_from_tables(dimension) and not run.rows(dimension)

    return is_empty


def _uncertainty(inputs: Sequence[Uncertain]) -> dict[str, dict[str, Any]]:
    field = {option: name for name, option in FIELDS.items()}
    found: dict[str, dict[str, Any]] = {}
    for each in inputs:
        entry = found.setdefault(each.target, {})
        entry.setdefault(field[each.option], []).append(each.text)
        flags = {name: "true" for name in ("each_year", "stored") if getattr(each, name)}
        entry |= flags | {
            name: getattr(each, name) for name in ("source", "note") if getattr(each, name)
        }
    return found


def _inputs(givens: Sequence[Given]) -> dict[str, dict[str, Any]]:
    """A rule's figures for a year go together, and years that are alike share an entry."""
    inputs = {}
    for name in dict.fromkeys(given.name for given in givens):
        own = [given for given in givens if given.name == name]
        dated: list[dict[str, Any]] = []
        for years, group in groupby(own, lambda given: given.years):
            parts = list(group)
            source = "; ".join(dict.fromkeys(each.source for each in parts))
            origins = {each.origin for each in parts}
            origin = origins.pop() if len(origins) == 1 else "assumed"
            entry = {"years": years, "source": source, "origin": origin, "value": _nested(parts)}
            last = dated[-1] if dated else None
            if last and last | {"years": years} == entry and last["years"].stop == years.start:
                last["years"] = range(last["years"].start, years.stop)
            else:
                dated.append(entry)
        fields: dict[str, Any] = {}
        if follows := own[-1].follows:
            fields["if_given"] = follows.text
        if own[-1].holds:
            fields["holds"] = list(own[-1].holds)
        if any(each["origin"] == ANCHORED for each in dated):
            fields["origin"] = ANCHORED
        for entry in dated:
            entry["years"] = years_name(entry["years"])
            if entry["origin"] == ANCHORED:
                del entry["origin"]
        inputs[name] = fields | {"dated": dated}
    return inputs


def _nested(parts: Sequence[Given]) -> Any:
    found: dict[str, Any] = {}
    for given in parts:
        for *labels, cell in zip(
            *(each.texts() for each in (*given.keys, given.cells)), strict=True
        ):
            if not labels:
                return cell
            level = found
            for label in labels[:-1]:
                level = level.setdefault(label, {})
            level[labels[-1]] = cell
    return found


def _tables(boundary: Boundary, run: Run) -> Iterator[dict[str, Any]]:
    """Tables with no figures, which list the members of a dimension in a span of years."""
    for dimension in dict.fromkeys(rows.dimension for rows in boundary.rows):
        given = {each.name for each in boundary.givens}
        rules = [rule.name for rule in run.version.rules.values() if rule.over == (dimension,)]
        column = min(rules, key=lambda name: name not in given)
        own = [rows for rows in boundary.rows if rows.dimension == dimension]
        for labels, group in groupby(own, lambda rows: list(rows.keys.texts())):
            years = [rows.years.start for rows in group]
            yield {
                "over": dimension,
                "years": years_name(range(years[0], years[-1] + 1)),
                "columns": [column],
                "rows": {label: [None] for label in labels},
            }


def _draws(boundary: Boundary, full: Forecast) -> bytes:
    draws = {}
    for given in boundary.stored:
        spread = full.spreads[given.years.start][given.name]
        keys = map(KEY_SEPARATOR.join, zip(*(each.texts() for each in given.keys), strict=True))
        columns = [spread.keys.index(key) for key in keys] or [0]
        draws[given.years.start, given.name] = given.cells.numbers(), spread.draws[:, columns]
    solved = {
        year: ~np.isnan(np.hstack([each.draws for each in spreads.values()])).all(axis=1)
        for year, spreads in full.spreads.items()
    }
    return packed(draws, solved)
