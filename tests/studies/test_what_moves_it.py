"""Sensitivities, goal seek and the siting screen, each against plain runs."""

import pytest

import tnuos
from tests.support import line_network, values
from tnuos import seek, sensitivity, siting


def test_slopes_of_the_cap_are_those_of_its_published_formula():
    table = sensitivity("final-2026", "generation_cap").set_index("input")
    # Final TNUoS Tariffs 2026/27, Table 23.
    cap, rate, exchange = 291.181943, 2.5, 1.1925245
    assert table.slope["cap_rate"] == pytest.approx(cap / rate)
    assert table.slope["exchange_rate"] == pytest.approx(-cap / exchange)
    assert table.change_for_1_pct["generation_output"] == pytest.approx(cap / 100)
    assert set(table.method) == {"exact"}


@pytest.mark.parametrize(
    ("scenario", "rule", "key"),
    [("final-2026", "band_tariff", "Domestic"), ("gb-reduced", "nhh_tariff", "12")],
)
def test_slopes_predict_runs_with_the_input_nudged(scenario, rule, key):
    table = sensitivity(scenario, f"{rule}[{key}]")
    assert {"allowed_revenue", "security_factor", "agic"} <= set(table.input)
    for row in table[:9].itertuples():
        nudged = values(scenario, rule, overrides={row.input: row.input_value * (1 + 1e-6)})[key]
        assert (nudged - row.value) * 1e4 == pytest.approx(row.change_for_1_pct, 1e-4, 1e-9)


def test_a_slope_through_the_load_flow_is_a_difference(tmp_path):
    options = {"inputs": "tec_mw[Wind]", "year": "2021/22"}
    table = sensitivity(line_network(tmp_path), "year_round_flow[AB]", **options)
    assert (table.slope[0], table.method[0]) == (pytest.approx(0.7), "difference")


def test_a_hidden_input_has_no_slope_of_zero():
    assert "marginal_step" not in set(sensitivity("final-2026", "peak_tariff[1]").input)
    with pytest.raises(tnuos.InputError, match="hides the change"):
        sensitivity("final-2026", "peak_tariff[1]", inputs="marginal_step")


def test_the_input_that_goal_seek_finds_gives_the_target():
    found = seek("final-2026", "band_tariff[Domestic]", 0.2, by="allowed_revenue")
    (revenue,) = found.input_value
    tariffs = values("final-2026", "band_tariff", overrides={"allowed_revenue": revenue})
    assert tariffs["Domestic"] == pytest.approx(0.2, abs=1e-11)


def test_goal_seek_passes_values_that_cannot_be_solved(caplog):
    found = seek("final-2026", "generation_cap", 2 * 291.181943, by="exchange_rate")
    assert list(found.input_value) == pytest.approx([1.1925245 / 2])
    assert "1 of the 201 values tried cannot be solved. At 0:" in caplog.text


@pytest.fixture
def curves(write):
    rules = """
        format: 1
        title: Curves
        add:
          x: {title: t, evidence: assumed, value: 5}
          bowl: {title: t, evidence: assumed, formula: (x - 3) * (x - 7.01)}
          stair: {title: t, evidence: assumed, formula: floor(x)}
          ramp: {title: t, evidence: assumed, formula: "max(0, x - 4.321)"}
        """
    return {"with_": write("curves.yaml", rules), "by": "x"}


def test_goal_seek_gives_every_solution_and_the_edge_of_a_floor(curves):
    assert list(seek("final-2026", "bowl", 0, **curves).input_value) == [3, 7.01]
    assert list(seek("final-2026", "ramp", 0, **curves).input_value) == [4.321]


@pytest.mark.parametrize(
    ("rule", "target", "detail"),
    [("ramp", 6, "runs from 0 to 5.679"), ("stair", 2.5, "At 3 the result jumps from 2 to 3")],
)
def test_goal_seek_says_when_there_is_no_solution(curves, rule, target, detail):
    with pytest.raises(tnuos.InputError, match="no solution in this range") as error:
        seek("final-2026", rule, target, **curves)
    assert detail in str(error.value)


def test_each_site_pays_what_a_what_if_with_that_one_plant_gives(write):
    table = siting("gb-reduced", "onshore wind", 1500)
    assert table.siting_tariff.round(9).is_monotonic_increasing
    assert set(table.node) == set(values("gb-reduced", "demand_mw"))
    assert table.own_effect.abs().max() > 0.1
    for row in table.iloc[[0, 20, -1]].to_dict("records"):
        plant = f"{{technology: Wind Onshore, node: {row['node']}, tec_mw: 1500}}"
        text = f"format: 1\nextends: gb-reduced\nwhat_if: {{generator: {{add: {{New: {plant}}}}}}}"
        rules = list(table.columns[table.columns.str.endswith("_tariff")])
        single = tnuos.run(write("one.yaml", text), rules).query("key == 'New'")
        assert [row[rule] for rule in rules] == pytest.approx(list(single.value), abs=1e-8)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["siting", "final-2026", "--technology", "CCGT", "--tec", "5"], "needs a network"),
        (["siting", "gb-reduced", "--technology", "Cole", "--tec", "5"], "unknown technology"),
        (["siting", "gb-reduced", "--technology", "CCGT", "--tec", "0"], "above zero"),
        (["siting", "gb-reduced", "--technology", "CCGT", "--tec", "5", "--at", "x"], "not a node"),
        (["seek", "final-2026", "hh_tariff=1", "--by", "agic"], "Choose one"),
        (["seek", "final-2026", "demand_revenue=1", "--by", "triad_demand"], "--between"),
        (["seek", "final-2026", "peak_tariff[1]=1", "--by", "marginal_step"], "hides the change"),
        (["sensitivity", "final-2026", "pays_peak"], "has no slope"),
    ],
)
def test_bad_input_gets_one_clear_error(cli, arguments, message):
    outcome = cli(*arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err


def test_a_zone_with_no_nodes_is_said_to_be_blank(cli, tmp_path):
    case = [line_network(tmp_path), "--year", "2021/22"]
    slopes = cli("sensitivity", *case, "peak_tariff[2]")
    goal = cli("seek", *case, "peak_tariff[2]=1", "--by", "security_factor")
    drawn = cli(
        "sweep", *case, "--scale", "security_factor=normal(1,1)", "--show", "peak_tariff[2]"
    )
    assert [each.code for each in (slopes, goal, drawn)] == [2, 2, 0]
    assert all("is blank" in each.err for each in (slopes, goal, drawn))
    whole = cli("sensitivity", *case, "peak_tariff")
    assert "no slope, at 2, 3" in whole.err
    assert "peak_tariff[15] =" in whole.out
