"""Worker processes. A run cannot be shared between threads, and only a process can be stopped."""

import json
import multiprocessing
import shutil
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from tnuos.explorer import worker
from tnuos.explorer.workspace import Workspace

SIZE = 3
# Work that is cancelled gets this long to stop by itself, which keeps its process warm.
_GRACE = 3.0
_TICK = 0.05


@dataclass(frozen=True)
class Job:
    """`tell` is given each line of JSON for the page, and whether it is the last."""

    name: str
    address: str
    scenario: str
    is_long: bool
    tell: Callable[[bytes, bool], object]
    cancelled: threading.Event = field(default_factory=threading.Event)

    def fail(self, message: str) -> None:
        self.tell(json.dumps({"error": message}).encode(), True)


class _Process:
    def __init__(self, workspace: Workspace) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.folder = Path(tempfile.mkdtemp(dir=workspace.scratch))
        self.process = context.Process(
            target=worker.work, args=(theirs, workspace, self.folder), daemon=True
        )
        self.process.start()
        theirs.close()
        self.job: Job | None = None
        self.warm_for: tuple[bool, str] = (False, "")

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        shutil.rmtree(self.folder, ignore_errors=True)


class Pool:
    """Long work never takes the last process, so that the page still answers meanwhile."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._processes = [_Process(workspace)]
        self._changed = threading.Condition()
        self._closed = False

    def submit(self, job: Job) -> None:
        threading.Thread(target=self._run, args=(job,), daemon=True).start()

    def close(self) -> None:
        with self._changed:
            self._closed = True
            for each in self._processes:
                each.stop()

    def _run(self, job: Job) -> None:
        try:
            process = self._take(job)
        except OSError as error:
            job.fail(f"The work could not be started: {error.strerror}.")
            return
        if process is None:
            return
        answer = None
        try:
            answer = self._follow(process, job)
        except (EOFError, OSError):
            job.fail("The work stopped, perhaps for want of memory. Try fewer years or rows.")
        finally:
            self._release(process, is_sound=answer is not None)
        if answer is not None:
            job.tell(answer, True)

    def _take(self, job: Job) -> _Process | None:
        with self._changed:
            while not (job.cancelled.is_set() or self._closed):
                if process := self._free(job):
                    process.job, process.warm_for = job, (job.is_long, job.scenario)
                    return process
                self._changed.wait(_TICK * 4)
        return None

    def _free(self, job: Job) -> _Process | None:
        for each in [p for p in self._processes if not p.job and not p.process.is_alive()]:
            self._processes.remove(each)
        long = sum(bool(each.job and each.job.is_long) for each in self._processes)
        if job.is_long and long >= SIZE - 1:
            return None
        idle = [each for each in self._processes if not each.job]
        if job.is_long:
            # The first process is the one that is warm for the sliders.
            idle = [each for each in idle if each is not self._processes[0]]
        if not idle and len(self._processes) < SIZE:
            self._processes.append(_Process(self._workspace))
            return self._processes[-1]
        wanted = (job.is_long, job.scenario)
        return min(idle, key=lambda each: each.warm_for != wanted, default=None)

    def _follow(self, process: _Process, job: Job) -> bytes | None:
        """The last line, or None if the process has to be stopped."""
        limit, started, told = self._workspace.time_limit, False, False
        process.pipe.send((job.name, job.address))
        deadline = float("inf")
        while time.monotonic() < deadline:
            if started and job.cancelled.is_set() and not told:
                process.pipe.send(None)
                deadline, told = min(deadline, time.monotonic() + _GRACE), True
            if process.pipe.poll(_TICK):
                kind, line = process.pipe.recv()
                if kind == worker.FINISHED:
                    return bytes(line)
                if kind == worker.STARTED:
                    deadline, started = time.monotonic() + limit, True
                else:
                    job.tell(line, False)
        job.fail(
            f"The work was stopped at the time limit of {limit:g} s. Try fewer years, or start "
            "the explorer with a longer --time-limit."
        )
        return None

    def _release(self, process: _Process, is_sound: bool) -> None:
        with self._changed:
            process.job = None
            if not is_sound and not self._closed:
                process.stop()
                process.pipe.close()
                self._processes.remove(process)
                if not self._processes:
                    with suppress(OSError):
                        self._processes.append(_Process(self._workspace))
            self._changed.notify_all()
