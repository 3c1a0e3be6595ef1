"""The server without a browser. Every request goes to a server that the tests have started."""

import base64
import io
import json
import shlex
import subprocess
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import psutil
import pytest

import tnuos
from tests.explorer.driving import PATIENCE, serving
from tests.support import ROOT

FINAL = {"scenario": "final-2026"}
BILLS = ROOT / "examples" / "bills"
CAP = "format: 1\ntitle: A cap\nreplace:\n  shared_tariff:\n    formula: unmodified * 0.5\n"


def column(answer, rule):
    series = (each for group in answer["groups"] for each in group["series"])
    return next(each["values"] for each in series if each["id"] == rule)


def download(explorer, fields, subject, kind):
    found = explorer.answer("download", fields | {"subject": subject, "kind": kind})
    return base64.b64decode(found["content"])


def test_it_listens_on_loopback_alone(explorer):
    explorer.answer("start", {})
    sockets = [each for process in explorer.family() for each in process.net_connections()]
    listening = [tuple(each.laddr) for each in sockets if each.status == psutil.CONN_LISTEN]
    assert listening == [("127.0.0.1", explorer.port)]


@pytest.mark.parametrize(
    "host", ["rebound.test", "rebound.test:{}", "127.0.0.1.test:{}", "localhost"]
)
def test_a_foreign_host_header_is_refused(explorer, host):
    headers = {"Host": host.format(explorer.port)}
    assert explorer.client.get("/", headers=headers).status_code == 403
    headers["Origin"] = f"http://{headers['Host']}"
    assert explorer.client.post("/job/start", headers=headers).status_code == 403


@pytest.mark.parametrize("origin", ["http://other.test", "http://127.0.0.1", "null", None])
@pytest.mark.parametrize("path", ["/job/start", "/upload?name=a.csv"])
def test_a_write_from_another_origin_is_refused(explorer, origin, path):
    headers = {"Origin": origin} if origin else {}
    sent = httpx.post(explorer.address + path, headers=headers, trust_env=False)
    assert sent.status_code == 403


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/nothing"])
def test_every_answer_has_a_policy_that_allows_only_its_own_scripts(explorer, path):
    policy = explorer.client.get(path).headers["content-security-policy"].split("; ")
    assert {"default-src 'none'", "script-src 'self'", "connect-src 'self'"} <= set(policy)


def test_the_static_folder_cannot_be_left(explorer):
    assert explorer.client.get("/static/%2e%2e/app.py").status_code == 404


def test_no_field_of_an_address_can_name_a_file(explorer, given):
    secret = str(given.with_name("secret.yaml"))
    portfolio = explorer.upload("portfolio.csv", (BILLS / "portfolio.csv").read_bytes())
    billed = FINAL | {"portfolio": portfolio}
    for job, fields, message in [
        ("tariffs", {"scenario": secret}, "is not one of the explorer's scenarios"),
        ("tariffs", {"scenario": ".."}, "is not one of the explorer's scenarios"),
        ("tariffs", FINAL | {"with": secret}, "is not a bundled modification"),
        ("tariffs", FINAL | {"draft": CAP, "draft_name": secret[:-5]}, "cannot be the name"),
        ("bills", FINAL | {"portfolio": BILLS / "portfolio.csv"}, "is not an upload"),
        ("bills", FINAL | {"portfolio": portfolio.replace("/", "/../")}, "cannot be the name"),
        ("bills", billed | {"mapping": secret}, "is not an upload"),
        ("bills", billed | {"reading.a": f"/../{secret}"}, "write it as KEY=VALUE"),
        ("import", {"neso": given.parent}, "is not an upload"),
        ("import", {"neso": portfolio, "import_name": given.parent}, "cannot be the name"),
        ("download", {"scenario": "../x", "subject": "data", "kind": "files"}, "is not one of"),
    ]:
        assert message in explorer.outcome(job, fields)["error"], fields


@pytest.mark.parametrize("name", ["../a.csv", "a\\b.csv", "C:a.csv", "NUL.csv", ".top", "-o", ""])
def test_an_upload_has_a_plain_name(explorer, name):
    sent = explorer.client.post("/upload", params={"name": name}, content=b"a")
    assert "cannot be the name of a file" in sent.json()["error"]


def test_yaml_can_name_no_file_beyond_its_own(explorer, given):
    secret = given.with_name("secret.yaml")
    errors = [
        explorer.outcome("tariffs", FINAL | {"draft": f"format: 1\ntitle: a\ninclude: ['{name}']"})
        for name in (secret, secret.with_name("*.yaml"), "../../uploads/a", secret.with_name("no"))
    ]
    for line in (f"extends: {secret}", f"include: [{secret}]", f"tables: [{{file: {secret}}}]"):
        text = f"format: 1\n{line.replace('{file', '{over: generator, file')}\n"
        errors.append(explorer.outcome("open", {"own": explorer.upload("a.yaml", text)}))
    for each in errors:
        assert "only bundled files and those given here can be named" in each["error"]


def test_yaml_can_name_its_uploads_and_the_scenarios_given(explorer, given):
    files = {
        "part.yaml": "format: 1\ninputs: {security_factor: 1.5}\n",
        "top.yaml": f"format: 1\nextends: {given}\ninclude: [part.yaml]\n",
    }
    own = [explorer.upload(name, text) for name, text in files.items()]
    answer = explorer.answer("tariffs", explorer.answer("open", {"own": own}))
    expected = tnuos.run("final-2026", "peak_tariff", overrides={"security_factor": 1.5})
    assert column(answer, "peak_tariff") == expected.value.tolist()


def test_a_given_scenario_is_read_again_when_it_changes(explorer, given):
    before = column(explorer.answer("tariffs", {"scenario": "mine"}), "peak_tariff")
    given.write_text("format: 1\nextends: final-2026\ninputs: {security_factor: 3.5}\n")
    after = column(explorer.answer("tariffs", {"scenario": "mine"}), "peak_tariff")
    assert after == pytest.approx([2 * each for each in before])


def test_an_upload_over_the_limit_is_refused(explorer):
    sent = explorer.client.post("/upload?name=big.csv", content=bytes(20_000_001))
    assert (sent.status_code, sent.json()["error"]) == (413, "big.csv: is over the limit of 20 MB.")


@pytest.mark.parametrize(
    ("fields", "options"),
    [
        ({"set.security_facter": "1"}, ["--set", "security_facter=1"]),
        ({"set.security_factor": "high"}, ["--set", "security_factor=high"]),
        ({"set.security_factor": "99"}, ["--set", "security_factor=99"]),
        ({"year": "2031/32"}, ["--year", "2031/32"]),
        ({"with": "cmp444"}, ["--with", "cmp444"]),
        ({"draft": CAP.replace("0.5", "nothing")}, ["--with", "my-modification.yaml"]),
    ],
)
def test_bad_input_gets_the_message_of_the_command(
    explorer, cli, fields, options, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    Path("my-modification.yaml").write_text(fields.get("draft", ""))
    error = explorer.outcome("tariffs", FINAL | fields)["error"]
    assert f"error: {error}\n" == cli("compare", "final-2026", *options).err
    assert explorer.answer("controls", FINAL | fields)["modifications"]


@pytest.mark.parametrize(
    ("job", "subject", "fields"),
    [
        ("tariffs", "tariffs", {}),
        ("tariffs", "tariffs", {"draft": CAP, "set.hh_demand[14]": "500", "with": "cmp440"}),
        ("quote", "quote", {"at": "1", "tec": "50", "column.local_circuit_tariff": "2"}),
        ("bills", "bills", {"portfolio": "portfolio.csv"}),
        ("bills", "bills", {"portfolio": "portfolio.csv", "draft": CAP}),
    ],
)
def test_the_command_shown_writes_the_same_csv(
    explorer, cli, job, subject, fields, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    Path("my-modification.yaml").write_text(CAP)
    Path("portfolio.csv").write_bytes(content := (BILLS / "portfolio.csv").read_bytes())
    if "portfolio" in fields:
        fields = fields | {"portfolio": explorer.upload("portfolio.csv", content)}
    _, *words = shlex.split(explorer.answer(job, FINAL | fields)["command"])
    assert cli(*words, "-o", "own.csv").code == 0
    assert download(explorer, FINAL | fields, subject, "csv") == Path("own.csv").read_bytes()


@pytest.mark.parametrize("subject", ["tariffs", "quote", "bills"])
@pytest.mark.parametrize("changes", [{}, {"draft": CAP}])
def test_each_subject_has_a_report_and_a_live_workbook(explorer, subject, changes):
    portfolio = explorer.upload("portfolio.csv", (BILLS / "portfolio.csv").read_bytes())
    fields = FINAL | changes | {"portfolio": portfolio, "at": "1", "tec": "50"}
    assert b"final-2026" in download(explorer, fields, subject, "report")
    with zipfile.ZipFile(io.BytesIO(download(explorer, fields, subject, "live"))) as book:
        assert any(b"<f>" in book.read(name) for name in book.namelist())


def test_a_live_workbook_opens_as_a_scenario(explorer):
    changed = FINAL | {"draft": CAP}
    book = explorer.upload("model.xlsx", download(explorer, changed, "tariffs", "live"))
    opened = explorer.answer("open", {"own": book})
    assert column(explorer.answer("tariffs", opened), "shared_tariff") == column(
        explorer.answer("tariffs", changed), "shared_tariff"
    )


@pytest.mark.parametrize(
    "rule",
    ["hh_tariff", "peak_tariff", "security_factor", "circuit_flow", "demand_tariffs_floored"],
)
def test_a_modification_starts_by_changing_nothing(explorer, rule):
    case = {"scenario": "gb-reduced"} if rule == "circuit_flow" else FINAL
    start = explorer.answer("starter", case | {"rule": rule})
    draft = f"{start['head']}follows: {start['follows']}\nreplace:\n{start['entry']}"
    answer = explorer.answer("tariffs", case | {"draft": draft})
    for series in (each for group in answer["groups"] for each in group["series"]):
        assert series["values"] == pytest.approx(series["baseline"])


def test_a_modification_brings_a_box_for_each_figure_that_it_needs(explorer):
    sliders = explorer.answer("controls", FINAL | {"with": "cmp444"})["sliders"]
    empty = [each["rule"] for each in sliders if not each["keys"]]
    given = {f"set.{rule}": 10 if rule.endswith("cap") else -10 for rule in empty}
    answer = explorer.answer("tariffs", FINAL | {"with": "cmp444"} | given)
    assert max(column(answer, "shared_tariff")) == 10


def test_twenty_requests_at_once_each_get_their_own_answer(explorer):
    factors = [1 + each / 20 for each in range(20)]
    with ThreadPoolExecutor(20) as threads:
        asked = (FINAL | {"set.security_factor": each} for each in factors)
        answers = list(threads.map(lambda fields: explorer.answer("tariffs", fields), asked))
    for factor, answer in zip(factors, answers, strict=True):
        expected = tnuos.run("final-2026", "hh_tariff", overrides={"security_factor": factor})
        assert column(answer, "hh_tariff") == expected.value.tolist()


def test_work_stops_at_the_time_limit_and_nothing_outlasts_the_server(portal):
    portal.open.clear()
    with serving("--time-limit", 2, addresses=portal.addresses) as hurried:
        with hurried.client.stream("POST", "/job/fetch") as sent:
            lines = sent.iter_lines()
            assert "progress" in json.loads(next(lines))
            family = hurried.family()
            folders = [Path(each.cwd()) for each in family if each.cwd().endswith("desk")]
            assert "time limit of 2 s" in json.loads(list(lines)[-1])["error"]
        deadline = time.monotonic() + PATIENCE
        while all(each.is_running() for each in family):
            assert time.monotonic() < deadline
            time.sleep(0.05)
        assert hurried.client.get("/").status_code == 200
        family = hurried.family()
    _, alive = psutil.wait_procs(family, 5)
    assert all(each.status() == psutil.STATUS_ZOMBIE for each in alive)
    assert folders and not any(each.parents[1].exists() for each in folders)


def test_other_commands_import_nothing_of_the_explorer():
    code = "import sys, tnuos.cli, tnuos.api.results; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).split()
    assert "tnuos.cli.commands.serve" in loaded
    assert not {"tnuos.explorer", "starlette", "uvicorn", "plotly"}.intersection(loaded)


def test_a_port_in_use_or_a_wrong_scenario_is_an_error(explorer, cli):
    assert "Choose another" in cli("serve", "--no-browser", "--port", explorer.port).err
    assert "Did you mean 'final-2026'" in cli("serve", "final-2062", "--no-browser").err
