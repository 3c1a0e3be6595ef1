"""Downloading NESO's public files."""

import logging
from collections.abc import Callable
from pathlib import Path

import pandas as pd

from tnuos.inputs.fetching.addresses import read_addresses
from tnuos.inputs.fetching.fetcher import FAILED, Fetched, fetch_all

log = logging.getLogger("tnuos")


def fetch(
    *,
    output: str | Path,
    addresses: str | Path | None = None,
    progress: Callable[[str, int, int | None], None] | None = None,
) -> pd.DataFrame:
    """Download the current files into a folder, and give a row for each.

    The columns are file, outcome (downloaded, unchanged or failed), address, date, sha256 and
    reason. `addresses` is a YAML file to use in place of the bundled one. `progress` is called with
    a file's name, its bytes so far, and its size if that is known.
    """
    chosen = read_addresses(None if addresses is None else Path(addresses))
    rows = list(fetch_all(chosen, Path(output), progress or (lambda *_: None)))
    for row in rows:
        if row.outcome == FAILED:
            log.warning("%s: %s", row.file, row.reason)
    if chosen.credit and any(row.outcome != FAILED for row in rows):
        log.warning("Credit the portal's files as '%s'.", chosen.credit)
    return pd.DataFrame(rows, columns=list(Fetched._fields))
