"""One file of each kind that release 0.2 lets a user store. Their networks are invented."""

from pathlib import Path

import pytest
from pandas.testing import assert_frame_equal

import tnuos
from tests.support import values
from tnuos.inputs.fetching.addresses import read_addresses

STORED = Path(__file__).parent / "0.2"


def test_an_imported_network():
    assert values(STORED / "network", "total_demand") == pytest.approx(1000)
    assert sum(values(STORED / "network", "tec_mw").values()) == pytest.approx(1980)


def test_an_imported_forecast():
    folder = STORED / "forecast"
    final = values("final-2026", "hh_tariff")
    assert values(folder, "hh_tariff", year="2026/27") == pytest.approx(final, abs=1e-6)
    table = tnuos.forecast(folder, ["revenue_balance", "allowed_revenue"], draws=5, year="2027/28")
    balance, revenue = (table[table.rule == name].iloc[0] for name in table.rule)
    assert (balance.p10, balance.p90) == pytest.approx((0, 0), abs=0.01)
    assert revenue.p10 < revenue.p90


def test_an_imported_forecast_indexes_its_local_tariffs_once():
    asked = {"year": "2027/28", "overrides": {"expected_inflation": "10%"}}
    tariffs = values(STORED / "forecast", "connection_point_tariff", **asked)
    assert tariffs["Aberarder"] == pytest.approx(1.781281 * 1.1)


def test_an_imported_tariff_workbook():
    assert values(STORED / "published", "allowed_revenue") == 7600
    assert values(STORED / "published", "peak_tariff")["1"] == 3.6
    assert list(tnuos.validate(STORED / "published").status) == ["agrees"]


def test_imported_portal_tariffs():
    assert values(STORED / "portal", "not_shared_tariff")["1"] == 12
    assert values(STORED / "portal", "connection_point_tariff") == {"Aigas": 0.9}
    assert values(STORED / "portal", "unmetered_tariff") == 2.568147


def test_an_edited_live_workbook():
    wanted = tnuos.run("final-2026", overrides={"allowed_revenue": 8000})
    assert_frame_equal(tnuos.run(STORED / "edited.xlsx"), wanted)


def test_a_scenario_with_uncertainty_and_a_modification_that_starts_later():
    scenario = STORED / "uncertain.yaml"
    before, held = (values(scenario, "peak_tariff", year=year) for year in (2028, 2029))
    assert held == before != values(scenario, "peak_tariff", year=2027)
    shown = ["home_growth", "exchange_rate"]
    table = tnuos.forecast(scenario, shown, draws=20, year="2028/29").set_index("rule")
    assert 0.004 < table.p10["home_growth"] < table.p90["home_growth"] < 0.01
    assert table.p10["exchange_rate"] == table.p90["exchange_rate"]


def test_a_meter_mapping():
    meter = {"meter": STORED / "collector-dairy.csv", "mapping": STORED / "meter-mapping.yaml"}
    bill = tnuos.bill("final-2026", STORED / "sites.csv", meter_year="2025/26", **meter)
    assert 300 * values("final-2026", "hh_tariff")["14"] == pytest.approx(
        bill.charge.min(), abs=0.005
    )


def test_a_file_of_addresses():
    addresses = read_addresses(STORED / "addresses.yaml")
    assert (addresses.pause, addresses.timeout, addresses.attempts) == (2, 30, 2)
    assert addresses.packages == {"register": ("csv",)}
    assert list(addresses.documents) == ["tables.xlsx"]
