import pytest

import tnuos

LINK = """
    format: 1
    years: 2026/27
    tables:
      - {over: node, columns: [demand_mw], rows: {A: [0], B: [1]}}
      - over: circuit
        columns:
          [from_node, to_node, voltage_kv, owner, ohl_km, cable_km, specific_expansion_factor]
        rows: {Link: [A, B, 400, NGET, 0, 100, 5]}
"""


def charged_km(scenario, **options):
    table = tnuos.run(scenario, "expanded_km", **options)
    return table.set_index("key").value["Link"]


def test_cmp463_keeps_a_price_control_from_revising_specific_factors(write):
    scenario, revised = write("s.yaml", LINK), {"specific_factor_revision": 1.3}
    assert charged_km(scenario, overrides=revised) == 500
    assert charged_km(scenario, overrides=revised, without="cmp463") == pytest.approx(650)


def test_leaving_it_out_says_that_the_revision_is_not_published(write, cli):
    outcome = cli("run", write("s.yaml", LINK), "--show", "expanded_km", "--without", "cmp463")
    assert "set specific_factor_revision" in outcome.err


def test_the_draft_tariffs_came_before_it(cli):
    assert "needs a network" in cli("compare", "draft-2026", "--with", "cmp463").err
