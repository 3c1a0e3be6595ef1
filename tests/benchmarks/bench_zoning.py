"""The whole `tnuos zones` command on the full-size networks, at each version's limit."""

import tempfile
from pathlib import Path

from tests.benchmarks.harness import Figure, python
from tests.full_networks import YEARS, full_network


def measure(data):
    with tempfile.TemporaryDirectory() as scratch:
        for name, year in YEARS.items():
            folder = full_network(name, data, Path(scratch))
            for version in ("rezone", "rezone-indexed"):
                done = python("-m", "tnuos", "zones", folder, "--year", year, "--with", version)
                assert "The proven lower bound is" in done.out
                label = f"`tnuos zones` on {name}, with {version}"
                yield Figure(label, done.cpu_seconds, "s", at_most=10)
