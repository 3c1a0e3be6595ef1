format: 1
title: Allowed revenue in the January 2015 forecast
source: Forecast TNUoS tariffs, January 2015
origin: published

inputs:
  allowed_revenue:
    source: Table 20
    by_year: {2016/17: 2872.98, 2017/18: 2805.78, 2018/19: 3013.22, 2019/20: 3244.55}
    if_given: figure + (modelled - baseline(modelled))
  price_index:
    source: Table 12
    by_year: {2016/17: 1.2763, 2017/18: 1.3083, 2018/19: 1.3616, 2019/20: 1.3887}
  base_price_index: {value: 1, source: Table 12}
  interconnector_adjustment: {value: 0, source: Table 11 has none}
  owner_revenue:
    source: Table 11. SHE Transmission gave no terms for this year
    by_year: {2019/20: {SHET: 338.5}}
    holds: [maximum_revenue, connection_income]

tables:
  - over: owner
    rule: opening_base_revenue
    source: Appendix C, A1
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      NGET: [1571.4, 1554.9, 1587.6, 1585.2]
      SPT:  [ 244.7,  249.4,  253.1,  256.4]
      SHET: [ 123.6,  119.6,  120.0,      ~]

  - over: owner
    rule: base_revenue_change
    source: Appendix C, A2 plus A3
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      NGET: [-100.0, -190.0, -200.0, -200.0]
      SPT:  [ -16.7,    8.9,   30.1,   34.0]
      SHET: [  88.7,   89.2,   71.9,      ~]

  - over: [owner, licence_term]
    rule: licence_adjustment
    source: Appendix C
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      NGET:
        Business rates:           [ 1.4,  1.4,  1.5,  1.5]
        Licence fee:              [ 2.3,  2.3,  2.3,  2.3]
        Embedded offshore:        [ 0.7,  0.7,  0.7,  0.7]
        Reliability:              [ 2.4,  2.5,  2.6,  2.6]
        Stakeholder satisfaction: [ 9.3,  9.1, 10.3, 10.0]
        SF6 emissions:            [ 2.9,  3.1,  3.2,  3.4]
        Environmental rewards:    [ 3.0,  2.0,  2.0,  2.0]
        Innovation allowance:     [11.8, 11.3, 11.9, 12.1]
        Renewable investment:     [-0.1, -0.1,    0,    0]
      SPT:
        Business rates:           [-4.7, -5.1, -5.6, -5.3]
        Reliability:              [ 1.2,  1.2,  1.2,  1.2]
        Stakeholder satisfaction: [ 0.6,  0.6,  0.6,  0.6]
        Innovation allowance:     [ 0.8,  0.8,  0.8,  0.8]
        Renewable investment:     [31.9, 33.1, 33.3, 32.8]
      SHET:
        Business rates:       [-16.1, -9.1, -9.4, ~]
        Innovation allowance: [  1.8,  1.8,  1.8, ~]
        Renewable investment: [ 84.9, 81.8, 82.0, ~]

  - over: owner
    rule: revenue_correction
    source: Appendix C, K
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      NGET: [42.1, 0, 0, 0]
      SPT:  [ 0.2, 0, 0, 0]
      SHET: [ 1.5, 0, 0, ~]

  - over: owner
    rule: connection_income
    source: Table 11
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      NGET: [48.3, 48.3, 48.3, 48.3]
      SPT:  [10.5, 10.9, 11.6, 12.2]
      SHET: [ 3.6,  3.7,  3.8,    ~]

  - over: ofto
    rule: ofto_revenue
    source: Appendix C
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      Barrow:                              [ 5.8,  6.0,  6.2,   6.3]
      Gunfleet:                            [ 7.3,  7.5,  7.7,   7.9]
      Walney 1:                            [13.2, 13.6, 14.0,  14.5]
      Robin Rigg:                          [ 8.2,  8.4,  8.7,   8.9]
      Walney 2:                            [13.7, 14.1, 14.5,  15.0]
      Sheringham Shoal:                    [20.2, 20.8, 21.4,  22.0]
      Ormonde:                             [12.3, 12.6, 13.0,  13.4]
      Greater Gabbard:                     [27.5, 28.4, 29.2,  30.1]
      London Array:                        [37.6, 38.8, 39.9,  41.1]
      Thanet:                              [17.7, 18.2, 18.8,  19.3]
      Lincs:                               [25.5, 26.2, 27.0,  27.8]
      Gwynt y mor:                         [26.2, 26.9, 27.7,  28.6]
      West of Duddon Sands and two others: [54.1, 55.3, 57.0,  58.7]
      Galloper:                            [   0,  8.0, 24.6,  24.3]
      Race Bank and three others:          [   0,    0, 40.0, 116.4]
      Beatrice and seven others:           [   0,    0,    0,  87.8]

  - over: pass_through_item
    rule: pass_through
    source: Table 11
    columns: [2016/17, 2017/18, 2018/19, 2019/20]
    rows:
      Network Innovation Competition: [48.4, 49.7, 51.7, 52.7]
