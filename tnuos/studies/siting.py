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
from tnuos.rules.model import Given
from tnuos.rules.reading.cells import NumberCells
from tnuos.rules.run import Run
from tnuos.rules.running.members import Positions
from tnuos.rules.running.values import Value
from tnuos.rules.years import year_name
from tnuos.studies.columns import declared, frame
from tnuos.studies.notes import announce
from tnuos.studies.plant import Plant, node_facts
from tnuos.studies.results import available
from tnuos.studies.sweep.batches import Output, Part, Plan
from tnuos.studies.sweep.plans import make_job
from tnuos.studies.sweep.study import Swept, work_out
from tnuos.studies.sweep.workers import Workers

__all__ = ["Plant", "siting"]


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
    layer = plant.layer(base, names, nodes, 0)
    run = base.under(layer)
    plant.technology_in(run)
    tariffs = [rule.name for rule in declared(run, "siting_column").values()]
    totals = [rule.name for rule in declared(run, "siting_total_column").values()]
    totals = [name for name in totals if available(run, name)]
    if not totals:
        notes.append(
            f"{year_name(run.year)}: the scenario lacks the inputs for the generation residual, "
            "so there is no wider or total tariff."
        )
    for rule in (run.version.rule(name, "--show") for name in show):
        if rule.over != ("generator",) or rule.type != "number":
            raise InputError(f"--show: '{rule.name}' is not a number for each generator.")
    outputs = tuple(map(Output, dict.fromkeys([*tariffs, *totals, *show])))
    columns = run.members("generator").positions(layer.rows[0].keys)
    plan = _Screen(
        run.year, run.layers, outputs, draws=len(nodes),
        capacity=layer.givens[0], columns=columns, tec_mw=plant.tec_mw,
    )  # fmt: skip
    return plan, run, nodes


def _candidates(run: Run, at: Sequence[str]) -> list[str]:
    """At each site and voltage, the node with the most circuits. Or else the nodes named."""
    try:
        nodes = node_facts(run)
    except MissingInputError as error:
        raise InputError(f"A siting screen needs {error.problems[0]}.") from None
    best = nodes[nodes["chosen"]]
    chosen = [] if at else list(best.index)
    for name in at:
        wanted = name.strip().casefold()
        found = nodes[nodes.index.str.casefold() == wanted]
        for column in ("code", "name"):
            found = found if len(found) else best[best[column].fillna("").str.casefold() == wanted]
        if found.empty:
            mend = suggestion(name, [*nodes.index, *best["code"], *best["name"].dropna()])
            raise InputError(f"--at: '{name}' is not a node or a connected site.{mend}")
        if not found["joined"].all():
            raise InputError(f"--at: no circuit joins {found.index[0]} to the main system.")
        chosen += list(found.index)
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
    figures = {series.rule.name: series.values[:, 0] + 0.0 for series in swept.series}
    ranked_by, ranked = next(iter(figures.items()))
    places = frame(run, "siting_place_column", ["node"]).loc[nodes]
    table = pd.DataFrame(
        {
            "year": year,
            "node": nodes,
            **{str(name): cells.to_numpy() for name, cells in places.items()},
            ranked_by: ranked,
            "own_effect": ranked - run.value(ranked_by).data[0, plan.columns],
            **figures,
        }
    )
    return table.iloc[np.argsort(ranked.round(9), kind="stable")]
