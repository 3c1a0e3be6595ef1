"""The notes beside the rows of an assessment."""

from collections.abc import Iterable, Sequence

from tnuos.inputs.dno.records import Record
from tnuos.rules.running.values import Cell


def reasons(rows: Sequence[Record], faults: Iterable[Cell]) -> list[str]:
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
