"""Running scenarios and checking rules."""

from pathlib import Path

import pandas as pd

from tnuos.api.cases import Overrides, make_case
from tnuos.inputs.case import Names, listed
from tnuos.studies.catalogue import catalogue as _catalogue
from tnuos.studies.check import check as _check
from tnuos.studies.results import results


def run(
    scenario: str | Path,
    show: Names = (),
    *,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """The values of rules, with the columns year, rule, key, value, unit and origin."""
    return results(make_case(scenario, year, methodology, with_, without, overrides), listed(show))


def check(modifications: Names = ()) -> pd.DataFrame:
    """Load every version of the rules, or just some modifications, and run their examples."""
    return _check(listed(modifications))


def catalogue() -> pd.DataFrame:
    """The bundled scenarios and modifications, as `tnuos list` shows them."""
    return _catalogue()
