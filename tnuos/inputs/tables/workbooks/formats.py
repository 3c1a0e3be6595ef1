"""What a number format makes of a number: a date, a time or a percentage, as text."""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from datetime import timedelta
from functools import cache, partial

from tnuos.inputs.tables.cells import duration, plain
from tnuos.inputs.tables.spelling import from_serial

Format = Callable[[float], str | float]

ERRORS = {
    0x00: "#NULL!",
    0x07: "#DIV/0!",
    0x0F: "#VALUE!",
    0x17: "#REF!",
    0x1D: "#NAME?",
    0x24: "#NUM!",
    0x2A: "#N/A",
}
"""By their codes in the binary forms."""

_DAY = 86_400
_DAYS_TO_1904 = 1462
_LAST_DAY = 2_958_465
# Below this, a number that is shown as a time holds no date that anyone meant.
_NO_DATE = 1_000
_BUILT_IN = {
    **dict.fromkeys([9, 10], "%"),
    **dict.fromkeys([*range(14, 18), 22, *range(27, 32), 36, *range(50, 59)], "d"),
    **dict.fromkeys([*range(18, 22), *range(32, 36), 45, 47], "h"),
    46: "[h]",
}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]|general|standard|am/pm')


def formats(used: Iterable[int], own: Mapping[int, str], from_1904: bool) -> list[Format | None]:
    """For each style, given the id of its number format. None leaves the number as it is."""
    read = cache(lambda id_: _format(own.get(id_) or _BUILT_IN.get(id_, ""), from_1904))
    return list(map(read, used))


def percentage(fraction: float) -> str:
    """Text that cannot be mistaken for thousands, as 1.234% could."""
    digits = f"{fraction * 100:.15g}"
    return f"{digits}0%" if digits[-4:-3] == "." and digits[-3:].isdigit() else f"{digits}%"


def clock(days: float) -> str:
    """A time of day. Exactly one day is the end of the day, although Excel shows it as 00:00."""
    seconds = round(days * _DAY)
    return duration(seconds if seconds == _DAY else seconds % _DAY)


def shown(number: float, format_: Format | None) -> str | float:
    if not math.isfinite(number):
        return ERRORS[0x24]
    return format_(number) if format_ else number


def _format(code: str, from_1904: bool) -> Format | None:
    code = _LITERAL.sub("", code[:255].lower()).partition(";")[0]
    timed = "h" in code or "s" in code
    if "%" in code:
        return percentage
    if "[" in code:
        return _elapsed
    if timed or any(letter in code for letter in "dmy"):
        dated = "d" in code or "y" in code or not timed
        return cache(partial(_moment, 1 if dated else _NO_DATE, _DAYS_TO_1904 * from_1904))
    return None


def _elapsed(days: float) -> str | float:
    return plain(timedelta(days)) if abs(days) < _LAST_DAY else days


def _moment(first_date: int, offset: int, days: float) -> str | float:
    """A number that is no date, which Excel shows as ####, stays a number."""
    if not 0 <= days + offset < _LAST_DAY or days < 0:
        return days
    return clock(days) if days < first_date else plain(from_serial(days + offset))
