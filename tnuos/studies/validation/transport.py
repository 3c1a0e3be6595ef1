"""A network imported from NESO's files, against the Final tariffs of its year."""

import os
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from math import inf
from pathlib import Path
from typing import Any

import numpy as np

from tnuos.inputs.case import Case
from tnuos.inputs.importing.finding import Gazetteer
from tnuos.inputs.importing.importer import import_files
from tnuos.inputs.importing.model import PLACED, UNPLACED, AuditLine
from tnuos.inputs.importing.reference import reference
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year
from tnuos.studies.validation.model import MODELLED, SHORTFALL, Comparison, Skipped


@dataclass(frozen=True)
class _Plan:
    """One publication of transport.yaml."""

    name: str

    def __getitem__(self, key: str) -> Any:
        return reference("transport")["publications"][self.name][key]

    def figure(self, table: str, rule: str, key: str, theirs: float, ours: float) -> Comparison:
        """One zone or site. The targets are for all together, so it has none of its own."""
        return Comparison(self.name, table, self["year"], rule, key, theirs, ours, inf)

    def target(self, name: str, computed: float) -> Iterator[Comparison]:
        """A target that is known to be out of reach is a miss only if the figure has worsened."""
        if target := self["targets"].get(name):
            ideal, within = float(target["ideal"]), float(target["within"])
            known = within < abs(computed - ideal) <= float(target.get("reached", 0))
            note = f"{computed:.3f}, against {within:.2f}. {target['why'].strip()}" if known else ""
            figures = ideal, computed, within, SHORTFALL if known else MODELLED, note
            yield Comparison(self.name, target["title"], self["year"], name, "", *figures)


def compare(name: str) -> list[Comparison]:
    plan = _Plan(name)
    paths = [Path(os.environ.get("TNUOS_DATA", "../shared")) / file for file in plan["files"]]
    for path in (path for path in paths if not path.is_file()):
        raise Skipped(name, f"there is no {path}. Set TNUOS_DATA to the folder of reference data.")
    year = parse_year(plan["year"], name)
    with tempfile.TemporaryDirectory() as folder:
        audit = import_files(paths, year, Path(folder))
        model, published = Case(folder).run(year), Case(plan["scenario"]).run(year)
    return [
        *_capacity(plan, model, audit),
        *_zones(plan, model, published),
        *_mits(plan, model),
        *_local_circuits(plan, model, published),
    ]


def _rule(role: str) -> str:
    return str(reference("transport")["rules"][role])


def _cells(run: Run, role: str) -> dict[str, Any]:
    value = run.value(_rule(role))
    return dict(zip(value.keys(), value.cells(), strict=True))


def _capacity(plan: _Plan, model: Run, audit: list[AuditLine]) -> Iterator[Comparison]:
    placed, lost = (
        sum(entry.mw or 0 for entry in audit if (entry.item, entry.outcome) == ("generator", each))
        for each in (PLACED, UNPLACED)
    )
    yield from plan.target("share_placed", placed / (placed + lost))
    yield from plan.target("contracted_capacity", sum(_cells(model, "capacity").values()))


def _zones(plan: _Plan, model: Run, published: Run) -> Iterator[Comparison]:
    for name, compared in reference("transport")["zones"].items():
        rules = compared["rules"]
        theirs, ours = (
            np.sum([run.value(rule).data[0] for rule in rules], axis=0)
            for run in (published, model)
        )
        for zone, *figures in zip(published.value(rules[0]).keys(), theirs, ours, strict=True):
            yield plan.figure(compared["title"], " + ".join(rules), zone, *map(float, figures))
        yield from plan.target(f"{name}_error", float(np.abs(ours - theirs).mean()))
        yield from plan.target(f"{name}_correlation", float(np.corrcoef(ours, theirs)[0, 1]))


def _mits(plan: _Plan, model: Run) -> Iterator[Comparison]:
    """The import supplies NESO's list, and the test takes no account of it."""
    listed, tested = _cells(model, "listed_mits"), _cells(model, "tested_mits")
    agreeing = {site: listed[node] == tested[node] for node, site in _cells(model, "site").items()}
    yield from plan.target("mits_agreement", sum(agreeing.values()) / len(agreeing))


def _local_circuits(plan: _Plan, model: Run, published: Run) -> Iterator[Comparison]:
    """A site's tariff is that of its largest generator. A site with none is not compared."""
    local = reference("transport")["local_circuits"]
    tec, tariffs = _cells(model, "capacity"), _cells(model, "modelled_local_tariff")
    nodes, sites = _cells(model, "generator_at"), _cells(model, "site")
    names = _cells(model, "name_of_site")
    gazetteer = Gazetteer(dict.fromkeys((sites[n], name, "") for n, name in names.items() if name))
    ours = {sites[nodes[name]]: tariffs[nodes[name]] for name in sorted(tec, key=tec.__getitem__)}
    errors, rule = [], _rule("modelled_local_tariff")
    for name, theirs in _cells(published, "published_local_tariff").items():
        matches = gazetteer.named(name) or gazetteer.similar(name) or gazetteer.starting(name)
        codes = [local["sites"].get(name), *(match.site for match in matches)]
        site = next((code for code in codes if code in ours), None)
        if site and name not in local["inferred"]:
            errors.append(abs(ours[site] - theirs))
            yield plan.figure(local["title"], rule, name, theirs, ours[site])
    yield from plan.target("local_circuit_error", float(np.median(errors)))
    yield from plan.target("local_circuit_sites", len(errors))
