from datetime import date

import pytest

from tnuos.inputs.forecasting import slippage
from tnuos.inputs.importing.sources import gather
from tnuos.inputs.published.trial import rules_alone

HEADER = (
    "Project Name,Connection Site,MW Connected,MW Increase / Decrease,MW Effective From,"
    "Project Status,Agreement Type,HOST TO,Plant Type,Project ID\n"
)


def register(write, name, dues):
    """`dues` has each project's date, or 'built'."""
    rows = (
        f"P{i},Drax,{'50,0,,Built' if due == 'built' else f'0,50,{due},Scoping'},"
        f"Direct Connection,NGET,Wind Onshore,id{i}\n"
        for i, due in dues.items()
    )
    return gather([write(name, HEADER + "".join(rows))])[0]


def test_rates_are_the_shares_that_left_and_that_slipped_in_a_year(write):
    before = dict.fromkeys(range(10), "2025-10-01") | {10: "2040-10-01"}
    after = dict.fromkeys(range(4), "2025-10-01") | {4: "built", 5: "built"}
    after |= {6: "2026-10-01", 7: "2028-10-01", 10: "2045-10-01"}
    rows = slippage.estimate(
        [
            register(write, "tec-01-10-2023.csv", before),
            register(write, "tec-01-10-2024.csv", after),
        ]
    )
    found = {(r["yearly_attrition"], r["yearly_slip_chance"], r["slip_length"]) for r in rows}
    assert found == {(0.2, 0.25, 2.0)}


@pytest.mark.parametrize(
    "name", ["tec-register-02-september-2025", "TEC 2 Sep 2025", "tec_2025-09-02", "tec-02.09.2025"]
)
def test_a_register_is_dated_by_its_name(write, name):
    assert slippage.date_of(register(write, f"{name}.csv", {0: "2030-01-01"})) == date(2025, 9, 2)


def test_registers_a_week_apart_give_no_rates(write):
    both = [register(write, f"tec-{day}-09-2025.csv", {0: "2026-01-01"}) for day in ("09", "02")]
    assert slippage.spaced(both) == both[:1]
    assert slippage.estimate(both[:1]) == []


def test_the_bundled_rates_are_those_of_the_three_registers(data):
    rows = slippage.estimate(slippage.spaced(gather(list(data.glob("neso/**/tec-register*")))))
    for rule in ("yearly_slip_chance", "slip_length", "yearly_attrition"):
        found = {f"{row['project_status']}|{row['technology']}": row[rule] for row in rows}
        assert rules_alone(2026).value(rule).by_key() == pytest.approx(found)
