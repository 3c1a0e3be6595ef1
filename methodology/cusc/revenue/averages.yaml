format: 1
title: The split between generation and demand, and average tariffs
source: Five-Year View of TNUoS Tariffs, August 2020, Tables 2, 15 and 29

rules:
  generation_proportion:
    title: Proportion of revenue that generation pays (G)
    evidence: stated
    formula: paid_by_generation / allowed_revenue
    examples:
      - source: Forecast TNUoS tariffs, January 2015, Table 19, 2016/17
        given: {generation_revenue: 596.6, allowed_revenue: 2873.0}
        expect: 0.208

  demand_proportion:
    title: Proportion of revenue that demand pays (D)
    evidence: stated
    formula: paid_by_demand / allowed_revenue

  average_generation_tariff:
    title: Average generation tariff, with local tariffs
    evidence: stated
    unit: £/kW
    formula: paid_by_generation / chargeable_tec
    examples:
      - source: Final TNUoS Tariffs 2026/27, Tables 1 and 18
        given: {generation_revenue: 1231.672036, chargeable_tec: 101.64288}
        expect: 12.117642

  hh_charging_base:
    title: Half-hourly metered demand at the Triads, in all zones
    evidence: stated
    unit: GW
    formula: sum(hh_demand)

  nhh_charging_base:
    title: Non-half-hourly metered energy from 16:00 to 19:00, in all zones
    evidence: stated
    unit: TWh
    formula: sum(nhh_energy)

  average_hh_tariff:
    title: Average HH demand tariff
    evidence: reproduced
    unit: £/kW
    formula: weighted_mean(hh_tariff, hh_demand, where=hh_demand != 0)

  average_nhh_tariff:
    title: Average NHH demand tariff
    evidence: reproduced
    unit: p/kWh
    formula: weighted_mean(nhh_tariff, nhh_energy, where=nhh_energy != 0)
