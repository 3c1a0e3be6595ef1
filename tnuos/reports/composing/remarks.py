"""Sorts a report's notes into those that must stand at its top and those that can wait."""

import re
from collections.abc import Sequence

from tnuos.studies.spans import by_span

_AS_PUBLISHED = re.compile(r"(brings in|leaves out) (\S+), but its effect stays as published")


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
    return by_span([*standing, *[unmoved] * bool(swapped)]), by_span(others)
