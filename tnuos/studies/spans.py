"""Several years in few words."""

import re
from collections.abc import Iterable, Sequence

from tnuos.rules.years import parse_year, year_name, years_name

_DATED = re.compile(r"(\d{4}/\d\d): (.*)", re.DOTALL)


def span(years: Sequence[int]) -> str:
    """Years as a reader would write them, with an unbroken run cut short."""
    whole = range(years[0], years[-1] + 1)
    return years_name(whole) if len(whole) == len(years) else ", ".join(map(year_name, years))


def by_span(notes: Iterable[str]) -> list[str]:
    """A note that several years share is given once, with all of them."""
    years: dict[str, set[int]] = {}
    for note in notes:
        if dated := _DATED.fullmatch(note):
            years.setdefault(dated[2], set()).add(parse_year(dated[1], "a note"))
        else:
            years.setdefault(note, set())
    return [f"{span(sorted(when))}: {text}" if when else text for text, when in years.items()]
