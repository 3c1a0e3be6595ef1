"""Condenses a forecast into a small scenario that holds its zonal results and their draws.

It keeps the scenario's own layers, without the network's tables, so that its assumptions can still
be changed. Over them lie the figures that the network gave.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from tnuos.inputs.bundled import SCENARIO_FILE
from tnuos.inputs.case import Case
from tnuos.inputs.published.document import as_yaml, span_name
from tnuos.rules.model import KEY_SEPARATOR, Given, Layer
from tnuos.rules.run import Run
from tnuos.rules.years import ALWAYS
from tnuos.studies.forecast import boundary
from tnuos.studies.forecast.restating import (
    Document,
    layer_fields,
    member_tables,
    uncertainty_fields,
)
from tnuos.studies.forecast.stored import packed
from tnuos.studies.forecast.study import Forecast, forecast
from tnuos.studies.forecast.uncertainty import uncertain_inputs
from tnuos.studies.results import available, headlines
from tnuos.studies.sweep.workers import Workers

DRAWS_FILE = "draws.npz"


@dataclass(frozen=True)
class Condensed:
    """`full` is the forecast on the network, of each number that is stored or kept."""

    files: Mapping[str, bytes]
    full: Forecast


def condense(
    case: Case, head: Mapping[str, str], keep: Sequence[str], draws: int, workers: Workers
) -> Condensed:
    """`head` has its title and the like. It gives headline rules, bills and those in `keep`."""
    runs = [case.run(year) for year in case.years]
    last = runs[-1]
    shown = list(dict.fromkeys([*headlines(last), *(last.version.rule(n).name for n in keep)]))
    wanted = [*shown, *boundary.read_by_bills(last)]
    layers = boundary.without_network(runs)
    stored = boundary.stored_figures(runs, layers, wanted)
    top = Layer("stored", givens=tuple(stored))

    names = list(dict.fromkeys(given.name for given in stored))
    reached = {name for run in runs for name in boundary.bearing_on(run, names)}
    small = Run(last.methodology, last.year, (*layers, top))
    inputs = [replace(e, stored=e.rule in reached) for e in uncertain_inputs(case.scenario)]
    used = {name for year in case.years for name in boundary.read_by(small.in_year(year), wanted)}
    # What bears on the network alone has done its work.
    spent = reached - used - boundary.bearing_on(last, (n for e in inputs for n in e.words))
    layers = [
        replace(
            each,
            givens=tuple(
                g for g in each.givens if not g.keys or (last.rule_for(g) or g).name not in spent
            ),
        )
        for each in layers
    ]

    numbers = [n for n in shown if (v := available(last, n)) and v.kind.name == "number"]
    full = forecast(case, list(dict.fromkeys([*names, *numbers])), draws=draws, workers=workers)

    givens = [given for layer in (*layers, top) for given in layer.givens]
    starts = (given.years.start for given in givens if given.years.start != ALWAYS.start)
    years = range(min(starts), last.year + 1)
    files: dict[str, Document] = {}
    beneath: Document = {"tables": list(member_tables(givens, last, years))}
    for number, layer in enumerate(layers, 1):
        fields = layer_fields(layer, last, years, case.scenario.files)
        files[name := f"inputs-{number}.yaml"] = {"format": 1} | beneath | fields
        beneath = {"extends": name}
    files[SCENARIO_FILE] = {
        "format": 1,
        **head,
        "years": span_name(range(runs[0].year, last.year + 1)),
        **beneath,
        "stored_draws": {"file": DRAWS_FILE, "seed": full.seed},
        "uncertainty": uncertainty_fields(inputs),
        **layer_fields(top, last, years, ()),
    }
    texts = {name: as_yaml(document).encode() for name, document in files.items()}
    rough = used - boundary.read_by(small, wanted, moving=False)
    return Condensed(texts | {DRAWS_FILE: _draws(stored, full, rough)}, full)


def _draws(stored: Sequence[Given], full: Forecast, rough: set[str]) -> bytes:
    draws = {}
    for given in stored:
        spread = full.spreads[given.years.start][given.name]
        keys = map(KEY_SEPARATOR.join, zip(*(each.texts() for each in given.keys), strict=True))
        columns = [spread.keys.index(key) for key in keys] or [0]
        draws[given.years.start, given.name] = given.cells.numbers(), spread.draws[:, columns]
    solved = {
        year: ~np.isnan(np.hstack([each.draws for each in spreads.values()])).all(axis=1)
        for year, spreads in full.spreads.items()
    }
    return packed(draws, solved, rough)
