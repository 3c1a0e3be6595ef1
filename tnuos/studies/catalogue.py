"""What ships with the package."""

import pandas as pd

from tnuos.inputs.bundled import METHODOLOGY, bundled_scenarios, methodology
from tnuos.inputs.scenario import load_scenario
from tnuos.rules.methodology import IMPLEMENTED, codes
from tnuos.rules.years import year_name, years_name

COLUMNS = ["kind", "name", "years", "status", "title"]


def catalogue() -> pd.DataFrame:
    """The scenarios, and the modifications with the years in which they are in force."""
    rows = []
    for name in bundled_scenarios():
        scenario = load_scenario(name)
        years = (
            years_name(range(scenario.years[0], scenario.years[-1] + 1)) if scenario.years else ""
        )
        rows.append(("scenario", name, years, "", scenario.title))
    for code in codes(METHODOLOGY):
        for each in methodology(str(code)).modifications.values():
            years = f"from {year_name(each.start)}" if each.start else ""
            years = years if each.status == IMPLEMENTED else ""
            rows.append(("modification", each.id, years, each.status, each.title))
    return pd.DataFrame(rows, columns=COLUMNS)
