format: 1
title: The 2020 view with a generation zone for each remote island group (Table S8)
source: Five-Year View of TNUoS Tariffs, August 2020
origin: published
years: 2025/26
caveat: >
  From 2022/23 the 2020 view gives demand volumes only in total and no site counts, so the volumes
  by zone and band, and the demand Peak and Year Round elements, are assumed.
  Local revenue is assumed to be as in the base case, although the links leave it.
include: five-year-view-2020/inputs.yaml

rules:
  dimensions:
    generation_zone:
      add: [Orkney, Shetland, Western Isles]

inputs:
  wider_revenue:
    origin: assumed
    if_given: figure * (price_per_km / baseline(price_per_km))
    dated:
      - {years: 2025/26, value: 661.27228, source: Derived from generation_residual in Table S8}
  generation_zone_name:
    value: {Orkney: Orkney, Shetland: Shetland, Western Isles: Western Isles}

tables:
  - over: generation_zone
    source: Table S8
    columns: [peak_tariff, shared_tariff, not_shared_tariff]
    rows:
      Orkney:        [ 2.822946, 18.790392, 104.651511]
      Shetland:      [ 1.836392, 18.790392,  80.679698]
      Western Isles: [ 3.136614, 18.790392, 102.471173]
      1:             [ 3.095193, 18.790392,  27.041569]
      2:             [ 3.576290,  8.253569,  27.041569]
      3:             [ 3.264373, 17.423949,  25.140861]
      4:             [ 3.347292, 17.423949,  31.660782]
      5:             [ 6.303349, 13.652762,  21.459311]
      6:             [ 5.335746, 13.721666,  21.560925]
      7:             [ 5.236788, 11.936661,  35.231194]
      8:             [ 4.313075, 11.936661,  18.901484]
      9:             [ 3.186898, 10.780429,  17.494382]
      10:            [ 3.273522, 10.864709,  17.590400]
      11:            [ 3.530029, 10.864709,  10.342300]
      12:            [ 2.888139,  7.848860,  10.427309]
      13:            [ 3.739236,  5.965286,   5.676046]
      14:            [ 2.581054,  5.965286,   3.162757]
      15:            [ 4.768576,  2.669567,   0.081877]
      16:            [ 3.390470,  2.431865,  -0.042042]
      17:            [ 0.210896,  2.519700,  -0.037918]
      18:            [ 1.074678,  3.231942,  -0.027836]
      19:            [ 3.394760,  3.913773,  -0.042042]
      20:            [ 9.550242, -5.610873,          0]
      21:            [ 5.452625, -6.066025,          0]
      22:            [ 2.659088,  3.852996, -10.168283]
      23:            [-5.874151,  3.852996,  -1.847942]
      24:            [-3.526557,  3.852996,          0]
      25:            [-0.945766, -2.651696,          0]
      26:            [-1.987839, -4.375050,          0]
      27:            [-1.171085, -8.479833,          0]
