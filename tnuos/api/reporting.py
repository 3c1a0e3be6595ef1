"""Comparing, explaining and reporting."""

from pathlib import Path

import pandas as pd

from tnuos.api.cases import Overrides, make_case
from tnuos.inputs.case import Names, listed
from tnuos.reports.forecast import write_report
from tnuos.studies.compare import compare as _compare
from tnuos.studies.explain import derivation_table
from tnuos.studies.explain import explain as _explain


def compare(
    scenario: str | Path,
    show: Names = (),
    *,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """The scenario as it stands against the options: year, rule, key, baseline, value, change."""
    return _compare(make_case(scenario, year, methodology, with_, without, overrides), listed(show))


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
) -> None:
    """Write a forecast report."""
    write_report(make_case(scenario, year, methodology, with_, without, overrides), Path(output))
