"""Starts the explorer on the loopback address, and clears up after it."""

import os
import shutil
import socket
import tempfile
import threading
import webbrowser
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

import uvicorn

from tnuos.explorer.app import make_app
from tnuos.explorer.guard import Guard
from tnuos.explorer.workspace import Workspace
from tnuos.rules.errors import InputError

LOOPBACK = "127.0.0.1"
# The same each time, so that a bookmark works tomorrow.
USUAL_PORT = 8414


def serve(
    scenarios: Sequence[str],
    port: int | None,
    browser: bool,
    folder: Path | None,
    upload_limit: int,
    time_limit: float,
) -> None:
    given, readable = _given(scenarios) if scenarios else ({}, ())
    with _listen(port) as listener:
        scratch = Path(tempfile.mkdtemp(prefix="tnuos-explorer-")).resolve()
        clear = partial(shutil.rmtree, scratch, ignore_errors=True)
        try:
            kept = folder.resolve() if folder else scratch
            workspace = Workspace(kept, scratch, upload_limit, time_limit, given, readable)
            workspace.prepare()
            port = listener.getsockname()[1]
            app = Guard(make_app(workspace, clear), port)
            address = f"http://{LOOPBACK}:{port}"
            print(f"The explorer is at {address}\nPress Ctrl+C to stop it.", flush=True)
            if browser:
                threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
            config = uvicorn.Config(
                app, log_level="warning", ws="none", lifespan="on", timeout_graceful_shutdown=1
            )
            with suppress(KeyboardInterrupt):
                uvicorn.Server(config).run([listener])
        finally:
            clear()


def _listen(port: int | None) -> socket.socket:
    try:
        listener = socket.create_server((LOOPBACK, USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listen(0)
        cause = os.strerror(error.errno or 0)
        raise InputError(f"--port {port}: {cause}. Choose another, or leave it out.") from None
    # Without this, each line of an answer waits for the last to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _given(names: Sequence[str]) -> tuple[dict[str, str], tuple[Path, ...]]:
    """Each scenario under a name of its own, and the files and folders that they read."""
    from tnuos.inputs.bundled import SCENARIO_FILE, bundled_scenarios
    from tnuos.inputs.case import open_scenario

    bundled, given, readable = bundled_scenarios(), dict[str, str](), list[Path]()
    for name in names:
        scenario = open_scenario(name)
        if name in bundled:
            given[name] = name
            continue
        label = scenario.name
        while label in bundled or label in given:
            label += "+"
        given[label] = os.path.abspath(name)
        others = (file for each in scenario.sensitivities for file in open_scenario(each).files)
        files = [*scenario.files, *others]
        readable += [Path(name), *files, *(f.parent for f in files if f.name == SCENARIO_FILE)]
    return given, tuple(path.resolve() for path in readable)
