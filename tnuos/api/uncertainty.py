"""Forecasts, sweeps, sensitivities, goal seek and the siting screen."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from tnuos.api.cases import Overrides, make_case
from tnuos.inputs.case import Case, Names, listed
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError
from tnuos.studies.forecast.openings import links_on_time
from tnuos.studies.forecast.study import forecast as _forecast
from tnuos.studies.notes import announce
from tnuos.studies.seek import seek as _seek
from tnuos.studies.sensitivity import sensitivity as _sensitivity
from tnuos.studies.siting import Plant
from tnuos.studies.siting import siting as _siting
from tnuos.studies.sweep import study, tables
from tnuos.studies.sweep.inputs import DRAW, SCALE, SCALE_COMMON
from tnuos.studies.sweep.plans import Design, check_draws
from tnuos.studies.sweep.workers import Workers

Distributions = Mapping[str, str | Iterable[str]] | None


def forecast(
    scenario: str | Path = "outlook",
    show: Names = (),
    *,
    draws: int | None = None,
    seed: int | None = None,
    percentiles: Sequence[float] = (),
    portfolio: str | Path | None = None,
    output: str | Path | None = None,
    templates: str | Path | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """The central case with P10, P50 and P90, from the uncertainty that the scenario declares."""
    case = make_case(scenario, year, methodology, with_, without, overrides)
    billed = None if portfolio is None else Portfolio(Path(portfolio))
    sharing = Workers(workers, scheduler)
    return run_forecast(
        case, listed(show), draws, seed, percentiles, billed, sharing, output, templates
    )


def run_forecast(
    case: Case,
    show: Sequence[str],
    draws: int | None,
    seed: int | None,
    percentiles: Sequence[float],
    portfolio: Portfolio | None,
    workers: Workers,
    output: str | Path | None = None,
    templates: str | Path | None = None,
) -> pd.DataFrame:
    """With an `output`, the table is of the rules that the report has, besides those asked for."""
    tables.check_percentiles(percentiles, is_random=True)
    check_draws(draws)
    asked: dict[str, Any] = {"show": show, "draws": draws, "seed": seed, "portfolio": portfolio}
    if output is None:
        result = _forecast(case, workers=workers, **asked)
        announce(case, [*result.notes, *links_on_time(result)], result.runs)
        return result.table(percentiles)
    from tnuos.reports.subjects.forecast import write_forecast
    from tnuos.reports.writing.output import Output

    report = Output(output, templates)
    _check_paths([output], case, portfolio)
    drawn = write_forecast(case, report, workers=workers, **asked)
    return (drawn or _forecast(case)).table(percentiles)


def _check_paths(
    paths: Sequence[str | Path | None], case: Case, portfolio: Portfolio | None
) -> None:
    inputs = {each.resolve(): "scenario" for each in case.scenario.files}
    inputs |= {each.resolve(): "bill" for each in (portfolio.files if portfolio else ())}
    for path in (Path(each) for each in paths if each):
        if not path.parent.is_dir():
            raise InputError(f"{path}: there is no folder {path.parent}. Make it first.")
        if path.resolve() in inputs:
            reader = inputs[path.resolve()]
            raise InputError(f"{path}: the {reader} reads this file. Choose another name.")


def sweep(
    scenario: str | Path,
    show: Names = (),
    *,
    vary: Mapping[str, str | Iterable[float | str | bool]] | None = None,
    scale: Distributions = None,
    scale_common: Distributions = None,
    draw: Distributions = None,
    draws: int | None = None,
    seed: int | None = None,
    percentiles: Sequence[float] = (),
    raw: bool = False,
    portfolio: str | Path | None = None,
    output: str | Path | None = None,
    templates: str | Path | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """Each case of a grid, or the mean and percentiles of random draws, or with `raw` the draws."""
    lists = {
        target: [*map(str, values)] if not isinstance(values, str | float | int) else str(values)
        for target, values in (vary or {}).items()
    }
    random = [
        (option, target, text)
        for option, given in ((DRAW, draw), (SCALE, scale), (SCALE_COMMON, scale_common))
        for target, texts in (given or {}).items()
        for text in listed(texts)
    ]
    case = make_case(scenario, year, methodology, with_, without, overrides)
    design, sharing = Design(lists, random, draws, seed), Workers(workers, scheduler)
    billed = None if portfolio is None else Portfolio(Path(portfolio))
    result = run_sweep(
        case, design, listed(show), sharing, percentiles, output, templates, portfolio=billed
    )
    if raw:
        return pd.concat(tables.raw(result), ignore_index=True)
    return tables.summary(result, percentiles)


def run_sweep(
    case: Case,
    design: Design,
    show: Sequence[str],
    workers: Workers,
    percentiles: Sequence[float],
    output: str | Path | None,
    templates: str | Path | None,
    raw: Path | None = None,
    portfolio: Portfolio | None = None,
) -> study.Sweep:
    """Sweep and write the files. A name that cannot be written fails before the work starts."""
    from tnuos.reports.subjects.sweep import write_raw, write_sweep
    from tnuos.reports.writing.output import Output

    tables.check_percentiles(percentiles, bool(design.random))
    report = None if output is None else Output(output, templates)
    if raw and raw.suffix.lower() != ".csv":
        raise InputError(f"--raw {raw}: the name must end in .csv.")
    _check_paths([raw, output], case, portfolio)
    result = study.sweep(case, design, show, workers, portfolio)
    if report:
        write_sweep(result, report, workers, percentiles)
    if raw:
        write_raw(result, raw)
    return result


def sensitivity(
    scenario: str | Path,
    results: Names,
    *,
    inputs: Names = (),
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """The slope of each result in each of its scalar inputs, or in just those named."""
    case = make_case(scenario, year, methodology, with_, without, overrides)
    return _sensitivity(case, listed(results), listed(inputs))


def seek(
    scenario: str | Path,
    result: str,
    target: float,
    *,
    by: str,
    between: tuple[float, float] | None = None,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """The values of the input `by` that give a target. Raises InputError if there is none."""
    case = make_case(scenario, year, methodology, with_, without, overrides)
    ends = None if between is None else (str(between[0]), str(between[1]))
    return _seek(case, result, str(target), by, ends)


def siting(
    scenario: str | Path,
    technology: str,
    tec_mw: float,
    *,
    load_factor: float | None = None,
    at: Names = (),
    show: Names = (),
    workers: int | None = None,
    scheduler: str | None = None,
    year: Names = (),
    methodology: str | None = None,
    with_: Names = (),
    without: Names = (),
    overrides: Overrides = None,
) -> pd.DataFrame:
    """The tariffs that a new plant would pay at each site, in £/kW, cheapest first."""
    plant = Plant(technology, tec_mw, None if load_factor is None else str(load_factor))
    case = make_case(scenario, year, methodology, with_, without, overrides)
    return _siting(case, plant, listed(at), listed(show), Workers(workers, scheduler))
