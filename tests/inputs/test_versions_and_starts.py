import pytest

import tnuos
from tests.support import ROOT, values

VIEW = "five-year-view-2020"
LATER = "format: 1\nstart: 2024/25\nreplace: {security_factor: {value: 1}}"


def moved_in(table):
    return list(table.year[table.change != 0])


@pytest.mark.parametrize("year", ["2016/17", "2018/19", "2021/22", "2023/24"])
def test_another_methodology_applies_what_it_can_and_lists_the_rest(year, caplog):
    table = tnuos.compare("final-2026", ["generation_residual", "hh_tariff"], methodology=year)
    assert "leaves out cmp424, but its effect stays as published" in caplog.text
    assert ("cmp282" in caplog.text) == (year == "2016/17")
    assert bool(table.change.any()) == (year != "2023/24")


def test_its_changes_can_still_be_attributed():
    options = {"show": "generation_residual", "methodology": "2018/19"}
    causes = tnuos.compare("final-2026", attribute=True, **options)
    assert causes.change.sum() == pytest.approx(tnuos.compare("final-2026", **options).change[0])


@pytest.mark.parametrize("options", [{"with_": "cmp423"}, {"without": "cmp424"}])
def test_a_hidden_modification_that_is_asked_for_by_name_still_fails(options):
    with pytest.raises(tnuos.InputError, match="hides the change"):
        tnuos.run("final-2026", methodology="2021/22", **options)


def test_any_modification_can_start_in_a_chosen_year(write, caplog):
    own = write("later.yaml", LATER)
    for name in (own, "cmp432"):
        table = tnuos.compare(VIEW, "price_per_km", with_=f"{name}@2023/24")
        assert moved_in(table) == ["2023/24", "2024/25", "2025/26"]
    text = f"format: 1\nextends: {VIEW}\nwith: later.yaml\ntimeline: {{later: 2025/26}}"
    assert moved_in(tnuos.compare(write("s.yaml", text), "price_per_km")) == ["2025/26"]
    assert "in force" not in caplog.text


def test_one_that_is_in_force_can_be_put_off():
    table = tnuos.compare(VIEW, "generation_residual", with_="cmp317-327@2023/24")
    assert moved_in(table) == ["2021/22", "2022/23"]


def test_a_start_that_is_ignored_or_never_reached_gets_a_note(write, caplog):
    tnuos.run(VIEW, "price_per_km", with_=write("later.yaml", LATER))
    assert "later applies in every year here, although its 'start' is 2024/25" in caplog.text
    tnuos.run("final-2026", with_="cmp432@2030/31")
    assert "cmp432 is not yet in force in any of these years" in caplog.text


def test_an_input_can_be_set_on_both_sides():
    both = {"exchange_rate": 1.1}
    row = tnuos.compare("final-2026", "generation_residual", with_="cmp432", set_both=both).iloc[0]
    assert row.baseline == values("final-2026", "generation_residual", overrides=both)
    assert row.value == values("final-2026", "generation_residual", overrides=both, with_="cmp432")


def test_redrawn_zones_stay_fixed_until_the_next_price_control(write):
    for file in (ROOT / "scenarios/gb-reduced").glob("*.csv"):
        write(f"s/{file.name}", file.read_text(encoding="utf-8"))
    folder = write(
        "s/scenario.yaml",
        """
        format: 1
        years: 2024/25 to 2026/27
        inputs: {expansion_constant: {by_year: {2024/25: 15, from 2025/26: 45}}}
        tables:
          - {over: node, years: from 2025/26,
             columns: [demand_mw, generation_zone, demand_zone, boundary],
             rows: {New: [0, 27, 1, B6]}}
          - {over: circuit, years: from 2025/26,
             columns: [from_node, to_node, voltage_kv, ohl_km, cable_km, reactance_pct, owner],
             rows: {Spur: [New, Beauly, 400, 1, 0, 1, SHET]}}
        """,
    )
    table = tnuos.run(folder, "node_generation_zone", with_="rezone")
    zones = table.pivot(index="key", columns="year", values="value")
    old = zones.drop("New")
    assert old["2025/26"].equals(old["2024/25"])
    assert zones["2025/26"]["New"] == zones["2025/26"]["Beauly"]
    assert old["2026/27"].nunique() > old["2024/25"].nunique()


@pytest.mark.parametrize(
    ("rule", "slip", "mend"),
    [
        ("error_margin", 30.3, "For 30.3%, write 30.3% or 0.303"),
        ("inflation", 3, "For 3%, write 3% or 0.03"),
        ("allowed_revenue", 7.6e9, "Check that it is in £m"),
        ("generation_output", 199277, "Check that it is in TWh"),
    ],
)
def test_a_figure_outside_its_plausible_range_is_refused(rule, slip, mend):
    with pytest.raises(tnuos.InputError, match=mend):
        tnuos.run("final-2026", rule, overrides={rule: slip})


def test_one_key_of_a_rule_can_be_named_wherever_a_rule_is(cli):
    assert list(tnuos.run("final-2026", ["hh_tariff[14]", "hh_tariff[9]"]).key) == ["9", "14"]
    assert list(tnuos.compare("final-2026", "band_tariff[hv1]", with_="cmp432").key) == ["HV1"]
    assert tnuos.explain("final-2026", "hh_tariff[14]").key[0] == "14"
    assert list(tnuos.rulebook("hh_tariff[14]").rule) == ["hh_tariff"]
    assert "unknown demand zone '99'" in cli("run", "final-2026", "--show", "hh_tariff[99]").err


def test_a_bill_line_and_a_gda_figure_can_be_explained(cli):
    portfolio = ROOT / "examples/bills/portfolio.csv"
    line = cli("explain", "final-2026", "Wider[Highland Wind]", "--portfolio", portfolio).out
    assert "2713752.2 £" in line.splitlines()[0]
    assert "27.137522 £/kW" in line
    substations = ROOT / "examples/gda/substations.csv"
    figure = cli("explain", substations, "test_1_margin")
    assert (figure.code, figure.out.split(",")[0]) == (0, "test_1_margin")
