"""Files of records, not rows and columns: JSON, and the industry's own data flows."""

import csv
import io
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.mpans import CORE_DIGITS
from tnuos.inputs.metering.periods import USUAL_PERIODS, midnights
from tnuos.inputs.metering.stamps import stamp_or_none
from tnuos.inputs.tables import Grid
from tnuos.inputs.tables.delimited import read_delimited
from tnuos.rules.errors import InputError

JSON = re.compile(rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"')
FLOW = re.compile(rb"(\xef\xbb\xbf)?ZH[VD]\|")

_DEEPEST = 3
_FLOW_NAME = re.compile(r"\|(D\d{4})\d{3}\|")
_DAY, _NUMBER = re.compile(r"(19|20)\d{6}"), re.compile(r"-?\d*\.?\d+")


class Records(NamedTuple):
    """A file as one table. `titles` and `doubt` are what it says and leaves open about it all."""

    grid: Grid
    titles: tuple[str, ...] = ()
    doubt: str = ""


def json_grid(data: bytes, shown: str) -> Records:
    """One list of flat records or of pairs, under any key. What lies beside it serves as titles."""
    try:
        document = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{shown}: is not whole JSON: {error}.") from None
    entries = list(_entries("", document, _DEEPEST))
    found = [records for _, value in entries if (records := _records(value))]
    if len(found) != 1:
        raise InputError(f"{shown}: JSON needs one list of records, with a reading in each.")
    headings = list({name: None for record in found[0] for name in record})
    rows = ([record.get(name) for name in headings] for record in found[0])
    titles = tuple(
        f"{key}: {value}"
        for key, value in entries
        if isinstance(value, str | int) and not stamp_or_none(str(value))
    )
    return Records(_grid(headings, rows, range(len(found[0]) + 1), f"{shown}, record"), titles)


def _entries(key: str, value: object, depth: int) -> Iterator[tuple[str, object]]:
    if isinstance(value, dict) and depth:
        for name, each in value.items():
            yield from _entries(name, each, depth - 1)
    else:
        yield key, value


def _records(value: object) -> list[dict[str, object]]:
    if not isinstance(value, list):
        return []
    if all(isinstance(each, list) and len(each) == 2 for each in value):
        return [{"timestamp": time, "value": reading} for time, reading in value]
    return value if all(isinstance(each, dict) for each in value) else []


def flow_grid(data: bytes, shown: str) -> Records:
    """A record with an MPAN, under it one with each date, and under that the day's readings."""
    header, *lines = data.decode("utf-8-sig", errors="replace").splitlines()
    name = next(iter(_FLOW_NAME.findall(header)), "unnamed")
    clocks = words.declared("meter-data")["flows"]
    if name not in clocks:
        raise InputError(
            f"{shown}:1: this flow is {name}. Half-hourly readings are in {', '.join(clocks)}."
        )
    mpan = channel = day = ""
    rows, numbers, period, lengths = [], [1], 0, dict[str, int]()
    for number, line in enumerate(lines, 2):
        group, *cells = (cell.strip() for cell in line.split("|"))
        if group.startswith("Z") or not any(cells):
            continue
        figures = [cell for cell in cells if _NUMBER.fullmatch(cell)]
        named = next((cell for cell in cells if len(cell) == 2 and words.channel_in(cell)), "")
        if figures and len(figures[0]) == CORE_DIGITS and figures[0].isdigit():
            mpan, channel, day = figures[0], named, ""
        elif named:
            channel, period = named, 0
        elif figures and _DAY.fullmatch(figures[0]):
            day, period = figures[0], 0
        elif mpan and day and len(figures) in (1, 2):
            period = int(float(figures[0])) if len(figures) == 2 else period + 1
            rows.append([mpan, channel, day, period, figures[-1]])
            numbers.append(number)
            lengths[day] = max(period, lengths.get(day, 0))
        else:
            raise InputError(
                f"{shown}:{number}: this is not an MPAN, a date, or a reading under both of them."
            )
    grid = _grid(["MPAN", "channel", "date", "period", "kWh"], rows, numbers, shown)
    if clock := _clock_shown(lengths):
        return Records(grid, (f"Time zone: {clock}",))
    return Records(grid, doubt=f"a {name} may be in either" * (clocks[name] != words.LOCAL))


def _clock_shown(lengths: dict[str, int]) -> str:
    """A flow has whole days, so one on which the clocks change shows which clock it keeps."""
    for text, length in lengths.items():
        stamp = stamp_or_none(text)
        if stamp and stamp.day:
            (periods,) = midnights(np.array([stamp.day]))[1]
            if periods != USUAL_PERIODS and length in (periods, USUAL_PERIODS):
                return words.LOCAL if length == periods else words.UTC
    return ""


def _grid(
    headings: Sequence[str], rows: Iterable[Sequence[object]], lines: Sequence[int], shown: str
) -> Grid:
    text = io.StringIO()
    csv.writer(text).writerows([headings, *rows])
    grid = read_delimited(text.getvalue().encode(errors="replace"), shown, ())
    return replace(grid, lines=np.array(lines[: len(grid)], np.intp))
