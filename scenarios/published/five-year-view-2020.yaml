format: 1
title: Five-Year View of TNUoS Tariffs for 2021/22 to 2025/26, August 2020
note: Tables 8 to 10 print the examples of Tables 3 to 7 again, and are left out.
scenario: five-year-view-2020
sums: [example_wider_tariff, demand_transport_tariff, demand_locational_tariff,
       embedded_export_tariff, demand_charging_base, hh_charging_base, nhh_charging_base,
       embedded_export_base]
exact: [error_margin, security_factor, uncharged_tec]

tables:
  - table: Table 2
    down: rule
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      generation_residual:       [-0.232751, -0.899494, -1.598413, -3.052436, -3.263235]
      average_generation_tariff: [10.740461, 11.162782, 11.077140, 10.986968, 11.962772]

  - table: Table 3
    year: 2021/22
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_3
      1:  [35.274428, 39.047686, 26.669580]
      2:  [26.632864, 30.406122, 22.893911]
      3:  [32.942153, 36.583199, 25.287880]
      4:  [26.389325, 30.011005, 25.191049]
      5:  [27.341760, 30.446901, 20.644432]
      6:  [29.049413, 32.378388, 22.172202]
      7:  [34.242806, 39.466308, 30.837805]
      8:  [25.013958, 27.892180, 19.111406]
      9:  [21.593847, 24.221321, 17.238955]
      10: [22.408012, 25.083813, 17.612373]
      11: [16.877376, 18.195474, 10.823854]
      12: [13.963422, 15.443995, 10.095532]
      13: [11.478354, 12.388323,  6.546961]
      14: [ 7.685003,  7.928241,  3.213305]
      15: [ 5.575947,  5.646358,  0.873377]
      16: [ 3.368012,  3.368012, -0.124780]
      17: [ 2.000066,  2.000066, -0.021509]
      18: [ 1.723622,  1.723622,  0.108472]
      19: [ 5.322926,  5.322926, -0.260080]
      20: [ 5.314758,  5.314758, -2.195841]
      21: [ 1.799154,  1.799154, -2.242097]
      22: [-1.664316, -3.440793, -7.586895]
      23: [-6.160795, -7.347505, -4.638061]
      24: [-1.278850, -1.278850,  1.295488]
      25: [-3.083429, -3.083429, -1.095790]
      26: [-4.685198, -4.685198, -1.493397]
      27: [-5.221758, -5.221758, -2.546327]

  - table: Table 3
    given: {generation_residual: -0.232751}
    year: 2021/22
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_3

  - table: Table 4
    year: 2022/23
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_4
      1:  [36.992484, 41.122645, 28.083876]
      2:  [27.402872, 31.533034, 23.703975]
      3:  [33.078871, 36.942271, 25.485987]
      4:  [26.373412, 30.218550, 25.394677]
      5:  [27.596689, 30.913914, 20.937210]
      6:  [29.252068, 32.762368, 22.238147]
      7:  [34.686348, 40.105224, 30.983649]
      8:  [25.295959, 28.338915, 19.104049]
      9:  [21.882511, 24.698835, 17.439547]
      10: [23.328208, 26.192277, 17.801731]
      11: [17.079354, 18.625017, 11.209703]
      12: [14.009334, 15.627264, 10.160995]
      13: [11.496732, 12.497942,  6.416466]
      14: [ 7.586998,  7.907233,  3.011587]
      15: [ 5.202946,  5.282062,  0.335378]
      16: [ 2.925468,  2.925468, -0.679867]
      17: [ 1.386822,  1.386822, -0.639728]
      18: [ 1.047565,  1.047565, -0.509514]
      19: [ 5.142660,  5.142660, -0.794186]
      20: [ 4.789245,  4.789245, -2.883240]
      21: [ 1.186115,  1.186115, -2.934688]
      22: [-2.365017, -4.187745, -8.422551]
      23: [-6.995996, -8.211847, -5.388166]
      24: [-1.983135, -1.983135,  0.691086]
      25: [-3.812670, -3.812670, -1.796900]
      26: [-5.630768, -5.630768, -2.238432]
      27: [-6.149071, -6.149071, -3.453259]

  - table: Table 4
    given: {generation_residual: -0.899494}
    year: 2022/23
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_4

  - table: Table 5
    year: 2023/24
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_5
      1:  [ 37.402185,  41.965195, 29.269810]
      2:  [ 27.969617,  32.532627, 25.009651]
      3:  [ 33.507046,  37.803148, 26.707357]
      4:  [ 30.235658,  34.919364, 28.645377]
      5:  [ 28.010579,  31.753279, 22.136430]
      6:  [ 29.602373,  33.534978, 23.412412]
      7:  [ 36.550152,  42.805124, 34.186898]
      8:  [ 25.425095,  28.861623, 20.094676]
      9:  [ 22.265436,  25.493650, 18.575867]
      10: [ 23.059048,  26.298057, 18.657099]
      11: [ 17.562201,  19.576158, 12.531835]
      12: [ 13.795548,  15.660864, 10.576921]
      13: [ 10.874216,  12.048181,  6.535769]
      14: [  7.211561,   7.653539,  2.875832]
      15: [  4.573975,   4.746297,  0.222734]
      16: [  2.052712,   2.052712, -1.360526]
      17: [  0.461980,   0.461980, -0.678962]
      18: [  0.887537,   0.887537, -0.650346]
      19: [  4.840681,   4.840681, -1.771842]
      20: [  4.654748,   4.654748, -3.581821]
      21: [  0.967234,   0.967234, -3.628666]
      22: [ -2.676434,  -4.502898, -9.125582]
      23: [-11.562772, -13.285958, -8.609192]
      24: [ -2.443499,  -2.443499,  0.006739]
      25: [ -4.494524,  -4.494524, -2.482496]
      26: [ -6.010417,  -6.010417, -3.019965]
      27: [ -6.763964,  -6.763964, -4.187923]

  - table: Table 5
    given: {generation_residual: -1.598413}
    year: 2023/24
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_5

  - table: Table 6
    year: 2024/25
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_6
      1:  [ 43.963546,  50.546053,  38.381994]
      2:  [ 26.501794,  33.084301,  30.622906]
      3:  [ 33.190695,  38.322988,  28.749328]
      4:  [ 29.855418,  35.393921,  30.780375]
      5:  [ 29.443216,  33.763364,  23.525631]
      6:  [ 29.022226,  33.431580,  24.060716]
      7:  [ 37.566563,  44.660830,  36.922692]
      8:  [ 24.595225,  28.435026,  20.650364]
      9:  [ 21.562649,  25.116497,  18.849772]
      10: [ 21.429644,  24.977317,  18.810219]
      11: [ 16.708655,  18.927319,  12.165174]
      12: [ 12.872126,  14.874492,   9.987309]
      13: [  9.213969,  10.392951,   5.293834]
      14: [  5.997735,   6.578089,   2.300693]
      15: [  3.291210,   3.409729,  -1.128931]
      16: [  0.984914,   0.975808,  -2.272625]
      17: [ -0.755152,  -0.757509,  -1.923407]
      18: [  0.760359,   0.758701,  -1.769163]
      19: [  2.718042,   2.708936,  -1.650189]
      20: [  2.744929,   2.744929,  -5.157834]
      21: [ -1.502279,  -1.502279,  -5.344052]
      22: [ -4.642072,  -6.563699, -11.236074]
      23: [ -9.148392, -10.492042,  -8.346188]
      24: [ -2.763835,  -2.763835,  -1.627935]
      25: [ -6.295225,  -6.295225,  -4.291551]
      26: [ -8.136266,  -8.136266,  -4.840488]
      27: [-10.479341, -10.479341,  -6.394005]

  - table: Table 6
    given: {generation_residual: -3.052436}
    year: 2024/25
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_6

  - table: Table 7
    year: 2025/26
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_7
      1:  [ 43.723101,  50.180909,  38.055761]
      2:  [ 28.558783,  35.016591,  30.233054]
      3:  [ 34.062604,  39.090777,  28.852015]
      4:  [ 39.361460,  45.693617,  35.371936]
      5:  [ 31.139390,  35.431252,  23.661990]
      6:  [ 30.308202,  34.620387,  23.791166]
      7:  [ 39.717455,  46.763693,  36.747432]
      8:  [ 25.729974,  29.510270,  20.417722]
      9:  [ 22.553130,  26.052007,  18.548128]
      10: [ 22.783992,  26.302072,  18.677857]
      11: [ 17.242019,  19.310479,  11.429757]
      12: [ 14.255457,  16.340919,  10.308427]
      13: [  9.798685,  10.933894,   4.803735]
      14: [  6.629872,   7.262423,   2.290446]
      15: [  3.716115,   3.732490,  -2.108722]
      16: [  2.048711,   2.040303,  -2.327722]
      17: [ -1.057295,  -1.064879,  -2.288464]
      18: [  0.384345,   0.378778,  -1.993485]
      19: [  3.238527,   3.230119,  -1.734959]
      20: [  1.807927,   1.807927,  -5.502775]
      21: [ -2.653812,  -2.653812,  -5.684836]
      22: [ -5.646758,  -7.680415, -11.885510]
      23: [ -7.523724,  -7.893313,  -3.565169]
      24: [ -3.697777,  -3.697777,  -1.717227]
      25: [ -6.320740,  -6.320740,  -4.319105]
      26: [ -8.741496,  -8.741496,  -5.008446]
      27: [-11.208569, -11.208569,  -6.650359]

  - table: Table 7
    given: {generation_residual: -3.263235}
    year: 2025/26
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_7

  - table: Table 15
    down: rule
    erratum: >
      The AGIC for 2025/26 repeats that of 2024/25. Table 20 prints 2.559711, which indexation
      gives. The total credit of £14.33m is likewise short of Table 31's £14.5m.
    columns: [2025/26]
    rows:
      agic:                    [ 2.49]
      embedded_export_payment: [14.33]

  - table: Table 16
    rule: band_annual_tariff
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      Domestic:   [     28.18,      29.85,      30.97,      31.81]
      LV_NoMIC_1: [     13.66,      14.47,      15.01,      15.42]
      LV_NoMIC_2: [     69.77,      73.90,      76.66,      78.76]
      LV_NoMIC_3: [    163.42,     173.10,     179.56,     184.47]
      LV_NoMIC_4: [    487.42,     516.27,     535.55,     550.19]
      LV1:        [   1013.47,    1073.47,    1113.54,    1143.99]
      LV2:        [   1687.82,    1787.74,    1854.48,    1905.19]
      LV3:        [   2621.57,    2776.76,    2880.43,    2959.19]
      LV4:        [   5894.17,    6243.10,    6476.18,    6653.26]
      HV1:        [   4221.63,    4471.55,    4638.49,    4765.32]
      HV2:        [  14617.99,   15483.37,   16061.42,   16500.60]
      HV3:        [  28437.68,   30121.18,   31245.71,   32100.08]
      HV4:        [  70056.57,   74203.88,   76974.17,   79078.91]
      EHV1:       [  24595.92,   26051.99,   27024.60,   27763.54]
      EHV2:       [ 146997.12,  155699.27,  161512.07,  165928.37]
      EHV3:       [ 313355.45,  331905.92,  344297.13,  353711.41]
      EHV4:       [ 842667.28,  892552.74,  925874.84,  951191.49]
      T-Demand1:  [ 127818.59,  135385.38,  140439.79,  144279.90]
      T-Demand2:  [ 453761.31,  480623.74,  498567.10,  512199.67]
      T-Demand3:  [ 892643.23,  945487.25,  980785.58, 1007603.68]
      T-Demand4:  [2690673.70, 2849960.18, 2956359.11, 3037196.29]

  - table: Table 16
    down: rule
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      unmetered_tariff: [0.832403, 0.881681, 0.914597, 0.939606]

  - table: Table 17
    down: rule
    year: 2021/22
    across: scenario
    columns: [initial-2021, five-year-view-2020]
    rows:
      average_hh_tariff:              [45.257946, 44.812728]
      demand_residual:                [46.816636, 46.554085]
      average_embedded_export_tariff: [ 2.516587,  1.859122]
      embedded_export_base:           [ 6.819955,  7.312920]
      embedded_export_payment:        [17.163009, 13.595610]
      average_nhh_tariff:             [ 5.716624,  5.690194]

  - table: Table 18
    rule: demand_locational_tariff
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      1:  [       0,        0,        0,        0]
      2:  [       0,        0,        0,        0]
      3:  [       0,        0,        0,        0]
      4:  [       0,        0,        0,        0]
      5:  [       0,        0,        0,        0]
      6:  [       0,        0,        0,        0]
      7:  [       0,        0,        0,        0]
      8:  [0.643733, 0.427801, 0.646652,        0]
      9:  [1.505102, 1.577970, 0.740827, 1.027628]
      10: [       0,        0,        0, 0.339370]
      11: [4.729457, 4.489555, 4.692284, 4.946248]
      12: [6.856094, 7.181561, 6.091014, 7.471724]
      13: [6.269121, 6.132991, 6.540061, 6.587823]
      14: [5.536007, 5.213821, 6.742072, 7.245279]

  - table: Table 18
    rule: demand_locational_tariff
    with: cmp343
    columns: [2021/22]
    rows: &floored
      1:  [       0]
      2:  [       0]
      3:  [       0]
      4:  [       0]
      5:  [       0]
      6:  [       0]
      7:  [       0]
      8:  [0.913192]
      9:  [1.443548]
      10: [       0]
      11: [4.620170]
      12: [6.701361]
      13: [6.077072]
      14: [5.375289]

  - table: Table 18
    rule: demand_locational_tariff
    erratum: >
      2021/22 is shown floored, as if CMP343 applied, and agrees on that basis. Table 19 is that
      year's tariff.
    columns: [2021/22]
    rows: *floored

  - table: Table 19
    rule: hh_tariff
    year: 2021/22
    across: scenario
    columns: [initial-2021, five-year-view-2020]
    rows:
      1:  [15.013659, 15.045719]
      2:  [22.823089, 22.489331]
      3:  [35.205172, 35.064719]
      4:  [41.853367, 41.194336]
      5:  [42.705231, 42.524945]
      6:  [44.132320, 43.295059]
      7:  [46.383978, 46.211767]
      8:  [47.942227, 47.467277]
      9:  [48.577436, 47.997633]
      10: [45.290920, 45.274604]
      11: [51.480819, 51.174255]
      12: [54.446552, 53.255446]
      13: [52.819783, 52.631157]
      14: [51.987570, 51.929374]

  - table: Table 19
    rule: hh_tariff
    scenario: initial-2021
    given: {demand_residual: 46.816636}
    columns: [2021/22]
    rows:
      1:  [15.013659]
      2:  [22.823089]
      3:  [35.205172]
      4:  [41.853367]
      5:  [42.705231]
      6:  [44.132320]
      7:  [46.383978]
      8:  [47.942227]
      9:  [48.577436]
      10: [45.290920]
      11: [51.480819]
      12: [54.446552]
      13: [52.819783]
      14: [51.987570]

  - table: Table 19
    rule: hh_tariff
    scenario: five-year-view-2020
    given: {demand_residual: 46.554085}
    columns: [2021/22]
    rows:
      1:  [15.045719]
      2:  [22.489331]
      3:  [35.064719]
      4:  [41.194336]
      5:  [42.524945]
      6:  [43.295059]
      7:  [46.211767]
      8:  [47.467277]
      9:  [47.997633]
      10: [45.274604]
      11: [51.174255]
      12: [53.255446]
      13: [52.631157]
      14: [51.929374]

  - table: Table 20
    rule: embedded_export_tariff
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      1:  [       0,        0,        0,        0,         0]
      2:  [       0,        0,        0,        0,         0]
      3:  [       0,        0,        0,        0,         0]
      4:  [       0,        0,        0,        0,         0]
      5:  [       0,        0,        0,        0,         0]
      6:  [       0,        0,        0,        0,         0]
      7:  [1.945563, 1.853183, 1.879169, 1.913014,  1.598662]
      8:  [3.201072, 2.987504, 2.841905, 3.133179,  2.552564]
      9:  [3.731428, 3.848873, 3.992074, 3.227354,  3.587339]
      10: [1.008400, 1.016376, 0.608455, 1.549460,  2.899081]
      11: [6.908051, 7.073228, 6.903659, 7.178811,  7.505959]
      12: [8.989242, 9.199865, 9.595665, 8.577541, 10.031435]
      13: [8.364952, 8.612892, 8.547095, 9.026588,  9.147534]
      14: [7.663170, 7.879778, 7.627925, 9.228599,  9.804990]

  - table: Table 20
    down: rule
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      agic: [2.343771, 2.414104, 2.486527, 2.559711]

  - table: Table 21
    rule: embedded_export_tariff
    scenario: initial-2021
    columns: [2021/22]
    rows:
      1:  [        0]
      2:  [        0]
      3:  [        0]
      4:  [        0]
      5:  [        0]
      6:  [ 0.829249]
      7:  [ 3.080907]
      8:  [ 4.639156]
      9:  [ 5.274364]
      10: [ 1.987848]
      11: [ 8.177748]
      12: [11.143481]
      13: [ 9.516711]
      14: [ 8.684499]

  - table: Table 22
    rule: nhh_tariff
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      1:  [2.045854,        0,        0,        0,        0]
      2:  [2.913497,        0,        0,        0,        0]
      3:  [4.357130,        0,        0,        0,        0]
      4:  [5.207812,        0,        0,        0,        0]
      5:  [5.257421,        0,        0,        0,        0]
      6:  [5.393179,        0,        0,        0,        0]
      7:  [5.897278,        0,        0,        0,        0]
      8:  [6.131826, 0.083836, 0.055837, 0.084459,        0]
      9:  [6.576802, 0.207804, 0.217531, 0.102495, 0.142358]
      10: [5.259660,        0,        0,        0, 0.038944]
      11: [7.062878, 0.658112, 0.627588, 0.654999, 0.692279]
      12: [5.580801, 0.726469, 0.751695, 0.631334, 0.784324]
      13: [6.795285, 0.815947, 0.798417, 0.850915, 0.859251]
      14: [7.157069, 0.770740, 0.726852, 0.942932, 1.013372]

  - table: Table 23
    rule: nhh_tariff
    scenario: initial-2021
    columns: [2021/22]
    rows:
      1:  [2.044827]
      2:  [2.942453]
      3:  [4.389070]
      4:  [5.306145]
      5:  [5.255794]
      6:  [5.508067]
      7:  [5.907568]
      8:  [6.197093]
      9:  [6.612843]
      10: [5.253280]
      11: [7.128290]
      12: [5.488955]
      13: [6.796496]
      14: [7.218883]

  - table: Table 24
    down: rule
    compute: chargeable_tec
    columns: [2021/22]
    rows:
      chargeable_tec: [76.94]

  - table: Table 26
    down: rule
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      expansion_constant: [15.501702, 15.966882, 16.445888, 16.929926]

  - table: Table 27
    down: rule
    compute: allowed_revenue
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      "maximum_revenue[NGET]": [1753.7, 1806.3, 1860.5, 1916.4, 1986.7]
      "maximum_revenue[SPT]":  [ 384.2,  395.5,  405.3,  430.1,  443.0]
      "maximum_revenue[SHET]": [ 383.4,  392.4,  406.7,  421.2,  421.2]
      "owner_revenue[NGET]":   [1723.9, 1776.5, 1830.7, 1886.5, 1956.9]
      "owner_revenue[SPT]":    [ 371.5,  382.3,  391.8,  416.2,  428.6]
      "owner_revenue[SHET]":   [ 380.0,  389.0,  403.3,  417.8,  417.8]
      pass_through_revenue:    [  17.5,   17.6,   17.7,   17.8,   17.8]
      allowed_revenue:         [3048.6, 3158.8, 3338.6, 3540.6, 3758.1]

  - table: Table 28
    down: rule
    compute: error_margin
    columns: [2021/22]
    rows:
      "adjusted_variance[2015/16]": [-0.1%]
      "adjusted_variance[2016/17]": [ 3.5%]
      "adjusted_variance[2017/18]": [ 3.4%]
      "adjusted_variance[2018/19]": [-0.6%]
      "adjusted_variance[2019/20]": [-6.1%]
      systemic_error:               [-8.6%]
      revenue_error:                [ 6.1%]
      error_margin:                 [20.8%]

  - table: Table 29
    down: rule
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      generation_proportion: [   27%,    28%,    28%,    30%,    32%]
      demand_proportion:     [   73%,    72%,    72%,    70%,    68%]
      generation_revenue:    [ 826.4,  884.6,  937.2, 1056.2, 1199.8]
      demand_revenue:        [2222.2, 2274.2, 2401.4, 2484.3, 2558.3]

  - table: Table 31
    down: rule
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      demand_proportion:         [72.9%, 72.0%, 71.9%, 70.2%, 68.1%]
      demand_locational_revenue: [-99.2,     ~,     ~,     ~,     ~]
      embedded_export_payment:   [ 13.6,  13.6,  13.4,  14.0,  14.5]

  - table: Table 31
    down: rule
    without: cmp317-327
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows: &old_rules
      generation_proportion: [12.0%, 11.0%, 10.4%,   9.9%,   9.6%]
      generation_residual:   [-6.24, -7.68, -8.59, -10.38, -11.61]

  - table: Table 31
    down: rule
    erratum: >
      G and the generation residual are the values without CMP317/327, and agree on that basis. They
      contradict Tables 2 and 29.
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows: *old_rules

  - table: Table 31
    down: rule
    without: cmp343
    given: {embedded_export_payment: 0}
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows: &no_exports
      demand_residual: [47.13, 50.10, 52.28, 53.62]

  - table: Table 31
    down: rule
    without: cmp343
    erratum: >
      From 2022/23 the demand residual leaves out the embedded export payment that its own formula
      adds. It agrees with that payment set to 0.
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows: *no_exports

  - table: Tables 33 to 37
    down: rule
    erratum: >
      They disagree with Tables 17 to 20 and 38. The residual for 2021/22 is 52.18, not 46.55, and
      zone 14's two elements add up to as much as £3.31/kW less than its tariff.
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      demand_residual:               [52.178588,        ~,        ~,        ~,        ~]
      "demand_transport_tariff[14]": [ 4.353323, 3.811499, 5.845304, 3.461532, 3.933367]

  - table: Table 39
    rule: demand_transport_tariff
    year: 2021/22
    across: scenario
    columns: [initial-2021, five-year-view-2020]
    rows:
      1:  [-31.802977, -31.508365]
      2:  [-23.993547, -24.064754]
      3:  [-11.611464, -11.489366]
      4:  [ -4.963269,  -5.359748]
      5:  [ -4.111405,  -4.029140]
      6:  [ -2.684316,  -3.259026]
      7:  [ -0.432658,  -0.342317]
      8:  [  1.125591,   0.913192]
      9:  [  1.760799,   1.443548]
      10: [ -1.525717,  -1.279480]
      11: [  4.664183,   4.620171]
      12: [  7.629916,   6.701362]
      13: [  6.003146,   6.077072]
      14: [  5.170934,   5.375290]

  - table: Table 40
    down: rule
    year: 2021/22
    across: scenario
    columns: [initial-2021, five-year-view-2020]
    rows:
      demand_charging_base: [50.028, 50.156]
      hh_charging_base:     [19.431, 18.866]
      nhh_charging_base:    [ 23.97,  24.43]

  - table: Table 48
    down: rule
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      offshore_revenue: [550.7, 641.6, 712.8, 831.5, 966.2]

  - table: Table S1
    down: rule
    scenario: view-2020-phased-residual
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      generation_residual:       [-3.942751, -2.749494, -1.598413, -3.052436, -3.263235]
      average_generation_tariff: [ 7.030461,         ~, 11.077140, 10.986968, 11.962772]
      average_hh_tariff:         [50.504205,         ~,         ~,         ~,         ~]
      average_nhh_tariff:        [ 6.419032,         ~,         ~,         ~,         ~]
      generation_revenue:        [   540.95,         ~,         ~,         ~,         ~]
      demand_revenue:            [  2507.64,         ~,         ~,         ~,         ~]

  - table: Table S1
    down: rule
    scenario: view-2020-phased-residual
    less: {scenario: five-year-view-2020}
    columns: [2021/22, 2022/23]
    rows:
      generation_residual:       [-3.710000, -1.850000]
      average_generation_tariff: [-3.710000,         ~]
      average_hh_tariff:         [ 5.691477,         ~]
      average_nhh_tariff:        [ 0.728839,         ~]
      generation_revenue:        [  -285.46,         ~]
      demand_revenue:            [   285.46,         ~]

  - table: Table S1
    down: rule
    note: >
      The allowance has ended, so these are the figures of the base case.
    columns: [2023/24, 2024/25, 2025/26]
    rows:
      generation_revenue: [ 937.21, 1056.20, 1199.79]
      demand_revenue:     [2401.43, 2484.35, 2558.27]

  - table: Table S1
    down: rule
    scenario: view-2020-phased-residual
    less: {scenario: five-year-view-2020}
    erratum: >
      In 2022/23 the residual falls by £1.85/kW, but the average tariff by £1.881594/kW and revenue
      by £149.10m. On 79.24 GW, £1.85/kW is £146.59m.
    columns: [2022/23]
    rows:
      average_generation_tariff: [-1.881594]
      generation_revenue:        [  -149.10]
      demand_revenue:            [   149.10]

  - table: Table S2
    down: rule
    scenario: view-2020-congestion
    columns: [2021/22]
    rows:
      generation_residual:            [-6.258778]
      average_generation_tariff:      [ 4.714435]
      average_hh_tariff:              [54.057199]
      demand_residual:                [55.798556]
      average_nhh_tariff:             [ 6.874021]
      average_embedded_export_tariff: [ 1.859122]
      generation_revenue:             [   362.74]
      demand_revenue:                 [  2685.84]

  - table: Table S2
    down: rule
    scenario: view-2020-congestion
    less: {scenario: five-year-view-2020}
    columns: [2021/22]
    rows:
      generation_residual:            [  -6.026026]
      average_generation_tariff:      [  -6.026026]
      average_hh_tariff:              [   9.244471]
      demand_residual:                [   9.244471]
      average_nhh_tariff:             [   1.183828]
      average_embedded_export_tariff: [          0]
      generation_revenue:             [-463.661378]
      demand_revenue:                 [ 463.661378]

  - table: Table S3
    down: rule
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      onshore_base_revenue: [2422.9, 2526.9, 2610.8, 2704.1, 2785.4]

  - table: Table S3
    down: rule
    scenario: view-2020-cpih
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      cpih_index:           [ 1.409,  1.431,  1.459,  1.489]
      onshore_base_revenue: [2502.1, 2559.9, 2625.6, 2678.4]

  - table: Table S3
    down: rule
    less: {scenario: view-2020-cpih}
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      allowed_revenue: [24.8, 50.9, 78.4, 107.0]

  - table: Table S3
    down: rule
    less: {scenario: ../five-year-view-2020/cpih-as-printed.yaml}
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      unmetered_tariff: [0.01, 0.02, 0.03, 0.04]

  - table: Table S3
    rule: band_annual_tariff
    less: {scenario: ../five-year-view-2020/cpih-as-printed.yaml}
    columns: [2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      Domestic:   [    0.32,     0.66,     1.02,      1.38]
      LV_NoMIC_1: [    0.15,     0.32,     0.49,      0.68]
      LV_NoMIC_2: [    0.79,     1.63,     2.51,      3.42]
      LV_NoMIC_3: [    1.86,     3.82,     5.88,      8.01]
      LV_NoMIC_4: [    5.55,    11.37,    17.53,     23.92]
      LV1:        [   11.53,    23.65,    36.45,     49.72]
      LV2:        [   19.21,    39.37,    60.70,     82.80]
      LV3:        [   29.84,    61.16,    94.29,    128.61]
      LV4:        [   67.08,   137.51,   211.98,    289.15]
      HV1:        [   48.04,    98.49,   151.83,    207.11]
      HV2:        [  166.35,   341.03,   525.73,    717.13]
      HV3:        [  323.62,   663.43,  1022.76,   1395.10]
      HV4:        [  797.27,  1634.37,  2519.57,   3436.85]
      EHV1:       [  279.91,   573.81,   884.59,   1206.63]
      EHV2:       [ 1672.86,  3429.33,  5286.72,   7211.41]
      EHV3:       [ 3566.07,  7310.35, 11269.76,  15372.62]
      EHV4:       [ 9589.78, 19658.81, 30306.34,  41339.66]
      T-Demand1:  [ 1454.61,  2981.91,  4596.97,   6270.54]
      T-Demand2:  [ 5163.92, 10585.91, 16319.42,  22260.67]
      T-Demand3:  [10158.51, 20824.71, 32103.72,  43791.38]
      T-Demand4:  [30620.57, 62771.44, 96769.48, 131999.36]

  - table: Table S4
    scenario: view-2020-14-zones
    year: 2021/22
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_s4
      1:  [30.232578, 33.460174, 22.878123]
      2:  [19.965355, 21.879284, 14.120664]
      3:  [11.527129, 12.154315,  5.770447]
      4:  [ 6.749247,  6.881328,  2.439644]
      5:  [ 5.652702,  5.661335,  0.759401]
      6:  [ 3.758609,  3.758609, -0.093883]
      7:  [ 3.044603,  3.044603, -0.230734]
      8:  [-1.119177, -1.119177, -1.801311]
      9:  [ 0.095285,  0.095285,  0.552325]
      10: [ 3.310855,  2.360614, -4.981938]
      11: [-1.648904, -1.648904,  1.408931]
      12: [-3.646286, -3.739914, -0.698876]
      13: [-3.872316, -3.872316, -1.160442]
      14: [-3.492746, -3.492746, -2.184730]

  - table: Table S4
    given: {generation_residual: -0.139237}
    scenario: view-2020-14-zones
    year: 2021/22
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_s4

  - table: Table S5
    scenario: view-2020-14-zones
    year: 2025/26
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_s5
      1:  [34.331989, 39.534741, 29.554924]
      2:  [19.888772, 22.761412, 15.427190]
      3:  [10.315951, 11.244050,  4.701899]
      4:  [ 6.891300,  7.521602,  2.808742]
      5:  [ 4.273171,  4.321356, -1.483794]
      6:  [ 2.533941,  2.533941, -1.428896]
      7:  [ 2.002820,  2.002820, -2.028448]
      8:  [-3.042461, -3.042461, -3.980367]
      9:  [-1.105585, -0.963540, -0.743736]
      10: [-0.143419, -1.650281, -9.562761]
      11: [-3.991156, -3.991156, -1.229721]
      12: [-7.693172, -8.389910, -5.512142]
      13: [-6.752520, -6.752520, -4.029297]
      14: [-7.224892, -7.224892, -5.155063]

  - table: Table S5
    given: {generation_residual: -2.716637}
    scenario: view-2020-14-zones
    year: 2025/26
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_s5

  - table: Table S6
    scenario: view-2020-48-zones
    year: 2021/22
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_s6
      1:  [55.301299, 64.820545, 54.957258]
      2:  [26.494809, 29.259203, 21.183000]
      3:  [50.356352, 58.564228, 48.400405]
      4:  [27.987215, 30.486327, 23.233888]
      5:  [28.234536, 30.998930, 21.235125]
      6:  [35.821691, 38.705867, 24.992401]
      7:  [36.296025, 39.189293, 25.204670]
      8:  [29.824594, 32.588988, 22.791320]
      9:  [36.806295, 39.715602, 25.417802]
      10: [25.834200, 28.184639, 19.255034]
      11: [30.634682, 33.649827, 22.578563]
      12: [32.004550, 34.822503, 22.749175]
      13: [29.113649, 31.629524, 20.528431]
      14: [28.170405, 30.605968, 19.943838]
      15: [34.529167, 37.531297, 24.999129]
      16: [23.117262, 25.552825, 17.996589]
      17: [24.162882, 26.310857, 17.475214]
      18: [22.250448, 24.304576, 16.554753]
      19: [23.183288, 25.293818, 17.079029]
      20: [18.074975, 19.689855, 12.882662]
      21: [18.666533, 20.373523, 13.524999]
      22: [21.073169, 23.134308, 15.966609]
      23: [14.865153, 16.122772, 10.478193]
      24: [13.099339, 14.164974,  9.157848]
      25: [13.820594, 13.820594,  5.716008]
      26: [11.367023, 11.996564,  6.174503]
      27: [ 8.992410,  8.992410,  3.710221]
      28: [ 6.833581,  6.833581,  1.837985]
      29: [ 4.548198,  4.548198,  1.057206]
      30: [ 3.359912,  3.359912,  1.141961]
      31: [ 6.277949,  6.277949,  0.944058]
      32: [ 2.575659,  2.575659,  0.036598]
      33: [ 0.582413,  0.582413, -0.370945]
      34: [ 2.518453,  2.518453,  1.574730]
      35: [ 0.514487,  0.514487,  1.543617]
      36: [ 6.579744,  6.579744, -1.044683]
      37: [-5.068417, -5.068417,  0.093385]
      38: [-0.733559, -0.733559,  1.018272]
      39: [ 0.065782,  0.065782,  2.879626]
      40: [-1.335162, -1.335162,  2.196991]
      41: [ 0.004055,  0.004055,  2.699690]
      42: [-4.193222, -4.193222,  0.059722]
      43: [-2.447029, -2.447029, -0.567649]
      44: [-3.041267, -3.041267,  0.922625]
      45: [-3.561048, -3.561048, -0.320821]
      46: [-4.131254, -4.131254, -1.376714]
      47: [-0.504041, -0.504041, -1.105434]
      48: [ 3.007616,  3.007616, -1.092628]

  - table: Table S6
    given: {generation_residual: 0.951692}
    scenario: view-2020-48-zones
    year: 2021/22
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_s6

  - table: Table S6
    down: rule
    scenario: view-2020-48-zones
    erratum: >
      The residual column shows 0, but all 144 examples include a residual of +0.951692.
    columns: [2021/22]
    rows:
      generation_residual: [0.000000]

  - table: Table S7
    scenario: view-2020-islands-in-zone-1
    year: 2025/26
    erratum: >
      Zone 1's three examples are each £0.036296/kW less than its printed elements add up to. The
      other 26 zones agree.
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows:
      1: [46.662020, 53.584728, 40.849461]

  - table: Table S7
    scenario: view-2020-islands-in-zone-1
    year: 2025/26
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_s7
      2:  [ 28.444542,  35.289398,  31.284765]
      3:  [ 33.948363,  38.976535,  28.742583]
      4:  [ 39.247219,  45.579375,  35.262504]
      5:  [ 31.025149,  35.317012,  23.552558]
      6:  [ 30.193961,  34.506146,  23.681733]
      7:  [ 39.603214,  46.649453,  36.638000]
      8:  [ 25.615733,  29.396030,  20.308290]
      9:  [ 22.438889,  25.937765,  18.438696]
      10: [ 22.669751,  26.187831,  18.568426]
      11: [ 17.127778,  19.196238,  11.320326]
      12: [ 14.141216,  16.226678,  10.198995]
      13: [  9.684444,  10.819653,   4.694302]
      14: [  6.515630,   7.148182,   2.181013]
      15: [  3.601873,   3.618249,  -2.218154]
      16: [  1.934470,   1.926062,  -2.437154]
      17: [ -1.171536,  -1.179120,  -2.397896]
      18: [  0.270105,   0.264538,  -2.102917]
      19: [  3.124287,   3.115878,  -1.844391]
      20: [  1.693686,   1.693686,  -5.612207]
      21: [ -2.768053,  -2.768053,  -5.794268]
      22: [ -5.761000,  -7.794656, -11.994943]
      23: [ -7.637966,  -8.007554,  -3.674602]
      24: [ -3.812018,  -3.812018,  -1.826660]
      25: [ -6.434981,  -6.434981,  -4.428536]
      26: [ -8.855737,  -8.855737,  -5.117878]
      27: [-11.322809, -11.322809,  -6.759791]

  - table: Table S7
    given: {generation_residual: -3.367858}
    scenario: view-2020-islands-in-zone-1
    year: 2025/26
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_s7

  - table: Table S8
    scenario: view-2020-island-zones
    year: 2025/26
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: &table_s8
      Orkney:        [ 98.593933, 119.524235, 109.185132]
      Shetland:      [ 78.429929,  94.565868,  85.213320]
      Western Isles: [ 97.163330, 117.657565, 107.004795]
      1:             [ 36.778226,  42.186540,  31.575190]
      2:             [ 28.829865,  34.238179,  27.360461]
      3:             [ 34.333685,  39.361858,  29.127905]
      4:             [ 39.632542,  45.964698,  35.647826]
      5:             [ 31.410472,  35.702334,  23.937881]
      6:             [ 30.579284,  34.891469,  24.067057]
      7:             [ 39.988537,  47.034776,  37.023324]
      8:             [ 26.001056,  29.781353,  20.693614]
      9:             [ 22.824212,  26.323088,  18.824019]
      10:            [ 23.055074,  26.573154,  18.953749]
      11:            [ 17.513101,  19.581561,  11.705648]
      12:            [ 14.526539,  16.612000,  10.584317]
      13:            [ 10.069767,  11.204976,   5.079626]
      14:            [  6.900953,   7.533504,   2.566336]
      15:            [  3.987196,   4.003571,  -1.832831]
      16:            [  2.319793,   2.311384,  -2.051831]
      17:            [ -0.786214,  -0.793797,  -2.012573]
      18:            [  0.655428,   0.649860,  -1.717595]
      19:            [  3.509610,   3.501201,  -1.459068]
      20:            [  2.079009,   2.079009,  -5.226884]
      21:            [ -2.382730,  -2.382730,  -5.408945]
      22:            [ -5.375676,  -7.409333, -11.609619]
      23:            [ -7.252642,  -7.622231,  -3.289278]
      24:            [ -3.426695,  -3.426695,  -1.441337]
      25:            [ -6.049658,  -6.049658,  -4.043214]
      26:            [ -8.470415,  -8.470415,  -4.732555]
      27:            [-10.937487, -10.937487,  -6.374469]

  - table: Table S8
    given: {generation_residual: -2.982535}
    scenario: view-2020-island-zones
    year: 2025/26
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows: *table_s8
