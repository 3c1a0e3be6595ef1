"""Gathers what templates/forecast.jinja needs: each year, the moves between them, sensitivities."""

from dataclasses import replace
from functools import partial
from itertools import pairwise
from typing import Any

from tnuos.inputs.case import Case
from tnuos.inputs.scenario import load_scenario
from tnuos.reports.composing.causes import Attribution, yearly_causes
from tnuos.reports.composing.provenance import provenance
from tnuos.reports.composing.reading import start_reading, write_reading
from tnuos.reports.composing.remarks import span
from tnuos.reports.composing.results import Reading, Results
from tnuos.reports.writing.output import Output
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name
from tnuos.studies.attribution.years import causes_across_years
from tnuos.studies.notes import announce
from tnuos.studies.proposals import described
from tnuos.studies.results import chosen


def write_forecast(case: Case, output: Output) -> None:
    runs = [case.run(year) for year in case.years]
    reading = start_reading(case, runs, output)
    for year in case.years:
        chosen(case, year, (), reading.notes)
    announce(case, reading.notes)
    years = {run.year: Results(run, reading) for run in runs}
    groups = yearly_causes(output.templates, runs[0].methodology)
    sensitivities = _sensitivities(case, reading.notes)
    values = {
        "scenario": case.scenario.title,
        "span": span(case.years),
        "options": described(case.options),
        "years": list(years.values()),
        "steps": list(pairwise(years.values())),
        "attribution": Attribution(partial(causes_across_years, runs[0], runs[-1], groups)),
        "sensitivities": [_sensitivity(each, case, years, reading) for each in sensitivities],
    }
    about = partial(provenance, case, others=sensitivities)
    write_reading(output, "forecast.jinja", reading, about, values)


def _sensitivities(case: Case, notes: list[str]) -> list[Case]:
    """Each takes the report's options, so that it differs from the base case only as it says."""
    found = []
    for name in case.scenario.sensitivities:
        scenario = load_scenario(name)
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
