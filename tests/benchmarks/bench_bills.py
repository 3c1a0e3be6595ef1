"""`tnuos bill` against pandas reading the same input and writing the same output.

Each side is a fresh process, timed by its CPU. pandas calculates nothing: it is handed the finished
bill, in a form that loads at once, and the time that takes is left out.
"""

import io
import tempfile
from pathlib import Path
from statistics import median

import numpy as np
import pandas as pd

from tests.benchmarks.harness import Figure, python

SITES, METERS, ROUNDS = 1_000_000, 1_000, 3
TRIADS = ["2025-11-20 16:30", "2026-01-05 17:00", "2026-02-03 18:00"]

PANDAS = """
import sys, time, pandas as pd
bill, *inputs = sys.argv[1:]
read = [pd.read_csv(path) for path in inputs]
started = time.process_time()
lines = pd.read_pickle(bill)
print(time.process_time() - started)
lines.to_csv(sys.stdout, index=False)
"""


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


def against_pandas(folder, inputs, *options):
    """The bill's lines, its time as a multiple of pandas', and its figures."""
    ours, theirs = [], []
    for _ in range(ROUNDS):
        done = python("-m", "tnuos", "bill", "final-2026", inputs[0], *options, "--format", "csv")
        if not ours:
            lines = pd.read_csv(io.StringIO(done.out), dtype={"key": str, "mpan": str})
            lines.to_pickle(folder / "bill.pickle")
        ours.append((done.cpu_seconds, done.megabytes))
        peer = python("-c", PANDAS, folder / "bill.pickle", *inputs)
        theirs.append(peer.cpu_seconds - float(peer.out.partition("\n")[0]))
    seconds, megabytes = zip(*ours, strict=True)
    return lines, (median(seconds), median(theirs), max(megabytes))


def figures(name, measured, most):
    ours, theirs, megabytes = measured
    yield Figure(f"{name}, CPU time", ours, "s")
    yield Figure(f"{name}, against pandas", ours / theirs, "×", at_most=most)
    yield Figure(f"{name}, peak memory", megabytes, "MB", at_most=2_000)


def many_sites(folder):
    sites = portfolio(SITES)
    sites.to_csv(folder / "sites.csv", index=False)
    lines, measured = against_pandas(folder, [folder / "sites.csv"])
    assert len(lines) == 2 * SITES
    smallest_hv = ((sites.voltage == "HV") & (sites.capacity_kva <= 500)).sum()
    assert lines.charge[lines.key == "HV1"].tolist() == [11_621.25] * smallest_hv
    yield from figures(f"Bill {SITES:,} sites", measured, 2)


def write_year(path, mpans, by_day):
    """A year of readings for each meter. Gives each one's Triad demand and evening energy."""
    clock = pd.date_range("2025-04-01", "2026-03-31 23:30", freq="30min", tz="Europe/London")
    year = pd.DataFrame({"Date": clock.strftime("%d/%m/%Y")})
    days, dates = pd.factorize(year.Date)
    year["Period"] = year.groupby("Date").cumcount() + 1
    triads = np.isin(clock.strftime("%Y-%m-%d %H:%M"), TRIADS)
    evenings = (clock.hour >= 16) & (clock.hour < 19)
    texts = np.array([f"{each / 1000:.3f}" for each in range(200_000)], object)
    starts = np.array([f"{date},{period}," for date, period in year.to_numpy()], object)
    random, right = np.random.default_rng(0), []
    with path.open("w") as stream:
        stream.write(f"MPAN,Date,{','.join(map(str, range(1, 51))) if by_day else 'Period,kWh'}\n")
        for mpan in mpans:
            watt_hours = random.integers(len(texts), size=len(clock))
            right.append((watt_hours[triads].mean() / 500, watt_hours[evenings].sum() / 1000))
            if by_day:
                grid = np.full((len(dates), 50), "", object)
                grid[days, year.Period - 1] = texts[watt_hours]
                rows = map(",".join, np.column_stack([dates, grid]).tolist())
            else:
                rows = starts + texts[watt_hours]
            stream.write(f"{mpan}," + f"\n{mpan},".join(rows) + "\n")
    return np.array(right)


def many_meters(folder, by_day):
    mpans, half_hourly = 1200000000000 + np.arange(METERS), np.arange(METERS) % 2 == 0
    sites = {"mpan": mpans, "band": "HV1", "metering": np.where(half_hourly, "HH", "NHH")}
    inputs = [folder / "supplies.csv", folder / "readings.csv"]
    pd.DataFrame(sites).to_csv(inputs[0], index=False)
    right = write_year(inputs[1], mpans, by_day)
    options = ["--meter", inputs[1], "--meter-year", "2025/26"]
    lines, measured = against_pandas(folder, inputs, *options)
    assert np.allclose(lines.quantity[::2], np.where(half_hourly, *right.T))
    name = f"Bill a year of {METERS:,} meters, a row a {'day' if by_day else 'half hour'}"
    yield from figures(name, measured, 3)


def measure(data):
    with tempfile.TemporaryDirectory() as name:
        yield from many_sites(Path(name))
        for by_day in (True, False):
            yield from many_meters(Path(name), by_day)
