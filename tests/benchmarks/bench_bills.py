"""`tnuos bill` on a million demand sites: a fresh process, from a CSV file to itemised CSV."""

import io
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from tests.benchmarks.harness import Figure, python

SITES = 1_000_000


def portfolio(size):
    """Sites of every banded kind, each with its own name, size and volume."""
    random = np.random.default_rng(size)
    voltage = random.choice(["Domestic", "LV", "HV", "EHV"], size, p=[0.4, 0.4, 0.15, 0.05])
    half_hourly = (voltage != "Domestic") & ((voltage != "LV") | (random.random(size) < 0.5))
    columns = {
        "name": [f"S{index:012}" for index in range(size)],
        "zone": random.choice(list("ABCDEFGHJKLMNP"), size),
        "voltage": voltage,
        "capacity_kva": np.where(half_hourly, random.integers(1, 3_000, size), np.nan),
        "annual_kwh": random.integers(500, 50_000, size),
        "triad_kw": np.where(half_hourly, random.uniform(1, 900, size).round(2), np.nan),
        "nhh_kwh": np.where(half_hourly, np.nan, random.uniform(100, 9_000, size).round(1)),
    }
    return pd.DataFrame(columns)


def billed(size):
    sites = portfolio(size)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "sites.csv"
        sites.to_csv(path, index=False)
        done = python("-m", "tnuos", "bill", "final-2026", str(path), "--format", "csv")
    lines = pd.read_csv(io.StringIO(done.out), usecols=["key", "charge"], dtype={"key": str})
    assert len(lines) == 2 * size
    smallest_hv = ((sites.voltage == "HV") & (sites.capacity_kva <= 500)).sum()
    assert lines.charge[lines.key == "HV1"].tolist() == [11_621.25] * smallest_hv
    return done


def measure(data):
    small, large = billed(SITES // 10), billed(SITES)
    yield Figure("Bill 1,000,000 sites, CPU time", large.cpu_seconds, "s", at_most=10)
    yield Figure("Bill 1,000,000 sites, peak memory", large.megabytes, "MB", at_most=2_000)
    ratio = large.cpu_seconds / small.cpu_seconds
    yield Figure("Time to bill ten times the sites", ratio, "×", at_most=12)
