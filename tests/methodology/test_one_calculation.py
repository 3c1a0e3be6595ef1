"""Whatever is changed, a generator's bill is the network's charge, and the balance is real."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import tnuos
from tests.full_networks import full_network
from tests.support import values
from tnuos.inputs.case import Case
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.rules.errors import InputError
from tnuos.rules.model import Layer
from tnuos.rules.reading.documents import parse_document
from tnuos.rules.reading.load import read_modification
from tnuos.studies.bill import Bill

NUMBERS = [
    "unmodified * {k}",
    "unmodified * {k} if unmodified > 0 else unmodified",
    "max(unmodified, 0)",
]
BY_GENERATOR = [
    "unmodified * {k} if generator_technology == 'Wind Onshore' else unmodified",
    "min(unmodified, {k} * mean(given_or(unmodified, 0), over=generator))",
]


class Market:
    """A network, and a portfolio that names each of its generators."""

    def __init__(self, scenario, folder):
        case = Case(scenario)
        self.run = case.run(case.years[0])
        self.names = list(self.run.members("generator").labels)
        pd.DataFrame({"name": self.names}).to_csv(folder / "all.csv", index=False)
        self.portfolio = Portfolio(folder / "all.csv")
        version = self.run.version
        behind = version.upstream(version.rules["station_charge"]) | {"station_charge"}
        self.rules = [r for r in map(version.rules.get, sorted(behind)) if r.type == "number"]
        self.own = [rule for rule in self.rules if rule.over == ("generator",)]

    def compare(self, rule, formula):
        """Whether the change could be run. Tariffs are billed to six decimals, so £1 a GW."""
        follows = ", ".join(each.id for each in self.run.version.modifications)
        text = f'follows: [{follows}]\nreplace: {{{rule}: {{formula: "{formula}"}}}}'
        change = read_modification(parse_document(text, "change"), "change")
        try:
            run = self.run.under(Layer("change", with_=(change,)))
            charges = run.value("station_charge").data[0]
        except InputError:
            return False
        lines = Bill(self.portfolio, run).lines()
        billed = lines.groupby("name").charge.sum().reindex(self.names, fill_value=0)
        rounding = 5 * (0.5e-6 * 1000 * run.value("tec_mw").data[0] + 0.005)
        assert (np.abs(billed.to_numpy() - charges) <= rounding).all(), (rule, formula)
        return True


@pytest.fixture(scope="module", params=["gb-reduced", "imported"])
def market(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("market")
    if request.param == "imported":
        return Market(full_network("imported", request.getfixturevalue("data"), folder), folder)
    return Market(request.param, folder)


@settings(max_examples=20, phases=[Phase.generate])
@given(st.data(), st.floats(0.5, 1.0).map(lambda k: round(k, 3)))
def test_a_bill_is_the_networks_charge_under_a_random_change(market, choices, k):
    rule = choices.draw(st.sampled_from(market.own) | st.sampled_from(market.rules))
    formula = choices.draw(st.sampled_from(NUMBERS + BY_GENERATOR * (rule in market.own)))
    market.compare(rule.name, formula.format(k=k))


def test_a_bill_follows_a_change_to_each_of_a_generators_own_rules(market):
    ran = [market.compare(rule.name, "unmodified * 0.9") for rule in market.own]
    assert sum(ran) >= len(ran) - 2 > 15


@pytest.mark.parametrize(
    ("rule", "formula"),
    [
        ("chargeable", "unmodified and generator_technology != 'Hydro'"),
        ("embedded", "unmodified or generator_technology == 'Hydro'"),
        ("pays_local_tariffs", "false"),
        ("has_offshore_link", "unmodified or generator_technology == 'Nuclear'"),
        ("substation_redundancy", "'Redundancy' if tec_mw > unit('GW') / 10 else unmodified"),
        ("generator_substation_size", "'Large'"),
        ("station_class", "'Intermittent'"),
        ("station_zone", "'15' if unmodified == '1' else unmodified"),
        ("load_factor", "0.3"),
        ("wider_tariff", "unmodified - weighted_mean(locational_tariff, tec_mw, by=station_zone)"),
    ],
)
def test_a_bill_follows_a_change_of_status_class_or_formula(market, rule, formula):
    assert market.compare(rule, formula)


def modification(write, replace, more=""):
    return write("change.yaml", f"format: 1\n{more}\nreplace: {replace}")


def test_a_cap_on_the_wider_tariff_reaches_the_bill_and_the_balance(write, caplog):
    cap = modification(write, """{wider_tariff: {formula: 'min(unmodified, 5 * unit("£/kW"))'}}""")
    portfolio = write("p.csv", "name\nBeauly Hydro\n")
    assert tnuos.compare_bills("gb-reduced", portfolio, with_=cap).change.sum() == pytest.approx(
        -2_861_775, abs=1
    )
    lost = tnuos.compare("gb-reduced", "station_charge", with_=cap).change.sum() / 1e6
    assert values("gb-reduced", "revenue_balance", with_=cap) == pytest.approx(lost)
    assert f"leave £{-lost:.2f}m of allowed revenue uncollected" in caplog.text


def test_a_change_with_nothing_to_act_on_is_not_shown_as_having_no_impact(write, caplog):
    tnuos.compare("final-2026", with_=modification(write, "{wider_tariff: {formula: 0}}"))
    assert "These figures leave that change out" in caplog.text


def test_a_modification_adjusts_a_portfolios_own_figure_as_it_does_the_networks(write):
    halved = modification(write, "{load_factor: {formula: unmodified / 2}}")
    rows = "name,technology,zone,tec_mw,alf\nW,Wind Onshore,1,100,{}\n"
    table = tnuos.bill("gb-reduced", write("a.csv", rows.format(0.4)), with_=halved)
    zone = {rule: values("gb-reduced", rule, with_=halved) for rule in RULES}
    expected = 0.2 * zone[RULES[0]]["1"] + zone[RULES[1]]["1"] + zone[RULES[2]]
    assert table.tariff[0] == pytest.approx(expected, abs=1e-6)


RULES = ["shared_tariff", "not_shared_tariff", "generation_residual"]


def test_small_embedded_plant_in_a_network_pays_nothing(write):
    plant = "{Small: {technology: Wind Onshore, node: Beauly, tec_mw: 50, embedded: true}}"
    more = write(
        "s.yaml", f"format: 1\nextends: gb-reduced\nwhat_if: {{generator: {{add: {plant}}}}}"
    )
    assert values(more, "wider_charge")["Small"] == 0
    assert values(more, "chargeable_tec") == pytest.approx(values("gb-reduced", "chargeable_tec"))


def test_offshore_plant_pays_no_onshore_substation_charge(write):
    rows = "name,technology,zone,tec_mw,voltage,redundancy,offshore_project\n"
    table = tnuos.bill(
        "final-2026", write("p.csv", rows + "N,Wind Offshore,17,400,400,yes,Dudgeon")
    )
    assert list(table["item"]) == ["Wider", "Offshore local"]


def test_halving_a_tariff_leaves_money_uncollected_and_moves_the_household(write, cli):
    formula = """'unmodified / 2 if band == "Domestic" else unmodified'"""
    half = modification(write, f"{{band_tariff: {{formula: {formula}}}}}", "requires: [cmp343]")
    # Final TNUoS Tariffs 2026/27, Table B: 29,896,095 homes at £0.222566 a day.
    lost = 29_896_095 * 0.222566 * 365 / 2e6
    assert values("final-2026", "revenue_balance", with_=half) == pytest.approx(-lost, abs=0.01)
    assert round(values("final-2026", "average_household_charge", with_=half), 2) == 42.68
    for command in ("run", "compare"):
        assert (
            "£1,214.33m of allowed revenue uncollected"
            in cli(command, "final-2026", "--with", half).err
        )


@pytest.mark.parametrize(
    "rule",
    ["hh_tariff", "nhh_tariff", "embedded_export_tariff", "demand_revenue", "generation_revenue",
     "wider_revenue", "chargeable_tec", "local_substation_revenue", "demand_residual"],
)  # fmt: skip
def test_the_balance_is_what_everybody_pays_whichever_rule_is_changed(write, rule):
    follows = "follows: [cmp264-265, cmp317-327]"
    change = modification(write, f"{{{rule}: {{formula: unmodified * 0.9}}}}", follows)
    table = tnuos.run("gb-reduced", PARTS, with_=change)
    of = {name: rows.value.to_numpy(float) for name, rows in table.groupby("rule")}
    paid = of["station_charge"].sum() / 1e6 + of["nhh_tariff"] @ of["nhh_energy"] * 10
    paid += (of["hh_tariff"] @ of["hh_demand"] - of[PARTS[0]] @ of["embedded_export"]) / 1e3
    assert of["revenue_balance"][0] == pytest.approx(paid - 3048.6, abs=1e-9)


PARTS = ["embedded_export_tariff", "embedded_export", "hh_tariff", "hh_demand", "nhh_tariff"]
PARTS += ["nhh_energy", "station_charge", "revenue_balance"]


def test_no_bundled_scenario_is_out_of_balance(caplog):
    for name in tnuos.catalogue().query("kind == 'scenario'").name:
        # These two take the locational revenue of the forecast that has the link, and say so.
        if not name.startswith("forecast-2015-no-"):
            tnuos.run(name, "days_in_year")
    assert "the final tariffs" not in caplog.text
    assert "could not be checked" not in caplog.text


def test_a_change_to_a_clause_reaches_each_background(write):
    doubled = modification(write, "{counted_km: {formula: unmodified * 2}}")
    for rule in ("zonal_peak_km", "zonal_year_round_km"):
        before = {key: 2 * km for key, km in values("gb-reduced", rule).items()}
        assert values("gb-reduced", rule, with_=doubled) == pytest.approx(before)


def test_a_clause_takes_figures_and_shows_values_by_background():
    overrides = {"fixed_factor[Nuclear|year_round]": 0.6}
    assert values("gb-reduced", "year_round_fixed_factor", overrides=overrides)["Nuclear"] == 0.6
    both = values("gb-reduced", "fixed_factor", overrides=overrides)
    assert (both["Nuclear|year_round"], both["Wind Onshore|peak"]) == (0.6, 0)


def test_a_change_to_a_clause_conflicts_with_one_to_its_instance(write):
    own = modification(write, "{peak_reference_weight: {formula: demand_mw}}")
    with pytest.raises(tnuos.InputError, match="both change 'peak_reference_weight'"):
        tnuos.run("gb-reduced", with_=["cmp423", own])


@pytest.mark.parametrize("rule", ["billed_circuit_tariff", "local_circuit_tariff"])
def test_a_change_reaches_a_published_tariff_that_a_row_names(write, rule):
    scenario = write("s.yaml", "format: 1\nextends: final-2026\nnetwork: gb-reduced")
    rows = write("p.csv", "name,technology,zone,tec_mw,substation\nW,Wind Onshore,1,120,Aberarder")
    cap = modification(write, f"""{{{rule}: {{formula: 'min(unmodified, unit("£/kW"))'}}}}""")
    assert (
        tnuos.bill(scenario, rows, with_=cap).set_index("item").charge["Local circuit"] == 120_000
    )


@pytest.mark.parametrize(
    "change", ["highest_tec: {formula: largest(held_tec)}", "matched_tec: {formula: unmodified}"]
)
def test_restating_a_rule_for_bills_changes_no_bill(write, change):
    rows = write("p.csv", "name,technology,zone,tec_mw\nSkye Wind Onshore,,,60\nG,CCGT,1,9")
    table = tnuos.bill("gb-reduced", rows, with_=modification(write, f"{{{change}}}"))
    assert table.quantity[0] == 60
    assert table.equals(tnuos.bill("gb-reduced", rows))


def test_a_new_formula_for_bills_is_not_hidden_by_the_networks_table(write):
    flat = modification(write, """{billed_offshore_tariff: {formula: 'unit("£/kW")'}}""")
    table = tnuos.bill("gb-reduced", write("p.csv", "name\nMoray Wind Offshore"), with_=flat)
    assert table.set_index("item").charge["Offshore local"] == 683_500


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("connection_point_tariff", "formula: unmodified * 2"),
        ("embedded_liability_floor", "value: 30"),
    ],
)
def test_a_published_total_that_cannot_follow_a_change_says_so(write, caplog, rule, change):
    tnuos.run("final-2026", with_=modification(write, f"{{{rule}: {{{change}}}}}"))
    assert f"although '{rule}' bears on it" in caplog.text
