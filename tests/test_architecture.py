import ast
import re

import pytest

from tests.support import ROOT

LAYERS = ["rules", "inputs", "studies", "reports", "api", "cli"]


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("tnuos."):
            yield node.module.split(".")[1]


@pytest.mark.parametrize("layer", [*LAYERS, "kernels"])
def test_imports_run_one_way(layer):
    allowed = {layer} if layer in ("rules", "kernels") else {"kernels"}
    allowed |= set(LAYERS[: LAYERS.index(layer) + 1]) if layer in LAYERS else set()
    for path in (ROOT / "tnuos" / layer).rglob("*.py"):
        assert set(imported(path)) <= allowed, path


@pytest.mark.parametrize("layer", ["rules", "kernels"])
def test_the_interpreter_and_kernels_name_no_modification_or_technology(layer):
    policy = re.compile(r"\b(cmp|dcp)\d+|\b(wind|nuclear|ccgt|interconnector)s?\b", re.IGNORECASE)
    for path in (ROOT / "tnuos" / layer).rglob("*.py"):
        assert not policy.search(path.read_text(encoding="utf-8")), path
