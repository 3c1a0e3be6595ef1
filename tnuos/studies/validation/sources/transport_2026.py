"""The network imported from NESO's files, against the Final tariffs for 2026/27."""

import os
import tempfile
from collections.abc import Iterator
from functools import partial
from math import inf
from pathlib import Path

import numpy as np

from tnuos.inputs.case import Case
from tnuos.inputs.importing.etys import read_appendix_b
from tnuos.inputs.importing.finding import Gazetteer
from tnuos.inputs.importing.importer import import_files
from tnuos.inputs.importing.model import PLACED, UNPLACED, AuditLine
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import read_sheets
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year
from tnuos.studies.validation.model import Comparison, Skipped

NAME = "transport-2026"

_PLAN = partial(reference, NAME)


def comparisons() -> list[Comparison]:
    data = Path(os.environ.get("TNUOS_DATA", "../shared")) / _PLAN()["folder"]
    paths = [data / name for name in _PLAN()["files"]]
    for path in (path for path in paths if not path.is_file()):
        raise Skipped(NAME, f"there is no {path}. Set TNUOS_DATA to the folder of reference data.")
    year = parse_year(_PLAN()["year"], NAME)
    with tempfile.TemporaryDirectory() as folder:
        audit = import_files(paths, year, Path(folder))
        model, published = Case(folder).run(year), Case(_PLAN()["scenario"]).run(year)
    names = read_appendix_b(read_sheets(paths[0], str(paths[0])), str(paths[0])).names
    return [
        *_capacity(model, audit),
        *_zones(model, published),
        _mits(model),
        *_local_circuits(model, published, Gazetteer(names)),
    ]


def _figure(table: str, rule: str, key: str, published: float, computed: float) -> Comparison:
    """One zone or site. The targets are for all of them together, so it has none of its own."""
    return Comparison(NAME, table, _PLAN()["year"], rule, key, published, computed, inf)


def _target(name: str, computed: float) -> Comparison:
    target = _PLAN()["targets"][name]
    ideal, within = float(target["ideal"]), float(target["within"])
    return Comparison(NAME, target["title"], _PLAN()["year"], name, "", ideal, computed, within)


def _numbers(run: Run, rule: str) -> dict[str, float]:
    value = run.value(rule)
    return dict(zip(value.keys(), value.data[0].ravel().tolist(), strict=True))


def _texts(run: Run, rule: str) -> dict[str, str]:
    value = run.value(rule)
    return dict(zip(value.keys(), map(str, value.cells()), strict=True))


def _capacity(model: Run, audit: list[AuditLine]) -> Iterator[Comparison]:
    placed, lost = (
        sum(entry.mw or 0 for entry in audit if (entry.item, entry.outcome) == ("generator", each))
        for each in (PLACED, UNPLACED)
    )
    yield _target("share_placed", placed / (placed + lost))
    yield _target("modelled_tec", sum(_numbers(model, "tec_mw").values()))


def _zones(model: Run, published: Run) -> Iterator[Comparison]:
    for name, compared in _PLAN()["zones"].items():
        rules = compared["rules"]
        theirs, ours = (
            np.sum([run.value(rule).data[0] for rule in rules], axis=0)
            for run in (published, model)
        )
        for zone, *figures in zip(published.value(rules[0]).keys(), theirs, ours, strict=True):
            yield _figure(compared["title"], " + ".join(rules), zone, *map(float, figures))
        yield _target(f"{name}_error", float(np.abs(ours - theirs).mean()))
        if f"{name}_correlation" in _PLAN()["targets"]:
            yield _target(f"{name}_correlation", float(np.corrcoef(ours, theirs)[0, 1]))


def _mits(model: Run) -> Comparison:
    """The import supplies NESO's list as `mits`, and the test takes no account of it."""
    listed, tested = _numbers(model, "mits"), _numbers(model, "meets_mits_test")
    sites = _texts(model, "node_site")
    agreeing = {site: listed[node] == tested[node] for node, site in sites.items()}
    return _target("mits_agreement", sum(agreeing.values()) / len(agreeing))


def _local_circuits(model: Run, published: Run, gazetteer: Gazetteer) -> Iterator[Comparison]:
    """A site's tariff is that of its largest generator. A site with none is not compared."""
    plan = _PLAN()["local_circuits"]
    tec, tariffs = _numbers(model, "tec_mw"), _numbers(model, "nodal_local_circuit_tariff")
    nodes, sites = _texts(model, "generator_node"), _texts(model, "node_site")
    ours = {sites[nodes[name]]: tariffs[nodes[name]] for name in sorted(tec, key=tec.__getitem__)}
    errors = []
    for name, theirs in _numbers(published, "connection_point_tariff").items():
        matches = gazetteer.named(name) or gazetteer.similar(name) or gazetteer.starting(name)
        codes = [plan["sites"].get(name), *(match.site for match in matches)]
        site = next((code for code in codes if code in ours), None)
        if site and name not in plan["inferred"]:
            errors.append(abs(ours[site] - theirs))
            yield _figure(plan["title"], "nodal_local_circuit_tariff", name, theirs, ours[site])
    yield _target("local_circuit_error", float(np.median(errors)))
    yield _target("local_circuit_sites", len(errors))
