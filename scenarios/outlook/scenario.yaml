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
      value: {1: -64.6333074248, 2: -80.5697347803, 3: -158.238884912, 4: -38.0081740934, 5: -122.239279402,
        6: -30.8552188725, 7: -67.2565955078, 8: -24.2602881297, 9: 58.2282439212, 10: -68.3868484071,
        11: 112.812104322, 12: 126.582686012, 13: 71.0580422736, 14: 92.3732458191}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: -75.9024766451, 2: -89.3608008997, 3: -165.48689917, 4: -42.9965635877, 5: -129.040174243,
        6: -28.8785506007, 7: -52.6444613592, 8: -11.3171475433, 9: 67.3078707206, 10: -110.627254494,
        11: 117.060246402, 12: 123.878274848, 13: 72.5427802308, 14: 55.4303248389}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -59.6677932814, 2: -90.9487258241, 3: -152.224203251, 4: -29.5541748698, 5: -118.104748753,
        6: -21.7737974356, 7: -63.319240045, 8: -15.3768918079, 9: 56.7941336323, 10: -123.92939241,
        11: 112.993925652, 12: 145.411556583, 13: 54.8938217365, 14: 38.5412972645}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -72.1012524393, 2: -98.7152416273, 3: -158.741444839, 4: -38.3882004476, 5: -123.693195342,
        6: -35.1665937361, 7: -62.1829391117, 8: -29.4348980937, 9: 77.0582104013, 10: -165.332957768,
        11: 147.215616606, 12: 168.130355492, 13: 73.6998723868, 14: -42.3029453397}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -63.3592957024, 2: -87.2735890595, 3: -142.765733935, 4: -24.8473089342, 5: -107.503833219,
        6: -44.1762054766, 7: -60.4541866452, 8: -19.7926481857, 9: 69.9558126583, 10: -175.271152845,
        11: 129.971633193, 12: 159.363856246, 13: 67.8762326721, 14: -66.2623378005}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -85.2708665644, 2: -103.339169979, 3: -149.308226214, 4: -31.5943700336, 5: -114.92977836,
        6: -46.9074360982, 7: -67.3768201746, 8: -22.8586917139, 9: 73.5191224254, 10: -166.725011213,
        11: 139.369526651, 12: 164.901719797, 13: 77.5036636229, 14: -52.1492263031}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -56.1699301472, 2: -69.0115226779, 3: -120.868732276, 4: -9.62884175385, 5: -90.1899134028,
        6: -28.943069769, 7: -67.4568235364, 8: -17.5136345998, 9: 54.5242864896, 10: -158.327636539,
        11: 121.645811882, 12: 142.991649392, 13: 56.2545218481, 14: -63.9369452157}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -48.1730879071, 2: -73.5822858585, 3: -134.076276773, 4: -23.8005710057, 5: -107.766445872,
        6: -40.7852996176, 7: -79.8471043924, 8: -30.2090387862, 9: 66.8611847905, 10: -150.978062295,
        11: 137.977767971, 12: 156.497283039, 13: 72.1634167553, 14: -53.655862068}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -39.5833451318, 2: -78.481766029, 3: -122.222352561, 4: -29.6574857053, 5: -110.685490962,
        6: -30.8496829693, 7: -71.6572159595, 8: -18.0414845475, 9: 52.1264803296, 10: -149.378089261,
        11: 134.162331428, 12: 152.434721598, 13: 71.5691872028, 14: -53.4925383397}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -71.2753131448, 2: -111.283106536, 3: -156.436777931, 4: -62.2156370709, 5: -145.791428746,
        6: -58.0228162484, 7: -96.332992262, 8: -19.9548426955, 9: 41.6992628087, 10: -68.417316783,
        11: 153.824177625, 12: 143.045742335, 13: 107.493158856, 14: 84.5523909336}
  demand_year_round_km:
    origin: anchored
    if_given: figure + demand_year_round_km_divided_by_security_factor * (baseline(security_factor)
      / (security_factor) - 1) + demand_year_round_km_divided_by_expansion_constant * (baseline(expansion_constant
      * (1 + inflation) ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year
      - year)) - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: -1084.00258527, 2: -733.700984986, 3: -288.123093043, 4: -122.545088985, 5: -63.8539675635,
        6: -58.2380745549, 7: 38.4347716538, 8: 90.2943531478, 9: -35.9281757941, 10: 296.200099931,
        11: 6.68333000096, 12: 54.1156657902, 13: 146.27596437, 14: 342.551619339}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: -1058.91507213, 2: -711.401559688, 3: -273.722729425, 4: -108.103558196, 5: -46.4518122304,
        6: -55.107317206, 7: 34.71356869, 8: 80.6578925802, 9: -31.6236390723, 10: 213.871513781,
        11: 16.6340972027, 12: 64.1606919723, 13: 148.026947845, 14: 319.04396577}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -1867.22529477, 2: -1367.60398945, 3: -250.254424454, 4: -182.917316683, 5: -13.6870440339,
        6: -118.903696226, 7: 79.4082451737, 8: 101.512316296, 9: 48.4979862383, 10: 302.752053346,
        11: 98.2985615013, 12: 143.296944003, 13: 229.117819329, 14: 410.937865458}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -1897.56661159, 2: -1371.94624716, 3: -237.18232432, 4: -176.102882304, 5: -5.68242128205,
        6: -113.800682796, 7: 79.9640667891, 8: 94.9369508593, 9: 61.7332623241, 10: 266.531026547,
        11: 126.209413627, 12: 159.617533623, 13: 241.959005639, 14: 304.039674387}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -1911.41869208, 2: -1398.60208391, 3: -237.837803316, 4: -178.459131528, 5: -7.07656614685,
        6: -89.7533778017, 7: 92.6730066098, 8: 111.429343573, 9: 75.3183386555, 10: 294.254063712,
        11: 139.887610203, 12: 172.473468979, 13: 238.953890969, 14: 231.508846997}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -1942.27785653, 2: -1397.45978432, 3: -281.094144904, 4: -206.568292708, 5: -51.961316716,
        6: -109.609103856, 7: 56.5253378912, 8: 110.286533611, 9: 3.91284300028, 10: 329.513429597,
        11: 294.361115533, 12: 190.85690623, 13: 291.366919805, 14: 288.919747415}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -1808.70765842, 2: -1349.34480243, 3: -342.386779169, 4: -250.768010773, 5: -104.294364467,
        6: -151.140954463, 7: 51.0680251133, 8: 90.3017398756, 9: 35.8831168599, 10: 367.512972846,
        11: 291.254227946, 12: 207.63350427, 13: 314.969035546, 14: 317.422945187}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -2461.95785815, 2: -1859.30267333, 3: -436.107942425, 4: -305.121974535, 5: -93.4176821466,
        6: -184.820032814, 7: 113.218264059, 8: 127.527495622, 9: 123.406826699, 10: 413.49144532,
        11: 351.644887249, 12: 280.506811747, 13: 367.303533926, 14: 365.244002231}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -2260.62364909, 2: -1678.26132021, 3: -454.276570383, 4: -320.310549251, 5: -97.8115470278,
        6: -264.926177694, 7: 91.8457641971, 8: 86.3753467716, 9: 135.295218934, 10: 400.354453912,
        11: 364.41559725, 12: 288.247486376, 13: 363.397544857, 14: 357.529130669}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -2240.38369169, 2: -1655.23000016, 3: -424.330658529, 4: -291.562705325, 5: -66.2519163151,
        6: -240.361043329, 7: 114.630252795, 8: 90.2244815184, 9: 140.472494533, 10: 330.680504775,
        11: 359.454818985, 12: 299.253396416, 13: 333.61681404, 14: 211.966882624}
  local_circuit_revenue:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 52.9661968113}
    - {years: 2028/29, source: Worked out on the full network, value: 56.28820501}
    - {years: 2029/30, source: Worked out on the full network, value: 61.9117285862}
    - {years: 2030/31, source: Worked out on the full network, value: 110.800696827}
    - {years: 2031/32, source: Worked out on the full network, value: 118.512623639}
    - {years: 2032/33, source: Worked out on the full network, value: 140.796256869}
    - {years: 2033/34, source: Worked out on the full network, value: 184.731103844}
    - {years: 2034/35, source: Worked out on the full network, value: 186.988134889}
    - {years: 2035/36, source: Worked out on the full network, value: 188.759180192}
    - {years: 2036/37, source: Worked out on the full network, value: 180.758700318}
  zonal_peak_km:
    origin: anchored
    if_given: figure + zonal_peak_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + zonal_peak_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 107.020197681, 2: 142.679826111, 3: 93.6187220488, 4: 92.0496293265, 5: 187.119221536,
        6: 172.024957341, 7: 148.004839833, 8: 124.802141458, 9: 94.0657580664, 10: 84.7143262062,
        11: 104.625213789, 12: 34.158457733, 13: 168.186977827, 14: 52.4184315914, 15: 172.063888691,
        16: 108.468082106, 17: 3.17380857913, 18: 6.70718013848, 19: 106.521927021, 20: 182.762381011,
        21: 60.1327992128, 22: -0.862547975406, 23: -79.9245989577, 24: -99.0676873606, 25: -30.3896522245,
        26: -103.308415815, 27: -129.267297451}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 116.579557158, 2: 159.11724083, 3: 100.490458459, 4: 98.8284816595, 5: 185.537667353,
        6: 176.647277662, 7: 153.414124354, 8: 131.5036237, 9: 97.2394004895, 10: 93.6109214044, 11: 109.486881482,
        12: 26.1429401217, 13: 171.174972723, 14: 50.5246525716, 15: 171.18326194, 16: 99.2979615942,
        17: -18.3728234628, 18: -4.20283293608, 19: 105.975515013, 20: 228.962441381, 21: 100.558241397,
        22: 46.5246851721, 23: -82.2501903075, 24: -104.055473164, 25: -32.4373875941, 26: -85.8438740489,
        27: -94.6679231043}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 116.673036218, 2: 127.023848939, 3: 117.172617896, 4: 115.818202265, 5: 205.053601442,
        6: 211.769599044, 7: 267.657556827, 8: 159.731048564, 9: 98.7391608987, 10: 104.471801126,
        11: 108.910067208, 12: 11.7098569228, 13: 150.993570221, 14: 39.0954938354, 15: 164.263590023,
        16: 102.695129036, 17: -2.86950998737, 18: 6.77698484706, 19: 93.7584656251, 20: 239.534333602,
        21: 116.884984488, 22: 63.6871184221, 23: -80.2661106664, 24: -103.553542662, 25: -8.36049566058,
        26: -69.8099207962, 27: -78.0805986279}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 134.971302475, 2: 140.09314043, 3: 133.782718383, 4: 132.162962386, 5: 187.611770004,
        6: 228.050423017, 7: 284.209651242, 8: 175.891456276, 9: 108.687273301, 10: 113.31644165,
        11: 110.913121836, 12: 18.358763962, 13: 157.430163404, 14: 49.594025555, 15: 168.099480045,
        16: 104.366869044, 17: -13.3103371652, 18: 1.04870189347, 19: 103.379189348, 20: 283.350371741,
        21: 159.507414097, 22: 114.229176258, 23: -95.1710268726, 24: -140.213852875, 25: -31.7660392531,
        26: -8.46470720256, 27: 16.6542717161}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 122.676077599, 2: 127.456468685, 3: 125.482354975, 4: 122.335117692, 5: 182.545887454,
        6: 216.681099048, 7: 272.690097097, 8: 164.473096095, 9: 91.7146674752, 10: 101.972307845,
        11: 98.3673269311, 12: 0.10239001535, 13: 142.33609076, 14: 36.5114066185, 15: 154.637594535,
        16: 101.719207651, 17: -14.1479690711, 18: 1.85301149035, 19: 120.138598149, 20: 291.068050457,
        21: 165.468101541, 22: 82.8622371143, 23: -104.766156369, 24: -115.328456012, 25: -29.3026856961,
        26: 5.31643259498, 27: 67.3140487374}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 143.592163115, 2: 128.250916285, 3: 137.777285656, 4: 134.429244039, 5: 192.30506886,
        6: 198.937733642, 7: 267.714455963, 8: 158.091665084, 9: 113.15011642, 10: 103.741388693,
        11: 104.884360109, 12: 5.85871989099, 13: 150.316689105, 14: 43.6355708864, 15: 161.628159995,
        16: 109.417862385, 17: -13.3139583163, 18: 4.9993875771, 19: 128.263933521, 20: 282.900754216,
        21: 155.784165462, 22: 71.9437892772, 23: -111.139765097, 24: -124.280741567, 25: -39.0805641149,
        26: -1.5623741979, 27: 50.2976064866}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 118.921781955, 2: 60.4393726589, 3: 130.711797242, 4: 127.482728979, 5: 144.53137633,
        6: 175.972150076, 7: 248.699949312, 8: 138.790346558, 9: 69.5737892801, 10: 86.0423802154,
        11: 82.5275530115, 12: -17.635517892, 13: 121.575711958, 14: 24.2930762136, 15: 131.331620708,
        16: 88.4797569898, 17: -14.9325194273, 18: 19.5483602523, 19: 111.145534934, 20: 276.586626764,
        21: 153.041963977, 22: 77.5288227956, 23: -87.0709435224, 24: -105.919732449, 25: -16.4165170625,
        26: 12.5882543388, 27: 67.3393943819}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 122.760440528, 2: 49.7450845254, 3: 137.318024976, 4: 134.135972137, 5: 154.418672714,
        6: 248.834305372, 7: 369.284513314, 8: 172.258784151, 9: 70.9171062165, 10: 93.3511372504,
        11: 91.2630196896, 12: -8.86461291267, 13: 133.760014256, 14: 36.4961417045, 15: 148.188966011,
        16: 107.516467133, 17: -3.85823444532, 18: 6.55745172272, 19: 126.600866248, 20: 269.694390539,
        21: 144.971649156, 22: 68.3742247117, 23: -101.889882097, 24: -117.778452878, 25: -33.1560854843,
        26: 2.43798530992, 27: 56.159212239}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 125.765086289, 2: 31.397022843, 3: 141.695256031, 4: 139.63212793, 5: 147.100111862,
        6: 206.206652219, 7: 298.725048833, 8: 153.405711347, 9: 75.6956421365, 10: 114.232680782,
        11: 83.6807182755, 12: 4.27292542931, 13: 123.154340938, 14: 55.9560168524, 15: 153.348117769,
        16: 112.348286334, 17: 11.3769587287, 18: 5.63097786181, 19: 103.201410633, 20: 267.858399001,
        21: 143.311057115, 22: 67.6851783424, 23: -122.005038961, 24: -106.714839831, 25: -27.2121058561,
        26: 2.93468657217, 27: 56.412994207}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 156.463607548, 2: 63.3112963063, 3: 174.684646332, 4: 173.024208274, 5: 179.175819663,
        6: 235.841957399, 7: 326.807027845, 8: 180.521648128, 9: 110.750243028, 10: 145.650084496,
        11: 115.85106381, 12: 35.0404270753, 13: 157.408718575, 14: 87.8757984143, 15: 188.207260868,
        16: 145.72619113, 17: 35.1523797731, 18: 14.4678946296, 19: 132.259201987, 20: 207.210969436,
        21: 46.8860558218, 22: -51.9793617745, 23: -45.2506576473, 24: -98.4939423872, 25: -55.3404359102,
        26: -90.6704772963, 27: -109.650603715}
  shared_km:
    origin: anchored
    if_given: figure + shared_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + shared_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 732.704158271, 2: 421.116733665, 3: 750.066213562, 4: 750.066213562, 5: 594.542645475,
        6: 586.647016192, 7: 549.454352319, 8: 549.454352319, 9: 527.151256231, 10: 536.411567598,
        11: 536.411567598, 12: 322.003919579, 13: 218.40885192, 14: 218.40885192, 15: 70.8932149602,
        16: 57.9121097044, 17: 85.7350044015, 18: 130.758864142, 19: 90.8558084245, 20: -293.745469649,
        21: -293.846288435, 22: 135.194177461, 23: 135.194177461, 24: 135.194177461, 25: -54.9349341241,
        26: -132.226273037, 27: -406.54448838}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 741.519094838, 2: 455.828166285, 3: 761.281466978, 4: 761.281466978, 5: 614.554133555,
        6: 602.721852957, 7: 566.489775502, 8: 566.489775502, 9: 554.059620914, 10: 558.187289653,
        11: 558.187289653, 12: 314.951004683, 13: 226.67153972, 14: 226.67153972, 15: 68.8814234823,
        16: 49.7578365349, 17: 100.465935058, 18: 109.565448647, 19: 83.291738126, 20: -183.088383298,
        21: -212.341971645, 22: 123.17618119, 23: 123.17618119, 24: 123.17618119, 25: -62.2367738737,
        26: -181.457162268, 27: -347.200250914}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 1303.84269133, 2: 1091.1508152, 3: 1224.40939115, 4: 1224.40939115, 5: 1104.51475665,
        6: 1051.12155086, 7: 1032.4280066, 8: 1026.7062484, 9: 989.046260918, 10: 920.441733514, 11: 920.441733514,
        12: 547.934094758, 13: 283.761265772, 14: 283.761265772, 15: 36.1397922789, 16: 51.5263385025,
        17: 45.4240310879, 18: 54.7687286199, 19: 134.862340892, 20: -267.784101226, 21: -302.448699096,
        22: 26.3749895911, 23: 26.3749895911, 24: 26.3749895911, 25: -148.113711149, 26: -274.177558048,
        27: -441.07801403}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 1516.78358034, 2: 937.840444196, 3: 1320.0568192, 4: 1320.0568192, 5: 1158.53361037,
        6: 1110.04049996, 7: 1096.21571321, 8: 1086.92783923, 9: 1049.07003704, 10: 976.663790603,
        11: 976.663790603, 12: 577.320664766, 13: 292.79775835, 14: 292.79775835, 15: 31.2111213111,
        16: 45.4613254445, 17: 38.6874125059, 18: 45.3691049797, 19: 132.977825673, 20: -239.884780461,
        21: -268.518697433, 22: -6.47625581755, 23: -6.47625581755, 24: -6.47625581755, 25: -173.91402333,
        26: -259.813481571, 27: -267.674345414}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 1435.7116414, 2: 985.082212264, 3: 1276.01183104, 4: 1276.01183104, 5: 1115.44526981,
        6: 1066.29060605, 7: 1047.66381111, 8: 1040.57329056, 9: 1014.5505448, 10: 932.675640532,
        11: 932.675640532, 12: 545.237828637, 13: 271.793252356, 14: 271.793252356, 15: 18.4909919714,
        16: 21.0526612519, 17: 29.1406711631, 18: 27.9844042206, 19: 98.8920204608, 20: -268.679228192,
        21: -293.687080922, 22: -29.1556740972, 23: -29.1556740972, 24: -29.1556740972, 25: -172.0534212,
        26: -164.408619665, 27: -94.35411106}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 1218.02070632, 2: 983.657451276, 3: 1187.15423586, 4: 1187.15423586, 5: 1029.02421125,
        6: 963.395756827, 7: 956.159547201, 8: 950.583959123, 9: 916.404982775, 10: 847.992315567,
        11: 847.992315567, 12: 460.31779344, 13: 250.538330397, 14: 250.538330397, 15: 27.7910096861,
        16: 19.1066164407, 17: 134.677789167, 18: 190.72504883, 19: 78.6587040858, 20: -301.836970428,
        21: -328.256220086, 22: -176.188237667, 23: -176.188237667, 24: -176.188237667, 25: -314.122292963,
        26: -226.341574724, 27: -147.303379812}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 1100.43324128, 2: 987.306033019, 3: 1070.65868098, 4: 1070.65868098, 5: 925.096649262,
        6: 873.33762129, 7: 872.570563479, 8: 868.817396447, 9: 841.275860226, 10: 802.403738037,
        11: 802.403738037, 12: 453.328340961, 13: 278.032287624, 14: 278.032287624, 15: 76.4714161898,
        16: 54.6658526084, 17: 106.420950385, 18: 122.943177568, 19: 111.890948381, 20: -336.59463086,
        21: -364.328043146, 22: -164.590373997, 23: -164.590373997, 24: -164.590373997, 25: -320.09340576,
        26: -268.125514656, 27: -181.487071752}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1476.68896418, 2: 1374.8412065, 3: 1435.56247744, 4: 1486.24811916, 5: 1313.86137795,
        6: 1203.22437813, 7: 1219.92635666, 8: 1184.69307702, 9: 1171.64170743, 10: 1089.99510434,
        11: 1089.99510434, 12: 604.845341454, 13: 341.787831089, 14: 341.787831089, 15: 59.1904926146,
        16: 32.2556971065, 17: -13.6712294158, 18: 46.1388492203, 19: 142.810788197, 20: -382.270945984,
        21: -410.281746549, 22: -230.107579916, 23: -230.107579916, 24: -230.107579916, 25: -371.333246679,
        26: -329.344627488, 27: -229.105001612}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 1303.33369819, 2: 1235.90921537, 3: 1279.4438257, 4: 1329.98355836, 5: 1167.29531106,
        6: 1073.39703688, 7: 1089.71223738, 8: 1045.84830131, 9: 1028.44103372, 10: 933.283710033,
        11: 933.283710033, 12: 567.403401806, 13: 357.991499763, 14: 357.991499763, 15: 69.5940242063,
        16: 65.440542273, 17: -15.5283906873, 18: 64.3647357774, 19: 232.877623343, 20: -368.34614083,
        21: -396.911206306, 22: -239.669384754, 23: -239.669384754, 24: -239.669384754, 25: -380.000036974,
        26: -327.046530873, 27: -224.957677392}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 1340.21056282, 2: 1265.3244985, 3: 1312.22631139, 4: 1370.92792062, 5: 1193.674909,
        6: 1095.51291446, 7: 1105.15407626, 8: 1062.94970194, 9: 1043.5031394, 10: 947.827203856,
        11: 947.827203856, 12: 566.309652308, 13: 346.558161767, 14: 346.558161767, 15: 43.1559396906,
        16: 39.2005941113, 17: -28.7329051548, 18: 76.5712073322, 19: 211.978680075, 20: -318.429222915,
        21: -333.700664334, 22: -258.365736078, 23: -258.365736078, 24: -258.365736078, 25: -373.885944493,
        26: -197.811704605, 27: -76.7798106018}
  not_shared_km:
    origin: anchored
    if_given: figure + not_shared_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + not_shared_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 576.519761926, 2: 576.519761926, 3: 570.769945772, 4: 795.557958996, 5: 396.96641331,
        6: 399.052176168, 7: 682.664171185, 8: 325.37284948, 9: 297.095517363, 10: 304.445390526,
        11: 92.9202047052, 12: 173.946760227, 13: 101.931844147, 14: 20.6302323638, 15: 1.98261136137,
        16: 0, 17: 0, 18: 0, 19: -7.1054273576e-15, 20: -2.84217094304e-14, 21: 0, 22: -404.242105846,
        23: -211.400649844, 24: 0, 25: -1.76756961886, 26: 0, 27: 0}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 543.451765861, 2: 528.164427453, 3: 533.748040177, 4: 758.806886178, 5: 355.732835675,
        6: 353.608760901, 7: 641.313156992, 8: 278.504939797, 9: 260.097967273, 10: 262.512969515,
        11: 59.3098510502, 12: 137.317210717, 13: 85.5265172552, 14: -5.74542313403, 15: 2.01170866305,
        16: -0.538387148191, 17: -0.538387148191, 18: -0.538387148191, 19: -0.538387148191, 20: 0,
        21: 0, 22: -379.98040674, 23: -212.015251571, 24: 0, 25: -1.5291917629, 26: -1.42108547152e-14,
        27: 0}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 876.846386851, 2: 876.846386851, 3: 796.202954383, 4: 1569.38483322, 5: 666.044827454,
        6: 609.366233111, 7: 655.991835263, 8: 566.025923974, 9: 526.822048819, 10: 490.471943686,
        11: 314.478888888, 12: 297.259441469, 13: 16.0554298193, 14: 95.606876187, 15: -2.54047263797,
        16: 0.876691557214, 17: 0.80667015577, 18: 0.819582054477, 19: 0.876691557214, 20: 2.84217094304e-14,
        21: 0, 22: -377.042611505, 23: -173.654457753, 24: -3.5527136788e-15, 25: -1.5291917629, 26: -1.42108547152e-14,
        27: 0}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 1063.94025893, 2: 914.358707233, 3: 810.307055162, 4: 1585.06403432, 5: 615.341429793,
        6: 563.31016764, 7: 599.478824971, 8: 515.019781723, 9: 469.334601763, 10: 428.181549801,
        11: 256.365517052, 12: 259.169992965, 13: -2.34802310188, 14: 79.0408144443, 15: 1.72257592514,
        16: 4.71577008938, 17: 4.5193242717, 18: 4.38589474207, 19: 4.71577008938, 20: 0, 21: 0, 22: -292.555534053,
        23: -150.146726284, 24: -9.7699626167e-15, 25: -1.5291917629, 26: -1.42108547152e-14, 27: 0}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 1133.79492527, 2: 888.525685996, 3: 892.492988945, 4: 1668.19322038, 5: 690.94190467,
        6: 637.695875317, 7: 673.084955748, 8: 583.02267905, 9: 547.929612234, 10: 499.372648601,
        11: 328.724276065, 12: 301.953324094, 13: -23.2173667363, 14: 105.160095748, 15: 5.37401356077,
        16: 6.2812118587, 17: 7.30804969108, 18: 6.05101234026, 19: 6.2812118587, 20: 2.84217094304e-14,
        21: 0, 22: -238.985838777, 23: -77.9457869199, 24: -1.36964319899, 25: -1.5291917629, 26: -41.2273070079,
        27: -1.17725029981}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 1141.24898582, 2: 865.163721351, 3: 1018.86583899, 4: 1796.33520694, 5: 804.699753926,
        6: 728.509957141, 7: 770.948720911, 8: 687.967931022, 9: 641.270159869, 10: 596.559100403,
        11: 434.635996697, 12: 346.234294136, 13: 30.9676335764, 14: 149.975887268, 15: 44.6267183952,
        16: 41.5015148523, 17: 59.9134415688, 18: 68.0676659729, 19: 41.5015148523, 20: -2.84217094304e-14,
        21: 0, 22: -137.668101811, 23: -21.299328757, 24: -148.317409182, 25: -1.5291917629, 26: -69.0491161639,
        27: -8.96681276841}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 1148.27259502, 2: 750.182971119, 3: 972.342300201, 4: 1752.15018856, 5: 761.317451051,
        6: 704.368325051, 7: 754.89577651, 8: 676.738679775, 9: 640.413682638, 10: 615.22639589, 11: 449.186192829,
        12: 350.032051395, 13: 70.2584774336, 14: 154.645790064, 15: 51.6778397438, 16: 42.6821488231,
        17: 53.3372522257, 18: 54.9357701627, 19: 42.6821488231, 20: -2.84217094304e-14, 21: 0, 22: -177.566397037,
        23: -24.9443366556, 24: -128.606589796, 25: -1.5291917629, 26: -47.9102765873, 27: -4.36444300886}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1434.0562986, 2: 1109.16064201, 3: 1250.76826745, 4: 1932.71828201, 5: 1067.81608159,
        6: 936.555137652, 7: 882.367883193, 8: 893.075534609, 9: 876.233545294, 10: 819.360318419,
        11: 563.920592564, 12: 467.075390288, 13: 103.467189453, 14: 210.789043047, 15: 51.1352115968,
        16: 40.307113634, 17: 32.284213377, 18: 41.9344331308, 19: 40.307113634, 20: -2.84217094304e-14,
        21: 0, 22: -159.861173614, 23: -28.2376610239, 24: -113.506450373, 25: -1.5291917629, 26: -35.7932373566,
        27: -3.52420924268}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 1378.01985528, 2: 1067.70207849, 3: 1199.29359965, 4: 1876.35755453, 5: 1019.7961852,
        6: 906.580829495, 7: 870.672931056, 8: 847.781210326, 9: 822.556819981, 10: 748.708427272,
        11: 615.812145688, 12: 452.475103939, 13: 84.4626481826, 14: 218.45306924, 15: 49.2957726169,
        16: 47.7472360398, 17: 33.4317404975, 18: 46.6355147755, 19: 47.7472360398, 20: -2.84217094304e-14,
        21: 0, 22: -141.212425393, 23: -28.9024870592, 24: -135.095447965, 25: -1.5291917629, 26: -33.6926618289,
        27: -1.23297552606}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 1314.75215832, 2: 1019.36549477, 3: 1144.77887323, 4: 1809.85700324, 5: 972.892590641,
        6: 862.074181871, 7: 838.565997439, 8: 805.964310174, 9: 782.009194277, 10: 713.228447716,
        11: 579.087732453, 12: 429.344312007, 13: 65.2200973923, 14: 202.914103827, 15: 43.8104237878,
        16: 42.5329409252, 17: 33.2884722471, 18: 47.286842069, 19: 42.5329409252, 20: 2.84217094304e-14,
        21: 0, 22: -18.6876528731, 23: -23.6313852087, 24: -158.839412609, 25: -1.5291917629, 26: -78.0592823159,
        27: 21.9209274484}
  wider_revenue:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 599.677972076}
    - {years: 2028/29, source: Worked out on the full network, value: 612.616430039}
    - {years: 2029/30, source: Worked out on the full network, value: 1030.86360355}
    - {years: 2030/31, source: Worked out on the full network, value: 1252.9718024}
    - {years: 2031/32, source: Worked out on the full network, value: 1471.93251746}
    - {years: 2032/33, source: Worked out on the full network, value: 1813.8714253}
    - {years: 2033/34, source: Worked out on the full network, value: 2072.12864054}
    - {years: 2034/35, source: Worked out on the full network, value: 2797.17563431}
    - {years: 2035/36, source: Worked out on the full network, value: 2821.39399395}
    - {years: 2036/37, source: Worked out on the full network, value: 2771.9396511}
  demand_year_round_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -932.359832, 2: -713.788601, 3: 62.632181, 4: -41.546328, 5: 76.763792, 6: -36.044103,
        7: 61.44912, 8: 34.800182, 9: 69.106822, 10: 51.566927, 11: 64.139132, 12: 67.140665, 13: 59.936905,
        14: 54.374323}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -993.456832, 2: -734.937816, 3: 63.303838, 4: -45.071431, 5: 76.240726, 6: -38.803016,
        7: 60.633641, 8: 33.38647, 9: 68.484485, 10: 50.549241, 11: 63.376942, 12: 66.462819, 13: 59.155219,
        14: 53.41801}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -1014.760663, 2: -759.737545, 3: 70.919989, 4: -45.487697, 5: 82.123813, 6: -38.423551,
        7: 65.548974, 8: 36.981268, 9: 73.733019, 10: 54.952885, 11: 68.374128, 12: 71.61525, 13: 64.017454,
        14: 57.957358}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -1019.865261, 2: -776.326347, 3: 20.148726, 4: -82.142056, 5: 27.595427, 6: -64.485935,
        7: 21.781437, 8: 30.520757, 9: 2.984612, 10: 99.94482, 11: 239.374875, 12: 95.044392, 13: 128.595345,
        14: 131.919994}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -874.818044, 2: -691.323063, 3: 5.311773, 4: -79.16555, 5: 22.121247, 6: -60.468407,
        7: 24.755332, 8: 28.187391, 9: 14.767492, 10: 88.851477, 11: 204.61158, 12: 77.191499, 13: 112.908987,
        14: 116.337528}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -1660.174273, 2: -1297.284494, 3: -128.461215, 4: -172.837867, 5: 4.929463, 6: -129.006627,
        7: 85.736417, 8: 48.74039, 9: 146.056529, 10: 151.798608, 11: 300.098471, 12: 191.493446,
        13: 197.318451, 14: 185.397884}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -1437.883675, 2: -1092.567604, 3: -148.770407, 4: -192.73736, 5: -11.294518, 6: -180.373799,
        7: 68.941121, 8: 26.3329, 9: 133.803612, 10: 141.280818, 11: 305.591536, 12: 185.294084, 13: 192.414625,
        14: 178.67462}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -1453.288824, 2: -1105.573574, 3: -154.783481, 4: -198.257612, 5: -16.21543, 6: -184.853766,
        7: 65.649174, 8: 25.691044, 9: 129.082967, 10: 146.947563, 11: 325.10285, 12: 188.427512,
        13: 200.461204, 14: 187.616964}
  shared_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 594.576842, 2: 718.279771, 3: 534.384231, 4: 534.384231, 5: 542.246722, 6: 492.598541,
        7: 472.541413, 8: 472.960312, 9: 480.966456, 10: 409.059595, 11: 409.059595, 12: 238.966126,
        13: 70.048481, 14: 70.048481, 15: -67.396573, 16: -24.344489, 17: -77.768441, 18: -59.976574,
        19: 27.088263, 20: -51.112358, 21: -51.481442, 22: -66.022811, 23: -66.022811, 24: -66.022811,
        25: -60.331683, 26: -57.245412, 27: -55.020943}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 848.303904, 2: 408.816999, 3: 658.818771, 4: 658.818771, 5: 584.098804, 6: 544.417413,
        7: 520.792726, 8: 521.455057, 9: 526.580651, 10: 457.329148, 11: 457.329148, 12: 269.042675,
        13: 84.552414, 14: 84.552414, 15: -64.700394, 16: -25.577658, 17: -76.724669, 18: -59.920768,
        19: 29.094363, 20: -50.088383, 21: -50.435643, 22: -65.306637, 23: -65.306637, 24: -65.306637,
        25: -59.429508, 26: -55.746341, 27: -54.043702}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 812.792806, 2: 449.970764, 3: 647.708167, 4: 647.708167, 5: 572.546395, 6: 532.554181,
        7: 509.439925, 8: 510.034073, 9: 517.71877, 10: 443.378728, 11: 443.378728, 12: 258.277256,
        13: 77.607012, 14: 77.607012, 15: -71.115797, 16: -31.16414, 17: -78.133022, 18: -61.727439,
        19: 29.591364, 20: -54.478775, 21: -54.830371, 22: -66.991139, 23: -66.991139, 24: -66.991139,
        25: -64.265405, 26: -47.384255, 27: -46.664447}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 674.374186, 2: 464.229002, 3: 618.539889, 4: 618.539889, 5: 535.973471, 6: 494.343208,
        7: 467.637752, 8: 468.066926, 9: 476.283423, 10: 403.785112, 11: 403.785112, 12: 219.21747,
        13: 78.530392, 14: 78.530392, 15: -45.51827, 16: -17.613149, 17: 40.523673, 18: 118.557523,
        19: 28.084293, 20: -96.837509, 21: -98.897381, 22: -157.603375, 23: -157.603375, 24: -157.603375,
        25: -220.417684, 26: -124.283407, 27: -114.797044}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 578.204983, 2: 422.032704, 3: 524.447788, 4: 524.447788, 5: 431.629292, 6: 408.925573,
        7: 388.874286, 8: 388.987937, 9: 391.582718, 10: 361.086296, 11: 361.086296, 12: 194.777843,
        13: 76.316043, 14: 76.316043, 15: -35.031427, 16: -11.64786, 17: 10.500364, 18: 60.366158,
        19: 30.722738, 20: -86.172201, 21: -87.935777, 22: -123.492291, 23: -123.492291, 24: -123.492291,
        25: -192.383152, 26: -122.157644, 27: -110.978486}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1019.03806, 2: 886.132204, 3: 952.653472, 4: 952.63096, 5: 872.661946, 6: 801.796464,
        7: 766.55232, 8: 764.121742, 9: 779.114548, 10: 700.670605, 11: 700.670605, 12: 384.234102,
        13: 168.54733, 14: 168.54733, 15: -36.734302, 16: -18.84804, 17: -147.693249, 18: -47.94507,
        19: 86.32644, 20: -148.080317, 21: -150.587809, 22: -225.514228, 23: -225.514228, 24: -225.514228,
        25: -273.064398, 26: -195.870519, 27: -179.819214}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 855.615451, 2: 749.459889, 3: 795.72031, 4: 795.700879, 5: 726.206161, 6: 655.65514,
        7: 620.42331, 8: 620.366825, 9: 634.590483, 10: 559.635244, 11: 559.635244, 12: 335.492325,
        13: 190.543265, 14: 190.543265, 15: -21.47908, 16: 6.483563, 17: -128.73672, 18: -21.950382,
        19: 141.683087, 20: -137.126612, 21: -139.910104, 22: -225.357889, 23: -225.357889, 24: -225.357889,
        25: -276.602657, 26: -194.195972, 27: -176.143931}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 902.195217, 2: 791.586334, 3: 840.307438, 4: 840.285943, 5: 766.235902, 6: 690.720748,
        7: 652.710285, 8: 653.035691, 9: 667.750279, 10: 589.127229, 11: 589.127229, 12: 355.161328,
        13: 203.157659, 14: 203.157659, 15: -19.488493, 16: 7.615516, 17: -125.366566, 18: -0.97845,
        19: 145.328239, 20: -142.488255, 21: -145.525355, 22: -241.521538, 23: -241.521538, 24: -241.521538,
        25: -293.514794, 26: -160.686336, 27: -146.708378}
  not_shared_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 398.647386, 2: 398.647386, 3: 353.372172, 4: 353.229019, 5: 359.895266, 6: 303.272463,
        7: 271.933178, 8: 280.651953, 9: 288.670866, 10: 251.52329, 11: 254.305953, 12: 166.455479,
        13: -133.977998, 14: 70.607088, 15: -8.409195, 16: 0.911878, 17: 0.095526, 18: 0.515895, 19: 0.911878,
        22: 12.730637, 23: 0.059392}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 613.972062, 2: 516.995893, 3: 413.301212, 4: 412.896485, 5: 336.705095, 6: 286.928243,
        7: 249.818577, 8: 257.918374, 9: 263.635726, 10: 223.80034, 11: 217.556928, 12: 147.072059,
        13: -147.680372, 14: 61.920042, 15: -6.425771, 16: 1.567614, 17: -0.344774, 18: 0.714579,
        19: 1.567614, 22: 12.991421, 23: 0.046389}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 652.069905, 2: 490.146697, 3: 458.688119, 4: 458.294533, 5: 377.944185, 6: 326.052126,
        7: 286.461891, 8: 296.449094, 9: 305.483562, 10: 260.207983, 11: 255.418538, 12: 169.164706,
        13: -193.151592, 14: 72.716519, 15: -11.76829, 16: 0.546373, 17: -4.473364, 18: -2.401689,
        19: 0.546373, 22: 10.181696, 23: -3.769579, 24: -3.420159, 26: -12.880148, 27: -11.854703}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 626.140814, 2: 452.074499, 3: 544.549215, 4: 544.18823, 5: 447.54763, 6: 390.95954,
        7: 346.224045, 8: 354.853207, 9: 364.834466, 10: 313.578376, 11: 323.531773, 12: 198.103183,
        13: -153.804535, 14: 103.193227, 15: 19.046511, 16: 29.541831, 17: 38.683522, 18: 52.150576,
        19: 29.541831, 22: 42.220904, 23: -14.782269, 24: -223.339104, 26: -40.175852, 27: -24.811624}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 609.971246, 2: 316.815698, 3: 504.289271, 4: 504.05656, 5: 387.475877, 6: 357.378793,
        7: 327.505191, 8: 330.753826, 9: 333.772348, 10: 309.424275, 11: 302.45436, 12: 187.142213,
        13: -128.275192, 14: 94.167895, 15: 11.48492, 16: 21.299036, 17: 25.72872, 18: 36.048655,
        19: 21.299036, 22: 21.909143, 23: -15.184841, 24: -201.986322, 26: -22.916676, 27: -12.025429}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 962.416242, 2: 747.367512, 3: 840.141975, 4: 839.839099, 5: 738.111019, 6: 647.932503,
        7: 600.914904, 8: 599.644417, 9: 615.789347, 10: 556.513143, 11: 447.336313, 12: 332.181799,
        13: -82.211299, 14: 168.817088, 15: 19.057162, 16: 26.348562, 17: 3.070412, 18: 21.94037,
        19: 26.348562, 22: 56.862536, 23: -23.014217, 24: -184.55739, 26: -22.143773, 27: -13.259101}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 885.339484, 2: 687.336376, 3: 759.269668, 4: 759.009358, 5: 664.850324, 6: 570.792872,
        7: 523.49891, 8: 523.431927, 9: 540.260379, 10: 476.495799, 11: 443.480432, 12: 300.455362,
        13: -106.21416, 14: 179.446557, 15: 20.682227, 16: 32.135081, 17: 7.770448, 18: 27.602846,
        19: 32.135081, 22: 64.790565, 23: -22.702987, 24: -202.726104, 26: -20.817135, 27: -11.075006}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 849.945456, 2: 661.992167, 3: 729.682803, 4: 729.439266, 5: 639.868794, 6: 549.727766,
        7: 503.948836, 8: 504.424759, 9: 520.36072, 10: 459.516775, 11: 425.262149, 12: 290.598848,
        13: -112.909046, 14: 173.660987, 15: 23.370241, 16: 33.045452, 17: 14.534942, 18: 32.577681,
        19: 33.045452, 22: 73.708611, 23: -17.582362, 24: -228.336435, 26: -67.773744, 27: -50.103854}
