"""The Final tariffs from which a forecast starts, and NESO's own view of the years after them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tnuos.inputs.bundled import bundled_scenarios
from tnuos.inputs.case import Case
from tnuos.inputs.forecasting.knowledge import known
from tnuos.inputs.importing.sources import WORKBOOK, Source, wanted
from tnuos.inputs.importing.workbook import read_workbook
from tnuos.inputs.published.portal_files import PortalFile
from tnuos.inputs.published.trial import rules_alone, trial_run
from tnuos.inputs.published.workbook_scenario import scenario_files
from tnuos.rules.errors import InputError, MissingInputError
from tnuos.rules.model import KEY_SEPARATOR
from tnuos.rules.run import Run
from tnuos.rules.years import year_name

Document = dict[str, Any]

_VIEW = "neso_"
_DEMAND = ("demand_peak_tariff", "demand_year_round_tariff")


@dataclass(frozen=True)
class Final:
    title: str
    run: Run

    @property
    def year(self) -> int:
        return self.run.year


def last_final(workbook: Source | None, first_year: int) -> Final:
    """The latest tariffs, of a workbook's and the bundled ones, that are not after the year."""
    years = (re.fullmatch(r"final-(\d{4})", name) for name in bundled_scenarios())
    latest = max((int(m[1]) for m in years if m and int(m[1]) <= first_year), default=0)
    bundled = Case(f"final-{latest}") if latest else None
    if workbook:
        with workbook.reading():
            book = read_workbook(workbook.sheets)
            if latest <= book.year <= first_year:
                run = trial_run(scenario_files(book), book.year)
                # The bundled copy of the same tariffs also splits revenue between the owners.
                if not (bundled and book.year == latest and _alike(run, bundled.run(latest))):
                    return Final(f"{workbook.path.name}, for {year_name(book.year)}", run)
    if not bundled:
        raise InputError(
            f"--year: a forecast starts from Final tariffs, and there are none for "
            f"{year_name(first_year)} or before. Give {wanted(WORKBOOK)}."
        )
    return Final(bundled.scenario.title, bundled.run(latest))


def final_document(final: Final, years: range, portal: Sequence[PortalFile]) -> Document:
    """A scenario of the Final figures. `years` are all that the forecast needs, from theirs on."""
    run, listed, own = final.run, known("final-figures"), year_name(final.year)
    indexed = [name for name in listed["indexed"] if run.supplies(run.version.rules[name])]
    inputs: Document = {"final_year": {"value": final.year}}
    inputs |= {name: {"by_year": {own: figures_of(run, name)}} for name in listed["anchored"]}
    inputs |= {
        name: {"by_year": {own: figures_of(run, name)}, "holds": ["inflation", name]}
        for name in indexed
    }
    optional = [name for name in listed["optional"] if run.supplies(run.version.rules[name])]
    held = {"origin": "assumed", "source": f"Carried on from {final.title}"}
    for name in (*listed["held"], *optional):
        inputs[name] = {"value": figures_of(run, name)} | held
    inputs |= {name: held | entry for name, entry in _revenue(run).items()}
    for year, figures in _later_demand_finals(portal, years).items():
        inputs["demand_final_year"] = {"value": year}
        for name in _DEMAND:
            inputs[name]["by_year"][year_name(year)] = figures[name]
    # A blank table lists the members that the figures are keyed by, in every year.
    tables = {
        dimension: {"over": dimension, "columns": [name]}
        | {"rows": {key: [None] for key in run.members(dimension).labels}}
        for name in inputs
        for dimension in run.version.rules[name].over
        if run.version.comes_from_tables(dimension)
    }
    return {"source": final.title, "origin": "published"} | {
        "inputs": inputs,
        "tables": list(tables.values()),
    }


def view_inputs(portal: Sequence[PortalFile], years: range) -> Document:
    """NESO's latest figures for each year, for the rules that set them beside a forecast."""
    rules, inputs = rules_alone(years[0]).version.rules, Document()
    names: dict[str, dict[str, None]] = {}
    for file in (f for f in portal if any(_VIEW + n in rules for n in f.layout.get("columns", ()))):
        for year in sorted(file.years().intersection(years)):
            tariffs, when = file.tariffs(year), year_name(year)
            for name in (name for name in tariffs.columns if _VIEW + name in rules):
                entry = {"years": when, "value": tariffs.columns[name]}
                entry["source"] = f"NESO data portal, {tariffs.publication}"
                inputs.setdefault(_VIEW + name, {"origin": "published", "dated": []})
                inputs[_VIEW + name]["dated"].append(entry)
                names.setdefault(when, {})[tariffs.publication] = None
    by_year = {when: ", ".join(each) for when, each in names.items()}
    return inputs | ({"neso_view": {"by_year": by_year, "origin": "published"}} if names else {})


def _later_demand_finals(
    portal: Sequence[PortalFile], years: range
) -> dict[int, Mapping[str, Any]]:
    """Final demand tariffs from the portal for years after the anchor's."""
    found: dict[int, Mapping[str, Any]] = {}
    for file in (f for f in portal if set(_DEMAND) <= set(f.layout.get("columns", ()))):
        for year in sorted(file.years().intersection(years[1:])):
            tariffs = file.tariffs(year)
            if tariffs.publication.startswith("Final"):
                found[year] = tariffs.columns
    return found


def _revenue(run: Run) -> Document:
    """Where the tariffs give only the total, offshore revenue follows from its local charges."""
    total = _number(run, "allowed_revenue")
    try:
        parts = ("onshore_revenue", "offshore_revenue", "interconnector_adjustment")
        onshore, offshore, interconnectors = (_number(run, name) for name in parts)
        told: Document = {}
    except MissingInputError:
        offshore = _number(run, "offshore_local_revenue") / _number(run, "offshore_local_share")
        onshore, interconnectors = total - offshore, 0.0
        told = {"source": "Total revenue, split by offshore_local_share"}
    figures = {
        "onshore_revenue": onshore,
        "final_onshore_revenue": onshore,
        "final_offshore_revenue": offshore,
        "interconnector_adjustment": interconnectors,
        "pass_through_revenue": round(total - onshore - offshore - interconnectors, 9),
    }
    return {name: {"value": figure} | told for name, figure in figures.items()}


def _alike(one: Run, other: Run) -> bool:
    def figures(run: Run) -> list[float]:
        values = (run.value(name).data for name in ("allowed_revenue", "shared_tariff"))
        return [figure for data in values for figure in data.ravel().tolist()]

    pairs = zip(figures(one), figures(other), strict=False)
    return all(abs(first - second) < 0.001 for first, second in pairs)


def _number(run: Run, name: str) -> float:
    return float(run.value(name).data[0])


def figures_of(run: Run, name: str) -> Any:
    """A rule's figures as a scenario writes them, with one level for each dimension."""
    value = run.value(name)
    if not value.axes:
        return value.at()
    nested: Document = {}
    for key, cell in value.by_key().items():
        *outer, last = key.split(KEY_SEPARATOR, len(value.axes) - 1)
        level = nested
        for label in outer:
            level = level.setdefault(label, {})
        if cell is not None:
            level[last] = cell
    return nested
