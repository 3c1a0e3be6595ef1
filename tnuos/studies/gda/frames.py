"""Rules' values as the columns of a table."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd

from tnuos.inputs.dno.records import Record
from tnuos.rules.run import Run
from tnuos.rules.running.values import Cell


def column(run: Run, name: str) -> "pd.Series[Any]":
    value = run.value(name)
    return pd.Series(value.cells(), dtype=float if value.kind.name == "number" else object)


def frame(run: Run, columns: Mapping[str, str]) -> pd.DataFrame:
    """A column for each rule, with a row for each key."""
    return pd.DataFrame({title: column(run, name) for title, name in columns.items()})


def reasons(rows: Sequence[Record], faults: Sequence[Cell]) -> list[str]:
    """What the reader found wrong with each row, or else what the rules did."""
    return [
        " ".join(row.faults.values()) or sentence(fault)
        for row, fault in zip(rows, faults, strict=True)
    ]


def sentence(words: Cell) -> str:
    text = str(words or "")
    if not text:
        return ""
    # A column's name keeps its spelling.
    return f"{text}." if "_" in text.split()[0] else f"{text[0].upper()}{text[1:]}."


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
