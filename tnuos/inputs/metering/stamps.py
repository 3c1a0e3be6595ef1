"""How a date, a time of day, or both may be written."""

import re
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from tnuos.inputs.tables.spelling import MonthFirstError, parse_date

DAY_MINUTES, PERIOD_MINUTES = 1440, 30

_CLOCK = r"(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)?"
_STAMP = re.compile(rf"(.*?)(?:^|[ t,_:]+){_CLOCK} ?\(?(z|utc|gmt|bst|[-+]\d\d(?::?\d\d)?)?\)?")
_RANGE = re.compile(rf"(.*?\d:\d\d(?::00)?) ?(?:-|–|to) ?{_CLOCK}")
_WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +")
_COMPACT = re.compile(r"((?:19|20)\d{6})[t ]?(\d\d)(\d\d)(\d\d)?(z?)")
_DIGITS = re.compile(r"(\d\d?)??[.h]?([0-5]?\d)")
_SERIAL = re.compile(r"\d\d,?\d{3}([.,]\d+)?")
# The start and seeming length of the half hours in which the clocks change.
_CHANGES = ((30, 90), (90, DAY_MINUTES - 30))
_NAMED_OFFSETS = {"z": 0, "utc": 0, "gmt": 0, "bst": 60}
_EPOCH = date(1970, 1, 1).toordinal()
_EXCEL_EPOCH = date(1899, 12, 30).toordinal() - _EPOCH
_LIKELY = range(date(1990, 1, 1).toordinal() - _EPOCH, date(2200, 1, 1).toordinal() - _EPOCH)


class Stamp(NamedTuple):
    """Days since 1970, minutes since midnight and minutes ahead of UTC, where each is written.

    `edge` is the end of the half hour that the text itself shows it to be, as 16:00-16:30 does.
    """

    day: int | None = None
    minutes: float | None = None
    offset: int | None = None
    edge: str = ""


def parse_stamp(text: str, bare: bool = False) -> Stamp:
    """With `bare`, a plain number counts too, as under a heading that promises a date or time."""
    plain = _WEEKDAY.sub("", text.casefold())
    if compact := _COMPACT.fullmatch(plain):
        plain = "{} {}:{}:{}{}".format(*compact.groups("00"))
    if (span := _RANGE.fullmatch(plain)) and (start := parse_stamp(span[1])).minutes is not None:
        length = (int(span[2]) * 60 + int(span[3]) - start.minutes) % DAY_MINUTES
        if length in (PERIOD_MINUTES - 1, PERIOD_MINUTES) or (start.minutes, length) in _CHANGES:
            return start._replace(edge="start")
        if not start.day:
            raise ValueError(f"'{text}' is not a half hour.")
    if match := _STAMP.fullmatch(plain):
        return _timed(text, match)
    if bare and (number := _bare(plain)):
        return number
    if _SERIAL.fullmatch(plain):
        raise ValueError(f"'{text}' is a number, and no heading says that it is a date.")
    if plain in ("1900-01-01", "1899-12-31"):
        return Stamp(None, DAY_MINUTES)
    return Stamp(_day(plain))


def stamp_or_none(text: str, bare: bool = False) -> Stamp | None:
    """A date with the month first counts, so that its column is found and then refused."""
    if not any(map(str.isdigit, text)):
        return None
    try:
        return parse_stamp(text, bare)
    except MonthFirstError:
        return Stamp(_LIKELY.start)
    except ValueError:
        return None


def _timed(text: str, match: re.Match[str]) -> Stamp:
    day, hour, minute, second, half, zone = match.groups("")
    hours = int(hour) % 12 + 12 * (half == "pm") if half else int(hour)
    minutes = hours * 60 + int(minute) + int(second or 0) / 60
    if int(minute) > 59 or minutes > DAY_MINUTES + 60:
        raise ValueError(f"'{text}' is not a time of day.")
    offset = _NAMED_OFFSETS.get(zone)
    if zone and offset is None:
        offset = int(f"{zone[0]}1") * (int(zone[1:3]) * 60 + int(zone[3:].lstrip(":") or 0))
    if day.startswith(("1899-", "1900-")):
        # A spreadsheet shows a time of 1.0 on the first day of its calendar.
        return Stamp(None, minutes or DAY_MINUTES * (day == "1900-01-01"))
    return Stamp(_day(day) if day else None, minutes, offset)


def _bare(text: str) -> Stamp | None:
    """A spreadsheet's serial number, Unix time, or a time such as 1630 or 16.30."""
    if not re.fullmatch(r"\d+(\.\d+)?|\d\d?h\d\d", text):
        return None
    if text not in ("0.30", "00.30", "1") and "h" not in text:
        number = float(text)
        if number < 1 or (int(number) + _EXCEL_EPOCH) in _LIKELY:
            day = int(number) + _EXCEL_EPOCH if number >= 1 else None
            return Stamp(day, round(number % 1 * DAY_MINUTES))
        for seconds in (number, number / 1000):
            if int(seconds // 86_400) in _LIKELY:
                return Stamp(int(seconds // 86_400), seconds % 86_400 / 60, 0)
    if text == "1":
        return Stamp(None, DAY_MINUTES)
    digits = _DIGITS.fullmatch(text)
    return Stamp(None, int(digits[1] or 0) * 60 + int(digits[2])) if digits else None


@lru_cache(maxsize=4096)
def _day(text: str) -> int:
    day = parse_date(text).toordinal() - _EPOCH
    if day not in _LIKELY:
        raise ValueError(f"'{text}' is not a likely date.")
    return day
