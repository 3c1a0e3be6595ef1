"""Sorts a report's notes into those that must stand at its top and those that can wait."""

import re
from collections.abc import Sequence

from tnuos.studies.spans import by_span

_AS_PUBLISHED = re.compile(r"(brings in|leaves out) (\S+), but its effect stays as published")
_DATED = re.compile(r"(\d{4}/\d\d[^:]*): (.*)", re.DOTALL)
_PARTICULARS = re.compile(r",? at \w+ .*|-?\d[\d,.]*")
_KEYS = re.compile(r",? at \w+ [^ ]+, .*")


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
    top, in_full = _one_of_a_kind(by_span(standing))
    return [*top, *[unmoved] * bool(swapped)], [*in_full, *by_span(others)]


def _one_of_a_kind(warnings: Sequence[str]) -> tuple[list[str], list[str]]:
    """Of warnings that differ only in their year, figures and keys, the first speaks for all."""
    kinds: dict[str, list[str]] = {}
    for warning in warnings:
        dated = _DATED.fullmatch(warning)
        kinds.setdefault(_PARTICULARS.sub("", dated[2]) if dated else warning, []).append(warning)
    top, in_full = [], []
    for first, *rest in kinds.values():
        if len(rest) < 2:
            top += [first, *rest]
        else:
            brief = _KEYS.sub(".", first)
            top.append(f"{brief} The notes at the end have {len(rest)} more like this.")
            in_full += [first, *rest]
    return top, in_full
