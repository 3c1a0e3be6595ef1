"""Generation dominated areas for the terminal, which has room for fewer columns than a CSV file."""

import pandas as pd

from tnuos.reports.writing.numbers import amount
from tnuos.reports.writing.text import as_text
from tnuos.studies.gda import Assessment

_LEFT_OUT = {
    "substations": [
        "reduction_tipping_growth",
        "generation_growth",
        "firm_capacity_mw",
        "generation_mw",
        "max_demand_mw",
        "min_demand_mw",
    ],
    "tests": [],
    "tariffs": ["tariff", "category"],
    "generators": ["years", "category", "tariff", "new_credit_gbp"],
}
# By the ending of a column's name. The last to fit wins.
_PLACES = {"years": 1, "_pct": 1, "growth_pct": 2, "_mw": 3, "_rate": 5, "_charge": 3, "_gbp": 2}


def gda_text(assessment: Assessment, name: str | None) -> str:
    """One table, or else all but the tests, and a summary."""
    if name:
        return _table(assessment.tables[name], name)
    parts = [_table(table, each) for each, table in assessment.tables.items() if each != "tests"]
    counts = ", ".join(f"{count:,} {each}" for each, count in assessment.counts().items() if count)
    summary = f"Substations: {counts}.\n"
    if (generators := assessment.tables.get("generators")) is not None:
        lost = generators.credit_lost_gbp
        if lost.count():
            known = f"{lost.count():,} of {len(lost):,} generators assessed"
            summary += f"Credit lost: {amount(lost.sum(), '£')} a year, with {known}.\n"
    return "\n".join([*parts, summary])


def _table(table: pd.DataFrame, name: str) -> str:
    if name == "tariffs":
        table = table.assign(new_tariff=table.new_tariff.fillna(table.tariff))
    if name == "generators":
        table = table.drop(columns=table.filter(regex="_(rate|charge)$").columns)
    table = table.drop(columns=_LEFT_OUT[name] + ([] if table.note.any() else ["note"]))
    if "tipping_growth" in table:
        table = table.assign(tipping_growth=100 * table.tipping_growth)
        table = table.rename(columns={"tipping_growth": "tipping_growth_pct"})
    places = {each: n for end, n in _PLACES.items() for each in table.columns if each.endswith(end)}
    return as_text(table, "table", places)
