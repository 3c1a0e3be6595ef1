format: 1
title: The 2020 view with 14 generation zones (Tables S4 and S5)
source: Five-Year View of TNUoS Tariffs, August 2020
origin: published
years: [2021/22, 2025/26]
caveat: >
  From 2022/23 the 2020 view gives demand volumes only in total and no site counts, so the volumes
  by zone and band, and the demand Peak and Year Round elements, are assumed.
include: five-year-view-2020/inputs.yaml

rules:
  dimensions:
    generation_zone:
      members: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]

inputs:
  wider_revenue:
    origin: assumed
    if_given: figure * (price_per_km / baseline(price_per_km))
    dated:
      - {years: 2021/22, value: 375.05593, source: Derived from generation_residual in Table S4}
      - {years: 2025/26, value: 634.60537, source: Derived from generation_residual in Table S5}

tables:
  - over: generation_zone
    source: Table S4
    columns: [generation_zone_name]
    rows:
      1:  [Northern Scotland]
      2:  [Southern Scotland]
      3:  [Northern]
      4:  [North West]
      5:  [Yorkshire]
      6:  [N Wales & Mersey]
      7:  [East Midlands]
      8:  [Midlands]
      9:  [Eastern]
      10: [South Wales]
      11: [South East]
      12: [London]
      13: [Southern]
      14: [South Western]

  - over: generation_zone
    years: 2021/22
    source: Table S4
    columns: [peak_tariff, shared_tariff, not_shared_tariff]
    rows:
      1:  [ 3.702670, 17.198452, 16.137980]
      2:  [ 3.068363, 11.725641,  9.569646]
      3:  [ 3.610116,  6.934381,  3.135932]
      4:  [ 2.523208,  4.796191,  0.660405]
      5:  [ 4.046460,  2.138685,  0.043164]
      6:  [ 3.807137,  0.113387,         0]
      7:  [ 3.366833, -0.228741,         0]
      8:  [ 2.344208, -4.155185,         0]
      9:  [-1.148604,  1.728907,         0]
      10: [ 7.434049, -0.228741, -4.751205]
      11: [-4.606003,  3.870421,         0]
      12: [-2.949541, -0.228741, -0.468143]
      13: [-1.690669, -2.553012,         0]
      14: [ 0.737476, -5.113731,         0]

  - over: generation_zone
    years: 2025/26
    source: Table S5
    columns: [peak_tariff, shared_tariff, not_shared_tariff]
    rows:
      1:  [ 3.722012, 15.644512, 26.013757]
      2:  [ 3.553599,  9.451560, 14.363203]
      3:  [ 3.764109,  6.945104,  4.640494]
      4:  [ 2.338991,  5.934674,  3.151510]
      5:  [ 4.813232,  2.479794,  0.240926]
      6:  [ 2.675095,  3.219354,         0]
      7:  [ 3.343078,  1.720474,         0]
      8:  [ 2.201635, -3.159323,         0]
      9:  [-1.482477,  3.156683,  0.710228]
      10: [ 7.224291,  1.720474, -7.534314]
      11: [-4.248353,  3.717292,         0]
      12: [-3.565958,  1.720474, -3.483694]
      13: [-1.410564, -3.281648,         0]
      14: [ 0.368596, -6.096064,         0]
