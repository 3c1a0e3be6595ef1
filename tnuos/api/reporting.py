"""Comparing, explaining and reporting."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from tnuos.api.cases import Overrides, make_case
from tnuos.inputs.case import Names, listed
from tnuos.reports.composing.causes import yearly_causes
from tnuos.reports.composing.templates import Templates
from tnuos.reports.subjects.forecast import write_forecast
from tnuos.reports.subjects.impact import write_impact
from tnuos.reports.subjects.rulebook import open_book
from tnuos.reports.writing.output import Output
from tnuos.studies import compare as comparing
from tnuos.studies.explain import derivation_table
from tnuos.studies.explain import explain as _explain
from tnuos.studies.proposals import Proposal, proposals


def compare(
    scenario: str | Path,
    show: Names = (),
    *,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
    set_both: Overrides = None,
    alternatives: Names = (),
    against: str | None = None,
    attribute: bool = False,
    output: str | Path | None = None,
    templates: str | Path | None = None,
) -> pd.DataFrame:
    """The scenario as it stands against the options: year, rule, key, baseline, value, change.

    With `attribute`, a row for each cause of each change. `output` also writes the impact report.
    """
    target = None if output is None else Output(output, templates)
    case = make_case(scenario, year, methodology, with_, without, overrides, set_both)
    compared = proposals(case, listed(alternatives), against)
    table = comparison(compared, listed(show), attribute, templates)
    if target:
        write_impact(compared, target, listed(show))
    return table


def comparison(
    compared: Sequence[Proposal], show: Sequence[str], attribute: bool, templates: str | Path | None
) -> pd.DataFrame:
    if not attribute:
        return comparing.compare(compared, show)
    rules = compared[0].case.run(compared[0].case.years[0]).methodology
    groups = yearly_causes(Templates(None if templates is None else Path(templates)), rules)
    return comparing.attribute(compared, show, groups)


def explain(
    scenario: str | Path,
    rule: str,
    *,
    at: str | int | None = None,
    depth: int = 2,
    circuits: int = 10,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """A figure's derivation, with a row for each step."""
    case = make_case(scenario, year, methodology, with_, without, overrides)
    return derivation_table(_explain(case, rule, None if at is None else str(at), depth, circuits))


def report(
    scenario: str | Path,
    output: str | Path,
    *,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
    templates: str | Path | None = None,
) -> None:
    """Write a forecast report as .html, .md or .xlsx."""
    target = Output(output, templates)
    write_forecast(make_case(scenario, year, methodology, with_, without, overrides), target)


def rulebook(
    names: Names = (),
    *,
    year: str | None = None,
    with_: Names = (),
    without: Names = (),
    against: str | None = None,
    code: str = "cusc",
    output: str | Path | None = None,
    templates: str | Path | None = None,
) -> pd.DataFrame:
    """The rules of a version or, with `against`, those that differ. `output` writes a report."""
    book = open_book(listed(names), year, listed(with_), listed(without), against, code)
    if output is not None:
        book.write(Output(output, templates))
    return book.table()
