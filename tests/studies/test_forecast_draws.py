import io

import numpy as np
import pandas as pd
import pytest

import tnuos
from tests.support import ROOT
from tnuos.inputs.case import Case, Options
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError
from tnuos.studies.forecast.study import forecast
from tnuos.studies.sweep import plans
from tnuos.studies.sweep.workers import Workers

PORTFOLIO = ROOT / "examples" / "bills" / "portfolio.csv"

# A shock adds up from year to year. Project A leaves after 2022/23, and C comes in 2022/23.
YEARS = """
    format: 1
    years: 2021/22 to 2023/24
    rules:
      dimensions:
        project: {title: Project}
      add:
        spread: {title: Spread, value: 1}
        shock: {title: Shock, value: 0}
        level: {title: Level, formula: shock + (previous(level) if year > 2021 else 100)}
        doubled: {title: Doubled, formula: 2 * level}
        luck: {title: Luck, over: project}
        rare:
          title: Rare
          formula: shock
          checks: [{require: rare < 2, message: the shock is too large}]
    tables:
      - {over: project, years: 2021/22 to 2022/23, columns: [luck], rows: {A: [0.5]}}
      - {over: project, columns: [luck], rows: {B: [0.5]}}
      - {over: project, years: from 2022/23, columns: [luck], rows: {C: [0.5]}}
    uncertainty:
      shock: normal(0, spread)
      luck: uniform(0, 1)
"""
NETWORK = """
    format: 1
    extends: gb-reduced
    uncertainty:
      exchange_rate: triangular(1.1, 1.2, 1.3)
      allowed_revenue: {scale: 'normal(1, 0.05)'}
      demand_mw: {scale: 'normal(1, 0.03)'}
      tec_mw: {scale: 'bernoulli(0.8) where generator_technology == "Wind Offshore"'}
"""


@pytest.fixture
def years(write):
    return write("years.yaml", YEARS)


@pytest.fixture
def network(write):
    return write("network.yaml", NETWORK)


@pytest.fixture
def extending(write, years):
    return lambda text: write("mine.yaml", f"format: 1\nextends: years.yaml\n{text}\n")


def drawn(scenario, rule, draws=200, seed=None, **options):
    """By year, a table with a row for each draw and a column for each key."""
    result = forecast(Case(scenario, Options(**options)), [rule], draws=draws, seed=seed)
    spreads = {year: each[rule] for year, each in result.spreads.items()}
    return {year: pd.DataFrame(each.draws, columns=each.keys) for year, each in spreads.items()}


def test_the_range_of_a_normal_input_is_its_textbook_percentiles(years):
    row = tnuos.forecast(years, "level", draws=20_000, year="2023/24").iloc[0]
    assert row.central == 100
    assert [row.p10, row.p50, row.p90] == pytest.approx([96.155, 100, 103.845], abs=0.12)


def test_a_rule_that_looks_back_sees_its_own_draw_whichever_years_are_asked_for(years):
    shock, level = drawn(years, "shock"), drawn(years, "level")
    assert shock[2021].equals(shock[2023])
    assert level[2023].to_numpy() == pytest.approx(100 + 3 * shock[2021].to_numpy())
    assert drawn(years, "level", years=("2023/24",))[2023].equals(level[2023])


def test_a_member_keeps_its_luck_as_others_come_and_go(years):
    luck = drawn(years, "luck")
    assert [list(each) for each in luck.values()] == [["A", "B"], ["A", "B", "C"], ["B", "C"]]
    assert luck[2021].B.equals(luck[2023].B)
    assert luck[2022].C.equals(luck[2023].C)
    assert abs(luck[2022].B.corr(luck[2022].C)) < 0.2


def test_each_year_draws_afresh_and_still_adds_up(extending):
    mine = extending("uncertainty:\n  shock: {draw: 'normal(0, 1)', each_year: true}")
    shock = drawn(mine, "shock")
    assert abs(shock[2021][""].corr(shock[2022][""])) < 0.2
    assert drawn(mine, "level")[2023].to_numpy() == pytest.approx(100 + sum(shock.values()))


def test_an_extension_drops_one_entry_and_keeps_the_others_draws(years, extending):
    mine = extending("uncertainty:\n  shock: none")
    assert (drawn(mine, "level")[2023][""] == 100).all()
    assert drawn(mine, "luck")[2022].equals(drawn(years, "luck")[2022])


def test_options_act_on_the_same_draws(years, write):
    more = write(
        "more.yaml",
        "format: 1\ntitle: More\nreplace:\n  shock: {formula: unmodified + 1}",
    )
    shock = drawn(years, "shock")[2022].to_numpy()
    assert drawn(years, "shock", with_=(str(more),))[2022].to_numpy() == pytest.approx(shock + 1)
    wider = drawn(years, "shock", overrides={"spread": "3"})[2022].to_numpy()
    assert wider == pytest.approx(3 * shock)


def test_a_figure_that_is_set_is_fixed_and_so_is_all_that_it_hides(years, network, caplog):
    luck = drawn(years, "luck", overrides={"luck[B]": "0.25"})[2022]
    assert (luck.B == 0.25).all()
    assert luck.A.equals(drawn(years, "luck")[2022].A)
    assert (drawn(years, "doubled", overrides={"level": "7"})[2023][""] == 14).all()
    table = tnuos.forecast(network, "allowed_revenue", overrides={"allowed_revenue": 3000})
    assert (table.p10[0], table.p90[0]) == (3000, 3000)
    assert "'allowed_revenue' is not drawn" in caplog.text


def test_unsolved_draws_are_counted_and_left_out(years, caplog):
    large = int((drawn(years, "shock", 1000)[2021][""] >= 2).sum())
    table = tnuos.forecast(years, "rare")
    assert large > 0
    assert list(table.draws) == [1000 - large] * 3
    assert f"2021/22 to 2023/24: {large} of 1,000 draws cannot be solved" in caplog.text


def test_a_draw_that_fails_in_one_year_leaves_the_others_their_own_past(extending):
    picky = extending(
        "rules: {add: {picky: {title: Picky, formula: level, checks: "
        "[{require: 'year != 2022 or shock < 1', message: too large}]}}}"
    )
    shock, found = drawn(picky, "shock")[2021][""], drawn(picky, "picky")
    assert found[2022][""].isna().equals(shock >= 1)
    assert list(found[2022][""].dropna()) == pytest.approx(list(100 + 2 * shock[shock < 1]))
    assert list(found[2023][""]) == pytest.approx(list(100 + 3 * shock))


def test_an_extension_with_fewer_years_looks_back_to_the_same_draws(years, extending):
    assert drawn(extending("years: 2023/24"), "level")[2023].equals(drawn(years, "level")[2023])


def test_a_warning_that_the_draws_of_many_years_give_is_given_once(extending, caplog):
    check = "{require: shock < 1, warning: true, message: 'the shock is {shock}'}"
    rule = f"{{title: Wary, formula: shock, checks: [{check}]}}"
    tnuos.forecast(extending(f"rules: {{add: {{wary: {rule}}}}}"), "wary", draws=50)
    assert caplog.text.count("the shock is") == 1
    assert "The like happens in 2022/23 to 2023/24." in caplog.text


def test_a_sweep_looks_back_to_its_draws_of_a_year_with_other_members(extending):
    totals = "total: {title: T, formula: sum(luck)}, past: {title: P, formula: previous(total)}"
    mine = extending(f"rules: {{add: {{{totals}}}}}")
    asked = {"draw": {"luck": "uniform(0,1)"}, "draws": 5, "raw": True}
    then = tnuos.sweep(mine, "total", year="2021/22", **asked)
    now = tnuos.sweep(mine, "past", year="2022/23", **asked)
    assert list(now["past"]) == list(then["total"])


def test_a_key_may_be_missing_from_some_years(years, caplog):
    assert list(tnuos.forecast(years, ["luck[c]"]).year) == ["2022/23", "2023/24"]
    assert "2021/22: luck[c] has no such key" in caplog.text
    swept = tnuos.sweep(years, "luck[B]", draw={"luck[C]": "uniform(0,1)"}, draws=5)
    assert len(swept) == 3


def test_charges_balance_in_every_draw_and_the_central_case_is_the_plain_run(network):
    assert np.abs(drawn(network, "revenue_balance")[2021]).max().item() < 1e-6
    table = tnuos.forecast(network, draws=20)
    assert list(table.central) == pytest.approx(list(tnuos.run("gb-reduced").value))


def test_it_draws_what_a_sweep_of_the_same_inputs_does(network):
    scale = {"allowed_revenue": "normal(1,0.05)", "demand_mw": "normal(1,0.03)"}
    scale["tec_mw"] = 'bernoulli(0.8) where generator_technology == "Wind Offshore"'
    draw = {"exchange_rate": "triangular(1.1,1.2,1.3)"}
    swept = tnuos.sweep("gb-reduced", "hh_tariff", scale=scale, draw=draw, draws=50, seed=3)
    table = tnuos.forecast(network, "hh_tariff", draws=50, seed=3)
    assert table.p90.to_numpy() == pytest.approx(swept.p90.to_numpy())


def test_workers_and_batches_make_no_difference(years, monkeypatch):
    def result(workers):
        found = forecast(Case(years), ["level", "luck", "rare"], draws=300, workers=workers)
        return found.table(), found.notes

    whole = result(Workers(1))
    monkeypatch.setattr(plans, "_LARGEST_BATCH", 70)
    seen = []
    for workers in (Workers(1), Workers(2, progress=lambda *count: seen.append(count))):
        table, notes = result(workers)
        assert table.equals(whole[0])
        assert notes == whole[1]
    assert seen == sorted(seen)
    assert (seen[0], seen[-1]) == ((0, 900), (900, 900))


def test_a_portfolio_is_added_up_in_each_draw(network):
    result = forecast(Case(network), draws=50, portfolio=Portfolio(PORTFOLIO))
    by_name, by_item = (result.spreads[2021][rule] for rule in ("bill", "bill_by_item"))
    bill = tnuos.bill("gb-reduced", PORTFOLIO)
    expected = dict(bill.groupby("name").charge.sum()) | {"Total": bill.charge.sum()}
    assert dict(zip(by_name.keys, by_name.central, strict=True)) == pytest.approx(expected)
    assert by_name.draws[:, -1] == pytest.approx(by_item.draws[:, :-1].sum(axis=1))
    assert by_name.draws[:, -1].std() > 0


def test_a_sweep_of_a_portfolio_agrees_with_its_bills():
    table = tnuos.sweep("gb-reduced", vary={"allowed_revenue": [3000, 4000]}, portfolio=PORTFOLIO)
    totals = table[(table.rule == "bill") & (table.key == "Total")]
    for revenue, total in zip(totals.allowed_revenue, totals.value, strict=True):
        bill = tnuos.bill("gb-reduced", PORTFOLIO, overrides={"allowed_revenue": revenue})
        assert total == pytest.approx(bill.charge.sum())


def test_the_command_gives_its_columns_and_says_when_nothing_is_uncertain(cli):
    done = cli("forecast", "final-2026", "--show", "hh_tariff[14]", "--format", "csv")
    table = pd.read_csv(io.StringIO(done.out))
    assert list(table)[:8] == ["year", "rule", "key", "central", "p10", "p50", "p90", "unit"]
    assert table.p10[0] == table.central[0] == table.p90[0]
    assert "declares no 'uncertainty'" in done.err


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("shok: normal(0, 1)", r"mine.yaml:4: shok: .*Did you mean 'shock'"),
        ("shock: norml(0, 1)", r"mine.yaml:4: .*Did you mean 'normal'"),
        ("shock: normal(0, -1)", "an sd of 0 or more"),
        ("shock: normal(0, spred)", "Did you mean 'spread'"),
        ("shock: {each_year: true}", "needs 'draw', 'scale' or 'scale_common'"),
        ("shock: {drew: 'normal(0, 1)'}", "draw"),
        ("luck[Z]: uniform(0, 1)", "unknown project 'Z'"),
        ("level: none", "nothing to drop"),
        ("shock: {draw: 'normal(0, 1)', stored: true}", "no 'stored_draws'"),
        ("{level: 'normal(9, 1)', shock: 'normal(0, 2)'}", "would hide the draws of 'shock'"),
        ("spread: uniform(1, 2)", "'spread', which is itself uncertain"),
    ],
)
def test_a_faulty_entry_is_named_with_its_mend(extending, entry, message):
    with pytest.raises(InputError, match=message):
        tnuos.forecast(extending(f"uncertainty:\n  {entry}"), "level")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--year", "2025/26"], "2023/24"),
        (["--show", "levle"], "Did you mean 'level'"),
        (["--show", "luck[Z]"], "unknown project 'Z'"),
        (["--show", "level", "--draws", "0"], "--draws"),
    ],
)
def test_a_faulty_option_is_refused(cli, years, arguments, message):
    done = cli("forecast", years, *arguments)
    assert (done.code, done.out) == (2, "")
    assert message in done.err


def test_the_terminal_sets_a_few_years_side_by_side(cli):
    lines = cli("forecast", "five-year-view-2020").out.splitlines()
    assert lines[2].split() == ["rule", "2021/22", "2023/24", "2025/26"]
    assert lines[4].replace(" ", "").startswith("allowed_revenue(£m)3,049(3,049to3,049)")
    assert lines[-1].startswith("These are 3 of the 5 years.")
