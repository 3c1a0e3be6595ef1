format: 1
title: Final TNUoS Tariffs for 2023/24 (January 2023)
source: Final TNUoS Tariffs 2023/24
origin: published
caveat: >
  These are the tariffs of January 2023. The data portal's Final residual tariffs, dated 14 February
  2023, are 13% higher for T-Demand1, 1.3% lower for T-Demand2 and 0.02% lower for other bands.
years: 2023/24
include: [../common/indicative-tec-2021.yaml, demand.yaml, local-tariffs.yaml]

inputs:
  allowed_revenue:
    value: 4415.72255433884
    source: Table 22, less the embedded offshore pass-through of £0.695m in Tables 28 to 31
  error_margin: {value: 0.236, source: "Table 22, to the three places that the tariffs use"}
  exchange_rate: {value: 1.19385, source: Table 22}
  generation_output: {value: 199.786855050061, source: Table 22}
  chargeable_tec: {value: 75.78252, source: Table 22}
  wider_revenue: {value: 386.826478811475, source: Table 22}
  offshore_local_revenue: {value: 599.132152900043, source: Table 22}
  local_substation_revenue: {value: 10.84859630113, source: Table 22}
  local_circuit_revenue: {value: 17.3721661036837, source: Table 22}
  pre_existing_revenue: {value: 3.14543825091115, source: Table 22}
  agic: {value: 2.547308, source: Table 25}
  example_load_factor:
    value: {Conventional Carbon: 0.4, Conventional Low Carbon: 0.75, Intermittent: 0.45}
    source: Table 2
  generic_load_factor:
    source: Table 26
    value:
      Battery: 0.012391
      Biomass: 0.43915
      CCGT: 0.493613
      CHP: 0.493613
      Coal: 0.176627
      OCGT: 0.004762
      Oil: 0.004762
      Hydro: 0.416409
      Nuclear: 0.682026
      Offshore Wind: 0.46935
      Onshore Wind: 0.394259
      Pumped Storage: 0.085995
      Solar: 0.109
      Tidal: 0.116
      Wave: 0.029

tables:
  - over: generation_zone
    source: Table 2
    columns: [peak_tariff, shared_tariff, not_shared_tariff]
    rows:
      1:  [ 2.558709, 20.305939,  17.235592]
      2:  [ 3.171138, 11.427984,  17.235592]
      3:  [ 2.710368, 18.493578,  16.686853]
      4:  [ 2.626662, 18.493578,  23.249693]
      5:  [ 3.700935, 13.332871,  14.334388]
      6:  [ 3.328099, 13.788852,  14.755544]
      7:  [ 2.700601, 11.596102,  21.623762]
      8:  [ 2.800923, 11.596102,  12.689997]
      9:  [  2.10383, 10.674622,  12.039268]
      10: [ 0.370923, 11.025484,  12.264853]
      11: [ 3.605846, 11.025484,   7.386751]
      12: [ 1.146695,   7.29117,   6.952777]
      13: [ 3.832599,  5.572265,   4.386436]
      14: [ 0.908507,  5.572265,   1.478619]
      15: [ 4.545364,  2.018955,   0.292103]
      16: [ 2.975847,  0.674119,          0]
      17: [ 1.934573,  2.933009,          0]
      18: [ 1.004435,  2.880546,          0]
      19: [ 4.248151,  0.751303,          0]
      20: [ 6.776956, -8.818684,          0]
      21: [ 1.831177, -8.700561,          0]
      22: [ 1.157805,  4.331887, -11.779252]
      23: [-3.516583,  4.331887,  -3.935042]
      24: [-2.815943,  4.331887,          0]
      25: [-0.353416, -1.860957,          0]
      26: [-0.786734, -2.609986,          0]
      27: [ -1.21618, -7.435294,          0]

  - over: demand_zone
    source: Table 24
    columns: [demand_peak_tariff, demand_year_round_tariff]
    rows:
      1:  [ -1.90656792124357,  -30.8662855784549]
      2:  [ -1.70754226506236,  -20.1433259004164]
      3:  [ -3.41027604799503,  -8.75845923030074]
      4:  [-0.526904560562366,  -3.81910804623931]
      5:  [ -2.28295798181058,  -2.24648524893173]
      6:  [ -1.12056586174775,  -1.01645869445776]
      7:  [ -2.02267948842515,   1.52721867400176]
      8:  [-0.636106443550522,   3.68299859390795]
      9:  [  1.05203587186535, -0.779521230385494]
      10: [ -2.60143721433826,   9.29123825085758]
      11: [   3.0835585280161, -0.155029532828449]
      12: [  4.26996502557758,  0.104576617379848]
      13: [  1.46225578406322,   3.82835923178044]
      14: [  0.89352148947777,   6.75218570153186]
