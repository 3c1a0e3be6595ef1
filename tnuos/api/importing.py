"""Building a scenario from NESO's public files."""

import logging
from pathlib import Path

import pandas as pd

from tnuos.inputs.case import Names, listed
from tnuos.inputs.importing.importer import import_files as _import_files
from tnuos.inputs.importing.model import ASSUMED, UNPLACED, AuditLine
from tnuos.inputs.importing.writing import AUDIT
from tnuos.rules.errors import listing
from tnuos.rules.years import parse_year

log = logging.getLogger("tnuos")


def import_files(files: Names, *, year: str, output: str | Path) -> pd.DataFrame:
    """Write a scenario folder from NESO's files, and give the audit of what was done.

    Its columns are item, name, mw, outcome, node, method and reason.
    """
    paths, folder = [Path(name) for name in listed(files)], Path(output)
    entries = _import_files(paths, parse_year(year, "--year"), folder)
    audit = pd.DataFrame(entries, columns=list(AuditLine._fields)).astype({"mw": float})
    for item, lost in audit[audit.outcome == UNPLACED].groupby("item"):
        names = listing(lost.sort_values("mw", ascending=False).name.tolist(), 5)
        log.warning(
            f"{lost.mw.sum():,.1f} MW could not be placed, and is left out ({item}: {names}). "
            f"{folder / AUDIT} says why, and corrections.csv can place it."
        )
    if assumed := audit.name[audit.method == ASSUMED].tolist():
        log.warning(f"the expansion factor is assumed for the links {listing(assumed)}.")
    return audit


def summary(audit: pd.DataFrame) -> pd.DataFrame:
    """The MW of an audit, by how it was placed or why it was not."""
    groups = audit.dropna(subset="mw").groupby(["item", "outcome", "method"], as_index=False)
    totals = groups.agg(count=("mw", "size"), mw=("mw", "sum"))
    return totals.sort_values(["item", "outcome", "mw"], ascending=False, ignore_index=True)
