"""What a new plant would pay."""

from pathlib import Path

import pandas as pd

from tnuos.api.cases import Overrides, make_case, override_texts
from tnuos.inputs.case import Names
from tnuos.reports.subjects.quote import write_quote
from tnuos.reports.writing.output import Output
from tnuos.studies.plant import Plant
from tnuos.studies.quote.request import Request
from tnuos.studies.quote.study import quote as _quote
from tnuos.studies.sweep.workers import Workers


def quote(
    scenario: str | Path = "outlook",
    *,
    technology: str,
    tec: float,
    at: str | int | tuple[float, float],
    from_: str,
    to: str | None = None,
    load_factor: float | str | None = None,
    discount_rate: float | str | None = None,
    columns: Overrides = None,
    draws: int | None = None,
    seed: int | None = None,
    workers: int | None = None,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
    output: str | Path | None = None,
    templates: str | Path | None = None,
) -> pd.DataFrame:
    """A row for each year and item, with each year's 'Total', and last the 'Present value'.

    `at` is a zone, a substation, or a latitude and longitude. `columns` gives any column of a
    portfolio, such as voltage or local_circuit_tariff. `output` also writes a report.
    """
    target = None if output is None else Output(output, templates)
    place = ",".join(map(str, at)) if isinstance(at, tuple) else str(at)
    plant = Plant(technology, float(tec), None if load_factor is None else str(load_factor))
    rate = None if discount_rate is None else str(discount_rate)
    request = Request(plant, place, from_, to, rate, override_texts(columns))
    case = make_case(scenario, year, methodology, with_, without, overrides)
    found = _quote(case, request, draws, seed, Workers(workers))
    if target:
        write_quote(found, target)
    return found.table
