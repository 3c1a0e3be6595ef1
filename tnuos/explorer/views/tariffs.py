"""The headline figures against their baseline, and their ranges."""

from collections.abc import Mapping

import pandas as pd

from tnuos.api.uncertainty import run_forecast
from tnuos.explorer.views.address import Address
from tnuos.explorer.views.desk import Desk
from tnuos.explorer.views.showing import Answer, about, command, figures, layout, records
from tnuos.inputs.case import Case
from tnuos.rules.model import KEY_SEPARATOR, Rule
from tnuos.rules.running.values import Cell
from tnuos.studies.compare import compare
from tnuos.studies.proposals import proposals
from tnuos.studies.results import results

Pairs = Mapping[str, tuple[Cell, Cell]]


def headline_table(case: Case) -> pd.DataFrame:
    """What `tnuos compare` gives, or `tnuos run` when there is nothing to compare."""
    return compare(proposals(case)) if case.differs else results(case)


def headline_command(desk: Desk, address: Address, case: Case) -> str:
    words = ["compare" if case.differs else "run", desk.scenario(address.text("scenario"))]
    return command(words, case.options)


def tariffs(desk: Desk, address: Address) -> Answer:
    case = desk.case(address)
    year, by_rule = case.only_year(), dict[str, dict[str, tuple[Cell, Cell]]]()
    baseline, run = case.baseline(year), case.run(year)
    for row in records(headline_table(case)):
        pair = row.get("baseline", row["value"]), row["value"]
        by_rule.setdefault(row["rule"], {})[row["key"]] = pair
    known = {**baseline.version.rules, **run.version.rules}
    rules = {name: known[case.meant(name)] for name in by_rule}
    dimensions = dict.fromkeys(rule.over[0] for rule in rules.values() if rule.over)
    totals = {name: by_rule[name][""] for name, rule in rules.items() if not rule.over}
    balance = {
        name: (figures(baseline, name).get(""), figures(run, name).get(""))
        for name in layout()["balance"]
        if name in run.version.rules
    }
    return {
        "differs": case.differs,
        "totals": [_total(rules[name], name, pair) for name, pair in totals.items()],
        "balance": [_total(known[name], name, pair) for name, pair in balance.items()],
        "groups": [
            group(
                case, each, {n: (r, by_rule[n]) for n, r in rules.items() if r.over[:1] == (each,)}
            )
            for each in dimensions
        ],
        "command": headline_command(desk, address, case),
    }


def _total(rule: Rule, name: str, pair: tuple[Cell, Cell]) -> Answer:
    return about(rule) | {"rule": name, "baseline": pair[0], "value": pair[1]}


def group(case: Case, dimension: str, rules: Mapping[str, tuple[Rule, Pairs]]) -> Answer:
    """A table with a row for each member, and a series for each rule and any further key."""
    year, series = case.only_year(), dict[str, Answer]()
    baseline, run = case.baseline(year), case.run(year)
    keys: dict[str, None] = {}
    for name, (rule, pairs) in rules.items():
        for whole, pair in pairs.items():
            key, bar, rest = whole.partition(KEY_SEPARATOR) if rule.over[1:] else (whole, "", "")
            if (id_ := name + bar + rest) not in series:
                series[id_] = about(rule) | {"id": id_, "rule": name, "rest": rest, "pairs": {}}
            series[id_]["pairs"][key], keys[key] = pair, None
    for each in series.values():
        found = each.pop("pairs")
        for side, field in enumerate(("baseline", "values")):
            each[field] = [found.get(key, (None, None))[side] for key in keys]
    names = figures(run, layout()["names"].get(dimension))
    declared = {**baseline.version.dimensions, **run.version.dimensions}[dimension]
    return {
        "id": dimension,
        "title": (declared.title or dimension).partition(",")[0],
        "keys": list(keys),
        "names": [names.get(key) or "" for key in keys],
        "series": list(series.values()),
        "first": next((i for i in reversed(series) if series[i]["rule"] in layout()["first"]), ""),
    }


def ranges(desk: Desk, address: Address) -> Answer:
    case = desk.case(address, every_year=True)
    table = run_forecast(case, (), None, None, (), None, desk.workers)
    rows = records(table[["year", "rule", "key", "central", "p10", "p90"]])
    found: Answer = {}
    for year, rule, key, *levels in (row.values() for row in rows):
        found.setdefault(rule, {}).setdefault(key, {})[year] = levels
    words = ["forecast", desk.scenario(address.text("scenario"))]
    return {"ranges": found, "command": command(words, case.options)}
