"""A quote, against published tariffs, against a bill, and against sums made by hand."""

import numpy as np
import pytest

import tnuos
from tnuos.api.quotes import quote
from tnuos.rules.errors import InputError

WIND = {"technology": "onshore wind", "tec": 100, "load_factor": 0.45}
VIEW = "five-year-view-2020"


def central(table, item):
    return table[table["item"] == item].central.tolist()


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    """gb-reduced, with an ordinary name for one of its sites."""
    path = tmp_path_factory.mktemp("named") / "named.yaml"
    path.write_text(
        "format: 1\nextends: gb-reduced\ninputs:\n"
        "  node_site_name: {value: {Beauly: Wester Balblair}}\n"
    )
    return path


@pytest.mark.parametrize("place", [1, "Zone 01", "north  scotland"])
def test_a_zone_gives_the_published_example_tariff(place):
    table = quote("final-2026", at=place, from_="2026/27", **WIND)
    assert list(table.columns[:7]) == ["year", "item", "central", "p10", "p50", "p90", "unit"]
    # Final TNUoS Tariffs 2026/27, Table 2: £27.137522/kW.
    assert central(table, "Total") == [2_713_752.20]


def test_a_quote_is_the_bill_under_a_modification(tmp_path):
    cap = tmp_path / "cap.yaml"
    cap.write_text(
        "format: 1\ntitle: Cap\nreplace:\n"
        "  wider_tariff: {formula: 'min(unmodified, 5 * unit(\"£/kW\"))'}\n",
        encoding="utf-8",
    )
    portfolio = tmp_path / "plant.csv"
    portfolio.write_text(
        "name,technology,zone,tec_mw,alf,voltage,redundancy,substation\n"
        "A,Wind Onshore,1,100,0.45,132,yes,Kype Muir\n"
    )
    columns = {"voltage": 132, "redundancy": True, "substation": "Kype Muir"}
    table = quote("final-2026", at=1, from_="2026/27", columns=columns, with_=cap, **WIND)
    bill = tnuos.bill("final-2026", portfolio, with_=cap)
    assert table.central[:-2].tolist() == bill.charge.tolist()
    assert central(table, "Wider") == [500_000]
    assert central(table, "Total") == [pytest.approx(bill.charge.sum())]


def test_the_present_value_discounts_from_the_first_year_and_given_tariffs_rise():
    columns = {"local_circuit_tariff": 2}
    table = quote(VIEW, at=1, from_="2023/24", discount_rate="10%", columns=columns, **WIND)
    totals = central(table, "Total")
    assert central(table, "Present value") == [
        pytest.approx(totals[0] + totals[1] / 1.1 + totals[2] / 1.21, abs=0.01)
    ]
    rises = tnuos.run(VIEW, "inflation", year="from 2024/25").value
    assert central(table, "Local circuit") == pytest.approx(
        200_000 * np.cumprod([1, *(1 + rises)]), abs=0.1
    )


def test_ranges_are_summed_draw_by_draw(tmp_path):
    path = tmp_path / "uncertain.yaml"
    path.write_text(
        f"format: 1\nextends: {VIEW}\nuncertainty:\n"
        "  generation_residual: {draw: 'normal(0, 1)', each_year: true}\n"
    )
    table = quote(path, at=1, from_="2022/23", discount_rate=0, draws=2000, workers=1, **WIND)
    widths = (table.p90 - table.p10).to_numpy()
    # 100 MW at ±1.2816 standard deviations of £1/kW. Four independent years are twice as wide.
    assert widths[:-1] == pytest.approx(256_310, rel=0.08)
    assert widths[-1] == pytest.approx(512_620, rel=0.08)


@pytest.mark.parametrize("place", ["wester balblair substation", "Beauly", (57.47, -4.48)])
def test_a_substation_gives_what_the_network_charges_with_the_plant_in_it(network, place):
    table = quote(network, at=place, from_="2021/22", **WIND)
    what_if = network.with_name("built.yaml")
    what_if.write_text(
        "format: 1\nextends: gb-reduced\ntables:\n  - over: generator\n"
        "    columns: [technology, node, tec_mw, alf]\n"
        "    rows: {New: [Wind Onshore, Beauly, 100, 0.45]}\n"
    )
    [charge] = tnuos.run(what_if, "station_charge[New]").value
    assert central(table, "Total") == [pytest.approx(charge, abs=0.2)]


def test_a_report_opens_with_the_charges_left_out(cli, tmp_path):
    plant = ["--technology", "Wind Offshore", "--tec", "500", "--at", "13", "--from", "2024/25"]
    outcome = cli("quote", VIEW, *plant, "--local-circuit-tariff", "0", "-o", tmp_path / "q.md")
    opening = (tmp_path / "q.md").read_text(encoding="utf-8").partition("\n## ")[0]
    for text in (opening, outcome.err):
        assert "leaves out the offshore local charge" in text
        assert "leaves out the local" not in text


@pytest.mark.parametrize(
    ("scenario", "changes", "message"),
    [
        (VIEW, {"from_": "2027/28"}, "no inputs for 2027/28. The nearest is 2025/26"),
        (VIEW, {"to": "2030/31"}, "--to: .* The nearest is 2025/26"),
        (VIEW, {"at": 28}, "The nearest is zone 27"),
        (VIEW, {"at": "Argyle"}, "Did you mean 'Argyll'"),
        (VIEW, {"at": (57.5, -4.5)}, "has no network"),
        (VIEW, {"at": 23, "technology": "Tidal"}, "cannot take Tidal. The nearest zone"),
        (VIEW, {"technology": "Hydo"}, "Hydro"),
        (VIEW, {"discount_rate": 7}, "write 7%"),
        (VIEW, {"columns": {"votage": 132}}, "Did you mean 'voltage'"),
        (VIEW, {"tec": 1400, "columns": {"voltage": 132, "redundancy": True}}, "275 kV"),
        ("gb-reduced", {"at": "Beuly"}, "Did you mean 'Beauly'"),
        ("gb-reduced", {"at": (-4.5, 57.5)}, "Did you mean '57.5,-4.5'"),
    ],
)
def test_bad_input_gets_the_nearest_match(scenario, changes, message):
    with pytest.raises(InputError, match=message):
        quote(scenario, **{**WIND, "at": 1, "from_": "2021/22", **changes})


@pytest.mark.parametrize("columns", [{}, {"offshore_tariff": 50}])
def test_outlook_says_when_an_offshore_tariff_is_only_its_assumption(columns, caplog):
    plant = {"technology": "Wind Offshore", "tec": 1000, "columns": columns}
    table = quote(at=13, from_="2027/28", to="2027/28", draws=50, workers=1, **plant)
    assert ("assumes for any new project" in caplog.text) == (not columns)
    [total] = table[table["item"] == "Total"].itertuples()
    assert total.p10 < total.p50 < total.p90


def test_a_quote_is_the_same_on_any_number_of_workers():
    asked = {"at": "Argyll", "from_": "2027/28", "to": "2028/29", "draws": 20, **WIND}
    assert quote(workers=2, **asked).equals(quote(workers=1, **asked))


@pytest.mark.parametrize(("year", "opens"), [("2028/29", False), ("2029/30", True)])
def test_a_quote_says_when_its_central_case_has_a_link_on_time(year, opens, caplog):
    quote(at=1, from_=year, to=year, draws=5, workers=1, **WIND)
    assert (f"New links open in {year}. The central case has each on time" in caplog.text) == opens
