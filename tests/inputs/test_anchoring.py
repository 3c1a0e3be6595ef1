import pytest

import tnuos
from tests.support import GENERATORS, ROOT, line_network, values

ANCHORED = "format: 1\nextends: final-2026\nnetwork: gb-reduced\n"
MORE_WIND = "what_if: {generator: {change: {Beauly Wind Onshore: {tec_mw: 2000}}}}\n"


def test_the_baseline_is_exactly_the_published_figures(write):
    assert tnuos.run(write("a.yaml", ANCHORED)).equals(tnuos.run("final-2026"))


@pytest.mark.parametrize(("what_if", "options"), [(MORE_WIND, {}), ("", {"with_": "cmp423"})])
def test_a_change_is_the_models_difference_on_top(write, what_if, options):
    network = ROOT / "scenarios/gb-reduced"
    for file in network.glob("*.csv"):
        write(f"bare/{file.name}", file.read_text())
    bare = "format: 1\nextends: bare\nyears: 2026/27\n"
    before = values(write("before.yaml", bare), "not_shared_tariff")
    after = values(write("after.yaml", bare + what_if), "not_shared_tariff", **options)
    published = values("final-2026", "not_shared_tariff")
    table = tnuos.run(write("a.yaml", ANCHORED + what_if), "not_shared_tariff", **options)
    expected = [published[zone] + after[zone] - before[zone] for zone in table.key]
    assert table.value.tolist() == pytest.approx(expected)
    assert set(table.origin) == {"anchored"}


def test_results_say_that_they_are_anchored_to_an_illustrative_network(cli):
    outcome = cli("run", ROOT / "examples/scenarios/anchored.yaml", "--show", "chargeable_tec")
    assert "102.642880  GW    anchored" in outcome.out
    assert "These results are anchored" in outcome.err
    assert "illustrative" in outcome.err


def test_gb_reduced_has_the_generation_and_demand_of_the_2020_view():
    assert sum(values("gb-reduced", "tec_mw").values()) == pytest.approx(92_700, abs=5)
    assert values("gb-reduced", "total_demand") == pytest.approx(49_694, abs=7)


def test_the_what_if_example_is_compared_with_the_scenario_that_it_changes():
    table = tnuos.compare(ROOT / "examples/scenarios/what-if.yaml", "total_demand")
    assert table.change.tolist() == pytest.approx([517.1])


def test_a_column_hides_only_changes_that_reach_its_own_rows(write, tmp_path):
    generators = GENERATORS.replace("tec_mw", "tec_mw,alf").replace("00\n", "00,\n")
    line_network(tmp_path / "base", generators=generators.replace("1000,", "1000,0.4"))
    added = "{add: {Sun: {technology: Solar, node: C, tec_mw: 1}}}"
    child = write("s.yaml", f"format: 1\nextends: base\nwhat_if: {{generator: {added}}}")
    assert values(child, "load_factor", year="2026/27")["Wind"] == 0.4
    with pytest.raises(tnuos.InputError, match="supplies 'load_factor', which hides"):
        values(child, "load_factor", year="2026/27", overrides={"generic_load_factor": 0.1})


def test_a_networks_own_settings_are_borrowed_but_not_its_prices(write):
    write("n.yaml", "format: 1\nextends: gb-reduced\ninputs: {exports_in_reference: true}")
    scenario = write("a.yaml", "format: 1\nextends: final-2026\nnetwork: n.yaml")
    assert values(scenario, "exports_in_reference") is True
    assert values(scenario, "security_factor") == 1.75


def test_a_link_of_which_the_network_knows_nothing_still_holds(write):
    options = {"overrides": {"offshore_revenue": 1200}}
    expected = values("final-2026", "offshore_local_revenue", **options)
    assert expected > values("final-2026", "offshore_local_revenue")
    assert values(write("a.yaml", ANCHORED), "offshore_local_revenue", **options) == expected


def test_the_imported_network_leaves_the_baseline_as_published(write, data, tmp_path):
    names = ["ETYS 2024*", "tec-register*", "NESO_inter*", "tnuos_2026_27*"]
    files = [file for name in names for file in (data / "neso").glob(name)]
    tnuos.import_files(files, year="2026/27", output=tmp_path / "gb")
    scenario = write("a.yaml", "format: 1\nextends: final-2026\nnetwork: gb")
    assert tnuos.run(scenario).equals(tnuos.run("final-2026"))
    assert (tnuos.compare(scenario, "band_tariff", with_="cmp423").change < 0).all()


ELEMENTS = ["peak_tariff", "shared_tariff", "not_shared_tariff"]


@pytest.mark.parametrize("k", [0, 0.4, 1.7])
@pytest.mark.parametrize(
    "rules",
    [ELEMENTS, ["security_factor"], ["locational_tariff"], ["capacity_tariff", "load_tariff"]],
)
def test_scaling_every_locational_tariff_scales_wider_revenue_as_much(write, rules, k):
    changes = ", ".join(f"{rule}: {{formula: unmodified * {k}}}" for rule in rules)
    scaled = write("k.yaml", f"format: 1\nreplace: {{{changes}}}")
    found = values(write("a.yaml", ANCHORED), "wider_revenue", with_=scaled)
    assert found == pytest.approx(k * 535.817541301638, rel=1e-12, abs=1e-10)


def test_it_is_the_km_that_are_anchored(write):
    scenario = write("a.yaml", ANCHORED)
    # Final TNUoS Tariffs 2026/27, Table 2, zone 1, at £19.157575/MWkm and a factor of 1.75.
    assert values(scenario, "shared_km")["1"] == pytest.approx(26.532717e3 / 19.157575 / 1.75)
    assert values(scenario, "shared_tariff", overrides={"security_factor": 0})["1"] == 0
    bare = write("m.yaml", "format: 1\nreplace: {peak_tariff: {formula: 0}}")
    assert set(values(scenario, "peak_tariff", with_=bare).values()) == {0}
    alone, anchored = (
        values(each, "generation_residual", with_="cmp432") for each in ("final-2026", scenario)
    )
    assert anchored == pytest.approx(alone)


def test_the_anchor_carries_on_into_later_years(write):
    later = "years: 2026/27 to 2028/29\ninputs: {inflation: {by_year: {from 2027/28: 10%}}}"
    scenario = write("a.yaml", ANCHORED + later)
    for rule in [*ELEMENTS, "demand_year_round_tariff", "wider_revenue"]:
        published, table = tnuos.run("final-2026", rule), tnuos.run(scenario, rule, year="2028/29")
        assert table.value.tolist() == pytest.approx((published.value * 1.21).tolist(), abs=1e-9)
        assert set(table.origin) == {"anchored"}
