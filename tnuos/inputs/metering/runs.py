"""Finds the half hours of a day among a sheet's columns, however their headings are spelt."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.fields import Field, Sheet
from tnuos.inputs.metering.periods import LONGEST_DAY, SHORTEST_DAY, USUAL_PERIODS
from tnuos.inputs.metering.stamps import PERIOD_MINUTES, stamp_or_none
from tnuos.rules.errors import InputError

_TIME = re.compile(r"(?<!\d)(\d\d?)[:.h_](\d\d)(?::\d\d)?(?!\d) ?([ap]m\b)?", re.IGNORECASE)
_NUMBER = re.compile(r"\d+(?:\.\d+)?")


@dataclass(frozen=True)
class Run:
    """Columns of readings, and the half hours from midnight at which each starts.

    `label` is what their headings say besides. A run that is not `timed` is one of periods. A
    single column is a run of one, whose rows give the time.
    """

    fields: tuple[Field, ...]
    label: str
    slots: tuple[int, ...] = (0,)
    timed: bool = False
    how: str = ""

    @property
    def name(self) -> str:
        ends = dict.fromkeys([self.fields[0].name, self.fields[-1].name])
        return " to ".join(f"'{name}'" for name in ends)


def find_runs(sheet: Sheet, times: str) -> list[Run]:
    """`times` is the end of the half hour that the user says a time is, if they do."""
    groups: dict[str, list[Field]] = {}
    # Q1 to Q4 are reactive quadrants, unless the numbers go on.
    numbered = any(each.heading.casefold() == "q5" for each in sheet.fields)
    for each in sheet.fields:
        if each.is_numeric and any(map(str.isdigit, each.heading)):
            label = " ".join(words.tokens(_TIME.sub(" ", each.heading)))
            label = label.rstrip("1234") if numbered else label
            groups.setdefault(label, []).append(each)
    long = {label: group for label, group in groups.items() if len(group) >= SHORTEST_DAY}
    wanted = {label: group for label, group in long.items() if not _is_flags(label, long)}
    return [_by_headings(sheet, label, group, times) for label, group in wanted.items()]


def run_by_position(sheet: Sheet, candidates: Sequence[Field]) -> list[Run]:
    """With no headings to go by, a day is 46 to 50 columns of numbers, less any total."""
    fields = list(candidates)
    while fields and fields[-1].is_empty and not fields[-1].heading:
        fields.pop()
    if sum(not each.is_empty for each in fields) < SHORTEST_DAY:
        return []
    fields = [each for each in fields if not words.says(each.heading, "not_reading")]
    values = np.nan_to_num(np.column_stack([each.numbers() for each in fields]))
    for end in (-1, 0):
        if np.allclose(2 * values[:, end], values.sum(axis=1), rtol=1e-3):
            del fields[end]
            break
    if len(fields) not in (SHORTEST_DAY, USUAL_PERIODS, LONGEST_DAY):
        raise InputError(
            f"{sheet.place}: {len(fields)} columns hold numbers, and their headings do not say "
            "which are the half hours. Head those 1 to 48, or 00:00 to 23:30."
        )
    labels = {" ".join(words.tokens(each.heading)) for each in fields}
    label = labels.pop() if len(labels) == 1 else ""
    return [Run(tuple(fields), label, tuple(range(len(fields))), how="taken as periods in order")]


def _is_flags(label: str, groups: dict[str, list[Field]]) -> bool:
    empty = all(each.is_empty for each in groups[label])
    headed = words.says(label, "flag") or words.is_exactly(label, "flag_letter")
    return len(groups) > 1 and (empty or (headed and not words.unit_in(label)))


def _by_headings(sheet: Sheet, label: str, fields: list[Field], times: str) -> Run:
    if len(fields) > LONGEST_DAY:
        fields = [each for each in fields if not each.is_empty]
    numbers = [float(_NUMBER.findall(each.heading)[-1]) for each in fields]
    for first in (1, 0):
        if (
            sorted(numbers) == list(range(first, first + len(fields)))
            and len(fields) <= LONGEST_DAY
        ):
            ordered = tuple(fields[index] for index in np.argsort(numbers))
            return Run(ordered, label, tuple(range(len(fields))), how="numbered by period")
    minutes = [_minutes(each.heading, max(numbers) < 2) for each in fields]
    # 00:29 and 23:59 are ends too.
    slots = [-(-each // PERIOD_MINUTES) for each in minutes]
    if slots[0] == 1 and 0 in slots:
        slots = [slot or USUAL_PERIODS for slot in slots]
    ends = slots[0] == 1
    name = Run(tuple(fields), label).name
    whole = set(range(ends, USUAL_PERIODS + ends))
    if min(minutes) < 0 or len(fields) > LONGEST_DAY or not whole <= set(slots) or slots[0] > 1:
        raise InputError(
            f"{sheet.place}: the {len(fields)} columns {name} are not the half hours of one day "
            "from midnight, each once. Head them 1 to 48, or 00:00 to 23:30, and give a second "
            "set a word of its own, as in 'Export 1'."
        )
    ranged = all(len(_TIME.findall(each.heading)) == 2 for each in fields)
    stated = "" if ranged else times or "end" * words.says(label, "end")
    if stated and (stated == "end") != ends:
        raise InputError(
            f"{sheet.place}: {name} are said to be the {stated} of each half hour, which would put "
            "one of them in another day. Head them 00:00 to 23:30 for starts, or 00:30 to 24:00 "
            "for ends."
        )
    how = f"headed by the {'end' if ends else 'start'} of each half hour"
    return Run(tuple(fields), label, tuple(slot - ends for slot in slots), True, how)


def _minutes(title: str, fractions: bool) -> int:
    """The first time in a heading, or -1."""
    number = _NUMBER.findall(title)[0]
    if fractions and ":" not in title and _NUMBER.fullmatch(title):
        return round(float(number) * USUAL_PERIODS) * PERIOD_MINUTES
    if match := _TIME.search(title):
        whole = stamp_or_none(title)
        stamp = whole or stamp_or_none(f"{match[1]}:{match[2]}{match[3] or ''}")
    else:
        stamp = stamp_or_none(title) or stamp_or_none(f"{number[:-2] or 0}:{number[-2:]:0>2}")
    return -1 if stamp is None or stamp.minutes is None else int(stamp.minutes)
