import io

import pandas as pd
import pytest
from pytest import approx

from tests.support import ROOT
from tnuos.api.gda import gda

EXAMPLES = ROOT / "examples" / "gda"
SUBSTATIONS, TARIFFS = EXAMPLES / "substations.csv", EXAMPLES / "tariffs.csv"
GENERATORS = EXAMPLES / "generators.csv"
GROWTH = {"generation_growth": 0.1}
COMMAND = ["gda", SUBSTATIONS, "--set", "generation_growth=0.1"]
WITH_GENERATORS = [*COMMAND, "--tariffs", TARIFFS, "--generators", GENERATORS]
ONE, THREE = "HV Generation Intermittent", "HV Generation Non-Intermittent"


@pytest.fixture(scope="module")
def example():
    table = gda(SUBSTATIONS, tariffs=TARIFFS, generators=GENERATORS, overrides=GROWTH)
    return table.set_index("generator")


@pytest.fixture
def generator(write):
    """The result for one generator, on the example's tariffs or on one more."""

    def run(row, tariff=""):
        header = GENERATORS.read_text().splitlines()[0]
        generators = write("g.csv", f"{header}\nG,{row}")
        tariffs = write("t.csv", TARIFFS.read_text() + tariff)
        return gda(SUBSTATIONS, tariffs=tariffs, generators=generators, overrides=GROWTH).iloc[0]

    return run


@pytest.mark.parametrize(
    ("name", "tariff", "lost"),
    [
        ("Moor Top Wind", f"{ONE} High GDA", 20_000 * 4),
        ("Fen End Digester", f"{THREE} Medium GDA", 0.67 * (1500 * 30 + 5000 * 5 + 8000 * 0.5)),
        ("Quarry Lane Solar", f"{ONE} Low GDA", 0.33 * 5000 * 4),
        ("Fen End Estate", f"LDNO HV: {ONE} Medium GDA", 0.67 * 3000 * 4),
        ("Moor Top Solar", ONE, 0),
        ("Fen End Barn", "LV Generation Intermittent", 0),
        ("Market Street CHP", THREE, 0),
    ],
)
def test_each_generator_gets_the_tariff_and_loss_of_the_text(example, name, tariff, lost):
    assert example.new_tariff[name] == tariff
    assert example.credit_lost_gbp[name] == approx(lost)


def test_only_unit_rates_are_reduced(example):
    row = example.loc["Fen End Digester"]
    assert [row.red_rate, row.amber_rate, row.green_rate] == approx([-0.99, -0.165, -0.0165])
    assert (row.fixed_charge, row.reactive_charge) == (30, 0.1)
    assert example.unit_rate["Moor Top Solar"] == -0.4


def test_dominance_at_ten_years_changes_nothing(generator):
    row = generator(f"Long Acre,{ONE},100,,,,")
    assert (row.years, row.new_tariff, row.unit_rate, row.credit_lost_gbp) == (10, ONE, -0.4, 0)


def test_an_ldno_network_that_connects_above_hv_is_not_covered(generator):
    row = generator(f"Moor Top,LDNO EHV: {ONE},100,,,,", f"LDNO EHV: {ONE},-0.2,,,,0,0")
    assert (row.treatment, row.credit_lost_gbp) == ("LDNO boundary not HV (146F)", 0)


def test_an_intermittent_rate_in_the_red_column_applies_to_all_export(generator):
    name = f"{ONE} no RP charge"
    row = generator(f"Moor Top,{name},,10,20,70,", f"{name},,-0.5,0,0,30,0")
    assert row.credit_lost_gbp == approx(100 * 5)


@pytest.mark.parametrize(
    ("row", "tariff", "reason"),
    [
        (f"Moor Topp,{ONE},1,,,,", "", "Did you mean 'Moor Top'"),
        (f"Mill Bank,{ONE},1,,,,", "", "Its substation cannot be assessed"),
        (f",{ONE},1,,,,", "", "names no substation"),
        ("Moor Top,HV,1,,,,", "", "unknown tariff 'HV'"),
        (f"Moor Top,{ONE},1,,,,maybe", "", "'maybe' is neither true nor false"),
        (f"Moor Top,{ONE},-1,,,,", "", "Export is negative"),
        (f"Moor Top,{ONE},,,,,", "", "needs export_mwh"),
        (f"Moor Top,{THREE},100,,,,", "", "as the tariff has three rates"),
        (f"Moor Top,{THREE},100,1,1,1,", "", "differs from the sum"),
        ("Moor Top,Domestic,1,,,,", "Domestic,5,,,,1,0", "not an export tariff"),
        (f"Moor Top,{ONE},1,,,,", f"{ONE},-9,,,,1,0", "listed more than once"),
        (f"Moor Top,LDNO HV: {THREE},,1,1,1,", f"LDNO HV: {THREE},,3,1,1,0,0", "positive unit"),
        (f"Moor Top,LDNO HV: {THREE},,1,1,1,", f"LDNO HV: {THREE},,-3,,,0,0", "needs one unit"),
    ],
)
def test_a_loss_that_cannot_be_worked_out_is_blank_with_the_reason(generator, row, tariff, reason):
    result = generator(row, tariff)
    assert pd.isna(result.credit_lost_gbp)
    assert reason in result.note


def test_a_column_that_the_generators_lack_is_reported(cli, write):
    command = [*COMMAND, "--tariffs", TARIFFS, "--generators"]
    outcome = cli(*command, write("g.csv", "generator,substation\nG,Moor Top"))
    assert outcome.code == 2
    assert "there is no 'tariff' column" in outcome.err
    outcome = cli(*command, write("g.csv", f"generator,substation,tariff\nG,Moor Top,{ONE}"))
    assert "none is exempt" in outcome.err


def test_a_modification_changes_the_reductions(cli):
    outcome = cli(*WITH_GENERATORS, "--with", EXAMPLES / "softer-reductions.yaml", "--format=csv")
    table = pd.read_csv(io.StringIO(outcome.out)).set_index("generator")
    assert table.credit_lost_gbp["Moor Top Wind"] == approx(40_000)
    assert table.green_rate["Fen End Digester"] == -0.033


@pytest.mark.parametrize("command", [COMMAND, WITH_GENERATORS])
def test_csv_leads_with_the_stable_columns(cli, command):
    header, first, *_ = cli(*command, "--format", "csv").out.splitlines()
    assert header.startswith("substation,years,category,reduction_pct,")
    assert first.startswith("Moor Top,2.5,High,100")


def test_the_terminal_sums_up(cli):
    out = cli(*WITH_GENERATORS).out
    assert "1 High, 2 Medium, 2 Low, 1 No reduction, 1 Not dominated, 1 Not assessed" in out
    assert "£144,220.00 a year" in out


@pytest.mark.parametrize(
    ("more", "message"),
    [
        (["--generators", GENERATORS], "Add --tariffs FILE"),
        (["--table", "tariffs"], "add --tariffs FILE"),
        (["--table", "test"], "Did you mean 'tests'"),
        (["--tariffs", "absent.csv"], "absent.csv: cannot be read"),
        (["-o", "report.pdf"], "must end in"),
    ],
)
def test_options_that_cannot_be_met_exit_2(cli, more, message):
    outcome = cli(*COMMAND, *more)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err


def test_the_report_gives_losses_tariffs_and_what_was_not_assessed(cli, tmp_path):
    assert cli(*WITH_GENERATORS, "-o", tmp_path / "r.md").code == 0
    text = (tmp_path / "r.md").read_text(encoding="utf-8")
    for words in ("£144,220", f"{THREE} Medium GDA", "Exempt (146E)", "'TBC' is not a number"):
        assert words in text
    assert str(EXAMPLES) not in text


@pytest.mark.parametrize("name", ["r.html", "r.xlsx"])
def test_a_report_needs_no_generators_and_no_assessable_row(cli, write, tmp_path, name):
    path = write("a.csv", "substation,firm_capacity_mw,generation_mw,max_demand_mw\nA,x,1,1")
    settings = ["--set", "generation_growth=0", "--set", "min_demand_factor=0.3"]
    assert cli("gda", path, *settings, "-o", tmp_path / name).code == 0
    assert (tmp_path / name).stat().st_size > 1000


def test_a_report_never_replaces_an_input(cli, write):
    path = write("input.xlsx", SUBSTATIONS.read_text())
    outcome = cli("gda", path, "--set", "generation_growth=0.1", "-o", path)
    assert (outcome.code, path.read_text()) == (2, SUBSTATIONS.read_text())
