import pytest

import tnuos
from tests.support import line_network, values


@pytest.fixture
def what_if(write, tmp_path):
    line_network(tmp_path / "base")
    head = "format: 1\nextends: base\nyears: 2021/22\nwhat_if:\n"
    return lambda *lines: write("s.yaml", head + "".join(f"  {line}\n" for line in lines))


def test_generators_are_added_resized_and_closed(what_if):
    added = "add: {Sun: {technology: Solar, node: C, tec_mw: 10}}"
    scenario = what_if(f"generator: {{{added}, change: {{Gas: {{tec_mw: 2000}}}}, remove: Wind}}")
    assert values(scenario, "tec_mw") == {"Gas": 2000, "Sun": 10}


def test_a_new_circuit_takes_flow_in_proportion_to_its_admittance(what_if):
    ends = "from_node: B, to_node: C, voltage_kv: 400, ohl_km: 50, cable_km: 0, owner: NGET"
    edits = f"add: {{New: {{{ends}, reactance_pct: 1}}}}, change: {{BC: {{reactance_pct: 0.25}}}}"
    flows = values(what_if(f"circuit: {{{edits}}}"), "peak_flow")
    assert (flows["BC"], flows["New"]) == pytest.approx((560, 140))


def test_demand_scales_everywhere_or_in_one_zone(what_if):
    assert values(what_if("scale: {demand_mw: 50%}"), "demand_mw") == {"A": 0, "B": 150, "C": 350}
    scenario = what_if("scale: {demand_mw: {by: 2, where: demand_zone == 5}}")
    assert values(scenario, "demand_mw") == {"A": 0, "B": 600, "C": 700}


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("generator: {add: {Gas: {tec_mw: 1}}}", "s.yaml:5: there is already a generator called"),
        ("generator: {add: {New: {tec_mw: 1}}}", "has no value for generator New"),
        ("generator: {change: {Gass: {tec_mw: 1}}}", "s.yaml:5: .* Did you mean 'Gas'"),
        ("generator: {change: {Gas: {tec: 1}}}", "s.yaml:5: 'tec' is not a rule"),
        ("generator: {remove: Coal}", "s.yaml:5: unknown generator 'Coal'"),
        ("generators: {remove: Gas}", "Did you mean 'generator'"),
        ("circuit: {remove: BC}", "on an island"),
        ("node: {remove: C}", "node 'C' has been removed"),
        ("scale: {demand: 2}", "s.yaml:5: 'demand' is not a rule"),
    ],
)
def test_a_bad_what_if_names_the_place(what_if, line, message):
    with pytest.raises(tnuos.InputError, match=message):
        tnuos.run(what_if(line), "peak_flow")


def test_a_what_if_on_published_tariffs_needs_a_network(write):
    text = "format: 1\nextends: final-2026\nwhat_if: {scale: {demand_mw: 1.1}}"
    with pytest.raises(tnuos.InputError, match="needs a network"):
        tnuos.run(write("s.yaml", text))
