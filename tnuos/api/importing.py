"""Building a scenario from NESO's public files."""

import logging
from pathlib import Path

import pandas as pd

from tnuos.inputs.case import Names, listed
from tnuos.inputs.forecasting.importer import identify_for_forecast, import_sources
from tnuos.inputs.importing.importer import import_network
from tnuos.inputs.importing.model import ASSUMED, UNPLACED, AuditLine
from tnuos.inputs.importing.sources import identify, is_network
from tnuos.inputs.importing.writing import AUDIT
from tnuos.inputs.published.importer import import_published
from tnuos.rules.errors import InputError, listing
from tnuos.rules.years import ALWAYS, parse_years

log = logging.getLogger("tnuos")


def import_files(files: Names, *, year: str | None = None, output: str | Path) -> pd.DataFrame:
    """Write a scenario folder from NESO's files, and give the audit of what was done.

    `year` may be a span, as in '2027/28 to 2031/32'. Published tariffs need none, and their audit
    is empty. Its columns are item, name, mw, outcome, node, method and reason.
    """
    paths, folder = [Path(name) for name in listed(files)], Path(output)
    entries = _import(paths, _years(year) if year else None, folder)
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


def _years(text: str) -> range:
    years = parse_years(text, "--year")
    if years.start == ALWAYS.start or years.stop == ALWAYS.stop:
        raise InputError(f"--year: '{text}' needs both ends, as in '2021/22 to 2025/26'.")
    return years


def _import(paths: list[Path], years: range | None, folder: Path) -> list[AuditLine]:
    """A network's files make a forecast when they are given a span of years."""
    span = years is not None and len(years) > 1
    sources, fes = identify_for_forecast(paths) if span else (identify(paths), None)
    if not is_network(sources):
        import_published(sources, years, folder)
        return []
    if not years:
        raise InputError("A network needs a year. Give one, as in --year 2026/27.")
    if fes is not None:
        return import_sources(sources, fes, years, folder)
    return import_network(sources, years[0], folder)


def summary(audit: pd.DataFrame) -> pd.DataFrame:
    """The MW of an audit, by how it was placed or why it was not."""
    groups = audit.dropna(subset="mw").groupby(["item", "outcome", "method"], as_index=False)
    totals = groups.agg(count=("mw", "size"), mw=("mw", "sum"))
    return totals.sort_values(["item", "outcome", "mw"], ascending=False, ignore_index=True)
