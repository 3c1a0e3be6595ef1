"""Says when the central case opens a link on time that the draws may delay."""

from tnuos.rules.errors import listing
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.columns import declared
from tnuos.studies.forecast.study import Forecast
from tnuos.studies.results import available


def links_on_time(drawn: Forecast) -> list[str]:
    uncertain = {each.rule for each in drawn.inputs}
    years = [year_name(run.year) for run in drawn.runs if _opens(run, uncertain)]
    note = (
        f"New links open in {listing(years)}. The central case has each on time, while the draws "
        "allow for delay. So it can lie above P90 where a link raises a charge, and below P10 "
        "where one lowers it. P50 is the middle outcome."
    )
    return [note] if years else []


def _opens(run: Run, uncertain: set[str]) -> bool:
    rules = declared(run, "link_timing")
    opening = rules["delay"].name in uncertain and available(run, rules["opening"].name)
    return bool(opening and any(opening.cells()))
