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

from tnuos.inputs.bundled import METHODOLOGY, methodology
from tnuos.rules.errors import InputError
from tnuos.rules.run import Run
from tnuos.rules.running.members import Positions
from tnuos.studies.sweep import pools
from tnuos.studies.sweep.batches import Outcome, Plan, evaluate

log = logging.getLogger("tnuos")

Progress = Callable[[int, int], None]

# Starting processes takes a second or two, which a shorter job cannot win back.
_WORTH_SHARING = 4.0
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
        tasks = [(number, batch) for number, job in enumerate(jobs) for batch in job.batches]
        tasks.sort(key=lambda task: task[1][0])
        done: dict[int, Outcome] = {}
        total, so_far = sum(len(batch) for _, batch in tasks), 0
        self.progress(0, total)
        results = self._results(jobs, tasks)
        try:
            for index, outcome in results:
                so_far += 0 if index in done else len(tasks[index][1])
                done[index] = outcome
                self.progress(so_far, total)
        finally:
            results.close()
        outcomes = [Outcome() for _ in jobs]
        for index, (number, _) in enumerate(tasks):
            outcomes[number].add(done[index])
        return outcomes

    def _results(
        self, jobs: Sequence[Job], tasks: Sequence[tuple[int, Positions]]
    ) -> Generator[tuple[int, Outcome], None, None]:
        # The first batch is done here, so that bad input fails before anything is started.
        for index, (number, batch) in enumerate(tasks):
            started = time.perf_counter()
            yield index, evaluate(jobs[number].plan, jobs[number].base, batch)
            left = len(tasks) - index - 1
            is_long = index and (time.perf_counter() - started) * left > _WORTH_SHARING
            if self.scheduler or (left and (self.count or (pools.cores() if is_long else 1)) > 1):
                break
        else:
            return
        # A cluster is given even that batch, so that a small sweep is a true trial of it.
        start = 0 if self.scheduler and not left else index + 1
        # A portfolio's cells hold functions, which pickle itself cannot write.
        plans = import_module("cloudpickle").dumps((_edition(), [job.plan for job in jobs]))
        packed = zlib.compress(plans, 1)
        waiting = {i: (packed, *tasks[i]) for i in range(start, len(tasks))}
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

    def _pool(self, tasks: int) -> AbstractContextManager[pools.Pool]:
        if self.scheduler:
            return pools.cluster(self.scheduler)
        return pools.processes(min(self.count or pools.cores(), tasks))


def _collect(
    submit: Callable[..., Future[Outcome]], waiting: dict[int, tuple[bytes, int, Positions]]
) -> Iterator[tuple[int, Outcome]]:
    """A batch leaves `waiting` only when its outcome is in hand."""
    futures = {submit(_work, *task): index for index, task in waiting.items()}
    while futures:
        # The timeout lets Ctrl-C through on Windows.
        for future in wait(futures, 0.5, FIRST_COMPLETED).done:
            outcome, index = future.result(), futures.pop(future)
            del waiting[index]
            yield index, outcome


def _work(packed: bytes, job: int, samples: Positions) -> Outcome:
    with _turn:
        return evaluate(*_unpacked(packed)[job], samples)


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
