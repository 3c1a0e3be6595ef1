"""The forecast's track record."""

import logging
from pathlib import Path

import pandas as pd

from tnuos.studies.backtest import study
from tnuos.studies.sweep.workers import Workers

log = logging.getLogger("tnuos")


def backtest(
    data: str | Path | None = None,
    *,
    draws: int | None = None,
    seed: int | None = None,
    workers: int | None = None,
) -> pd.DataFrame:
    """Score forecasts from the files of autumn 2023 and autumn 2024 against the Final tariffs.

    `data` is the folder of NESO's files, or else TNUOS_DATA is. The columns are as_of, year,
    measure, method, error, unit, outcomes, p10_to_p90, basis and from_later_files.
    """
    result = study.backtest(Path(data) if data else None, draws, seed, Workers(workers))
    sizes = ", ".join(f"{rule} = {size:.3g}" for rule, size in result.error_sizes.items())
    for note in (*result.notes, f"These errors imply {sizes}."):
        log.warning(note)
    return result.scores
