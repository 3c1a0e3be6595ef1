import io
import logging

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import tnuos
from tests.support import line_network, values
from tnuos import sweep
from tnuos.studies.sweep.distributions import uniforms

ZONAL = ["peak_tariff", "shared_tariff", "not_shared_tariff", "demand_year_round_tariff"]


def test_each_point_of_a_grid_equals_a_run_with_those_overrides():
    vary = {"allowed_revenue": "6200 to 8900 by 1350", "security_factor": [1, 1.75]}
    table = sweep("final-2026", "band_tariff[domestic]", vary=vary)
    assert list(table.columns) == ["year", "rule", "key", "value", "unit", *vary]
    assert list(table.allowed_revenue) == [6200, 6200, 7550, 7550, 8900, 8900]
    for row in table.to_dict("records"):
        single = values("final-2026", "band_tariff", overrides={name: row[name] for name in vary})
        assert row["value"] == pytest.approx(single["Domestic"], rel=1e-13)


def test_a_grid_can_vary_a_label(tmp_path):
    vary = {"tec_mw[Wind]": [500, 900], "generator_node[Wind]": "A,C"}
    folder = line_network(tmp_path)
    table = sweep(folder, "year_round_flow[AB]", vary=vary, year="2021/22")
    assert list(table["generator_node[Wind]"]) == ["A", "C", "A", "C"]
    assert list(table.value) == pytest.approx([350, 0, 630, 0])


@pytest.mark.parametrize("rule", ["demand_mw", "reactance_pct"])
def test_draws_through_a_network_with_a_steered_link_equal_single_runs(rule):
    scale = {rule: "normal(1, 0.05)", "tec_mw": "uniform(0.9, 1.2)"}
    draws = sweep("gb-reduced", ZONAL, scale=scale, draws=20, raw=True)
    for _, row in draws.iloc[[0, 19]].iterrows():
        overrides = {
            f"{name}[{key}]": figure * row[f"multiplier of {name}[{key}]"]
            for name in scale
            for key, figure in values("gb-reduced", name).items()
        }
        single = tnuos.run("gb-reduced", ZONAL, overrides=overrides)
        names = single.rule + "[" + single.key + "]"
        assert list(row[names]) == pytest.approx(list(single.value), abs=1e-8)


def test_the_summary_gives_the_percentiles_of_the_raw_draws(cli, tmp_path):
    arguments = ["final-2026", "--scale", "allowed_revenue=normal(1,0.03)", "--draws", 301]
    arguments += ["--show", "demand_revenue", "--percentile", 2.5, "--format", "csv"]
    outcome = cli("sweep", *arguments, "--raw", tmp_path / "draws.csv")
    assert outcome.out.startswith("year,rule,key,mean,p10,p50,p90,unit,p2.5,draws\n")
    summary = pd.read_csv(io.StringIO(outcome.out)).iloc[0]
    drawn = sorted(pd.read_csv(tmp_path / "draws.csv").demand_revenue)
    expected = [sum(drawn) / 301, drawn[30], drawn[150], drawn[270], sum(drawn[7:9]) / 2]
    assert list(summary[["mean", "p10", "p50", "p90", "p2.5"]]) == pytest.approx(expected)


def test_the_generator_is_splitmix64():
    first = np.array([6457827717110365317, 3203168211198807973, 9817491932198370423])
    drawn = uniforms(np.array([1234567], np.uint64), np.arange(3))[:, 0]
    assert drawn == pytest.approx(first / 2**64, abs=1e-15)


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("normal(7000, 300)", stats.norm(7000, 300)),
        ("uniform(6000, 9000)", stats.uniform(6000, 3000)),
        ("triangular(6200, 7600, 8900)", stats.triang(14 / 27, 6200, 2700)),
        ("lognormal(7000, 7000)", stats.lognorm(np.log(2) ** 0.5, scale=7000 / 2**0.5)),
    ],
)
def test_draws_follow_their_distribution(written, expected):
    draw = {"allowed_revenue": written}
    drawn = sweep("final-2026", "allowed_revenue", draw=draw, draws=4000, raw=True)
    assert stats.kstest(drawn.allowed_revenue, expected.cdf).pvalue > 0.01


def test_a_seed_fixes_the_draws_whatever_else_is_asked():
    def drawn(**options):
        scale = {"allowed_revenue": "choice(0.9, 1, 1.2)", **options.pop("more", {})}
        table = sweep("final-2026", "demand_revenue", scale=scale, raw=True, **options)
        return list(table["multiplier of allowed_revenue"][:50])

    first = drawn(seed=7, draws=50)
    assert set(first) == {0.9, 1, 1.2}
    assert first == drawn(seed=7, draws=2500, more={"agic": "normal(1, 0.1)"})
    assert first != drawn(seed=8, draws=50)


def test_keys_are_scaled_apart_unless_the_multiplier_is_common():
    def correlation(option):
        spread = {option: {"triad_demand": "normal(1, 0.03)"}}
        drawn = sweep("final-2026", "triad_demand", draws=2000, raw=True, **spread)
        return drawn["triad_demand[1]"].corr(drawn["triad_demand[2]"])

    assert abs(correlation("scale")) < 0.07
    assert correlation("scale_common") == pytest.approx(1)


@pytest.mark.parametrize("rule", ["expansion_constant", "allowed_revenue", "peak_tariff"])
def test_an_indexed_parameter_or_published_figure_is_scaled_once_in_every_year(rule):
    table = sweep("five-year-view-2020", rule, scale={rule: "choice(1.1)"}, draws=2)
    assert list(table["mean"]) == pytest.approx(1.1 * tnuos.run("five-year-view-2020", rule).value)


def test_projects_are_built_whole_or_not_at_all_with_their_own_probability(tmp_path):
    generators = (
        "generator,technology,node,tec_mw,build_probability,project_status\n"
        "Wind,Wind Onshore,A,1000,0.3,Scoping\nGas,CCGT,B,1500,0.5,Built\n"
    )
    scale = {"tec_mw": 'bernoulli(build_probability) where generator_status != "Built"'}
    folder = line_network(tmp_path, generators=generators)
    drawn = sweep(folder, ["tec_mw", "year_round_flow"], scale=scale, year="2021/22", raw=True)
    assert set(drawn["tec_mw[Gas]"]) == {1500}
    assert set(drawn["year_round_flow[AB]"].round(6)) == {0, 700}
    assert drawn["tec_mw[Wind]"].mean() == pytest.approx(300, abs=45)


def test_draws_that_cannot_be_solved_are_counted_and_explained(tmp_path, caplog):
    options = {"draw": {"tec_mw[Gas]": "uniform(-200, 2000)"}, "draws": 400, "year": "2021/22"}
    drawn = sweep(line_network(tmp_path), "peak_flow", raw=True, **options)
    gas = drawn["drawn tec_mw[Gas]"]
    negative, short = gas < 0, gas.between(0, 1000)
    assert drawn.problem[negative].str.contains("TEC cannot be negative").all()
    assert drawn.problem[short].str.contains("too little plant").all()
    assert list(drawn["peak_flow[BC]"].isna()) == list(drawn.problem != "") == list(gas < 1000)
    for failed in (negative, short):
        assert f"{failed.sum()} of 400 draws cannot be solved" in caplog.text
        assert f"The first is draw {failed.idxmax() + 1}:" in caplog.text
    summary = sweep(tmp_path, "tec_mw[Gas]", **options)
    assert (summary.draws[0], summary["mean"][0]) == pytest.approx(
        ((~negative).sum(), gas[~negative].mean())
    )


def test_a_kernel_that_fails_in_one_case_leaves_the_others(tmp_path, caplog):
    vary = {"marginal_step": [1, 2, 0, 3]}
    table = sweep(line_network(tmp_path), "nodal_peak_km[B]", vary=vary, year="2021/22")
    assert list(table.value.isna()) == [False, False, True, False]
    assert "marginal_step = 0: " in caplog.text
    assert "the step must be above zero" in caplog.text


def test_each_point_of_a_grid_gets_the_same_draws():
    options = {"vary": {"allowed_revenue": [7000, 8000]}, "scale": {"cap_rate": "normal(1, 0.1)"}}
    table = sweep("final-2026", "demand_revenue", draws=50, **options)
    assert list(table[["mean", "p10", "p90"]].diff().iloc[1]) == pytest.approx([1000] * 3)


def test_a_sweep_that_moves_nothing_says_so(caplog):
    with caplog.at_level(logging.WARNING):
        sweep("final-2026", "peak_tariff", vary={"allowed_revenue": "1,2"})
    assert "No result varies" in caplog.text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "Nothing varies"),
        (["--scale", "marginal_step=normal(1,0.1)"], "hides the change"),
        (["--vary", "marginal_step=1,2"], "hides the change"),
        (["--scale", "demand_mw=normal(1,0.1)"], "a network"),
        (["--vary", "generation_cap=1,2", "--vary", "cap_rate=1,2"], "would hide the change"),
        (["--vary", "agic=1,2", "--draw", "agic=uniform(1,2)"], "sets the same figure"),
        (["--vary", "agic=1,2", "--draws", "5"], "need something random"),
        (["--vary", "agic=1,x"], "'x' is not a number"),
        (["--vary", "agic=1 to 2"], "give a step"),
        (["--vary", "agic=1 to 2 by -1"], "do not lead from 1 to 2"),
        (["--vary", "allowed_revenue=7,000,8,000"], "Write 7000, not 7,000"),
        (["--vary", "allowed_revenue=6,200,7,600"], "Write 7000, not 7,000"),
        (["--vary", "triad_demand[15]=1,2"], "unknown demand zone '15'"),
        (["--vary", "agik=1,2"], "Did you mean 'agic'"),
        (["--scale", "agic"], "write it as"),
        (["--scale", "agic=norml(1,2)"], "Did you mean 'normal'"),
        (["--scale", "agic=normal(1)"], "normal(mean, sd)"),
        (["--scale", "agic=normal(1,-1)"], "an sd of 0 or more"),
        (["--scale", "agic=lognormal(0,0.1)"], "not of its logarithm"),
        (["--scale", "agic=normal(1,agic)"], "£/kW"),
        (["--scale", "agic=bernoulli(60)"], "from 0 to 1"),
        (["--scale", "triad_demand=normal(1,1) where triad_demand < 0"], "is chosen"),
        (["--scale", "pays_peak=normal(1,1)"], "not a number"),
        (["--scale", "agic=normal(1,1)", "--draws", "0"], "from 1 to"),
        (["--scale", "agic=normal(1,1)", "--show", "demand_zone_name"], "no mean"),
        (["--scale", "agic=normal(1,1)", "--workers", "0"], "1 or more"),
        (["--scale", "agic=normal(1,1)", "--raw", "no/such/x.csv"], "no folder"),
        (["--draw", "exchange_rate=choice(0)"], "none of the 1,000 draws can be solved"),
    ],
)
def test_bad_input_gets_one_clear_error(cli, arguments, message):
    outcome = cli("sweep", "final-2026", *arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err


def test_a_report_has_a_fan_and_a_tornado_with_the_widest_input_first(tmp_path):
    scale = {"cap_rate": "normal(1,0.05)", "allowed_revenue": "normal(1,0.05)"}
    years = ["2021/22", "2022/23"]
    path = tmp_path / "r.html"
    table = sweep("five-year-view-2020", "demand_revenue", scale=scale, year=years, output=path)
    fan, tornado = path.read_text(encoding="utf-8").split('<svg role="img"')[1:]
    assert "P10 to P90" in fan
    assert tornado.index("allowed_revenue ×") < tornado.index("cap_rate ×")
    assert f"{table.p90[1]:,.6f}" in tornado


@pytest.mark.parametrize("suffix", [".md", ".xlsx"])
def test_a_grid_with_draws_is_reported_in_every_format(tmp_path, suffix):
    options = {"vary": {"agic": "1,2", "cap_rate": "2,3"}, "scale": {"agic": "normal(1,0.1)"}}
    path = tmp_path / f"r{suffix}"
    table = sweep("final-2026", "embedded_export_tariff", draws=9, output=path, **options)
    if suffix == ".md":
        assert f"{table.p10.iloc[-1]:.6f}" in path.read_text(encoding="utf-8")
    else:
        sheets = pd.read_excel(path, None, header=None, engine="calamine").values()
        cells = [cell for sheet in sheets for cell in sheet.to_numpy().ravel()]
        assert any(cell == pytest.approx(table.p10.iloc[-1]) for cell in cells)
