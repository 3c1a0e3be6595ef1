import ast
import re
from functools import cache
from graphlib import TopologicalSorter

import pytest

from tests.support import ROOT
from tnuos.inputs.bundled import METHODOLOGY, methodology
from tnuos.kernels import catalogue
from tnuos.rules.methodology import codes

LAYERS = ["rules", "inputs", "studies", "reports", "api", "explorer", "cli"]

# The rule names that a file may hold. Most are headings of a table that are spelt like a rule.
ALLOWANCE = {
    "reports/subjects/bills.py": "instalment site_count tec_mw",
    "reports/subjects/gda_text.py": "firm_capacity_mw generation_growth generation_mw "
    "max_demand_mw min_demand_mw reduction_tipping_growth tipping_growth",
    "reports/subjects/quote.py": "load_factor",
    "reports/subjects/zones.py": "tec_mw",
    "studies/bill.py": "annual_liability instalment tec_mw tec_to_date",
    "studies/bill_items.py": "item_in_instalments",
    "studies/forecast/boundary.py": "item_charge",
    "studies/gda/substations.py": "dominated own_generation_growth tipping_growth",
    "studies/triads.py": "demand_mw",
    "studies/validation/sources/transport_2026.py": "connection_point_tariff generator_node "
    "meets_mits_test mits modelled_tec nodal_local_circuit_tariff node_site tec_mw",
    "studies/zones.py": "latitude longitude tec_mw",
}


def imported(path):
    for node in ast.walk(parsed(path)):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("tnuos."):
            yield node.module.split(".")[1]


@pytest.mark.parametrize("layer", [*LAYERS, "kernels"])
def test_imports_run_one_way(layer):
    allowed = {layer} if layer in ("rules", "kernels") else {"kernels", "version"}
    allowed |= set(LAYERS[: LAYERS.index(layer) + 1]) if layer in LAYERS else set()
    for path in (ROOT / "tnuos" / layer).rglob("*.py"):
        assert set(imported(path)) <= allowed, path


@pytest.mark.parametrize("layer", ["rules", "kernels"])
def test_the_interpreter_and_kernels_name_no_modification_or_technology(layer):
    policy = re.compile(r"\b(cmp|dcp)\d+|\b(wind|nuclear|ccgt|interconnector)s?\b", re.IGNORECASE)
    for path in (ROOT / "tnuos" / layer).rglob("*.py"):
        assert not policy.search(path.read_text(encoding="utf-8")), path


@cache
def rule_names():
    """Of every code, in any version, with the names of their instances."""
    rule_sets = [methodology(code) for code in codes(METHODOLOGY)]
    files = [file for each in rule_sets for file in (*each.base, *each.modifications.values())]
    return {rule.name for file in files for rule in file.add}


def parsed(path):
    return ast.parse(path.read_text(encoding="utf-8"))


def named_rules(path):
    """The strings in a file that are a rule's name, alone or with a key."""
    texts = {
        node.value.partition("[")[0]
        for node in ast.walk(parsed(path))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    }
    return texts & rule_names()


def naming(*layers):
    paths = (path for layer in layers for path in (ROOT / "tnuos" / layer).rglob("*.py"))
    found = {path.relative_to(ROOT / "tnuos").as_posix(): named_rules(path) for path in paths}
    return {path: names for path, names in sorted(found.items()) if names}


def test_the_interpreter_and_kernels_name_no_rule():
    """A kernel's signature spells out its arguments, which may be called what a rule is."""
    arguments = {name for _, signatures, _ in catalogue().values() for name in signatures}
    assert naming("rules") == {}
    assert {path: names for path, names in naming("kernels").items() if names - arguments} == {}


def test_studies_and_reports_name_no_rule_beyond_their_allowance():
    """Declare a new column or choice in YAML, as tnuos/studies/columns.py describes."""
    beyond = {
        path: names - set(ALLOWANCE.get(path, "").split())
        for path, names in naming("studies", "reports").items()
    }
    assert {path: names for path, names in beyond.items() if names} == {}


def module_name(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


def test_no_modules_import_each_other_in_a_circle():
    """An import counts wherever it is, even in a function or under TYPE_CHECKING."""
    paths = {module_name(path): path for path in (ROOT / "tnuos").rglob("*.py")}
    graph = {name: set() for name in paths}
    for name, path in paths.items():
        for node in ast.walk(parsed(path)):
            if isinstance(node, ast.Import):
                graph[name] |= paths.keys() & {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                assert not node.level, f"{path} has a relative import"
                parts = (f"{node.module}.{alias.name}" for alias in node.names)
                graph[name] |= paths.keys() & {p if p in paths else node.module for p in parts}
    assert set(TopologicalSorter(graph).static_order()) == set(paths)
