"""The words that go with a validation: errata, misses and the count of figures reproduced."""

import textwrap

import pandas as pd

from tnuos.reports.writing.escapes import printable
from tnuos.reports.writing.text import as_text
from tnuos.studies.validation.model import COUNTED, ERRATUM, SHORTFALL
from tnuos.studies.validation.outcome import AGREES, MISS, reproduced

_WIDTH = 100
_MISSES_SHOWN = 20


def table_text(table: pd.DataFrame) -> str:
    """Errors run from billionths to thousands, so each is given to two significant figures."""
    sizes = table.columns.intersection(["error", "worst_error", "tolerance"])
    shown = table.assign(**{name: table[name].map(_two_figures, "ignore") for name in sizes})
    return as_text(shown.drop(columns="note", errors="ignore"), "table")


def errata_text(figures: pd.DataFrame) -> str:
    """The errata, and then the targets that are out of reach, each with its reason."""
    headings = {ERRATUM: "Errata in the publications", SHORTFALL: "Targets not reached"}
    return "".join(_noted(figures, status, heading) for status, heading in headings.items())


def _noted(figures: pd.DataFrame, status: str, heading: str) -> str:
    noted = figures[figures.status == status].drop_duplicates(["publication", "table", "note"])
    lines = [
        textwrap.fill(
            printable(f"- {row['publication']}, {row['table']}: {row['note']}"),
            _WIDTH,
            subsequent_indent="  ",
        )
        for row in noted.to_dict("records")
    ]
    return "\n".join(["", heading, *lines, ""]) if lines else ""


def count_lines(figures: pd.DataFrame) -> list[str]:
    sums, results = reproduced(figures)
    counted = figures.kind.isin(COUNTED)
    assumed = int((counted & (figures.status == AGREES) & figures.assumed).sum())
    lines = [
        f"{sums + results:,} distinct published figures are reproduced: {sums:,} simple sums and "
        f"{results:,} deeper results."
    ]
    if assumed:
        lines.append(f"{assumed:,} of them depend on an assumed or derived input.")
    if others := figures.kind[~counted].value_counts().to_dict():
        kinds = ", ".join(f"{kind} {count:,}" for kind, count in others.items())
        lines.append(f"Compared but not counted: {kinds}.")
    return [*lines, f"Misses: {int((figures.status == MISS).sum()):,}."]


def miss_lines(figures: pd.DataFrame) -> list[str]:
    misses = figures[figures.status == MISS]
    lines = [
        f"{row['publication']}, {row['table']}, {row['year']}: {row['rule']}"
        + (f"[{row['key']}]" if row["key"] else "")
        + f" is {row['computed']:.10g}, against {row['published']:.10g} ± {row['tolerance']:.2g}."
        + (" It is listed as an erratum, but it agrees." if row["kind"] == ERRATUM else "")
        for row in misses.head(_MISSES_SHOWN).to_dict("records")
    ]
    if len(misses) > _MISSES_SHOWN:
        lines.append(f"There are {len(misses) - _MISSES_SHOWN:,} more. --figures lists them all.")
    return lines


def _two_figures(size: float) -> str:
    return f"{float(f'{size:.2g}'):g}"
