"""What Windows and Excel need, as far as it can be tested on any system."""

import ast
import codecs
import os
import subprocess
import sys
from pathlib import Path

import pytest
import typer

import tnuos
from tests.support import ROOT
from tnuos.cli import app

PORTFOLIO = ROOT / "examples/bills/portfolio.csv"


def test_the_version_is_shown(cli):
    assert cli("--version").out == f"tnuos {tnuos.__version__}\n"


def test_every_command_that_prints_a_table_takes_a_file_for_it():
    for command in typer.main.get_command(app).commands.values():
        flags = {flag for each in command.params for flag in each.opts}
        assert "-o" in flags or "--format" not in flags, command.name


@pytest.mark.parametrize(
    "command",
    [
        ("list",),
        ("run", "final-2026"),
        ("compare", "final-2026", "--with", "cmp432"),
        ("explain", "final-2026", "hh_tariff[14]"),
        ("bill", "final-2026", PORTFOLIO),
        ("rules", "hh_tariff"),
        ("gda", ROOT / "examples/gda/substations.csv"),
        ("zones", "gb-reduced"),
        ("sweep", "final-2026", "--vary", "exchange_rate=1.1,1.2"),
    ],
    ids=lambda command: command[0],
)
def test_a_csv_file_is_the_printed_table_with_a_byte_order_mark(cli, tmp_path, command):
    outcome = cli(*command, "-o", tmp_path / "Table.CSV")
    assert (outcome.code, outcome.out) == (0, "")
    printed = cli(*command, "--format", "csv").out
    assert (tmp_path / "Table.CSV").read_bytes() == codecs.BOM_UTF8 + printed.encode()


def test_a_table_never_replaces_an_input_or_follows_a_failure(cli, write):
    text = PORTFOLIO.read_text(encoding="utf-8")
    portfolio = write("p.csv", text)
    assert "is one of the inputs" in cli("bill", "final-2026", portfolio, "-o", portfolio).err
    zones = write("z.csv", "demand_zone,hh_demand\n1,5\n")
    table = "tables: [{over: demand_zone, file: z.csv}]"
    scenario = write("s.yaml", f"format: 1\nextends: final-2026\n{table}")
    assert "is one of the inputs" in cli("run", scenario, "-o", zones).err
    assert cli("run", "nowhere", "-o", portfolio).code == 2
    assert portfolio.read_text(encoding="utf-8") == text
    assert len(list(portfolio.parent.iterdir())) == 3


@pytest.mark.parametrize(("command", "name"), [("run", "a.csv"), ("report", "a.xlsx")])
def test_a_file_that_is_open_in_excel_is_said_to_be(cli, write, monkeypatch, command, name):
    def denied(*_):
        raise PermissionError(13, "Access is denied")

    output = write(name, "as it was")
    monkeypatch.setattr(Path, "replace", denied)
    outcome = cli(command, "final-2026", "-o", output)
    assert outcome.code == 2
    assert "open in Excel" in outcome.err
    assert output.read_text(encoding="utf-8") == "as it was"


def test_nothing_rests_on_the_systems_code_page(tmp_path):
    folder = tmp_path / "Zoë's £ files"
    folder.mkdir()
    flags = ["-X", "warn_default_encoding", "-W", "error::EncodingWarning:tnuos", "-m", "tnuos"]
    command = [sys.executable, *flags, "bill", "final-2026", PORTFOLIO, "-o", folder / "a.md"]
    settings = os.environ | {"PYTHONIOENCODING": "cp437"}
    done = subprocess.run(command, capture_output=True, cwd=ROOT, env=settings)
    assert done.returncode == 0, done.stderr
    assert "£" in (folder / "a.md").read_text(encoding="utf-8")


UNIX_ONLY = {"fcntl", "grp", "pwd", "resource", "termios", "fork", "geteuid", "getuid", "killpg"}
UNIX_ONLY |= {"setsid", "alarm", "setitimer", "SIGALRM", "SIGKILL", "sched_getaffinity", "mkfifo"}


def test_the_source_uses_nothing_that_only_unix_has_and_no_default_encoding():
    for path in (ROOT / "tnuos").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case (
                    ast.alias(name=name)
                    | ast.Attribute(value=ast.Name(id="os" | "signal"), attr=name)
                ):
                    assert name not in UNIX_ONLY, path
                case ast.Call(func=ast.Attribute(attr="read_text" | "write_text" as name)):
                    named = any(each.arg == "encoding" for each in node.keywords)
                    assert named or len(node.args) > (name == "write_text"), path
