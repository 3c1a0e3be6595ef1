format: 1
title: Initial forecast of TNUoS tariffs for 2026/27, in totals
source: Final TNUoS Tariffs 2026/27
origin: published
years: 2026/27
without: [cmp463]
caveat: >
  Only this forecast's totals are in the tables of the Final report. A change to the expansion
  constant is measured from the Final value.

inputs:
  allowed_revenue:
    value: 6238.93921250351
    source: Table 18
    if_given: figure + (modelled - baseline(modelled))
  error_margin: {value: 0.296, source: Table 23}
  exchange_rate: {value: 1.1925245, source: Table 23}
  generation_output: {value: 232.103174207236, source: Table 23}
  chargeable_tec: {value: 109.993415, source: Table 23}
  wider_revenue:
    value: 504.070339047667
    source: Table 23
    if_given: figure * (price_per_km / baseline(price_per_km))
  offshore_local_revenue: {value: 867.57233472005, source: Table 23}
  local_substation_revenue: {value: 17.64168732814, source: Table 23}
  local_circuit_revenue: {value: 50.9375071048384, source: Table 23}
  pre_existing_revenue: {value: 7.96712622233022, source: Table 23}
  offshore_revenue: {value: 1111.27306617181, source: Table 17}
  interconnector_adjustment: {value: 0, source: Table 17 counts it within offshore revenue}
  demand_locational_revenue:
    value: 158.00157248252
    source: Table 23
    if_given: figure * (price_per_km / baseline(price_per_km))
  embedded_export_payment: {value: 22.7287083947402, source: Table 23}
  demand_charging_base: {value: 47.5467386420494, source: Table 22}
  hh_charging_base: {value: 16.6681444787109, source: Table 22}
  nhh_charging_base: {value: 23.0327566412956, source: Table 22}
  embedded_export_base: {value: 6.84423821549068, source: Table 22}
  price_index: {value: 380.527010410829, source: Tables 29 to 32}
  base_price_index: {value: 283.308333333333, source: Tables 29 to 32}
  base_revenue_change: {value: 0, source: Tables 29 to 32}
  revenue_correction: {value: 0, source: Tables 29 to 32}
  connection_income: {value: 0, source: Tables 29 to 32}

tables:
  - over: owner
    source: Tables 29 to 32
    columns: [opening_base_revenue]
    rows:
      NGET: [ 1928.3217355895]
      SPT:  [669.445530774803]
      SHET: [1171.15169595635]

  - over: pass_through_item
    source: Tables 29 to 32
    columns: [pass_through]
    rows:
      Embedded offshore:           [      0.67075683]
      Strategic Innovation Fund:   [62.9040407494127]
      Adjustment term:             [ 27.022925128998]
      Interconnector payment:      [         -71.879]
      Bad debt:                    [      0.02539323]
      Licence fee and other items: [      47.3503592]
