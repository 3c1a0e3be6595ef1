"""Sorts a report's notes into those that must stand at its top and those that can wait."""

import re
from collections.abc import Iterable, Sequence

from tnuos.rules.years import parse_year, year_name, years_name

_AS_PUBLISHED = re.compile(r"(brings in|leaves out) (\S+), but its effect stays as published")
_DATED = re.compile(r"(\d{4}/\d\d): (.*)", re.DOTALL)


def span(years: Sequence[int]) -> str:
    """Years as a reader would write them, with an unbroken run cut short."""
    whole = range(years[0], years[-1] + 1)
    return years_name(whole) if len(whole) == len(years) else ", ".join(map(year_name, years))


def sorted_out(standing: Sequence[str], notes: Sequence[str]) -> tuple[list[str], list[str]]:
    """The warnings for the top, and the other notes. Each is said once."""
    swapped: dict[str, set[str]] = {}
    others = []
    for note in notes:
        if match := _AS_PUBLISHED.search(note):
            swapped.setdefault(match[1], set()).add(match[2])
        elif not any(each.endswith(note) or note.endswith(each) for each in standing):
            others.append(note)
    lists = "; and ".join(f"{verb} {', '.join(sorted(ids))}" for verb, ids in swapped.items())
    unmoved = (
        f"The methodology chosen {lists}. The effect stays as published, because the "
        "scenario supplies the figures that would change."
    )
    return _by_span([*standing, *[unmoved] * bool(swapped)]), _by_span(others)


def _by_span(notes: Iterable[str]) -> list[str]:
    """A note that several years share is given once, with all of them."""
    years: dict[str, set[int]] = {}
    for note in notes:
        if dated := _DATED.fullmatch(note):
            years.setdefault(dated[2], set()).add(parse_year(dated[1], "a note"))
        else:
            years.setdefault(note, set())
    return [f"{span(sorted(when))}: {text}" if when else text for text, when in years.items()]
