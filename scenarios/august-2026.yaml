format: 1
title: August forecast of TNUoS tariffs for 2026/27, in totals
source: Final TNUoS Tariffs 2026/27
origin: published
years: 2026/27
without: [cmp463]
caveat: >
  Only this forecast's totals are in the tables of the Final report. A change to the expansion
  constant is measured from the Final value.
include: final-2026/error-margin.yaml

inputs:
  allowed_revenue:
    value: 8918.25582436234
    source: Table 18
    if_given: figure + (modelled - baseline(modelled))
  exchange_rate: {value: 1.1925245, source: Table 23}
  generation_output: {value: 199.27782, source: Table 23}
  chargeable_tec: {value: 97.450935, source: Table 23}
  wider_revenue:
    value: 500.736182252072
    source: Table 23
    if_given: figure * (price_per_km / baseline(price_per_km))
  offshore_local_revenue: {value: 894.936365394465, source: Table 23}
  local_substation_revenue: {value: 29.136041659805, source: Table 23}
  local_circuit_revenue: {value: 62.281711815538, source: Table 23}
  pre_existing_revenue: {value: 7.90177483646991, source: Table 23}
  offshore_revenue: {value: 1137.30931726452, source: Table 17}
  interconnector_adjustment: {value: 0, source: Table 17 counts it within offshore revenue}
  demand_locational_revenue:
    value: 152.220064497737
    source: Table 23
    if_given: figure * (price_per_km / baseline(price_per_km))
  embedded_export_payment: {value: 24.4294553075669, source: Table 23}
  demand_charging_base: {value: 47.5400766052015, source: Table 22}
  hh_charging_base: {value: 16.6895610918061, source: Table 22}
  nhh_charging_base: {value: 22.9503427229698, source: Table 22}
  embedded_export_base: {value: 7.07907747894684, source: Table 22}
  modelled_tec: {value: 111.167935, source: Table 15}
  uncharged_tec: {value: 13717, source: Summed from Table 16}
  owner_revenue:
    value: {NGET: 4053.44585578689, SPT: 1186.05013956731, SHET: 2473.14093001742}
    source: Table 17

tables:
  - over: pass_through_item
    source: Tables 29 to 32
    columns: [pass_through]
    rows:
      Embedded offshore:           [      0.67075683]
      Strategic Innovation Fund:   [62.9040407494127]
      Adjustment term:             [20.5942806667796]
      Interconnector payment:      [         -71.879]
      Bad debt:                    [     -0.30609316]
      Licence fee and other items: [     56.99637692]
