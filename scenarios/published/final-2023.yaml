format: 1
title: Final TNUoS Tariffs for 2023/24, January 2023
note: The workbook holds its inputs unrounded. Results are written here to six decimals.
scenario: final-2023
sums: [example_wider_tariff, hh_tariff, embedded_export_tariff, demand_charging_base]
exact: true

tables:
  - table: Table 2
    year: 2023/24
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows:
      1:  [16.647142, 34.095576,  25.445086]
      2:  [13.708389, 28.049539,  21.450006]
      3:  [15.854361, 32.339225,  24.080784]
      4:  [18.395791, 38.818359,  30.643624]
      5:  [13.839660, 27.106797,  19.406001]
      6:  [13.817678, 27.497103,  20.032348]
      7:  [15.060368, 32.093260,  25.913829]
      8:  [11.587184, 23.259817,  16.980064]
      9:  [10.261207, 21.220886,  15.914669]
      10: [ 8.758879, 19.976710,  16.298142]
      11: [10.042561, 18.333531,  11.420040]
      12: [ 5.916095, 12.639671,   9.305625]
      13: [ 6.887900, 11.470055,   5.965776]
      14: [ 2.800682,  5.638146,   3.057959]
      15: [ 4.541608,  5.423504,   0.272454]
      16: [ 2.317316,  2.553257,  -0.624825]
      17: [ 2.179598,  3.206151,   0.391675]
      18: [ 1.228474,  2.236665,   0.368067]
      19: [ 3.620493,  3.883449,  -0.590093]
      20: [ 2.321303, -0.765236,  -4.896587]
      21: [-2.577226, -5.622423,  -4.843431]
      22: [-2.749320, -8.300711, -10.758082]
      23: [-4.286024, -5.130889,  -2.913872]
      24: [-2.011367, -0.495207,   1.021170]
      25: [-2.025978, -2.677313,  -1.765610]
      26: [-2.758907, -3.672403,  -2.102673]
      27: [-5.118477, -7.720830,  -4.274061]

  - table: Table 8
    down: rule
    columns: [2023/24]
    rows:
      unmetered_tariff:        [ 1.247786]
      embedded_export_payment: [19.424484]

  - table: Table 9
    year: 2023/24
    across: rule
    columns: [hh_tariff, nhh_tariff, embedded_export_tariff]
    rows:
      1:  [       0,        0,         0]
      2:  [       0,        0,         0]
      3:  [       0,        0,         0]
      4:  [       0,        0,         0]
      5:  [       0,        0,         0]
      6:  [       0,        0,  0.410283]
      7:  [       0,        0,  2.051847]
      8:  [3.046892, 0.400584,  5.594200]
      9:  [0.272515, 0.037686,  2.819823]
      10: [6.689801, 0.794120,  9.237109]
      11: [2.928529, 0.402166,  5.475837]
      12: [4.374542, 0.489298,  6.921850]
      13: [5.290615, 0.703544,  7.837923]
      14: [7.645707, 1.079091, 10.193015]

  - table: Table 10
    rule: band_tariff
    columns: [2023/24]
    rows:
      Domestic:   [    0.119293]
      LV_NoMIC_1: [    0.060919]
      LV_NoMIC_2: [    0.277235]
      LV_NoMIC_3: [    0.661116]
      LV_NoMIC_4: [    2.052734]
      LV1:        [    3.316297]
      LV2:        [    6.088628]
      LV3:        [    9.909251]
      LV4:        [   22.321802]
      HV1:        [   17.272256]
      HV2:        [   55.596738]
      HV3:        [  109.162109]
      HV4:        [  277.055345]
      EHV1:       [  130.733897]
      EHV2:       [  642.806722]
      EHV3:       [ 1296.104517]
      EHV4:       [ 3529.672490]
      T-Demand1:  [  356.714043]
      T-Demand2:  [ 1700.855163]
      T-Demand3:  [ 4552.097800]
      T-Demand4:  [11725.235633]

  - table: Table 10
    down: rule
    erratum: The unmetered tariff is divided by the days of the year. Table 8 has it right.
    columns: [2023/24]
    rows:
      unmetered_tariff: [0.003409]

  - table: Table 22
    down: rule
    columns: [2023/24]
    rows:
      generation_proportion:       [   0.213745]
      demand_proportion:           [   0.786255]
      generation_residual_revenue: [ -70.339724]
      generation_residual:         [  -0.928179]
      demand_residual_revenue:     [3388.128692]
      demand_locational_revenue:   [ 103.178677]
      demand_charging_base:        [  49.958784]

  - table: Table 22
    down: rule
    erratum: The cap is printed for an error margin of 0.236464. The tariffs use 0.236.
    columns: [2023/24]
    rows:
      generation_cap: [319.438033]

  - table: Table 22
    down: rule
    erratum: >
      Total revenue includes the embedded offshore pass-through of £0.695m, which the tariffs do not
      collect.
    columns: [2023/24]
    rows:
      allowed_revenue: [4416.418]
