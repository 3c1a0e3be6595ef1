"""Ten years of draws on the full network with its links, against one peer solve of each year."""

import io
import itertools
import logging
import time
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

import pandas as pd

from tests.benchmarks.harness import Figure, python, timed
from tests.benchmarks.peers import PEERS
from tests.benchmarks.systems import system_of
from tests.outlook import YEARS, import_full
from tnuos.inputs.case import Case
from tnuos.studies.forecast.study import forecast
from tnuos.studies.results import headlines
from tnuos.studies.sweep.pools import keep_freed_memory
from tnuos.studies.sweep.workers import Workers

DRAWS = 1000
NAME = f"Forecast, {len(YEARS)} years of {DRAWS:,} draws"


def against_peers(case, peers=PEERS):
    """CPU seconds for each year of a draw, and for the faster peer, run between batches."""
    runs = [case.run(year) for year in case.years]
    solvers = [{name: make(system_of(run)) for name, make in peers.items()} for run in runs]
    marks, peer_seconds = [], []

    def between_batches(done, total):
        finished = time.process_time()
        turn = solvers[len(marks) % len(solvers)]
        peer_seconds.append(min(timed(solve)[1] for solve in turn.values()))
        marks.append((finished, time.process_time()))

    keep_freed_memory()
    forecast(case, draws=DRAWS, workers=Workers(1, progress=between_batches))
    ours = sum(after[0] - before[1] for before, after in itertools.pairwise(marks))
    return ours / DRAWS / len(runs), mean(peer_seconds)


def measure(data):
    logging.getLogger("tnuos").setLevel(logging.ERROR)
    with TemporaryDirectory() as scratch:
        folder = import_full(data, Path(scratch) / "forecast")
        case = Case(folder)
        shown = [*headlines(case.run(YEARS[0])), "revenue_balance"]
        command = ["-m", "tnuos", "forecast", folder, "--draws", DRAWS, "--format", "csv"]
        command += [f"--show={rule}" for rule in shown] + ["--percentile=0", "--percentile=100"]
        alone, shared = python(*command, "--workers", 1), python(*command, "--workers", 2)
        each, peer = against_peers(case)
    assert shared.out == alone.out
    table = pd.read_csv(io.StringIO(alone.out))
    balance = table[table.rule == "revenue_balance"]
    gap, unsolved = balance[["p0", "p100"]].abs().max(axis=None), (DRAWS - balance.draws).sum()
    whole = alone.cpu_seconds / DRAWS / len(YEARS)
    yield Figure(f"{NAME}: largest gap from allowed revenue", gap, "£m", at_most=0.01)
    yield Figure(f"{NAME}: unsolved", 100 * unsolved / DRAWS / len(YEARS), "%", at_most=0.5)
    yield Figure(f"{NAME}: each year of a draw", 1000 * each, "ms")
    yield Figure(f"{NAME}: speed against one peer solve", peer / each, "×", at_least=100)
    yield Figure(f"{NAME}: the same, with start-up and the central case", peer / whole, "×")
    yield Figure(f"{NAME}: memory, one process", alone.megabytes, "MB", at_most=2000)
    yield Figure(f"{NAME}: elapsed, one process", alone.seconds, "s")
    yield Figure(f"{NAME}: elapsed, two workers", shared.seconds, "s")

    yield Figure("`tnuos forecast` on outlook", python("-m", "tnuos", "forecast").cpu_seconds, "s")
    outlook = Case("outlook")
    warm = timed(lambda: forecast(outlook, workers=Workers(1)), 3)[1]
    yield Figure("The same again, in one process", warm, "s")
