format: 1
title: Demand tariffs
source: Forecast TNUoS tariffs, January 2015, section 7

rules:
  demand_revenue:
    title: Revenue from demand
    note: The target that demand tariffs are set to collect.
    evidence: stated
    unit: £m
    headline: 30
    formula: allowed_revenue - generation_revenue

  triad_demand:
    title: Average demand at the Triads
    note: Net of embedded exports before CMP264 and CMP265, and gross after.
    evidence: stated
    over: demand_zone
    unit: MW
    range: -100000 to 100000

  half_hourly_shift:
    title: Share of NHH demand that has moved to half-hourly settlement
    note: >
      P272 moved profile classes 5 to 8. Supplied volumes include that move. Change the share to
      undo it, or to move more: every zone loses the same part of its NHH peak and energy.
    evidence: stated
    source: Forecast TNUoS tariffs, January 2015, section 3.6.3
    value: 9.4%
    checks:
      - require: 0 <= half_hourly_shift < 1
        message: "the share runs from 0 up to 1, as in 0.25 or 25%, but is {half_hourly_shift}"

  hh_demand:
    title: Average half-hourly metered demand at the Triads
    evidence: stated
    over: demand_zone
    unit: MW
    if_given: >
      figure + (baseline(triad_demand) - figure)
      * (half_hourly_shift - baseline(half_hourly_shift)) / (1 - baseline(half_hourly_shift))

  nhh_energy:
    title: Non-half-hourly metered energy from 16:00 to 19:00
    evidence: stated
    over: demand_zone
    unit: TWh
    range: 0 to 200
    if_given: figure * ((1 - half_hourly_shift) / (1 - baseline(half_hourly_shift)))

  demand_charging_base:
    title: Demand charging base
    evidence: stated
    unit: GW
    formula: sum(triad_demand)

  demand_transport_tariff:
    title: Demand Peak plus Year Round tariff, before any floor
    evidence: stated
    over: demand_zone
    unit: £/kW
    optional: true
    formula: demand_peak_tariff + demand_year_round_tariff
    if_given: figure * (price_per_km / baseline(price_per_km))
    anchor: modelled + (figure - baseline(modelled)) * (price_per_km / baseline(price_per_km))

  demand_locational_tariff:
    title: Locational element of the demand tariff
    evidence: stated
    over: demand_zone
    unit: £/kW
    optional: true
    formula: demand_transport_tariff

  demand_locational_revenue:
    title: Revenue from the locational element of demand tariffs
    evidence: stated
    unit: £m
    formula: sum(demand_locational_tariff * triad_demand, where=triad_demand != 0)

  residual_requirement:
    title: Revenue from demand that its locational tariffs leave uncollected
    evidence: stated
    unit: £m
    formula: demand_revenue - demand_locational_revenue

  demand_residual_revenue:
    title: Revenue left for the demand residual to collect
    evidence: stated
    unit: £m
    headline: 50
    formula: residual_requirement

  demand_residual:
    title: Demand residual
    evidence: stated
    unit: £/kW
    headline: 60
    formula: demand_residual_revenue / demand_charging_base
    examples:
      - source: Forecast TNUoS tariffs, January 2015, Tables 19 and 20, 2018/19
        given: {demand_residual_revenue: 2418.47, demand_charging_base: 50.75}
        expect: 47.7

  hh_tariff:
    title: Half-hourly (HH) demand tariff
    evidence: stated
    over: demand_zone
    unit: £/kW
    optional: true
    headline: 230
    formula: demand_locational_tariff + demand_residual
    examples:
      - source: Five-Year View of TNUoS Tariffs, August 2020, Tables 17, 19 and 38, zone 2
        given: {demand_peak_tariff: -2.564159, demand_year_round_tariff: -21.500595,
                demand_residual: 46.554085}
        expect: 22.489331

  nhh_tariff:
    title: Non-half-hourly (NHH) demand tariff
    note: Collects from NHH energy what the NHH share of the peak would pay at the HH tariff.
    evidence: reproduced
    over: demand_zone
    unit: p/kWh
    optional: true
    headline: 240
    formula: (triad_demand - hh_demand) * hh_tariff / nhh_energy
    examples:
      - source: Final TNUoS Tariffs 2026/27, Tables 9 and AA, zone 14
        given: {triad_demand: 2448.473649, hh_demand: 597.158224, hh_tariff: 14.130209,
                nhh_energy: 1.263074598}
        expect: 2.071095
