"""The forecast's rules on a network of three nodes, against figures worked by hand."""

from math import exp

import pytest

from tests.support import NODES, line_network
from tnuos.inputs.case import Case, Options
from tnuos.studies.notes import self_checks

GENERATORS = """\
generator,technology,node,connected_tec
Gas,CCGT,B,2000
Ready,Wind Onshore,A,0
Idea,Wind Onshore,A,0
"""
SCENARIO = """\
format: 1
years: 2026/27 to 2030/31
inputs:
  final_year: 2026
  register_date: 2025.8333333333333
  yearly_slip_chance: 0
  slip_length: 2
  yearly_attrition: 0
tables:
  - over: project_stage
    columns: [stage_generator, stage_mw, stage_date, stage_status]
    rows:
      Ready: [Ready, 400, 2027.75, Consents Approved]
      Idea: [Idea, 1000, 2027.75, Scoping]
      Gas closure: [Gas, -300, 2030.25, Built]
  - over: fes_pathway
    columns: [fes_peak_demand]
    rows: {Slow: [50]}
  - {over: [fes_pathway, plant_group], file: fes.csv, rule: fes_capacity}
"""
PATHWAY = """\
fes_pathway,plant_group,2026/27,2027/28,2028/29,2029/30
Slow,Onshore wind,9000,9200,9650,9650
Slow,Fossil,3000,2500,2500,1500
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = line_network(tmp_path_factory.mktemp("line"), NODES, generators=GENERATORS)
    (folder / "scenario.yaml").write_text(SCENARIO)
    (folder / "fes.csv").write_text(PATHWAY)
    return folder


def tec(folder, year, rule="forecast_tec", **overrides):
    overrides = {name.replace("__", "[") + "]" * ("__" in name): v for name, v in overrides.items()}
    return Case(folder, Options(overrides=overrides)).run(year).value(rule).by_key()


def test_with_no_slippage_a_stage_counts_from_its_year_and_a_closure_from_1_april(folder):
    assert tec(folder, 2026) == {"Gas": 2000, "Ready": 0, "Idea": 0}
    assert tec(folder, 2029) == {"Gas": 2000, "Ready": 400, "Idea": 1000}
    assert tec(folder, 2030)["Gas"] == 1700


def test_a_year_of_risk_takes_off_those_that_leave_and_those_that_slip_too_far(folder):
    # Tariffs for 2027/28 are set a year after the register, and the stage has half a year in hand.
    found = tec(folder, 2027, yearly_slip_chance="0.4", yearly_attrition="0.1")
    assert found["Idea"] == pytest.approx(1000 * 0.9 * (1 - 0.4 * exp(-0.5 / 2)))


def test_less_pays_than_is_modelled_since_it_has_longer_to_slip(folder):
    modelled, paying = (
        tec(folder, 2027, rule, yearly_slip_chance="0.4")["Idea"]
        for rule in ("stage_tec", "stage_paying_tec")
    )
    assert 0 < paying < modelled < 1000


def test_gate_1_is_unlikely_and_gate_2_goes_to_the_front_of_the_queue(folder):
    assert tec(folder, 2028, stage_gate__Idea="1")["Idea"] == pytest.approx(100)
    found = tec(folder, 2027, pathway="Slow", stage_gate__Idea="2", stage_gate__Ready="1")
    assert (found["Idea"], found["Ready"]) == pytest.approx((200, 0))


@pytest.mark.parametrize(("year", "ready", "idea"), [(2027, 200, 0), (2028, 400, 250)])
def test_a_pathway_admits_the_furthest_advanced_first(folder, year, ready, idea):
    found = tec(folder, year, pathway="Slow")
    assert (found["Ready"], found["Idea"]) == pytest.approx((ready, idea))


def test_a_pathway_closes_gas_but_leaves_enough_for_the_peak(folder):
    assert tec(folder, 2027, pathway="Slow")["Gas"] == pytest.approx(1500)
    assert tec(folder, 2029, pathway="Slow")["Gas"] == pytest.approx(1000 * 1.15)


def test_with_no_pathway_the_yearly_limit_holds_the_queue_back(folder):
    found = tec(folder, 2028, yearly_connection_limit="0.25")
    assert (found["Ready"], found["Idea"]) == pytest.approx((400, 100))


def test_an_unlucky_project_is_late_in_every_year_until_it_is_built_whole(folder):
    options = {"yearly_slip_chance": "0.4", "project_luck__Idea": "0.7"}
    built = [tec(folder, year, **options)["Idea"] for year in range(2026, 2031)]
    assert built == sorted(built)
    assert (built[1], built[-1], set(built)) == (0, 1000, {0, 1000})


def test_no_tariff_reads_a_forecast_rule_unless_a_scenario_ties_it_in():
    version = Case("gb-reduced").run(2021).version
    own = {name for name, rule in version.rules.items() if "cusc/forecast/" in rule.place}
    others = (rule for name, rule in version.rules.items() if name not in own)
    assert own
    assert not own & {name for rule in others for name in version.upstream(rule)}


@pytest.mark.parametrize(
    ("overrides", "warned"),
    [
        ({}, False),
        ({"gate_chance": "0.5"}, True),
        ({"yearly_connection_limit": "5"}, False),
        ({"yearly_connection_limit": "5", "pathway": "Slow"}, True),
        ({"closes_to_pathway": "true"}, True),
        ({"link_annual_share": "0.05"}, True),
    ],
)
def test_an_assumption_with_nothing_to_act_on_says_so(folder, overrides, warned):
    notes = self_checks(Case(folder, Options(overrides=overrides)).run(2028))
    assert any("changes nothing" in note for note in notes) == warned
