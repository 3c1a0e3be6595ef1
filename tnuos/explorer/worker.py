"""What a worker process does: one job at a time, each answered with lines of JSON."""

import gc
import json
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tnuos.explorer.workspace import Workspace
from tnuos.rules.errors import NO_MEMORY, TOO_DEEP, InputError

STARTED, PROGRESS, FINISHED = "started", "progress", "finished"


class _Cancelled(BaseException):
    """Not an Exception, so that nothing takes it for a fault in the input."""


def work(pipe: Any, workspace: Workspace, folder: Path) -> None:
    """A message is a job's name and address, or None to cancel the one in hand."""
    _settle(folder)
    from tnuos.explorer.views import answer
    from tnuos.explorer.views.desk import Desk

    def progress(what: str, done: int, total: int | None) -> None:
        if pipe.poll():
            raise _Cancelled
        line = {"progress": {"what": what, "done": done, "total": total}}
        pipe.send((PROGRESS, json.dumps(line).encode()))

    desk = Desk(workspace, folder, progress)
    gc.freeze()
    try:
        while True:
            if message := pipe.recv():
                pipe.send((STARTED, b""))
                pipe.send((FINISHED, _outcome(answer, desk, *message)))
    except (EOFError, OSError):
        return


def _settle(folder: Path) -> None:
    # Uploads are laid in the working folder, so nothing may be imported or looked for there.
    sys.path[:] = map(os.path.abspath, sys.path)
    if addresses := os.environ.get("TNUOS_ADDRESSES"):
        os.environ["TNUOS_ADDRESSES"] = os.path.abspath(addresses)
    tempfile.tempdir = str(folder)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(100_000, 10, 10)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _outcome(answer: Callable[..., object], *arguments: object) -> bytes:
    try:
        return json.dumps({"answer": answer(*arguments)}, allow_nan=False).encode()
    except _Cancelled:
        message = "Cancelled."
    except InputError as error:
        message = error.with_advice()
    except MemoryError:
        message = NO_MEMORY
    except RecursionError:
        message = TOO_DEEP
    except OSError as error:
        message = f"{error.filename or 'a file cannot be written'}: {error.strerror or error}."
    except Exception as error:
        traceback.print_exc()
        message = (
            f"This is a fault in tnuos, not in your input ({type(error).__name__}). The window "
            "that runs 'tnuos serve' has the details."
        )
    return json.dumps({"error": message}).encode()
