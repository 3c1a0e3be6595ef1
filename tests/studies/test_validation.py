import json
import re
from dataclasses import replace
from functools import cache
from itertools import count

import pytest

from tests.support import ROOT
from tnuos.api.validation import validate
from tnuos.inputs.case import Case
from tnuos.inputs.scenario import load_scenario
from tnuos.rules.methodology import Methodology
from tnuos.rules.model import Formula
from tnuos.rules.versions.version import Version
from tnuos.studies.validation import reproduce
from tnuos.studies.validation.publications import Setting, bundled_publications, read_publication

COUNTED = ["sum", "result"]
OLD, VIEW, FINAL = "forecast-2015", "five-year-view-2020", "final-2026"


@pytest.fixture(scope="module", autouse=True)
def scenarios_read_once():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reproduce, "load_scenario", cache(load_scenario))
        yield


@pytest.fixture(scope="module")
def found(scenarios_read_once):
    return validate([OLD, VIEW, "final-2023", FINAL], figures=True)


def test_at_least_1500_distinct_figures_are_reproduced_with_no_miss(found):
    assert found[found.status == "miss"].empty
    counted = found[found.kind.isin(COUNTED)]
    assert len(counted) >= 1500
    assert set(counted.status) == {"agrees"}


def test_the_manual_gives_the_current_count(found):
    sums, results = (int((found.kind == kind).sum()) for kind in COUNTED)
    manual = (ROOT / "docs/validation.md").read_text(encoding="utf-8")
    assert f"| All | {sums:,} | {results:,} | {sums + results:,} |" in manual


@pytest.mark.parametrize(
    ("publication", "table", "first", "last"),
    [
        (OLD, "Table 19", 2016, 2019),
        (OLD, "Table 20", 2016, 2019),
        (VIEW, "Table 2", 2021, 2025),
        (VIEW, "Table 29", 2021, 2025),
        (VIEW, "Table 16", 2023, 2025),
        (VIEW, "Table S1", 2021, 2022),
        (VIEW, "Table S2", 2021, 2021),
        (VIEW, "Table S3", 2021, 2025),
    ],
)
def test_the_main_tables_count_in_every_year_that_they_can(found, publication, table, first, last):
    rows = found[(found.publication == publication) & (found.table == table)]
    years = {int(year[:4]) for year in rows.year[rows.kind == "result"]}
    assert years == set(range(first, last + 1))


BREAKABLE = [
    ("", "generation_residual"),
    ("", "generation_residual_revenue"),
    ("", "generation_revenue"),
    ("", "local_revenue"),
    ("", "demand_revenue"),
    ("", "demand_charging_base"),
    ("", "demand_transport_tariff"),
    ("", "demand_locational_tariff"),
    ("", "demand_locational_revenue"),
    ("", "demand_residual_revenue"),
    ("", "demand_residual"),
    ("", "hh_tariff"),
    ("", "nhh_tariff"),
    ("", "multi_dno_transport_tariff"),
    ("cmp224", "error_margin"),
    ("cmp224", "generation_cap"),
    ("cmp224", "generation_target"),
    ("cmp264-265", "agic"),
    ("cmp264-265", "embedded_export_tariff"),
    ("cmp264-265", "embedded_export_payment"),
    ("cmp264-265", "multi_dno_embedded_export_tariff"),
    ("cmp264-265", "residual_requirement"),
    ("cmp317-327", "capped_revenue"),
    ("cmp317-327", "generation_residual"),
    ("cmp343", "demand_locational_tariff"),
    ("cmp343", "hh_tariff"),
    ("cmp343", "multi_dno_hh_tariff"),
    ("cmp343", "final_demand"),
    ("cmp343", "band_proportion"),
    ("cmp343", "band_revenue"),
    ("cmp343", "band_annual_tariff"),
    ("cmp343", "band_tariff"),
    ("cmp343", "residual_rate"),
    ("cmp343", "unmetered_tariff"),
    ("phased-residual", "generation_residual"),
    ("congestion-in-cap", "capped_revenue"),
]


def break_formula(patch, modification, name):
    """Have every version of the rules give 1% too much from one formula."""

    def step(each):
        return replace(each, text=f"1.01 * ({each.text})") if isinstance(each, Formula) else each

    def rule(each):
        return replace(each, steps=tuple(map(step, each.steps))) if each.name == name else each

    @cache
    def file(each):
        changed = tuple((rule(change), fields) for change, fields in each.replace)
        broken = replace(each, add=tuple(map(rule, each.add)), replace=changed)
        return broken if each.id == modification else each

    @cache
    def version(self, files):
        return Version(tuple(map(file, self.base)), tuple(map(file, files)), self.kernels)

    patch.setattr(Methodology, "version", lambda self, files: version(self, tuple(files)))


@pytest.fixture(scope="module")
def parts():
    """Each year of each scenario as a publication of its own, so that a test can stop early."""
    found = []
    for name in (FINAL, OLD, VIEW):
        whole = read_publication(bundled_publications()[name])
        by_setting = {}
        for figure in whole.figures:
            if not (figure.erratum or figure.less):
                by_setting.setdefault(figure.setting, []).append(figure)
        for setting in sorted(by_setting, key=lambda each: each.scenario != whole.name):
            if setting == Setting(setting.scenario, setting.year):
                version = Case(reproduce.load_scenario(setting.scenario)).run(setting.year).version
                found.append((version, replace(whole, figures=by_setting[setting])))
    return found


def reads(version, figure, name):
    return name == figure.rule or name in version.upstream(version.rules[figure.rule])


def misses(publication):
    return [c for c in reproduce.Reproduction(publication).comparisons() if not c.agrees]


@pytest.mark.parametrize(("modification", "name"), BREAKABLE)
def test_breaking_a_residual_cap_or_demand_rule_fails_validation(parts, modification, name):
    for version, publication in parts:
        rule = version.rules.get(name)
        if not (rule and rule.formula and rule.formula.modification == modification):
            continue
        part = replace(
            publication, figures=[f for f in publication.figures if reads(version, f, name)]
        )
        with pytest.MonkeyPatch.context() as patch:
            break_formula(patch, modification, name)
            broken = misses(part)
        if broken:
            assert not misses(part)
            return
    pytest.fail(f"no published figure notices a 1% error in {name}")


def test_a_broken_rule_exits_1_and_names_the_figures(cli, monkeypatch):
    break_formula(monkeypatch, "cmp224", "generation_cap")
    outcome = cli("validate", FINAL)
    assert outcome.code == 1
    assert re.search(r"Table 23 .* miss", outcome.out)
    assert "final-2026, Table 1, 2026/27: generation_residual is" in outcome.err


SCENARIO = """
    format: 1
    origin: published
    years: 2016/17
    inputs:
      demand_residual_revenue: 2000
      demand_charging_base: 50.0
      demand_transport_tariff: {value: %s}
"""


@pytest.fixture
def compared(write):
    """Validate some tables against a scenario whose residual is 2000 / 50.0."""
    names = (f"s{number}.yaml" for number in count())

    def run(tables, transport="1.5", header=""):
        name = write(next(names), SCENARIO % transport).name
        listed = ", ".join(f"{{table: Table 1, year: 2016/17, {each}}}" for each in tables)
        path = write("p.yaml", f"format: 1\nscenario: {name}\n{header}\ntables: [{listed}]")
        return validate(path, figures=True)

    return run


def scalars(rows, extra=""):
    return f"{extra} down: rule, columns: [2016/17], rows: {{{rows}}}"


def test_a_tolerance_adds_up_the_rounding_of_each_input_and_of_the_figure(compared):
    found = compared([scalars("demand_residual: [40.00]")])
    assert found.tolerance[0] == pytest.approx(0.5 / 50 + (2000 / 49.95 - 40) + 0.005)


def test_an_exact_input_earns_no_tolerance(compared):
    found = compared([scalars("demand_residual: [40.03]")], header="exact: demand_charging_base")
    assert (found.tolerance[0], found.status[0]) == (pytest.approx(0.015), "miss")


def test_an_assumed_input_earns_no_tolerance_and_is_flagged(compared):
    table = scalars("'demand_locational_tariff[1]': [1.52]")
    published, assumed = compared([table]), compared([table], "1.5, origin: assumed")
    assert (published.status[0], published.assumed[0]) == ("agrees", False)
    assert (assumed.status[0], assumed.assumed[0]) == ("miss", True)


def test_only_a_computed_figure_counts_and_only_once(compared):
    rows = "demand_residual: [40.0], demand_charging_base: [50.0], 'hh_tariff[1]': [41.5]"
    found = compared(
        [
            scalars(rows),
            scalars("demand_residual: [40.000]"),
            scalars("'hh_tariff[2]': [42.5]", "given: {demand_residual: 41.0},"),
        ],
        header="sums: hh_tariff",
    )
    assert found.kind.tolist() == ["result", "input", "sum", "repeat", "recheck"]


def test_the_source_of_an_input_does_not_count_and_passes_on_its_rounding(compared):
    derived = "1.500000, origin: assumed, source: Derived from hh_tariff in Table 1"
    found = compared([scalars("'hh_tariff[1]': [41.5]")], derived)
    assert found.kind.tolist() == ["source of an input"]
    by_zone = "{" + ", ".join(f"{zone}: 1.500000" for zone in range(1, 15)) + "}"
    rows = "'hh_tariff[1]': [41.5], 'demand_locational_tariff[1]': [1.54]"
    found = compared([scalars(rows)], derived.replace("1.500000", by_zone))
    assert found.tolerance[1] == pytest.approx(0.05 + 0.005)


def test_an_erratum_that_agrees_is_a_miss(compared):
    wrong, right = (scalars(f"demand_residual: [{x}]", "erratum: Wrong,") for x in (45.0, 40.0))
    assert compared([wrong]).status.tolist() == ["erratum"]
    assert compared([right]).status.tolist() == ["miss"]


def test_json_goes_to_stdout_and_the_count_to_stderr(cli):
    outcome = cli("validate", FINAL, "--format", "json")
    rows = {row["table"]: row for row in json.loads(outcome.out)}
    assert (outcome.code, rows["Table 2"]["sums"], rows["Table 10"]["results"]) == (0, 81, 42)
    assert "distinct published figures are reproduced" in outcome.err


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("rule: hh_tarif, columns: [2026/27], rows: {1: [0]}", "Did you mean 'hh_tariff'"),
        ("rule: hh_tariff, columns: [2026/27], rows: {15: [1]}", "unknown demand zone '15'"),
        ("rule: hh_tariff, columns: [2026/27], rows: {1: [1, 2]}", "a row needs 1 values"),
        ("rule: hh_tariff, columns: [2026/27], rows: {1: [n/a]}", "'n/a' is not a number"),
        ("rule: hh_tariff, columns: [2021/22], rows: {1: [1]}", "has no inputs for 2021/22"),
        ("rule: demand_zone_name, columns: [2026/27], rows: {1: [1]}", "has no number"),
        ("columns: [2026/27], rows: {1: [1]}", "needs a rule"),
        ("rule: hh_tariff, columns: [2026/27], rows: {1: [~]}", "there are no figures"),
    ],
)
def test_a_bad_file_of_figures_exits_2_and_names_the_place(cli, write, table, message):
    path = write("p.yaml", f"format: 1\nscenario: final-2026\ntables: [{{table: T, {table}}}]")
    outcome = cli("validate", path)
    assert (outcome.code, outcome.out) == (2, "")
    assert "p.yaml:3" in outcome.err
    assert message in outcome.err


def test_an_unknown_publication_gets_a_suggestion(cli):
    assert "Did you mean 'final-2026'" in cli("validate", "final-2062").err
