format: 1
title: The small generator discount
note: >
  Licence condition C13 gave it to generators of under 100 MW connected at 132 kV. Published tariffs
  are shown without the discount or its cost, and so are the wider and demand tariffs here.
source: Five-Year View of TNUoS Tariffs, August 2020, section 27

rules:
  small_generator_share:
    title: Share of the two residuals that the discount returns
    evidence: assumed
    range: 0 to 1
    dated:
      - {years: to 2020/21, value: 0.25, source: General knowledge of licence condition C13}
      - {years: from 2021/22, value: 0, evidence: stated}

  small_generator_discount:
    title: Small generator discount
    evidence: assumed
    unit: £/kW
    formula: >
      small_generator_share
      * (generation_residual + demand_residual_revenue / demand_charging_base)
    examples:
      - source: A quarter of 50 - 6 £/kW
        year: 2020/21
        given: {generation_residual: -6, demand_residual_revenue: 2500, demand_charging_base: 50}
        expect: 11.000000

  small_generator_tec:
    title: TEC of the generators that have the discount
    evidence: assumed
    unit: GW

  small_generator_cost:
    title: Cost of the discount
    evidence: assumed
    unit: £m
    formula: small_generator_discount * small_generator_tec

  small_generator_hh_surcharge:
    title: Addition to every HH tariff that pays for the discount
    evidence: assumed
    unit: £/kW
    formula: small_generator_cost / demand_charging_base

  small_generator_nhh_surcharge:
    title: Addition to every NHH tariff that pays for the discount
    evidence: assumed
    unit: p/kWh
    formula: >
      small_generator_hh_surcharge * (demand_charging_base - hh_charging_base) / nhh_charging_base
