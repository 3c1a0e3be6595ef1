"""Every request here goes to a server that the test starts on the loopback address."""

import hashlib
import io
import json
import os
import re
import socket
import threading
import time
import zipfile
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from itertools import pairwise

import pytest
import yaml

from tests.support import ROOT
from tnuos import InputError
from tnuos.api.fetching import fetch
from tnuos.inputs.fetching import addresses, client

TABLE, NEWER = b"Project,MW\nA,1\n", b"Project,MW\nA,2\n"
LISTING = "/package_show?id=register"


def workbook():
    with zipfile.ZipFile(content := io.BytesIO(), "w") as file:
        file.writestr("xl/workbook.xml", "<workbook/>")
    return content.getvalue()


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append((self.path, time.monotonic()))
        answers = self.server.answers.get(re.sub("^http://[^/]+", "", self.path), [{"status": 404}])
        answer = answers.pop(0) if len(answers) > 1 else answers[0]
        answer = answer if isinstance(answer, dict) else {"body": answer}
        if answer.get("silent"):
            self.server.finished.wait(5)
            return
        body = answer.get("body", b"")
        headers = {"Content-Length": len(body)} | answer.get("headers", {})
        current = "ETag" in headers and self.headers["If-None-Match"] == headers["ETag"]
        self.server.sent += not current
        self.send_response(304 if current else answer.get("status", 200))
        for name, value in headers.items():
            if value is not None:
                self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(b"" if current else body)

    def log_message(self, *_):
        pass


class Server(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.answers, self.asked, self.sent, self.finished = {}, [], 0, threading.Event()
        self.address = f"http://127.0.0.1:{self.server_port}"

    def offer(self, path, *answers, modified="2026-01-01"):
        """List one file in the package, and give these answers for it in turn."""
        resource = {"url": self.address + path, "format": "CSV", "last_modified": modified}
        notes = {"url": f"{self.address}/notes.pdf", "format": "PDF"}
        self.answers[LISTING] = [json.dumps({"result": {"resources": [resource, notes]}}).encode()]
        self.answers[path] = list(answers)

    def times(self, path):
        return [when for asked, when in self.asked if asked == path]


@pytest.fixture(autouse=True)
def start(monkeypatch, tmp_path):
    """Starts a server. The bundled addresses, any real proxy and all other sockets are cut off."""
    servers, connect = [], socket.create_connection
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    # With any proxy variable set, Windows and macOS do not look up the system's own proxy.
    monkeypatch.setenv("no_proxy", "unused.invalid")
    monkeypatch.delenv(addresses.VARIABLE, raising=False)
    monkeypatch.setattr(addresses, "BUNDLED", tmp_path / "absent.yaml")

    def only_ours(address, *arguments, **options):
        assert address in [server.server_address for server in servers]
        return connect(address, *arguments, **options)

    def start_server():
        servers.append(Server())
        threading.Thread(target=servers[-1].serve_forever, args=(0.01,), daemon=True).start()
        return servers[-1]

    monkeypatch.setattr(socket, "create_connection", only_ours)
    yield start_server
    for server in servers:
        server.finished.set()
        server.shutdown()
        server.server_close()


@pytest.fixture
def server(start):
    server = start()
    server.offer("/tec.csv", TABLE)
    server.answers["/document"] = [{"body": workbook(), "headers": {"ETag": '"1"'}}]
    return server


@pytest.fixture
def listed(server, write):
    def write_addresses(**changes):
        content = {"format": 1, "seconds_between_requests": 0, "timeout_seconds": 5, "attempts": 2}
        content |= {"portal": f"{server.address}/package_show", "packages": {"register": ["csv"]}}
        content |= {"portal_by_hand": "the portal's page"}
        content |= {"documents": {"tables.xlsx": f"{server.address}/document"}}
        return write("addresses.yaml", yaml.safe_dump(content | changes))

    return write_addresses


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "deep" / "files"


@pytest.fixture
def fetched(listed, folder):
    def run(progress=None, **changes):
        table = fetch(output=folder, addresses=listed(**changes), progress=progress)
        return table.set_index("file")

    return run


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_each_file_is_recorded_with_its_address_date_and_hash(cli, server, listed, folder):
    outcome = cli("fetch", "-o", folder, "--addresses", listed())
    assert (outcome.code, "Fetching tec.csv" in outcome.err) == (0, True)
    assert sorted(contents(folder)) == ["fetched.json", "tables.xlsx", "tec.csv"]
    record = json.loads((folder / "fetched.json").read_bytes())["tec.csv"]
    assert (folder / "tec.csv").read_bytes() == TABLE
    assert record["address"] == f"{server.address}/tec.csv"
    assert record["sha256"] == hashlib.sha256(TABLE).hexdigest()
    assert (datetime.now(UTC) - datetime.fromisoformat(record["date"])).total_seconds() < 600


def test_progress_runs_from_nothing_to_the_size_of_the_file(fetched):
    calls = []
    fetched(lambda *call: calls.append(call))
    own = [call[1:] for call in calls if call[0] == "tec.csv"]
    assert (own[0], own[-1]) == ((0, None), (len(TABLE), len(TABLE)))


def test_requests_keep_to_the_rate_even_through_a_redirect(server, fetched):
    server.offer("/tec.csv", {"status": 302, "headers": {"Location": "/moved"}})
    server.answers["/moved"] = [TABLE]
    began = time.monotonic()
    assert set(fetched(seconds_between_requests=0.1).outcome) == {"downloaded"}
    assert len(server.asked) == 4
    assert all(when - began >= 0.1 * n for n, (_, when) in enumerate(server.asked))


def test_the_bundled_addresses_keep_to_one_request_a_second():
    bundled = addresses.read_addresses(ROOT / "methodology/importing/addresses.yaml")
    assert bundled.pause >= 1


def test_a_proxy_carries_every_request(server, start, fetched, monkeypatch):
    proxy = start()
    proxy.answers = server.answers
    monkeypatch.setenv("http_proxy", proxy.address)
    assert set(fetched().outcome) == {"downloaded"}
    assert (len(proxy.asked), server.asked) == (3, [])


def test_a_silent_server_times_out(server, fetched):
    server.answers["/document"] = [{"silent": True}]
    assert "no answer came in 0.1 s" in fetched(timeout_seconds=0.1).reason["tables.xlsx"]


def test_a_passing_fault_is_tried_again_when_the_server_asks(server, fetched):
    server.offer("/tec.csv", {"status": 503}, {"status": 429, "headers": {"Retry-After": 1}}, TABLE)
    assert fetched(attempts=3).outcome["tec.csv"] == "downloaded"
    assert [later - first for first, later in pairwise(server.times("/tec.csv"))][1] >= 1


@pytest.mark.parametrize(("status", "requests"), [(500, 2), (404, 1)])
def test_attempts_are_limited(server, fetched, status, requests):
    server.offer("/tec.csv", {"status": status})
    assert list(fetched().outcome) == ["failed", "downloaded"]
    assert len(server.times("/tec.csv")) == requests


def test_unchanged_files_are_not_sent_again(server, fetched):
    fetched()
    before = server.sent
    assert set(fetched().outcome) == {"unchanged"}
    assert server.sent == before + 1


def test_a_file_that_was_edited_is_fetched_again_and_the_edit_kept(fetched, folder):
    fetched()
    (folder / "tec.csv").write_bytes(NEWER)
    assert fetched().outcome["tec.csv"] == "downloaded"
    assert list(contents(folder / "superseded").values()) == [NEWER]


@pytest.mark.parametrize("name", ["tec.csv", "tec-later.csv"])
def test_a_new_upload_supersedes_the_last(server, fetched, folder, name):
    fetched()
    server.offer(f"/{name}", NEWER, modified="2026-02-01")
    fetched()
    assert {path.name: path.read_bytes() for path in folder.glob("*.csv")} == {name: NEWER}
    assert list(contents(folder / "superseded").values()) == [TABLE]


@pytest.mark.parametrize("name", ["tec.csv", "tec-later.csv"])
@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ({"status": 403}, "answered 403"),
        ({"body": NEWER, "headers": {"Content-Length": 999}}, "connection failed"),
        ({"body": NEWER[:-2], "headers": {"Content-Length": None}}, "middle of a row"),
        ({"body": NEWER, "status": 206}, "answered 206"),
        (b"\n<!DOCTYPE html><p>Sign in,\nplease, now", "a web page"),
        (b'{"success": false,\n"error": 1,\n}', "not a table"),
        (b"", "empty"),
    ],
)
def test_a_bad_download_replaces_nothing(cli, server, listed, folder, name, answer, cause):
    fetch(output=folder, addresses=listed())
    before = contents(folder)
    server.offer(f"/{name}", answer, modified="2026-02-01")
    outcome = cli("fetch", "-o", folder, "--addresses", listed())
    assert (outcome.code, contents(folder)) == (1, before)
    assert cause in outcome.err
    assert "by hand from the portal's page, under register" in outcome.err


def test_half_a_workbook_is_refused(server, fetched, folder):
    server.answers["/document"] = [workbook()[:60]]
    assert fetched().reason["tables.xlsx"].endswith(f"by hand from {server.address}/document")
    assert not (folder / "tables.xlsx").exists()


def test_a_file_of_unlikely_size_is_refused(fetched, monkeypatch):
    monkeypatch.setattr(client, "LARGEST_FILE", 10)
    assert all("larger than" in reason for reason in fetched().reason)


@pytest.mark.parametrize(
    "answer", [b'{"success": false}', b'{"result": {"resources": []}}', b"[1]"]
)
def test_a_package_that_lists_nothing_is_a_failure(server, fetched, answer):
    server.answers[LISTING] = [answer]
    assert fetched().outcome.to_dict() == {"register": "failed", "tables.xlsx": "downloaded"}


@pytest.mark.parametrize(
    ("path", "name"),
    [
        ("/..%2F..%2Fout.csv", "out.csv"),
        ("/..%5C..%5Cout.csv", "out.csv"),
        ("/C%3Aout.csv", "C_out.csv"),
        ("/NUL.csv", "_NUL.csv"),
        ("/fetched.json", "fetched.csv"),
        ("/%2E%2E%2F", "file.csv"),
    ],
)
def test_a_name_from_the_server_stays_in_the_folder(server, fetched, folder, tmp_path, path, name):
    named = {"Content-Disposition": 'attachment; filename="../other.csv"'}
    server.offer(path, {"body": TABLE, "headers": named})
    fetched()
    assert list(tmp_path.rglob("*.csv")) == [folder / name]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"attempts": 0}, "from 1 to 10"),
        ({"documents": {"../a.xlsx": "a"}}, "not a plain file name"),
        ({"documents": {"a.xlsx": "a"}}, "should start with"),
        ({"documents": {}, "packages": {}}, "nothing to fetch"),
    ],
)
def test_a_faulty_file_of_addresses_makes_no_request(server, fetched, change, message):
    with pytest.raises(InputError, match=message):
        fetched(**change)
    assert server.asked == []


def test_the_environment_may_name_the_addresses(listed, folder, monkeypatch):
    monkeypatch.setenv(addresses.VARIABLE, str(listed()))
    assert len(fetch(output=folder)) == 2


def test_no_other_code_can_make_a_request():
    clients = re.compile(r"(?m)^\s*(import|from) (httpx|requests|urllib\.request|http\.client)\b")
    sources = (ROOT / "tnuos").rglob("*.py")
    users = [path.name for path in sources if clients.search(path.read_text("utf-8"))]
    assert users == ["client.py"]


def test_a_listed_file_with_no_address_fails_alone(server, fetched, folder):
    fetched()
    listing = {"result": {"resources": [{"url": None, "format": "CSV"}]}}
    server.answers[LISTING] = [json.dumps(listing).encode()]
    table = fetched()
    assert list(table.outcome) == ["failed", "unchanged"]
    assert "a file with no address" in table.reason.iloc[0]
    assert (folder / "tec.csv").read_bytes() == TABLE
