import pytest

import tnuos


@pytest.fixture(scope="session")
def final(tmp_path_factory):
    """The live workbook of final-2026, which no test may change."""
    path = tmp_path_factory.mktemp("final") / "final.xlsx"
    tnuos.report("final-2026", path, live=True)
    return path
