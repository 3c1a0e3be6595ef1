"""How one number or date may be written. A ValueError says what is wrong with it."""

import math
import re
import unicodedata
from datetime import date, datetime, timedelta

POINT, COMMA = ".", ","

_SIGNS = str.maketrans({"−": "-", "–": "-", "’": "'"})
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?:£ ?(?P<late_sign>-?))?(?P<digits>[\d.,][\d.,' ]*?)"
    r"(?P<exponent>[eE][-+]?\d+)? ?(?P<suffix>[%£]?)",
    re.ASCII,
)
_DIGITS = {
    mark: re.compile(
        rf"(?P<whole>\d*|[1-9]\d{{0,2}}(?P<gap>[{other}' ])\d{{3}}(?:(?P=gap)\d{{3}})*)"
        rf"(?:[{mark}](?P<fraction>\d*))?"
    )
    for mark, other in ((POINT, COMMA), (COMMA, POINT))
}
_LONGEST = 100

_MONTHS = "january february march april may june july august september october november december"
_MONTH = {
    spelling: number
    for number, name in enumerate(_MONTHS.split(), 1)
    for spelling in (name, name[:3], name[:4])
}
_MIDNIGHT = re.compile(r"[ t]0?0:00(:00(\.0+)?)?(z|\+0[01]:?00)?$")
_DATES = [
    re.compile(r"(?P<year>\d{4})([-/.])(?P<month>\d\d?)\2(?P<day>\d\d?)"),
    re.compile(r"(?P<year>(19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)"),
    re.compile(r"(?P<day>\d\d?)([-/.])(?P<month>\d\d?)\2(?P<year>\d{4}|\d\d)"),
    re.compile(r"(?P<day>\d\d?)(st|nd|rd|th)?[-/ ]?(?P<month>[a-z]+),?[-/ ]?(?P<year>\d{4}|\d\d)"),
    re.compile(r"(?P<month>[a-z]+) (?P<day>\d\d?)(st|nd|rd|th)?,? (?P<year>\d{4})"),
]
_SERIAL = re.compile(r"(\d\d),?(\d{3})([.,]0+)?", re.ASCII)
# The days of 1990 to 2099. Any other number is more likely to be in the wrong column.
SERIALS = range(32_874, 73_051)


class MonthFirstError(ValueError):
    """A date that only makes sense with the month first, which casts doubt on its neighbours."""


def readings(text: str, percent: bool = False) -> dict[str, float]:
    """A number's value under each decimal mark with which it makes sense: none, one or both."""
    text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    bracketed = text.startswith("(") and text.endswith(")")
    match = _NUMBER.fullmatch(text[1:-1] if bracketed else text) if len(text) < _LONGEST else None
    if not match or bracketed + bool(match["sign"]) + bool(match["late_sign"]) > 1:
        return {}
    sign = "-" if bracketed else match["sign"] or match["late_sign"] or ""
    found = {}
    for mark, pattern in _DIGITS.items():
        parts = pattern.fullmatch(match["digits"])
        if parts and (parts["whole"] or parts["fraction"]):
            whole = parts["whole"].replace(parts["gap"] or " ", "")
            value = float(f"{sign}{whole}.{parts['fraction'] or 0}{match['exponent'] or ''}")
            if math.isfinite(value):
                found[mark] = value / 100 if match["suffix"] == "%" and not percent else value
    return found


def from_serial(days: float) -> datetime:
    """The moment that Excel stores as a number of days, to the nearest second."""
    # Excel counts 29 February 1900, which never was.
    return datetime(1899, 12, 30) + timedelta(days < 60, round(days * 86_400))


def parse_date(text: str) -> date:
    """A date with the year first, a named month, the day before the month, or Excel's number."""
    if (serial := _SERIAL.fullmatch(text)) and int(serial[1] + serial[2]) in SERIALS:
        return from_serial(int(serial[1] + serial[2])).date()
    plain = _MIDNIGHT.sub("", unicodedata.normalize("NFKC", text).casefold())
    match = next(filter(None, (pattern.fullmatch(plain) for pattern in _DATES)), None)
    if not match:
        raise ValueError(f"'{text}' is not a date. Write it like 2025-01-31 or 31/01/2025.")
    year, day = int(match["year"]), int(match["day"])
    month = int(match["month"]) if match["month"].isdigit() else _MONTH.get(match["month"], 0)
    if year < 100:
        year += 2000 if year < 70 else 1900
    if day <= 12 < month <= 31 and match.start("day") == 0:
        raise MonthFirstError(
            f"'{text}' has the month first, so the other dates are in doubt too. "
            "Write them like 2025-01-31 or 31/01/2025."
        )
    try:
        return date(year, month, day)
    except ValueError:
        raise ValueError(f"'{text}' is not a day in the calendar.") from None
