"""Condenses a forecast into a small scenario that holds its zonal results and their draws.

It keeps the scenario's own layers, without the network's tables, so that its assumptions can still
be changed. Over them lie the figures that the network gave.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tnuos.inputs.bundled import SCENARIO_FILE
from tnuos.inputs.case import Case
from tnuos.inputs.published.document import as_yaml, span_name
from tnuos.rules.model import KEY_SEPARATOR, Given, Layer
from tnuos.rules.run import Run
from tnuos.rules.running.arrays import Array
from tnuos.rules.years import ALWAYS
from tnuos.studies.forecast import boundary
from tnuos.studies.forecast.dividing import divided, drawn_parts
from tnuos.studies.forecast.packing import Draws, packed
from tnuos.studies.forecast.restating import (
    Document,
    layer_fields,
    member_tables,
    uncertainty_fields,
)
from tnuos.studies.forecast.study import Forecast, Spread, forecast
from tnuos.studies.results import available, headlines
from tnuos.studies.sweep.workers import Workers

DRAWS_FILE = "draws.npz"


@dataclass(frozen=True)
class Recipe:
    """The new scenario gives the headline rules, bills, and the rules in `keep`.

    `head` has its title and the like. `divisors` are as `divided` takes them. `indexed` maps a
    stored rule to the index that it moves with, in place of whatever the rule itself says.
    """

    head: Mapping[str, str]
    keep: Sequence[str]
    divisors: Mapping[str, str]
    indexed: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Condensed:
    """`full` is the forecast on the network, of each number that is stored or kept."""

    files: Mapping[str, bytes]
    full: Forecast


def condense(case: Case, recipe: Recipe, draws: int, workers: Workers) -> Condensed:
    runs = [case.run(year) for year in case.years]
    last = runs[-1]
    shown = [*headlines(last), *(last.version.rule(name).name for name in recipe.keep)]
    wanted = [*shown, *boundary.read_by_bills(last)]
    layers = boundary.without_network(runs)
    stored = boundary.stored_figures(runs, layers, wanted)
    names = [given.name for given in stored]
    numbers = [n for n in shown if (v := available(last, n)) and v.kind.name == "number"]
    full = forecast(case, list(dict.fromkeys([*names, *numbers])), draws=draws, workers=workers)

    small = Run(last.methodology, last.year, (*layers, Layer("stored", givens=tuple(stored))))
    reached = {name for run in runs for name in boundary.bearing_on(run, names)}
    used = {name for run in runs for name in boundary.read_by(small.in_year(run.year), wanted)}
    rough = used - boundary.read_by(small, wanted, moving=False)
    inputs = [replace(each, stored=each.rule in reached) for each in full.inputs]
    used |= boundary.bearing_on(last, (word for each in inputs for word in each.words))

    moving = divided(runs, stored, recipe.divisors)
    layers, starting = _lifted(layers, runs[0])
    top = Layer("stored", givens=(*starting, *moving.stored, *moving.parts))
    *beneath, own = _documents(case, [*(_less(each, reached - used, last) for each in layers), top])
    rules = beneath[0].setdefault("rules", {})
    rules["add"] = rules.get("add", {}) | moving.rules
    for name, index in recipe.indexed.items():
        change = rules.setdefault("replace", {}).setdefault(name, {})
        change |= {"if_given": f"figure * ({index} / baseline({index}))", "holds": []}
    head = {
        "format": 1,
        **recipe.head,
        "years": span_name(range(runs[0].year, last.year + 1)),
        "stored_draws": {"file": DRAWS_FILE, "seed": full.seed},
        "uncertainty": uncertainty_fields(inputs),
    }
    documents = {_file(at): each for at, each in enumerate(beneath)} | {SCENARIO_FILE: head | own}
    files = {name: as_yaml(document).encode() for name, document in documents.items()}
    spreads = {(y, name): s for y, each in full.spreads.items() for name, s in each.items()}
    parts = _draws(moving.parts, drawn_parts(full, moving, workers))
    kept = packed(_draws(stored, spreads), _solved(full), rough, parts)
    return Condensed(files | {DRAWS_FILE: kept}, full)


def _less(layer: Layer, spent: set[str], run: Run) -> Layer:
    """A table that bears on the network alone has done its work."""
    kept = (g for g in layer.givens if not g.keys or (run.rule_for(g) or g).name not in spent)
    return replace(layer, givens=tuple(kept))


def _lifted(layers: Sequence[Layer], first: Run) -> tuple[list[Layer], list[Given]]:
    """The layers without the figures that anchored the network, and those figures.

    A rule may look back to them. Beneath other layers, they would hide those layers' changes.
    """

    def anchored(given: Given) -> bool:
        rule = first.rule_for(given)
        if not rule or given.holds or given.years.stop > first.year:
            return False
        # Of an earlier year's figures, only an anchor has a say in this one.
        return any(entry.step is given for entry in first.entries(rule))

    kept = [replace(e, givens=tuple(g for g in e.givens if not anchored(g))) for e in layers]
    return kept, [given for layer in layers for given in layer.givens if anchored(given)]


def _file(index: int) -> str:
    return f"inputs-{index + 1}.yaml"


def _documents(case: Case, layers: Sequence[Layer]) -> list[Document]:
    """A scenario for each layer, which extends the one before."""
    run = case.run(case.years[-1])
    givens = [given for layer in layers for given in layer.givens]
    starts = (given.years.start for given in givens if given.years.start != ALWAYS.start)
    years = range(min(starts), run.year + 1)
    return [
        {"format": 1}
        | (
            {"extends": _file(at - 1)}
            if at
            else {"tables": list(member_tables(givens, run, years))}
        )
        | layer_fields(layer, run, years, case.scenario.files)
        for at, layer in enumerate(layers)
    ]


def _draws(stored: Sequence[Given], spreads: Mapping[tuple[int, str], Spread]) -> Draws:
    draws = {}
    for given in stored:
        spread = spreads[given.years.start, given.name]
        keys = map(KEY_SEPARATOR.join, zip(*(each.texts() for each in given.keys), strict=True))
        columns = [spread.keys.index(key) for key in keys] or [0]
        draws[given.years.start, given.name] = given.cells.numbers(), spread.draws[:, columns]
    return draws


def _solved(full: Forecast) -> dict[int, Array]:
    return {
        year: np.isfinite(np.hstack([each.draws for each in spreads.values()])).sum(axis=1) > 0
        for year, spreads in full.spreads.items()
    }
