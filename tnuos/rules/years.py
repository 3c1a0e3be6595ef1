"""Years that run from April to March. A year is held as the calendar year in which it starts."""

import re
from collections.abc import Sized

from tnuos.rules.errors import InputError

ALWAYS = range(10_000)
MAX_YEARS = 100

_YEAR = re.compile(r"(\d{2}|\d{4})\s*[/\-–]\s*(\d{2}|\d{4})")


def parse_year(text: str, place: str) -> int:
    """Read 2026/27, 2026-27, 26/27 or 2026/2027."""
    match = _YEAR.fullmatch(text.strip())
    if match:
        first, second = match.groups()
        start = int(first) if len(first) == 4 else 2000 + int(first)
        if int(second) == (start + 1) % 10 ** len(second):
            return start
    raise InputError(f"{place}: '{text}' is not a charging year. Write it like 2026/27.")


def parse_years(text: str, place: str) -> range:
    """Read one year, '2016/17 to 2020/21', 'from 2026/27' or 'to 2020/21'."""
    text = text.strip()
    if text.startswith("from "):
        return range(parse_year(text.removeprefix("from "), place), ALWAYS.stop)
    if text.startswith("to "):
        return range(ALWAYS.start, parse_year(text.removeprefix("to "), place) + 1)
    first, _, last = text.partition(" to ")
    years = range(parse_year(first, place), parse_year(last or first, place) + 1)
    if not years:
        raise InputError(f"{place}: '{text}' ends before it starts.")
    return years


def require_few(years: Sized, place: str) -> None:
    if len(years) > MAX_YEARS:
        raise InputError(f"{place}: this is {len(years):,} years. The limit is {MAX_YEARS}.")


def year_name(year: int) -> str:
    return f"{year}/{(year + 1) % 100:02}"


def years_name(years: range) -> str:
    if years.stop == ALWAYS.stop:
        return "any year" if years.start == ALWAYS.start else f"from {year_name(years.start)}"
    if years.start == ALWAYS.start:
        return f"to {year_name(years[-1])}"
    return " to ".join(dict.fromkeys([year_name(years[0]), year_name(years[-1])]))


def overlap(first: range, second: range) -> range:
    return range(max(first.start, second.start), min(first.stop, second.stop))
