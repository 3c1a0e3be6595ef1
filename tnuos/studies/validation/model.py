"""One published figure beside the one worked out, and what the comparison counts for."""

from dataclasses import dataclass

SUM = "sum"
RESULT = "result"
COUNTED = (SUM, RESULT)

INPUT = "input"
SOURCE = "source of an input"
REPEAT = "repeat"
ZERO = "zero"
CHANGE = "change"
RECHECK = "recheck"
MODELLED = "modelled"
ERRATUM = "erratum"
SHORTFALL = "short of target"

# Room for binary arithmetic, so that a figure exactly half way between two printed ones agrees.
_ARITHMETIC = 1e-12


@dataclass(frozen=True)
class Comparison:
    """`assumed` says that the figure worked out depends on an assumed input."""

    publication: str
    table: str
    year: str
    rule: str
    key: str
    published: float
    computed: float
    tolerance: float
    kind: str = MODELLED
    note: str = ""
    scenario: str = ""
    assumed: bool = False

    @property
    def error(self) -> float:
        return abs(self.computed - self.published)

    @property
    def agrees(self) -> bool:
        return self.error <= self.tolerance + _ARITHMETIC * max(1.0, abs(self.published))


class Skipped(Exception):
    """A publication that cannot be compared here."""

    def __init__(self, publication: str, reason: str) -> None:
        super().__init__(f"{publication} is skipped: {reason}")
