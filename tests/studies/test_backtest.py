import pandas as pd
import pytest

from tnuos.inputs.published.trial import rules_alone
from tnuos.studies.backtest.error_sizes import Miss, spread_size, zone_size
from tnuos.studies.backtest.study import backtest
from tnuos.studies.sweep.workers import Workers


@pytest.fixture(scope="module")
def result(data):
    return backtest(data, 20, 0, Workers(1))


def test_without_the_files_it_names_them_and_the_mend(cli, tmp_path):
    outcome = cli("backtest", "--data", tmp_path)
    assert outcome.code == 2
    assert "tec-register-2023.csv" in outcome.err
    assert "--data" in outcome.err


def test_an_error_splits_into_a_stretch_and_what_is_left_in_each_zone():
    forecast = pd.Series([100.0, -100.0])
    misses = [Miss(forecast, forecast * 1.2 + 6, years_ahead=4)]
    assert (spread_size(misses), zone_size(misses)) == pytest.approx((0.1, 3))


def test_the_indexed_score_is_the_last_final_tariffs_at_2_per_cent(result, data):
    portal = pd.read_csv(data / "neso" / "tnuos_demand_hh.csv").query("Publication == 'Final'")
    final = portal.set_index(["Year_FY", "Zone_No"])[["Peak_£/kW", "YearRound_£/kW"]].sum(axis=1)
    scores = result.scores.set_index(["as_of", "year", "measure", "method"]).error
    expected = (final[2025] * 1.02 - final[2026]).abs().mean()
    assert scores["2024-10", "2025/26", "demand", "indexed"] == pytest.approx(expected)


def test_each_of_our_scores_says_what_came_from_later_files(result):
    assert list(result.scores)[:6] == ["as_of", "year", "measure", "method", "error", "unit"]
    ours = result.scores.query("method == 'tnuos' and measure == 'demand' and as_of != 'all'")
    assert len(ours) == 5
    assert ours.from_later_files.str.contains("2026/27 workbook").all()
    assert list(ours.from_later_files.str.contains("October 2024")) == [True] * 3 + [False] * 2


def test_the_forecasts_own_error_is_what_the_backtest_measures(result):
    """The rules hold two significant figures."""
    for rule, measured in result.error_sizes.items():
        assert rules_alone(2026).value(rule).at() == pytest.approx(measured, rel=0.05)
