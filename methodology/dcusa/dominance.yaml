format: 1
title: The two tests of generation dominance
note: >
  Both tests are strict inequalities. Binary arithmetic puts 0.7 × 0.8 just below 0.56, so each
  margin is rounded to ten decimal places of a MW, and two sides that are equal leave exactly 0.
source: DCP137 legal text, 13 August 2014

dimensions:
  horizon:
    title: Time ahead at which the tests are run
    members: [2.5, 5, 7.5, 10]

rules:
  horizon_years:
    title: Years ahead
    note: t in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: horizon
    unit: year
    value: {2.5: 2.5, 5: 5, 7.5: 7.5, 10: 10}
    checks:
      - require: horizon_years > 0
        message: a horizon must lie in the future

  generation_multiple:
    title: Generation at the horizon as a multiple of today's
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    optional: true
    formula: >
      (1 + substation_generation_growth) ** (horizon_years / unit("year")) if assessable else blank

  demand_multiple:
    title: Demand at the horizon as a multiple of today's
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    optional: true
    formula: >
      (1 + substation_demand_growth) ** (horizon_years / unit("year")) if assessable else blank

  future_generation_capacity:
    title: Generation capacity at the horizon
    note: GCt in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    unit: MW
    optional: true
    formula: generation_capacity * generation_multiple

  future_minimum_demand:
    title: Minimum demand at the horizon
    note: MINDt in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    unit: MW
    optional: true
    formula: minimum_demand * demand_multiple

  future_maximum_demand:
    title: Maximum demand at the horizon
    note: MAXDt in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    unit: MW
    optional: true
    formula: max_demand_mw * demand_multiple

  future_minimum_generation:
    title: Minimum generation at the horizon
    note: MINGt in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    unit: MW
    optional: true
    formula: minimum_generation * generation_multiple

  net_export:
    title: Greatest flow out of the substation at the horizon
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    unit: MW
    optional: true
    formula: future_generation_capacity - future_minimum_demand

  net_import:
    title: Greatest flow into the substation at the horizon
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    unit: MW
    optional: true
    formula: future_maximum_demand - future_minimum_generation

  test_1_margin:
    title: Amount by which net export exceeds summer firm capacity
    note: "Test 1: FC × SW < GCt − MINDt."
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    unit: MW
    optional: true
    formula: round(net_export - summer_firm_capacity, 10)
    examples:
      - source: By hand, 10 × 1.1^5 − 2 × 1.01^5 − 15 × 0.8
        given: {firm_capacity_mw: 15, generation_mw: 10, max_demand_mw: 8, min_demand_mw: 2,
                generation_growth: 0.1}
        expect: {example: {5: 2.00308}}

  test_2_margin:
    title: Amount by which net export exceeds net import
    note: "Test 2: GCt − MINDt > MAXDt − MINGt."
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    unit: MW
    optional: true
    formula: round(net_export - net_import, 10)
    examples:
      - source: By hand, (10 + 4) × 1.1^5 − (2 + 8) × 1.01^5
        given: {firm_capacity_mw: 15, generation_mw: 10, max_demand_mw: 8, min_demand_mw: 2,
                generation_growth: 0.1}
        expect: {example: {5: 12.03704}}

  dominated:
    title: Whether both tests hold at the horizon
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: [substation, horizon]
    type: boolean
    optional: true
    formula: test_1_margin > 0 and test_2_margin > 0

  years_to_dominance:
    title: Earliest horizon at which both tests hold
    clause: DCUSA Schedule 16, 146A and 146D
    evidence: stated
    over: substation
    unit: year
    optional: true
    formula: smallest(horizon_years, over=horizon, where=dominated if assessable else false)
