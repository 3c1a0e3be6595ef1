import shutil

import pytest

from tests.support import ROOT, values

EXAMPLE = ROOT / "examples" / "hvdc-link"
LINK = "Link,Scotland,South,600,0,400,0,NGET,2000,true,4.7\n"


def changed(folder, **files):
    """The example, with a text replaced in some of its files or added at their ends."""
    shutil.copytree(EXAMPLE, folder, dirs_exist_ok=True)
    for name, (old, new) in files.items():
        text = (folder / f"{name}.csv").read_text()
        (folder / f"{name}.csv").write_text(text.replace(old, new) if old else text + new)
    return folder


def test_the_link_carries_the_flow_of_the_2015_worked_example():
    base = values(EXAMPLE, "year_round_boundary_flow")
    assert [base[b] for b in ("B6", "B7", "B11", "B16")] == [6000, 7000, 10000, 15000]
    assert values(EXAMPLE, "year_round_flow")["Link"] == pytest.approx(1000)


def test_each_background_sets_its_own_flow():
    # Gas runs at 5/6 in the Peak background, and wind not at all.
    base = [-1000, 2800 * 5 / 6 - 1400, 9800 * 5 / 6 - 1900, 15000]
    shares = [2 / 10, 2 / 14, 2 / 25, 2 / 30]
    desired = sum(flow * share for flow, share in zip(base, shares, strict=True)) / 4
    assert values(EXAMPLE, "peak_flow")["Link"] == pytest.approx(desired)


def test_a_link_written_the_other_way_round_carries_the_same_power(tmp_path):
    folder = changed(tmp_path, circuits=("Link,Scotland,South", "Link,South,Scotland"))
    assert values(folder, "year_round_flow")["Link"] == pytest.approx(-1000)


def test_the_last_leg_of_a_three_ended_link_takes_the_balance(tmp_path):
    legs = (
        "Link,Hub,South,600,0,400,0,NGET,2000,true,4.7\n"
        "Near leg,Scotland,Hub,600,0,30,0,SPT,800,true,4.7\n"
        "Island leg,Island,Hub,600,0,250,0,SPT,600,true,12\n"
    )
    folder = changed(
        tmp_path,
        circuits=(LINK, legs),
        nodes=("", "Hub,0,10,2,B6\nIsland,0,1,1,B6\n"),
        generators=("Scotland,10000\n", "Scotland,9500\nIsland wind,Wind Onshore,Island,500\n"),
    )
    flows = values(folder, "year_round_flow")
    assert [flows[leg] for leg in ("Link", "Island leg", "Near leg")] == pytest.approx(
        [1000, 350, 650]
    )
    assert values(folder, "local_km")["Island"] == pytest.approx(250 * 12)


def test_a_flow_that_no_reactance_gives_is_reported(cli):
    target = "year_round_desired_flow[Link]=-500"
    outcome = cli("run", EXAMPLE, "--show", "year_round_flow", "--set", target)
    assert "no reactance gives an HVDC link its desired Year Round flow of -500 MW" in outcome.err


@pytest.mark.parametrize(
    ("files", "message"),
    [
        ({"nodes": ("7,B16", "7,")}, "the 'boundary' column needs a value at node Trent"),
        ({"circuits": ("NGET,8000", "NGET,")}, "a blank in 'rating_mva'"),
        ({"boundaries": ("South,\n", "South,B6\n")}, "runs in a circle"),
    ],
)
def test_an_incomplete_boundary_gets_one_message(cli, tmp_path, files, message):
    outcome = cli("run", changed(tmp_path, **files), "--show", "peak_flow")
    assert outcome.code == 2
    assert message in outcome.err
