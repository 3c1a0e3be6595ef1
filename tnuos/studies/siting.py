"""The tariff that one new plant would pay at each site, with its own effect on the flows.

A plant of 0 MW is added at every site, and each sample gives one of them its size. Only injections
differ between samples, so they share one factorisation.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from tnuos.inputs.case import Case
from tnuos.rules.errors import InputError, MissingInputError, listing, suggestion
from tnuos.rules.model import OVERRIDDEN, Given, Layer, Rows
from tnuos.rules.reading.cells import NumberCells, TextCells
from tnuos.rules.run import Run
from tnuos.rules.running.members import Positions
from tnuos.rules.running.values import Cell, Value
from tnuos.rules.years import year_name
from tnuos.studies.notes import announce
from tnuos.studies.results import available
from tnuos.studies.sweep.batches import Output, Part, Plan
from tnuos.studies.sweep.plans import make_job
from tnuos.studies.sweep.study import Swept, work_out
from tnuos.studies.sweep.workers import Workers

RANKED_BY = "siting_tariff"
_PARTS = ("locational_tariff", "local_circuit_tariff", "local_substation_tariff")
_WITH_RESIDUAL = ("wider_tariff", "total_generator_tariff")


@dataclass(frozen=True)
class Plant:
    technology: str
    tec_mw: float
    load_factor: str | None = None

    def __post_init__(self) -> None:
        if not 0 < self.tec_mw < np.inf:
            raise InputError("--tec: give the plant's size in MW, above zero.")


@dataclass(frozen=True, kw_only=True)
class _Screen(Plan):
    """`capacity` names the candidates, and `columns` places them among the generators."""

    capacity: Given
    columns: Positions
    tec_mw: float

    def figures(self, samples: Positions) -> list[Given]:
        sizes = np.where(samples[:, None] == np.arange(self.size), self.tec_mw, 0.0)
        return [replace(self.capacity, cells=NumberCells(sizes, self.capacity.place))]

    def kept(self, value: Value, output: Output, samples: Positions) -> Part:
        data = np.broadcast_to(value.data, (len(samples), value.data.shape[1]))
        return Part(samples, [""], data[np.arange(len(samples)), self.columns[samples], None])


def siting(
    case: Case, plant: Plant, at: Sequence[str], show: Sequence[str], workers: Workers
) -> pd.DataFrame:
    """A row for each year and site, cheapest first. `own_effect` is what the plant's size adds."""
    notes: list[str] = []
    screens = [_screen(case.run(year), plant, at, show, notes) for year in case.years]
    results = work_out([make_job(plan, run) for plan, run, _ in screens], workers)
    tables = [
        _table(swept, plan, nodes, notes)
        for swept, (plan, _, nodes) in zip(results, screens, strict=True)
    ]
    announce(case, notes)
    return pd.concat(tables, ignore_index=True)


def _screen(
    base: Run, plant: Plant, at: Sequence[str], show: Sequence[str], notes: list[str]
) -> tuple[_Screen, Run, list[str]]:
    nodes = _candidates(base, at)
    names = [f"the new plant at {node}" for node in nodes]
    keys = TextCells(names, ["the new plant"] * len(names))

    def given(rule: str, texts: Sequence[str], place: str) -> Given:
        cells = TextCells(texts, [place] * len(names))
        return Given(rule, cells, place, keys=(keys,), origin=OVERRIDDEN)

    givens = [
        given("tec_mw", ["0"] * len(names), "--tec"),
        given("generator_node", nodes, "--at"),
        given("generator_technology", [plant.technology] * len(names), "--technology"),
    ]
    if plant.load_factor is not None:
        givens.append(given("load_factor", [plant.load_factor] * len(names), "--load-factor"))
    rows = Rows("generator", keys, new=True)
    run = base.under(Layer("the new plant", givens=tuple(givens), rows=(rows,)))

    technology = run.members("technology").position(plant.technology, "--technology")
    if plant.load_factor is None and run.value("generic_load_factor").at((technology,)) is None:
        raise InputError(
            f"{plant.technology} has no generic load factor in {year_name(run.year)}. "
            "Give one, as in --load-factor 0.3."
        )
    totals = [name for name in _WITH_RESIDUAL if available(run, name)]
    if not totals:
        notes.append(
            f"{year_name(run.year)}: the scenario lacks the inputs for the generation residual, "
            "so there is no wider or total tariff."
        )
    for rule in (run.version.rule(name, "--show") for name in show):
        if rule.over != ("generator",) or rule.type != "number":
            raise InputError(f"--show: '{rule.name}' is not a number for each generator.")
    outputs = tuple(map(Output, dict.fromkeys([RANKED_BY, *_PARTS, *totals, *show])))
    columns = run.members("generator").positions(keys)
    plan = _Screen(
        run.year, run.layers, outputs, draws=len(nodes),
        capacity=givens[0], columns=columns, tec_mw=plant.tec_mw,
    )  # fmt: skip
    return plan, run, nodes


def _candidates(run: Run, at: Sequence[str]) -> list[str]:
    """At each site and voltage, the node with the most circuits. Or else the nodes named."""
    try:
        members = run.members("node")
    except MissingInputError as error:
        raise InputError(f"A siting screen needs {error.problems[0]}.") from None
    ends = np.r_[run.value("from_node").data[0], run.value("to_node").data[0]].astype(np.intp)
    circuits = np.bincount(ends, minlength=len(members))
    sites, voltages, connected = (
        run.value(name).cells() for name in ("node_site", "node_voltage", "connected")
    )
    best: dict[tuple[str, Cell], str] = {}
    for node in np.argsort(-circuits, kind="stable").tolist():
        if connected[node]:
            label = members.labels[node]
            best.setdefault((str(sites[node] or label), voltages[node]), label)
    chosen = [] if at else list(best.values())
    for name in at:
        wanted = name.strip().casefold()
        nodes = [label for label in members.labels if label.casefold() == wanted]
        nodes = nodes or [label for (site, _), label in best.items() if site.casefold() == wanted]
        if not nodes:
            mend = suggestion(name, [*members.labels, *(site for site, _ in best)])
            raise InputError(f"--at: '{name}' is not a node or a connected site.{mend}")
        if not connected[members.index[nodes[0]]]:
            raise InputError(f"--at: no circuit joins {nodes[0]} to the main system.")
        chosen += nodes
    return sorted(set(chosen))


def _table(swept: Swept, plan: _Screen, nodes: list[str], notes: list[str]) -> pd.DataFrame:
    run, year = swept.run, year_name(plan.year)
    for each in swept.failures:
        failed = listing([nodes[sample] for sample in each.samples], 6)
        problem = f"{year}: the case cannot be solved with the plant at {failed}: {each.message}"
        if not swept.solved.any():
            raise InputError(problem)
        notes.append(problem)
    notes += swept.notes

    def of_nodes(name: str) -> list[Cell]:
        cells, index = run.value(name).cells(), run.members("node").index
        return [cells[index[node]] for node in nodes]

    figures = {series.rule.name: series.values[:, 0] + 0.0 for series in swept.series}
    ranked = figures.pop(RANKED_BY)
    table = pd.DataFrame(
        {
            "year": year,
            "node": nodes,
            "site": of_nodes("node_site"),
            "voltage_kv": np.array(of_nodes("node_voltage"), float),
            "zone": of_nodes("node_generation_zone"),
            RANKED_BY: ranked,
            "own_effect": ranked - run.value(RANKED_BY).data[0, plan.columns],
            **figures,
        }
    )
    return table.iloc[np.argsort(ranked.round(9), kind="stable")]
