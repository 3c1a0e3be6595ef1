"""Files of records, not rows and columns: JSON, and the industry's own data flows."""

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from tnuos.inputs.metering import words
from tnuos.inputs.metering.mpans import CORE_DIGITS
from tnuos.inputs.tables import Grid
from tnuos.inputs.tables.delimited import read_delimited
from tnuos.rules.errors import InputError

JSON = re.compile(rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"')
FLOW = re.compile(rb"(\xef\xbb\xbf)?ZH[VD]\|")

_FLOW_NAME = re.compile(r"\|(D\d{4})\d{3}\|")
_DAY, _NUMBER = re.compile(r"(19|20)\d{6}"), re.compile(r"-?\d*\.?\d+")


def json_grid(data: bytes, shown: str) -> Grid:
    """One list of flat records, alone or under any key, as Elexon's services give."""
    try:
        document = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{shown}: is not whole JSON: {error}.") from None
    lists = [document] if isinstance(document, list) else document.values()
    found = [e for e in lists if e and isinstance(e, list) and all(type(r) is dict for r in e)]
    if len(found) != 1:
        raise InputError(f"{shown}: JSON needs one list of records, with a reading in each.")
    headings = list({name: None for record in found[0] for name in record})
    rows = ([record.get(name) for name in headings] for record in found[0])
    return _grid(headings, rows, range(len(found[0]) + 1), f"{shown}, record")


def flow_grid(data: bytes, shown: str) -> Grid:
    """A record with an MPAN, under it one with each date, and under that the day's readings."""
    header, *lines = data.decode("utf-8-sig", errors="replace").splitlines()
    name = next(iter(_FLOW_NAME.findall(header)), "unnamed")
    clocks = words.declared("meter-data")["flows"]
    if name not in clocks:
        raise InputError(
            f"{shown}:1: this flow is {name}. Half-hourly readings are in {', '.join(clocks)}."
        )
    mpan = channel = day = ""
    rows, numbers, period = [], [1], 0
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
            rows.append([mpan, channel, day, clocks[name], period, figures[-1]])
            numbers.append(number)
        else:
            raise InputError(
                f"{shown}:{number}: this is not an MPAN, a date, or a reading under both of them."
            )
    return _grid(["MPAN", "channel", "date", "time zone", "period", "kWh"], rows, numbers, shown)


def _grid(
    headings: Sequence[str], rows: Iterable[Sequence[object]], lines: Sequence[int], shown: str
) -> Grid:
    text = io.StringIO()
    csv.writer(text).writerows([headings, *rows])
    grid = read_delimited(text.getvalue().encode(errors="replace"), shown, ())
    return replace(grid, lines=np.array(lines[: len(grid)], np.intp))
