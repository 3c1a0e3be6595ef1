"""One import of NESO's files for a span of years, which every test here shares."""

import numpy as np
import pandas as pd
import pytest

import tnuos
from tests.outlook import DIVISORS
from tests.support import ROOT
from tnuos.inputs.case import Case, Options
from tnuos.studies.forecast.condense import Recipe, condense
from tnuos.studies.notes import self_checks
from tnuos.studies.sweep.workers import Workers

YEARS = range(2027, 2031)
DEMAND = ("demand_peak_tariff", "demand_year_round_tariff")


@pytest.fixture(scope="module")
def folder(data, tmp_path_factory):
    folder = tmp_path_factory.mktemp("span") / "forecast"
    tnuos.import_files(data / "neso", year="2027/28 to 2030/31", output=folder)
    return folder


@pytest.fixture(scope="module")
def case(folder):
    return Case(folder)


def figures(run, *rules):
    return sum(run.value(rule).data[0] for rule in rules)


def changed(case, year, **overrides):
    return case.with_options(Options(overrides=overrides)).run(year)


def test_the_year_that_it_starts_from_is_the_final_tariffs(case):
    ours, final = case.run(2027).in_year(2026), Case("final-2026").run(2026)
    for rule in ("example_wider_tariff", "hh_tariff", "nhh_tariff", "band_tariff"):
        assert figures(ours, rule) == pytest.approx(figures(final, rule), abs=1e-6)


@pytest.mark.parametrize("year", YEARS)
def test_charges_balance_allowed_revenue(case, year):
    assert figures(case.run(year), "revenue_balance") == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(("year", "most"), [(2027, 1.2), (2028, 1.2), (2029, 2.0), (2030, 2.0)])
def test_demand_tariffs_are_near_nesos_view_of_september_2025(case, year, most):
    run = case.run(year)
    assert run.value("neso_view").at() == "Forecast of 2025-09-12"
    errors = figures(run, *DEMAND) - figures(run, *(f"neso_{rule}" for rule in DEMAND))
    assert np.abs(errors).mean() <= most


def test_totals_grow_as_the_chosen_pathway_does(case):
    def offshore(run):
        return run.value("group_tec").by_key()["Offshore wind"]

    start = offshore(case.run(2027).in_year(2026))
    assert offshore(case.run(2030)) - start == pytest.approx(40.137 - 20.580, abs=0.002)
    slower = changed(case, 2030, pathway="Falling Behind")
    assert offshore(slower) - start == pytest.approx(35.057 - 15.881, abs=0.002)


def test_a_late_link_carries_nothing_and_lowers_scottish_tariffs(case):
    late, on_time = changed(case, 2029, link_delay="1"), case.run(2029)
    planned = ~np.isnan(figures(late, "circuit_planned_link"))
    assert planned.sum() == 2
    assert np.abs(figures(late, "year_round_flow")[planned]).max() < 0.1
    assert np.abs(figures(on_time, "year_round_flow")[planned]).min() > 500
    assert figures(late, "shared_tariff")[0] < figures(on_time, "shared_tariff")[0]


def test_inflation_reaches_prices_but_not_the_cost_of_a_link(case):
    dearer, central = changed(case, 2029, expected_inflation="5%"), case.run(2029)
    assert figures(dearer, "expansion_constant") == pytest.approx(19.157575 * 1.05**3)
    cost = [
        figures(run, "link_expansion_factor") * figures(run, "expansion_constant")
        for run in (dearer, central)
    ]
    assert cost[0] == pytest.approx(cost[1])


def test_plant_at_a_substation_that_etys_lacks_has_a_stated_place(folder):
    audit = pd.read_csv(folder / "audit.csv").query("item == 'generator'")
    assert "not placed" not in set(audit.outcome)
    assumed = audit[audit.method == "model-labelled nearby site"]
    assert assumed[assumed.reason.str.contains("Birkhill Wood")].node.str[:4].unique() == ["CREB"]


def test_announced_closures_take_effect(case):
    torness = [case.run(year).value("tec_mw").by_key()["Torness"] for year in (2029, 2030)]
    assert torness == [1250, 0]


def test_a_span_before_any_final_tariffs_is_refused(data, cli, tmp_path):
    files = [*data.glob("neso/ETYS 2024*"), *data.glob("neso/tec-register*")]
    outcome = cli("import", *files, "--year", "2019/20 to 2021/22", "-o", tmp_path / "out")
    assert (outcome.code, (tmp_path / "out").exists()) == (2, False)
    assert "a forecast starts from Final tariffs" in outcome.err


@pytest.mark.parametrize(("link", "idle"), [("Western Isles HVDC Link", True), ("EGL1", False)])
def test_delaying_an_islands_only_link_says_that_it_changes_nothing(case, link, idle):
    run = case.with_options(Options(overrides={f"link_delay[{link}]": "2"})).run(2030)
    assert any("island's only link" in note for note in self_checks(run)) == idle


def test_condensed_it_can_still_look_back_to_the_final_tariffs(case, tmp_path):
    case = case.with_options(Options(years=("2027/28",)))
    for name, content in condense(case, Recipe({}, [], DIVISORS), 2, Workers(1)).files.items():
        (tmp_path / name).write_bytes(content)
    capped = Options(with_=(str(ROOT / "examples" / "modifications" / "movement-cap.yaml"),))
    ours, theirs = (each.with_options(capped).run(2027) for each in (Case(tmp_path), case))
    assert figures(ours, "shared_tariff") == pytest.approx(figures(theirs, "shared_tariff"))


def test_what_the_files_lack_goes_with_every_result(data, case, tmp_path):
    names = ("ETYS 2024 Appendix-B*", "ETYS 2024 Appendix-G*", "tec-register*")
    files = [path for name in names for path in (data / "neso").glob(name)]
    tnuos.import_files(files, year="2026/27 to 2027/28", output=tmp_path / "bare")
    caveats = " ".join(Case(tmp_path / "bare").scenario.caveats)
    assert "no interconnectors" in caveats
    assert "No workbook" in caveats
    assert "incomplete" not in " ".join(case.scenario.caveats)


def test_a_closure_within_a_year_leaves_that_years_tec(case):
    for when, mw in (("2029.25", 0), ("2029.26", 1250), ("2030.24", 1250)):
        run = changed(case, 2029, **{"stage_date[Torness closure (reactors)]": when})
        assert run.value("forecast_tec").by_key()["Torness"] == pytest.approx(mw)


def test_offshore_tec_that_is_added_brings_the_revenue_of_its_link(case, folder, write):
    plant = "{Mine: {technology: Wind Offshore, node: BEAU4-, tec_mw: 2000}}"
    text = f"format: 1\nextends: {folder}\nwhat_if: {{generator: {{add: {plant}}}}}"
    more, usual = Case(write("more.yaml", text)).run(2030), case.run(2030)
    paid = 2 * figures(usual, "new_offshore_tariff")
    rise = figures(more, "offshore_revenue") - figures(usual, "offshore_revenue")
    assert rise == pytest.approx(paid / figures(usual, "offshore_local_share"))


def test_a_link_cannot_be_brought_forward_in_silence(case):
    early = changed(case, 2028, **{"link_year[EGL1]": "2028"})
    assert any("a link is due, but changes nothing" in note for note in self_checks(early))
    assert not any("a link is due" in note for note in self_checks(case.run(2030)))


def test_a_bill_by_name_says_when_its_tec_is_not_the_contracted(folder, write, caplog):
    rows = "name,tec_mw\nHinkley Point C,\nSizewell B,\nBerwick Bank Offshore Wind Farm A,1380\n"
    tnuos.bill(folder, write("named.csv", rows), year="2030/31")
    assert "give 'tec_mw' at generator Hinkley Point C." in caplog.text


def test_a_position_on_an_island_is_quoted_there(folder, caplog):
    asked = {"technology": "Wind Onshore", "tec": 100, "from_": "2030/31", "draws": 1}
    tnuos.quote(folder, at="60.3,-1.25", **asked)
    assert "is Kergord" in caplog.text
    tnuos.quote(folder, at="58.21,-6.39", **asked | {"from_": "2029/30"})
    assert "From 2030/31 Stornoway is nearer" in caplog.text


def test_listed_plant_and_ones_own_are_billed_together_as_they_are_apart(folder, write):
    def total(*rows):
        portfolio = write("fleet.csv", "\n".join(["name,technology,zone,tec_mw", *rows]))
        return tnuos.bill(folder, portfolio, year="2029/30").charge.sum()

    listed, own = "Torness,,,", "Mine,Wind Onshore,1,100"
    assert total(listed, own) == pytest.approx(total(listed) + total(own))


def test_added_plant_is_checked_like_any_other_and_its_own_tariff_is_noted(folder, write):
    plant = "{technology: Wind Offshore, node: BEAU4-, tec_mw: 9, offshore_local_tariff: 200}"
    text = f"format: 1\nextends: {folder}\nwhat_if: {{generator: {{add: {{Mine: {plant}}}}}}}"
    notes = " ".join(self_checks(Case(write("more.yaml", text)).run(2027)))
    assert "could not be checked" not in notes
    assert "give 'offshore_revenue', at generator Mine." in notes


def test_corrections_and_draws_start_from_the_final_tariffs(
    case, folder, data, tmp_path, write, caplog
):
    """The span starts late, and must still be the same forecast."""
    rows = [
        "table,name,column,value",
        "generator,Peterhead,tec_mw,0",
        "generator,Torness,tec_mw,1300",
    ]
    corrections = write("c.csv", "\n".join([*rows, "generator,Hinkley Point C,tec_mw,2000"]))
    late = tmp_path / "late"
    tnuos.import_files([data / "neso", corrections], year="2029/30 to 2030/31", output=late)
    assert "It changes nothing in 2026/27" in caplog.text
    run, usual = Case(late).run(2030), case.run(2030)
    assert figures(run.in_year(2026), "tec_mw") == pytest.approx(
        figures(usual.in_year(2026), "tec_mw")
    )
    assert run.value("tec_mw").by_key()["Peterhead"] == 0
    torness = [run.in_year(year).value("tec_mw").by_key()["Torness"] for year in (2029, 2030)]
    assert torness == [1300, 0]
    stages = run.value("stage_mw").by_key()
    assert [mw for name, mw in stages.items() if "Hinkley Point C" in name] == [1670, 330]
    assert figures(run, "peak_tariff")[1] < figures(usual, "peak_tariff")[1]
    asked = {"show": "price_level", "year": "2030/31", "draws": 20}
    assert tnuos.forecast(late, **asked).equals(tnuos.forecast(folder, **asked))
