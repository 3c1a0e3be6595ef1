# tnuos import writes these files afresh each time: scenario.yaml
format: 1
title: 'NESO''s tariffs for 2026/27: Final of 2026-01-30; Final of 2026-01-31'
source: NESO data portal
origin: published
years: 2026/27
inputs:
  generation_residual:
    dated:
    - {years: 2026/27, value: -2, source: 'NESO data portal, Final of 2026-01-31'}
  small_generator_discount:
    dated:
    - {years: 2026/27, value: 0, source: 'NESO data portal, Final of 2026-01-31'}
  substation_tariff:
    dated:
    - years: 2026/27
      value:
        Small:
          No redundancy: {132: 0.132, 275: 0.275, 400: 0.4}
          Redundancy: {132: 0.132, 275: 0.275, 400: 0.4}
        Large:
          No redundancy: {132: 0, 275: 0.275, 400: 0.4}
          Redundancy: {132: 0, 275: 0.275, 400: 0.4}
      source: NESO data portal, Final of 2026-01-30
  unmetered_tariff:
    dated:
    - {years: 2026/27, value: 2.568147, source: 'NESO data portal, Final of 2026-01-31'}
tables:
- over: generation_zone
  years: 2026/27
  source: NESO data portal, Final of 2026-01-31
  columns: [peak_tariff, shared_tariff, not_shared_tariff]
  rows:
    1: [1, 10, 12]
    2: [1, 10, 12]
    3: [1, 10, 12]
    4: [1, 10, 12]
    5: [1, 10, 12]
    6: [1, 10, 12]
    7: [1, 10, 12]
    8: [1, 10, 12]
    9: [1, 10, 12]
    10: [1, 10, 12]
    11: [1, 10, 12]
    12: [1, 10, 12]
    13: [1, 10, 12]
    14: [1, 10, 12]
    15: [1, 10, 12]
    16: [1, 10, 12]
    17: [1, 10, 12]
    18: [1, 10, 12]
    19: [1, 10, 12]
    20: [1, 10, 12]
    21: [1, 10, 12]
    22: [1, 10, 12]
    23: [1, 10, 12]
    24: [1, 10, 12]
    25: [1, 10, 12]
    26: [1, 10, 12]
    27: [1, 10, 12]
- over: connection_point
  years: 2026/27
  source: NESO data portal, Final of 2026-01-30
  columns: [connection_point_tariff]
  rows:
    Aigas: [0.9]
- over: offshore_project
  years: 2026/27
  source: NESO data portal, Final of 2026-01-30
  columns: [offshore_etuos_tariff, offshore_substation_tariff, offshore_circuit_tariff]
  rows:
    Barrow: [1.5, 11, 62]
    Later: [0, 5, 20]
- over: band
  years: 2026/27
  source: NESO data portal, Final of 2026-01-31
  columns: [band_tariff]
  rows:
    Domestic: [0.222566]
    LV_NoMIC_1: [0.239315]
    LV_NoMIC_2: [0.587299]
    LV_NoMIC_3: [1.242416]
    LV_NoMIC_4: [3.461015]
    LV1: [5.797398]
    LV2: [11.51184]
    LV3: [14.381374]
    LV4: [38.180103]
    HV1: [31.839048]
    HV2: [117.152788]
    HV3: [185.418505]
    HV4: [528.912335]
    EHV1: [325.47655]
    EHV2: [1159.381475]
    EHV3: [2512.930533]
    EHV4: [5698.386405]
    T-Demand1: [1401.949529]
    T-Demand2: [2931.228837]
    T-Demand3: [7586.413858]
    T-Demand4: [20829.236682]
