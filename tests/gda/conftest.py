import pytest

from tnuos.api.gda import gda

HEADER = "substation,firm_capacity_mw,generation_mw,max_demand_mw,min_demand_mw"


@pytest.fixture
def assess(write):
    """Assess rows of a plain file, and give the result by substation."""

    def run(*rows, extra="", table=None, with_=(), **overrides):
        path = write("substations.csv", "\n".join([HEADER + extra, *rows]))
        overrides = {"generation_growth": 0.1, **overrides}
        return gda(path, table=table, with_=with_, overrides=overrides).set_index("substation")

    return run
