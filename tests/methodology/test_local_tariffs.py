import pytest

from tests.support import GENERATORS, line_network, values

YEAR = {"year": "2026/27"}
CONSTANT, SECURITY = 19.157575 / 1000, 1.75

# North and South are supply points joined by a double circuit. The rest hang from North.
NODES = """\
node,site,voltage_kv,demand_mw,generation_zone,demand_zone,island
North,,400,200,1,1,
South,,400,1800,18,8,
Spur,,132,0,1,1,
Twin,,132,0,1,1,
Isle,,132,0,1,1,Shetland
"""
CIRCUITS = """\
circuit,from_node,to_node,voltage_kv,ohl_km,cable_km,reactance_pct,owner,rating_mva,\
specific_expansion_factor
Main 1,North,South,400,100,0,1,NGET,2000,
Main 2,North,South,400,100,0,1,NGET,2000,
To Spur,Spur,North,132,0,17,1,SPT,220,
To Twin 1,Twin,North,132,10,0,1,SHET,150,
To Twin 2,Twin,North,132,10,0,1,SHET,150,
To Isle,Isle,North,132,0,200,1,SHET,600,10
"""
PLANT = """\
generator,technology,node,tec_mw,embedded,offshore_local_tariff
Spur wind,Wind Onshore,Spur,100,,
Twin wind,Wind Onshore,Twin,100,,
Isle wind,Wind Onshore,Isle,400,,
Sea wind,Wind Offshore,North,400,,50
Gas,CCGT,South,2500,,
Town gas,CCGT,South,100,true,
"""


@pytest.fixture
def folder(tmp_path):
    return line_network(tmp_path, NODES, CIRCUITS, PLANT)


def test_the_mits_is_a_supply_point_with_two_circuits_or_any_site_with_five(folder):
    assert [node for node, on in values(folder, "mits", **YEAR).items() if on] == ["North", "South"]
    bare = {"overrides": {"grid_supply_point": False}, **YEAR}
    assert [node for node, on in values(folder, "mits", **bare).items() if on] == ["North"]


def test_two_tees_that_share_a_site_are_not_one_substation(tmp_path):
    nodes = NODES + "Tee A,Tee,400,0,1,1,\nTee B,Tee,400,0,1,1,\n"
    tees = "".join(
        f"{tee} to {end},{tee},{end},400,5,0,1,NGET,2000,\n"
        for tee in ("Tee A", "Tee B")
        for end in ("North", "South", "Twin")
    )
    assert not values(line_network(tmp_path, nodes, CIRCUITS + tees, PLANT), "mits", **YEAR)[
        "Tee A"
    ]
    coupled = CIRCUITS + tees + "Coupler,Tee A,Tee B,400,0,0,0,NGET,,\n"
    assert values(line_network(tmp_path, nodes, coupled, PLANT), "mits", **YEAR)["Tee A"]


def test_only_circuits_with_redundancy_take_the_security_factor(folder):
    assert values(folder, "local_circuit_tariff", **YEAR) == pytest.approx(
        {
            "Spur wind": 17 * 22.58 * CONSTANT,
            "Twin wind": 10 * 8.39 * CONSTANT * SECURITY,
            "Isle wind": 200 * 10 * CONSTANT,
            "Sea wind": 0,
            "Gas": 0,
            "Town gas": 0,
        }
    )


def test_a_one_off_payment_gives_kype_muirs_published_tariff(folder):
    paid = {"overrides": {"one_off_payment[To Spur]": True}, **YEAR}
    tariff = values(folder, "local_circuit_tariff", **paid)["Spur wind"]
    assert tariff == pytest.approx(1.925324, abs=0.0001)


def test_wider_km_leave_out_local_circuits_and_nodal_km_keep_them(folder):
    nodal, wider = (
        values(folder, rule, **YEAR) for rule in ("nodal_year_round_km", "wider_year_round_km")
    )
    assert nodal["Isle"] - nodal["North"] == pytest.approx(2000)
    assert wider["Isle wind"] == pytest.approx(nodal["North"])


def test_local_revenues_come_from_each_stations_own_tariff(folder):
    # Table 4 of the 2026/27 tariffs: two small single busbars, a small double and a large double.
    substations = (100 + 400) * 0.406178 + 100 * 0.858134 + 2500 * 0.533526
    assert values(folder, "local_substation_revenue", **YEAR) == pytest.approx(substations / 1000)
    assert values(folder, "offshore_local_revenue", **YEAR) == pytest.approx(400 * 50 / 1000)
    circuits = 100 * 17 * 22.58 + 100 * 83.9 * SECURITY + 400 * 2000
    assert values(folder, "local_circuit_revenue", **YEAR) == pytest.approx(
        circuits * CONSTANT / 1000
    )


def test_offshore_plant_with_no_tariff_is_reported(cli, tmp_path):
    folder = line_network(tmp_path, NODES, CIRCUITS, PLANT.replace(",,50", ",,"))
    outcome = cli("run", folder, "--year", "2026/27", "--show", "offshore_local_revenue")
    assert "some offshore generators have no offshore tariff" in outcome.err


@pytest.mark.parametrize(("without", "factor"), [((), 1), ("cmp320", SECURITY)])
def test_an_island_zone_pays_for_its_link_at_the_island_factor(folder, without, factor):
    options = {"with_": "island-zones", "without": without, **YEAR}
    km = values(folder, "zonal_year_round_km", **options)
    assert (km["Shetland"] - km["1"]) * SECURITY == pytest.approx(2000 * factor)
    assert values(folder, "local_circuit_tariff", **options)["Isle wind"] == 0


def test_an_island_in_zone_1_shares_its_link_with_the_mainland(folder):
    before, after = (
        values(folder, "zonal_year_round_km", with_=mods, **YEAR)["1"]
        for mods in ((), "islands-wider")
    )
    assert after - before == pytest.approx(2000 / SECURITY * 400 / 1000)


def test_cmp424_floors_variable_plant_and_shrinks_the_rest(tmp_path):
    folder = line_network(tmp_path, generators=GENERATORS.replace("1000", "2000"))
    assert values(folder, "year_round_output", **YEAR) == pytest.approx({"Gas": 150, "Wind": 850})
    unfloored = values(folder, "year_round_output", without="cmp424", **YEAR)
    assert unfloored == pytest.approx({"Gas": -400, "Wind": 1400})


def test_exports_can_share_in_the_reference(tmp_path):
    nodes = "node,demand_mw,generation_zone,demand_zone\nA,-200,1,1\nB,500,15,5\nC,700,18,7\n"
    options = {"overrides": {"exports_in_reference": True}, **YEAR}
    km = values(line_network(tmp_path, nodes), "nodal_year_round_km", **options)
    assert -200 * km["A"] + 500 * km["B"] + 700 * km["C"] == pytest.approx(0, abs=1e-6)
