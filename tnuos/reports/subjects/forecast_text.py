"""A forecast for the terminal: a block for each rule, with a few of its years side by side."""

from itertools import groupby

import pandas as pd

from tnuos.reports.writing.numbers import fixed
from tnuos.reports.writing.text import aligned

_LARGE = 1000


def summary_text(table: pd.DataFrame) -> str:
    years = list(dict.fromkeys(table.year))
    shown = list(dict.fromkeys([years[0], years[(len(years) - 1) // 2], years[-1]]))
    rules = [rows for _, rows in table[table.year.isin(shown)].groupby("rule", sort=False)]
    blocks = ["The central case, with P10 to P90 in brackets.\n"]
    for is_single, group in groupby(rules, lambda rows: not any(rows.key)):
        if is_single:
            rows = pd.concat(group)
            blocks.append(
                _block("rule", rows.assign(key=list(map(_name, rows.rule, rows.unit))), shown)
            )
        else:
            blocks += (
                _block(_name(rows.rule.iloc[0], rows.unit.iloc[0]), rows, shown) for rows in group
            )
    if len(shown) < len(years):
        blocks.append(
            f"These are {len(shown)} of the {len(years)} years. For the rest add --year, "
            "--show RULE, -o forecast.csv or -o forecast.html.\n"
        )
    return "\n".join(blocks)


def _name(rule: str, unit: str) -> str:
    return f"{rule} ({unit})" if unit else rule


def _block(heading: str, rows: pd.DataFrame, years: list[str]) -> str:
    keys = list(dict.fromkeys(rows.key))
    columns = [_cells(rows[rows.year == year].set_index("key").reindex(keys)) for year in years]
    return aligned([heading, *years], list(zip(keys, *columns, strict=True)))


def _cells(rows: pd.DataFrame) -> list[str]:
    parts = []
    for name in ("central", "p10", "p90"):
        texts = [fixed(x, 0 if abs(x) >= _LARGE else 2, grouped=True) for x in rows[name]]
        parts.append([text.rjust(max(map(len, texts))) for text in texts])
    return [
        f"{c} ({low} to {high})" if low.strip() else c for c, low, high in zip(*parts, strict=True)
    ]
