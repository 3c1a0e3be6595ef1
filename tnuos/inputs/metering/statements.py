"""What a title or a heading states about the readings' times, in a phrase and not one word."""

import re
from collections.abc import Iterable
from functools import cache

from tnuos.inputs.metering import words
from tnuos.inputs.metering.words import LOCAL, UTC

AHEAD = "ahead"

_AN_HOUR_AHEAD = re.compile(r"(?:utc|gmt) ?\+ ?0?1(?!\d)", re.IGNORECASE)
_HALF_AN_HOUR = re.compile(r"\b30\b")


def clock_stated(text: str) -> str:
    """Saying that times are not on one clock puts them on the other, as 'GMT, not BST' does."""
    plain = " ".join(words.tokens(text))
    if denial := _phrase("denied_clock").search(plain):
        return {UTC: LOCAL, LOCAL: UTC}.get(words.clock_in(denial[0]), "")
    clock = words.clock_in(text)
    return AHEAD if clock == UTC and _AN_HOUR_AHEAD.search(text) else clock


def edge_stated(titles: Iterable[str]) -> str:
    """Which end of the half hour the times are. A title with a date gives a report's span."""
    undated = (text for text in titles if not any(map(str.isdigit, _HALF_AN_HOUR.sub("", text))))
    plain = [" ".join(words.tokens(text)) for text in undated]
    found = [edge for edge in ("start", "end") if any(map(_phrase(edge).search, plain))]
    return found[0] if len(found) == 1 else ""


@cache
def _phrase(kind: str) -> re.Pattern[str]:
    return re.compile("|".join(rf"\b(?:{each})\b" for each in words.listed("phrases", kind)))
