"""A sheet's readings, in pieces that each belong to one meter and channel."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tnuos.inputs.metering.fields import Codes, across
from tnuos.inputs.metering.timing import Timing
from tnuos.rules.reading.cells import Floats


class Meter(NamedTuple):
    """All three are empty where a file does not say whose its readings are."""

    mpan: str = ""
    names: tuple[str, ...] = ()
    serial: str = ""

    def __str__(self) -> str:
        own = self.mpan or " ".join(self.names[:1])
        return f"{own} meter {self.serial}" if self.serial else own


@dataclass(frozen=True, eq=False)
class Block:
    """A sheet's columns of readings, as they are written."""

    columns: Sequence[Floats]
    timing: Timing
    place: Callable[[int], str]


@dataclass(frozen=True, eq=False)
class Piece:
    """Some rows of a block. `channel` and `unit` are empty where nothing states them.

    Of two readings for a half hour, that with the higher `rank` counts.
    """

    meter: Meter
    channel: str
    unit: str
    rank: int
    block: Block
    rows: Codes

    def cells(self) -> tuple[Codes, Floats]:
        """The half hour and the number of each cell, row by row."""
        first, last = self.rows[0], self.rows[-1]
        rows = slice(first, last + 1) if last - first + 1 == len(self.rows) else self.rows
        return self.block.timing.slots(rows), across(self.block.columns, rows)

    @property
    def place(self) -> str:
        return self.block.place(self.rows[0])
