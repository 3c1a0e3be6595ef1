"""A small file cannot hang the product, exhaust it, or reach where it should not."""

import os
import subprocess
import sys

import pytest

import tnuos
from tests.support import ROOT, values
from tnuos.rules.reading.loader import confined

SCENARIO = "format: 1\nextends: final-2026\n"


def chain(length):
    rules = (f"  r{n}: {{title: t, formula: r{n - 1} + 1}}" for n in range(1, length))
    return "format: 1\nadd:\n  r0: {title: t, value: 1}\n" + "\n".join(rules)


def test_a_chain_of_rules_may_be_as_long_as_the_limit(write):
    options = {"with_": write("m.yaml", chain(1000))}
    assert values("final-2026", "r999", **options, overrides={"r0": 2}) == 1001
    slopes = tnuos.sensitivity("final-2026", "r999", inputs="r0", **options)
    assert slopes.select_dtypes("number").eq(1).any().any()
    with pytest.raises(tnuos.InputError, match="chain of more than 1,000 rules"):
        values("final-2026", "r0", with_=write("n.yaml", chain(1001)))


def test_a_chain_of_years_may_run_for_centuries(write):
    scenario = write("s.yaml", "format: 1\ninputs: {inflation: 1%}")
    found = values(scenario, "expansion_constant", year="2299/00")
    assert found == pytest.approx(19.157575 * 1.01**273)
    with pytest.raises(tnuos.InputError, match="The limit is 100"):
        values(scenario, "inflation", year="2026/27 to 2299/00")


@pytest.mark.parametrize(
    "body",
    [
        "units: {u0: 1000 MW, " + ", ".join(f"u{n + 1}: u{n}^9" for n in range(12)) + "}",
        "add: {x: {title: t, formula: \"unit('TWh') ** 99 * unit('TWh') ** 99\"}}",
    ],
)
def test_a_unit_cannot_grow_without_bound(write, body):
    with pytest.raises(tnuos.InputError, match="too large or small") as error:
        tnuos.run("final-2026", with_=write("m.yaml", f"format: 1\n{body}"))
    assert len(error.value.problems) < 6


def test_the_key_limit_covers_steps_within_a_formula(write):
    text = "format: 1\ndimensions:\n"
    text += "".join(f"  d{n}: {{title: t, members: {list(range(400))}}}\n" for n in range(4))
    text += "add:\n" + "".join(f"  v{n}: {{title: t, over: d{n}, value: 1}}\n" for n in range(4))
    text += "  total: {title: t, formula: sum(v0 * v1 * v2 * v3)}"
    with pytest.raises(tnuos.InputError, match="would have 25,600,000,000 values"):
        values("final-2026", "total", with_=write("m.yaml", text))


@pytest.mark.parametrize(
    ("files", "each", "message"), [(15, 2, "more than 500 files"), (30, 1, "more than 20 deep")]
)
def test_includes_have_one_budget(write, files, each, message):
    for n in range(files):
        write(f"{n}.yaml", f"format: 1\ninclude: {[f'{n + 1}.yaml'] * each}")
    with pytest.raises(tnuos.InputError, match=message):
        tnuos.run(write(f"{files}.yaml", "format: 1").with_name("0.yaml"))


def test_a_file_outside_the_folder_is_read_and_named(write, caplog):
    write("other/rate.yaml", "format: 1\ninputs: {exchange_rate: 1.1}")
    write("mine/own.yaml", "format: 1")
    scenario = write("mine/s.yaml", SCENARIO + "include: [own.yaml, ..\\other\\rate.yaml]")
    assert values(scenario, "exchange_rate") == 1.1
    (note,) = caplog.messages
    assert "rate.yaml, which is outside its folder" in note


NAMING = [
    "include: '{}'",
    "network: '{}'",
    "with: '{}'",
    "sensitivities: '{}'",
    "tables: [{{over: demand_zone, file: '{}'}}]",
]


@pytest.mark.parametrize("key", NAMING)
@pytest.mark.parametrize("name", ["//share.invalid/a/b.yaml", r"\\share.invalid\a\b.yaml"])
def test_a_file_cannot_name_a_network_share(write, key, name):
    with pytest.raises(tnuos.InputError, match="is on a network share"):
        tnuos.run(write("s.yaml", SCENARIO + key.format(name)))


@pytest.mark.parametrize("key", NAMING)
def test_confined_work_names_only_what_it_is_given(write, key):
    scenario = write("given/s.yaml", SCENARIO + key.format(write("other.yaml", "format: 1")))
    with confined([scenario.parent]), pytest.raises(tnuos.InputError, match="only bundled files"):
        tnuos.run(scenario)


@pytest.mark.parametrize("key", NAMING[:3] + NAMING[4:])
@pytest.mark.parametrize(
    "text", ["swordfish: 1\nswordfish: 2", "swordfish,x\nswordfish,1", "*swordfish"]
)
def test_an_error_never_quotes_a_file_that_is_not_what_was_asked_for(write, key, text):
    with pytest.raises(tnuos.InputError) as error:
        tnuos.run(write("s.yaml", SCENARIO + key.format(write("private.txt", text).name)))
    assert "swordfish" not in str(error.value)


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="this system has no named pipes")
def test_a_file_cannot_name_a_pipe(write, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(tnuos.InputError, match="not an ordinary file"):
        tnuos.run(write("s.yaml", SCENARIO + "include: pipe"))


def test_running_out_of_memory_is_one_line(cli, monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr("tnuos.rules.run.resolve", exhausted)
    outcome = cli("run", "final-2026")
    assert (outcome.code, outcome.err.count("\n")) == (2, 1)
    assert "not enough memory" in outcome.err


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="this system has no /dev/full")
def test_a_full_disk_is_one_line():
    with open("/dev/full", "wb") as full:
        command = [sys.executable, "-m", "tnuos", "run", "final-2026"]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, cwd=ROOT, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "No space left" in done.stderr
