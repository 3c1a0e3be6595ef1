"""Draws of every node's demand and every generator's TEC, through the rules to zonal tariffs."""

import io

import numpy as np
import pandas as pd

import tnuos
from tests.benchmarks.harness import Figure, in_turns, python
from tests.benchmarks.peers import PEERS
from tests.benchmarks.systems import YEAR, gb_2021
from tests.support import values

DRAWS = 10_000
SCALE = {"demand_mw": "normal(1,0.05)", "tec_mw": "normal(1,0.05)"}
SHOW = ["peak_tariff", "shared_tariff", "not_shared_tariff"]
SHOW += ["demand_peak_tariff", "demand_year_round_tariff"]


def largest_gap_from_single_runs(folder):
    drawn = tnuos.sweep(folder, SHOW, scale=SCALE, draws=300, year=YEAR, raw=True, workers=1)
    standing = {rule: values(folder, rule, year=YEAR) for rule in SCALE}
    gaps = []
    for _, row in drawn.iloc[[0, 149, 299]].iterrows():
        overrides = {
            f"{rule}[{key}]": figure * row[f"multiplier of {rule}[{key}]"]
            for rule, figures in standing.items()
            for key, figure in figures.items()
        }
        single = tnuos.run(folder, SHOW, year=YEAR, overrides=overrides)
        gaps.append(row[single.rule + "[" + single.key + "]"].to_numpy(float) - single.value)
    return np.abs(gaps).max()


def measure(data):
    folder = data / "gb-2021"
    gap = largest_gap_from_single_runs(folder)
    yield Figure("Monte Carlo: largest gap from single runs", gap, "£/kW", at_most=1e-6)

    command = ["-m", "tnuos", "sweep", folder, "--year", YEAR, "--draws", DRAWS, "--format", "csv"]
    command += [f"--scale={rule}={text}" for rule, text in SCALE.items()]
    command += [f"--show={rule}" for rule in SHOW]
    peers = in_turns({name: (make(gb_2021(data)), 1) for name, make in PEERS.items()}, 5)
    alone, shared = python(*command, "--workers", 1), python(*command)
    assert shared.out == alone.out
    assert set(pd.read_csv(io.StringIO(alone.out)).draws) == {DRAWS}

    each = alone.cpu_seconds / DRAWS
    name = f"Monte Carlo, {DRAWS:,} draws"
    yield Figure(f"{name}: each draw, with start-up", 1000 * each, "ms")
    yield Figure(f"{name}: speed against one peer solve", min(peers.values()) / each, "×", 50)
    yield Figure(f"{name}: memory, one process", alone.megabytes, "MB", at_most=1000)
    yield Figure(f"{name}: elapsed, one process", alone.seconds, "s")
    yield Figure(f"{name}: elapsed, every core", shared.seconds, "s")
