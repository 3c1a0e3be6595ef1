format: 1
title: Allowed revenue in the August 2020 view
source: Five-Year View of TNUoS Tariffs, August 2020
origin: published

inputs:
  allowed_revenue:
    source: Table 29
    by_year: {2021/22: 3048.6, 2022/23: 3158.8, 2023/24: 3338.6, 2024/25: 3540.6, 2025/26: 3758.1}
    if_given: figure + (modelled - baseline(modelled))
  price_index:
    source: Table 26
    by_year: {2021/22: 1.399, 2022/23: 1.423, 2023/24: 1.459, 2024/25: 1.503, 2025/26: 1.549}
  interconnector_adjustment:
    dated:
      - {years: 2021/22, value: 5.1, source: Appendix G}
      - years: 2022/23
        value: -48.1
        origin: assumed
        source: &gap Derived from offshore_revenue in Table 48, and the joint line in Table 44
      - {years: 2023/24, value: -17.6, origin: assumed, source: *gap}
      - {years: 2024/25, value: -29.2, origin: assumed, source: *gap}
      - {years: 2025/26, value: -29.2, origin: assumed, source: *gap}

tables:
  - over: owner
    rule: base_revenue
    source: Tables 45 to 47
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      NGET: [1688.8, 1747.3, 1799.7, 1853.7, 1922.2]
      SPT:  [ 351.6,  388.2,  405.3,  430.1,  443.0]
      SHET: [ 382.5,  391.5,  405.8,  420.3,  420.3]

  - over: [owner, licence_term]
    rule: licence_adjustment
    source: Tables 45 to 47
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      NGET:
        Pass-through:         [40.2, 41.4, 42.6, 43.9, 45.2]
        Output incentives:    [17.2, 17.7, 18.2, 18.8, 19.3]
        Innovation allowance: [ 7.6,    0,    0,    0,    0]
      SPT:
        Pass-through:         [ 4.1, 3.8, 0, 0, 0]
        Output incentives:    [ 3.4, 3.5, 0, 0, 0]
        Renewable investment: [32.5,   0, 0, 0, 0]
      SHET:
        Innovation allowance: [0.9, 0.9, 0.9, 0.9, 0.9]

  - over: owner
    rule: revenue_correction
    source: Tables 45 to 47
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      NGET: [   0, 0, 0, 0, 0]
      SPT:  [-7.4, 0, 0, 0, 0]
      SHET: [   0, 0, 0, 0, 0]

  - over: owner
    rule: connection_income
    source: Table 27
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      NGET: [29.8, 29.8, 29.8, 29.8, 29.8]
      SPT:  [12.7, 13.1, 13.5, 13.9, 14.3]
      SHET: [ 3.4,  3.4,  3.4,  3.4,  3.4]

  - over: ofto
    rule: ofto_revenue
    source: Table 48
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      Barrow:                 [  6.7,   6.9,   7.1,   7.3,   7.5]
      Gunfleet:               [  8.4,   8.6,   8.8,   9.1,   9.4]
      Walney 1:               [ 15.4,  15.6,  16.1,  16.7,  17.1]
      Robin Rigg:             [  9.4,   9.7,   9.9,  10.2,  10.5]
      Walney 2:               [ 15.2,  16.0,  16.7,  17.1,  17.6]
      Sheringham Shoal:       [ 23.4,  23.9,  24.5,  25.3,  26.0]
      Ormonde:                [ 14.2,  14.5,  14.9,  15.3,  15.8]
      Greater Gabbard:        [ 32.1,  32.7,  33.8,  34.5,  35.7]
      London Array:           [ 44.5,  45.7,  47.0,  48.4,  49.8]
      Thanet:                 [ 20.8,  21.3,  22.0,  22.6,  23.3]
      Lincs:                  [ 30.2,  30.9,  31.8,  32.7,  33.6]
      Gwynt y mor:            [ 30.6,  31.4,  32.4,  33.3,  34.3]
      West of Duddon Sands:   [ 24.3,  24.9,  25.6,  26.4,  27.2]
      Humber Gateway:         [ 13.0,  13.3,  13.7,  14.1,  14.5]
      Westermost Rough:       [ 14.1,  14.5,  14.9,  15.3,  15.8]
      Burbo Bank:             [ 14.1,  14.5,  14.9,  15.4,  15.8]
      Dudgeon:                [ 20.0,  20.4,  21.0,  21.6,  22.2]
      Race Bank:              [ 27.8,  28.5,  29.3,  30.2,  31.1]
      Galloper:               [ 17.1,  17.5,  18.1,  18.6,  19.2]
      Walney 3:               [ 13.5,  13.9,  14.4,  14.8,  15.2]
      Walney 4:               [ 13.5,  13.9,  14.4,  14.8,  15.2]
      To transfer in 2020/21: [103.7, 106.3, 109.5, 112.8, 116.1]
      To transfer in 2021/22: [ 38.7,  77.6,  79.9,  82.3,  84.8]
      To transfer in 2022/23: [    0,  39.2,  92.2,  92.9,  95.7]
      To transfer in 2023/24: [    0,     0,     0,     0,     0]
      To transfer in 2024/25: [    0,     0,     0,  99.9, 159.7]
      To transfer in 2025/26: [    0,     0,     0,     0,  53.1]

  - over: pass_through_item
    rule: pass_through
    source: Table 44
    columns: [2021/22, 2022/23, 2023/24, 2024/25, 2025/26]
    rows:
      Embedded offshore:              [ 0.6,  0.6,  0.6,  0.6,  0.6]
      Network Innovation Competition: [13.9, 13.9, 13.9, 13.9, 13.9]
      Network Innovation Allowance:   [ 3.0,  3.1,  3.2,  3.3,  3.3]
