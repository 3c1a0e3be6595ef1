import pytest

from tnuos import InputError
from tnuos.inputs.forecasting.pathways import find, read_pathways

SUPPLY = """\
Connection,Pathway,Variable,Category,Type,SubType,2026,2027
Transmission,Fast,Capacity (MW),Dispatchable,Gas,CCGT,100,90
Transmission,Fast,Capacity (MW),Dispatchable,Gas,OCGT,10,0
Distributed,Fast,Capacity (MW),Dispatchable,Gas,OCGT,5,5
Transmission,Ten Year Forecast,Capacity (MW),Storage,Long Duration,Pumped Hydro,7,0
"""
DEMAND = """\
Data item,Pathway,Fuel,2026
GBFES System Demand: Total,Fast,Electricity,300
GBFES Peak Customer Demand: Total Consumption plus Losses,Fast,Electricity,60
"""


def read(write, **texts):
    return read_pathways(find([write(f"{name}.csv", text) for name, text in texts.items()]))


def test_transmission_capacity_is_summed_by_group_until_each_pathway_ends(write):
    found = read(write, es1=SUPPLY.replace("Transmission", "TRANSMISSION", 1), ed1=DEMAND)
    assert found.figures["fes_capacity"] == {
        ("Fast", "Fossil"): {2026: 110, 2027: 90},
        ("Ten Year Forecast", "Pumped storage"): {2026: 7},
    }
    assert found.figures["fes_peak_demand"] == {("Fast",): {2026: 60}}
    assert found.default == "Ten Year Forecast"


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        ({"ed1": DEMAND}, "table ES1"),
        ({"es1": SUPPLY, "copy": SUPPLY}, "Give just one"),
        ({"es1": SUPPLY.replace("Gas,OCGT,10", "Fusion,Fusion,10")}, "es1.csv:3.*'Fusion'"),
        ({"es1": SUPPLY.replace("100", "")}, "es1.csv:2.*blank"),
        ({"es1": SUPPLY.replace("100", "lots")}, "es1.csv:2.*lots"),
        ({"es1": SUPPLY, "ed1": DEMAND.replace("Total C", "All C")}, "no row of 'GBFES Peak"),
    ],
)
def test_tables_that_cannot_give_a_pathway_are_refused(write, texts, message):
    with pytest.raises(InputError, match=message):
        read(write, **texts)
