import re
import shutil

import numpy as np
import pytest

import tnuos
from tests import outlook as recipe
from tests.support import ROOT
from tnuos.inputs.case import Case, Options
from tnuos.rules.errors import InputError
from tnuos.studies.forecast.condense import Recipe, condense
from tnuos.studies.forecast.study import forecast
from tnuos.studies.forecast.uncertainty import uncertain_inputs
from tnuos.studies.results import available, headlines
from tnuos.studies.sweep.workers import Workers

STALE = "outlook is stale: run 'make outlook'."
TARIFFS = ["example_wider_tariff", "hh_tariff", "band_tariff", "generation_residual"]
FOUR_PER_CENT = {"expected_inflation": "4%"}


@pytest.fixture(scope="module")
def bundled():
    return Case("outlook")


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    """A forecast on gb-reduced, and the folder that it condenses to."""
    folder = tmp_path_factory.mktemp("condensed")
    (full := folder / "full.yaml").write_text(
        """
        format: 1
        extends: gb-reduced
        rules: {add: {chance: {title: Chance, value: 0.8}}}
        uncertainty:
          allowed_revenue: {scale: 'normal(1, 0.05)'}
          security_factor: uniform(1.7, 1.9)
          demand_mw: {scale_common: 'normal(1, 0.12)'}
          tec_mw: {scale: 'bernoulli(chance) where generator_technology == "Wind Offshore"'}
        """
    )
    made = condense(Case(full), Recipe({}, ["revenue_balance"], recipe.DIVISORS), 200, Workers(1))
    (folder / "small").mkdir()
    for name, content in made.files.items():
        (folder / "small" / name).write_bytes(content)
    return full, folder / "small"


def gaps(one, other, spread_of=None):
    """The largest gap of each rule and year: in the central case, and of a draw in deviations."""
    for year, spreads in one.spreads.items():
        for name, a in spreads.items():
            b, whole = other.spreads[year][name], (spread_of or one).spreads[year][name]
            assert list(a.keys) == list(b.keys), (name, STALE)
            assert (np.isnan(a.draws) == np.isnan(b.draws[: len(a.draws)])).all(), (name, STALE)
            apart = np.nan_to_num(np.abs(a.draws - b.draws[: len(a.draws)])).max(initial=0)
            usual = np.nan_to_num(whole.draws - whole.central).std(axis=0)
            central = np.nan_to_num(np.abs(a.central - b.central) / (1 + np.abs(a.central)))
            yield name, central.max(initial=0), apart / (usual.max(initial=0) + 1e-4)


@pytest.fixture(scope="module")
def full(data, tmp_path_factory):
    return Case(recipe.import_full(data, tmp_path_factory.mktemp("outlook") / "forecast"))


def test_outlook_is_what_the_full_forecast_gives_today(bundled, full):
    """Only results are compared, so an edit that moves none of them leaves outlook fresh."""
    assert (full.years, recipe.head(full)["caveat"]) == (bundled.years, *bundled.scenario.caveats)
    titles = [[each.title for each in uncertain_inputs(c.scenario)] for c in (full, bundled)]
    assert titles[0] == titles[1], STALE
    last = full.run(full.years[-1])
    values = filter(None, (available(last, n) for n in [*headlines(last), *recipe.kept(last)]))
    names = [value.rule.name for value in values if value.kind.name == "number"]
    lacking = [name for name in names if not available(bundled.run(last.year), name)]
    assert not lacking, STALE
    stored = forecast(bundled, names, workers=Workers(1))
    for name, central, drawn in gaps(forecast(full, names, draws=4), stored, stored):
        assert central < 1e-8, (name, STALE)
        assert drawn < 0.2, (name, STALE)


@pytest.mark.parametrize(
    "options",
    [
        Options(with_=("cmp432",)),
        Options(overrides=FOUR_PER_CENT),
        Options(overrides={"expansion_constant": "25"}),
    ],
)
def test_a_change_of_price_moves_outlooks_tariffs_as_it_moves_the_networks(bundled, full, options):
    runs = [case.with_options(options).run(2031) for case in (bundled, full)]
    for name in ("peak_tariff", "shared_tariff", "not_shared_tariff", "hh_tariff"):
        ours, theirs = (run.value(name).data for run in runs)
        assert ours == pytest.approx(theirs, abs=0.01), name


def test_outlook_is_small_and_holds_no_network(bundled):
    assert sum(path.stat().st_size for path in recipe.FOLDER.iterdir()) < recipe.MOST_BYTES
    listed = {rows.dimension for layer in bundled.scenario.layers for rows in layer.rows}
    assert listed.isdisjoint(["node", "circuit", "generator", "project_stage"])


def test_outlook_balances_in_every_year_and_draw_and_few_are_unsolved(bundled):
    result = forecast(bundled, ["revenue_balance"], workers=Workers(1))
    balances = np.hstack([each["revenue_balance"].draws for each in result.spreads.values()])
    assert balances.shape == (1000, 10)
    assert np.nanmax(np.abs(balances)) < 0.01
    assert np.isnan(balances).sum() == sum(result.unsolved.values()) < 50


def test_the_forecast_needs_no_arguments_and_gives_the_date_of_its_inputs(cli):
    done = cli("forecast", "--year", "2030/31", "--show", "hh_tariff[14]", "--draws", "20")
    assert done.code == 0
    assert "TEC register of" in done.err
    bill = tnuos.bill("outlook", ROOT / "examples" / "bills" / "portfolio.csv", year="2030/31")
    assert (bill.groupby("name").charge.sum() > 0).all()


def test_a_change_to_revenue_moves_the_residual_on_the_same_draws(bundled):
    def residual(**overrides):
        case = bundled.with_options(Options(years=("2028/29",), overrides=overrides))
        found = forecast(case, ["demand_residual_revenue"], draws=30)
        return found.spreads[2028]["demand_residual_revenue"].draws

    more = residual(allowed_revenue="10100") - residual(allowed_revenue="10000")
    assert more == pytest.approx(100)


@pytest.mark.parametrize(
    "options",
    [
        {"with_": "cmp423"},
        {"overrides": {"link_delay": 2}},
        {"overrides": {"pathway": "Falling Behind"}},
    ],
)
def test_a_change_that_needs_the_network_says_so(options):
    with pytest.raises(InputError, match="needs a network"):
        tnuos.forecast(year="2030/31", draws=5, **options)


@pytest.mark.parametrize(
    "options",
    [{}, {"with_": ("cmp343",), "overrides": {"cap_rate": "1", "security_factor": "1.5"}}],
)
def test_a_condensed_forecast_agrees_with_its_network_draw_by_draw(small, options):
    show = [*TARIFFS[:2], TARIFFS[3], "revenue_balance"]
    full, condensed = (forecast(Case(each, Options(**options)), show, draws=200) for each in small)
    assert 0 < full.unsolved[2021] == condensed.unsolved[2021]
    for name, central, drawn in gaps(full, condensed):
        assert drawn < 0.1, name
        assert central < (0.01 if options else 1e-8), name


def test_other_seeds_and_more_draws_use_the_stored_ones_again(small):
    def draws(**more):
        result = forecast(Case(small[1]), ["shared_tariff", "allowed_revenue"], **more)
        return [each.draws for each in result.spreads[2021].values()], result.notes

    (tariffs, revenue), notes = draws(draws=200)
    (other_tariffs, other_revenue), other_notes = draws(draws=500, seed=1)
    assert set(np.nan_to_num(other_tariffs[:, 0])) <= set(np.nan_to_num(tariffs[:, 0]))
    assert not set(other_revenue[:, 0]) & set(revenue[:, 0])
    assert [any("one of the 200" in n for n in each) for each in (notes, other_notes)] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    "change",
    [
        "uncertainty: {tec_mw: none}",
        "inputs: {chance: 0.5}",
        "uncertainty: {security_factor: 'normal(2, 1)'}",
    ],
)
def test_what_the_stored_draws_rest_on_cannot_be_changed(small, write, change):
    mine = write("mine.yaml", f"format: 1\nextends: {small[1]}\n{change}\n")
    with pytest.raises(InputError, match="needs a network"):
        tnuos.forecast(mine, "hh_tariff", draws=5)


@pytest.mark.parametrize("content", [b"", b"text", b"PK\x05\x06" + bytes(18), None])
def test_damaged_stored_draws_are_refused(small, tmp_path, content):
    folder = shutil.copytree(small[1], tmp_path / "copy")
    (folder / "draws.npz").write_bytes(
        (recipe.FOLDER / "draws.npz").read_bytes() if content is None else content
    )
    with pytest.raises(InputError, match=r"draws\.npz"):
        tnuos.forecast(folder, "hh_tariff", draws=5)


def test_a_forecast_of_bills_is_in_pennies_and_says_when_a_link_opens(cli):
    portfolio = ROOT / "examples" / "bills" / "portfolio.csv"
    done = cli("forecast", "--year", "2029/30", "--portfolio", str(portfolio), "--draws", "5")
    assert "New links open in 2029/30" in done.err
    assert not re.search(r"\.\d{3}", done.out)


def test_inflation_reaches_each_carried_figure_once(bundled):
    runs = [bundled.run(2036), bundled.with_options(Options(overrides=FOUR_PER_CENT)).run(2036)]
    for name in ("connection_point_tariff", "substation_tariff", "offshore_project_tariff"):
        usual, raised = (run.value(name).data for run in runs)
        assert raised == pytest.approx(usual * (1.04 / 1.02) ** 10, nan_ok=True), name
    spreads = forecast(bundled, ["connection_point_tariff[Kergord]", "price_level"], draws=20)
    tariff, prices = (each.draws for each in spreads.spreads[2036].values())
    assert tariff / prices == pytest.approx(63.6241, abs=1e-4)


def test_a_higher_expansion_constant_moves_the_draws_as_on_the_network(bundled, full):
    """It shortens a link's km, but only in the draws that have the link."""
    options = Options(years=("2029/30",), overrides={"expansion_constant": "30"})
    ours, theirs = (
        forecast(Case(case.scenario, options), ["shared_tariff"], draws=40).spreads[2029]
        for case in (bundled, full)
    )
    assert ours["shared_tariff"].draws == pytest.approx(theirs["shared_tariff"].draws, abs=1)


@pytest.mark.parametrize("more", ["", "uncertainty: {expected_inflation: 'uniform(0, 4%)'}"])
def test_a_scenario_of_the_later_years_keeps_the_draws_of_the_earlier_ones(write, more):
    whole = write("whole.yaml", f"format: 1\nextends: outlook\n{more}")
    late = write("late.yaml", f"format: 1\nextends: outlook\nyears: 2035/36\n{more}")
    asked = {"show": "price_level", "year": "2035/36", "draws": 20}
    assert tnuos.forecast(late, **asked).equals(tnuos.forecast(whole, **asked))


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("inputs: {offshore_revenue: 1653}", "'offshore_revenue' stands in every draw"),
        ("uncertainty: {security_factor: 'uniform(1, 2)'}", "the ranges are approximate"),
    ],
)
def test_ranges_that_are_narrowed_or_estimated_say_so(write, caplog, text, note):
    mine = write("mine.yaml", f"format: 1\nextends: outlook\n{text}")
    tnuos.forecast(mine, "band_tariff", year="2030/31", draws=5)
    assert note in caplog.text


@pytest.mark.parametrize("command", ["run", "forecast"])
def test_a_year_beyond_the_forecast_says_where_it_ends(write, command):
    longer = write("longer.yaml", "format: 1\nextends: outlook\nyears: 2027/28 to 2039/40")
    with pytest.raises(InputError, match=r"ends in 2036/37\. For later years, import"):
        getattr(tnuos, command)(longer, year="2038/39")


def test_a_forecast_of_bills_warns_as_a_bill_does(write, caplog):
    portfolio = write("p.csv", "name,technology,zone,tec_mw\nB,Battery,24,50\n")
    tnuos.forecast(portfolio=portfolio, year="2031/32", draws=5)
    assert "no local substation charge is billed" in caplog.text


def test_onshore_revenue_follows_inflation_however_it_is_changed(bundled):
    usual = bundled.run(2036).value("onshore_revenue").at()
    for overrides in ({"inflation": "5%"}, {"inflation_error": "3%"}):
        run = bundled.with_options(Options(overrides=overrides)).run(2036)
        assert run.value("onshore_revenue").at() == pytest.approx(usual * (1.05 / 1.02) ** 10)


def test_a_figure_that_narrows_a_range_is_noted_only_if_the_result_rests_on_it(write, caplog):
    fixed = write("fix.yaml", "format: 1\ntitle: Fix\nreplace: {onshore_revenue: {value: 11000}}")
    asked = {"with_": fixed, "year": "2030/31", "draws": 5}
    tnuos.forecast(show="shared_tariff", **asked)
    assert "stands in every draw" not in caplog.text
    tnuos.forecast(show="band_tariff", **asked)
    assert "'onshore_revenue' stands in every draw" in caplog.text
