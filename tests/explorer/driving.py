"""Starts `tnuos serve` and a browser, for the explorer's tests and its benchmark."""

import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import urlencode

import httpx
import psutil

from tests.support import ROOT

BROWSERS = ("chromium", "chromium-browser", "google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
PATIENCE = 300


class Explorer:
    def __init__(self, process, address):
        self.process, self.address = process, address
        self.port = int(address.rpartition(":")[2])
        self.client = httpx.Client(
            base_url=address, headers={"Origin": address}, trust_env=False, timeout=PATIENCE
        )

    def outcome(self, job, fields):
        """The last line: {'answer': ...} or {'error': ...}."""
        sent = self.client.post(f"/job/{job}", content=urlencode(fields, doseq=True))
        return json.loads(sent.text.splitlines()[-1])

    def answer(self, job, fields):
        outcome = self.outcome(job, fields)
        assert "error" not in outcome, outcome["error"]
        return outcome["answer"]

    def upload(self, name, content):
        return self.client.post("/upload", params={"name": name}, content=content).json()["answer"]

    def link(self, fields):
        return f"{self.address}/#{urlencode(fields, doseq=True)}"

    def family(self):
        server = psutil.Process(self.process.pid)
        return [server, *server.children(recursive=True)]


@contextmanager
def serving(*arguments, addresses=ROOT / "tests" / "no-addresses.yaml"):
    """Fetch is never left with its bundled addresses, nor with a proxy."""
    variables = {k: v for k, v in os.environ.items() if not k.lower().endswith("_proxy")}
    variables |= {"TNUOS_ADDRESSES": str(addresses), "no_proxy": "unused.invalid"}
    command = [sys.executable, "-m", "tnuos", "serve", "--no-browser", "--port", "0"]
    options = {"cwd": ROOT, "env": variables, "stdout": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen([*command, *map(str, arguments)], **options) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            explorer = Explorer(process, address)
            with explorer.client:
                yield explorer
        finally:
            process.terminate()


def browser_path():
    return next(filter(None, map(shutil.which, BROWSERS)), None)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=browser_path(), args=QUIET)


def settle(page):
    """Wait until the page has an answer to all that it has asked."""
    page.locator("h1").wait_for()
    page.locator("[data-busy]").first.wait_for(state="detached")
