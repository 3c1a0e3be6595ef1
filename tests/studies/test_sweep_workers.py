"""Sweeps on several processes, and on a Dask cluster that listens on loopback only."""

import os
import signal
import socket
import subprocess
import sys
import time

import pandas as pd
import psutil
import pytest
from distributed import Client, LocalCluster

import tnuos
from tests.support import ROOT
from tnuos.api.cases import make_case
from tnuos.rules.errors import InputError
from tnuos.studies.sweep import plans, pools, study, tables
from tnuos.studies.sweep.workers import Workers

posix = pytest.mark.skipif(os.name != "posix", reason="it sends POSIX signals")


def drawn(sharing):
    """Twelve batches, in some of whose draws there is too little plant."""
    random = [("--scale", "demand_mw", "normal(1,0.05)"), ("--scale", "tec_mw", "bernoulli(0.8)")]
    case = make_case("gb-reduced", (), None, (), (), None)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plans, "_LARGEST_BATCH", 10)
        result = study.sweep(case, plans.Design({}, random, 120, 3), ["shared_tariff"], sharing)
    return pd.concat(tables.raw(result)), result.notes


@pytest.fixture(scope="module")
def alone():
    table, notes = drawn(Workers(1))
    assert 0 < (table.problem != "").sum() < len(table)
    return table, notes


def assert_same(found, alone):
    pd.testing.assert_frame_equal(found[0], alone[0], check_exact=True)
    assert found[1] == alone[1]


def killing_one(find_workers):
    """A progress function that kills a worker once the workers have returned something."""
    killed = []

    def progress(done, total):
        if done >= 20 and not killed:
            killed.append(find_workers()[0])
            psutil.Process(killed[0]).kill()

    return progress, killed


def test_local_workers_give_the_same_draws_even_when_one_is_lost(alone, caplog):
    def find_workers():
        children = psutil.Process().children()
        return [each.pid for each in children if "LokyProcess" in " ".join(each.cmdline())]

    progress, killed = killing_one(find_workers)
    assert_same(drawn(Workers(2, progress=progress)), alone)
    assert killed
    assert "A worker was lost" in caplog.text


def test_a_dask_cluster_gives_the_same_draws_even_when_a_worker_is_lost(alone, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=2,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    )
    with cluster, Client(cluster, set_as_default=False) as client:
        pids = list(client.run(os.getpid).values())
        sockets = [s for pid in (os.getpid(), *pids) for s in psutil.Process(pid).net_connections()]
        assert {each.laddr.ip for each in sockets} == {"127.0.0.1"}
        progress, killed = killing_one(lambda: pids)
        assert_same(drawn(Workers(scheduler=cluster.scheduler_address, progress=progress)), alone)
        assert killed
        asked = {"show": "hh_tariff", "year": "2027/28 to 2028/29", "draws": 50}
        on_dask = tnuos.forecast(scheduler=cluster.scheduler_address, **asked)
    pd.testing.assert_frame_equal(on_dask, tnuos.forecast(workers=1, **asked), check_exact=True)


@pytest.mark.parametrize("listening", [False, True])
def test_a_scheduler_that_does_not_answer_is_named(monkeypatch, listening):
    monkeypatch.setattr(pools, "_CONNECT_SECONDS", 0.3)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        if listening:
            silent.listen()
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(InputError, match=f"no Dask scheduler answers at {address}"):
            drawn(Workers(scheduler=address))


def test_a_cluster_without_the_extra_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(InputError, match=r"tnuos\[dask\]"):
        drawn(Workers(scheduler="unused"))


@posix
def test_a_terminal_shows_progress_and_ctrl_c_stops_every_process_cleanly(tmp_path):
    import pty

    terminal, its_end = pty.openpty()
    command = [sys.executable, "-m", "tnuos", "sweep", "gb-reduced", "--draws", "900000"]
    command += ["--scale", "demand_mw=normal(1,0.05)", "--show", "peak_tariff[1]"]
    command += ["--workers", "2", "--raw", str(tmp_path / "draws.csv")]
    process = subprocess.Popen(
        command,
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=its_end,
        env={**os.environ, "TERM": "xterm"},
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    os.close(its_end)
    shown = b""
    try:
        while len(psutil.Process(process.pid).children()) < 3:
            shown += os.read(terminal, 4096)
        time.sleep(0.2)
        os.killpg(process.pid, signal.SIGINT)
        # Reading fails once every process that holds the terminal has gone.
        with pytest.raises((OSError, EOFError)):
            while more := os.read(terminal, 4096):
                shown += more
            raise EOFError
        assert (process.wait(30), process.stdout.read()) == (130, b"")
    finally:
        process.kill()
        os.close(terminal)
    assert b"/900000" in shown
    assert b"Stopped after " in shown
    assert b"Traceback" not in shown, shown.decode()
    assert b"Warning" not in shown
    assert not list(tmp_path.iterdir())
