format: 1
title: Final TNUoS Tariffs for 2026/27, January 2026
note: >
  The workbook holds its inputs unrounded. Results that it does not round are written here to nine
  decimals. Columns of changes, and tables that only print a figure again, are left out.
scenario: final-2026
sums: [example_wider_tariff, demand_transport_tariff, hh_tariff, embedded_export_tariff,
       multi_dno_hh_tariff, multi_dno_embedded_export_tariff, demand_charging_base,
       hh_charging_base, nhh_charging_base, embedded_export_base, band_proportion]
exact: true

tables:
  - table: Table 1
    down: rule
    year: 2026/27
    across: scenario
    columns: [draft-2026, final-2026]
    rows:
      generation_residual:       [-2.906397465, -2.476760307]
      average_generation_tariff: [11.949165066, 12.117642038]

  - table: Table 2
    year: 2026/27
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows:
      1:  [ 18.834210,  38.725397,  27.137522]
      2:  [ 15.759398,  31.490322,  21.788613]
      3:  [ 18.604769,  38.179324,  26.664429]
      4:  [ 21.554534,  45.652460,  34.203381]
      5:  [ 17.312999,  32.017395,  19.295694]
      6:  [ 16.699824,  31.497875,  19.440784]
      7:  [ 19.008466,  39.064236,  28.414808]
      8:  [ 13.560125,  26.543088,  16.626796]
      9:  [ 12.383515,  24.877679,  15.889767]
      10: [ 11.419910,  23.660797,  15.515156]
      11: [ 10.022391,  18.294805,   8.901035]
      12: [  6.494472,  13.802635,   8.238128]
      13: [  7.200522,  11.903078,   4.381359]
      14: [  2.635261,   5.319924,   1.018204]
      15: [  4.187318,   5.102829,  -1.260518]
      16: [  1.644655,   1.982636,  -2.042214]
      17: [ -1.031757,   0.062818,  -1.069448]
      18: [ -0.399525,   1.248033,  -0.358472]
      19: [  3.023755,   3.220609,  -2.223662]
      20: [  1.498029,  -1.342774,  -6.129220]
      21: [ -3.502421,  -6.667868,  -6.546620]
      22: [ -5.753523, -12.139607, -13.774675]
      23: [ -7.249176,  -9.345749,  -6.625491]
      24: [ -3.884185,  -2.166273,  -0.268015]
      25: [ -4.478568,  -5.095981,  -3.301718]
      26: [ -7.363727,  -8.505988,  -3.945380]
      27: [-12.122570, -16.776132,  -8.459911]

  - table: Table 3
    scenario: draft-2026
    year: 2026/27
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Conventional Low Carbon, Intermittent]
    rows:
      1:  [ 20.305263,  42.275278,  29.785212]
      2:  [ 16.400588,  33.415577,  23.414464]
      3:  [ 20.385553,  42.418711,  29.879558]
      4:  [ 23.349684,  49.928283,  37.455292]
      5:  [ 17.951169,  34.229992,  21.173031]
      6:  [ 18.062404,  34.947331,  22.112003]
      7:  [ 21.732399,  46.227305,  35.028039]
      8:  [ 14.851193,  29.735545,  19.010448]
      9:  [ 13.402420,  27.431465,  17.720786]
      10: [ 12.412375,  26.191213,  17.350715]
      11: [ 10.680255,  19.962865,   9.857003]
      12: [  6.859443,  15.008608,   9.045510]
      13: [  7.261425,  12.445492,   4.656630]
      14: [  2.417441,   5.195422,   0.646487]
      15: [  3.941750,   4.992385,  -1.501290]
      16: [  1.151532,   1.401412,  -2.585123]
      17: [ -1.367846,  -0.206246,  -1.412911]
      18: [ -0.728886,   0.954492,  -0.742055]
      19: [  2.367968,   2.327215,  -2.958795]
      20: [  1.105634,  -1.752571,  -6.581232]
      21: [ -3.921929,  -7.105363,  -6.999383]
      22: [ -6.184360, -12.624948, -14.309815]
      23: [ -7.654724,  -9.730648,  -7.035375]
      24: [ -4.273136,  -2.516733,  -0.648164]
      25: [ -4.883271,  -5.485268,  -3.710756]
      26: [ -7.788382,  -8.922298,  -4.364288]
      27: [-12.582659, -17.255135,  -8.913866]

  - table: Table 8
    down: rule
    year: 2026/27
    across: scenario
    columns: [draft-2026, final-2026]
    rows:
      unmetered_tariff:               [    2.587684,     2.568147]
      average_hh_tariff:              [ 2.783828704,  2.793188506]
      average_embedded_export_tariff: [ 3.062912758,  3.045116228]
      embedded_export_payment:        [20.561625560, 20.442155755]
      average_nhh_tariff:             [ 0.380903939,  0.381869475]
      residual_rate:                  [    25.87684,     25.68147]

  - table: Table 9
    year: 2026/27
    across: rule
    columns: [hh_tariff, nhh_tariff, embedded_export_tariff]
    rows:
      1:  [        0,        0,         0]
      2:  [        0,        0,         0]
      3:  [        0,        0,         0]
      4:  [        0,        0,         0]
      5:  [        0,        0,         0]
      6:  [        0,        0,  0.153008]
      7:  [        0,        0,  2.353700]
      8:  [ 2.633945, 0.358668,  5.777336]
      9:  [ 0.063093, 0.009140,  3.206484]
      10: [ 5.969709, 0.739032,  9.113100]
      11: [ 4.368073, 0.633420,  7.511464]
      12: [ 6.453239, 0.700677,  9.596630]
      13: [ 7.354150, 1.008120, 10.497541]
      14: [14.130209, 2.071095, 17.273600]

  - table: Table 10
    rule: band_tariff
    year: 2026/27
    across: scenario
    columns: [draft-2026, final-2026]
    rows:
      Domestic:   [    0.224259,     0.222566]
      LV_NoMIC_1: [    0.241136,     0.239315]
      LV_NoMIC_2: [    0.591767,     0.587299]
      LV_NoMIC_3: [    1.251868,     1.242416]
      LV_NoMIC_4: [    3.487344,     3.461015]
      LV1:        [    5.841502,     5.797398]
      LV2:        [   11.599416,    11.511840]
      LV3:        [   14.490779,    14.381374]
      LV4:        [   38.470555,    38.180103]
      HV1:        [   32.081262,    31.839048]
      HV2:        [  118.044020,   117.152788]
      HV3:        [  186.829065,   185.418505]
      HV4:        [  532.936002,   528.912335]
      EHV1:       [  327.952592,   325.476550]
      EHV2:       [ 1168.201395,  1159.381475]
      EHV3:       [ 2532.047492,  2512.930533]
      EHV4:       [ 5741.736517,  5698.386405]
      T-Demand1:  [ 1412.614771,  1401.949529]
      T-Demand2:  [ 2953.527974,  2931.228837]
      T-Demand3:  [ 7644.127018,  7586.413858]
      T-Demand4:  [20987.693775, 20829.236682]

  - table: Table 11
    rule: hh_tariff
    scenario: draft-2026
    columns: [2026/27]
    rows:
      1:  [        0]
      2:  [        0]
      3:  [        0]
      4:  [        0]
      5:  [        0]
      6:  [        0]
      7:  [        0]
      8:  [ 2.744697]
      9:  [        0]
      10: [ 5.987934]
      11: [ 4.303795]
      12: [ 6.385307]
      13: [ 7.336917]
      14: [14.178337]

  - table: Table 12
    year: 2026/27
    across: rule
    columns: [multi_dno_hh_tariff, multi_dno_embedded_export_tariff]
    rows:
      Amersham:     [ 3.708621,  6.852012]
      Axminster:    [10.742179, 13.885570]
      Barking:      [ 3.258166,  6.401557]
      Beddington:   [ 5.410656,  8.554047]
      Brimsdown:    [ 3.258166,  6.401557]
      Carrington:   [        0,         0]
      Cellarhead:   [        0,  2.965172]
      East Claydon: [ 3.282229,  6.425620]
      Grendon:      [        0,  2.780092]
      Iron Acton:   [ 4.301827,  7.445218]
      Kirkby:       [        0,         0]
      Laleham:      [ 5.861111,  9.004502]
      Lea Marston:  [ 0.922127,  4.065518]
      Littlebrook:  [ 5.410656,  8.554047]
      Melksham:     [10.742179, 13.885570]
      Walpole:      [        0,  2.780092]
      Willesden:    [ 6.903694, 10.047085]

  - table: Table 13
    rule: embedded_export_tariff
    scenario: draft-2026
    columns: [2026/27]
    rows:
      1:  [        0]
      2:  [        0]
      3:  [        0]
      4:  [        0]
      5:  [        0]
      6:  [ 0.529706]
      7:  [ 2.259448]
      8:  [ 5.902813]
      9:  [ 3.096730]
      10: [ 9.146050]
      11: [ 7.461911]
      12: [ 9.543423]
      13: [10.495033]
      14: [17.336453]

  - table: Table 14
    rule: nhh_tariff
    scenario: draft-2026
    columns: [2026/27]
    rows:
      1:  [       0]
      2:  [       0]
      3:  [       0]
      4:  [       0]
      5:  [       0]
      6:  [       0]
      7:  [       0]
      8:  [0.373749]
      9:  [       0]
      10: [0.741288]
      11: [0.624099]
      12: [0.693301]
      13: [1.005758]
      14: [2.078149]

  - table: Table 15
    down: rule
    scenario: august-2026
    compute: chargeable_tec
    columns: [2026/27]
    rows:
      chargeable_tec: [97.450935]

  - table: Table 17
    down: rule
    compute: allowed_revenue
    year: 2026/27
    across: scenario
    columns: [initial-2026, august-2026, draft-2026, final-2026]
    rows:
      onshore_revenue:      [5062.242428023, 7712.636925372, 6462.990996200, 6453.018051013]
      pass_through_revenue: [  66.094475138,   68.980362006,   71.329844356,   40.566202034]
      allowed_revenue:      [6239.609969334, 8918.926604642, 7655.589673664, 7610.721617754]

  - table: Table 18
    down: rule
    year: 2026/27
    across: scenario
    columns: [initial-2026, august-2026, draft-2026, final-2026]
    rows:
      generation_proportion: [   0.203678270,    0.142363520,    0.160599221,    0.161848069]
      demand_proportion:     [   0.796321730,    0.857636480,    0.839400779,    0.838151931]
      generation_revenue:    [1270.736347654, 1269.634287339, 1229.374015157, 1231.672035530]
      demand_revenue:        [4968.202864850, 7648.621537023, 6425.544901677, 6378.378825395]

  - table: Table 18
    down: rule
    compute: allowed_revenue
    year: 2026/27
    across: scenario
    erratum: >
      Total revenue is £0.67m less than in Table 17 in all four forecasts, which is the embedded
      offshore pass-through. The tariffs collect Table 18's total.
    columns: [initial-2026, august-2026, draft-2026, final-2026]
    rows:
      allowed_revenue: [6238.939212504, 8918.255824362, 7654.918916834, 7610.050860924]

  - table: Table 19
    down: rule
    columns: [2026/27]
    rows:
      "adjusted_variance[2020/21]": [-0.131505776]
      "adjusted_variance[2021/22]": [ 0.043166377]
      "adjusted_variance[2022/23]": [ 0.095318385]
      "adjusted_variance[2023/24]": [-0.016540460]
      "adjusted_variance[2024/25]": [ 0.009561474]
      systemic_error:               [-0.000172810]
      revenue_error:                [       0.132]
      output_error:                 [       0.131]
      error_margin:                 [       0.303]

  - table: Table 22
    down: rule
    columns: [2026/27]
    rows:
      nhh_charging_base:    [22.774090258]
      demand_charging_base: [47.539057016]
      hh_charging_base:     [16.713725911]
      embedded_export_base: [ 6.713095404]

  - table: Table 23
    down: rule
    year: 2026/27
    across: scenario
    columns: [initial-2026, august-2026, draft-2026, final-2026]
    rows:
      generation_cap:              [ 342.551944723,  291.181943306,  291.181943306,  291.181943306]
      generation_residual_revenue: [-169.485520547, -217.456013783, -299.020852246, -251.745050653]
      generation_residual:         [  -1.540869702,   -2.231441020,   -2.906397465,   -2.476760307]
      demand_residual_revenue:     [4832.930000762, 7520.830927833, 6312.830970321, 6265.169095212]
      demand_locational_revenue:   [ 158.001572483,  152.220064498,  133.275556917,  133.651885938]

  - table: Table 26
    rule: demand_transport_tariff
    year: 2026/27
    across: scenario
    columns: [draft-2026, final-2026]
    rows:
      1:  [-44.360368101, -39.738905003]
      2:  [-31.326695476, -27.778155125]
      3:  [-15.782717606, -14.705282771]
      4:  [ -6.523936673,  -6.219360333]
      5:  [ -6.352668504,  -6.037234409]
      6:  [ -2.628409741,  -2.990382531]
      7:  [ -0.898667868,  -0.789690961]
      8:  [  2.744697245,   2.633945232]
      9:  [ -0.061385601,   0.063093129]
      10: [  5.987933732,   5.969708704]
      11: [  4.303795495,   4.368073216]
      12: [  6.385307412,   6.453238916]
      13: [  7.336916642,   7.354149524]
      14: [ 14.178337497,  14.130209087]

  - table: Tables 29 to 32
    down: rule
    year: 2026/27
    across: scenario
    columns: [initial-2026, final-2026]
    rows:
      "base_revenue[NGET]":       [2590.035021281,              ~]
      "base_revenue[SPT]":        [ 899.169125953, 1072.078634029]
      "base_revenue[SHET]":       [1573.038280789, 2066.773867100]
      "revenue_correction[SHET]": [             ~,   -8.619519117]
      "owner_revenue[SPT]":       [             ~, 1082.881268348]
      "owner_revenue[SHET]":      [             ~, 2083.090105306]

  - table: Table 33
    down: rule
    columns: [2026/27]
    rows:
      offshore_revenue: [1135.536188938]

  - table: Table B
    rule: band_proportion
    columns: [2026/27]
    rows:
      Domestic:   [0.387644003]
      LV_NoMIC_1: [0.012222868]
      LV_NoMIC_2: [0.022496910]
      LV_NoMIC_3: [0.023795828]
      LV_NoMIC_4: [0.066288331]
      LV1:        [0.029108423]
      LV2:        [0.043350243]
      LV3:        [0.027078037]
      LV4:        [0.071887584]
      HV1:        [0.016171895]
      HV2:        [0.044628750]
      HV3:        [0.035317111]
      HV4:        [0.100743212]
      EHV1:       [0.006868174]
      EHV2:       [0.018348865]
      EHV3:       [0.019885354]
      EHV4:       [0.045092544]
      T-Demand1:  [0.002450269]
      T-Demand2:  [0.003586155]
      T-Demand3:  [0.007071582]
      T-Demand4:  [0.006067411]
