import pytest

import tnuos
from tests.support import GENERATORS, ROOT, line_network, values

HYDROGEN = ROOT / "examples/modifications/hydrogen.yaml"


def test_a_users_modification_adds_a_technology_and_a_parameter_and_changes_a_formula(tmp_path):
    folder = line_network(tmp_path, generators=GENERATORS + "H2,Hydrogen,B,500\n")
    assert values(folder, "peak_output", with_=HYDROGEN, year="2024/25")["H2"] == 250
    assert values("final-2026", "hh_tariff", with_=HYDROGEN)["14"] == 10


@pytest.mark.parametrize("text", ["", "# nothing\n", "format: 1\ntitle: Nothing\nreplace:\n"])
def test_an_empty_modification_changes_nothing(write, text):
    assert tnuos.run("final-2026", with_=write("empty.yaml", text)).equals(tnuos.run("final-2026"))


@pytest.mark.parametrize(
    "options",
    [
        {"with_": "cmp423"},
        {"without": "cmp282"},
        {"overrides": {"year_round_fixed_factor[Nuclear]": 0.5}},
        {"overrides": {"zonal_peak_km": 1}},
        {"overrides": {"boundary_sharing_factor": 1}},
    ],
)
def test_a_change_that_published_tariffs_hide_fails(options):
    with pytest.raises(tnuos.InputError, match=r"hides the change.*needs a network"):
        tnuos.compare("final-2026", **options)


def test_a_new_formula_for_a_supplied_rule_fails_but_an_adjustment_works(write):
    text = "format: 1\nreplace: {peak_tariff: {formula: 2 * %s}}"
    with pytest.raises(tnuos.InputError, match="hides the change to 'peak_tariff' made by new"):
        tnuos.run("final-2026", with_=write("new.yaml", text % "shared_tariff"))
    doubled = values("final-2026", "peak_tariff", with_=write("more.yaml", text % "unmodified"))
    assert doubled["1"] == 2 * 3.628060


def test_an_extension_moves_published_figures_as_an_override_does(write):
    child = write("child.yaml", "format: 1\nextends: final-2026\ninputs: {security_factor: 1}")
    overridden = tnuos.run("final-2026", overrides={"security_factor": 1})
    assert tnuos.run(child).value.tolist() == overridden.value.tolist()


def test_an_extension_cannot_change_what_its_parent_hides(write):
    child = write("child.yaml", "format: 1\nextends: final-2026\nwith: cmp423")
    with pytest.raises(tnuos.InputError, match="needs a network"):
        tnuos.run(child)


def test_a_supplied_value_hides_its_inputs_until_it_is_computed(write):
    write("a.yaml", "format: 1\nextends: final-2026\ninputs: {generation_cap: 300}")
    child = write("b.yaml", "format: 1\nextends: a.yaml\ncompute: generation_cap")
    with pytest.raises(tnuos.InputError, match="list 'generation_cap' under 'compute'"):
        tnuos.run(child.with_name("a.yaml"), overrides={"cap_rate": 5})
    assert values(child, "generation_cap", overrides={"cap_rate": 5}) == pytest.approx(582.3639)


def test_a_figure_that_holds_says_so(write, cli):
    text = "format: 1\nextends: final-2026\ninputs: {generation_cap: {value: 300, holds: cap_rate}}"
    outcome = cli("run", write("a.yaml", text), "--set", "cap_rate=5")
    assert outcome.code == 0
    assert "'generation_cap' stays as given" in outcome.err


def test_each_key_knows_its_origin():
    table = tnuos.run("final-2026", ["peak_tariff", "hh_tariff"], overrides={"peak_tariff[2]": 0})
    assert table.origin.tolist() == [
        "published",
        "overridden",
        *["published"] * 25,
        *["computed"] * 14,
    ]


def test_an_extension_adds_changes_and_removes_rows(write, tmp_path):
    line_network(tmp_path / "base")
    child = write(
        "child.yaml",
        """
        format: 1
        extends: base
        years: 2021/22
        inputs: {tec_mw: {value: {Gas: 2000}}}
        tables:
          - {over: generator, remove: Wind}
          - {over: generator, columns: [technology, node, tec_mw], rows: {Sun: [Solar, C, 10]}}
        """,
    )
    assert values(child, "tec_mw") == {"Gas": 2000, "Sun": 10}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("extends: final-2026", "needs 'format'"),
        ("format: 2", "a later format needs a later release"),
        ("format: 1\nextends: s.yaml", "extends or includes itself"),
        ("format: 1\nextends: final-2062", "s.yaml:2: .* Did you mean 'final-2026'"),
        ("format: 1\nextends: final-2026\ninputs: {agik: 1}", "s.yaml:3: .* Did you mean 'agic'"),
        (
            "format: 1\nextends: final-2026\ninputs: {agic: lots}",
            "s.yaml:3: 'lots' is not a number",
        ),
        ("format: 1\nextends: final-2026\ninputs: {hh_demand: {value: {15: 1}}}", "zone '15'"),
        ("format: 1\nextends: final-2026\nyears: 2027/28", "Missing inputs"),
        ("format: 1\nyears: 2026/28", "not a charging year"),
    ],
)
def test_a_bad_scenario_names_the_place(write, text, message):
    with pytest.raises(tnuos.InputError, match=message):
        tnuos.run(write("s.yaml", text))


def test_an_input_for_a_rule_that_is_out_of_force_gets_a_note(write, cli):
    child = write("s.yaml", "format: 1\nextends: final-2026\ninputs: {demand_residual: 1}")
    assert "s.yaml:3: 'demand_residual' has no effect" in cli("run", child).err
