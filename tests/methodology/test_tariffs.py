import re
from dataclasses import replace
from itertools import combinations

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

import tnuos
from tests.support import values
from tnuos.inputs.bundled import methodology
from tnuos.inputs.case import Case, Options
from tnuos.studies.results import available

VIEW, YEAR = "five-year-view-2020", {"year": "2021/22"}


def test_the_2020_view_gives_its_residuals():
    assert values(VIEW, "generation_residual", **YEAR) == pytest.approx(-0.233, abs=0.002)
    assert values(VIEW, "demand_residual", **YEAR) == pytest.approx(46.55, abs=0.01)
    without = values(VIEW, "generation_residual", without="cmp317-327", **YEAR)
    assert round(without, 2) == -6.24


def test_the_2020_view_gives_tables_19_20_and_22_within_the_rounding_of_their_inputs(data):
    lines = (data / "sources/five-year-view-2020.txt").read_text().split("\n")

    def column(first_line, index):
        cells = (line.split("\t")[index] for line in lines[first_line - 1 : first_line + 13])
        return [0.0 if cell == "-" else float(cell) for cell in cells]

    def found(rule):
        return list(values(VIEW, rule, **YEAR).values())

    # Five revenues to ±£0.05m, output to ±0.05 TWh and 14 demands to ±0.5 MW, over 50 GW.
    residual_margin = (4 * 0.05 + 0.05 * 1.64 + 14 * 0.5e-3 * 53.3) / 50.1
    assert found("hh_tariff") == pytest.approx(column(937, 3), abs=residual_margin)
    assert found("embedded_export_tariff") == pytest.approx(column(969, 2), abs=4 * 0.5e-6)
    rules = ("nhh_tariff", "nhh_energy", "triad_demand", "hh_demand", "hh_tariff")
    for printed, nhh, energy, peak, metered, hh in zip(
        column(1034, 2), *map(found, rules), strict=True
    ):
        relative = 0.005 / (energy - 0.005) + 1 / (peak - metered) + residual_margin / hh
        assert nhh == pytest.approx(printed, rel=relative)


def test_final_2026_gives_the_published_tariffs_to_six_decimals(data):
    workbook = CalamineWorkbook.from_path(data / "neso/tnuos_2026_27_tables.xlsx")
    demand, bands = (
        workbook.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in ("T9", "T10")
    )

    def rounded(rule):
        return tnuos.run("final-2026", rule).value.round(6).tolist()

    assert rounded("generation_residual") == [-2.476760]
    assert rounded("band_tariff") == [row[4] for row in bands[4:25]]
    assert rounded("unmetered_tariff") == [bands[27][4]]
    for index, rule in enumerate(["hh_tariff", "nhh_tariff", "embedded_export_tariff"], 2):
        assert rounded(rule) == [row[index] for row in demand[3:17]]


def test_the_security_factor_moves_tariffs_revenue_adjustment_and_bands_together():
    rules = ["shared_tariff", "demand_peak_tariff", "wider_revenue"]
    table = tnuos.compare("final-2026", rules, overrides={"security_factor": 1})
    assert table.value.tolist() == pytest.approx((table.baseline / 1.75).tolist())
    table = tnuos.compare("final-2026", overrides={"security_factor": 1}).set_index("rule")
    adjustment = (291.181943 - 535.817541 / 1.75 - 7.109453) / 101.64288
    assert table.value["generation_residual"] == pytest.approx(adjustment, abs=1e-6)
    assert (table.change["band_tariff"] > 0).all()


def recovered(run):
    """£m from every tariff on its own charging base, worked out apart from the rules."""

    def data(name):
        value = available(run, name)
        return value.data[0] if value else 0.0

    pounds = data("generation_residual") * data("chargeable_tec") * 1e6
    pounds += (data("hh_tariff") * data("hh_demand")).sum() * 1e3
    pounds += (data("nhh_tariff") / 100 * data("nhh_energy")).sum() * 1e9
    pounds += data("unmetered_tariff") / 100 * data("unmetered_consumption") * 1e6
    if "band_tariff" in run.version.rules:
        pounds += (data("band_tariff") * data("band_sites")).sum() * 365
    if "embedded_export_tariff" in run.version.rules:
        pounds -= (data("embedded_export_tariff") * data("embedded_export")).sum() * 1e3
    return pounds / 1e6 + data("wider_revenue") + data("local_revenue")


OPTIONAL = ["cmp224", "cmp264-265", "cmp268", "cmp317-327", "cmp343"]
LEFT_OUT = [ids for size in range(len(OPTIONAL) + 1) for ids in combinations(OPTIONAL, size)]


@pytest.fixture(scope="module")
def final():
    return Case("final-2026")


@pytest.mark.parametrize(
    "without", [ids for ids in LEFT_OUT if "cmp224" not in ids or "cmp317-327" in ids], ids=str
)
@settings(max_examples=3)
@given(revenue=st.floats(2000, 12000), factor=st.floats(0.5, 3))
def test_charges_sum_to_allowed_revenue(final, without, revenue, factor):
    overrides = {"allowed_revenue": str(revenue), "security_factor": str(factor)}
    run = final.with_options(Options(without=without, overrides=overrides)).run(2026)
    assert recovered(run) == pytest.approx(revenue, abs=1e-6)


def test_the_rules_of_the_year_before_give_the_residual_of_table_31():
    assert round(values(VIEW, "generation_residual", methodology="2020/21", **YEAR), 2) == -6.24


# What some modifications leave to the user. CPIH is left out: gb-reduced supplies allowed revenue.
LEVELS = {"congestion_cost": "463.7"} | {
    f"{element}_tariff_{limit}": level
    for element in ("peak", "shared", "not_shared")
    for limit, level in (("cap", "10"), ("floor", "-2"))
}
TOGGLED = sorted(set(methodology().modifications) - {"cpih"})


@pytest.fixture(scope="module")
def reduced():
    return Case("gb-reduced")


@given(st.sets(st.sampled_from(TOGGLED), max_size=6))
def test_stations_and_demand_pay_allowed_revenue_under_any_modifications(reduced, toggled):
    in_force = {each.id for each in reduced.baseline(2021).version.modifications}
    options = Options(with_=tuple(sorted(toggled - in_force)), without=tuple(toggled & in_force))
    try:
        rules = reduced.with_options(options).run(2021).version.rules
    except tnuos.InputError as error:
        assume(not re.search("requires|alternative|both change", str(error)))
        raise
    levels = {name: level for name, level in LEVELS.items() if name in rules}
    run = reduced.with_options(replace(options, overrides=levels)).run(2021)
    tec, wider, local = (run.value(n).data for n in ("tec_mw", "wider_tariff", "local_tariff"))
    stations = (tec * (wider + local)).sum() / 1e3
    assert stations == pytest.approx(run.value("generation_revenue").at(), abs=1e-6)
    assert recovered(run) == pytest.approx(3048.6, abs=1e-6)
