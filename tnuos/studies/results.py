"""The values that a case gives, as a table."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import pandas as pd

from tnuos.inputs.case import Case
from tnuos.rules.errors import InputError, MissingInputError, listing
from tnuos.rules.run import Run
from tnuos.rules.running.values import Value
from tnuos.rules.years import year_name
from tnuos.studies.columns import declared
from tnuos.studies.notes import announce
from tnuos.studies.targets import as_named, asked_keys, rule_names

COLUMNS = ["year", "rule", "key", "value", "unit", "origin"]


def results(case: Case, show: Sequence[str] = ()) -> pd.DataFrame:
    """A row for each year, rule and key. With no rules named, the headline ones."""
    notes: list[str] = []
    show = list(map(case.meant, show))
    names = rule_names(show)
    found = [(year, value) for year in case.years for value in chosen(case, year, names, notes)]
    keys = {
        name: asked_keys(show, name, values)
        for name in names
        if (values := [value for _, value in found if value.rule.name == name])
    }
    rows = [
        (year_name(year), value.rule.name, key, cell, value.rule.unit, origin)
        for year, value in found
        for key, cell, origin in zip(value.keys(), value.cells(), value.origins(), strict=True)
        if key in (keys.get(value.rule.name) or [key])
    ]
    announce(case, notes)
    return as_named(pd.DataFrame(rows, columns=COLUMNS), case)


def chosen(case: Case, year: int, show: Sequence[str], notes: list[str]) -> list[Value]:
    """The values to show for a year. Whatever is left out gets a note."""
    run = case.run(year)
    with within_forecast(case):
        if show:
            values = [run.value(n) for n in dict.fromkeys(show) if _in_force(case, year, n)]
            absent = [name for name in show if name not in run.version.rules]
            notes += [f"{year_name(year)}: {run.version.book.not_a_rule(name)}" for name in absent]
        else:
            values = _headline_values(case, year, notes)
    notes += [note for value in values for note in value.notes]
    return values


@contextmanager
def within_forecast(case: Case) -> Iterator[None]:
    """Past the end of a forecast every input is missing, and a list of them would not help."""
    try:
        yield
    except InputError as error:
        year = case.years[-1]
        run, years = case.run(year), range(year, min(case.scenario.years, default=year) - 2, -1)
        last = next((each for each in years if lies_ahead(run, each)), year)
        if last == year:
            raise
        raise InputError(
            f"{year_name(year)}: the forecast that {case.scenario.name} extends ends in "
            f"{year_name(last)}. For later years, import a longer span."
        ) from error


def lies_ahead(run: Run, year: int) -> bool:
    """Whether a year is one of a forecast's, after the tariffs that it starts from."""
    try:
        return bool(run.in_year(year).value(declared(run, "forecast_timing")["ahead"].name).at())
    except InputError:
        return False


def headlines(run: Run) -> list[str]:
    rules = sorted(run.version.rules.values(), key=lambda rule: rule.headline)
    return [rule.name for rule in rules if rule.headline]


def available(run: Run, name: str) -> Value | None:
    """A value, or None if the rule is not in force or the scenario lacks its inputs."""
    try:
        return run.value(name) if name in run.version.rules else None
    except MissingInputError:
        return None


def _in_force(case: Case, year: int, name: str) -> bool:
    """A rule may be out of force in some of the years, but not in all."""
    if all(name not in case.run(each).version.rules for each in case.years):
        case.run(year).version.rule(name, "--show")
    return name in case.run(year).version.rules


def _headline_values(case: Case, year: int, notes: list[str]) -> list[Value]:
    """What the scenario has no inputs for is left out. What only the options lack is an error."""
    run, baseline = case.run(year), case.baseline(year)
    values, left_out, lacking = [], [], dict[str, None]()
    for name in headlines(run):
        try:
            values.append(run.value(name))
        except MissingInputError as error:
            left_out.append(name)
            lacking.update(dict.fromkeys(error.problems))
    if left_out:
        complete = all(available(baseline, name) for name in headlines(baseline))
        if not values or complete or any(available(baseline, name) for name in left_out):
            raise MissingInputError(*lacking)
        notes.append(
            f"{year_name(year)}: the scenario lacks inputs for {listing(left_out, 20)}. "
            "Ask for one with --show to see which."
        )
    if not values:
        raise InputError("No rule is marked as a headline. Name one with --show.")
    return values
