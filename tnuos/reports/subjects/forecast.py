"""Gathers what templates/forecast.jinja needs: each year, the moves between them, sensitivities."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from tnuos.inputs.case import Case, open_scenario
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.reports.composing.assumptions import assumption
from tnuos.reports.composing.causes import Attribution, yearly_causes
from tnuos.reports.composing.provenance import provenance
from tnuos.reports.composing.ranges import Ranges
from tnuos.reports.composing.reading import start_reading, write_reading
from tnuos.reports.composing.results import Reading, Results
from tnuos.reports.writing.output import Output
from tnuos.rules.errors import InputError
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.attribution.years import causes_across_years
from tnuos.studies.forecast.study import Forecast, forecast
from tnuos.studies.forecast.uncertainty import uncertain_inputs
from tnuos.studies.notes import announce, standing_notes
from tnuos.studies.proposals import described
from tnuos.studies.results import available, chosen
from tnuos.studies.spans import span
from tnuos.studies.sweep.workers import Workers
from tnuos.studies.targets import rule_names


def write_forecast(
    case: Case,
    output: Output,
    *,
    show: Sequence[str] = (),
    draws: int | None = None,
    seed: int | None = None,
    workers: Workers | None = None,
    portfolio: Portfolio | None = None,
) -> Forecast | None:
    """Gives the draws, if there was anything to draw. `show` and `portfolio` add a section."""
    runs = [case.run(year) for year in case.years]
    reading = start_reading(case, runs, output)
    for year in case.years:
        chosen(case, year, (), reading.notes)
    drawn, facts = None, {}
    ranged = _ranged(runs) if uncertain_inputs(case.scenario) else []
    if ranged or show or portfolio:
        wanted = [*ranged, *(each for each in show if rule_names([each])[0] not in ranged)]
        drawn = forecast(case, wanted, draws=draws, seed=seed, workers=workers, portfolio=portfolio)
        unasked = tuple(f"'{name}' is not in force." for name in ranged)
        reading.notes += (note for note in drawn.notes if not note.endswith(unasked))
        facts = {"Draws": f"{drawn.draws:,}, from seed {drawn.seed}"} if drawn.inputs else {}
    behind = drawn.runs if drawn else runs
    announce(case, reading.notes, behind)
    years = {run.year: Results(run, reading) for run in runs}
    sensitivities = _sensitivities(case, reading.notes)
    spreads = [name for each in drawn.spreads.values() for name in each] if drawn else []
    asked = [*rule_names(show), *(name for name in spreads if name not in ranged)]

    def causes(before: Run, after: Run, section: str = "causes") -> Attribution:
        groups = yearly_causes(output.templates, runs[0].methodology, section)
        return Attribution(partial(causes_across_years, before, after, groups))

    values = {
        "scenario": case.scenario.title,
        "span": span(case.years),
        "options": described(case.options),
        "years": list(years.values()),
        "steps": list(pairwise(years.values())),
        "attribution": causes(runs[0], runs[-1]),
        "yearly_causes": [causes(*pair) for pair in pairwise(runs)],
        "zonal_causes": [causes(*pair, "zonal_causes") for pair in pairwise(runs)],
        "ranges": drawn and Ranges(drawn),
        "asked": [name for name in dict.fromkeys(asked) if name in spreads],
        "assumption": partial(assumption, runs),
        "sensitivities": [_sensitivity(each, case, years, reading) for each in sensitivities],
    }
    about = partial(
        provenance,
        case,
        files=portfolio.files if portfolio else (),
        facts=facts,
        others=sensitivities,
        standing=standing_notes(case, behind),
    )
    write_reading(output, "forecast.jinja", reading, about, values)
    return drawn


def _ranged(runs: Sequence[Run]) -> list[str]:
    """The rules that a report gives with ranges, of those that the scenario can work out."""
    names = (name for run in runs for name in run.members("ranged_figure").labels)
    in_force = [n for n in dict.fromkeys(names) if any(n in run.version.rules for run in runs)]
    return [
        name
        for name in in_force
        if all(available(run, name) for run in runs if name in run.version.rules)
    ]


def _sensitivities(case: Case, notes: list[str]) -> list[Case]:
    """Each takes the report's options, so that it differs from the base case only as it says."""
    found = []
    for name in case.scenario.sensitivities:
        scenario = open_scenario(name)
        shared = [year for year in case.years if year in (scenario.years or case.years)]
        other = Case(scenario, replace(case.options, years=tuple(map(year_name, shared))))
        try:
            for year in shared if case.options.changes_anything else ():
                chosen(other, year, (), [])
        except InputError as error:
            notes.append(f"The sensitivity {scenario.name} is left out. {' '.join(error.problems)}")
        else:
            found += [other] * bool(shared)
    return found


def _sensitivity(
    other: Case, case: Case, years: dict[int, Results], reading: Reading
) -> dict[str, Any]:
    runs = [other.run(year) for year in other.years]
    own = Reading(
        [*reading.runs, *runs],
        other.scenario.caveats,
        None,
        other.scenario.illustrative,
        reading.notes,
    )
    caveats = (each.removeprefix(" ".join(case.scenario.caveats)) for each in own.caveats)
    return {
        "title": other.scenario.title,
        "caveats": [each for each in caveats if each and each not in case.scenario.caveats],
        "pairs": [(year_name(run.year), years[run.year], Results(run, own)) for run in runs],
    }
