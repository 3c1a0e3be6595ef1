import numpy as np
import pytest

import tnuos
from tests.support import ROOT
from tnuos.inputs.bundled import methodology
from tnuos.inputs.metering.periods import calendar
from tnuos.inputs.portfolio.seasons import Seasons
from tnuos.rules.model import Layer
from tnuos.rules.run import Run

DEMAND = ROOT / "examples/bills/demand.csv"
PEAKS = [["2026-11-24", 35, 44_000], ["2027-01-06", 35, 46_000], ["2027-02-02", 36, 43_000]]


def seasons(year):
    return Seasons(Run(methodology(), year, [Layer("nothing")]), year)


def test_national_demand_gives_the_known_peaks_of_2024_25(data, cli):
    files = [data / f"neso/demanddata_{year}.csv" for year in (2024, 2025)]
    outcome = cli("triads", *files, "--year", "2024/25", "--format", "csv")
    header, *rows = outcome.out.splitlines()
    assert header == "date,period,demand_mw"
    assert [row[:13] for row in rows] == ["2024-11-20,35", "2025-01-09,35", "2025-01-20,37"]
    assert "2025-02-10 period 36" in outcome.err


def test_a_peak_with_nine_clear_days_is_passed_over():
    assert tnuos.triads(DEMAND, "2026/27").to_numpy().tolist() == PEAKS


def test_a_peak_with_ten_clear_days_counts(write):
    text = DEMAND.read_text().replace("01-16", "later").replace("01-17", "01-16")
    found = tnuos.triads(write("d.csv", text.replace("later", "01-17")), "2026/27")
    assert list(found.date) == ["2026-11-24", "2027-01-06", "2027-01-17"]


def test_a_gap_is_refused_unless_provisional(write, cli):
    lines = [line for line in DEMAND.read_text().splitlines() if "2026-12-25" not in line]
    path = write("d.csv", "\n".join(lines))
    refused = cli("triads", path, "--year", "2026/27")
    assert refused.code == 2
    assert "48 of its 5,760 half hours are missing (2026-12-25 period 1 to" in refused.err
    allowed = cli("triads", path, "--year", "2026/27", "--provisional")
    assert (allowed.code, "provisional" in allowed.err) == (0, True)


def test_a_duplicate_is_noted_if_it_agrees_and_refused_if_not(write, cli):
    same = write("same.csv", "date,period,demand_mw\n24/11/2026,35,44000\n")
    other = write("other.csv", "date,period,demand_kwh\n24/11/2026,35,44000\n")
    agreed = cli("triads", DEMAND, same, "--year", "2026/27")
    assert (agreed.code, "is a duplicate" in agreed.err) == (0, True)
    clash = cli("triads", DEMAND, other, "--year", "2026/27")
    assert clash.code == 2
    assert "other.csv:2 (date): 2026-11-24 period 35 is a duplicate" in clash.err


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("2027-03-28,47,1", "2027-03-28 has only 46 settlement periods"),
        ("2026-11-01,49,1", "has only 48"),
        ("2026-11-01,0,1", "'0' is not a period"),
        ("2026-10-25,50,1", "there is no demand for the winter of 2026/27"),
    ],
)
def test_periods_must_exist_on_their_day(write, row, message):
    with pytest.raises(tnuos.InputError, match=message):
        tnuos.triads(write("d.csv", f"date,period,demand_mw\n{row}\n"), "2026/27")


@pytest.mark.parametrize(
    ("day", "first"), [("2026-06-01", 33), ("2026-10-25", 35), ("2027-03-28", 31)]
)
def test_four_to_seven_follows_the_clock(day, first):
    year = calendar(2026)
    chosen = seasons(2026).chosen("in_nhh_window") & (year.days == np.datetime64(day))
    assert year.periods[chosen].tolist() == list(range(first, first + 6))


def test_a_leap_winter_includes_29_february():
    assert seasons(2023).winter.sum() == (30 + 31 + 31 + 29) * 48


def test_the_rules_of_the_triads_can_be_overridden_or_modified(write, cli):
    closer = cli("triads", DEMAND, "--year", "2026/27", "--set", "clear_days=9", "--format", "csv")
    assert "2027-01-16" in closer.out
    january = """
        format: 1
        title: Only in the new year
        replace: {in_triad_season: {formula: half_hour_month <= 2}}
    """
    found = tnuos.triads(DEMAND, "2026/27", with_=write("m.yaml", january))
    assert list(found.date.str[:4]) == ["2027"] * 3
