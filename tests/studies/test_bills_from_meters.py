import pandas as pd
import pytest

import tnuos
from tests.studies.test_bills import EXAMPLES, billed, case
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.studies.bill import bills

SITES = EXAMPLES / "metered-sites.csv"
METERS = [EXAMPLES / "meter.csv", EXAMPLES / "meter-by-day.csv"]
GAS = "name,technology,zone,tec_mw\nG,CCGT,26,400\n"


def quantities(path, **files):
    return {(row.name, row.item): row.quantity for row in billed(path, **files).itertuples()}


def half_hours(start, end):
    """Each settlement period with its time on the clock."""
    clock = pd.date_range(start, end, freq="30min", tz="Europe/London", inclusive="left")
    table = pd.DataFrame({"date": clock.strftime("%Y-%m-%d"), "time": clock.strftime("%H:%M")})
    return table.assign(period=table.groupby("date").cumcount() + 1)


def load_factors(portfolio, history):
    (bill,) = bills(case("final-2026"), Portfolio(portfolio, history=history))
    value = bill.run.value("billed_load_factor")
    return dict(zip(value.keys(), value.cells(), strict=True))


def test_meter_data_is_read_at_the_official_triads_and_in_the_evening():
    found = quantities(SITES, meter=METERS, meter_year="2025/26")
    assert found["Dairy", "HH demand"] == 2 * (150 + 180 + 0) / 3
    assert found["Dairy", "Embedded export"] == 2 * 30 / 3
    assert found["Fairground", "NHH demand"] == 3 * 6 * 10


@pytest.mark.parametrize("across", [None, "period", "time"])
def test_a_year_of_readings_gives_the_same_energy_in_each_layout(write, tmp_path, across):
    table = half_hours("2026-04-01", "2027-04-01").assign(name="A", unit="kWh")
    table["reading"] = table.time.between("16:00", "18:30") * 99 + 1
    if across:
        table = table.pivot_table("reading", ["name", "date", "unit"], across).reset_index()
    table.to_csv(tmp_path / "m.csv", index=False)
    portfolio = write("p.csv", "name,zone,band,metering\nA,14,Domestic,NHH\n")
    assert quantities(portfolio, meter=[tmp_path / "m.csv"])["A", "NHH demand"] == 365 * 6 * 100


def test_a_year_with_no_official_triads_needs_them_listed(write):
    rows = "Dairy,2026-11-24,35,0.3\nDairy,2027-01-06,35,0.6\nDairy,2027-02-02,36,-0.03\n"
    meter = [write("m.csv", f"name,date,period,MW\n{rows}")]
    dairy = write("p.csv", "name,zone,band,metering\nDairy,14,HV1,HH\n")
    with pytest.raises(tnuos.InputError, match="official Triads of 2026/27 are not known"):
        billed(dairy, meter=meter)
    found = quantities(dairy, meter=meter, triads=EXAMPLES / "triads.csv")
    assert (found["Dairy", "HH demand"], found["Dairy", "Embedded export"]) == (300, 10)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("kwh\nDairy,2025-11-20,34,1", "lacks 2 of the readings .* 2026-01-05 period 35"),
        ("kwh\nFairground,2025-10-25,33,1", "lacks 17 of the readings for its NHH energy"),
        ("kwh\nDiary,2025-11-20,34,1", "'Dairy' has a 'metering' but no readings"),
    ],
)
def test_meter_data_that_cannot_settle_a_bill_is_refused(write, text, message):
    with pytest.raises(tnuos.InputError, match=message):
        billed(SITES, meter=[write("m.csv", f"name,date,period,{text}")], meter_year="2025/26")


def test_a_generators_peaks_come_from_its_winter_output(write, tmp_path):
    table = half_hours("2026-10-01", "2027-03-01").assign(name="G", output_mw=10)
    peaks = {"10-30": 400, "12-01": 420, "12-11": 399, "12-12": 300, "02-28": 200}
    for day, output in peaks.items():
        table.loc[table.date.str.endswith(day) & (table.period == 9), "output_mw"] = output
    table.to_csv(tmp_path / "m.csv", index=False)
    found = quantities(write("p.csv", GAS), meter=[tmp_path / "m.csv"])
    assert found["G", "Wider reconciliation"] == (400 + 300 + 200) / 3 - 400


def test_history_drops_the_extremes_and_fills_with_the_generic_factor():
    found = load_factors(EXAMPLES / "generators.csv", EXAMPLES / "history.csv")
    assert found["Channel Gas"] == pytest.approx((0.3 + 0.4 + 0.5) / 3)
    assert found["North Sea Wind"] == pytest.approx((0.5 + 2 * 0.471080) / 3)
    assert found["Highland Wind"] == 0.45


def test_of_four_years_the_lowest_is_dropped_and_last_year_is_too_recent(write):
    factors = {"2019/20": 0.1, "2020/21": 0.3, "2021/22": 0.4, "2022/23": 0.8, "2025/26": 0.9}
    rows = "".join(f"G,{year},1,{factor * 8760}\n" for year, factor in factors.items())
    history = write("h.csv", f"name,year,tec_mw,metered_mwh\n{rows}")
    assert load_factors(write("p.csv", GAS), history)["G"] == pytest.approx(0.5)


def test_half_hourly_history_takes_the_greater_of_metered_and_notified(write, tmp_path):
    table = half_hours("2024-03-01", "2025-04-01").assign(name="G", tec_mw=100, notified_mw=40)
    table["metered_mwh"] = table.index % 2 * 40
    table.to_csv(tmp_path / "h.csv", index=False)
    found = load_factors(write("p.csv", GAS), tmp_path / "h.csv")
    assert found["G"] == pytest.approx(((0.4 + 0.8) / 2 + 2 * 0.4154) / 3)
