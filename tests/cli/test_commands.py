import json
import subprocess
import sys

import pytest

from tests.support import ROOT


def test_run_prints_csv_with_the_stable_columns(cli):
    lines = cli("run", "final-2026", "--show", "security_factor", "--format", "csv").out.split("\n")
    assert lines[0].startswith("year,rule,key,value,unit")
    assert lines[1].startswith("2026/27,security_factor,,1.75,")


def test_run_prints_json(cli):
    rows = json.loads(cli("run", "final-2026", "--show", "hh_tariff", "--format", "json").out)
    assert (rows[13]["key"], round(rows[13]["value"], 6)) == ("14", 14.130209)


def test_compare_shows_a_rule_that_only_one_side_has(cli):
    shown = ["--show", "demand_residual", "--show", "unmetered_tariff", "--format", "csv"]
    header, added, removed = cli("compare", "final-2026", "--without", "cmp343", *shown).out.split()
    assert header.startswith("year,rule,key,baseline,value,change,unit")
    assert added.startswith("2026/27,demand_residual,,,136.68")
    assert removed.startswith("2026/27,unmetered_tariff,,2.568")


def test_explain_shows_the_formula_as_written_with_its_values(cli):
    out = cli("explain", "final-2026", "generation_cap").out
    assert "cap_rate * (1 - error_margin) * generation_output / exchange_rate" in out
    assert "0.303" in out
    assert "CUSC 14.14.5(v)" in out


def test_check_runs_every_version(cli):
    outcome = cli("check")
    assert (outcome.code, outcome.err) == (0, "")
    assert "with cmp423" in outcome.out


def test_check_takes_a_users_modification(cli, write):
    assert cli("check", ROOT / "examples/modifications/hydrogen.yaml").code == 0
    outcome = cli(
        "check", write("my-mod.yaml", "format: 1\nreplace:\n  security_facter: {value: 1}")
    )
    assert outcome.code == 2
    assert "my-mod.yaml:3: 'security_facter' is not a rule. Did you mean" in outcome.err


def test_list_gives_the_timeline(cli):
    assert "modification,cmp343,from 2023/24,implemented" in cli("list", "--format", "csv").out


def test_a_failed_report_leaves_the_old_file_alone(cli, write, tmp_path):
    path = write("r.html", "old")
    assert cli("report", "final-2026", "--with", "cmp423", "-o", path).code == 2
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])
    assert cli("report", "final-2026", "-o", path).code == 0
    assert "-2.476760" in path.read_text(encoding="utf-8").replace("−", "-")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--with", "cmp423"], "needs a network"),
        (["--with", "cmp4233"], "Did you mean 'cmp423'"),
        (["--without", "cmp224"], "cmp317-327 requires cmp224"),
        (["--set", "security_facter=1"], "Did you mean 'security_factor'"),
        (["--set", "security_factor"], "write it as RULE=VALUE"),
        (["--set", "security_factor=nan"], "'nan' is not a number"),
        (["--set", "chargeable_tec=0"], "in 'generation_residual' for 2026/27, a division by zero"),
        (["--set", "nhh_energy[3]=0"], "division by zero leaves no value at demand_zone 3"),
        (["--show", "demand_residual"], "cmp343 removes it"),
        (["--show", "peak_flow"], "a network"),
        (["--year", "2025/26"], "has no inputs for 2025/26"),
        (["--methodology", "2010/11"], "the rules start in 2016/17"),
    ],
)
def test_bad_options_exit_2_with_a_message_and_no_output(cli, arguments, message):
    outcome = cli("run", "final-2026", *arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert message in outcome.err


def test_help_imports_nothing_numeric():
    command = [sys.executable, "-X", "importtime", "-m", "tnuos", "--help"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True, cwd=ROOT).stderr
    loaded = {line.split("|")[-1].strip() for line in imports.splitlines()}
    assert "typer" in loaded
    assert not loaded & {"numpy", "scipy", "pandas", "sympy", "matplotlib"}
