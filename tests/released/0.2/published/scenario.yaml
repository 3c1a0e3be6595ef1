# tnuos import writes these files afresh each time: indicative-tec.yaml published.yaml scenario.yaml
format: 1
title: Rough figures in the layout of an imported tariff workbook
source: Rough figures in the layout of an imported tariff workbook
origin: published
years: 2026/27
include: [indicative-tec.yaml]
inputs:
  allowed_revenue: {value: 7600.0, source: Table 23}
  error_margin: {value: 0.3, source: Table 23}
  exchange_rate: {value: 1.2, source: Table 23}
  generation_output: {value: 200.0, source: Table 23}
  pre_existing_revenue: {value: 7.1, source: Table 23}
  offshore_local_revenue: {value: 870.0, source: Table 23}
  unmetered_consumption: {value: 2400.0, source: Table B}
  chargeable_tec: {value: 100.0, source: Table 23}
  wider_revenue: {value: 540.0, source: Table 23}
  local_substation_revenue: {value: 29.0, source: Table 23}
  local_circuit_revenue: {value: 50.0, source: Table 23}
  agic: {value: 3.1, source: Table 26}
  example_load_factor:
    value: {Conventional Carbon: 0.4, Conventional Low Carbon: 0.75, Intermittent: 0.45}
    source: Table 2
  generic_load_factor:
    value: {Battery: 0.081, Biomass: 0.4, CCGT: 0.42, CHP: 0.42, Coal: 0.076, OCGT: 0.069, Oil: 0.069,
      Hydro: 0.37, Nuclear: 0.61, Offshore Wind: 0.47, Onshore Wind: 0.4, Pumped Storage: 0.11, Solar: 0.17,
      Tidal: 0.14, Wave: 0.029}
    source: Table 27
  substation_tariff:
    value:
      Small:
        No redundancy: {132: 0.41, 275: 0.17, 400: 0.12}
        Redundancy: {132: 0.86, 275: 0.37, 400: 0.26}
      Large:
        No redundancy: {132: 0, 275: 0.51, 400: 0.36}
        Redundancy: {132: 0, 275: 0.78, 400: 0.53}
    source: Table 4
tables:
- over: generation_zone
  source: Table 2
  columns: [peak_tariff, shared_tariff, not_shared_tariff]
  rows:
    1: [3.6, 27.0, 18.0]
    2: [5.3, 15.0, 18.0]
    3: [3.7, 26.0, 17.0]
    4: [3.6, 26.0, 25.0]
    5: [6.6, 21.0, 13.0]
    6: [5.9, 21.0, 13.0]
    7: [4.9, 19.0, 22.0]
    8: [4.2, 19.0, 11.0]
    9: [3.5, 18.0, 10.0]
    10: [2.7, 18.0, 9.9]
    11: [4.0, 18.0, 3.2]
    12: [2.3, 11.0, 5.8]
    13: [5.3, 7.3, 3.6]
    14: [2.1, 7.3, 0.19]
    15: [5.7, 2.3, 0.17]
    16: [3.7, 0.97, 0]
    17: [0.19, 3.1, 0]
    18: [0.19, 4.7, 0]
    19: [5.3, 0.56, 0]
    20: [7.2, -8.1, 0]
    21: [2.6, -9.0, 0]
    22: [0.16, 4.9, -14.0]
    23: [-4.2, 4.9, -6.4]
    24: [-3.4, 4.9, 0]
    25: [-1.3, -1.5, -0.14]
    26: [-3.6, -3.3, 0]
    27: [-4.3, -13.0, 0]
- over: demand_zone
  source: Table 25
  columns: [demand_peak_tariff, demand_year_round_tariff]
  rows:
    1: [-2.5, -37.0]
    2: [-3.0, -25.0]
    3: [-5.0, -9.7]
    4: [-1.8, -4.4]
    5: [-4.1, -1.9]
    6: [-2.0, -1.0]
    7: [-2.1, 1.3]
    8: [-0.73, 3.4]
    9: [1.7, -1.6]
    10: [-3.1, 9.1]
    11: [4.4, 0.0067]
    12: [5.0, 1.4]
    13: [2.7, 4.6]
    14: [3.0, 11.0]
- over: demand_zone
  source: Table AA
  columns: [triad_demand, hh_demand, nhh_energy, embedded_export]
  rows:
    1: [1400.0, 390.0, 0.7, 1000.0]
    2: [3200.0, 1100.0, 1.6, 680.0]
    3: [2300.0, 900.0, 1.1, 310.0]
    4: [3700.0, 1300.0, 1.8, 400.0]
    5: [3600.0, 1400.0, 1.6, 870.0]
    6: [2400.0, 890.0, 1.2, 520.0]
    7: [4400.0, 1600.0, 2.1, 500.0]
    8: [3900.0, 1300.0, 1.9, 300.0]
    9: [5900.0, 1800.0, 2.9, 640.0]
    10: [1700.0, 700.0, 0.81, 340.0]
    11: [3600.0, 970.0, 1.8, 340.0]
    12: [3800.0, 2000.0, 1.7, 120.0]
    13: [5100.0, 1800.0, 2.4, 390.0]
    14: [2400.0, 600.0, 1.3, 260.0]
- over: offshore_project
  source: Table 7
  columns: [offshore_substation_tariff, offshore_circuit_tariff, offshore_etuos_tariff]
  rows:
    Barrow: [12.0, 62.0, 1.5]
    Beatrice: [10.0, 28.0, 0]
- over: band
  source: Table B
  columns: [band_consumption, band_sites]
  rows:
    Domestic: [95000.0, 30000000.0]
    LVN1: [3000.0, 880000.0]
    LVN2: [5500.0, 660000.0]
    LVN3: [5800.0, 330000.0]
    LVN4: [16000.0, 330000.0]
    LV1: [7100.0, 86000.0]
    LV2: [11000.0, 65000.0]
    LV3: [6600.0, 32000.0]
    LV4: [18000.0, 32000.0]
    HV1: [3900.0, 8700.0]
    HV2: [11000.0, 6500.0]
    HV3: [8600.0, 3300.0]
    HV4: [25000.0, 3300.0]
    EHV1: [1700.0, 360.0]
    EHV2: [4500.0, 270.0]
    EHV3: [4900.0, 140.0]
    EHV4: [11000.0, 140.0]
    T-Demand1: [600.0, 30]
    T-Demand2: [870.0, 21]
    T-Demand3: [1700.0, 16]
    T-Demand4: [1500.0, 5]
- over: connection_point
  source: Table 5
  columns: [connection_point_tariff]
  rows:
    Aberarder: [1.8]
    Aberdeen Bay: [2.0]
- over: multi_dno_site
  source: Table 12
  columns: [multi_dno_first_zone, multi_dno_second_zone]
  rows:
    Amersham: [9, 13]
    Axminster: [13, 14]
