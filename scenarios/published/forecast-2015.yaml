format: 1
title: Forecast TNUoS tariffs from 2016/17 to 2019/20, January 2015
scenario: forecast-2015
sums: [example_wider_tariff]
exact: [error_margin, inflation, base_price_index, uncharged_tec,
        crossing, rating_mva, boundary_capacity, year_round_boundary_flow]

tables:
  - table: Table 1
    year: 2016/17
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: &table_1
      1:  [20.63, 12.48]
      2:  [17.00, 10.56]
      3:  [18.66, 11.57]
      4:  [16.10, 13.04]
      5:  [16.98, 10.74]
      6:  [18.71, 10.65]
      7:  [19.73, 13.47]
      8:  [14.84,  8.47]
      9:  [14.31,  7.85]
      10: [12.94,  7.97]
      11: [12.51,  5.54]
      12: [ 9.31,  5.71]
      13: [ 8.60,  3.86]
      14: [ 6.63,  3.81]
      15: [ 6.22,  1.46]
      16: [ 4.90,  1.33]
      17: [ 2.87,  1.29]
      18: [ 2.44,  1.27]
      19: [ 7.20,  1.79]
      20: [ 6.98,  0.28]
      21: [ 4.24,  0.25]
      22: [-0.70, -3.88]
      23: [-6.04, -3.22]
      24: [-1.38,  2.07]
      25: [-1.95,  0.69]
      26: [-3.25,  0.27]
      27: [-4.24, -0.37]

  - table: Table 1
    given: {generation_residual: 1.31}
    year: 2016/17
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: *table_1

  - table: Table 2
    year: 2017/18
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: &table_2
      1:  [29.11, 18.72]
      2:  [25.12, 16.58]
      3:  [27.03, 17.64]
      4:  [21.06, 17.57]
      5:  [25.43, 16.81]
      6:  [27.96, 17.08]
      7:  [30.51, 21.31]
      8:  [24.11, 14.76]
      9:  [22.38, 13.76]
      10: [22.79, 14.43]
      11: [17.52,  7.24]
      12: [13.67,  8.71]
      13: [10.39,  4.89]
      14: [ 6.25,  3.15]
      15: [ 5.24,  0.43]
      16: [ 3.02, -0.02]
      17: [ 1.57,  0.17]
      18: [ 0.83,  0.07]
      19: [ 3.40,  0.00]
      20: [ 5.31, -0.99]
      21: [ 2.51, -1.01]
      22: [-2.60, -5.36]
      23: [-7.73, -4.44]
      24: [-3.02,  0.90]
      25: [-3.68, -0.53]
      26: [-5.22, -0.98]
      27: [-6.02, -1.59]

  - table: Table 2
    given: {generation_residual: 0.45}
    year: 2017/18
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: *table_2

  - table: Table 3
    year: 2018/19
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: &table_3
      1:  [ 33.49, 24.77]
      2:  [ 25.85, 20.95]
      3:  [ 30.64, 22.41]
      4:  [ 20.49, 22.35]
      5:  [ 28.16, 19.00]
      6:  [ 27.67, 18.75]
      7:  [ 29.79, 22.30]
      8:  [ 24.14, 16.22]
      9:  [ 21.86, 14.65]
      10: [ 23.56, 15.27]
      11: [ 15.69,  7.17]
      12: [ 13.34,  8.20]
      13: [  8.13,  3.24]
      14: [  5.12,  2.03]
      15: [  3.42, -1.27]
      16: [  1.17, -1.78]
      17: [  0.07, -1.78]
      18: [ -0.72, -1.73]
      19: [  1.62, -1.37]
      20: [  3.51, -2.98]
      21: [  0.85, -2.98]
      22: [ -4.96, -7.97]
      23: [-12.37, -6.95]
      24: [ -3.76, -0.85]
      25: [ -5.72, -2.42]
      26: [ -7.63, -3.01]
      27: [ -8.70, -3.71]

  - table: Table 3
    given: {generation_residual: -1.34}
    year: 2018/19
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: *table_3

  - table: Table 4
    year: 2019/20
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: &table_4
      1:  [ 31.89,  23.79]
      2:  [ 24.45,  19.99]
      3:  [ 29.05,  21.40]
      4:  [ 18.61,  21.36]
      5:  [ 26.13,  18.47]
      6:  [ 25.76,  18.19]
      7:  [ 27.71,  21.04]
      8:  [ 22.03,  15.26]
      9:  [ 19.95,  13.07]
      10: [ 21.54,  13.78]
      11: [ 16.23,   6.78]
      12: [ 11.16,   6.33]
      13: [  9.23,   2.99]
      14: [  2.69,  -1.18]
      15: [  2.01,  -2.84]
      16: [ -0.21,  -3.38]
      17: [ -1.28,  -3.40]
      18: [ -2.65,  -3.21]
      19: [  0.05,  -3.00]
      20: [  1.56,  -4.71]
      21: [ -1.34,  -4.73]
      22: [ -7.46, -10.05]
      23: [-13.97,  -8.55]
      24: [ -4.41,  -2.49]
      25: [ -6.97,  -3.98]
      26: [ -8.81,  -4.28]
      27: [-11.58,  -5.48]

  - table: Table 4
    given: {generation_residual: -2.97}
    year: 2019/20
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: *table_4

  - table: Table 8
    rule: hh_tariff
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      1:  [29.79, 18.67, 21.34, 26.65]
      2:  [31.84, 20.42, 23.73, 29.23]
      3:  [36.29, 32.79, 37.66, 41.56]
      4:  [40.09, 39.68, 44.02, 49.35]
      5:  [40.48, 40.16, 44.75, 49.84]
      6:  [39.99, 42.25, 46.60, 52.21]
      7:  [43.35, 43.74, 48.71, 53.82]
      8:  [43.96, 45.07, 49.86, 55.37]
      9:  [45.68, 45.97, 50.39, 55.38]
      10: [41.82, 42.41, 47.47, 53.33]
      11: [48.41, 48.93, 53.78, 58.89]
      12: [51.25, 51.76, 56.49, 61.83]
      13: [49.11, 49.71, 55.22, 60.26]
      14: [48.38, 49.09, 54.70, 61.15]

  - table: Table 9
    rule: nhh_tariff
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      1:  [4.21, 2.64, 3.02, 3.77]
      2:  [4.10, 2.63, 3.06, 3.77]
      3:  [4.61, 4.17, 4.79, 5.29]
      4:  [5.32, 5.28, 5.85, 6.57]
      5:  [5.65, 5.62, 6.25, 6.97]
      6:  [6.30, 6.67, 7.35, 8.24]
      7:  [5.63, 5.70, 6.34, 7.01]
      8:  [5.92, 6.09, 6.73, 7.48]
      9:  [5.96, 6.01, 6.59, 7.24]
      10: [5.68, 5.77, 6.46, 7.26]
      11: [6.22, 6.31, 6.93, 7.59]
      12: [6.43, 6.52, 7.11, 7.78]
      13: [6.48, 6.58, 7.30, 7.97]
      14: [6.18, 6.29, 7.00, 7.83]

  - table: Table 10
    down: rule
    compute: chargeable_tec
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      chargeable_tec: [77.9, 80.3, 92.3, 103.8]

  - table: Table 11
    down: rule
    compute: allowed_revenue
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      "maximum_revenue[NGET]": [1953.8, 1818.0, 1923.8, 1958.3]
      "maximum_revenue[SPT]":  [ 321.0,  368.5,  415.9,  433.4]
      "maximum_revenue[SHET]": [ 343.0,  347.6,  335.7,      ~]
      "owner_revenue[NGET]":   [1905.5, 1769.7, 1875.6, 1910.0]
      "owner_revenue[SPT]":    [ 310.5,  357.6,  404.3,  421.2]
      "owner_revenue[SHET]":   [ 339.5,  344.0,  331.9,      ~]
      offshore_revenue:        [ 269.1,  284.8,  349.7,  522.2]
      allowed_revenue:         [2873.0, 2805.8, 3013.2, 3244.6]

  - table: Table 14
    down: rule
    columns: [2017/18, 2018/19, 2019/20]
    rows:
      expansion_constant: [14.017200, 14.437716, 14.870847]

  - table: Table 16
    scenario: forecast-2015-no-western-link
    year: 2017/18
    less: {scenario: forecast-2015, year: previous}
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: &first_change
      1:  [ 0.60,  0.25]
      2:  [ 0.32,  0.10]
      3:  [ 0.45,  0.05]
      4:  [-2.96, -1.50]
      5:  [ 0.40,  0.08]
      6:  [ 0.44,  0.22]
      7:  [ 1.28,  0.90]
      8:  [ 0.31,  0.16]
      9:  [ 0.28, -0.03]
      10: [ 0.46,  0.07]
      11: [-0.16, -0.29]
      12: [ 0.22, -0.01]
      13: [-0.23, -0.38]
      14: [-0.08, -0.04]
      15: [-0.19, -0.32]
      16: [-0.14, -0.32]
      17: [-0.31, -0.34]
      18: [-0.24, -0.30]
      19: [-0.15, -0.27]
      20: [-0.15, -0.36]
      21: [-0.23, -0.36]
      22: [-0.36, -0.44]
      23: [-0.48, -0.37]
      24: [-0.45, -0.33]
      25: [-0.42, -0.35]
      26: [-0.59, -0.36]
      27: [-0.38, -0.34]

  - table: Table 16
    year: 2018/19
    less: {scenario: forecast-2015-no-western-link, year: previous}
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows:
      1:  [12.26, 12.04]
      2:  [ 8.54, 10.30]
      3:  [11.54, 10.79]
      4:  [ 7.35, 10.81]
      5:  [10.79,  8.19]
      6:  [ 8.52,  7.88]
      7:  [ 8.79,  7.93]
      8:  [ 8.99,  7.60]
      9:  [ 7.27,  6.83]
      10: [10.17,  7.23]
      11: [ 3.35,  1.92]
      12: [ 3.82,  2.50]
      13: [-0.23, -0.24]
      14: [-1.42, -1.74]
      15: [-2.61, -2.41]
      16: [-3.59, -2.78]
      17: [-2.49, -2.73]
      18: [-2.91, -2.70]
      19: [-5.42, -2.88]
      20: [-3.32, -2.89]
      21: [-3.15, -2.87]
      22: [-3.89, -3.65]
      23: [-5.85, -3.36]
      24: [-1.92, -2.59]
      25: [-3.36, -2.76]
      26: [-3.79, -2.92]
      27: [-4.07, -3.00]

  - table: Table 16
    year: 2019/20
    less: {year: previous}
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows:
      1:  [-1.59, -0.98]
      2:  [-1.40, -0.96]
      3:  [-1.59, -1.00]
      4:  [-1.88, -0.99]
      5:  [-2.03, -0.53]
      6:  [-1.90, -0.56]
      7:  [-2.08, -1.26]
      8:  [-2.10, -0.96]
      9:  [-1.91, -1.58]
      10: [-2.02, -1.49]
      11: [ 0.55, -0.40]
      12: [-2.18, -1.87]
      13: [ 1.09, -0.25]
      14: [-2.43, -3.21]
      15: [-1.41, -1.57]
      16: [-1.38, -1.60]
      17: [-1.34, -1.62]
      18: [-1.93, -1.48]
      19: [-1.57, -1.62]
      20: [-1.95, -1.74]
      21: [-2.19, -1.75]
      22: [-2.50, -2.08]
      23: [-1.60, -1.60]
      24: [-0.65, -1.64]
      25: [-1.25, -1.56]
      26: [-1.17, -1.27]
      27: [-2.88, -1.77]

  - table: Table 16
    erratum: >
      Its first two comparisons take 2017/18 from Table 21, without the Western link. All 108
      changes agree on that basis, and not with Table 2.
    year: 2017/18
    less: {year: previous}
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: *first_change

  - table: Table 17
    rule: hh_tariff
    less: {year: previous}
    columns: [2017/18, 2018/19, 2019/20]
    rows:
      1:  [-11.12, 2.67, 5.30]
      2:  [-11.42, 3.31, 5.50]
      3:  [ -3.49, 4.87, 3.90]
      4:  [ -0.42, 4.34, 5.34]
      5:  [ -0.32, 4.60, 5.09]
      6:  [  2.26, 4.36, 5.61]
      7:  [  0.39, 4.96, 5.12]
      8:  [  1.11, 4.79, 5.51]
      9:  [  0.30, 4.42, 4.99]
      10: [  0.59, 5.06, 5.86]
      11: [  0.52, 4.84, 5.11]
      12: [  0.51, 4.73, 5.34]
      13: [  0.60, 5.51, 5.04]
      14: [  0.71, 5.61, 6.45]

  - table: Table 18
    rule: nhh_tariff
    less: {year: previous}
    columns: [2017/18, 2018/19, 2019/20]
    rows:
      1:  [-1.56, 0.38, 0.75]
      2:  [-1.46, 0.42, 0.71]
      3:  [-0.43, 0.62, 0.50]
      4:  [-0.04, 0.57, 0.71]
      5:  [-0.03, 0.64, 0.72]
      6:  [ 0.37, 0.68, 0.89]
      7:  [ 0.07, 0.64, 0.67]
      8:  [ 0.16, 0.64, 0.75]
      9:  [ 0.05, 0.57, 0.66]
      10: [ 0.09, 0.68, 0.80]
      11: [ 0.08, 0.62, 0.66]
      12: [ 0.08, 0.59, 0.68]
      13: [ 0.10, 0.72, 0.67]
      14: [ 0.11, 0.71, 0.83]

  - table: Table 19
    down: rule
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      generation_proportion: [ 0.208,  0.216,  0.202,  0.188]
      demand_proportion:     [ 0.792,  0.784,  0.798,  0.812]
      generation_revenue:    [ 596.6,  604.8,  608.4,  609.4]
      demand_revenue:        [2276.4, 2201.0, 2404.9, 2635.2]

  - table: Table 20
    down: rule
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      generation_residual:            [  1.31,   0.45,  -1.34,  -2.97]
      demand_residual:                [ 43.61,  42.92,  47.66,  52.91]
      generation_proportion:          [ 0.208,  0.216,  0.202,  0.188]
      demand_proportion:              [ 0.792,  0.784,  0.798,  0.812]
      typical_offshore_local_revenue: [201.81, 213.63, 262.31, 391.66]

  - table: Table 20
    down: rule
    given: {generation_cap: 596.6}
    columns: [2016/17]
    rows:
      generation_residual: [ 1.31]
      demand_residual:     [43.61]

  - table: Table 20
    down: rule
    given: {generation_cap: 604.8}
    columns: [2017/18]
    rows:
      generation_residual: [ 0.45]
      demand_residual:     [42.92]

  - table: Table 20
    down: rule
    given: {generation_cap: 608.4}
    columns: [2018/19]
    rows:
      generation_residual: [-1.34]
      demand_residual:     [47.66]

  - table: Table 20
    down: rule
    given: {generation_cap: 609.4}
    columns: [2019/20]
    rows:
      generation_residual: [-2.97]
      demand_residual:     [52.91]

  - table: Table 21
    scenario: forecast-2015-no-western-link
    year: 2017/18
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: &table_21
      1:  [21.23, 12.73]
      2:  [17.32, 10.65]
      3:  [19.10, 11.62]
      4:  [13.14, 11.54]
      5:  [17.38, 10.81]
      6:  [19.15, 10.87]
      7:  [21.00, 14.37]
      8:  [15.15,  8.62]
      9:  [14.59,  7.82]
      10: [13.40,  8.04]
      11: [12.34,  5.25]
      12: [ 9.53,  5.70]
      13: [ 8.37,  3.47]
      14: [ 6.54,  3.77]
      15: [ 6.03,  1.14]
      16: [ 4.76,  1.01]
      17: [ 2.55,  0.95]
      18: [ 2.20,  0.97]
      19: [ 7.05,  1.51]
      20: [ 6.82, -0.08]
      21: [ 4.00, -0.11]
      22: [-1.07, -4.32]
      23: [-6.52, -3.59]
      24: [-1.83,  1.74]
      25: [-2.37,  0.34]
      26: [-3.84, -0.10]
      27: [-4.62, -0.71]

  - table: Table 21
    given: {generation_residual: 0.98}
    scenario: forecast-2015-no-western-link
    year: 2017/18
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: *table_21

  - table: Table 21
    down: rule
    scenario: forecast-2015-no-western-link
    columns: [2017/18]
    rows:
      generation_residual: [0.98]

  - table: Table 22
    scenario: forecast-2015-no-western-link
    year: 2017/18
    across: rule
    columns: [hh_tariff, nhh_tariff]
    rows:
      1:  [28.60, 4.05]
      2:  [30.56, 3.94]
      3:  [35.40, 4.51]
      4:  [39.19, 5.21]
      5:  [39.64, 5.54]
      6:  [39.08, 6.17]
      7:  [42.58, 5.54]
      8:  [43.21, 5.84]
      9:  [45.03, 5.89]
      10: [41.01, 5.58]
      11: [47.85, 6.17]
      12: [50.74, 6.39]
      13: [48.51, 6.42]
      14: [47.77, 6.12]

  - table: Table 23
    scenario: forecast-2015-no-caithness-moray
    year: 2018/19
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: &table_23
      1:  [ 30.13, 22.04]
      2:  [ 27.14, 20.58]
      3:  [ 27.86, 20.13]
      4:  [ 17.73, 20.09]
      5:  [ 28.09, 18.97]
      6:  [ 27.48, 18.62]
      7:  [ 29.71, 22.26]
      8:  [ 24.01, 16.14]
      9:  [ 21.92, 14.72]
      10: [ 23.58, 15.32]
      11: [ 15.82,  7.33]
      12: [ 13.43,  8.30]
      13: [  8.24,  3.35]
      14: [  5.21,  2.13]
      15: [  3.52, -1.17]
      16: [  1.27, -1.67]
      17: [  0.16, -1.67]
      18: [ -0.62, -1.63]
      19: [  1.72, -1.27]
      20: [  3.60, -2.87]
      21: [  0.95, -2.88]
      22: [ -4.86, -7.86]
      23: [-12.27, -6.84]
      24: [ -3.66, -0.75]
      25: [ -5.62, -2.32]
      26: [ -7.54, -2.91]
      27: [ -8.60, -3.60]

  - table: Table 23
    given: {generation_residual: -1.23}
    scenario: forecast-2015-no-caithness-moray
    year: 2018/19
    rule: example_wider_tariff
    across: key
    columns: [Conventional Carbon, Intermittent]
    rows: *table_23

  - table: Table 23
    down: rule
    scenario: forecast-2015-no-caithness-moray
    columns: [2018/19]
    rows:
      generation_residual: [-1.23]

  - table: Table 24
    scenario: forecast-2015-no-caithness-moray
    year: 2018/19
    across: rule
    columns: [hh_tariff, nhh_tariff]
    rows:
      1:  [20.20, 2.86]
      2:  [23.80, 3.07]
      3:  [37.67, 4.79]
      4:  [44.04, 5.85]
      5:  [44.78, 6.26]
      6:  [46.63, 7.35]
      7:  [48.73, 6.34]
      8:  [49.88, 6.73]
      9:  [50.41, 6.59]
      10: [47.49, 6.46]
      11: [53.80, 6.93]
      12: [56.52, 7.11]
      13: [55.24, 7.30]
      14: [54.72, 7.00]

  - table: Appendix A
    scenario: ../forecast-2015/hvdc-example.yaml
    year: 2017/18
    across: rule
    columns: [boundary_share, boundary_desired_flow, year_round_desired_flow]
    rows:
      Western|B6:  [  20%, 1200,    ~]
      Western|B7:  [14.3%, 1000,    ~]
      Western|B11: [ 8.0%,  800,    ~]
      Western|B16: [ 6.7%, 1000,    ~]
      Western:     [    ~,    ~, 1000]

  - table: Appendix C
    down: rule
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      "base_revenue[NGET]": [1877.9, 1785.8, 1889.4, 1923.6]
      "base_revenue[SPT]":  [ 291.0,  337.9,  385.6,  403.3]
      "base_revenue[SHET]": [ 270.9,  273.1,  261.3,      ~]
