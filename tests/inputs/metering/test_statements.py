"""What a file says in passing, or writes in a shorthand. The right energy is 213 kWh, as before."""

import gzip
import json
import zipfile

import openpyxl
import pandas as pd
import pytest

import tnuos
from tests.inputs.metering.test_layouts import (
    DAY,
    ISO,
    MPAN,
    PERIODS,
    SITE,
    across,
    at,
    down,
    energy,
    long,
)
from tnuos import InputError
from tnuos.inputs.metering.stamps import parse_stamp

OTHER = "1200000000002"
NINES = across(lambda p: "9")
ON_THE_CLOCK, IN_UTC = 213, 201


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("Times are GMT not BST", IN_UTC),
        ("Data is not adjusted for BST", IN_UTC),
        ("No clock change applied", IN_UTC),
        ("Daylight saving: No", IN_UTC),
        ("BST adjustment is not applied", IN_UTC),
        ("Greenwich Mean Time", IN_UTC),
        ("Times in GMT (not adjusted)", IN_UTC),
        ("Local time rather than GMT", ON_THE_CLOCK),
        ("Account No 12 - times in BST", ON_THE_CLOCK),
        ("GMT adjusted for daylight saving", ON_THE_CLOCK),
        ("Time zone: GMT Standard Time", ON_THE_CLOCK),
        ("(UTC+00:00) Dublin Edinburgh Lisbon London", ON_THE_CLOCK),
        ("Report generated 02/07/2026 09:15 GMT", ON_THE_CLOCK),
    ],
)
def test_a_title_gives_the_clock_that_it_means(write, title, expected):
    assert energy(write, f"{title}\n{long()}") == expected


def afternoon(title):
    rows = [f"{at(p + 1, ISO)},{p}" for p in range(30, 42)]
    return "\n".join([title, "Time,kWh", *rows])


def grouped(p, label):
    return label if p == 1 else ""


READ = {
    "ends in a title": afternoon("Times are half hour ending"),
    "ends in a sentence": afternoon("Each time is the end of the half hour"),
    "a report's end": "Period ending 31/07/2026\n"
    + down("Time,kWh", lambda p: f"{at(p, ISO)},{p}"),
    "watts": down("Date,HH,Power (W)", lambda p: f"1/7/26,{p},{2000 * p}"),
    "W in a title": "W/C 29 June\n" + long(reading="Value"),
    "json's envelope": json.dumps(
        {
            "meta": {"mpan": MPAN, "unit": "Wh", "timezone": "UTC"},
            "values": [{"time": at(p - 2, ISO), "value": 1000 * p} for p in PERIODS],
        }
    ),
    "json's own time": json.dumps(
        {"at": "2026-07-02T10:00:00Z", "values": [{"time": at(p, ISO), "kWh": p} for p in PERIODS]}
    ),
    "json pairs": json.dumps({"data": [[1782860400 + 1800 * (p - 1), p] for p in PERIODS]}),
    "gas": f"Site,Utility,Serial,Date,{DAY}\nShop,Gas,G4,1/7/26,{NINES}\n"
    f"Shop,Electricity,E6,1/7/26,{DAY}",
    "power factor": f"Item,Date,{DAY}\nkWh,1/7/26,{DAY}\nPower Factor,1/7/26,{NINES}",
    "obis": f"Code,Date,{DAY}\n1-0:1.29.0,1/7/26,{DAY}\n1-0:3.29.0,1/7/26,{NINES}",
    "an export flag": f"Is Export,Date,{DAY}\nFALSE,1/7/26,{DAY}\nTRUE,1/7/26,{NINES}",
    "signed channels": long(",A-", ",9", "A+"),
    "a serial spelt twice": f"MPAN,Serial,Date,{DAY}\n{MPAN},K12 B3,1/7/26,{DAY}\n"
    f"{MPAN},k12b3,1/7/26,{DAY}",
    "a pivot table": "\n".join(
        [
            "MPAN,Date,Period,kWh",
            *(f"{grouped(p, OTHER)},{grouped(p, '01/07/2026')},{p},9" for p in PERIODS),
            f"{OTHER} Total,,,432",
            *(f"{grouped(p, MPAN)},{grouped(p, '01/07/2026')},{p},{p}" for p in PERIODS),
        ]
    ),
    "junk in a column not used": long(",Received", ",02/07/2026")
    .replace("48,02/07/2026", "48,soon")
    .replace("47,02/07/2026", "47,"),
    "periods from zero": down("Date,HH,kWh", lambda p: f"1/7/26,{p - 1},{p}"),
    "a register beside": long(",Meter Reading (kWh)", ",R")
    .replace(",R", ",{}")
    .format(*(9000 + p * (p + 1) // 2 for p in PERIODS)),
    "averages": f"Date,{DAY}\n01/07/2026,{DAY}\nAverage,{NINES}\nMax,{NINES}",
    "numbered flags": f"Date,{across(lambda p: f'HH{p},Q{p}')}\n"
    f"1/7/26,{across(lambda p: f'{p},{p % 2}')}",
    "flags on readings": f"Date,{DAY}\n1/7/26,{across(lambda p: f'{p}.0E')}",
    "a duration": down(
        "UTCPeriodStart,settlementPeriodDuration,kWh", lambda p: f"{at(p - 2, ISO)},30,{p}"
    ),
    "parts of a date": down(
        "Year,Month,Day,Hour,Minute,kWh", lambda p: f"2026,7,1,{(p - 1) // 2},{30 - p % 2 * 30},{p}"
    ),
    "times with points": down("Date,Time,kWh", lambda p: f"1/7/26,{at(p, '%H.%M')},{p}"),
    "a summer flag": down("Time,BST,kWh", lambda p: f"{at(p - 2, ISO)},N,{p}"),
    "an offset in minutes": down("Time,UTC Offset,kWh", lambda p: f"{at(p, ISO)},60,{p}"),
    "an MPAN as a formula": long().replace(MPAN, f'="{MPAN}"'),
    "an MPAN in a label": long().replace("MPAN", "Meter").replace(MPAN, f"High St - {MPAN}"),
}


@pytest.mark.parametrize("text", READ.values(), ids=list(READ))
def test_a_shorthand_is_read(write, text):
    assert energy(write, text) == pytest.approx(213)


DOUBTS = {
    "may still need this multiplier": long(",CT ratio", ",40"),
    "may give the unit": "Total (MWh): 1.176\n" + long(reading="Value"),
    "an hour ahead of UTC": down("Time (UTC+1),kWh", lambda p: f"{at(p, ISO)},{p}"),
    "'Type: Export' may give the channel": f"Type: Export\n{long()}",
    "has no readings of import": long(",Data", ",Active Energy Exported"),
    "lacks 1 of the readings": long().replace(",33,33", ",33,-9999"),
    "said to be the end": f"Half hour ending\nDate,{across(at)}\n01/07/2026,{DAY}",
    "'0' is not a period": long() + f"\n{MPAN},01/07/2026,0,1176",
    "this row has no date": long().replace("01/07/2026,33", ",33"),
}


@pytest.mark.parametrize(("message", "text"), DOUBTS.items(), ids=list(DOUBTS))
def test_what_could_move_the_bill_is_not_passed_over(write, message, text):
    with pytest.raises(InputError, match=message):
        energy(write, text)


def test_a_group_does_not_take_the_mpan_of_the_site_above(write):
    rows = [f"Mill,{grouped(p, OTHER)},1/7/26,{p},9" for p in PERIODS]
    rows += [f"Shop,,1/7/26,{p},{p}" for p in PERIODS]
    assert energy(write, "\n".join(["Site,MPAN,Date,Period,kWh", *rows])) == 213


def test_a_file_named_as_reactive_needs_its_channel_or_unit_stated(write):
    with pytest.raises(InputError, match="may give the channel"):
        energy(write, long(reading="Value"), "shop_kVArh.csv")
    assert energy(write, long(), "shop_with_kVArh.csv") == 213


@pytest.mark.parametrize("text", ["00:30 - 02:00", "01:30 - 01:00"])
def test_the_half_hour_in_which_the_clocks_change_is_one(text):
    assert parse_stamp(text).edge == "start"


def flow(name, days):
    lines = [f"ZHV|1|{name}001|C|UDMS|X|SUPP|20270401090000||||OPER|", f"101|{MPAN}|AI|SUPP|"]
    for day, length in {"20260701": 48, **days}.items():
        lines += [f"102|{day}|", *(f"103|A|{p + 1}.0|" for p in range(length))]
    return "\n".join(lines)


@pytest.mark.parametrize("name", ["D0036", "D0275"])
def test_a_flow_keeps_the_clock_that_its_days_show(write, name):
    assert energy(write, flow(name, {"20261025": 50})) == ON_THE_CLOCK
    assert energy(write, flow(name, {"20270328": 48})) == IN_UTC
    assert energy(write, flow(name, {}), mapping=["clock=utc"]) == IN_UTC


def test_a_flow_that_may_keep_either_clock_is_not_guessed_at(write):
    with pytest.raises(InputError, match="a D0275 may be in either"):
        energy(write, flow("D0275", {}))


def workbook(write, tmp_path, note):
    book = openpyxl.Workbook()
    book.active.append([note])
    for name, size in (("Consumption", 1), ("Cost", 9)):
        sheet = book.create_sheet(name)
        sheet.append(["Date", *PERIODS])
        sheet.append(["01/07/2026", *(size * p for p in PERIODS)])
    book.save(tmp_path / "m.xlsx")
    return tnuos.bill("final-2026", write("p.csv", SITE), meter=tmp_path / "m.xlsx").quantity[0]


def test_a_cover_sheet_is_heeded_and_a_sheet_of_costs_is_not(write, tmp_path):
    assert workbook(write, tmp_path, "All times are GMT") == IN_UTC
    with pytest.raises(InputError, match="'All values are in MWh' may give the unit"):
        workbook(write, tmp_path, "All values are in MWh")


@pytest.mark.parametrize("index", [pd.date_range, pd.period_range])
def test_a_series_of_times_is_meter_data(write, index):
    series = pd.Series(PERIODS, index("2026-07-01", periods=48, freq="30min"))
    assert tnuos.bill("final-2026", write("p.csv", SITE), meter=series).quantity[0] == 213


def test_an_archive_is_called_one(write, tmp_path):
    (tmp_path / "m.gz").write_bytes(gzip.compress(long().encode()))
    with zipfile.ZipFile(tmp_path / "m.zip", "w") as archive:
        archive.writestr("m.csv", long())
    for name in ("m.gz", "m.zip"):
        with pytest.raises(InputError, match="Unpack it"):
            tnuos.bill("final-2026", write("p.csv", SITE), meter=tmp_path / name)
