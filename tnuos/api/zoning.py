"""Generation zoning."""

from pathlib import Path

import pandas as pd

from tnuos.api.cases import Overrides, make_case
from tnuos.inputs.case import Names
from tnuos.reports.subjects.zones import write_zones
from tnuos.reports.writing.output import Output
from tnuos.studies.notes import announce
from tnuos.studies.zones import Zoning


def zones(
    scenario: str | Path,
    *,
    audit: bool = False,
    output: str | Path | None = None,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """The proposed zone and the price of each node with generation.

    Its `attrs` hold the number of `zones` and their proven `lower_bound`. With `audit`, it is
    instead the existing zones against the criteria. `output` names a report to write as well.
    """
    report = None if output is None else Output(output)
    zoning = Zoning(make_case(scenario, year, methodology, with_, without, overrides))
    table = zoning.audit if audit else zoning.nodes
    if not audit:
        table.attrs = {"zones": zoning.summary.zones, "lower_bound": zoning.summary.lower_bound}
    if report:
        write_zones(zoning, report)
    announce(zoning.case, zoning.notes)
    return table
