"""Shares batches between processes, here or on a Dask cluster, and repeats any that are lost."""

import logging
import pickle
import threading
import time
import zlib
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cache, lru_cache, reduce
from hashlib import sha256
from importlib import import_module
from itertools import takewhile
from math import ceil

from tnuos.inputs.bundled import METHODOLOGY, methodology
from tnuos.rules.errors import InputError
from tnuos.rules.run import Run
from tnuos.rules.running.members import Positions
from tnuos.studies.sweep import pools
from tnuos.studies.sweep.batches import Outcome, Plan, evaluate

log = logging.getLogger("tnuos")

Progress = Callable[[int, int], None]

# A job's number, and the samples of one of its batches.
Step = tuple[int, Positions]

# The seconds that a process takes to start, and to set up a year. A short job cannot win them back.
_TO_START, _FOR_EACH_YEAR = 1.5, 0.7
_ATTEMPTS = 4

# A run caches as it goes, so the threads of one Dask worker take turns.
_turn = threading.Lock()


@dataclass(frozen=True)
class Job:
    plan: Plan
    base: Run
    batches: Sequence[Positions]


@dataclass(frozen=True)
class Workers:
    """`count` is of local processes: by default one for each core, if the job is long enough."""

    count: int | None = None
    scheduler: str | None = None
    progress: Progress = lambda done, total: None

    def __post_init__(self) -> None:
        if self.count is not None and self.count < 1:
            raise InputError("--workers: give 1 or more.")
        if self.count and self.scheduler:
            raise InputError("--workers is for this machine. Leave it out with --scheduler.")

    def run(self, jobs: Sequence[Job]) -> list[Outcome]:
        """The outcome of each job, put together in the order of its batches."""
        steps = [(number, batch) for number, job in enumerate(jobs) for batch in job.batches]
        steps.sort(key=lambda step: step[1][0])
        done: dict[int, Outcome] = {}
        total, so_far = sum(len(batch) for _, batch in steps), 0
        self.progress(0, total)
        results = self._results(jobs, steps)
        try:
            for index, outcome in results:
                so_far += 0 if index in done else len(steps[index][1])
                done[index] = outcome
                self.progress(so_far, total)
        finally:
            results.close()
        outcomes = [Outcome() for _ in jobs]
        for index, (number, _) in enumerate(steps):
            outcomes[number].add(done[index])
        return outcomes

    def _results(
        self, jobs: Sequence[Job], steps: Sequence[Step]
    ) -> Generator[tuple[int, Outcome], None, None]:
        # Declared draws build on their earlier years, so one task takes a batch through them all.
        size = len(jobs) if jobs and jobs[0].plan.declared else 1
        # The first step is done here, so that bad input fails before anything is started.
        for index, (number, batch) in enumerate(steps):
            started = time.perf_counter()
            yield index, evaluate(jobs[number].plan, jobs[number].base, batch)
            left = range(index + 1 - (index + 1) % size, len(steps), size)
            # The first step also sets things up, so it is no guide to the time of the others.
            each = (time.perf_counter() - started) * bool(index)
            alone = each * (len(steps) - index - 1)
            if self.scheduler or (left and self._shares(alone, each * size, len(left), len(jobs))):
                break
        else:
            return
        # A portfolio's cells hold functions, which pickle itself cannot write.
        plans = import_module("cloudpickle").dumps((_edition(), [job.plan for job in jobs]))
        packed = zlib.compress(plans, 1)
        # A cluster is given even that step, so that a small sweep is a true trial of it.
        waiting = {first: (packed, steps[first : first + size]) for first in left or [0]}
        attempts = _ATTEMPTS
        while waiting:
            before = len(waiting)
            with self._pool(before) as (submit, lost):
                try:
                    yield from _collect(submit, waiting)
                except lost:
                    attempts = _ATTEMPTS if len(waiting) < before else attempts - 1
                    if not attempts:
                        raise InputError(
                            "The workers keep stopping, perhaps for want of memory. "
                            "Use fewer, or --workers 1."
                        ) from None
                    log.warning("A worker was lost. Its draws are being worked out again.")

    def _shares(self, seconds_alone: float, each_task: float, tasks: int, years: int) -> bool:
        if self.count:
            return min(self.count, tasks) > 1
        to_start = _TO_START + _FOR_EACH_YEAR * years
        if seconds_alone < to_start:
            return False
        return to_start + each_task * ceil(tasks / pools.cores()) < seconds_alone

    def _pool(self, tasks: int) -> AbstractContextManager[pools.Pool]:
        if self.scheduler:
            return pools.cluster(self.scheduler)
        return pools.processes(min(self.count or pools.cores(), tasks))


def _collect(
    submit: Callable[..., Future[list[Outcome]]], waiting: dict[int, tuple[bytes, Sequence[Step]]]
) -> Iterator[tuple[int, Outcome]]:
    """A task, which goes by its first step, leaves `waiting` only when its outcomes are in hand."""
    futures = {submit(_work, *task): first for first, task in waiting.items()}
    while futures:
        # The timeout lets Ctrl-C through on Windows.
        for future in wait(futures, 0.5, FIRST_COMPLETED).done:
            outcomes, first = future.result(), futures.pop(future)
            del waiting[first]
            yield from enumerate(outcomes, first)


def _work(packed: bytes, steps: Sequence[Step]) -> list[Outcome]:
    with _turn:
        return [evaluate(*_unpacked(packed)[job], samples) for job, samples in steps]


@lru_cache(maxsize=2)
def _unpacked(packed: bytes) -> list[tuple[Plan, Run]]:
    """Plans carry all of their inputs, so a worker needs none of the user's files."""
    edition, plans = pickle.loads(zlib.decompress(packed))
    if edition != _edition():
        raise InputError("A worker has another release of tnuos or its rules. Install the same.")
    stacks = zip(*(plan.layers for plan in plans), strict=False)
    common = [each[0] for each in takewhile(lambda each: len(set(each)) == 1, stacks)]
    first = Run(methodology(), plans[0].year, common)
    return [
        (plan, reduce(Run.under, plan.layers[len(common) :], first.in_year(plan.year)))
        for plan in plans
    ]


@cache
def _edition() -> str:
    digest = sha256(import_module("tnuos").__version__.encode())
    for path in sorted(METHODOLOGY.rglob("*.yaml"), key=lambda path: path.as_posix()):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
