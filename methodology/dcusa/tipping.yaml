format: 1
title: Generation growth that would tip a substation
note: The text does not ask for these. They are its two tests, solved for generation growth.
source: Derived from DCP137 legal text, 146B

rules:
  tipping_multiple:
    title: Multiple of today's generation above which both tests hold
    note: Blank where there is no generation to grow.
    evidence: assumed
    over: [substation, horizon]
    optional: true
    formula: >
      max(0,
          (summer_firm_capacity + future_minimum_demand) / generation_capacity,
          (future_maximum_demand + future_minimum_demand)
          / (generation_capacity + minimum_generation))
      if assessable and generation_capacity > 0 else blank

  horizon_tipping_growth:
    title: Annual generation growth above which both tests hold at the horizon
    evidence: assumed
    over: [substation, horizon]
    optional: true
    formula: tipping_multiple ** (unit("year") / horizon_years) - 1
    examples:
      - source: By hand, 7 MW must double to 12 + 2 MW, and 2^(1/10) is 1.071773
        given: {firm_capacity_mw: 15, generation_mw: 7, max_demand_mw: 8, min_demand_mw: 2,
                generation_growth: 0, demand_growth: 0}
        expect: {example: {10: 0.071773}}

  tipping_growth:
    title: Annual generation growth above which the substation is dominated at some horizon
    evidence: assumed
    over: substation
    optional: true
    formula: smallest(horizon_tipping_growth, over=horizon, where=given(horizon_tipping_growth))

  reduction_tipping_growth:
    title: Annual generation growth above which the substation's generators lose some credit
    evidence: assumed
    over: substation
    optional: true
    formula: >
      smallest(horizon_tipping_growth, over=horizon,
               where=given(horizon_tipping_growth) and category_reduction[horizon_category] > 0)
