"""What a span draws depends on its years, and on whether a link is planned in them."""

import pytest

import tnuos
from tests.support import NODES, line_network
from tnuos.inputs.forecasting.anchor import last_final
from tnuos.inputs.forecasting.writing import uncertainty_file

SCENARIO = """\
format: 1
years: 2026/27 to 2027/28
include: [uncertainty.yaml]
inputs: {final_year: 2026, exchange_rate: 1.2}
"""


@pytest.mark.parametrize(
    ("years", "ranged"),
    [
        (range(2027, 2028), [True, True]),
        (range(2026, 2028), [False, True]),
        (range(2026, 2027), [False, False]),
    ],
)
def test_a_span_with_no_links_is_drawn_but_not_in_the_final_year(tmp_path, years, ranged):
    folder = line_network(tmp_path, NODES)
    (folder / "scenario.yaml").write_text(SCENARIO)
    (folder / "uncertainty.yaml").write_text(uncertainty_file(years, last_final(None, 2026), False))
    table = tnuos.forecast(folder, "exchange_rate", draws=5, workers=1)
    assert (table.p10 < table.p90).tolist() == ranged
