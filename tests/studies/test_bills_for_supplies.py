"""Expected tariffs are from Final TNUoS Tariffs 2026/27, Tables 8, 9, 10 and 12."""

import openpyxl
import pytest

import tnuos
from tests.studies.test_bills import EXAMPLES, billed, charges, pounds
from tests.support import values

TRIADS = ["20/11/2025,34", "05/01/2026,35", "03/02/2026,37"]


def column(table, item, name="key"):
    return list(table[name][table["item"] == item])


def at_triads(*meters):
    rows = [f"{meter},{when},{kwh}" for meter, kwh in meters for when in TRIADS]
    return "\n".join(["Site,MPAN,MQ,Date,Period,kWh", *rows])


def metered(write, portfolio, *meters):
    files = {"meter": [write("m.csv", at_triads(*meters))], "meter_year": "2025/26"}
    lines = billed(write("p.csv", portfolio), **files)
    return {(row.name, row.item): row.quantity for row in lines.itertuples()}


def test_triad_demand_counts_only_for_the_winter_that_is_supplied(write):
    text = """
        name,zone,band,triad_kw,export_kw,from,to
        Left,14,HV1,300,60,,30/06/2026
        Late,14,HV1,300,60,01/03/2027,
        Moved,14,HV1,300,60,,30/09/2026
        Moved,14,HV2,300,60,01/10/2026,
        November,14,HV1,300,60,,30/11/2026
    """
    table = billed(write("p.csv", text))
    assert column(table, "HH demand", "quantity") == [0, 0, 0, 300, 300 * 30 / 120]
    assert column(table, "Embedded export", "quantity") == [0, 0, 0, 60, 15]
    known = billed(write("p.csv", text), triads=EXAMPLES / "triads.csv")
    assert column(known, "HH demand", "quantity") == pytest.approx([0, 0, 0, 300, 100])


def test_the_first_two_digits_of_an_mpan_give_the_zone(write):
    rows = "".join(f"{network}00000000001,Domestic,1\n" for network in range(10, 24))
    table = billed(write("p.csv", f"mpan,voltage,nhh_kwh\n{rows}"))
    groups = values("final-2026", "gsp_group")
    assert "".join(groups[zone] for zone in column(table, "NHH demand")) == "ABCDEFGPNJHKLM"


def test_a_site_may_have_several_supplies_and_a_supply_several_rows(write):
    text = """
        Site Name,MPAN,voltage,capacity_kva,from
        Depot,1200000000001,HV,400,
        Depot,1200000000002,HV,900,
        Old name,S 00 845 05B 12 0000 0000 003,HV,400,
        New name,1200000000003,HV,400,01/03/2027
    """
    table = billed(write("p.csv", text))
    assert table[["name", "key", "quantity"]].to_numpy().tolist() == [
        ["Depot (1200000000001)", "HV1", 365],
        ["Depot (1200000000002)", "HV2", 365],
        ["Old name", "HV1", 334],
        ["New name", "HV1", 31],
    ]
    assert list(table.mpan.str[-1]) == ["1", "2", "3", "3"]


def test_any_ordinary_voltage_gives_its_class(write):
    classes = {"230": "LV", "400V": "LV", "0.415 kV": "LV", "3.3kV": "HV", "11000": "HV"}
    classes |= {"11": "HV", "20kV": "HV", "22kV": "EHV", "132 kV": "EHV", "275": "T-Demand"}
    rows = "".join(f"{text},{text},12,1,1\n" for text in classes) + "Scottish,132kV,2,1,1"
    table = billed(write("p.csv", f"name,voltage,zone,capacity_kva,annual_kwh\n{rows}"))
    assert list(table.key.str[:-1]) == [*classes.values(), "T-Demand"]


def test_classes_give_the_supply_and_an_estimate_is_marked(write):
    text = """
        MPAN,Measurement Class,Voltage,MIC,EAC
        018011002200000000001,,LV,,2700
        038011002200000000002,A,,,20000
        2200000000003,C,HV,400,876000
        2200000000004,G,,,20000
        018011002200000000005,B,,,1000
    """
    table = billed(write("p.csv", text))
    assert column(table, "Residual") == ["Domestic", "LV_NoMIC_3", "HV1", "LV_NoMIC_3"]
    assert column(table, "NHH demand", "quantity") == pytest.approx([540, 2600, 2600, 130])
    assert column(table, "HH demand", "charge") == [pounds(120 * 14.130209)]
    assert list(table.basis) == ["estimate", ""] * 5


def test_a_stated_volume_is_no_estimate(write):
    table = billed(write("p.csv", "mpan,pc,eac,nhh_kwh\n2200000000001,01,2700,500"))
    assert (table.quantity[0], table.basis[0]) == (500, "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,mpan,band\nA,1.2E+12,HV1", "a spreadsheet has rounded"),
        ("name,mpan,band\nA,120000000001,HV1", "is not an MPAN"),
        ("name,mpan,band\nA,1200000000001,HV1\nB,1200000000001,HV1", "listed twice"),
        ("mpan,band\n1200000000001;1200000000002,HV1\n1200000000002,HV1", "is also at"),
        ("mpan,band,triad_kw\n2400000000001,HV1,5", "'zone' is blank"),
        ("name,voltage,capacity_kva\nA,400,5", "could be volts or kV"),
        ("name,voltage,band,multi_dno_site,triad_kw\nA,HV,HV1,Barking,1", "transmission-connected"),
    ],
)
def test_a_supply_in_doubt_is_refused(write, text, message):
    with pytest.raises(tnuos.InputError, match=message):
        billed(write("p.csv", text))


def test_exports_are_credited_and_reactive_power_is_not_billed(write):
    meters = [
        (f"A,1200000000001,{channel}", kwh) for channel, kwh in [("AI", 5), ("AE", 9), ("RI", 70)]
    ]
    found = metered(write, "mpan,band,metering\n1200000000001,HV1,HH", *meters)
    assert list(found.values()) == [10, 18, 365]


def test_the_meters_of_a_site_are_added_unless_it_lists_its_own(write):
    meters = [("Depot,1200000000001,AI", 100), ("Depot,1200000000002,AI", 100)]
    header = "name,mpan,zone,band,metering\nDepot"
    for mpans, demand in [("", 400), ("1200000000001", 200), ("1200000000001;1200000000002", 400)]:
        assert (
            metered(write, f"{header},{mpans},12,HV1,HH", *meters)["Depot", "HH demand"] == demand
        )
    with pytest.raises(tnuos.InputError, match="no readings for 1200000000003"):
        metered(write, f"{header},1200000000001;1200000000003,12,HV1,HH", *meters)


def test_a_modification_chooses_the_readings_and_adds_a_measure(write):
    change = """
        format: 1
        title: An hour of the evening, and the day's first hour
        dimensions: {meter_measure: {add: [Night]}}
        add:
          at_night: {title: Night, over: half_hour, type: boolean,
                     formula: 'half_hour_start < unit("h")'}
          night_energy: {title: Night energy, over: billed_site, unit: kWh}
        replace:
          in_nhh_window: {formula: 'unmodified and half_hour_start < 17 * unit("h")'}
          site_nhh_energy: {formula: unmodified + night_energy}
        tables:
          - over: meter_measure
            columns: [measure_rule, measure_half_hours, measure_channel]
            rows: {Night: [night_energy, at_night, import]}
    """
    day = ",".join(map(str, range(1, 49)))
    site = write("p.csv", "name,zone,band,metering,from,to\nA,14,LV1,NHH,1/7/26,1/7/26")
    meter = write("m.csv", f"date,{day}\n1/7/26,{day}")
    table = tnuos.bill("final-2026", site, meter=meter, with_=write("m.yaml", change))
    assert table.quantity[0] == 33 + 34 + 1 + 2


def test_a_suppliers_book_is_banded_by_the_published_schedule(data):
    schedule = [data / "dno/npg-yorkshire-charges-2025-26.xlsx"]
    table = billed(data / "cases/meters/supplier-book.csv", schedule=schedule)
    assert column(table, "Residual") == ["LV2", "LV_NoMIC_3", "Domestic", ""]
    assert charges(table)["Battery", "Residual"] == 0
    assert column(table, "NHH demand") == ["5", "5"]


def test_an_llfc_means_something_only_in_its_own_network(write, tmp_path, caplog):
    sheets = {
        "Annex 1 LV and HV charges": [
            ["Tariff name", "Open LLFCs", "Closed LLFCs"],
            ["HV Band 3", "7C, 100-102", "9"],
            ["Unmetered Supplies", "8A"],
        ],
        "Annex 2 EHV charges": [
            ["LLFC", "Import MPANs/MSIDs", "LLFC", "Residual Charging Band"],
            [750, "2300000000005\n2300000000006", 90, 2],
        ],
        "TNUoS Mapping": [
            ["DUoS Tariff name", "TNUoS Site Charging Band"],
            ["HV Band 3", "HV3"],
            ["Unmetered Supplies", "n/a (p/kWh charge)"],
            ["Designated EHV Site Specific Band 2", "EHV2"],
        ],
    }
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "charges.xlsx")
    text = """
        mpan,llfc,voltage,capacity_kva,annual_kwh
        0084507C2300000000001,,HV,1,
        2300000000002,101,,,
        2300000000003,009,,,
        1200000000004,7C,HV,1,
        2300000000005,750,,,
        2300000000006,750,,,
        2300000000007,90,,,
        2300000000008,8A,,,50
    """
    table = billed(write("p.csv", text), schedule=[tmp_path / "charges.xlsx"])
    assert list(table.key) == ["HV3", "HV3", "HV3", "HV1", "EHV2", "EHV2", "", ""]
    assert list(table.quantity) == [365] * 5 + [0, 0, 50]
    assert "no schedule is for the network, so it gives no band, for 1200000000004" in caplog.text


def test_a_site_between_networks_pays_its_own_tariffs(write):
    text = "name,multi_dno_site,band,triad_kw,export_kw\nA,Amersham,T-Demand1,1000,100"
    table = billed(write("p.csv", text))
    assert list(table.key[:2]) == ["Amersham"] * 2
    assert list(table.tariff[:2]) == pytest.approx([3.708621, -3.708621 - 3.143391], abs=1e-6)


def test_demand_pays_for_the_small_generator_discount(write, caplog):
    def of(rule):
        return values("forecast-2015", rule, year="2016/17")

    site = write("p.csv", "name,zone,triad_kw,nhh_kwh\nA,1,1000,5000")
    share = {"small_generator_share": 0.25}
    assert len(tnuos.bill("forecast-2015", site, year="2016/17", overrides=share)) == 2
    assert "the small generator surcharge is not billed" in caplog.text
    overrides = share | {"small_generator_tec": 3}
    found = charges(tnuos.bill("forecast-2015", site, year="2016/17", overrides=overrides))
    tariff = (
        (of("generation_residual") + of("demand_residual")) / 4 * 3 / of("demand_charging_base")
    )
    assert found["A", "Small generator HH surcharge"] == pytest.approx(1000 * tariff, abs=0.01)
    assert found["A", "Small generator NHH surcharge"] > 0


def test_an_export_mpan_in_a_suppliers_book_pays_no_residual_and_no_estimate(write):
    text = """
        MPAN,voltage,Authorised Supply Capacity,EAC,HH/NHH,Import/Export
        1200000000001,HV (11kV),400,876000,HH,Import
        1200000000002,HV (11kV),400,876000,HH,Export
    """
    table = billed(write("p.csv", text))
    assert column(table, "HH demand", "quantity") == pytest.approx([120])
    assert column(table, "Residual", "quantity") == [365, 0]


def test_a_suppliers_own_spellings_of_bands_dates_and_top_lines_are_read(write):
    text = """
        MPAN,Top Line,TCR Band,EAC,Contract End Date
        1200000000001,00845202,HV Band 2,,2026-09-30 23:59:59
        1200000000002,,LV Sub Site Specific Band 3,,Ongoing
        1200000000003,1801202,,2700,
    """
    table = billed(write("p.csv", text))
    assert column(table, "Residual") == ["HV2", "LV3", "Domestic"]
    assert column(table, "Residual", "quantity") == [183, 365, 365]
    with pytest.raises(tnuos.InputError, match="'845/X' is not an MPAN's top line"):
        billed(write("p.csv", text.replace("00845202", "845/X")))
