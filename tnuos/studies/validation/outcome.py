"""Runs every comparison, and sums them up by publication and table."""

import logging
from collections.abc import Sequence
from importlib import import_module
from math import inf
from pathlib import Path
from pkgutil import iter_modules

import pandas as pd

from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.reading.held import is_held
from tnuos.studies.validation import sources
from tnuos.studies.validation.model import (
    ERRATUM,
    RECHECK,
    RESULT,
    SHORTFALL,
    SUM,
    Comparison,
    Skipped,
)
from tnuos.studies.validation.publications import bundled_publications, read_publication
from tnuos.studies.validation.reproduce import Reproduction

log = logging.getLogger("tnuos")

AGREES, MISS, NO_TARGET = "agrees", "miss", "no target"

FIGURE_COLUMNS = ["publication", "table", "scenario", "year", "rule", "key", "published"]
FIGURE_COLUMNS += ["computed", "error", "tolerance", "kind", "assumed", "status", "note"]
TABLE_COLUMNS = ["publication", "table", "compared", "sums", "results"]
TABLE_COLUMNS += ["worst_error", "tolerance", "status"]


def figures(names: Sequence[str] = ()) -> pd.DataFrame:
    """A row for each published figure. With no publication named, those of all of them."""
    modules = {m.name.replace("_", "-"): m.name for m in iter_modules(sources.__path__)}
    files = bundled_publications()
    for name in names:
        there = is_held(Path(name)) or Path(name).exists()
        if name not in files and name not in modules and not there:
            known = [*files, *modules]
            mend = suggestion(name, known) or f" The bundled ones are {', '.join(known)}."
            raise InputError(f"'{name}' is neither a publication nor a file.{mend}")
    found: list[Comparison] = []
    for name in dict.fromkeys(names or [*files, *modules]):
        if name not in modules:
            found += Reproduction(read_publication(files.get(name, Path(name)))).comparisons()
            continue
        try:
            found += import_module(f"{sources.__name__}.{modules[name]}").comparisons()
        except Skipped as reason:
            if names:
                raise InputError(str(reason)) from None
            log.warning("%s", reason)
    starts: dict[str, str] = {}
    for each in found:
        starts[each.publication] = min(each.year, starts.get(each.publication, each.year))
    return _with_status(sorted(found, key=lambda each: starts[each.publication]))


def by_table(found: pd.DataFrame) -> pd.DataFrame:
    """The worst error is the one that takes up most of its tolerance, or else the largest."""
    apart = found.kind.isin([RECHECK, ERRATUM])
    found = found.assign(
        table=found.table.where(~apart, found.table + " (" + found.kind + ")"),
        strain=(found.error / found.tolerance.fillna(1)).where(found.error != 0, 0),
    )
    rows = []
    for (publication, name), part in found.groupby(["publication", "table"], sort=False):
        worst = part.iloc[int(part.strain.argmax())]
        status = MISS if (part.status == MISS).any() else part.status.iloc[0]
        counts = len(part), *reproduced(part)
        rows.append((publication, name, *counts, worst.error, worst.tolerance, status))
    return pd.DataFrame(rows, columns=TABLE_COLUMNS)


def reproduced(table: pd.DataFrame) -> tuple[int, int]:
    """How many simple sums, and how many deeper results, count and agree."""
    kinds = table.kind[table.status == AGREES]
    return int((kinds == SUM).sum()), int((kinds == RESULT).sum())


def _with_status(found: Sequence[Comparison]) -> pd.DataFrame:
    """An erratum whose figures all agree is no erratum, and is itself a miss."""
    borne_out = {(c.publication, c.table, c.note) for c in found if not c.agrees}

    def status(each: Comparison) -> str:
        if each.kind == ERRATUM:
            return ERRATUM if (each.publication, each.table, each.note) in borne_out else MISS
        if each.kind == SHORTFALL:
            return SHORTFALL
        if each.tolerance == inf:
            return NO_TARGET
        return AGREES if each.agrees else MISS

    rows = [vars(each) | {"error": each.error, "status": status(each)} for each in found]
    table = pd.DataFrame(rows, columns=FIGURE_COLUMNS)
    return table.assign(tolerance=table.tolerance.where(table.tolerance < inf))
