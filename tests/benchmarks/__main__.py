"""Runs every benchmark, or those named, and prints Markdown. Fails if a target is missed."""

import os
import platform
import sys
from importlib import import_module, metadata
from pathlib import Path

from tests.support import ROOT

LIBRARIES = ("numpy", "scipy", "pandas", "pandapower", "pypsa")


def machine():
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    models = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    installed = {each.name.lower(): each.version for each in metadata.distributions()}
    versions = ", ".join(f"{name} {installed[name]}" for name in LIBRARIES if name in installed)
    return (
        f"{models[0] if models else platform.machine()}, {os.cpu_count()} cores, "
        f"{platform.system()}. Python {platform.python_version()}, {versions}."
    )


def main(names):
    # One thread for both sides, set before numpy loads.
    os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")
    data = Path(os.environ.get("TNUOS_DATA", ROOT.parent / "shared"))
    if not (data / "gb-2021").is_dir():
        sys.exit(f"The reference data is not in {data}. Set TNUOS_DATA.")
    known = sorted(
        path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*")
    )
    if unknown := set(names).difference(known):
        sys.exit(f"There is no benchmark {', '.join(unknown)}. Choose from {', '.join(known)}.")
    print(f"{machine()}\n\n| Measure | Result | Target |\n|---|---|---|", flush=True)
    missed = 0
    for name in names or known:
        for figure in import_module(f"tests.benchmarks.bench_{name}").measure(data):
            print(figure.row(), flush=True)
            missed += not figure.met
    sys.exit(f"{missed} target(s) missed." if missed else 0)


if __name__ == "__main__":
    main(sys.argv[1:])
