"""Several years in few words."""

import re
from collections.abc import Iterable, Sequence

from tnuos.rules.years import parse_year, year_name, years_name

_DATED = re.compile(r"(\d{4}/\d\d): (.*)", re.DOTALL)
_AT_KEYS = re.compile(r"(\d{4}/\d\d): (.*?, at \w+ )(.*)", re.DOTALL)


def span(years: Sequence[int]) -> str:
    """Years as a reader would write them, with an unbroken run cut short."""
    whole = range(years[0], years[-1] + 1)
    return years_name(whole) if len(whole) == len(years) else ", ".join(map(year_name, years))


def at_first_keys(notes: Iterable[str]) -> list[str]:
    """Of many yearly notes that differ only in the keys at fault, the first speaks for all."""
    listed, kinds = list(notes), dict[str, dict[str, list[int]]]()
    for dated in filter(None, map(_AT_KEYS.fullmatch, listed)):
        years = kinds.setdefault(dated[2], {}).setdefault(dated[3], [])
        years.append(parse_year(dated[1], "a note"))
    for text, by_keys in kinds.items():
        if len(by_keys) > 2:
            (keys, first), *others = by_keys.items()
            later = span(sorted({year for _, years in others for year in years}))
            at = [i for i, note in enumerate(listed) if note.partition(": ")[2].startswith(text)]
            listed[at[0]] = (
                f"{span(sorted(set(first)))}: {text}{keys} The list differs in {later}: "
                "--year shows it."
            )
            listed = [note for i, note in enumerate(listed) if i not in at[1:]]
    return listed


def by_span(notes: Iterable[str]) -> list[str]:
    """A note that several years share is given once, with all of them."""
    years: dict[str, set[int]] = {}
    for note in notes:
        if dated := _DATED.fullmatch(note):
            years.setdefault(dated[2], set()).add(parse_year(dated[1], "a note"))
        else:
            years.setdefault(note, set())
    return [f"{span(sorted(when))}: {text}" if when else text for text, when in years.items()]
