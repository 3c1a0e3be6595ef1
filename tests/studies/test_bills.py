"""Expected tariffs are from Final TNUoS Tariffs 2026/27, Tables 2, 4, 5, 7, 9 and 10."""

import io
import json
from functools import cache

import pandas as pd
import pytest

import tnuos
from tests.support import ROOT, values
from tnuos.inputs.case import Case
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.inputs.tables import read_sheets
from tnuos.reports.writing import batches
from tnuos.reports.writing.text import as_text
from tnuos.studies.bill import bills, lines

EXAMPLES = ROOT / "examples/bills"
ZONE_26_GAS = -3.581527 + 0.4154 * -3.263601 - 2.476760

case = cache(Case)


def billed(path, scenario="final-2026", **files):
    return lines(bills(case(scenario), Portfolio(path, **files)))


def charges(table):
    return {(row.name, row.item): row.charge for row in table.itertuples()}


def pounds(amount):
    return pytest.approx(amount, abs=0.0051)


@pytest.fixture(scope="module")
def generators():
    return charges(billed(EXAMPLES / "generators.csv"))


@pytest.fixture(scope="module")
def sites():
    return charges(billed(EXAMPLES / "sites.csv"))


def test_a_wind_farm_pays_the_published_wider_and_local_tariffs(generators):
    assert generators["Highland Wind", "Wider"] == 2_713_752.20
    assert generators["Highland Wind", "Local circuit"] == 178_128.10
    assert generators["Highland Wind", "Local substation"] == 40_617.80


def test_an_offshore_farm_pays_its_projects_tariffs(generators):
    expected = 400_000 * (22.039112 + 34.557346)
    assert generators["North Sea Wind", "Offshore local"] == pounds(expected)


def test_the_whole_year_is_charged_on_the_highest_tec(generators):
    assert generators["Humber Battery", "Local substation"] == pounds(350_000 * 0.533526)


def test_a_negative_tariff_is_reconciled_on_peaks_capped_at_tec(generators):
    paid = generators["Channel Gas", "Wider"] + generators["Channel Gas", "Wider reconciliation"]
    assert paid == pounds((400 + 380 + 360) / 3 * 1000 * round(ZONE_26_GAS, 6))


def test_only_embedded_plant_under_100_mw_is_free(write):
    rows = (
        "small,Solar,1,99.9,yes\nlarge,Solar,1,100,yes\ndirect,Solar,1,5,\nlink,Interconnector,,9,"
    )
    found = charges(billed(write("p.csv", f"name,technology,zone,tec_mw,embedded\n{rows}")))
    assert [name for (name, _), charge in found.items() if charge] == ["large", "direct"]


def test_each_instalment_is_what_is_left_over_the_months_that_remain(write):
    text = """
        name,technology,zone,tec_mw,alf,from
        A,Onshore Wind,1,100,0.45,01/06/2026
        A,,,350,,15/09/2026
        A,,,50,,01/01/2027
    """
    months = tnuos.bill("final-2026", write("p.csv", text), monthly=True)
    paid, expected = 0, []
    for month, tec in enumerate([0, 0, 100, 100, 100] + [350] * 7):
        expected.append((tec * 1000 * 27.137522 - paid) / (12 - month))
        paid += expected[-1]
    assert list(months.instalment) == pytest.approx(expected, abs=0.01)
    assert months.instalment.sum() == pounds(350_000 * 27.137522)


def test_a_change_of_tec_carries_into_later_years(write):
    text = "name,technology,zone,tec_mw,from\nA,Hydro,1,300,\nA,,,80,01/04/2023\n"
    table = billed(write("p.csv", text), "five-year-view-2020")
    assert list(table.quantity) == [300, 300, 80, 80, 80]


def test_the_small_generator_discount_is_a_credit_at_132_kv(write):
    text = (
        "name,technology,zone,tec_mw,voltage,redundancy\nA,Hydro,1,99,132kV,no\nB,Hydro,1,99,275,no"
    )
    options = {"year": "2016/17", "overrides": {"small_generator_share": 0.25}}
    found = charges(tnuos.bill("forecast-2015", write("p.csv", text), **options))
    residuals = [
        values("forecast-2015", f"{side}_residual", year="2016/17")
        for side in ("generation", "demand")
    ]
    assert found["A", "Small generator discount"] == pytest.approx(-99_000 * sum(residuals) / 4)
    assert ("B", "Small generator discount") not in found


def test_a_site_on_a_band_limit_is_in_the_lower_band(sites):
    assert sites["Bakery", "Residual"] == 11_621.25
    assert sites["Cold Store", "Residual"] == pounds(365 * 117.152788)


def test_every_limit_of_table_b_divides_its_bands(write):
    limits = {
        ("LV", "LV_NoMIC_", ",{}"): (3_986, 13_677, 27_543),
        ("LV", "LV", "{},"): (90, 150, 250),
        ("HV", "HV", "{},"): (500, 1_100, 2_000),
        ("EHV", "EHV", "{},"): (3_500, 11_000, 20_000),
        ("Transmission", "T-Demand", ",{}"): (25_131_000, 64_451_000, 163_880_000),
    }
    rows, expected = ["name,voltage,capacity_kva,annual_kwh"], []
    for (voltage, band, cells), tops in limits.items():
        for step, top in enumerate(tops, 1):
            for over in (0, 1):
                rows.append(f"{len(rows)},{voltage},{cells.format(top + over)}")
                expected.append(f"{band}{step + over}")
    assert list(billed(write("p.csv", "\n".join(rows))).key) == expected


def test_demand_pays_on_its_own_measure(sites):
    assert sites["Bakery", "HH demand"] == pounds(320 * 6.453239)
    assert sites["Corner Shops", "NHH demand"] == pounds(54_000 * 2.071095 / 100)
    assert sites["Homes", "Residual"] == pounds(1000 * 365 * 0.222566)
    assert sites["Street Lights", "Unmetered residual"] == pounds(800_000 * 2.568147 / 100)
    assert sites["Town Battery", "Embedded export"] == pounds(-18_500 * 3.206484)


def test_part_years_pay_by_the_day_and_non_final_demand_pays_no_residual(sites):
    assert sites["New Depot", "Residual"] == pounds(182 * 11.511840)
    assert sites["Town Battery", "Residual"] == 0


def test_a_leap_year_has_366_days_and_no_band_applies_before_the_reform(write):
    table = billed(write("p.csv", "name,band\nA,HV1\n"), "five-year-view-2020")
    days = dict(zip(table.year, table.quantity, strict=True))
    assert days == {"2022/23": 365, "2023/24": 366, "2024/25": 365, "2025/26": 365}


def test_a_site_can_change_band_within_a_year(write):
    table = billed(write("p.csv", "name,voltage,MIC (MVA),from\nA,HV,0.5,\nA,11kV,1.1,01/03/2027"))
    assert table[["key", "quantity"]].to_numpy().tolist() == [["HV1", 334], ["HV2", 31]]


def test_exports_are_netted_before_gross_charging(write):
    path = write("p.csv", "name,zone,triad_kw,export_kw\nA,1,100,130\n")
    assert set(billed(path, "forecast-2015").quantity) == {-30}


def test_a_zone_is_a_number_a_name_or_a_letter(write):
    zones = ["6", "06", "Zone 6", "n wales and mersey", "D", "_D"]
    rows = "".join(f"{index},{zone},Domestic,1\n" for index, zone in enumerate(zones))
    table = billed(write("p.csv", f"name,zone,voltage,nhh_kwh\n{rows}"))
    assert list(table.key[table["item"] == "NHH demand"]) == ["6"] * len(zones)


def test_a_workbook_may_keep_generators_and_sites_on_their_own_sheets(tmp_path, generators, sites):
    with pd.ExcelWriter(tmp_path / "p.xlsx") as writer:
        for name in ("sites", "generators"):
            pd.read_csv(EXAMPLES / f"{name}.csv").to_excel(writer, sheet_name=name, index=False)
    assert charges(billed(tmp_path / "p.xlsx")) == generators | sites


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name,band\nA,HV1\nA,HV2", r"p.csv:3 \(name\): 'A' is listed twice"),
        ("name,band\nA,HV1\nTotal,", "p.csv:3 .* row of totals"),
        ("name,band\n,HV1", "p.csv:2 .* no name"),
        ("name,band", "no rows"),
        ("name,voltage\nA,Domestic\nB,HV", "p.csv:3 .* needs 'capacity_kva'"),
        ("name,zone,triad_kw\nA,1,5", "p.csv:2 .* needs 'band', or a 'voltage'"),
        ("name,voltage\nA,Unmetered", "p.csv:2 .* 'annual_kwh'"),
        ("name,band,triad_kw\nA,HV1,5", "p.csv:2 .* 'zone' is blank"),
        ("name,band,zone,triad_kw\nA,HV1,15,5", r"p.csv:2 \(zone\): unknown demand zone '15'"),
        ("name,band,zone,triad_kw\nA,HV1,1,-5", r"p.csv:2 \(triad_kw\): .* negative"),
        ("name,band,from,to\nA,HV1,02/05/2026,01/05/2026", "before the row's start"),
        ("name,band,year\nA,HV1,2030/31", "No row of the portfolio applies in 2026/27"),
        ("name,technology,zone\nA,Hydro,1", "p.csv:2 .* 'tec_mw' is blank"),
        ("name,tec_mw,zone\nA,1,1", "p.csv:2 .* 'technology' is blank"),
        ("name,technology,tec_mw\nA,Hydro,1", "p.csv:2 .* 'zone' is blank"),
        ("name,technology,tec_mw,zone,alf\nA,Hydro,1,1,45", r"p.csv:2 \(alf\): .* 0.45 or 45%"),
        ("name,technology,tec_mw,zone,voltage\nA,Hydro,1,1,132", "both 'voltage' and 'redund"),
        ("name,technology,tec_mw,zone,substation\nA,Hydro,1,1,Aberader", "mean 'Aberarder'"),
        ("name,technology,tec_mw,zone,triad_kw\nA,Hydro,1,1,5", "this is for demand sites"),
        ("name,technology,tec_mw,zone,from\nA,Hydro,1,1,\nA,,2,3,1/5/26", "Only a generator's TEC"),
    ],
)
def test_a_row_that_cannot_be_billed_is_refused(write, text, message):
    with pytest.raises(tnuos.InputError, match=message):
        billed(write("p.csv", text))


def test_a_bill_with_no_lines_is_refused(write):
    with pytest.raises(tnuos.InputError, match="No row has anything to bill"):
        billed(write("p.csv", "name,band\nA,HV1\n"), "forecast-2015")


def test_what_is_not_billed_gets_a_note(write, cli):
    outcome = cli("bill", "final-2026", write("p.csv", "name,band,zone,traid_kw\nA,HV1,1,5\n"))
    assert "no rule reads the column 'traid_kw'. Did you mean 'triad_kw'?" in outcome.err
    assert "no HH or NHH charge is billed" in outcome.err
    assert "11,621.25" in outcome.out


@pytest.mark.parametrize("options", [{}, {"with_": "cmp343"}], ids=["by kW", "by band"])
def test_billing_everyone_recovers_the_allowed_revenue(tmp_path, options):
    def of(rule):
        return values("gb-reduced", rule, **options)

    rows = [{"name": name} for name in of("tec_mw")]
    hh, nhh, export = of("hh_demand"), of("nhh_energy"), of("embedded_export")
    for zone in hh:
        volumes = {"triad_mw": hh[zone], "nhh_gwh": nhh[zone] * 1000, "export_mw": export[zone]}
        rows.append({"name": f"Zone {zone}", "zone": zone, "final_demand": "no", **volumes})
    if options:
        rows += [{"name": band, "band": band, "sites": n} for band, n in of("band_sites").items()]
        unmetered = of("unmetered_consumption")
        rows.append({"name": "Lights", "voltage": "Unmetered", "annual_gwh": unmetered})
    pd.DataFrame(rows).to_csv(tmp_path / "all.csv", index=False)
    table = tnuos.bill("gb-reduced", tmp_path / "all.csv", **options)
    # Each tariff is within half a millionth. A wider tariff is rounded twice.
    size = table.quantity_unit.map({"MW": 2000, "kW": 1, "kWh": 0.01, "site day": 1})
    rounding = (table.quantity.abs() * size * 0.5e-6 + 0.005).sum()
    expected = 3_048.6e6 - of("unset_offshore_revenue") * 1e6
    assert rounding < 10_000
    assert table.charge.sum() == pytest.approx(expected, abs=rounding)


def test_compare_shows_a_modifications_effect_in_pounds(cli):
    options = ["--portfolio", EXAMPLES / "portfolio.csv", "--with", "cmp432", "--format", "csv"]
    table = pd.read_csv(io.StringIO(cli("compare", "final-2026", *options).out))
    assert list(table)[:7] == ["year", "rule", "key", "baseline", "value", "change", "unit"]
    row = table.set_index(["key", "item"]).loc["Bakery", "HH demand"]
    assert row.baseline == pounds(320 * 6.453239)
    assert row.value == pounds(320 * 6.453239 / 1.75)
    assert row.change == pounds(row.value - row.baseline)


def test_a_modification_adds_an_item_and_its_column_with_no_python(write):
    levy = """
        format: 1
        title: A levy
        follows: [cmp343]
        dimensions: {bill_item: {add: [Levy]}}
        add:
          levied: {title: Levied, over: billed_site, unit: kW, column: levied_kw}
          levy_tariff: {title: Tariff, over: billed_site, unit: £/kW, value: 2}
          levy: {title: Levy, over: billed_site, unit: £, formula: levied * levy_tariff}
        tables:
          - over: bill_item
            columns: [item_charge, item_quantity, item_tariff]
            rows: {Levy: [levy, levied, levy_tariff]}
    """
    portfolio = write("p.csv", "name,band,levied_kw\nA,HV1,7\n")
    table = tnuos.compare_bills("final-2026", portfolio, with_=write("levy.yaml", levy))
    assert dict(zip(table["item"], table.change, strict=True)) == {"Residual": 0, "Levy": 14}


def test_an_override_that_the_portfolio_would_hide_is_refused():
    with pytest.raises(tnuos.InputError, match="the portfolio gives this"):
        tnuos.bill("final-2026", EXAMPLES / "portfolio.csv", overrides={"billed_load_factor": 0.5})


def test_reports_hold_the_charges_and_instalments(tmp_path):
    tnuos.bill("final-2026", EXAMPLES / "generators.csv", output=tmp_path / "bill.md")
    text = (tmp_path / "bill.md").read_text(encoding="utf-8")
    assert "2,713,752.20" in text
    assert "Monthly instalments" in text
    portfolio, output = EXAMPLES / "portfolio.csv", tmp_path / "change.xlsx"
    tnuos.compare_bills("final-2026", portfolio, with_="cmp432", output=output)
    assert any(11_621.25 in grid.cells for grid in read_sheets(output, "change.xlsx").values())


def test_a_long_bill_prints_as_a_short_one_does(monkeypatch):
    monkeypatch.setattr(batches, "_ROWS", 4)
    names = ['a "b", c', "=1", "", "two\nlines", "", "e"]
    table = pd.DataFrame({"name": names, "unit": "", "key": "k", "x": [1.5, None, -0.0] * 2})
    table = pd.concat([table.assign(sign=["-a", "b"] * 3)] * 20)
    assert "".join(batches.in_batches(table, "csv")) == as_text(table, "csv")
    assert len(json.loads("".join(batches.in_batches(table, "json")))) == len(table)
