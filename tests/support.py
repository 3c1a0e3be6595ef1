"""Helpers that several test files share."""

from pathlib import Path

import tnuos

ROOT = Path(__file__).resolve().parents[1]

NODES = """\
node,demand_mw,generation_zone,demand_zone
A,0,1,1
B,300,15,5
C,700,18,7
"""
CIRCUITS = """\
circuit,from_node,to_node,voltage_kv,ohl_km,cable_km,reactance_pct,owner
AB,A,B,400,100,0,1,NGET
BC,B,C,400,50,0,1,NGET
"""
GENERATORS = """\
generator,technology,node,tec_mw
Wind,Wind Onshore,A,1000
Gas,CCGT,B,1500
"""


def line_network(folder, nodes=NODES, circuits=CIRCUITS, generators=GENERATORS):
    """Three nodes in a row: wind at A, gas at B, and demand at B and C."""
    folder.mkdir(exist_ok=True)
    for name, text in {"nodes": nodes, "circuits": circuits, "generators": generators}.items():
        (folder / f"{name}.csv").write_text(text)
    return folder


def values(scenario, rule, **options):
    """One rule's values by key, or its value if it is a scalar."""
    table = tnuos.run(scenario, rule, **options)
    found = dict(zip(table.key, table.value, strict=True))
    return found.get("", found)
