import pytest

import tnuos
from tests.support import CIRCUITS, GENERATORS, NODES, line_network

AWKWARD = ["<script>alert(1)</script>", "=1+1", "a|b", "{{x}}", "*x* [y](z)"]


@pytest.fixture(scope="session")
def awkward(tmp_path_factory):
    """A network whose names would be markup or formulas, and those names."""
    folder = tmp_path_factory.mktemp("awkward")
    generators = GENERATORS + "".join(f"{name},Wind Onshore,A,10\n" for name in AWKWARD)
    line_network(folder, NODES, CIRCUITS.replace("AB,", f"{AWKWARD[0]},"), generators)
    (folder / "scenario.yaml").write_text(f"format: 1\ntitle: '{AWKWARD[0]}'\nyears: 2021/22\n")
    return folder, AWKWARD


@pytest.fixture(scope="session")
def final_page(tmp_path_factory):
    path = tmp_path_factory.mktemp("final") / "final.html"
    tnuos.report("final-2026", path)
    return path


@pytest.fixture
def markdown(cli, tmp_path):
    """Run a command that writes a report, and give its Markdown without the pictures."""

    def run(*arguments):
        outcome = cli(*arguments, "-o", tmp_path / "report.md")
        assert (outcome.code, outcome.out) == (0, ""), outcome.err
        return (tmp_path / "report.md").read_text(encoding="utf-8").partition("\n[chart-1]:")[0]

    return run
