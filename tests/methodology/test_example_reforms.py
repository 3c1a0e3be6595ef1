"""Each example reform, through its tariff, a bill and the balance."""

import pytest

import tnuos
from tests.support import ROOT, values

FOLDER = ROOT / "examples/modifications"
GENERATORS = "name,technology,zone,tec_mw,alf"


def reform(name):
    return {"with_": FOLDER / f"{name}.yaml"}


def charges(scenario, portfolio, **options):
    return tnuos.bill(scenario, portfolio, **options).groupby("item").charge.sum()


def balanced(scenario, **options):
    return tnuos.run(scenario, "revenue_balance", **options).value.abs().max() < 1e-6


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_is_under_30_lines(path):
    assert len(path.read_text(encoding="utf-8").splitlines()) < 30


def test_storage_pays_on_its_load_factor_net_of_imports(write):
    net = reform("storage-net-load-factor")
    technologies = values("gb-reduced", "generator_technology")
    for name, factor in values("gb-reduced", "load_factor", **net).items():
        assert (factor == 0) == (
            technologies[name] in ("Pump Storage", "Battery", "Interconnectors")
        )
    zone = {rule: values("gb-reduced", rule, **net)["1"] for rule in ELEMENTS}
    tariff = zone["peak_tariff"] + 0.05 * (zone["shared_tariff"] + zone["not_shared_tariff"])
    tariff += values("gb-reduced", "generation_residual", **net)
    battery = write("p.csv", f"{GENERATORS},import_alf\nB,Battery,1,100,0.2,0.15\n")
    assert charges("gb-reduced", battery, **net)["Wider"] == pytest.approx(tariff * 1e5, abs=0.2)
    assert balanced("gb-reduced", **net)


ELEMENTS = ["peak_tariff", "shared_tariff", "not_shared_tariff"]


def test_a_fixed_tariff_holds_in_the_network_and_in_a_bill(write):
    fixed = {**reform("fixed-tariffs"), "overrides": {"fixed_tariff[Beauly Hydro]": 3}}
    assert values("gb-reduced", "locational_tariff", **fixed)["Beauly Hydro"] == 3
    residual = round(values("gb-reduced", "generation_residual", **fixed), 6)
    rows = f"{GENERATORS},fixed_tariff\nBeauly Hydro,,,,,\nNew,Wind Onshore,1,10,,7\n"
    table = tnuos.bill("gb-reduced", write("p.csv", rows), **fixed).query("item == 'Wider'")
    assert list(table.tariff) == pytest.approx([3 + residual, 7 + residual])
    assert balanced("gb-reduced", **fixed)


def test_no_element_moves_by_more_than_the_cap_in_a_year(write):
    view, capped = "five-year-view-2020", reform("movement-cap")
    for rule in ELEMENTS:
        free, held = (
            tnuos.run(view, rule, **options).pivot(index="year", columns="key", values="value")
            for options in ({}, capped)
        )
        assert free.diff().abs().max().max() > 0.25
        assert held.diff().abs().max().max() == pytest.approx(0.25)
        assert held.iloc[0].equals(free.iloc[0])
    wind = write("p.csv", f"{GENERATORS}\nW,Wind Onshore,1,100,0.4\n")
    residuals = tnuos.run(view, "generation_residual", **capped).value
    locational = tnuos.bill(view, wind, **capped).tariff - residuals
    assert locational.diff().abs().max() == pytest.approx(0.25 * 1.4, abs=1e-5)
    assert balanced(view, **capped)


def test_a_storage_credit_is_paid_for_by_the_residual(write):
    credit = reform("storage-credit")
    # Final TNUoS Tariffs 2026/27, Table 25: zone 1's Year Round tariff is -£37.248832/kW.
    per_mwh = -37.248832 * 1000 / 8760
    assert values("final-2026", "storage_tariff", **credit)["1"] == pytest.approx(per_mwh)
    site = write("p.csv", "name,zone,final_demand,triad_kw,storage_mwh\nB,1,no,0,1000\n")
    assert charges("final-2026", site, **credit)["Storage credit"] == round(per_mwh * 1000, 2)
    assert (tnuos.compare("final-2026", "band_tariff", **credit).change > 0).all()
    assert balanced("final-2026", **credit)


def test_a_postage_stamp_charges_everyone_what_the_cap_allows(write):
    stamp = reform("postage-stamp")
    # Final TNUoS Tariffs 2026/27, Table 23.
    flat = (291.181943 - 7.109453) / 101.64288
    tariffs = values("final-2026", "example_wider_tariff", **stamp).values()
    assert list(tariffs) == pytest.approx([flat] * 81, abs=1e-6)
    plant = write("p.csv", f"{GENERATORS}\nG,CCGT,26,100,\n")
    assert charges("final-2026", plant, **stamp)["Wider"] == pytest.approx(flat * 1e5, abs=0.1)
    assert balanced("final-2026", **stamp)


def test_a_residual_by_volume_charges_each_kwh_and_no_site(write):
    volume = reform("residual-by-volume")
    assert set(values("final-2026", "band_tariff", **volume).values()) == {0}
    site = write(
        "p.csv", "name,zone,voltage,capacity_kva,annual_kwh,triad_kw\nS,1,HV,500,1500000,0"
    )
    # Final TNUoS Tariffs 2026/27, Table 10: unmetered supplies pay 2.568147p/kWh.
    assert charges("final-2026", site, **volume).sum() == 38_522.21
    assert balanced("final-2026", **volume)
