"""What a live workbook says of itself, on a hidden sheet: its origin, and its cells as written."""

import base64
import json
import zlib
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from tnuos.rules.errors import InputError

SHEET = "tnuos"
FORMAT = "tnuos live workbook, format 1"

# What a cell was written as. An input acts on both sides of a comparison, or on the case alone.
OWN, BOTH, ASIDE, VALUE, FORMULA = "own", "both", "aside", "value", "formula"

_CELL_LENGTH = 30_000
_MOST_BYTES = 200_000_000


@dataclass(frozen=True)
class Edit:
    """A changed input. `place` is its cell."""

    rule: str
    key: list[str]
    year: int
    value: str
    place: str
    on_both_sides: bool = False


@dataclass(frozen=True)
class Stage:
    """The options of one command. Only the first stage names a scenario; the rest build on it.

    Each of `with_` is a modification and any '@YEAR' after it.
    `files` are the user's own, in base 64, by the names that `scenario` and `with_` use.
    """

    scenario: str
    years: list[str]
    methodology: str | None
    with_: list[tuple[str, str]]
    without: list[str]
    overrides: dict[str, str]
    set_both: dict[str, str]
    files: dict[str, str]
    edits: list[Edit] = field(default_factory=list)


@dataclass(frozen=True)
class Area:
    """A rectangle, which a defined name follows if rows or columns are put in around it.

    Each of `cells` is a row and column within it, what it was written as, and its value or the
    digest of its formula. `labels` are the digests of the first column of its rows. `scopes` say,
    by column, how a number that is typed over a rule's formula acts.
    """

    name: str
    sheet: str
    row: int
    column: int
    rows: int
    columns: int
    title: str
    cells: list[tuple[int, int, str, Any]] = field(default_factory=list)
    labels: int | None = None
    rule: str = ""
    over: list[str] = field(default_factory=list)
    years: list[int] = field(default_factory=list)
    scopes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Record:
    """`edition` stands for the bundled rules and inputs. `lacks` is what could not be kept."""

    stages: list[Stage]
    edition: str
    lacks: str
    members: dict[str, list[str]]
    areas: list[Area]


def packed(record: Record) -> list[str]:
    """The texts of the hidden sheet's first column."""
    plain = vars(record) | {"stages": list(map(asdict, record.stages))}
    text = json.dumps(plain, default=vars, separators=(",", ":"))
    text = base64.b64encode(zlib.compress(text.encode())).decode()
    return [FORMAT, *(text[at : at + _CELL_LENGTH] for at in range(0, len(text), _CELL_LENGTH))]


def unpacked(texts: Iterable[object], shown: str) -> Record:
    first, *rest = [*map(str, filter(None, texts))] or [""]
    if first != FORMAT and first.startswith(FORMAT.rstrip("1")):
        raise InputError(f"{shown}: was written by a later release. Upgrade tnuos.")
    try:
        text = zlib.decompressobj().decompress(base64.b64decode("".join(rest)), _MOST_BYTES)
        plain = json.loads(text)
        stages = [Stage(**s | {"edits": [Edit(**e) for e in s["edits"]]}) for s in plain["stages"]]
        return Record(**plain | {"stages": stages, "areas": [Area(**a) for a in plain["areas"]]})
    except (ValueError, TypeError, KeyError, RecursionError, zlib.error):
        raise damaged(shown) from None


def damaged(shown: str) -> InputError:
    return InputError(
        f"{shown}: its hidden sheet '{SHEET}' has been changed, so its inputs cannot be told from "
        "its formulas. Write the workbook again, and copy your changes into it."
    )
