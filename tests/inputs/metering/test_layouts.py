"""On 1 July each period's reading is its number, so 16:00 to 19:00 has 33 + ... + 38 = 213 kWh."""

import json
from datetime import datetime, time, timedelta

import openpyxl
import pandas as pd
import pytest

import tnuos
from tests.studies.test_bills import billed
from tnuos import InputError

MPAN = "1200000000001"
SITE = f"name,mpan,band,metering,from,to\nShop,{MPAN},LV1,NHH,01/07/2026,01/07/2026\n"
PERIODS = range(1, 49)
DAY = ",".join(map(str, PERIODS))
MIDNIGHT = datetime(2026, 7, 1)


def at(period, form="%H:%M", minutes=0):
    return (MIDNIGHT + timedelta(minutes=30 * (period - 1) + minutes)).strftime(form)


def across(heading):
    return ",".join(map(heading, PERIODS))


def down(header, row):
    return "\n".join([header, *map(row, PERIODS)])


def long(extra_heading="", extra="", reading="kWh"):
    header = f"MPAN,Date,Period,{reading}{extra_heading}"
    return down(header, lambda p: f"{MPAN},01/07/2026,{p},{p}{extra}")


def energy(write, text, name="data.csv", **options):
    lines = billed(write("site.csv", SITE), meter=[write(name, text)], **options)
    return lines.quantity[0]


ISO = "%Y-%m-%dT%H:%M:%S"
READ = {
    "no headings": f"{MPAN},01/07/2026,{DAY},1176",
    "no headings, a row a period": long().split("\n", 1)[1],
    "headings that say nothing": f"a,b,{across(lambda p: 'x')}\n{MPAN},01/07/2026,{DAY}",
    "from zero": f"MPAN,Date,{across(lambda p: f'slot{p - 1}')}\n{MPAN},01/07/2026,{DAY}",
    "ranges": f"MPAN,Day,{across(lambda p: f'{at(p)} - {at(p + 1)}')}\n{MPAN},1 Jul 2026,{DAY}",
    "last minutes": f"MPAN,Day,{across(lambda p: at(p, minutes=29))}\n{MPAN},1 Jul 2026,{DAY}",
    "bare times": f"MPAN,Day,{across(lambda p: str(int(at(p, '%H%M'))))}\n{MPAN},20260701,{DAY}",
    "fractions": f"MPAN,Date,{across(lambda p: f'{p / 48:.6f}')}\n{MPAN},46204,{DAY}",
    "two rows of headings": f",,{DAY}\nMPAN,Date,{across(at)}\n{MPAN},01/07/2026,{DAY}",
    "meter in a title": f"Site,Shop\nMPAN,{MPAN}\n\nDate,{DAY}\n01/07/2026,{DAY}",
    "a table a meter": "\n\n".join(
        f"MPAN,{mpan}\nDate,{across(at)}\n01/07/2026,{day}\nTotal,{day}"
        for mpan, day in [("1200000000002", across(lambda p: "9")), (MPAN, DAY)]
    ),
    "a long table a meter": "Times are UTC\n"
    + "\n".join(
        down(f"Meter: {mpan}\nTime,kWh", lambda p, size=size: f"{at(p - 2, ISO)},{size * p}")
        for mpan, size in [("1200000000002", 9), (MPAN, 1)]
    ),
    "channels with units": "\n".join(
        [f"MPAN,Date,Data Type,Max,{DAY}"]
        + [f"{MPAN},1/7/26,{kind},96,{DAY}" for kind in ("Consumption kWh", "Export kWh", "kVArh")]
    ),
    "a column a day": down("Time,30/06/2026,01/07/2026", lambda p: f"{at(p)},9,{p}"),
    "a column a meter": down(
        f"Time,1200000000002,{MPAN}", lambda p: f"{at(p, '%d/%m/%Y %H:%M')},9,{p}"
    ),
    "a column a name": down("Date,Time,Other,Shop (kWh)", lambda p: f"1/7/26,{at(p)},9,{p}"),
    "ends with no heading": down("Date,At,kWh", lambda p: f"01/07/2026,{at(p + 1)},{p}"),
    "ends to the next day": down("When,kWh", lambda p: f"{at(p + 1, ISO)},{p}"),
    "periods as ranges": down("Date,Period,kWh", lambda p: f"1/7/26,{at(p)}-{at(p + 1)},{p}"),
    "periods as hhmm": down("Date,Period,kWh", lambda p: f"1/7/26,{at(p, '%H%M')},{p}"),
    "unix time": down("timestamp,kWh", lambda p: f"{1782860400 + 1800 * (p - 1)},{p}"),
    "serial numbers": down("DateTime,kWh", lambda p: f"{46204 + (p - 1) / 48:.6f},{p}"),
    "utc beside local": down(
        "UTC time,Local time,kWh", lambda p: f"{at(p - 2, ISO)},{at(p, ISO)},{p}"
    ),
    "periods beside utc": down(
        "settlementDate,settlementPeriod,startTime,kWh",
        lambda p: f"2026-07-01,{p},{at(p - 2, ISO)}Z,{p}",
    ),
    "kW beside kWh": down("Date,HH,Demand kW,kWh", lambda p: f"1/7/26,{p},{2 * p},{p}"),
    "watt hours": down("Date,HH,Wh", lambda p: f"1/7/26,{p},{1000 * p}"),
    "other measures": long(",kVArh,Power factor,Cost,Logged", ",3,0.9,1.25,2026-07-02 09:14:22"),
    "a unit spaced out": long(reading="K Wh"),
    "a unit in words": long(reading="Kilowatt-hours"),
    "kW and h apart": long(reading="Energy (kW h)"),
    "a footnote": down("Date,Time,kWh", lambda p: f"{at(p - 2, '%d/%m/%Y,%H:%M')},{p}")
    + "\n\nAll times are GMT",
    "utc ends of a local day": down("When,kWh", lambda p: f"{at(p - 1, ISO)}Z,{p}"),
    "a check meter": long(",Serial,Role", ",A1,Main") + f"\n{MPAN},01/07/2026,33,34,B2,Check",
    "files joined": long() + "\n" + long().replace("01/07", "02/07"),
    "settlement runs": long(",Run", ",R1") + f"\n{MPAN},01/07/2026,33,500,SF",
    "a meter exchange": down(
        "MPAN,Serial,Date,SP,kWh", lambda p: f"{MPAN},{'AB'[p > 35]}12,1/7/26,{p},{p}"
    ),
    "json": json.dumps({"data": [{"start": f"{at(p - 2, ISO)}Z", "kWh": p} for p in PERIODS]}),
    "a D0036 flow": down(
        f"ZHV|1|D0036001|C|UDMS|X|SUPP|20260702090000||||OPER|\n101|{MPAN}|AI|SUPP|\n102|20260701|",
        lambda p: f"103|A|{p}.0|",
    )
    + "\nZPT|1|50||1|20260702090000|",
}


@pytest.mark.parametrize("text", READ.values(), ids=list(READ))
def test_a_layout_is_read_by_its_structure(write, text):
    assert energy(write, text) == pytest.approx(213)


DOUBTS = {
    "could each be the readings": long(",GSP kWh", ",7"),
    "'2' is not a channel": long(",Channel", ",2"),
    "'Roof export' may give the channel": long(",Description", ",Roof export"),
    "this row is in MWh, but 'kWh'": long(",Unit", ",MWh"),
    "is an export, but 'Import kWh'": long(",MQ", ",AE", "Import kWh"),
    "has no readings of import": long(",Meter", ",Export"),
    "only reactive readings": long(reading="kVArh", extra_heading=",MQ", extra=",RI").replace(
        "kVArh", "Value"
    ),
    "no column holds readings of active power": long(reading="kVArh"),
    "'Y' is not a time zone": long(",UTC", ",Y"),
    "spreadsheet has rounded": long().replace(MPAN, "1.2E+12"),
    "'CET' is not a time zone": long(",Time zone", ",CET"),
    "has the month first": long() + f"\n{MPAN},07/13/2026,1,1",
    "could each be the date": long(",Other", ",02/07/2026").replace("Date", "One"),
    "not those of half-hourly data": down(
        "Time,kWh", lambda p: f"{at(1, ISO, minutes=15 * p)},{p}"
    ),
    "not the start and end of half hours": down(
        "Start,End,kWh", lambda p: f"{at(p, ISO)},{at(p + 2, ISO)},{p}"
    ),
    "not those of the periods": down("Time,SP,kWh", lambda p: f"{at(p + 5, ISO)},{p},{p}"),
    "as a meter's register does": down("Date,SP,kWh", lambda p: f"1/7/26,{p},{90000 + p}"),
    "lacks 1 of the readings": long(",Status", ",A").replace(",33,33,A", ",33,0,M"),
    "more cells than there are headings": long().replace(",33,33", ",33,1,033"),
    "not the half hours of one day": f"Date,{across(lambda p: at(p - 2))}\n01/07/2026,{DAY}",
    "49 columns hold numbers": f"{MPAN},01/07/2026,7,{DAY}",
    "does not say which clock it keeps": f"Date,{DAY}\n01/07/2026,{DAY}\n28/03/2027,{DAY}",
    "this row has no date": f"Date,{DAY}\n01/07/2026,{DAY}\n,{DAY}",
    "no column holds dates": "name,kwh\nShop,4",
}


@pytest.mark.parametrize(("message", "text"), DOUBTS.items(), ids=list(DOUBTS))
def test_a_doubt_is_refused_by_name(write, message, text):
    with pytest.raises(InputError, match=message):
        energy(write, text)


@pytest.mark.parametrize(
    ("text", "settings", "expected"),
    [
        (long(), ["clock=utc"], 201),
        (long(reading="Value"), ["unit=kW"], 106.5),
        (long(",GSP kWh", ",7"), ["columns.reading=GSP kWh"], 42),
        (long(",Channel", ",2"), ["channels.2=import"], 213),
        (
            down("Date,Time,kWh", lambda p: f"1/7/26,{at(p)},{p}").rsplit("\n", 1)[0],
            ["times=end"],
            219,
        ),
    ],
    ids=["clock", "unit", "column", "channel", "times"],
)
def test_a_setting_settles_what_the_file_leaves_open(write, text, settings, expected):
    assert energy(write, text, mapping=settings) == expected


def test_a_mapping_may_be_a_file_for_some_of_the_data(write):
    mapping = write("m.yaml", "format: 1\nfiles: dc-*\nclock: GMT\ncolumns: {reading: B}")
    assert energy(write, long(",B", ",5", "A"), "dc-july.csv", mapping=[str(mapping)]) == 30
    with pytest.raises(InputError, match="no file of meter data has a name like 'dc-"):
        energy(write, long(), mapping=[str(mapping)])
    with pytest.raises(InputError, match="Did you mean 'clock'"):
        energy(write, long(), mapping=["clok=utc"])


def test_a_note_says_how_the_file_was_read_and_what_was_not(write, caplog):
    energy(write, long(",Cost,Remark", ",2,ok", "Value"))
    for words in (
        "a row a period",
        "taken as UK clock time",
        "not used: 'Cost', 'Remark'",
        "as kWh",
    ):
        assert words in caplog.text


def test_a_workbook_may_have_a_cover_and_a_sheet_for_each_channel(write, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Your half-hourly data"])
    for name, size in (("Import", 1), ("Export", 9)):
        sheet = book.create_sheet(name)
        sheet.append(["MPAN", "Date", *(time(p // 2 % 24, p % 2 * 30) for p in PERIODS)])
        sheet.append([int(MPAN), MIDNIGHT, *(size * p for p in PERIODS)])
    book.save(tmp_path / "m.xlsx")
    assert billed(write("p.csv", SITE), meter=[tmp_path / "m.xlsx"]).quantity[0] == 213


def test_a_dataframe_with_a_time_zone_is_read(write):
    times = pd.date_range("2026-06-30 23:00", periods=48, freq="30min", tz="UTC")
    frame = pd.DataFrame({"mpan": int(MPAN), "start": times, "kwh": PERIODS})
    assert tnuos.bill("final-2026", write("p.csv", SITE), meter=frame).quantity[0] == 213


def test_elexons_output_is_in_mwh_and_a_stations_units_are_added(write, tmp_path):
    ends = pd.date_range("2026-11-01 00:30", "2027-03-01", freq="30min")
    starts = ends - pd.Timedelta(minutes=30)
    one = pd.DataFrame(
        {
            "Dataset": "B1610",
            "PsrType": "Generation",
            "SettlementDate": starts.date,
            "SettlementPeriod": starts.hour * 2 + starts.minute // 30 + 1,
            "HalfHourEndTime": ends,
            "Quantity": 75.5,
        }
    )
    pd.concat(one.assign(BmUnit=f"T_TEST-{n}") for n in "12").to_csv(
        tmp_path / "b.csv", index=False
    )
    station = "name,bm_unit,technology,zone,tec_mw\nTest,T_TEST-1; T_TEST-2,CCGT,26,400"
    lines = billed(write("p.csv", station), meter=[tmp_path / "b.csv"])
    assert lines.quantity.iloc[-1] == 2 * 151 - 400


@pytest.mark.parametrize(
    "header", ["Date (period ending),Time,kWh", "Date,Time,kWh (period ending)"]
)
def test_another_columns_heading_may_say_that_the_times_are_ends(write, header):
    rows = [f"{MPAN},{at(p + 1, '%d/%m/%Y,%H:%M')},{p}" for p in range(96)]
    assert energy(write, "\n".join([f"MPAN,{header}", *rows])) == 213
