import os
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from tests.explorer.driving import BROWSERS, PATIENCE, browser_path, chromium, serving, settle


class Portal(BaseHTTPRequestHandler):
    """Stands in for NESO. It holds each answer back until `open` is set."""

    def do_GET(self):
        self.server.asked.set()
        self.server.open.wait(PATIENCE)
        self.send_response(200)
        self.send_header("Content-Length", str(len(self.server.body)))
        self.end_headers()
        self.wfile.write(self.server.body)

    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def portal(tmp_path_factory):
    server = ThreadingHTTPServer(("127.0.0.1", 0), Portal)
    server.handle_error = lambda *_: None
    server.asked, server.open = threading.Event(), threading.Event()
    server.body = b"Project,MW\nA,1\n"
    server.addresses = tmp_path_factory.mktemp("portal") / "addresses.yaml"
    server.addresses.write_text(
        "format: 1\nseconds_between_requests: 0\ntimeout_seconds: 300\nattempts: 1\n"
        f"documents: {{register.csv: 'http://127.0.0.1:{server.server_port}/register.csv'}}\n"
    )
    threading.Thread(target=server.serve_forever, daemon=True).start()
    yield server
    server.open.set()
    server.shutdown()
    server.server_close()


@pytest.fixture(scope="session")
def given(tmp_path_factory):
    """A scenario for the command line, beside a file that it does not name."""
    folder = tmp_path_factory.mktemp("given")
    (folder / "secret.yaml").write_text("format: 1\ntitle: Swordfish\n")
    (folder / "mine.yaml").write_text("format: 1\nextends: final-2026\n")
    return folder / "mine.yaml"


@pytest.fixture(scope="session")
def explorer(portal, given):
    with serving("final-2026", given, "--upload-limit", 20, addresses=portal.addresses) as started:
        yield started


@pytest.fixture(scope="module")
def browser():
    if browser_path() is None:
        stop = pytest.fail if os.environ.get("TNUOS_REQUIRE_BROWSER") else pytest.skip
        stop(f"there is no browser: none of {', '.join(BROWSERS)} is on the PATH")
    with chromium() as launched:
        yield launched


@pytest.fixture
def visit(browser, explorer):
    """Open a new tab. The test fails on any console message, dialog or request to elsewhere."""
    context, faults = browser.new_context(viewport={"width": 1440, "height": 900}), []
    context.set_default_timeout(PATIENCE * 1000)

    def open_(fields=(), server=explorer, width=1440):
        own = (f"{server.address}/", f"blob:{server.address}/")
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": 900})
        for event in ("console", "pageerror", "dialog"):
            page.on(event, lambda fault: faults.append(str(fault)))
        page.on("request", lambda sent: sent.url.startswith(own) or faults.append(sent.url))
        page.goto(fields if isinstance(fields, str) else server.link(fields))
        settle(page)
        return page

    yield open_
    context.close()
    assert not faults
