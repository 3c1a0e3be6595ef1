# 'make outlook' writes this file. Put changes in a scenario that extends outlook.
format: 1
title: Forecast of TNUoS tariffs for 2027/28 to 2036/37
caveat: outlook is this project's forecast, and not NESO's. Its inputs are Final TNUoS Tariffs for
  2026/27 (January 2026) and the TEC register of 2 September 2025.
note: The zonal results of a forecast on the full network, which it does not hold.
source: Imported from ETYS 2024 Appendix-B V1.xlsx, ETYS 2024 Appendix-G.xlsx, NESO_interconnector_register.csv,
  gsp_gnode_directconnect_region_lookup.csv, tec-register-02-september-2025.csv, tnuos_2026_27_tables.xlsx,
  tnuosgenzones_geojs.geojson
years: 2027/28 to 2036/37
stored_draws: {file: draws.npz, seed: 0}
uncertainty:
  project_luck:
    draw: ['uniform(0, 1)']
    stored: true
    source: Each project is built whole or not at all, by its chance
  build_out_error:
    draw: ['normal(0, 0.3)']
    stored: true
    source: Assumed. FES 2025's pathways differ by about this much in what they add by 2030
  link_delay:
    draw: ['choice(0, 0, 0, 1, 1, 2)']
    stored: true
    source: Assumed. Two of five links slipped a year between ETYS 2023 and ETYS 2024
  link_cost_multiple:
    draw: ['lognormal(1, 0.15)']
    stored: true
    source: Assumed
  onshore_revenue_error:
    draw: ['normal(0, 0.06)']
    source: Assumed. Half of the 12% by which NESO's forecasts missed the Final revenue of 2023/24
      and 2026/27, which saw a leap in prices and a new price control
  inflation_error:
    draw: ['normal(0, 0.01)']
    stored: true
    source: Assumed
  demand_growth_error:
    draw: ['normal(0, 0.007)']
    stored: true
    source: Assumed
  exchange_rate:
    scale: ['lognormal(1, 0.05)']
    source: Assumed
  spread_error:
    draw: ['normal(0, 1)']
    stored: true
    source: Its size is measured by the backtest
  generation_zone_error:
    draw: ['normal(0, 1)']
    stored: true
    source: Its size is measured by the backtest
  demand_zone_error:
    draw: ['normal(0, 1)']
    stored: true
    source: Its size is measured by the backtest
extends: inputs-3.yaml
inputs:
  demand_zone_latitude:
    origin: anchored
    dated:
    - years: 2027/28 to 2028/29
      source: Worked out on the full network
      value: {1: 57.0677873645, 2: 55.8295392857, 3: 54.56686338, 4: 53.7803769994, 5: 53.5939680103,
        6: 53.1104435357, 7: 52.8055535847, 8: 52.5303545, 9: 51.7300890695, 10: 51.5923472, 11: 51.2799928876,
        12: 51.5177108378, 13: 51.318548093, 14: 51.0051494737}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 57.1224250767, 2: 55.8295112156, 3: 54.5725392519, 4: 53.7803769994, 5: 53.5939680103,
        6: 53.1104435357, 7: 52.8264884055, 8: 52.5303545, 9: 51.7300890695, 10: 51.5923472, 11: 51.2799928876,
        12: 51.5174528056, 13: 51.318548093, 14: 51.0051494737}
    - years: 2030/31 to 2031/32
      source: Worked out on the full network
      value: {1: 57.1224250767, 2: 55.8299532451, 3: 54.5725392519, 4: 53.7803769994, 5: 53.5939680103,
        6: 53.1104435357, 7: 52.8264884055, 8: 52.5303545, 9: 51.7300890695, 10: 51.5923472, 11: 51.2799928876,
        12: 51.5174528056, 13: 51.318548093, 14: 51.0051494737}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 57.1511966962, 2: 55.8340250348, 3: 54.5725392519, 4: 53.7803769994, 5: 53.5939680103,
        6: 53.1104435357, 7: 52.8264884055, 8: 52.5303545, 9: 51.7300890695, 10: 51.5923472, 11: 51.2799928876,
        12: 51.5174528056, 13: 51.318548093, 14: 51.0051494737}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 57.1587349242, 2: 55.8314663597, 3: 54.5725392519, 4: 53.7741479423, 5: 53.5939680103,
        6: 53.1228061724, 7: 52.8217864867, 8: 52.5303545, 9: 51.75742698, 10: 51.5923472, 11: 51.2799928876,
        12: 51.5174528056, 13: 51.318548093, 14: 51.0051494737}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 57.1587349242, 2: 55.8314663597, 3: 54.5725392519, 4: 53.7741479423, 5: 53.5939680103,
        6: 53.1228061724, 7: 52.817512015, 8: 52.5303545, 9: 51.7733338838, 10: 51.5923472, 11: 51.2799928876,
        12: 51.5174528056, 13: 51.318548093, 14: 51.0051494737}
    - years: 2035/36 to 2036/37
      source: Worked out on the full network
      value: {1: 57.1661938025, 2: 55.8291653037, 3: 54.6018199684, 4: 53.6972213776, 5: 53.5939680103,
        6: 53.1201303214, 7: 52.817512015, 8: 52.5303545, 9: 51.7733338838, 10: 51.5923472, 11: 51.2799928876,
        12: 51.5174528056, 13: 51.318548093, 14: 51.0051494737}
  demand_zone_longitude:
    origin: anchored
    dated:
    - years: 2027/28 to 2028/29
      source: Worked out on the full network
      value: {1: -3.5910238359, 2: -3.85659846974, 3: -1.3442497202, 4: -2.521405684, 5: -1.15611091282,
        6: -3.01363532143, 7: -1.08611230651, 8: -2.12592414286, 9: 0.0266417878418, 10: -3.4026808,
        11: 0.30981768468, 12: -0.0453025405405, 13: -1.19075776163, 14: -3.26673052632}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -3.62652018755, 2: -3.85843959725, 3: -1.34561210781, 4: -2.521405684, 5: -1.15611091282,
        6: -3.01363532143, 7: -1.10117469118, 8: -2.12592414286, 9: 0.0266417878418, 10: -3.4026808,
        11: 0.30981768468, 12: -0.0418956666667, 13: -1.19075776163, 14: -3.26673052632}
    - years: 2030/31 to 2031/32
      source: Worked out on the full network
      value: {1: -3.62652018755, 2: -3.85504805653, 3: -1.34561210781, 4: -2.521405684, 5: -1.15611091282,
        6: -3.01363532143, 7: -1.10117469118, 8: -2.12592414286, 9: 0.0266417878418, 10: -3.4026808,
        11: 0.30981768468, 12: -0.0418956666667, 13: -1.19075776163, 14: -3.26673052632}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -3.60206087206, 2: -3.84826405584, 3: -1.34561210781, 4: -2.521405684, 5: -1.15611091282,
        6: -3.01363532143, 7: -1.10117469118, 8: -2.12592414286, 9: 0.0266417878418, 10: -3.4026808,
        11: 0.30981768468, 12: -0.0418956666667, 13: -1.19075776163, 14: -3.26673052632}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -3.60286214609, 2: -3.85401352505, 3: -1.34561210781, 4: -2.52988495017, 5: -1.15611091282,
        6: -3.0078672069, 7: -1.03926512607, 8: -2.12592414286, 9: 0.0798267846767, 10: -3.4026808,
        11: 0.30981768468, 12: -0.0418956666667, 13: -1.19075776163, 14: -3.26673052632}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -3.60286214609, 2: -3.85401352505, 3: -1.34561210781, 4: -2.52988495017, 5: -1.15611091282,
        6: -3.0078672069, 7: -0.982983703232, 8: -2.12592414286, 9: 0.0817792337197, 10: -3.4026808,
        11: 0.30981768468, 12: -0.0418956666667, 13: -1.19075776163, 14: -3.26673052632}
    - years: 2035/36 to 2036/37
      source: Worked out on the full network
      value: {1: -3.60365498566, 2: -3.85746721651, 3: -1.40008196729, 4: -2.48990941671, 5: -1.15611091282,
        6: -3.01909889286, 7: -0.982983703232, 8: -2.12592414286, 9: 0.0817792337197, 10: -3.4026808,
        11: 0.30981768468, 12: -0.0418956666667, 13: -1.19075776163, 14: -3.26673052632}
  generation_zone_latitude:
    origin: anchored
    dated:
    - years: 2027/28 to 2028/29
      source: Worked out on the full network
      value: {1: 57.4835351044, 2: 57.586232, 3: 57.0840390625, 4: 57.4119306667, 5: 56.5766515294,
        6: 56.435875, 7: 56.01951, 8: 56.1405227308, 9: 55.9410762821, 10: 55.5984864284, 11: 55.8107545238,
        12: 54.9750437133, 13: 54.7824590181, 14: 54.11401595, 15: 53.6801890829, 16: 53.3814452545,
        17: 52.79531874, 18: 52.4367039344, 19: 53.1873, 20: 51.68165, 21: 51.576256465, 22: 51.707685,
        23: 51.5078633529, 24: 51.4857910466, 25: 51.4943737867, 26: 50.907649375, 27: 50.5384783333}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 57.5203571275, 2: 57.586232, 3: 57.0932916667, 4: 57.3030368889, 5: 56.5766515294,
        6: 56.435875, 7: 56.01065, 8: 56.1405227308, 9: 55.9396072152, 10: 55.5984864284, 11: 55.8107545238,
        12: 54.9750437133, 13: 54.7831496539, 14: 54.11401595, 15: 53.6801890829, 16: 53.3786381964,
        17: 52.79531874, 18: 52.4367039344, 19: 53.1873, 20: 51.68165, 21: 51.576256465, 22: 51.707685,
        23: 51.5072834545, 24: 51.4857910466, 25: 51.4943737867, 26: 50.907649375, 27: 50.5384783333}
    - years: 2030/31 to 2031/32
      source: Worked out on the full network
      value: {1: 57.5203571275, 2: 57.586232, 3: 57.0932916667, 4: 57.3030368889, 5: 56.5766515294,
        6: 56.435875, 7: 56.01065, 8: 56.1405227308, 9: 55.9396072152, 10: 55.5984864284, 11: 55.8128560465,
        12: 54.9750437133, 13: 54.7831496539, 14: 54.11401595, 15: 53.6801890829, 16: 53.3786381964,
        17: 52.79531874, 18: 52.4367039344, 19: 53.1873, 20: 51.68165, 21: 51.576256465, 22: 51.707685,
        23: 51.5072834545, 24: 51.4857910466, 25: 51.4943737867, 26: 50.907649375, 27: 50.5384783333}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 57.5476856703, 2: 57.586232, 3: 57.0932916667, 4: 57.3030368889, 5: 56.5766515294,
        6: 56.435875, 7: 56.01065, 8: 56.1405227308, 9: 55.9451438272, 10: 55.5984864284, 11: 55.8128560465,
        12: 54.9750437133, 13: 54.7831496539, 14: 54.11401595, 15: 53.6801890829, 16: 53.3786381964,
        17: 52.79531874, 18: 52.4367039344, 19: 53.1873, 20: 51.68165, 21: 51.576256465, 22: 51.707685,
        23: 51.5072834545, 24: 51.4857910466, 25: 51.4943737867, 26: 50.907649375, 27: 50.5384783333}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 57.5582860427, 2: 57.586232, 3: 57.0932916667, 4: 57.3030368889, 5: 56.5766515294,
        6: 56.435875, 7: 56.01065, 8: 56.1405227308, 9: 55.9373489157, 10: 55.5984864284, 11: 55.8128560465,
        12: 54.9750437133, 13: 54.7831496539, 14: 54.11401595, 15: 53.6725365674, 16: 53.3786381964,
        17: 52.768290488, 18: 52.4331661498, 19: 53.1873, 20: 51.68165, 21: 51.576256465, 22: 51.707685,
        23: 51.5072834545, 24: 51.4847285549, 25: 51.4943737867, 26: 50.907649375, 27: 50.5384783333}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 57.5582860427, 2: 57.586232, 3: 57.0932916667, 4: 57.3030368889, 5: 56.5766515294,
        6: 56.435875, 7: 56.01065, 8: 56.1405227308, 9: 55.9373489157, 10: 55.5984864284, 11: 55.8128560465,
        12: 54.9750437133, 13: 54.7831496539, 14: 54.11401595, 15: 53.6725365674, 16: 53.3786381964,
        17: 52.7567069514, 18: 52.4331661498, 19: 53.1873, 20: 51.68165, 21: 51.576256465, 22: 51.707685,
        23: 51.5072834545, 24: 51.4847285549, 25: 51.4943737867, 26: 50.907649375, 27: 50.5384783333}
    - years: 2035/36 to 2036/37
      source: Worked out on the full network
      value: {1: 57.5686700809, 2: 57.586232, 3: 57.0932916667, 4: 57.3030368889, 5: 56.5766515294,
        6: 56.435875, 7: 56.01065, 8: 56.1405227308, 9: 55.9373489157, 10: 55.5939016882, 11: 55.8128560465,
        12: 54.991802785, 13: 54.8021996828, 14: 54.11401595, 15: 53.6668186909, 16: 53.3832447091,
        17: 52.7567069514, 18: 52.4331661498, 19: 53.1873, 20: 51.68165, 21: 51.576256465, 22: 51.707685,
        23: 51.5072834545, 24: 51.4847285549, 25: 51.4943737867, 26: 50.907649375, 27: 50.5384783333}
  generation_zone_longitude:
    origin: anchored
    dated:
    - years: 2027/28 to 2028/29
      source: Worked out on the full network
      value: {1: -3.25061200922, 2: -1.919488, 3: -4.79727825, 4: -6.372794, 5: -3.06606647059, 6: -4.224395,
        7: -5.35705, 8: -4.69122842342, 9: -3.89606615385, 10: -4.62339234869, 11: -3.12479309524,
        12: -3.11305602933, 13: -1.3850365165, 14: -2.81282951333, 15: -1.77564525854, 16: -1.84952489091,
        17: 0.0594474508667, 18: -1.54440402265, 19: -4.15676, 20: -4.98939, 21: -3.2147033477, 22: -2.4606,
        23: -0.0897764705882, 24: 0.340938087596, 25: -0.481076021436, 26: -2.488903125, 27: -4.16263666667}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -3.2675633459, 2: -1.919488, 3: -4.80703746667, 4: -6.080078, 5: -3.06606647059,
        6: -4.224395, 7: -5.35835, 8: -4.69122842342, 9: -3.89931873418, 10: -4.62339234869, 11: -3.12479309524,
        12: -3.11305602933, 13: -1.38553450085, 14: -2.81282951333, 15: -1.77564525854, 16: -1.84127194643,
        17: 0.0594474508667, 18: -1.54440402265, 19: -4.15676, 20: -4.98939, 21: -3.2147033477, 22: -2.4606,
        23: -0.0874075757576, 24: 0.340938087596, 25: -0.481076021436, 26: -2.488903125, 27: -4.16263666667}
    - years: 2030/31 to 2031/32
      source: Worked out on the full network
      value: {1: -3.2675633459, 2: -1.919488, 3: -4.80703746667, 4: -6.080078, 5: -3.06606647059,
        6: -4.224395, 7: -5.35835, 8: -4.69122842342, 9: -3.89931873418, 10: -4.62339234869, 11: -3.1290772093,
        12: -3.11305602933, 13: -1.38553450085, 14: -2.81282951333, 15: -1.77564525854, 16: -1.84127194643,
        17: 0.0594474508667, 18: -1.54440402265, 19: -4.15676, 20: -4.98939, 21: -3.2147033477, 22: -2.4606,
        23: -0.0874075757576, 24: 0.340938087596, 25: -0.481076021436, 26: -2.488903125, 27: -4.16263666667}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -3.24583778943, 2: -1.919488, 3: -4.80703746667, 4: -6.080078, 5: -3.06606647059,
        6: -4.224395, 7: -5.35835, 8: -4.69122842342, 9: -3.88449012346, 10: -4.62339234869, 11: -3.1290772093,
        12: -3.11305602933, 13: -1.38553450085, 14: -2.81282951333, 15: -1.77564525854, 16: -1.84127194643,
        17: 0.0594474508667, 18: -1.54440402265, 19: -4.15676, 20: -4.98939, 21: -3.2147033477, 22: -2.4606,
        23: -0.0874075757576, 24: 0.340938087596, 25: -0.481076021436, 26: -2.488903125, 27: -4.16263666667}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -3.25107143762, 2: -1.919488, 3: -4.80703746667, 4: -6.080078, 5: -3.06606647059,
        6: -4.224395, 7: -5.35835, 8: -4.69122842342, 9: -3.89511614458, 10: -4.62339234869, 11: -3.1290772093,
        12: -3.11305602933, 13: -1.38553450085, 14: -2.81282951333, 15: -1.82479059535, 16: -1.84127194643,
        17: 0.11523894104, 18: -1.46096724391, 19: -4.15676, 20: -4.98939, 21: -3.2147033477, 22: -2.4606,
        23: -0.0874075757576, 24: 0.343161022796, 25: -0.481076021436, 26: -2.488903125, 27: -4.16263666667}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -3.25107143762, 2: -1.919488, 3: -4.80703746667, 4: -6.080078, 5: -3.06606647059,
        6: -4.224395, 7: -5.35835, 8: -4.69122842342, 9: -3.89511614458, 10: -4.62339234869, 11: -3.1290772093,
        12: -3.11305602933, 13: -1.38553450085, 14: -2.81282951333, 15: -1.82479059535, 16: -1.84127194643,
        17: 0.139149579686, 18: -1.46096724391, 19: -4.15676, 20: -4.98939, 21: -3.2147033477, 22: -2.4606,
        23: -0.0874075757576, 24: 0.343161022796, 25: -0.481076021436, 26: -2.488903125, 27: -4.16263666667}
    - years: 2035/36 to 2036/37
      source: Worked out on the full network
      value: {1: -3.25619827666, 2: -1.919488, 3: -4.80703746667, 4: -6.080078, 5: -3.06606647059,
        6: -4.224395, 7: -5.35835, 8: -4.69122842342, 9: -3.89511614458, 10: -4.61755561085, 11: -3.1290772093,
        12: -3.187375772, 13: -1.45029495911, 14: -2.81282951333, 15: -1.84553308182, 16: -1.81309398182,
        17: 0.139149579686, 18: -1.46096724391, 19: -4.15676, 20: -4.98939, 21: -3.2147033477, 22: -2.4606,
        23: -0.0874075757576, 24: 0.343161022796, 25: -0.481076021436, 26: -2.488903125, 27: -4.16263666667}
  newly_transferred_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 1199.59643425}
    - {years: 2028/29, source: Worked out on the full network, value: 4631.33857144}
    - {years: 2029/30, source: Worked out on the full network, value: 7841.2254703}
    - {years: 2030/31, source: Worked out on the full network, value: 9097.41341071}
    - {years: 2031/32, source: Worked out on the full network, value: 9047.79488346}
    - {years: 2032/33, source: Worked out on the full network, value: 10036.084654}
    - {years: 2033/34, source: Worked out on the full network, value: 10523.0420277}
    - {years: 2034/35, source: Worked out on the full network, value: 11081.7936455}
    - {years: 2035/36, source: Worked out on the full network, value: 11723.6053491}
    - {years: 2036/37, source: Worked out on the full network, value: 13712.3697805}
  peak_variable_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 67571.8884862}
    - {years: 2028/29, source: Worked out on the full network, value: 70046.2459028}
    - {years: 2029/30, source: Worked out on the full network, value: 72027.509789}
    - {years: 2030/31, source: Worked out on the full network, value: 74834.7548528}
    - {years: 2031/32, source: Worked out on the full network, value: 77651.6379438}
    - {years: 2032/33, source: Worked out on the full network, value: 79996.8575755}
    - {years: 2033/34, source: Worked out on the full network, value: 82828.8139819}
    - {years: 2034/35, source: Worked out on the full network, value: 83856.7727101}
    - {years: 2035/36, source: Worked out on the full network, value: 85567.7953309}
    - {years: 2036/37, source: Worked out on the full network, value: 87279.1512375}
  year_round_variable_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 42230.5765771}
    - {years: 2028/29, source: Worked out on the full network, value: 42605.0292621}
    - {years: 2029/30, source: Worked out on the full network, value: 41582.827771}
    - {years: 2030/31, source: Worked out on the full network, value: 40881.2202456}
    - {years: 2031/32, source: Worked out on the full network, value: 42306.6567068}
    - {years: 2032/33, source: Worked out on the full network, value: 44014.3950673}
    - {years: 2033/34, source: Worked out on the full network, value: 43171.7165306}
    - {years: 2034/35, source: Worked out on the full network, value: 42239.7819079}
    - {years: 2035/36, source: Worked out on the full network, value: 43366.4641725}
    - {years: 2036/37, source: Worked out on the full network, value: 43716.3148178}
  modelled_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 125.991003065}
    - {years: 2028/29, source: Worked out on the full network, value: 139.66504852}
    - {years: 2029/30, source: Worked out on the full network, value: 152.84474556}
    - {years: 2030/31, source: Worked out on the full network, value: 169.944414654}
    - {years: 2031/32, source: Worked out on the full network, value: 187.231554441}
    - {years: 2032/33, source: Worked out on the full network, value: 200.577357395}
    - {years: 2033/34, source: Worked out on the full network, value: 209.004227251}
    - {years: 2034/35, source: Worked out on the full network, value: 213.870220554}
    - {years: 2035/36, source: Worked out on the full network, value: 216.957487745}
    - {years: 2036/37, source: Worked out on the full network, value: 218.66901018}
  group_tec:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {Offshore wind: 28.4541200008, Onshore wind: 11.2193371143, Solar: 5.11321896792, Batteries: 13.4279948406,
        Pumped storage: 2.74634310549, Fossil: 40.2612403155, Nuclear: 6.04, Biomass: 4.42505776698,
        Hydro and marine: 0.698431654025, Interconnectors: 13.6052592994}
    - years: 2028/29
      source: Worked out on the full network
      value: {Offshore wind: 32.7473700008, Onshore wind: 13.5060071143, Solar: 9.72601396792, Batteries: 17.1873873171,
        Pumped storage: 2.75092911864, Fossil: 40.5515232621, Nuclear: 4.38801505961, Biomass: 4.49713335995,
        Hydro and marine: 0.705410020472, Interconnectors: 13.6052592994}
    - years: 2029/30
      source: Worked out on the full network
      value: {Offshore wind: 37.4353700008, Onshore wind: 16.8048071143, Solar: 11.5228139679, Batteries: 20.0295620967,
        Pumped storage: 2.88558606146, Fossil: 39.5284886535, Nuclear: 4.42632478401, Biomass: 4.48616065593,
        Hydro and marine: 0.720372926242, Interconnectors: 15.0052592994}
    - years: 2030/31
      source: Worked out on the full network
      value: {Offshore wind: 46.1043700008, Onshore wind: 20.4419071143, Solar: 13.2624139679, Batteries: 25.3023091856,
        Pumped storage: 3.06368141274, Fossil: 38.3591178146, Nuclear: 2.50825908678, Biomass: 4.9299,
        Hydro and marine: 0.967196772181, Interconnectors: 15.0052592994}
    - years: 2031/32
      source: Worked out on the full network
      value: {Offshore wind: 55.5003700008, Onshore wind: 23.7419071143, Solar: 15.0398139679, Batteries: 25.9953605491,
        Pumped storage: 3.49400675746, Fossil: 39.839917563, Nuclear: 2.71768708991, Biomass: 4.9299,
        Hydro and marine: 0.967332098886, Interconnectors: 15.0052592994}
    - years: 2032/33
      source: Worked out on the full network
      value: {Offshore wind: 62.7693700008, Onshore wind: 25.5287071143, Solar: 16.2168139679, Batteries: 25.7062327049,
        Pumped storage: 4.11892548787, Fossil: 41.6882342349, Nuclear: 2.87813693621, Biomass: 4.9299,
        Hydro and marine: 0.98577764888, Interconnectors: 15.7552592994}
    - years: 2033/34
      source: Worked out on the full network
      value: {Offshore wind: 66.2793700008, Onshore wind: 26.3633071143, Solar: 16.2168139679, Batteries: 26.1679955286,
        Pumped storage: 5.7, Fossil: 40.821884568, Nuclear: 4.534, Biomass: 4.9299, Hydro and marine: 0.985696772181,
        Interconnectors: 17.0052592994}
    - years: 2034/35
      source: Worked out on the full network
      value: {Offshore wind: 66.2793700008, Onshore wind: 26.8160071143, Solar: 16.4018139679, Batteries: 28.1889523542,
        Pumped storage: 5.7, Fossil: 39.7545371742, Nuclear: 4.60849258825, Biomass: 4.9299, Hydro and marine: 0.985888054411,
        Interconnectors: 20.2052592994}
    - years: 2035/36
      source: Worked out on the full network
      value: {Offshore wind: 66.7793700008, Onshore wind: 27.6470071143, Solar: 16.4468139679, Batteries: 28.6278226234,
        Pumped storage: 5.7, Fossil: 40.8535897176, Nuclear: 4.69090159065, Biomass: 5.02080689975,
        Hydro and marine: 0.985916530666, Interconnectors: 20.2052592994}
    - years: 2036/37
      source: Worked out on the full network
      value: {Offshore wind: 66.7793700008, Onshore wind: 27.6470071143, Solar: 16.4468139679, Batteries: 29.7967041783,
        Pumped storage: 5.72652587178, Fossil: 41.1696542788, Nuclear: 4.85861699343, Biomass: 5.05302890706,
        Hydro and marine: 0.98602956809, Interconnectors: 20.2052592994}
  total_demand:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 58758.163901}
    - {years: 2028/29, source: Worked out on the full network, value: 60909.7790459}
    - {years: 2029/30, source: Worked out on the full network, value: 62632.6172079}
    - {years: 2030/31, source: Worked out on the full network, value: 65073.699872}
    - {years: 2031/32, source: Worked out on the full network, value: 67523.1634294}
    - {years: 2032/33, source: Worked out on the full network, value: 69562.4848483}
    - {years: 2033/34, source: Worked out on the full network, value: 71355.5563952}
    - {years: 2034/35, source: Worked out on the full network, value: 72918.9327914}
    - {years: 2035/36, source: Worked out on the full network, value: 74406.7785486}
    - {years: 2036/37, source: Worked out on the full network, value: 75894.9141196}
  indicative_tec:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 900.981940328, Conventional Low Carbon: 167.8, Intermittent: 3796.74203381}
        2: {Conventional Carbon: 1180, Conventional Low Carbon: 0, Intermittent: 1107.19333175}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 205.9, Intermittent: 371.636203797}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 278.482449631}
        5: {Conventional Carbon: 0, Conventional Low Carbon: 136.2, Intermittent: 1648.55229559}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.3524575771, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 271.461305875}
        8: {Conventional Carbon: 442.343105493, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1109.27674338, Conventional Low Carbon: 0, Intermittent: 0}
        10: {Conventional Carbon: 1868.28241461, Conventional Low Carbon: 0, Intermittent: 3339.44139711}
        11: {Conventional Carbon: 1598.49229706, Conventional Low Carbon: 1250, Intermittent: 3589.27301348}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1009.88707444}
        13: {Conventional Carbon: 1527.05962152, Conventional Low Carbon: 1197, Intermittent: 2587.14649296}
        14: {Conventional Carbon: 308.348652865, Conventional Low Carbon: 2363, Intermittent: 1646}
        15: {Conventional Carbon: 12156.6076153, Conventional Low Carbon: 0, Intermittent: 5570.58215722}
        16: {Conventional Carbon: 12318.6388495, Conventional Low Carbon: 0, Intermittent: 1938.85611345}
        17: {Conventional Carbon: 2739.99, Conventional Low Carbon: 0, Intermittent: 3645.48558285}
        18: {Conventional Carbon: 4463.06707292, Conventional Low Carbon: 1230, Intermittent: 8436.8355344}
        19: {Conventional Carbon: 1819.04196332, Conventional Low Carbon: 0, Intermittent: 73.9235160744}
        20: {Conventional Carbon: 2392.38783767, Conventional Low Carbon: 0, Intermittent: 0}
        21: {Conventional Carbon: 1697.83177993, Conventional Low Carbon: 0, Intermittent: 1029.48830919}
        22: {Conventional Carbon: 1280.44806436, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 140, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 7550.99531807, Conventional Low Carbon: 0, Intermittent: 1280}
        25: {Conventional Carbon: 2572.46703114, Conventional Low Carbon: 0, Intermittent: 2593.99645836}
        26: {Conventional Carbon: 1640.12817464, Conventional Low Carbon: 0, Intermittent: 417.782868808}
        27: {Conventional Carbon: 1134.87976683, Conventional Low Carbon: 0, Intermittent: 93.4131977014}
    - years: 2028/29
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 939.367475498, Conventional Low Carbon: 167.8, Intermittent: 4126.58806763}
        2: {Conventional Carbon: 1180, Conventional Low Carbon: 0, Intermittent: 1273.79774945}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 205.9, Intermittent: 369.486516247}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 267.003678046}
        5: {Conventional Carbon: 60.4588324273, Conventional Low Carbon: 136.2, Intermittent: 1703.50526136}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.3577853645, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 266.72539742}
        8: {Conventional Carbon: 446.929118635, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1535.18358011, Conventional Low Carbon: 0, Intermittent: 136.534069354}
        10: {Conventional Carbon: 2238.96174149, Conventional Low Carbon: 0, Intermittent: 3412.16154531}
        11: {Conventional Carbon: 2480.00155906, Conventional Low Carbon: 1250, Intermittent: 5034.64242418}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1202.99205973}
        13: {Conventional Carbon: 1561.00479734, Conventional Low Carbon: 0, Intermittent: 2399.6987334}
        14: {Conventional Carbon: 310.874084848, Conventional Low Carbon: 1240, Intermittent: 1878.6060917}
        15: {Conventional Carbon: 12746.9802959, Conventional Low Carbon: 0, Intermittent: 7134.91678222}
        16: {Conventional Carbon: 12460.0933731, Conventional Low Carbon: 0, Intermittent: 3271.21250517}
        17: {Conventional Carbon: 2739.99, Conventional Low Carbon: 0, Intermittent: 4717.63738381}
        18: {Conventional Carbon: 4790.75639062, Conventional Low Carbon: 1230, Intermittent: 10877.9836703}
        19: {Conventional Carbon: 1953.55952519, Conventional Low Carbon: 0, Intermittent: 74.4317805256}
        20: {Conventional Carbon: 2502.71708465, Conventional Low Carbon: 0, Intermittent: 465.447537099}
        21: {Conventional Carbon: 1911.45538479, Conventional Low Carbon: 0, Intermittent: 2206.30530363}
        22: {Conventional Carbon: 1280.48522347, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 140, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 7916.61649624, Conventional Low Carbon: 0, Intermittent: 1464.46442544}
        25: {Conventional Carbon: 2771.85421054, Conventional Low Carbon: 0, Intermittent: 2406.58499188}
        26: {Conventional Carbon: 1745.54344766, Conventional Low Carbon: 668.015059606, Intermittent: 403.992193897}
        27: {Conventional Carbon: 1135.19667769, Conventional Low Carbon: 0, Intermittent: 502.890965516}
    - years: 2029/30
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 1277.93936689, Conventional Low Carbon: 167.8, Intermittent: 5135.14804681}
        2: {Conventional Carbon: 1187.84064335, Conventional Low Carbon: 0, Intermittent: 1331.81631288}
        3: {Conventional Carbon: 205.362255396, Conventional Low Carbon: 205.9, Intermittent: 457.25826949}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 293.469202918}
        5: {Conventional Carbon: 66.5556891513, Conventional Low Carbon: 136.2, Intermittent: 1856.8183409}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.4875373872, Intermittent: 0}
        7: {Conventional Carbon: 9.58246755644, Conventional Low Carbon: 15, Intermittent: 393.473586336}
        8: {Conventional Carbon: 445.398393731, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1681.38720292, Conventional Low Carbon: 0, Intermittent: 143.785233896}
        10: {Conventional Carbon: 2552.74843096, Conventional Low Carbon: 0, Intermittent: 3908.37602295}
        11: {Conventional Carbon: 2887.69913739, Conventional Low Carbon: 1250, Intermittent: 6557.26367015}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1480.39798569}
        13: {Conventional Carbon: 1154.81574619, Conventional Low Carbon: 0, Intermittent: 3243.24522326}
        14: {Conventional Carbon: 312.45439097, Conventional Low Carbon: 1240, Intermittent: 1845.01692235}
        15: {Conventional Carbon: 12624.6568234, Conventional Low Carbon: 0, Intermittent: 8599.39218942}
        16: {Conventional Carbon: 12388.7228968, Conventional Low Carbon: 0, Intermittent: 4646.1563459}
        17: {Conventional Carbon: 2727.97290567, Conventional Low Carbon: 0, Intermittent: 5130.02400839}
        18: {Conventional Carbon: 5245.23832503, Conventional Low Carbon: 1230, Intermittent: 12038.535611}
        19: {Conventional Carbon: 1968.21036148, Conventional Low Carbon: 0, Intermittent: 173.484335129}
        20: {Conventional Carbon: 2494.83344261, Conventional Low Carbon: 0, Intermittent: 405.813082728}
        21: {Conventional Carbon: 2007.09414234, Conventional Low Carbon: 0, Intermittent: 3080.21069404}
        22: {Conventional Carbon: 1259.32685722, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 137.586413673, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 8445.83523979, Conventional Low Carbon: 0, Intermittent: 1525.59500735}
        25: {Conventional Carbon: 2725.00611097, Conventional Low Carbon: 0, Intermittent: 2301.5164784}
        26: {Conventional Carbon: 1763.64092716, Conventional Low Carbon: 706.324784015, Intermittent: 453.731501133}
        27: {Conventional Carbon: 1124.63191831, Conventional Low Carbon: 0, Intermittent: 447.51583373}
    - years: 2030/31
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 1922.05401012, Conventional Low Carbon: 167.8, Intermittent: 7926.0570183}
        2: {Conventional Carbon: 1156.45895298, Conventional Low Carbon: 0, Intermittent: 1805.79849379}
        3: {Conventional Carbon: 389.389448642, Conventional Low Carbon: 205.9, Intermittent: 467.232516473}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 299.183103647}
        5: {Conventional Carbon: 154.198380066, Conventional Low Carbon: 136.2, Intermittent: 2039.48271243}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.5873531, Intermittent: 0}
        7: {Conventional Carbon: 16.624268139, Conventional Low Carbon: 15, Intermittent: 408.22797581}
        8: {Conventional Carbon: 479.607342127, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2184.21257421, Conventional Low Carbon: 0, Intermittent: 143.227319122}
        10: {Conventional Carbon: 3149.17146243, Conventional Low Carbon: 0, Intermittent: 4398.57691133}
        11: {Conventional Carbon: 4129.58354545, Conventional Low Carbon: 0, Intermittent: 7573.52675735}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1532.46213657}
        13: {Conventional Carbon: 1240.92589723, Conventional Low Carbon: 0, Intermittent: 3665.79017666}
        14: {Conventional Carbon: 308.636837195, Conventional Low Carbon: 0, Intermittent: 1882.07964455}
        15: {Conventional Carbon: 13151.6954495, Conventional Low Carbon: 0, Intermittent: 10044.6281372}
        16: {Conventional Carbon: 12199.3456183, Conventional Low Carbon: 0, Intermittent: 5823.67036767}
        17: {Conventional Carbon: 2665.17809152, Conventional Low Carbon: 0, Intermittent: 7027.66670103}
        18: {Conventional Carbon: 5686.68036353, Conventional Low Carbon: 1230, Intermittent: 14567.4332064}
        19: {Conventional Carbon: 2027.00768318, Conventional Low Carbon: 0, Intermittent: 252.045571641}
        20: {Conventional Carbon: 2426.47484659, Conventional Low Carbon: 0, Intermittent: 504.68564467}
        21: {Conventional Carbon: 2159.37582677, Conventional Low Carbon: 0, Intermittent: 4211.06321982}
        22: {Conventional Carbon: 1204.92627957, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 131.405903844, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 8677.40418482, Conventional Low Carbon: 0, Intermittent: 1705.81703502}
        25: {Conventional Carbon: 2890.724998, Conventional Low Carbon: 0, Intermittent: 2529.65792265}
        26: {Conventional Carbon: 1961.44932946, Conventional Low Carbon: 1278.25908678, Intermittent: 486.382474988}
        27: {Conventional Carbon: 1083.92313373, Conventional Low Carbon: 0, Intermittent: 539.286418892}
    - years: 2031/32
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2224.13722478, Conventional Low Carbon: 167.8, Intermittent: 9098.81379317}
        2: {Conventional Carbon: 1200.85136633, Conventional Low Carbon: 0, Intermittent: 2390.41053598}
        3: {Conventional Carbon: 528.280703089, Conventional Low Carbon: 205.9, Intermittent: 475.747641812}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 304.164736595}
        5: {Conventional Carbon: 128.672603198, Conventional Low Carbon: 136.2, Intermittent: 2119.58112525}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 69.8659842716, Intermittent: 70.7151369071}
        7: {Conventional Carbon: 14.7518195417, Conventional Low Carbon: 15, Intermittent: 495.687392531}
        8: {Conventional Carbon: 504.956565146, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2412.7270427, Conventional Low Carbon: 0, Intermittent: 151.188839149}
        10: {Conventional Carbon: 3100.01770163, Conventional Low Carbon: 0, Intermittent: 4882.03444611}
        11: {Conventional Carbon: 4008.87690152, Conventional Low Carbon: 0, Intermittent: 8544.43563704}
        12: {Conventional Carbon: 269.677523947, Conventional Low Carbon: 0, Intermittent: 1793.78836563}
        13: {Conventional Carbon: 1369.18807436, Conventional Low Carbon: 0, Intermittent: 5695.545782}
        14: {Conventional Carbon: 317.073391031, Conventional Low Carbon: 0, Intermittent: 1905.55182982}
        15: {Conventional Carbon: 13242.8904526, Conventional Low Carbon: 0, Intermittent: 12050.3336282}
        16: {Conventional Carbon: 12687.1527327, Conventional Low Carbon: 0, Intermittent: 6132.42295208}
        17: {Conventional Carbon: 2768.23584481, Conventional Low Carbon: 0, Intermittent: 7174.43605411}
        18: {Conventional Carbon: 5911.56036347, Conventional Low Carbon: 1230, Intermittent: 15708.3035023}
        19: {Conventional Carbon: 2044.77102847, Conventional Low Carbon: 0, Intermittent: 261.986196251}
        20: {Conventional Carbon: 2719.70577289, Conventional Low Carbon: 0, Intermittent: 676.067842903}
        21: {Conventional Carbon: 2125.41734034, Conventional Low Carbon: 0, Intermittent: 4419.75860601}
        22: {Conventional Carbon: 1257.16007335, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 169.140094884, Conventional Low Carbon: 0, Intermittent: 100.519763028}
        24: {Conventional Carbon: 8870.13197913, Conventional Low Carbon: 0, Intermittent: 1909.52835428}
        25: {Conventional Carbon: 2894.30785693, Conventional Low Carbon: 0, Intermittent: 2658.11990838}
        26: {Conventional Carbon: 2007.31730694, Conventional Low Carbon: 1487.68708991, Intermittent: 486.480410113}
        27: {Conventional Carbon: 1158.51862756, Conventional Low Carbon: 0, Intermittent: 4712.13503291}
    - years: 2032/33
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2313.53662561, Conventional Low Carbon: 167.8, Intermittent: 10619.4677207}
        2: {Conventional Carbon: 1267.37553743, Conventional Low Carbon: 0, Intermittent: 3592.75456214}
        3: {Conventional Carbon: 918.4462842, Conventional Low Carbon: 205.9, Intermittent: 471.243204392}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 298.878370365}
        5: {Conventional Carbon: 140.329330994, Conventional Low Carbon: 136.2, Intermittent: 2076.98886324}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.5282116525, Intermittent: 69.3395077912}
        7: {Conventional Carbon: 12.167254337, Conventional Low Carbon: 15, Intermittent: 486.44753086}
        8: {Conventional Carbon: 596.344081306, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2299.05869144, Conventional Low Carbon: 0, Intermittent: 220.193269291}
        10: {Conventional Carbon: 3009.95433943, Conventional Low Carbon: 0, Intermittent: 4977.97246922}
        11: {Conventional Carbon: 3663.24858364, Conventional Low Carbon: 0, Intermittent: 9972.66827422}
        12: {Conventional Carbon: 283.492987537, Conventional Low Carbon: 0, Intermittent: 2121.53609394}
        13: {Conventional Carbon: 1861.79397019, Conventional Low Carbon: 0, Intermittent: 6618.59772632}
        14: {Conventional Carbon: 321.20462644, Conventional Low Carbon: 0, Intermittent: 1921.27129717}
        15: {Conventional Carbon: 13826.5006662, Conventional Low Carbon: 0, Intermittent: 13012.3047324}
        16: {Conventional Carbon: 13023.9578748, Conventional Low Carbon: 0, Intermittent: 6619.76236954}
        17: {Conventional Carbon: 2942.2339731, Conventional Low Carbon: 0, Intermittent: 7470.79253738}
        18: {Conventional Carbon: 6269.50903961, Conventional Low Carbon: 1230, Intermittent: 17499.4029166}
        19: {Conventional Carbon: 2056.83796824, Conventional Low Carbon: 0, Intermittent: 236.519110966}
        20: {Conventional Carbon: 2803.42227802, Conventional Low Carbon: 0, Intermittent: 757.035665572}
        21: {Conventional Carbon: 2073.11671506, Conventional Low Carbon: 0, Intermittent: 4292.01015353}
        22: {Conventional Carbon: 1280.76088804, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 170.151621904, Conventional Low Carbon: 0, Intermittent: 144.25522995}
        24: {Conventional Carbon: 8898.47310517, Conventional Low Carbon: 0, Intermittent: 2205.88658548}
        25: {Conventional Carbon: 2960.64887793, Conventional Low Carbon: 0, Intermittent: 2720.36276112}
        26: {Conventional Carbon: 1998.49403264, Conventional Low Carbon: 1648.13693621, Intermittent: 474.931011224}
        27: {Conventional Carbon: 1175.03178313, Conventional Low Carbon: 0, Intermittent: 5636.42665928}
    - years: 2033/34
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2560.19984371, Conventional Low Carbon: 167.8, Intermittent: 12753.7238947}
        2: {Conventional Carbon: 1498.63624251, Conventional Low Carbon: 0, Intermittent: 7900.11680578}
        3: {Conventional Carbon: 1974.3361426, Conventional Low Carbon: 205.9, Intermittent: 456.758034584}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 308.0136523}
        5: {Conventional Carbon: 372.099204019, Conventional Low Carbon: 136.2, Intermittent: 2409.87327865}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.1338853688, Intermittent: 60.0728036241}
        7: {Conventional Carbon: 9.3298565211, Conventional Low Carbon: 15, Intermittent: 527.704032639}
        8: {Conventional Carbon: 867.578713636, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2143.85945189, Conventional Low Carbon: 0, Intermittent: 140.829308614}
        10: {Conventional Carbon: 3116.44425887, Conventional Low Carbon: 0, Intermittent: 5875.94874716}
        11: {Conventional Carbon: 3453.38583933, Conventional Low Carbon: 0, Intermittent: 10500.9151257}
        12: {Conventional Carbon: 278.824460438, Conventional Low Carbon: 0, Intermittent: 2386.33747834}
        13: {Conventional Carbon: 1883.76229616, Conventional Low Carbon: 0, Intermittent: 5813.89534019}
        14: {Conventional Carbon: 321.90822462, Conventional Low Carbon: 0, Intermittent: 1932.48980589}
        15: {Conventional Carbon: 13459.3006252, Conventional Low Carbon: 0, Intermittent: 11595.941697}
        16: {Conventional Carbon: 12846.7922817, Conventional Low Carbon: 0, Intermittent: 7099.52304146}
        17: {Conventional Carbon: 2916.33641113, Conventional Low Carbon: 0, Intermittent: 6883.28115949}
        18: {Conventional Carbon: 6374.44622552, Conventional Low Carbon: 2791.53006156, Intermittent: 17186.1080626}
        19: {Conventional Carbon: 2065.37831726, Conventional Low Carbon: 0, Intermittent: 193.077795539}
        20: {Conventional Carbon: 2841.41774448, Conventional Low Carbon: 0, Intermittent: 627.213959511}
        21: {Conventional Carbon: 2008.65490702, Conventional Low Carbon: 0, Intermittent: 4179.84300418}
        22: {Conventional Carbon: 1280.78156612, Conventional Low Carbon: 0, Intermittent: 6.32634759657}
        23: {Conventional Carbon: 166.793515058, Conventional Low Carbon: 0, Intermittent: 185.345990972}
        24: {Conventional Carbon: 8903.87049931, Conventional Low Carbon: 0, Intermittent: 2048.51887352}
        25: {Conventional Carbon: 2888.83459098, Conventional Low Carbon: 0, Intermittent: 2622.19912102}
        26: {Conventional Carbon: 1951.42534013, Conventional Low Carbon: 1742.46993844, Intermittent: 659.864214341}
        27: {Conventional Carbon: 1169.74663328, Conventional Low Carbon: 0, Intermittent: 4438.92075683}
    - years: 2034/35
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2579.85764655, Conventional Low Carbon: 167.8, Intermittent: 12780.1539325}
        2: {Conventional Carbon: 1523.76311185, Conventional Low Carbon: 0, Intermittent: 8178.52758893}
        3: {Conventional Carbon: 1724.58941598, Conventional Low Carbon: 205.9, Intermittent: 503.232760526}
        4: {Conventional Carbon: 12.5450111669, Conventional Low Carbon: 0, Intermittent: 350.113344409}
        5: {Conventional Carbon: 391.750907747, Conventional Low Carbon: 136.2, Intermittent: 2395.85649879}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 69.9905933616, Intermittent: 58.0177131823}
        7: {Conventional Carbon: 370.392906424, Conventional Low Carbon: 15, Intermittent: 742.608722857}
        8: {Conventional Carbon: 801.072294816, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2109.21161115, Conventional Low Carbon: 0, Intermittent: 137.482527592}
        10: {Conventional Carbon: 3097.62213297, Conventional Low Carbon: 0, Intermittent: 5834.83855078}
        11: {Conventional Carbon: 3379.40845502, Conventional Low Carbon: 0, Intermittent: 10480.4989325}
        12: {Conventional Carbon: 284.212468525, Conventional Low Carbon: 0, Intermittent: 2404.69908588}
        13: {Conventional Carbon: 1499.59131212, Conventional Low Carbon: 0, Intermittent: 5802.82273126}
        14: {Conventional Carbon: 319.667106766, Conventional Low Carbon: 0, Intermittent: 1941.33159864}
        15: {Conventional Carbon: 13377.075839, Conventional Low Carbon: 0, Intermittent: 11352.2559831}
        16: {Conventional Carbon: 13725.5921355, Conventional Low Carbon: 161.167552084, Intermittent: 7048.72256407}
        17: {Conventional Carbon: 2843.66524154, Conventional Low Carbon: 80.5837760421, Intermittent: 6751.70861078}
        18: {Conventional Carbon: 7034.88296151, Conventional Low Carbon: 2562.08294169, Intermittent: 17844.1585474}
        19: {Conventional Carbon: 2072.13068687, Conventional Low Carbon: 0, Intermittent: 176.983120526}
        20: {Conventional Carbon: 2827.83047297, Conventional Low Carbon: 0, Intermittent: 610.437448547}
        21: {Conventional Carbon: 1975.64984961, Conventional Low Carbon: 0, Intermittent: 3997.74852826}
        22: {Conventional Carbon: 1259.90497045, Conventional Low Carbon: 0, Intermittent: 3.41625932838}
        23: {Conventional Carbon: 163.748455447, Conventional Low Carbon: 0, Intermittent: 213.369394264}
        24: {Conventional Carbon: 8892.12840526, Conventional Low Carbon: 0, Intermittent: 2107.60368072}
        25: {Conventional Carbon: 2752.95468778, Conventional Low Carbon: 0, Intermittent: 2600.73949035}
        26: {Conventional Carbon: 1920.88229726, Conventional Low Carbon: 1804.65831844, Intermittent: 732.406925143}
        27: {Conventional Carbon: 1150.76797989, Conventional Low Carbon: 0, Intermittent: 4348.62754969}
    - years: 2035/36
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2417.77319273, Conventional Low Carbon: 167.8, Intermittent: 13341.5271918}
        2: {Conventional Carbon: 1545.73269325, Conventional Low Carbon: 0, Intermittent: 9016.59380443}
        3: {Conventional Carbon: 2019.22816561, Conventional Low Carbon: 205.9, Intermittent: 534.940787039}
        4: {Conventional Carbon: 12.7771638764, Conventional Low Carbon: 0, Intermittent: 355.11446445}
        5: {Conventional Carbon: 408.975309838, Conventional Low Carbon: 136.2, Intermittent: 2382.4334568}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 69.7744994453, Intermittent: 57.5730110799}
        7: {Conventional Carbon: 257.660391466, Conventional Low Carbon: 15, Intermittent: 853.754660166}
        8: {Conventional Carbon: 697.640363065, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2011.54446447, Conventional Low Carbon: 0, Intermittent: 124.602335217}
        10: {Conventional Carbon: 3015.86597702, Conventional Low Carbon: 0, Intermittent: 5781.62691134}
        11: {Conventional Carbon: 3136.56686915, Conventional Low Carbon: 0, Intermittent: 10421.1356926}
        12: {Conventional Carbon: 281.57522656, Conventional Low Carbon: 0, Intermittent: 2426.64616253}
        13: {Conventional Carbon: 2151.68688555, Conventional Low Carbon: 0, Intermittent: 5705.93711724}
        14: {Conventional Carbon: 322.444920262, Conventional Low Carbon: 0, Intermittent: 1948.09003463}
        15: {Conventional Carbon: 13771.7336447, Conventional Low Carbon: 0, Intermittent: 11805.4428875}
        16: {Conventional Carbon: 14279.5571479, Conventional Low Carbon: 79.561924418, Intermittent: 7243.0492029}
        17: {Conventional Carbon: 2938.31262999, Conventional Low Carbon: 29.3322845165, Intermittent: 6696.64951414}
        18: {Conventional Carbon: 7184.1043444, Conventional Low Carbon: 2732.35098874, Intermittent: 17646.4617242}
        19: {Conventional Carbon: 2050.02014041, Conventional Low Carbon: 0, Intermittent: 168.183451901}
        20: {Conventional Carbon: 2883.59273469, Conventional Low Carbon: 0, Intermittent: 589.557975543}
        21: {Conventional Carbon: 1959.11643842, Conventional Low Carbon: 0, Intermittent: 3825.12643696}
        22: {Conventional Carbon: 1280.79752737, Conventional Low Carbon: 0, Intermittent: 0.119595131331}
        23: {Conventional Carbon: 162.528923563, Conventional Low Carbon: 0, Intermittent: 233.281027264}
        24: {Conventional Carbon: 8950.40970564, Conventional Low Carbon: 0, Intermittent: 2019.73352607}
        25: {Conventional Carbon: 2851.42019084, Conventional Low Carbon: 0, Intermittent: 2578.38621826}
        26: {Conventional Carbon: 1913.90644159, Conventional Low Carbon: 1849.65639298, Intermittent: 804.025191371}
        27: {Conventional Carbon: 1163.90434624, Conventional Low Carbon: 0, Intermittent: 4185.17704599}
    - years: 2036/37
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2433.19442289, Conventional Low Carbon: 167.8, Intermittent: 12652.0573497}
        2: {Conventional Carbon: 1574.90170625, Conventional Low Carbon: 0, Intermittent: 8384.23589303}
        3: {Conventional Carbon: 2154.13162419, Conventional Low Carbon: 205.9, Intermittent: 531.543877836}
        4: {Conventional Carbon: 14.7776188009, Conventional Low Carbon: 0, Intermittent: 349.627382507}
        5: {Conventional Carbon: 429.060562201, Conventional Low Carbon: 136.2, Intermittent: 2330.645458}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 69.7210081908, Intermittent: 54.0401429882}
        7: {Conventional Carbon: 222.358034898, Conventional Low Carbon: 15, Intermittent: 857.778604454}
        8: {Conventional Carbon: 628.682908236, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2003.84199982, Conventional Low Carbon: 0, Intermittent: 120.819745004}
        10: {Conventional Carbon: 3050.65208347, Conventional Low Carbon: 0, Intermittent: 5672.58805106}
        11: {Conventional Carbon: 3187.54333697, Conventional Low Carbon: 0, Intermittent: 10126.0565062}
        12: {Conventional Carbon: 285.961043887, Conventional Low Carbon: 0, Intermittent: 2343.27101831}
        13: {Conventional Carbon: 2362.7528147, Conventional Low Carbon: 0, Intermittent: 5308.81511427}
        14: {Conventional Carbon: 322.431594424, Conventional Low Carbon: 0, Intermittent: 1921.81438271}
        15: {Conventional Carbon: 13992.570276, Conventional Low Carbon: 0, Intermittent: 11426.5899458}
        16: {Conventional Carbon: 14739.7224493, Conventional Low Carbon: 62.2582957011, Intermittent: 6945.86114535}
        17: {Conventional Carbon: 2969.80673982, Conventional Low Carbon: 22.2037866514, Intermittent: 6434.82448028}
        18: {Conventional Carbon: 7391.65865871, Conventional Low Carbon: 2898.05407444, Intermittent: 17350.745612}
        19: {Conventional Carbon: 2053.87430886, Conventional Low Carbon: 0, Intermittent: 165.510787441}
        20: {Conventional Carbon: 2921.76717896, Conventional Low Carbon: 0, Intermittent: 531.064169498}
        21: {Conventional Carbon: 2011.0327856, Conventional Low Carbon: 0, Intermittent: 3654.13156332}
        22: {Conventional Carbon: 1280.79659565, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 162.108684481, Conventional Low Carbon: 0, Intermittent: 222.4289098}
        24: {Conventional Carbon: 8977.44499773, Conventional Low Carbon: 0, Intermittent: 2144.91907764}
        25: {Conventional Carbon: 2855.24868014, Conventional Low Carbon: 0, Intermittent: 2517.58189345}
        26: {Conventional Carbon: 1934.20788829, Conventional Low Carbon: 1876.10083664, Intermittent: 1616.79355718}
        27: {Conventional Carbon: 1165.79756697, Conventional Low Carbon: 0, Intermittent: 6925.29480917}
  peak_variable_demand:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 58758.163901}
    - {years: 2028/29, source: Worked out on the full network, value: 60909.7790459}
    - {years: 2029/30, source: Worked out on the full network, value: 62632.6172079}
    - {years: 2030/31, source: Worked out on the full network, value: 65073.699872}
    - {years: 2031/32, source: Worked out on the full network, value: 67523.1634294}
    - {years: 2032/33, source: Worked out on the full network, value: 69562.4848483}
    - {years: 2033/34, source: Worked out on the full network, value: 71355.5563952}
    - {years: 2034/35, source: Worked out on the full network, value: 72918.9327914}
    - {years: 2035/36, source: Worked out on the full network, value: 74406.7785486}
    - {years: 2036/37, source: Worked out on the full network, value: 75894.9141196}
  year_round_variable_demand:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 562.036932977}
    - {years: 2028/29, source: Worked out on the full network, value: -5603.93159473}
    - {years: 2029/30, source: Worked out on the full network, value: -13660.9757673}
    - {years: 2030/31, source: Worked out on the full network, value: -22319.6553018}
    - {years: 2031/32, source: Worked out on the full network, value: -30739.0735881}
    - {years: 2032/33, source: Worked out on the full network, value: -36929.4383074}
    - {years: 2033/34, source: Worked out on the full network, value: -41856.7084473}
    - {years: 2034/35, source: Worked out on the full network, value: -45013.753366}
    - {years: 2035/36, source: Worked out on the full network, value: -44778.7615945}
    - {years: 2036/37, source: Worked out on the full network, value: -44031.0043993}
  indicative_load_factor:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0903036828999, Conventional Low Carbon: 0.371713, Intermittent: 0.423601087556}
        2: {Conventional Carbon: 0.4154, Conventional Low Carbon: 0, Intermittent: 0.441713891474}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.445247829247}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.116766468096, Conventional Low Carbon: 0, Intermittent: 0}
        10: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.389294572711}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.428427393287}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.382968982023}
        13: {Conventional Carbon: 0.360040168715, Conventional Low Carbon: 0.60991, Intermittent: 0.463009948173}
        14: {Conventional Carbon: 0.248867658367, Conventional Low Carbon: 0.60991, Intermittent: 0.47108}
        15: {Conventional Carbon: 0.319877657321, Conventional Low Carbon: 0, Intermittent: 0.45890270921}
        16: {Conventional Carbon: 0.364814858609, Conventional Low Carbon: 0, Intermittent: 0.403447074881}
        17: {Conventional Carbon: 0.377492293162, Conventional Low Carbon: 0, Intermittent: 0.448488512439}
        18: {Conventional Carbon: 0.235578511052, Conventional Low Carbon: 0.60991, Intermittent: 0.408422496185}
        19: {Conventional Carbon: 0.137848228224, Conventional Low Carbon: 0, Intermittent: 0.158299381364}
        20: {Conventional Carbon: 0.38833187019, Conventional Low Carbon: 0, Intermittent: 0}
        21: {Conventional Carbon: 0.246359053266, Conventional Low Carbon: 0, Intermittent: 0.346388390706}
        22: {Conventional Carbon: 0.403253075522, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.368130316737, Conventional Low Carbon: 0, Intermittent: 0.388304453125}
        25: {Conventional Carbon: 0.337209516721, Conventional Low Carbon: 0, Intermittent: 0.354903241563}
        26: {Conventional Carbon: 0.310212555219, Conventional Low Carbon: 0, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.346168244129, Conventional Low Carbon: 0, Intermittent: 0.168358}
    - years: 2028/29
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0899047895679, Conventional Low Carbon: 0.371713, Intermittent: 0.417660274749}
        2: {Conventional Carbon: 0.4154, Conventional Low Carbon: 0, Intermittent: 0.447801564201}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.443685962418}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.106716693711, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.390908366893}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.435162238681}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.389823841029}
        13: {Conventional Carbon: 0.355080226484, Conventional Low Carbon: 0, Intermittent: 0.463070453889}
        14: {Conventional Carbon: 0.247500239782, Conventional Low Carbon: 0.60991, Intermittent: 0.43359743162}
        15: {Conventional Carbon: 0.318075022102, Conventional Low Carbon: 0, Intermittent: 0.439807381891}
        16: {Conventional Carbon: 0.360477737206, Conventional Low Carbon: 0, Intermittent: 0.334755624105}
        17: {Conventional Carbon: 0.377492293162, Conventional Low Carbon: 0, Intermittent: 0.441482850268}
        18: {Conventional Carbon: 0.22458935843, Conventional Low Carbon: 0.60991, Intermittent: 0.3611578556}
        19: {Conventional Carbon: 0.134038797867, Conventional Low Carbon: 0, Intermittent: 0.15580507111}
        20: {Conventional Carbon: 0.374763327099, Conventional Low Carbon: 0, Intermittent: 0.43332467391}
        21: {Conventional Carbon: 0.227845152568, Conventional Low Carbon: 0, Intermittent: 0.36874341019}
        22: {Conventional Carbon: 0.403243710592, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.357365022848, Conventional Low Carbon: 0, Intermittent: 0.365841696174}
        25: {Conventional Carbon: 0.318779385637, Conventional Low Carbon: 0, Intermittent: 0.351023071295}
        26: {Conventional Carbon: 0.296204489783, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.346094089716, Conventional Low Carbon: 0, Intermittent: 0.414307384484}
    - years: 2029/30
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0883327660734, Conventional Low Carbon: 0.371713, Intermittent: 0.42021041275}
        2: {Conventional Carbon: 0.407454871266, Conventional Low Carbon: 0, Intermittent: 0.449427653886}
        3: {Conventional Carbon: 0.0917535277994, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.426937570123}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.104028683868, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.0807492913059, Conventional Low Carbon: 0, Intermittent: 0.392421796249}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.431115524685}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.390776746036}
        13: {Conventional Carbon: 0.332085166012, Conventional Low Carbon: 0, Intermittent: 0.465304667851}
        14: {Conventional Carbon: 0.24379202623, Conventional Low Carbon: 0.60991, Intermittent: 0.438426206944}
        15: {Conventional Carbon: 0.315079726462, Conventional Low Carbon: 0, Intermittent: 0.444731190999}
        16: {Conventional Carbon: 0.358730780921, Conventional Low Carbon: 0, Intermittent: 0.331392462121}
        17: {Conventional Carbon: 0.373658454195, Conventional Low Carbon: 0, Intermittent: 0.425224469232}
        18: {Conventional Carbon: 0.210444409749, Conventional Low Carbon: 0.60991, Intermittent: 0.363249901961}
        19: {Conventional Carbon: 0.134129350626, Conventional Low Carbon: 0, Intermittent: 0.160633139613}
        20: {Conventional Carbon: 0.370604687266, Conventional Low Carbon: 0, Intermittent: 0.434050781196}
        21: {Conventional Carbon: 0.218376771712, Conventional Low Carbon: 0, Intermittent: 0.370207526639}
        22: {Conventional Carbon: 0.403008710973, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.337859327195, Conventional Low Carbon: 0, Intermittent: 0.359613124408}
        25: {Conventional Carbon: 0.3192595986, Conventional Low Carbon: 0, Intermittent: 0.352980955608}
        26: {Conventional Carbon: 0.290491604501, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.343967579733, Conventional Low Carbon: 0, Intermittent: 0.409314180848}
    - years: 2030/31
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0863613910604, Conventional Low Carbon: 0.371713, Intermittent: 0.420311113808}
        2: {Conventional Carbon: 0.40124225537, Conventional Low Carbon: 0, Intermittent: 0.454531568704}
        3: {Conventional Carbon: 0.0932932356289, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.423200045704}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0978096749255, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.0808137067023, Conventional Low Carbon: 0, Intermittent: 0.393310465695}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.430979232087}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.39114264749}
        13: {Conventional Carbon: 0.335391234597, Conventional Low Carbon: 0, Intermittent: 0.465865931327}
        14: {Conventional Carbon: 0.238387228974, Conventional Low Carbon: 0, Intermittent: 0.433107907605}
        15: {Conventional Carbon: 0.314145956712, Conventional Low Carbon: 0, Intermittent: 0.444179742046}
        16: {Conventional Carbon: 0.352403657075, Conventional Low Carbon: 0, Intermittent: 0.328064663315}
        17: {Conventional Carbon: 0.366949515402, Conventional Low Carbon: 0, Intermittent: 0.434110588379}
        18: {Conventional Carbon: 0.198394933878, Conventional Low Carbon: 0.60991, Intermittent: 0.37012828585}
        19: {Conventional Carbon: 0.137490658339, Conventional Low Carbon: 0, Intermittent: 0.228220495405}
        20: {Conventional Carbon: 0.365379363218, Conventional Low Carbon: 0, Intermittent: 0.435742649511}
        21: {Conventional Carbon: 0.20283527857, Conventional Low Carbon: 0, Intermittent: 0.371849207039}
        22: {Conventional Carbon: 0.402428086175, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.323092744602, Conventional Low Carbon: 0, Intermittent: 0.339839741809}
        25: {Conventional Carbon: 0.29571431086, Conventional Low Carbon: 0, Intermittent: 0.343948061462}
        26: {Conventional Carbon: 0.261228559114, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.341583280736, Conventional Low Carbon: 0, Intermittent: 0.419839762959}
    - years: 2031/32
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0882618998893, Conventional Low Carbon: 0.371713, Intermittent: 0.41815209784}
        2: {Conventional Carbon: 0.403301317039, Conventional Low Carbon: 0, Intermittent: 0.458277741921}
        3: {Conventional Carbon: 0.0990238739604, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.424256757284}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108213388814, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0968785027855, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.0814374608786, Conventional Low Carbon: 0, Intermittent: 0.390650652855}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.42682775716}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.394175122363}
        13: {Conventional Carbon: 0.301479175868, Conventional Low Carbon: 0, Intermittent: 0.467670594975}
        14: {Conventional Carbon: 0.241109608087, Conventional Low Carbon: 0, Intermittent: 0.429846774118}
        15: {Conventional Carbon: 0.316144082255, Conventional Low Carbon: 0, Intermittent: 0.448988258219}
        16: {Conventional Carbon: 0.355534443301, Conventional Low Carbon: 0, Intermittent: 0.336785309431}
        17: {Conventional Carbon: 0.368740450244, Conventional Low Carbon: 0, Intermittent: 0.427058070636}
        18: {Conventional Carbon: 0.197999840928, Conventional Low Carbon: 0.60991, Intermittent: 0.357999759882}
        19: {Conventional Carbon: 0.136995933664, Conventional Low Carbon: 0, Intermittent: 0.230473638179}
        20: {Conventional Carbon: 0.346118316686, Conventional Low Carbon: 0, Intermittent: 0.442070991607}
        21: {Conventional Carbon: 0.210451316864, Conventional Low Carbon: 0, Intermittent: 0.374115408925}
        22: {Conventional Carbon: 0.402953569042, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0713057345244, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.326169507681, Conventional Low Carbon: 0, Intermittent: 0.321811967074}
        25: {Conventional Carbon: 0.30493429382, Conventional Low Carbon: 0, Intermittent: 0.333403642788}
        26: {Conventional Carbon: 0.264661542891, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.335778729879, Conventional Low Carbon: 0, Intermittent: 0.462442940679}
    - years: 2032/33
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0890467855178, Conventional Low Carbon: 0.371713, Intermittent: 0.423697152773}
        2: {Conventional Carbon: 0.392314184589, Conventional Low Carbon: 0, Intermittent: 0.462424116062}
        3: {Conventional Carbon: 0.104718658781, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.427875630001}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108549788059, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0980200053026, Conventional Low Carbon: 0, Intermittent: 0.280262475519}
        10: {Conventional Carbon: 0.0816781955341, Conventional Low Carbon: 0, Intermittent: 0.391811412682}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.431491810291}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396134429363}
        13: {Conventional Carbon: 0.324045345739, Conventional Low Carbon: 0, Intermittent: 0.45512674544}
        14: {Conventional Carbon: 0.242130550499, Conventional Low Carbon: 0, Intermittent: 0.427707323926}
        15: {Conventional Carbon: 0.320586412293, Conventional Low Carbon: 0, Intermittent: 0.448905680431}
        16: {Conventional Carbon: 0.356136512173, Conventional Low Carbon: 0, Intermittent: 0.348754244121}
        17: {Conventional Carbon: 0.35654364486, Conventional Low Carbon: 0, Intermittent: 0.432515049741}
        18: {Conventional Carbon: 0.193013958148, Conventional Low Carbon: 0.60991, Intermittent: 0.348328584582}
        19: {Conventional Carbon: 0.136664732944, Conventional Low Carbon: 0, Intermittent: 0.234007210424}
        20: {Conventional Carbon: 0.343204085471, Conventional Low Carbon: 0, Intermittent: 0.443600927078}
        21: {Conventional Carbon: 0.216350822091, Conventional Low Carbon: 0, Intermittent: 0.374261823466}
        22: {Conventional Carbon: 0.403174253888, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0711818776446, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.329087687059, Conventional Low Carbon: 0, Intermittent: 0.332679928887}
        25: {Conventional Carbon: 0.303711003797, Conventional Low Carbon: 0, Intermittent: 0.333347271096}
        26: {Conventional Carbon: 0.268894149597, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.337091528556, Conventional Low Carbon: 0, Intermittent: 0.464085686235}
    - years: 2033/34
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0901798853326, Conventional Low Carbon: 0.371713, Intermittent: 0.431479008087}
        2: {Conventional Carbon: 0.344203340085, Conventional Low Carbon: 0, Intermittent: 0.461618091553}
        3: {Conventional Carbon: 0.108025389898, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.433869816851}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109095731655, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0992852809387, Conventional Low Carbon: 0, Intermittent: 0.316548708822}
        10: {Conventional Carbon: 0.0820330132559, Conventional Low Carbon: 0, Intermittent: 0.405602809396}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.434446138001}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.397900722417}
        13: {Conventional Carbon: 0.306265254431, Conventional Low Carbon: 0, Intermittent: 0.446595422837}
        14: {Conventional Carbon: 0.241777364711, Conventional Low Carbon: 0, Intermittent: 0.426201746695}
        15: {Conventional Carbon: 0.314027443287, Conventional Low Carbon: 0, Intermittent: 0.44762078061}
        16: {Conventional Carbon: 0.353971178054, Conventional Low Carbon: 0, Intermittent: 0.360472523499}
        17: {Conventional Carbon: 0.359087128848, Conventional Low Carbon: 0, Intermittent: 0.427506554584}
        18: {Conventional Carbon: 0.191126400892, Conventional Low Carbon: 0.60991, Intermittent: 0.34412577726}
        19: {Conventional Carbon: 0.13643266518, Conventional Low Carbon: 0, Intermittent: 0.235643975638}
        20: {Conventional Carbon: 0.339691765441, Conventional Low Carbon: 0, Intermittent: 0.436559435673}
        21: {Conventional Carbon: 0.220709923001, Conventional Low Carbon: 0, Intermittent: 0.378077687553}
        22: {Conventional Carbon: 0.403169045025, Conventional Low Carbon: 0, Intermittent: 0.168358}
        23: {Conventional Carbon: 0.0709934273265, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.328892674539, Conventional Low Carbon: 0, Intermittent: 0.339566681441}
        25: {Conventional Carbon: 0.309261714766, Conventional Low Carbon: 0, Intermittent: 0.329765534342}
        26: {Conventional Carbon: 0.273418369776, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.33825067077, Conventional Low Carbon: 0, Intermittent: 0.463640603169}
    - years: 2034/35
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0895769237313, Conventional Low Carbon: 0.371713, Intermittent: 0.432506165071}
        2: {Conventional Carbon: 0.338387248874, Conventional Low Carbon: 0, Intermittent: 0.459990889073}
        3: {Conventional Carbon: 0.107968067151, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.437163679735}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.10919377959, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109070750471, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0992706936701, Conventional Low Carbon: 0, Intermittent: 0.364578834235}
        10: {Conventional Carbon: 0.0819322789441, Conventional Low Carbon: 0, Intermittent: 0.408020227405}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.435288618911}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398575102272}
        13: {Conventional Carbon: 0.262276510301, Conventional Low Carbon: 0, Intermittent: 0.441957147035}
        14: {Conventional Carbon: 0.240159366623, Conventional Low Carbon: 0, Intermittent: 0.425027397618}
        15: {Conventional Carbon: 0.311154171521, Conventional Low Carbon: 0, Intermittent: 0.449194708425}
        16: {Conventional Carbon: 0.335828856978, Conventional Low Carbon: 0.60991, Intermittent: 0.360510238567}
        17: {Conventional Carbon: 0.36558127156, Conventional Low Carbon: 0.60991, Intermittent: 0.428824141314}
        18: {Conventional Carbon: 0.179322800679, Conventional Low Carbon: 0.60991, Intermittent: 0.340600118274}
        19: {Conventional Carbon: 0.136250536499, Conventional Low Carbon: 0, Intermittent: 0.235997602394}
        20: {Conventional Carbon: 0.336529201683, Conventional Low Carbon: 0, Intermittent: 0.434513946598}
        21: {Conventional Carbon: 0.220614165471, Conventional Low Carbon: 0, Intermittent: 0.37947838905}
        22: {Conventional Carbon: 0.40296332926, Conventional Low Carbon: 0, Intermittent: 0.168358}
        23: {Conventional Carbon: 0.0709804979705, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.325877781726, Conventional Low Carbon: 0, Intermittent: 0.355350303223}
        25: {Conventional Carbon: 0.316978261769, Conventional Low Carbon: 0, Intermittent: 0.328973484476}
        26: {Conventional Carbon: 0.273296340729, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.338066635034, Conventional Low Carbon: 0, Intermittent: 0.464356870264}
    - years: 2035/36
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0893107518364, Conventional Low Carbon: 0.371713, Intermittent: 0.434818146346}
        2: {Conventional Carbon: 0.339757763318, Conventional Low Carbon: 0, Intermittent: 0.459303128607}
        3: {Conventional Carbon: 0.108354988294, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.439668354061}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.10905661872, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109087734537, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.100518172891, Conventional Low Carbon: 0, Intermittent: 0.395820582233}
        10: {Conventional Carbon: 0.0817896472071, Conventional Low Carbon: 0, Intermittent: 0.409792125064}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.435638826771}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398903736571}
        13: {Conventional Carbon: 0.248335875429, Conventional Low Carbon: 0, Intermittent: 0.43861946937}
        14: {Conventional Carbon: 0.241508995411, Conventional Low Carbon: 0, Intermittent: 0.424136944065}
        15: {Conventional Carbon: 0.311950406683, Conventional Low Carbon: 0, Intermittent: 0.438461647488}
        16: {Conventional Carbon: 0.332382980012, Conventional Low Carbon: 0.60991, Intermittent: 0.362119490449}
        17: {Conventional Carbon: 0.361614397163, Conventional Low Carbon: 0.60991, Intermittent: 0.426393832572}
        18: {Conventional Carbon: 0.177791545905, Conventional Low Carbon: 0.60991, Intermittent: 0.341538123518}
        19: {Conventional Carbon: 0.132580954988, Conventional Low Carbon: 0, Intermittent: 0.236380212414}
        20: {Conventional Carbon: 0.335901480256, Conventional Low Carbon: 0, Intermittent: 0.43235093355}
        21: {Conventional Carbon: 0.224257218575, Conventional Low Carbon: 0, Intermittent: 0.380247363947}
        22: {Conventional Carbon: 0.403165024459, Conventional Low Carbon: 0, Intermittent: 0.168358}
        23: {Conventional Carbon: 0.0707428826178, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.327250225738, Conventional Low Carbon: 0, Intermittent: 0.367525135986}
        25: {Conventional Carbon: 0.312256165648, Conventional Low Carbon: 0, Intermittent: 0.328009234906}
        26: {Conventional Carbon: 0.27715336874, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.339544254758, Conventional Low Carbon: 0, Intermittent: 0.464726603113}
    - years: 2036/37
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0892043142911, Conventional Low Carbon: 0.371713, Intermittent: 0.43378460666}
        2: {Conventional Carbon: 0.337008339333, Conventional Low Carbon: 0, Intermittent: 0.458482698788}
        3: {Conventional Carbon: 0.108457202154, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.439876436905}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.108954374961, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109025332936, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.100594958269, Conventional Low Carbon: 0, Intermittent: 0.396831}
        10: {Conventional Carbon: 0.0817701624468, Conventional Low Carbon: 0, Intermittent: 0.408932667413}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.434120471001}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398926334517}
        13: {Conventional Carbon: 0.244761653586, Conventional Low Carbon: 0, Intermittent: 0.436824299412}
        14: {Conventional Carbon: 0.241515648047, Conventional Low Carbon: 0, Intermittent: 0.427634034399}
        15: {Conventional Carbon: 0.310534167526, Conventional Low Carbon: 0, Intermittent: 0.433300552198}
        16: {Conventional Carbon: 0.327957309947, Conventional Low Carbon: 0.60991, Intermittent: 0.35755071758}
        17: {Conventional Carbon: 0.360991024026, Conventional Low Carbon: 0.60991, Intermittent: 0.425119489963}
        18: {Conventional Carbon: 0.175047045496, Conventional Low Carbon: 0.60991, Intermittent: 0.341464387197}
        19: {Conventional Carbon: 0.132442251055, Conventional Low Carbon: 0, Intermittent: 0.230712568327}
        20: {Conventional Carbon: 0.332565072647, Conventional Low Carbon: 0, Intermittent: 0.43182361587}
        21: {Conventional Carbon: 0.220549077617, Conventional Low Carbon: 0, Intermittent: 0.379970933529}
        22: {Conventional Carbon: 0.403165259152, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0707174800793, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.326246507645, Conventional Low Carbon: 0, Intermittent: 0.36364223543}
        25: {Conventional Carbon: 0.311938062691, Conventional Low Carbon: 0, Intermittent: 0.327110848922}
        26: {Conventional Carbon: 0.275064456424, Conventional Low Carbon: 0.60991, Intermittent: 0.310869254723}
        27: {Conventional Carbon: 0.339123642767, Conventional Low Carbon: 0, Intermittent: 0.467263225642}
  chargeable_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 110.670327282}
    - {years: 2028/29, source: Worked out on the full network, value: 121.438899283}
    - {years: 2029/30, source: Worked out on the full network, value: 132.622846217}
    - {years: 2030/31, source: Worked out on the full network, value: 147.782573511}
    - {years: 2031/32, source: Worked out on the full network, value: 162.434217084}
    - {years: 2032/33, source: Worked out on the full network, value: 175.53840506}
    - {years: 2033/34, source: Worked out on the full network, value: 180.305180496}
    - {years: 2034/35, source: Worked out on the full network, value: 184.277618035}
    - {years: 2035/36, source: Worked out on the full network, value: 187.767714259}
    - {years: 2036/37, source: Worked out on the full network, value: 189.30855514}
  offshore_local_revenue:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 964.401570176}
    - {years: 2028/29, source: Worked out on the full network, value: 1204.8590161}
    - {years: 2029/30, source: Worked out on the full network, value: 1440.43586892}
    - {years: 2030/31, source: Worked out on the full network, value: 1555.52541331}
    - {years: 2031/32, source: Worked out on the full network, value: 1585.70878819}
    - {years: 2032/33, source: Worked out on the full network, value: 1688.43532536}
    - {years: 2033/34, source: Worked out on the full network, value: 1758.69183058}
    - {years: 2034/35, source: Worked out on the full network, value: 1836.50714682}
    - {years: 2035/36, source: Worked out on the full network, value: 1922.77014012}
    - {years: 2036/37, source: Worked out on the full network, value: 2112.43577259}
  local_substation_revenue:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 31.5518314651}
    - {years: 2028/29, source: Worked out on the full network, value: 35.2324387315}
    - {years: 2029/30, source: Worked out on the full network, value: 39.2041144965}
    - {years: 2030/31, source: Worked out on the full network, value: 43.2945207991}
    - {years: 2031/32, source: Worked out on the full network, value: 48.3248368579}
    - {years: 2032/33, source: Worked out on the full network, value: 51.761893662}
    - {years: 2033/34, source: Worked out on the full network, value: 54.3046165123}
    - {years: 2034/35, source: Worked out on the full network, value: 56.2501694941}
    - {years: 2035/36, source: Worked out on the full network, value: 59.4134399231}
    - {years: 2036/37, source: Worked out on the full network, value: 61.4636272241}
  demand_peak_km:
    origin: anchored
    if_given: figure + demand_peak_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + demand_peak_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: -64.9494520034, 2: -80.9079208937, 3: -157.162298363, 4: -39.0801683846, 5: -120.68023977,
        6: -32.9465324447, 7: -67.5456933192, 8: -27.3373156475, 9: 59.7572502297, 10: -68.7792809492,
        11: 114.038265129, 12: 128.033114845, 13: 71.9652351236, 14: 92.396803241}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: -71.5524400138, 2: -85.0310974099, 3: -159.232523167, 4: -35.7883078071, 5: -128.443738927,
        6: -27.9958540201, 7: -52.6296935633, 8: -9.75723747691, 9: 63.2972498389, 10: -112.936939579,
        11: 113.827359032, 12: 120.257618447, 13: 69.8926550751, 14: 52.9713253068}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -60.2411602356, 2: -91.5170833932, 3: -152.398676042, 4: -30.7578177332, 5: -118.415027972,
        6: -24.0914941586, 7: -62.9291727667, 8: -15.0784523417, 9: 57.2043915186, 10: -123.562576483,
        11: 113.390261174, 12: 145.815861642, 13: 55.2787510168, 14: 38.9143808487}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -72.2958119626, 2: -98.9825094367, 3: -158.002953497, 4: -40.6326795656, 5: -125.09884125,
        6: -37.2955077627, 7: -61.5066256093, 8: -32.0223059735, 9: 78.6672420293, 10: -165.287838232,
        11: 148.619660506, 12: 169.726192167, 13: 74.8820883992, 14: -41.9061691719}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -65.7833887453, 2: -89.7433398988, 3: -143.067539097, 4: -29.3289001177, 5: -108.391249353,
        6: -49.9939520384, 7: -58.0662231547, 8: -25.003805507, 9: 73.147628387, 10: -174.898064758,
        11: 132.722048042, 12: 162.483782619, 13: 70.1926862766, 14: -65.2849486268}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -84.8665256052, 2: -103.197162766, 3: -148.133469392, 4: -31.6384067861, 5: -115.708627844,
        6: -50.5849793032, 7: -67.7515920349, 8: -27.3265889272, 9: 78.8638469748, 10: -170.211909078,
        11: 141.940622806, 12: 168.968619391, 13: 78.0188225643, 14: -59.5630912318}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -56.2526872521, 2: -69.3841943684, 3: -118.134584894, 4: -12.5235137174, 5: -89.7106657474,
        6: -31.9115142417, 7: -71.1222471818, 8: -23.9837669443, 9: 58.3083346315, 10: -157.833573912,
        11: 125.204215453, 12: 146.855344637, 13: 59.5309554327, 14: -62.6084749498}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -47.178153748, 2: -72.8251106909, 3: -130.474823527, 4: -26.1666999966, 5: -104.021325035,
        6: -45.2796039848, 7: -82.2405573277, 8: -33.016972819, 9: 68.2382551076, 10: -150.650812778,
        11: 139.439921398, 12: 158.01482034, 13: 73.8092472344, 14: -52.9822054769}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -36.3093574346, 2: -76.4522793844, 3: -120.089177525, 4: -27.7864478148, 5: -108.572336408,
        6: -29.2539249165, 7: -69.4053217421, 8: -16.9763726659, 9: 55.7050966298, 10: -150.069467363,
        11: 129.643248633, 12: 148.212648962, 13: 66.7653439585, 14: -54.6622864467}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -70.8800376285, 2: -111.829117165, 3: -157.970933715, 4: -60.43767211, 5: -152.622285901,
        6: -56.963237868, 7: -96.0867737793, 8: -19.1436738807, 9: 41.8826524454, 10: -67.6503669516,
        11: 154.157103496, 12: 143.283801336, 13: 107.963807174, 14: 85.2216201198}
  demand_year_round_km:
    origin: anchored
    if_given: figure + demand_year_round_km_divided_by_security_factor * (baseline(security_factor)
      / (security_factor) - 1) + demand_year_round_km_divided_by_expansion_constant * (baseline(expansion_constant
      * (1 + inflation) ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year
      - year)) - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: -1083.16266564, 2: -733.180154436, 3: -289.667442556, 4: -119.430073802, 5: -63.407339584,
        6: -53.6676182142, 7: 37.8054889204, 8: 93.6884806529, 9: -38.7183162841, 10: 296.097372742,
        11: 4.45384709918, 12: 51.546620278, 13: 144.543995498, 14: 341.919668842}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: -1063.49815138, 2: -716.18040395, 3: -280.282583315, 4: -113.197072171, 5: -44.9548091978,
        6: -53.6747382026, 7: 33.8490070828, 8: 79.4803125003, 9: -28.8041773849, 10: 215.753687306,
        11: 18.9327444415, 12: 66.7323335396, 13: 149.921350684, 14: 320.962282712}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -1852.52038445, 2: -1357.88835592, 3: -248.275194277, 4: -174.964588757, 5: -9.051667942,
        6: -110.392443482, 7: 75.8985693083, 8: 101.355999424, 9: 44.2296803639, 10: 300.495788167,
        11: 94.6454396992, 12: 139.314827281, 13: 225.944968701, 14: 408.370516606}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -1907.33343321, 2: -1377.41406513, 3: -236.98674007, 4: -167.665259366, 5: 1.59670976412,
        6: -105.866714575, 7: 77.211901401, 8: 98.3470183384, 9: 57.4103952539, 10: 265.503071212,
        11: 122.626852832, 12: 155.562030424, 13: 239.006569924, 14: 302.393368554}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -1920.68991711, 2: -1402.72918145, 3: -236.408132104, 4: -167.774453683, 5: -0.131159567894,
        6: -78.2397352196, 7: 88.2718223642, 8: 117.483678442, 9: 69.4922829989, 10: 292.945551713,
        11: 135.029814811, 12: 166.970039018, 13: 234.928050112, 14: 229.334562573}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -1940.71553869, 2: -1395.24807271, 3: -280.816726542, 4: -201.648131677, 5: -46.545423122,
        6: -103.583834849, 7: 55.620294844, 8: 113.077452298, 9: -3.95166790302, 10: 330.99850592,
        11: 289.624579478, 12: 184.487842878, 13: 288.859474485, 14: 294.32079242}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -1877.17130153, 2: -1412.05888557, 3: -334.078070117, 4: -243.969883395, 5: -93.40848895,
        6: -140.394994959, 7: 57.556963431, 8: 100.274791778, 9: 34.8502364981, 10: 369.983731002,
        11: 290.332849292, 12: 206.532651757, 13: 314.515089835, 14: 318.982665346}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -2543.16134044, 2: -1928.97555178, 3: -434.740915705, 4: -299.586872294, 5: -85.2903848082,
        6: -175.822610086, 7: 118.517282919, 8: 134.22659479, 9: 127.153582405, 10: 416.930538926,
        11: 354.060914598, 12: 283.567660736, 13: 369.520765183, 14: 368.276022415}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -2299.75165062, 2: -1704.9309444, 3: -460.179606767, 4: -318.313902418, 5: -91.6786814547,
        6: -260.979266507, 7: 88.5079458578, 8: 86.1090326611, 9: 133.215389457, 10: 401.383967098,
        11: 368.986657909, 12: 293.347681067, 13: 368.437468881, 14: 358.913420329}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -2275.84993227, 2: -1678.74873971, 3: -426.538750653, 4: -289.403067316, 5: -51.2193730354,
        6: -235.801780666, 7: 113.225219929, 8: 90.1857978968, 9: 141.678181435, 10: 330.20903676,
        11: 359.142823368, 12: 299.810833647, 13: 333.329218961, 14: 211.472901574}
  local_circuit_revenue:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 52.9693794875}
    - {years: 2028/29, source: Worked out on the full network, value: 56.2928903156}
    - {years: 2029/30, source: Worked out on the full network, value: 61.9179332864}
    - {years: 2030/31, source: Worked out on the full network, value: 110.80606366}
    - {years: 2031/32, source: Worked out on the full network, value: 118.51821166}
    - {years: 2032/33, source: Worked out on the full network, value: 140.803724389}
    - {years: 2033/34, source: Worked out on the full network, value: 184.728554651}
    - {years: 2034/35, source: Worked out on the full network, value: 186.985312529}
    - {years: 2035/36, source: Worked out on the full network, value: 188.757907626}
    - {years: 2036/37, source: Worked out on the full network, value: 180.757493934}
  zonal_peak_km:
    origin: anchored
    if_given: figure + zonal_peak_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + zonal_peak_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 107.324558149, 2: 142.975429405, 3: 93.9390560877, 4: 92.3708160813, 5: 187.451810409,
        6: 172.401375091, 7: 148.41496126, 8: 125.195359236, 9: 94.3874215882, 10: 85.1901438641,
        11: 104.63341311, 12: 34.9159960313, 13: 167.019664734, 14: 53.800391594, 15: 170.427473102,
        16: 108.14928651, 17: 1.75150466809, 18: 6.99437213193, 19: 108.746197982, 20: 183.215883878,
        21: 60.4473273189, 22: -0.728716005642, 23: -81.3724797545, 24: -100.493884107, 25: -31.3109807352,
        26: -103.911148982, 27: -129.410812984}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 112.211207443, 2: 154.74667284, 3: 96.1289743736, 4: 94.4677236326, 5: 181.195050471,
        6: 172.375355878, 7: 149.199635977, 8: 127.253688695, 9: 92.9054723239, 10: 89.5060929892,
        11: 104.738103651, 12: 22.2899343912, 13: 164.75390526, 14: 47.1804312014, 15: 167.220943505,
        16: 102.006875711, 17: -12.6679939146, 18: -1.38161410689, 19: 106.494265019, 20: 231.251001012,
        21: 102.887244514, 22: 48.9192675481, 23: -78.8865323569, 24: -100.363487029, 25: -29.8211791697,
        26: -83.2142716102, 27: -92.1586793873}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 117.246327765, 2: 127.615835031, 3: 117.737744873, 4: 116.383426335, 5: 205.625535126,
        6: 212.338876167, 7: 268.224436621, 8: 160.298393744, 9: 99.309513194, 10: 105.051501092,
        11: 109.407075398, 12: 12.7807201471, 13: 151.051955461, 14: 40.6644027226, 15: 164.003864107,
        16: 102.764113038, 17: -3.30227358648, 18: 6.40653190809, 19: 93.2850465173, 20: 239.168517119,
        21: 116.517237326, 22: 63.3164840438, 23: -80.6666623063, 24: -103.958826579, 25: -8.74488516611,
        26: -70.1891711061, 27: -78.4555652958}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 135.039356258, 2: 140.502774572, 3: 133.931641426, 4: 132.312998261, 5: 187.833589595,
        6: 228.320471231, 7: 284.51943504, 8: 176.19452692, 9: 108.944422047, 10: 113.704132603, 11: 111.052419958,
        12: 19.3055579378, 13: 156.603296362, 14: 51.1346624105, 15: 166.58173508, 16: 105.105765638,
        17: -14.7359007108, 18: 0.851083867276, 19: 105.658750981, 20: 283.364000706, 21: 159.411853603,
        22: 113.96265685, 23: -96.7852759947, 24: -141.770839923, 25: -32.9524683371, 26: -9.1007513518,
        27: 16.1552075579}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 125.766831236, 2: 129.016859522, 3: 129.459753699, 4: 126.298905366, 5: 185.013225973,
        6: 219.355850383, 7: 275.342543276, 8: 167.11991625, 9: 94.1615610849, 10: 104.734620649,
        11: 100.532367955, 12: 3.98219224569, 13: 142.482961826, 14: 41.2341027469, 15: 153.892916504,
        16: 102.5300104, 17: -17.2885249064, 18: 0.908209603783, 19: 127.38505298, 20: 290.793654104,
        21: 165.00339295, 22: 82.1083052857, 23: -107.86229391, 24: -118.396421316, 25: -31.6107051634,
        26: 3.94654194695, 27: 66.1584503405}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 141.853371762, 2: 128.668923858, 3: 136.334505711, 4: 132.994283027, 5: 192.265779465,
        6: 198.722754384, 7: 267.592389104, 8: 157.95818136, 9: 113.020727762, 10: 103.721112875,
        11: 104.610399808, 12: 6.67769549597, 13: 148.967743824, 14: 44.9685946873, 15: 159.877233784,
        16: 108.395761348, 17: -16.6812386176, 18: 2.72747238749, 19: 129.758858311, 20: 286.284228502,
        21: 159.283935509, 22: 76.7923062389, 23: -113.925403425, 24: -129.018592528, 25: -40.3593700839,
        26: 1.16280909141, 27: 60.3863672086}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 118.034572966, 2: 59.5714748827, 3: 130.161448903, 4: 126.935606304, 5: 145.194049304,
        6: 176.368965506, 7: 249.176861148, 8: 139.263979774, 9: 70.0210076389, 10: 86.5821739543,
        11: 82.5036557003, 12: -16.1638513223, 13: 118.785623618, 14: 26.3293625515, 15: 128.141820523,
        16: 89.0127142067, 17: -17.8423564012, 18: 20.3015462073, 19: 117.254428678, 20: 276.23181889,
        21: 152.410706162, 22: 76.5008755787, 23: -91.0653087975, 24: -109.651791735, 25: -19.6852138818,
        26: 10.7623408396, 27: 65.7711025885}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 120.434032152, 2: 49.5230731135, 3: 135.466517377, 4: 132.28848418, 5: 153.837682173,
        6: 248.029760518, 7: 368.53881808, 8: 171.543390467, 9: 70.1882044029, 10: 92.732513722, 11: 90.2313893878,
        12: -7.39187613244, 13: 129.971871479, 14: 39.0225755295, 15: 143.919106547, 16: 108.046379406,
        17: -4.40765800787, 18: 6.79549909262, 19: 127.477300512, 20: 269.429155966, 21: 144.58235479,
        22: 67.8160222011, 23: -103.579730936, 24: -119.142705528, 25: -34.7995509973, 26: 1.58208183681,
        27: 55.3937585348}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 121.973945242, 2: 29.6002562397, 3: 138.417302863, 4: 136.359309107, 5: 144.946876723,
        6: 205.552533108, 7: 297.286231779, 8: 151.657926974, 9: 73.6753007502, 10: 112.213824467,
        11: 81.6045423976, 12: 2.36671162389, 13: 120.955889361, 14: 54.1499479006, 15: 150.670657629,
        16: 109.89770457, 17: 7.9513559617, 18: 2.83108162186, 19: 101.560917004, 20: 268.458662069,
        21: 144.093605298, 22: 68.7076185643, 23: -95.788974964, 24: -108.614163279, 25: -26.1634597151,
        26: 4.33177923191, 27: 57.6993615619}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 157.05823306, 2: 64.7175376379, 3: 172.869524777, 4: 171.217207, 5: 179.745881068,
        6: 237.647101609, 7: 327.860326098, 8: 181.286814848, 9: 111.321507025, 10: 146.123690123,
        11: 116.401829858, 12: 35.3441537309, 13: 158.660811046, 14: 87.9861106708, 15: 189.334064271,
        16: 145.334522852, 17: 35.2076272692, 18: 14.0363023044, 19: 131.067554242, 20: 206.428524716,
        21: 46.134347057, 22: -52.6855887811, 23: -45.5242234936, 24: -98.7192286503, 25: -55.8176195438,
        26: -91.2795520863, 27: -110.290151603}
  shared_km:
    origin: anchored
    if_given: figure + shared_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + shared_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 734.161873607, 2: 410.661727238, 3: 755.150753395, 4: 755.150753395, 5: 593.557505065,
        6: 587.031675369, 7: 550.063470371, 8: 550.063470371, 9: 526.922802858, 10: 536.848208166,
        11: 536.848208166, 12: 321.155800311, 13: 220.646589011, 14: 220.646589011, 15: 73.6545835417,
        16: 56.8108117168, 17: 88.8262760725, 18: 132.311219124, 19: 85.9203107223, 20: -293.729982573,
        21: -293.712386632, 22: 137.543278467, 23: 137.543278467, 24: 137.543278467, 25: -53.1064006574,
        26: -130.834470905, 27: -405.765486597}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 745.316813861, 2: 445.003607889, 3: 768.641912782, 4: 768.641912782, 5: 615.324849096,
        6: 604.858858045, 7: 568.967831758, 8: 568.967831758, 9: 555.070841044, 10: 559.935378816,
        11: 559.935378816, 12: 316.494506489, 13: 231.170154813, 14: 231.170154813, 15: 68.8021450117,
        16: 48.0242517863, 17: 96.2983900069, 18: 107.533896059, 19: 79.9943917177, 20: -184.975243798,
        21: -214.210566041, 22: 120.648755852, 23: 120.648755852, 24: 120.648755852, 25: -64.13532359,
        26: -183.363558836, 27: -349.122053236}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 1294.68311516, 2: 1062.04994725, 3: 1224.94135871, 4: 1224.94135871, 5: 1094.92701529,
        6: 1043.22322026, 7: 1029.96016763, 8: 1023.74679883, 9: 980.501176397, 10: 914.945377578,
        11: 914.945377578, 12: 542.195191613, 13: 278.063392943, 14: 278.063392943, 15: 38.9558001787,
        16: 50.998105548, 17: 50.7292352392, 18: 58.1732321997, 19: 129.172479808, 20: -265.585585969,
        21: -300.18797681, 22: 30.2159706611, 23: 30.2159706611, 24: 30.2159706611, 25: -144.810458938,
        26: -271.215236071, 27: -438.431867435}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 1524.24996965, 2: 915.364932289, 3: 1335.09409017, 4: 1335.09409017, 5: 1160.47290184,
        6: 1112.19185543, 7: 1103.12476031, 8: 1093.07455395, 9: 1049.89348764, 10: 978.440684623,
        11: 978.440684623, 12: 575.250244626, 13: 287.402343772, 14: 287.402343772, 15: 33.0619604841,
        16: 42.993733918, 17: 43.7289310133, 18: 48.2581654693, 19: 124.843169897, 20: -238.965982872,
        21: -267.500325097, 22: -2.67498812672, 23: -2.67498812672, 24: -2.67498812672, 25: -170.888024539,
        26: -257.57356484, 27: -265.886995302}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 1443.85662807, 2: 960.498435876, 3: 1290.37525671, 4: 1290.37525671, 5: 1117.71474894,
        6: 1068.4262857, 7: 1054.18174214, 8: 1046.51406244, 9: 1015.64945859, 10: 934.365827965,
        11: 934.365827965, 12: 542.479324863, 13: 265.019516058, 14: 265.019516058, 15: 20.3230825015,
        16: 17.868728985, 17: 35.4322130038, 18: 31.7531438339, 19: 86.0558683207, 20: -267.518614274,
        21: -292.398986923, 22: -24.3104813808, 23: -24.3104813808, 24: -24.3104813808, 25: -167.989222828,
        26: -162.433905307, 27: -92.7233668255}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 1226.66019676, 2: 946.121895991, 3: 1200.59665011, 4: 1200.59665011, 5: 1026.85361839,
        6: 962.408708499, 7: 959.908683171, 8: 953.843127071, 9: 914.453855088, 10: 848.520331575,
        11: 848.520331575, 12: 459.505420879, 13: 247.780482084, 14: 247.780482084, 15: 31.4131529758,
        16: 20.1753865186, 17: 140.716124134, 18: 195.094885737, 19: 75.3360158716, 20: -303.227543251,
        21: -329.640311039, 22: -171.492726296, 23: -171.492726296, 24: -171.492726296, 25: -309.156810505,
        26: -228.320894038, 27: -151.257167501}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 1147.8131038, 2: 987.703809544, 3: 1122.21630476, 4: 1122.21630476, 5: 961.470734984,
        6: 909.428152628, 7: 912.875282683, 8: 908.808799034, 9: 876.128224858, 10: 838.183663755,
        11: 838.183663755, 12: 469.529726589, 13: 279.015910296, 14: 279.015910296, 15: 74.7890256483,
        16: 49.5600266826, 17: 106.831819696, 18: 121.227087394, 19: 102.373048845, 20: -339.222577853,
        21: -366.823760418, 22: -163.813714827, 23: -163.813714827, 24: -163.813714827, 25: -319.67587899,
        26: -269.050081151, 27: -182.788080945}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1532.18477194, 2: 1385.2773225, 3: 1494.94703768, 4: 1545.63262904, 5: 1358.57587162,
        6: 1245.98548984, 7: 1269.5047923, 8: 1230.81036235, 9: 1212.99788197, 10: 1130.42459764,
        11: 1130.42459764, 12: 623.16128102, 13: 343.345326852, 14: 343.345326852, 15: 61.2734699098,
        16: 29.0828312915, 17: -18.7571368209, 18: 41.5279847155, 19: 136.234584605, 20: -385.783078879,
        21: -413.72311486, 22: -232.700666101, 23: -232.700666101, 24: -232.700666101, 25: -373.389866303,
        26: -331.859902679, 27: -231.887880228}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 1334.97050085, 2: 1221.52964682, 3: 1314.2430664, 4: 1364.78271356, 5: 1187.49839394,
        6: 1092.01315234, 7: 1113.88114006, 8: 1067.15862724, 9: 1044.80899654, 10: 950.343707066,
        11: 950.343707066, 12: 575.718183843, 13: 359.564313152, 14: 359.564313152, 15: 72.8041124766,
        16: 65.5759244542, 17: -15.3472787546, 18: 64.088908294, 19: 226.458606819, 20: -369.305220254,
        21: -397.903636856, 22: -245.817197341, 23: -245.817197341, 24: -245.817197341, 25: -381.15467493,
        26: -328.468958286, 27: -226.446216085}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 1370.06561648, 2: 1249.34320438, 3: 1345.74587624, 4: 1404.44733568, 5: 1212.19055241,
        6: 1112.57343002, 7: 1127.60714202, 8: 1082.76358952, 9: 1058.1382034, 10: 963.061339398,
        11: 963.061339398, 12: 573.050719859, 13: 346.861995378, 14: 346.861995378, 15: 44.1386228616,
        16: 38.6837843402, 17: -30.5489520389, 18: 74.9454454049, 19: 206.233265439, 20: -317.962988853,
        21: -333.213501779, 22: -258.738310322, 23: -258.738310322, 24: -258.738310322, 25: -373.174653744,
        26: -197.806944982, 27: -76.9348047813}
  not_shared_km:
    origin: anchored
    if_given: figure + not_shared_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + not_shared_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 572.814151534, 2: 572.814151534, 3: 569.250541238, 4: 793.968973649, 5: 394.216624469,
        6: 398.28067247, 7: 683.431151026, 8: 324.434763672, 9: 295.499073886, 10: 302.703377393,
        11: 92.076236449, 12: 171.734081875, 13: 102.059830836, 14: 12.7054012575, 15: 2.46996039032,
        16: 3.5527136788e-15, 17: 0, 18: 1.42108547152e-14, 19: -7.1054273576e-15, 20: -2.84217094304e-14,
        21: 0, 22: -406.161302657, 23: -211.235528484, 24: 0, 25: -1.82829426086, 26: -1.42108547152e-14,
        27: 0}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 543.151454608, 2: 529.365235615, 3: 535.727451889, 4: 760.679068545, 5: 356.960046312,
        6: 356.879506119, 7: 645.526080917, 8: 281.721308809, 9: 261.941324321, 10: 264.54405037,
        11: 61.7129961528, 12: 138.752216788, 13: 88.466591706, 14: -11.2242981388, 15: 2.21131678466,
        16: -0.529007633975, 17: -0.529007633975, 18: -0.529007633975, 19: -0.529007633975, 20: 0,
        21: 0, 22: -379.351426843, 23: -211.854583632, 24: 0, 25: -1.60341059075, 26: -1.42108547152e-14,
        27: 0}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 868.236659148, 2: 868.236659148, 3: 794.392609427, 4: 1567.19629776, 5: 658.56509993,
        6: 603.850094581, 7: 627.665495685, 8: 566.065626391, 9: 521.417494416, 10: 486.646312874,
        11: 311.397319172, 12: 292.933550179, 13: 21.4917419598, 14: 87.7359632017, 15: -2.21627408166,
        16: 0.836977513964, 17: 0.803329589992, 18: 0.788190152447, 19: 0.836977513964, 20: 2.84217094304e-14,
        21: 0, 22: -378.437352017, 23: -173.651454854, 24: -7.1054273576e-15, 25: -1.60341059075,
        26: 1.42108547152e-14, 27: 0}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 1067.23412391, 2: 922.606187243, 3: 820.485746496, 4: 1594.84872741, 5: 618.234781149,
        6: 566.553523739, 7: 578.186242994, 8: 523.002692314, 9: 471.655970215, 10: 430.739790537,
        11: 257.082227399, 12: 258.972272458, 13: 4.7035957846, 14: 73.165516964, 15: 2.12130665366,
        16: 4.54290197447, 17: 4.49811140091, 18: 4.27396352422, 19: 4.54290197447, 20: 0, 21: 0,
        22: -294.944577828, 23: -149.99244727, 24: -1.42108547152e-14, 25: -1.60341059075, 26: 1.42108547152e-14,
        27: 0}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 1135.69066171, 2: 899.196545631, 3: 900.304734392, 4: 1675.61310842, 5: 692.761936504,
        6: 639.444134093, 7: 650.550169646, 8: 589.38447438, 9: 548.942028495, 10: 500.251648875,
        11: 327.966270705, 12: 300.193014695, 13: -16.2858394613, 14: 97.5056983149, 15: 5.88874341507,
        16: 5.98176194401, 17: 7.65223568118, 18: 6.16671516447, 19: 5.98176194401, 20: -2.84217094304e-14,
        21: 0, 22: -241.981726086, 23: -77.4884890721, 24: -1.05892528207, 25: -1.60341059075, 26: -40.2708976322,
        27: -0.462023102695}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 1140.7739328, 2: 869.837616028, 3: 1023.43389865, 4: 1800.50285295, 5: 799.682629356,
        6: 725.229014521, 7: 744.273979346, 8: 690.039901936, 9: 637.398994275, 10: 593.419909991,
        11: 431.095568893, 12: 342.974284102, 13: 34.76336018, 14: 142.416881654, 15: 45.0008647454,
        16: 41.922362093, 17: 60.5727484277, 18: 68.5621500316, 19: 41.922362093, 20: -2.84217094304e-14,
        21: 0, 22: -145.206830798, 23: -20.7275419124, 24: -146.486036465, 25: -1.60341059075, 26: -69.1899081531,
        27: -12.0225752677}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 1178.81862915, 2: 790.882648854, 3: 1008.06919919, 4: 1787.47251121, 5: 788.155226084,
        6: 730.943669624, 7: 756.616984725, 8: 708.102186749, 9: 666.128186103, 10: 640.168790506,
        11: 477.711850769, 12: 362.254440752, 13: 54.7711718112, 14: 152.5362785, 15: 51.3832881335,
        16: 42.1345187119, 17: 53.2023498418, 18: 54.5083349288, 19: 42.1345187119, 20: 2.84217094304e-14,
        21: 0, 22: -180.26576696, 23: -24.6812679233, 24: -128.293652642, 25: -1.60341059075, 26: -47.794112376,
        27: -4.44485216653}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1469.610189, 2: 1156.57733444, 3: 1290.71233279, 4: 1972.2559242, 5: 1099.56488926,
        6: 965.909691816, 7: 878.898197209, 8: 926.394896169, 9: 904.659501004, 10: 845.803396551,
        11: 589.739228003, 12: 479.286908029, 13: 96.4705722801, 14: 207.770273915, 15: 52.2560453824,
        16: 40.4202930787, 17: 31.4279096637, 18: 41.3029626764, 19: 40.4202930787, 20: 2.84217094304e-14,
        21: 0, 22: -160.459908814, 23: -28.3606682954, 24: -113.281760872, 25: -1.60341059075, 26: -35.9030677653,
        27: -3.68547829552}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 1397.18533112, 2: 1098.75802775, 3: 1221.79230013, 4: 1898.44936397, 5: 1034.43188599,
        6: 919.217392639, 7: 851.285431095, 8: 863.602084776, 9: 832.881439987, 10: 757.827553152,
        11: 616.61770215, 12: 456.839265584, 13: 93.2542866383, 14: 215.071807711, 15: 50.9535671252,
        16: 49.2884067523, 17: 34.3589595817, 18: 47.6103720836, 19: 49.2884067523, 20: -2.84217094304e-14,
        21: 0, 22: -136.365058246, 23: -29.3818325669, 24: -128.289938156, 25: -1.60341059075, 26: -33.6796531058,
        27: -1.161379453}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 1332.15378368, 2: 1047.90555461, 3: 1166.31675261, 4: 1830.98743999, 5: 985.653904677,
        6: 873.15739751, 7: 818.008907469, 8: 820.145507585, 9: 790.822093579, 10: 721.124265077,
        11: 578.636696391, 12: 432.667724312, 13: 71.8793317955, 14: 198.812672694, 15: 43.7628307842,
        16: 42.8795382864, 17: 32.9735690765, 18: 47.1030266258, 19: 42.8795382864, 20: -2.84217094304e-14,
        21: 0, 22: -17.845391154, 23: -23.5531857847, 24: -157.908788788, 25: -1.60341059075, 26: -77.4061438853,
        27: 22.592925474}
  wider_revenue:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 597.912423037}
    - {years: 2028/29, source: Worked out on the full network, value: 612.824580483}
    - {years: 2029/30, source: Worked out on the full network, value: 1025.02384215}
    - {years: 2030/31, source: Worked out on the full network, value: 1257.00471455}
    - {years: 2031/32, source: Worked out on the full network, value: 1476.94950225}
    - {years: 2032/33, source: Worked out on the full network, value: 1812.43461082}
    - {years: 2033/34, source: Worked out on the full network, value: 2127.90658337}
    - {years: 2034/35, source: Worked out on the full network, value: 2868.51764857}
    - {years: 2035/36, source: Worked out on the full network, value: 2856.80678438}
    - {years: 2036/37, source: Worked out on the full network, value: 2804.08175416}
  demand_year_round_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -912.582198, 2: -699.915558, 3: 64.738009, 4: -36.021441, 5: 79.258592, 6: -31.417627,
        7: 58.557514, 8: 34.37907, 9: 65.703281, 10: 49.656314, 11: 61.161639, 12: 63.906476, 13: 57.319197,
        14: 52.226139}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -998.113546, 2: -736.488801, 3: 64.81903, 4: -40.051003, 5: 80.637944, 6: -34.691235,
        7: 59.08095, 8: 33.811906, 9: 66.552562, 10: 49.78751, 11: 61.781795, 12: 64.665023, 13: 57.83781,
        14: 52.470622}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -1021.141801, 2: -762.330454, 3: 72.536813, 4: -40.330898, 5: 86.80249, 6: -34.2095,
        7: 64.06482, 8: 37.502379, 9: 71.871774, 10: 54.273016, 11: 66.853688, 12: 69.889555, 13: 62.773456,
        14: 57.090079}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -1008.90418, 2: -768.341166, 3: 21.807575, 4: -77.428249, 5: 30.290445, 6: -60.591766,
        7: 19.56411, 8: 30.353576, 9: 0.352868, 10: 98.547472, 11: 237.108406, 12: 92.557611, 13: 126.610689,
        14: 130.328727}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -932.99346, 2: -744.871572, 3: 19.475313, 4: -78.37894, 5: 32.601251, 6: -60.516603,
        7: 28.138139, 8: 30.933065, 9: 18.51033, 10: 91.949992, 11: 207.956075, 12: 80.793161, 13: 116.240648,
        14: 119.487954}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -1731.149777, 2: -1357.515725, 3: -121.026379, 4: -171.17082, 5: 16.059929, 6: -128.466157,
        7: 88.744387, 8: 51.360728, 9: 151.893237, 10: 155.378541, 11: 304.56091, 12: 196.64783, 13: 201.471393,
        14: 189.124118}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -1467.517013, 2: -1109.923733, 3: -152.041131, 4: -189.691485, 5: -4.082684, 6: -177.411312,
        7: 68.069361, 8: 26.315824, 9: 136.047226, 10: 141.618312, 11: 306.265317, 12: 186.802593,
        13: 192.996942, 14: 179.026047}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -1481.836126, 2: -1122.110571, 3: -157.945206, 4: -195.063575, 5: -8.998146, 6: -181.743949,
        7: 64.709389, 8: 25.646401, 9: 131.220383, 10: 147.176262, 11: 325.555988, 12: 189.794964,
        13: 200.898283, 14: 187.833993}
  shared_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 582.216917, 2: 702.518397, 3: 523.634026, 4: 523.634026, 5: 531.296382, 6: 482.912955,
        7: 463.355012, 8: 463.764867, 9: 471.670064, 10: 401.260074, 11: 401.260074, 12: 232.622768,
        13: 64.647399, 14: 64.647399, 15: -65.041586, 16: -24.297084, 17: -73.618099, 18: -57.345692,
        19: 22.993663, 20: -49.24018, 21: -49.578061, 22: -62.883507, 23: -62.883507, 24: -62.883507,
        25: -57.679625, 26: -54.854036, 27: -52.818001}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 851.265749, 2: 413.82569, 3: 661.235282, 4: 661.235282, 5: 586.66588, 6: 546.307265,
        7: 522.405294, 8: 523.076855, 9: 528.323111, 10: 458.015877, 11: 458.015877, 12: 267.05034,
        13: 79.907761, 14: 79.907761, 15: -63.834332, 16: -25.98036, 17: -74.24501, 18: -58.543854,
        19: 25.396001, 20: -49.356444, 21: -49.68126, 22: -63.583973, 23: -63.583973, 24: -63.583973,
        25: -58.093131, 26: -54.648074, 27: -53.055781}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 816.76239, 2: 456.417392, 3: 651.125383, 4: 651.125383, 5: 576.194381, 6: 535.369399,
        7: 511.936372, 8: 512.539969, 9: 520.424258, 10: 444.748259, 11: 444.748259, 12: 256.774088,
        13: 73.299389, 14: 73.299389, 15: -70.14683, 16: -31.410137, 17: -75.850216, 18: -60.482637,
        19: 25.829103, 20: -53.828444, 21: -54.158139, 22: -65.42101, 23: -65.42101, 24: -65.42101,
        25: -63.004567, 26: -46.589035, 27: -45.914193}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 668.766165, 2: 457.475113, 3: 613.083841, 4: 613.083841, 5: 530.297977, 6: 489.364223,
        7: 462.928899, 8: 463.354163, 9: 471.487541, 10: 399.658164, 11: 399.658164, 12: 215.254662,
        13: 74.475546, 14: 74.475546, 15: -43.706108, 16: -17.123715, 17: 43.434226, 18: 120.488514,
        19: 24.623872, 20: -95.470827, 21: -97.50825, 22: -155.384596, 23: -155.384596, 24: -155.384596,
        25: -218.421937, 26: -122.977148, 27: -113.529466}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 609.48121, 2: 455.026889, 3: 555.45063, 4: 555.45063, 5: 463.005506, 6: 438.730391,
        7: 418.035449, 8: 418.160766, 9: 421.550018, 10: 388.681158, 11: 388.681158, 12: 207.824514,
        13: 78.092676, 14: 78.092676, 15: -39.476921, 16: -13.650717, 17: 6.899466, 18: 57.13611,
        19: 30.779335, 20: -89.26035, 21: -91.031644, 22: -126.611565, 23: -126.611565, 24: -126.611565,
        25: -195.617529, 26: -124.832694, 27: -113.644042}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1058.399392, 2: 928.213277, 3: 991.380329, 4: 991.357509, 5: 912.218472, 6: 838.026965,
        7: 801.483384, 8: 799.083896, 9: 815.449061, 10: 732.773617, 11: 732.773617, 12: 398.66544,
        13: 169.861348, 14: 169.861348, 15: -38.279447, 16: -19.660209, 17: -154.502926, 18: -53.115968,
        19: 85.853684, 20: -151.634012, 21: -154.160665, 22: -230.046907, 23: -230.046907, 24: -230.046907,
        25: -277.044675, 26: -199.298849, 27: -183.205475}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 871.317867, 2: 767.423353, 3: 810.616549, 4: 810.596758, 5: 741.886068, 6: 668.002505,
        7: 631.669875, 8: 631.604798, 9: 646.374714, 10: 568.922138, 11: 568.922138, 12: 338.793247,
        13: 189.793117, 14: 189.793117, 15: -19.937294, 16: 7.476318, 17: -131.621786, 18: -24.191783,
        19: 138.513858, 20: -137.45669, 21: -140.245975, 22: -226.501055, 23: -226.501055, 24: -226.501055,
        25: -276.90371, 26: -194.497887, 27: -176.455586}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 917.990697, 2: 809.701396, 3: 855.258108, 4: 855.236225, 5: 781.990843, 6: 703.021899,
        7: 663.858296, 8: 664.186879, 9: 679.444297, 10: 598.292185, 11: 598.292185, 12: 358.296555,
        13: 202.191, 14: 202.191, 15: -18.076321, 16: 8.73276, 17: -128.216006, 18: -3.316601, 19: 142.080782,
        20: -142.712423, 21: -145.753475, 22: -242.524404, 23: -242.524404, 24: -242.524404, 25: -293.618111,
        26: -160.808785, 27: -146.846346}
  not_shared_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 389.631035, 2: 389.631035, 3: 345.566608, 4: 345.427278, 5: 351.92366, 6: 296.743285,
        7: 266.156788, 8: 274.68735, 9: 282.605155, 10: 246.230873, 11: 251.177021, 12: 161.891323,
        13: -129.472851, 14: 66.577605, 15: -7.979763, 16: 0.841702, 17: 0.088045, 18: 0.472514, 19: 0.841702,
        22: 11.647874, 23: 0.052329}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 616.023669, 2: 519.499152, 3: 414.775292, 4: 414.368911, 5: 338.333521, 6: 287.70715,
        7: 250.145963, 8: 258.35863, 9: 264.210575, 10: 223.767904, 11: 217.313276, 12: 145.947882,
        13: -143.126941, 14: 59.571679, 15: -6.250668, 16: 1.483489, 17: -0.321127, 18: 0.668706,
        19: 1.483489, 22: 12.144702, 23: 0.041156}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 654.700342, 2: 493.88261, 3: 460.671506, 4: 460.276088, 5: 380.175482, 6: 327.202861,
        7: 287.047176, 8: 297.193221, 9: 306.462339, 10: 260.373116, 11: 255.232438, 12: 167.916885,
        13: -189.114572, 14: 69.971581, 15: -11.515761, 16: 0.424402, 17: -4.325072, 18: -2.384475,
        19: 0.424402, 22: 9.407165, 23: -3.668005, 24: -3.339998, 26: -12.663989, 27: -11.702603}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 620.895781, 2: 445.880327, 3: 539.526262, 4: 539.166711, 5: 442.266866, 6: 386.625542,
        7: 342.33449, 8: 350.885025, 9: 360.765313, 10: 309.982157, 11: 321.074397, 12: 194.609659,
        13: -150.362224, 14: 99.637612, 15: 19.470701, 16: 29.468533, 17: 38.990932, 18: 52.288934,
        19: 29.468533, 22: 41.519447, 23: -14.57416, 24: -223.158487, 26: -39.753591, 27: -24.452011}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 636.901552, 2: 346.970834, 3: 530.682127, 4: 530.447421, 5: 414.338627, 6: 382.158428,
        7: 351.107394, 8: 354.689495, 9: 358.632229, 10: 332.390023, 11: 333.458591, 12: 199.411074,
        13: -151.165047, 14: 97.591506, 15: 10.288185, 16: 21.127479, 17: 25.237552, 18: 35.634236,
        19: 21.127479, 22: 21.89502, 23: -15.568393, 24: -202.121625, 26: -23.418513, 27: -12.518017}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 994.504169, 2: 783.856123, 3: 871.061259, 4: 870.75423, 5: 770.088562, 6: 675.677577,
        7: 627.018073, 8: 625.763838, 9: 643.386585, 10: 580.912846, 11: 474.986756, 12: 344.053521,
        13: -95.648736, 14: 170.753536, 15: 18.907754, 16: 26.497954, 17: 2.136249, 18: 21.316225,
        19: 26.497954, 22: 57.72059, 23: -23.476787, 24: -184.545878, 26: -22.531357, 27: -13.623399}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 900.166322, 2: 706.380557, 3: 772.399629, 4: 772.134498, 5: 679.044722, 6: 580.54438,
        7: 531.771677, 8: 531.694506, 9: 549.169252, 10: 483.280182, 11: 444.813412, 12: 302.538399,
        13: -97.685444, 14: 178.147613, 15: 21.099504, 16: 32.327489, 17: 7.264131, 18: 27.216071,
        19: 32.327489, 22: 65.576071, 23: -22.818151, 24: -202.106608, 26: -20.849499, 27: -11.112627}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 863.621337, 2: 679.609622, 3: 741.717017, 4: 741.469088, 5: 652.878213, 6: 558.61446,
        7: 511.448457, 8: 511.929028, 9: 528.452876, 10: 465.651768, 11: 426.147192, 12: 292.380517,
        13: -104.260801, 14: 172.287035, 15: 23.602049, 16: 33.171982, 17: 14.109327, 18: 32.22623,
        19: 33.171982, 22: 74.475898, 23: -17.655369, 24: -227.512396, 26: -67.825391, 27: -50.175118}
