"""One set of readings, across both clock changes, gives one bill however it is laid out."""

import csv
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pytest
from hypothesis import event, given, settings
from hypothesis import strategies as st

from tests.studies.test_bills import billed
from tnuos import InputError
from tnuos.inputs.metering import files

HALF_HOUR = pd.Timedelta(minutes=30)
MPANS = {"1200000000011": "Bakery", "2200000000022": "Export House"}
# Summer days, the long day, the official Triads of 2025/26, and the short day with the next.
SPANS = [("2025-10-24", "2025-10-28"), ("2025-11-20",) * 2, ("2026-01-05",) * 2]
SPANS += [("2026-02-03",) * 2, ("2026-03-28", "2026-03-31")]
TRIADS = ["2025-11-20 16:30", "2026-01-05 17:00", "2026-02-03 18:00"]
PORTFOLIO = """mpan,band,metering,from,to
1200000000011,LV1,NHH,24/10/2026,28/10/2026
1200000000011,LV1,NHH,28/03/2027,31/03/2027
2200000000022,HV1,HH,,
"""
DOUBTS = "does not say which clock it keeps"


def readings(zone):
    """Whole days of a zone. A reading depends only on its meter, channel and instant."""
    days = [(pd.Timestamp(a, tz=zone), pd.Timestamp(f"{b} 23:30", tz=zone)) for a, b in SPANS]
    start = pd.DatetimeIndex(np.concatenate([pd.date_range(*d, freq=HALF_HOUR) for d in days]))
    one = pd.DataFrame({"start": start, "day": start.tz_localize(None).normalize()})
    one["period"] = one.groupby("day").cumcount() + 1
    slot = (start - pd.Timestamp("2025-01-01", tz="UTC")) // HALF_HOUR
    return pd.concat(
        one.assign(mpan=mpan, channel=channel, kwh=(slot * (37 + 6 * i + 20 * j) % 997 + 1) / 4)
        for i, mpan in enumerate(MPANS)
        for j, channel in enumerate(["AI", "AE", "RI"])
    ).reset_index(drop=True)


READINGS = {False: readings("Europe/London"), True: readings("UTC")}


def right_quantities():
    table = READINGS[False].assign(clock=lambda t: t.start.dt.strftime("%Y-%m-%d %H:%M"))
    small, large = (table[table.mpan == mpan] for mpan in MPANS)
    evening = small[(small.channel == "AI") & small.start.dt.hour.between(16, 18)]
    peaks = 2 * large[large.clock.isin(TRIADS)].groupby("channel").kwh.mean()
    energy = [evening.kwh[evening.start.dt.month == month].sum() for month in (10, 3)]
    return [*energy, peaks["AI"], peaks["AE"]]


@dataclass
class Layout:
    shape: str
    utc: bool
    clock_in: str
    ends: bool
    date: str
    date_heading: str
    numbered: str
    timed: str
    in_order: bool
    padding: str
    flags: str
    total: str
    unit: str
    unit_in: str
    channels: tuple
    channel_heading: str
    mpan_heading: str
    full_mpan: bool
    named: bool
    title: bool
    footer: bool
    separator: str
    newest_first: bool
    rotation: int
    bulk: bool


one_of = st.sampled_from
LAYOUTS = st.builds(
    Layout,
    shape=one_of(["numbered", "timed", "period", "time", "stamp", "offset", "both ends", "all"]),
    clock_in=one_of(["column", "heading", "title", "nowhere"]),
    date=one_of(["%d/%m/%Y", "%Y-%m-%d", "%d-%b-%y", "%Y%m%d", "%a %d %B %Y"]),
    date_heading=one_of(["Date", "SETTLEMENTDATE", "ReadDt", "When"]),
    numbered=one_of(["{}", "P{:02}", "HH {}", "value_{}", "Period {} advance"]),
    timed=one_of(["%H:%M", "H%H%M", "%H:%M:%S", "%I:%M %p", "T_%H_%M"]),
    padding=one_of(["", "0", "-"]),
    flags=one_of(["", "between", "after"]),
    total=one_of(["", "before", "after"]),
    unit=one_of(["kWh", "kW", "MWh"]),
    unit_in=one_of(["column", "heading", "title"]),
    channels=one_of(
        [("AI", "AE", "RI"), ("Active Import", "Active Export", "Reactive Import"), ("I", "E", "R")]
    ),
    channel_heading=one_of(["MQ", "Type", "Direction", "in headings"]),
    mpan_heading=one_of(["MPAN", "Supply", "Core ID"]),
    separator=one_of(",;\t|"),
    rotation=st.integers(0, 5),
)


def lines_of(layout):
    table = READINGS[layout.utc].copy()
    table["value"] = (table.kwh * {"kWh": 1, "kW": 2, "MWh": 0.001}[layout.unit]).map(
        "{:.5f}".format
    )
    zone = "UTC" if layout.utc else "local time"
    unit = f" ({layout.unit})" * (layout.unit_in == "heading")
    clock = f" ({zone})" * (layout.clock_in == "heading")
    spread = layout.channel_heading == "in headings"
    if layout.shape in ("numbered", "timed"):
        rows, times, values = by_day(table, layout, unit, clock, spread)
    else:
        rows, times, values = by_half_hour(table, layout, unit, clock, spread)
    top = "00 845 05B " * layout.full_mpan
    labels = [(layout.mpan_heading, top + rows.mpan), *times]
    labels += [("Premises", rows.mpan.map(MPANS))] * layout.named
    labels += [("Zone", [zone] * len(rows))] * (layout.clock_in == "column")
    labels += [("UoM", [layout.unit] * len(rows))] * (layout.unit_in == "column")
    codes = dict(zip(["AI", "AE", "RI"], layout.channels, strict=True))
    labels += [] if spread else [(layout.channel_heading, rows.channel.map(codes))]
    turn = layout.rotation % len(labels)
    headings, columns = zip(*labels[turn:], *labels[:turn], *values, strict=True)
    body = list(zip(*columns, strict=True))
    titles = [["Half-hourly report", "Printed", "02/04/2026"], []] * layout.title
    titles += [[f"All times are {zone}"]] * (layout.clock_in == "title")
    titles += [["Units:", layout.unit]] * (layout.unit_in == "title")
    return [
        *titles,
        headings,
        *body[:: -1 if layout.newest_first else 1],
        *[["Total"]] * layout.footer,
    ]


def by_day(table, layout, unit, clock, spread):
    wall = (table.start.dt.hour * 2 + table.start.dt.minute // 30).to_numpy()
    by_clock = layout.shape == "timed" and not layout.in_order
    table["column"] = wall if by_clock else table.period - 1
    table = table.drop_duplicates(["mpan", "channel", "day", "column"])
    keys = ["mpan", "day"] + ["channel"] * (not spread)
    grid = table.pivot(index=keys, columns=["channel"] * spread + ["column"], values="value")
    grid = grid.sort_index(axis=1)
    values, flags = [], []
    for key in grid:
        channel, column = key if spread else ("", key)
        time = pd.Timestamp(0) + HALF_HOUR * (column + layout.ends)
        title = layout.numbered.format(column + 1)
        if layout.shape == "timed":
            title = time.strftime(layout.timed) if column < 48 else f"Extra {column - 47}"
        values.append((f"{channel} {title}{unit}".strip(), grid[key].fillna(layout.padding)))
        (values if layout.flags == "between" else flags).append(
            (f"Flag {title}", ["E"] * len(grid))
        )
    total = [("Daily total", grid.astype(float).sum(axis=1).round(5))]
    values = total * (layout.total == "before") + values + flags * (layout.flags == "after")
    rows = grid.index.to_frame(index=False)
    dates = [(layout.date_heading + clock, rows.day.dt.strftime(layout.date))]
    return rows, dates, values + total * (layout.total == "after")


def by_half_hour(table, layout, unit, clock, spread):
    values = [(f"Advance{unit}", table.value)]
    if spread:
        values = [(f"{name}{unit}", own.value) for name, own in table.groupby("channel")]
        table = table[table.channel == "AI"]
    values += [("Quality", ["A"] * len(table))] * bool(layout.flags)
    values += [("Cost (£)", table.kwh / 5)] * bool(layout.total)
    moment = table.start + HALF_HOUR * int(layout.ends)
    edge = "Period ending" if layout.ends else "Time"
    date = (layout.date_heading + clock, table.day.dt.strftime(layout.date))
    period = ("SP", table.period)
    stamp = (edge + clock, moment.dt.strftime(f"{layout.date} %H:%M"))
    times = {
        "period": [date, period],
        "time": [date, (edge, moment.dt.strftime("%H:%M"))],
        "stamp": [stamp],
        "offset": [(edge, moment.map(pd.Timestamp.isoformat))],
        "both ends": [
            (f"{name}{clock}", (table.start + HALF_HOUR * n).dt.strftime("%Y-%m-%dT%H:%M:%S"))
            for n, name in enumerate(["From", "To"])
        ],
        "all": [date, period, stamp],
    }
    return table, times[layout.shape], values


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("layouts")
    (path / "sites.csv").write_text(PORTFOLIO)
    return path


@given(LAYOUTS)
@settings(max_examples=50)
def test_every_layout_gives_the_same_bill_or_names_the_doubt(folder, layout):
    with (folder / "data.csv").open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream, delimiter=layout.separator).writerows(lines_of(layout))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(files, "BULK_BYTES", 0 if layout.bulk else files.BULK_BYTES)
        try:
            lines = billed(folder / "sites.csv", meter=[folder / "data.csv"], meter_year="2025/26")
        except InputError as error:
            event("refused")
            assert layout.utc and layout.clock_in == "nowhere", str(error)
            assert DOUBTS in str(error)
            return
    assert list(lines.quantity[lines["item"] != "Residual"]) == pytest.approx(right_quantities())
