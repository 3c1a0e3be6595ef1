format: 1
title: Demand tariffs in the initial forecast for 2021/22 (March 2020)
source: Five-Year View of TNUoS Tariffs, August 2020
origin: published
years: 2021/22
caveat: The August 2020 view repeats only the demand side of this forecast.

inputs:
  security_factor: {value: 1.8, source: Section 15}
  allowed_revenue: {value: 3053.1, source: "Executive summary: £4.5m above August's £3,048.6m"}
  generation_revenue: {value: 820.6, source: "Section 19: £5.8m below August's £826.4m"}
  agic: {value: 3.513565, source: Table 17}

tables:
  - over: demand_zone
    source: Table 38
    columns: [demand_peak_tariff, demand_year_round_tariff]
    rows:
      1:  [-1.755398, -30.047579]
      2:  [-2.660625, -21.332921]
      3:  [-3.432121,  -8.179343]
      4:  [-1.351652,  -3.611617]
      5:  [-2.477629,  -1.633776]
      6:  [-2.205760,  -0.478556]
      7:  [-2.321682,   1.889024]
      8:  [-1.768773,   2.894364]
      9:  [ 1.447674,   0.313126]
      10: [-6.473050,   4.947334]
      11: [ 3.872936,   0.791247]
      12: [ 5.951036,   1.678881]
      13: [ 1.898214,   4.104932]
      14: [-0.661798,   5.832732]

  - over: demand_zone
    source: Table 40
    columns: [triad_demand, hh_demand, nhh_energy, embedded_export]
    rows:
      1:  [1457,  445, 0.74, 1233]
      2:  [3343, 1229, 1.64,  634]
      3:  [2509, 1056, 1.17,  484]
      4:  [3927, 1501, 1.91,  368]
      5:  [3736, 1594, 1.74,  684]
      6:  [2568, 1053, 1.21,  562]
      7:  [4553, 1800, 2.16,  534]
      8:  [4140, 1598, 1.97,  228]
      9:  [6268, 2093, 3.07,  640]
      10: [1775,  815, 0.83,  368]
      11: [3795, 1169, 1.90,  322]
      12: [4080, 2261, 1.80,  124]
      13: [5340, 2055, 2.55,  386]
      14: [2537,  762, 1.28,  252]
