"""Places to run tasks: processes on this machine, or a Dask cluster."""

import ctypes
import logging
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, CancelledError, Future, ThreadPoolExecutor
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from tnuos.rules.errors import InputError

log = logging.getLogger("tnuos")

# How to submit a task, and the errors which mean that a worker was lost.
Pool = tuple[Callable[..., Future[Any]], tuple[type[BaseException], ...]]

_CONNECT_SECONDS = 10.0
_ONE_THREAD = dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"], "1")

# glibc hands freed memory back at once, and fetching it again takes a quarter of a batch's time.
# These are mallopt's numbers for the two limits that stop that, and their values.
_KEEP = {"MALLOC_TRIM_THRESHOLD_": (-1, 1 << 30), "MALLOC_MMAP_THRESHOLD_": (-3, 1 << 25)}


def keep_freed_memory() -> None:
    """It holds for the whole process, so it is for commands and not for a user's own program."""
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        for setting in _KEEP.values():
            mallopt(*setting)


def cores() -> int:
    from loky import cpu_count

    return int(cpu_count())


@contextmanager
def processes(count: int) -> Iterator[Pool]:
    from loky import ProcessPoolExecutor

    ignore = (signal.SIGINT, signal.SIG_IGN)
    env = _ONE_THREAD | {name: str(value) for name, (_, value) in _KEEP.items()}
    pool = ProcessPoolExecutor(count, initializer=signal.signal, initargs=ignore, env=env)

    def submit(*task: Any) -> Any:
        with _interrupts_held():
            return pool.submit(*task)

    try:
        yield submit, (BrokenExecutor,)
    finally:
        pool.shutdown(kill_workers=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Ctrl-C reaches every process. One that starts now inherits the hold, and stays quiet."""
    if sys.platform == "win32":
        yield
        return
    # Starting either tracker lifts the hold, so they go first.
    for package in ("multiprocessing", "loky.backend"):
        import_module(f"{package}.resource_tracker").ensure_running()
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


@contextmanager
def cluster(address: str) -> Iterator[Pool]:
    try:
        distributed = import_module("distributed")
    except ImportError:
        raise InputError("--scheduler needs Dask: pip install 'tnuos[dask]'.") from None
    try:
        _greet(address)
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise InputError(
            f"--scheduler: no Dask scheduler answers at {address}. "
            "Give its address, as in tcp://HOST:8786."
        ) from None
    with client:
        if not client.nthreads():
            log.warning("The cluster has no workers yet. The sweep will wait for one.")
        try:
            yield client.get_executor(pure=False).submit, (distributed.KilledWorker, CancelledError)
        except ImportError as error:
            raise InputError(f"--scheduler: install tnuos on every worker ({error}).") from None


def _greet(address: str) -> None:
    """A Dask client waits for ever on a port that is open but is not Dask's, so try it first."""
    import asyncio

    async def greet() -> None:
        secured = import_module("distributed").Security().get_connection_args("client")
        connecting = import_module("distributed.comm").connect(address, **secured)
        await (await asyncio.wait_for(connecting, _CONNECT_SECONDS)).close()

    # In a thread, because a notebook's own thread is already running a loop.
    with ThreadPoolExecutor(1) as thread:
        thread.submit(asyncio.run, greet()).result()
