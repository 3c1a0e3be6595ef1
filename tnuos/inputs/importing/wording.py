"""Reads headings, words and figures by their plain meaning, since each edition has its own."""

import re
from collections.abc import Mapping, Sequence

import numpy as np

from tnuos.inputs.importing.reference import reference
from tnuos.inputs.tables import Column, Grid, Table
from tnuos.inputs.tables.grid import HEADER_ROWS
from tnuos.rules.running.members import heading

Faults = dict[int, str]
"""For each row that cannot be read, the cell and the cause."""


def header_of(grid: Grid, required: Sequence[str]) -> int | None:
    """The first row that has these headings, however it words them."""
    rows = range(min(len(grid), HEADER_ROWS))
    return next((i for i in rows if set(required) <= set(usual(grid.row(i)))), None)


def table_of(grid: Grid, required: Sequence[str]) -> Table:
    """The table, under the usual headings."""
    header = header_of(grid, required)
    if header is None:
        found = {name for i in range(min(len(grid), HEADER_ROWS)) for name in usual(grid.row(i))}
        raise grid.no_header([name for name in required if name not in found] or required)
    return grid.table_at(header, usual(grid.row(header)))


def usual(cells: Sequence[str]) -> list[str]:
    """A heading as NESO has always written it wins over another wording of it."""
    patterns: Mapping[str, str] = reference("wording")["headings"]
    keys, names = [heading(cell) for cell in cells], list(cells)
    for name, pattern in patterns.items() if any(keys) else ():
        exact = [i for i, key in enumerate(keys) if key == heading(name)]
        for i in exact or [i for i, key in enumerate(keys) if re.fullmatch(pattern, key)]:
            names[i] = name
    return names


def meaning(text: str, topic: str) -> str:
    """What the words mean, or nothing if they could mean none or several of the topic's things."""
    words, meanings = " ".join(text.casefold().split()), reference("wording")[topic]
    found = [name for name, pattern in meanings.items() if re.search(pattern, words)]
    return found[0] if len(found) == 1 and not re.search(r"\b(not?|non)\b|\?", words) else ""


def figures(column: Column, faults: Faults, unit: str = "") -> list[float]:
    """NaN where there is no figure. A cell that is neither that nor a number joins `faults`."""
    values, causes = column.try_numbers(percent=True)
    for row in causes:
        text = column.texts()[row]
        if plain := re.fullmatch(
            rf"(?i)(?:~|c\.|approx\.?)? ?(-?\d+(?:\.\d+)?) ?(?:{unit})?\**", text
        ):
            values[row] = float(plain[1])
        elif not (is_unknown(text) or is_nothing(text)):
            faults.setdefault(row, f"{cell(column, row)} has '{text}', which is not a number")
    return list(values.tolist())


def years(column: Column, faults: Faults) -> list[int]:
    """ETYS writes 2025 for 2025/26. A cell that names no year gives 0, and joins `faults`."""
    found = []
    for row, text in enumerate(column.texts()):
        long = re.fullmatch(r"\D*(20\d\d)(?: ?[/\-–] ?(?:20)?(\d\d))?\D*", text)
        match = long or re.fullmatch(r"\D*(\d\d)/(\d\d)\D*", text)
        if match and (not match[2] or (int(match[1]) + 1) % 100 == int(match[2])):
            found.append(2000 + int(match[1]) % 100)
        else:
            found.append(0)
            faults.setdefault(row, f"{cell(column, row)} has '{text}', which is not a year")
    return found


def is_unknown(text: str) -> bool:
    return heading(text) in map(heading, reference("wording")["not_yet_known"])


def is_nothing(text: str) -> bool:
    return text.casefold() in ("", *reference("wording")["nothing"])


def cell(column: Column, row: int) -> str:
    """A cell's place without its folder, since it is kept in the audit."""
    return re.split(r"[/\\]", column.place(row).removesuffix(f" ({column.name})"))[-1]


def without_notes(table: Table) -> Table:
    """A footnote fills one cell of its row, and a long table may repeat its headings."""
    filled = sum(column.filled().astype(int) for column in table.columns.values())
    name, first = next(iter(table.columns.items()))
    top, other = heading(name), reference("wording")["headings"].get(name, "(?!)")
    keys = map(heading, first.texts())
    again = np.array([key == top or bool(re.fullmatch(other, key)) for key in keys], bool)
    return table.take((np.asarray(filled) > 1) & ~again)
