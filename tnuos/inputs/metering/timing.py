"""When each reading was taken, as half hours since 1970 in UTC, and the clock that a file keeps."""

from dataclasses import dataclass, field

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Codes, Field, Mask, Sheet
from tnuos.inputs.metering.roles import OFFSET, Roles
from tnuos.inputs.metering.statements import AHEAD, clock_stated
from tnuos.inputs.metering.words import LOCAL, UTC
from tnuos.rules.errors import InputError
from tnuos.rules.reading.cells import Floats

NO_SLOT = -(2**30)

SAY_CLOCK = "Say which with --mapping clock=utc or --mapping clock=local."
FLAT_DAYS = "it has 48 half hours on a day when the clocks change, as data in UTC does"


@dataclass(frozen=True)
class Timing:
    """A cell's half hour is its row's start, plus its column's offset for the row's shape of day.

    With a `doubt` about the clock, the readings of summer time cannot be placed.
    """

    starts: Codes
    how: str
    doubt: str = ""
    shapes: Codes | None = None
    offsets: Codes = field(default_factory=lambda: np.zeros((1, 1), np.int32))

    def slots(self, rows: Codes | slice) -> Codes:
        offsets = self.offsets if self.shapes is None else self.offsets[self.shapes[rows]]
        return self.starts[rows][:, None] + offsets


def stated_clock(sheet: Sheet, texts: list[str], asked: str) -> str:
    """What the headings say, or else the user, the titles, a cover sheet or the file's name."""
    for said in (texts, [*sheet.titles, *sheet.general, sheet.name], sheet.cover):
        clocks = {clock_stated(text) for text in said if said is texts or _is_plain(text)} - {""}
        if AHEAD in clocks and not asked:
            raise InputError(
                f"{sheet.place}: the times are an hour ahead of UTC. If they follow the UK's "
                "clock, add --mapping clock=local. If not, convert them."
            )
        clocks -= {AHEAD}
        if clocks - {UTC, LOCAL}:
            raise InputError(f"{sheet.place}: the times are neither UTC nor UK time. Convert them.")
        if len(clocks) > 1 and not asked:
            raise InputError(f"{sheet.place}: this speaks of both UTC and local time. {SAY_CLOCK}")
        if len(clocks) == 1 and (said is texts or not asked):
            return clocks.pop()
    return asked or UTC * (words.clock_in(sheet.file) == UTC)


def _is_plain(title: str) -> bool:
    """A title such as 'Printed 09:14 GMT' or 'Local Stores' says nothing of the readings."""
    printed = words.says(title, "paperwork") and ":" in title
    printed = printed and any(map(str.isdigit, title)) and not words.says(title, "clock")
    vague = words.clock_in(title) == LOCAL and {"local", "clock"} & set(words.tokens(title))
    about_time = not vague or clock_stated(title) == UTC or "bst" in words.tokens(title)
    about_time = about_time or words.says(title, "time") or "times" in words.tokens(title)
    return about_time and not printed


def row_offsets(roles: Roles, rows: Codes, clock: str, of_moments: bool) -> tuple[Floats, bool]:
    """Half hours ahead of UTC at some rows, NaN for the clock, and whether anything says so.

    A column that has both GMT and BST follows the clock. Beside a time, it gives the offset.
    """
    usual = 0.0 if clock == UTC else np.nan
    if not (column := roles.clock):
        return np.full(len(rows), usual), bool(clock)
    column.require(
        lambda text: OFFSET.fullmatch(text) or words.clock_in(text) in (UTC, LOCAL) or clock,
        "'{text}' is not a time zone that is known. Write UTC, GMT, BST or local, or add "
        "--mapping clock=utc or clock=local.",
    )
    ahead = np.array([_ahead(text, usual) for text in column.texts])
    summer = np.array(["bst" in words.tokens(text) for text in column.texts]) | (ahead == 2)
    if summer.any() and (ahead == 0).any():
        ahead = np.where(summer, 2, ahead) if of_moments else np.full(len(ahead), np.nan)
    elif not of_moments:
        ahead[summer] = np.nan
    return ahead[column.cells[rows]], True


def _ahead(text: str, usual: float) -> float:
    if match := OFFSET.fullmatch(text):
        return 2.0 * bool(int(match[1]))
    return {UTC: 0.0, LOCAL: np.nan}.get(clock_stated(text), usual)


def clock_words(offsets: Floats, stated: bool, doubt: str) -> str:
    if doubt:
        return f"The clock is not stated, and {doubt}. In winter that makes no difference"
    if not stated:
        return "The clock is not stated, so it is taken as UK clock time (else --mapping clock=utc)"
    if np.isnan(offsets).all():
        return "Times are UK clock time"
    return "Times are UTC" if (offsets == 0).all() else "Times are in the zone that each row gives"


def days_of(column: Field, rows: Codes) -> Codes:
    """The day of each of some rows, counted from 1970."""
    for code, stamp in enumerate(column.stamps):
        if stamp.day is None:
            cause = "'{text}' is not a date." if column.texts[code] else "this row has no date."
            raise column.fault(code, cause)
    days = np.array([stamp.day for stamp in column.stamps], np.int32)
    return days.take(column.cells[rows])


def refuse_strays(stray: Mask, place: Field, rows: Codes, days: Codes, lengths: Codes) -> None:
    if stray.any():
        first = int(np.argmax(stray))
        raise InputError(
            f"{place.place(rows[first])}: {np.datetime64(int(days[first]), 'D')} has only "
            f"{lengths[first]} settlement periods, and this reading is in none of them. If the "
            "data is in GMT all year, add --mapping clock=utc."
        )
