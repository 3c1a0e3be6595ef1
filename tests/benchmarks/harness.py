"""What the benchmarks share.

A benchmark is a module here called bench_NAME.py. Its `measure(data)` takes the folder of
reference data, checks its answers, and yields a `Figure` for each thing that it measured.
"""

import json
import subprocess
import sys
import time
import tracemalloc
from dataclasses import dataclass
from statistics import median

from tests.support import ROOT


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str
    at_least: float | None = None
    at_most: float | None = None

    @property
    def met(self):
        return (self.at_least is None or self.value >= self.at_least) and (
            self.at_most is None or self.value <= self.at_most
        )

    def row(self):
        """A row of a Markdown table."""
        limits = {"at least": self.at_least, "at most": self.at_most}
        target = ", ".join(f"{w} {self._shown(x)}" for w, x in limits.items() if x is not None)
        verdict = (": met" if self.met else ": **missed**") if target else ""
        return f"| {self.name} | {self._shown(self.value)} | {target}{verdict} |"

    def _shown(self, value):
        number = f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
        return f"{number}{'' if self.unit == '×' else ' '}{self.unit}".strip()


def timed(work, repeats=1):
    """The result of some work, and the median of its CPU seconds."""
    seconds = []
    for _ in range(repeats):
        started = time.process_time()
        result = work()
        seconds.append(time.process_time() - started)
    return result, median(seconds)


def in_turns(works, rounds, check=lambda result: None):
    """The median CPU seconds of each of {name: (work, repeats)}. Turns even out any drift."""
    seconds = {name: [] for name in works}
    for _ in range(rounds):
        for name, (work, repeats) in works.items():
            result, taken = timed(work, repeats)
            check(result)
            seconds[name].append(taken)
    return {name: median(taken) for name, taken in seconds.items()}


def allocated(work):
    """The most megabytes of Python and numpy memory that some work holds at once."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


@dataclass(frozen=True)
class Process:
    out: str
    seconds: float
    cpu_seconds: float
    megabytes: float


# A child inherits its parent's peak memory, so a small process stands between.
_WATCH = """
import json, resource, subprocess, sys, time
started = time.perf_counter()
out = subprocess.run(sys.argv[1:], stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
seconds, used = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)
print(json.dumps([out, seconds, used.ru_utime + used.ru_stime, megabytes]))
"""


def python(*arguments):
    """Run Python afresh, as in python("-m", "tnuos", "run", ...), and say what that cost."""
    command = [sys.executable, "-c", _WATCH, sys.executable, *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise RuntimeError(done.stderr)
    return Process(*json.loads(done.stdout))
