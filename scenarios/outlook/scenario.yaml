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
extends: inputs-3.yaml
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
    - {years: 2027/28, source: Worked out on the full network, value: 69286.257655}
    - {years: 2028/29, source: Worked out on the full network, value: 72965.357435}
    - {years: 2029/30, source: Worked out on the full network, value: 75634.43119}
    - {years: 2030/31, source: Worked out on the full network, value: 78913.748995}
    - {years: 2031/32, source: Worked out on the full network, value: 82561.657325}
    - {years: 2032/33, source: Worked out on the full network, value: 85055.1691158}
    - {years: 2033/34, source: Worked out on the full network, value: 87247.5866587}
    - {years: 2034/35, source: Worked out on the full network, value: 89159.1516228}
    - {years: 2035/36, source: Worked out on the full network, value: 90978.364562}
    - {years: 2036/37, source: Worked out on the full network, value: 92797.932241}
  year_round_variable_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 42406.4033552}
    - {years: 2028/29, source: Worked out on the full network, value: 42758.5614726}
    - {years: 2029/30, source: Worked out on the full network, value: 42091.0599695}
    - {years: 2030/31, source: Worked out on the full network, value: 41901.9467941}
    - {years: 2031/32, source: Worked out on the full network, value: 43009.4552165}
    - {years: 2032/33, source: Worked out on the full network, value: 44277.0600272}
    - {years: 2033/34, source: Worked out on the full network, value: 43603.0956264}
    - {years: 2034/35, source: Worked out on the full network, value: 42807.7478534}
    - {years: 2035/36, source: Worked out on the full network, value: 44250.1574161}
    - {years: 2036/37, source: Worked out on the full network, value: 44673.0435021}
  modelled_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 127.705372234}
    - {years: 2028/29, source: Worked out on the full network, value: 142.584160052}
    - {years: 2029/30, source: Worked out on the full network, value: 156.451666961}
    - {years: 2030/31, source: Worked out on the full network, value: 174.023408796}
    - {years: 2031/32, source: Worked out on the full network, value: 192.141573822}
    - {years: 2032/33, source: Worked out on the full network, value: 205.635668935}
    - {years: 2033/34, source: Worked out on the full network, value: 213.422999928}
    - {years: 2034/35, source: Worked out on the full network, value: 219.172599466}
    - {years: 2035/36, source: Worked out on the full network, value: 222.368056976}
    - {years: 2036/37, source: Worked out on the full network, value: 224.187791183}
  group_tec:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {Offshore wind: 28.4541200008, Onshore wind: 11.2193371143, Solar: 5.11321896792, Batteries: 14.9602850599,
        Pumped storage: 2.75259527683, Fossil: 40.3475760259, Nuclear: 6.04, Biomass: 4.51454883472,
        Hydro and marine: 0.698431654025, Interconnectors: 13.6052592994}
    - years: 2028/29
      source: Worked out on the full network
      value: {Offshore wind: 32.7473700008, Onshore wind: 13.5060071143, Solar: 9.72601396792, Batteries: 19.944671733,
        Pumped storage: 2.75922402458, Fossil: 40.5786242323, Nuclear: 4.38801505961, Biomass: 4.62356460013,
        Hydro and marine: 0.705410020472, Interconnectors: 13.6052592994}
    - years: 2029/30
      source: Worked out on the full network
      value: {Offshore wind: 37.4353700008, Onshore wind: 16.8048071143, Solar: 11.5228139679, Batteries: 22.9593703665,
        Pumped storage: 3.04648694128, Fossil: 39.937149034, Nuclear: 4.42632478401, Biomass: 4.59371252674,
        Hydro and marine: 0.720372926242, Interconnectors: 15.0052592994}
    - years: 2030/31
      source: Worked out on the full network
      value: {Offshore wind: 46.1043700008, Onshore wind: 20.4419071143, Solar: 13.2624139679, Batteries: 28.0324998393,
        Pumped storage: 3.3333564715, Fossil: 39.4382462443, Nuclear: 2.50825908678, Biomass: 4.9299,
        Hydro and marine: 0.967196772181, Interconnectors: 15.0052592994}
    - years: 2031/32
      source: Worked out on the full network
      value: {Offshore wind: 55.5003700008, Onshore wind: 23.7419071143, Solar: 15.0398139679, Batteries: 29.9813064204,
        Pumped storage: 3.67492790021, Fossil: 40.5829067144, Nuclear: 2.71768708991, Biomass: 4.9299,
        Hydro and marine: 0.967495314614, Interconnectors: 15.0052592994}
    - years: 2032/33
      source: Worked out on the full network
      value: {Offshore wind: 62.7693700008, Onshore wind: 25.5287071143, Solar: 16.2168139679, Batteries: 30.4271060252,
        Pumped storage: 4.19369874788, Fossil: 41.9504940212, Nuclear: 2.87813693621, Biomass: 4.9299,
        Hydro and marine: 0.986182822533, Interconnectors: 15.7552592994}
    - years: 2033/34
      source: Worked out on the full network
      value: {Offshore wind: 66.2793700008, Onshore wind: 26.3633071143, Solar: 16.2168139679, Batteries: 30.1524584219,
        Pumped storage: 5.7, Fossil: 41.2557227188, Nuclear: 4.534, Biomass: 4.9299, Hydro and marine: 0.986168404875,
        Interconnectors: 17.0052592994}
    - years: 2034/35
      source: Worked out on the full network
      value: {Offshore wind: 66.2793700008, Onshore wind: 26.8160071143, Solar: 16.4018139679, Batteries: 32.7003463479,
        Pumped storage: 5.7, Fossil: 40.3399310178, Nuclear: 4.81355709856, Biomass: 4.9299, Hydro and marine: 0.986414619507,
        Interconnectors: 20.2052592994}
    - years: 2035/36
      source: Worked out on the full network
      value: {Offshore wind: 66.7793700008, Onshore wind: 27.6470071143, Solar: 16.4468139679, Batteries: 32.8262696606,
        Pumped storage: 5.7, Fossil: 41.684112721, Nuclear: 5.01209638054, Biomass: 5.0807614307,
        Hydro and marine: 0.986366400422, Interconnectors: 20.2052592994}
    - years: 2036/37
      source: Worked out on the full network
      value: {Offshore wind: 66.7793700008, Onshore wind: 27.6470071143, Solar: 16.4468139679, Batteries: 33.9210934071,
        Pumped storage: 5.75912098221, Fossil: 42.0565681421, Nuclear: 5.2575078134, Biomass: 5.12861194687,
        Hydro and marine: 0.986438509197, Interconnectors: 20.2052592994}
  total_demand:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 60248.9197}
    - {years: 2028/29, source: Worked out on the full network, value: 63448.1369}
    - {years: 2029/30, source: Worked out on the full network, value: 65769.0706}
    - {years: 2030/31, source: Worked out on the full network, value: 68620.6513}
    - {years: 2031/32, source: Worked out on the full network, value: 71792.7455}
    - {years: 2032/33, source: Worked out on the full network, value: 73961.0166224}
    - {years: 2033/34, source: Worked out on the full network, value: 75867.4666598}
    - {years: 2034/35, source: Worked out on the full network, value: 77529.6970633}
    - {years: 2035/36, source: Worked out on the full network, value: 79111.6213583}
    - {years: 2036/37, source: Worked out on the full network, value: 80693.8541226}
  indicative_tec:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 1320.98194033, Conventional Low Carbon: 167.8, Intermittent: 3796.74203381}
        2: {Conventional Carbon: 1180, Conventional Low Carbon: 0, Intermittent: 1107.19333175}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 205.9, Intermittent: 371.636203797}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 278.482449631}
        5: {Conventional Carbon: 0, Conventional Low Carbon: 136.2, Intermittent: 1648.55229559}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.3524575771, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 271.461305875}
        8: {Conventional Carbon: 448.595276833, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1204.36330494, Conventional Low Carbon: 0, Intermittent: 0}
        10: {Conventional Carbon: 2042.73584858, Conventional Low Carbon: 0, Intermittent: 3339.44139711}
        11: {Conventional Carbon: 1873.24574722, Conventional Low Carbon: 1250, Intermittent: 3589.27301348}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1009.88707444}
        13: {Conventional Carbon: 1548.80920302, Conventional Low Carbon: 1197, Intermittent: 2587.14649296}
        14: {Conventional Carbon: 308.348652865, Conventional Low Carbon: 2363, Intermittent: 1646}
        15: {Conventional Carbon: 12421.6674351, Conventional Low Carbon: 0, Intermittent: 5570.58215722}
        16: {Conventional Carbon: 12343.7288547, Conventional Low Carbon: 0, Intermittent: 1938.85611345}
        17: {Conventional Carbon: 2739.99, Conventional Low Carbon: 0, Intermittent: 3645.48558285}
        18: {Conventional Carbon: 4630.38285032, Conventional Low Carbon: 1230, Intermittent: 8436.8355344}
        19: {Conventional Carbon: 1819.04196332, Conventional Low Carbon: 0, Intermittent: 73.9235160744}
        20: {Conventional Carbon: 2400.9173003, Conventional Low Carbon: 0, Intermittent: 0}
        21: {Conventional Carbon: 1697.83177993, Conventional Low Carbon: 0, Intermittent: 1029.48830919}
        22: {Conventional Carbon: 1280.44806436, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 140, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 7592.16873903, Conventional Low Carbon: 0, Intermittent: 1280}
        25: {Conventional Carbon: 2720.14717713, Conventional Low Carbon: 0, Intermittent: 2593.99645836}
        26: {Conventional Carbon: 1655.67394588, Conventional Low Carbon: 0, Intermittent: 417.782868808}
        27: {Conventional Carbon: 1134.87976683, Conventional Low Carbon: 0, Intermittent: 93.4131977014}
    - years: 2028/29
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 1380.31063951, Conventional Low Carbon: 167.8, Intermittent: 4126.58806763}
        2: {Conventional Carbon: 1180, Conventional Low Carbon: 0, Intermittent: 1273.79774945}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 205.9, Intermittent: 369.486516247}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 267.003678046}
        5: {Conventional Carbon: 102.387277485, Conventional Low Carbon: 136.2, Intermittent: 1703.50526136}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.3577853645, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 266.72539742}
        8: {Conventional Carbon: 455.224024581, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1827.52331907, Conventional Low Carbon: 0, Intermittent: 136.534069354}
        10: {Conventional Carbon: 2491.73356696, Conventional Low Carbon: 0, Intermittent: 3412.16154531}
        11: {Conventional Carbon: 3153.12724749, Conventional Low Carbon: 1250, Intermittent: 5034.64242418}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1202.99205973}
        13: {Conventional Carbon: 1579.77516458, Conventional Low Carbon: 0, Intermittent: 2399.6987334}
        14: {Conventional Carbon: 310.874084848, Conventional Low Carbon: 1240, Intermittent: 1878.6060917}
        15: {Conventional Carbon: 13042.8694109, Conventional Low Carbon: 0, Intermittent: 7134.91678222}
        16: {Conventional Carbon: 12571.1845363, Conventional Low Carbon: 0, Intermittent: 3271.21250517}
        17: {Conventional Carbon: 2739.99, Conventional Low Carbon: 0, Intermittent: 4717.63738381}
        18: {Conventional Carbon: 4984.78673943, Conventional Low Carbon: 1230, Intermittent: 10877.9836703}
        19: {Conventional Carbon: 1953.55952519, Conventional Low Carbon: 0, Intermittent: 74.4317805256}
        20: {Conventional Carbon: 2509.35575512, Conventional Low Carbon: 0, Intermittent: 465.447537099}
        21: {Conventional Carbon: 2014.07118679, Conventional Low Carbon: 0, Intermittent: 2206.30530363}
        22: {Conventional Carbon: 1280.48522347, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 140, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 8215.39529536, Conventional Low Carbon: 0, Intermittent: 1464.46442544}
        25: {Conventional Carbon: 2936.28671701, Conventional Low Carbon: 0, Intermittent: 2406.58499188}
        26: {Conventional Carbon: 1806.38673922, Conventional Low Carbon: 668.015059606, Intermittent: 403.992193897}
        27: {Conventional Carbon: 1135.19667769, Conventional Low Carbon: 0, Intermittent: 502.890965516}
    - years: 2029/30
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 1904.38813716, Conventional Low Carbon: 167.8, Intermittent: 5135.14804681}
        2: {Conventional Carbon: 1208.620097, Conventional Low Carbon: 0, Intermittent: 1331.81631288}
        3: {Conventional Carbon: 358.671791728, Conventional Low Carbon: 205.9, Intermittent: 457.25826949}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 293.469202918}
        5: {Conventional Carbon: 100.17309259, Conventional Low Carbon: 136.2, Intermittent: 1856.8183409}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.4875373872, Intermittent: 0}
        7: {Conventional Carbon: 14.4225898944, Conventional Low Carbon: 15, Intermittent: 393.473586336}
        8: {Conventional Carbon: 451.533222908, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1947.85606693, Conventional Low Carbon: 0, Intermittent: 143.785233896}
        10: {Conventional Carbon: 2875.76574582, Conventional Low Carbon: 0, Intermittent: 3908.37602295}
        11: {Conventional Carbon: 3571.55466234, Conventional Low Carbon: 1250, Intermittent: 6557.26367015}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1480.39798569}
        13: {Conventional Carbon: 1304.97709145, Conventional Low Carbon: 0, Intermittent: 3243.24522326}
        14: {Conventional Carbon: 313.313957881, Conventional Low Carbon: 1240, Intermittent: 1845.01692235}
        15: {Conventional Carbon: 12978.9841129, Conventional Low Carbon: 0, Intermittent: 8599.39218942}
        16: {Conventional Carbon: 12529.7768295, Conventional Low Carbon: 0, Intermittent: 4646.1563459}
        17: {Conventional Carbon: 2760.9574962, Conventional Low Carbon: 0, Intermittent: 5130.02400839}
        18: {Conventional Carbon: 5457.41514656, Conventional Low Carbon: 1230, Intermittent: 12038.535611}
        19: {Conventional Carbon: 1968.21036148, Conventional Low Carbon: 0, Intermittent: 173.484335129}
        20: {Conventional Carbon: 2511.7075595, Conventional Low Carbon: 0, Intermittent: 405.813082728}
        21: {Conventional Carbon: 2136.99175606, Conventional Low Carbon: 0, Intermittent: 3080.21069404}
        22: {Conventional Carbon: 1266.17011895, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 138.36279669, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 8712.81224095, Conventional Low Carbon: 0, Intermittent: 1525.59500735}
        25: {Conventional Carbon: 2885.01388682, Conventional Low Carbon: 0, Intermittent: 2301.5164784}
        26: {Conventional Carbon: 1824.03715503, Conventional Low Carbon: 706.324784015, Intermittent: 453.731501133}
        27: {Conventional Carbon: 1133.97885863, Conventional Low Carbon: 0, Intermittent: 447.51583373}
    - years: 2030/31
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2611.78678257, Conventional Low Carbon: 167.8, Intermittent: 7926.0570183}
        2: {Conventional Carbon: 1193.70683005, Conventional Low Carbon: 0, Intermittent: 1805.79849379}
        3: {Conventional Carbon: 584.876793908, Conventional Low Carbon: 205.9, Intermittent: 467.232516473}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 299.183103647}
        5: {Conventional Carbon: 191.073596759, Conventional Low Carbon: 136.2, Intermittent: 2039.48271243}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.5873531, Intermittent: 0}
        7: {Conventional Carbon: 20.599818918, Conventional Low Carbon: 15, Intermittent: 408.22797581}
        8: {Conventional Carbon: 513.019082346, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2427.85646615, Conventional Low Carbon: 0, Intermittent: 143.227319122}
        10: {Conventional Carbon: 3424.51542664, Conventional Low Carbon: 0, Intermittent: 4398.57691133}
        11: {Conventional Carbon: 4746.86478011, Conventional Low Carbon: 0, Intermittent: 7573.52675735}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1532.46213657}
        13: {Conventional Carbon: 1379.73532454, Conventional Low Carbon: 0, Intermittent: 3665.79017666}
        14: {Conventional Carbon: 311.993648638, Conventional Low Carbon: 0, Intermittent: 1882.07964455}
        15: {Conventional Carbon: 13558.9435741, Conventional Low Carbon: 0, Intermittent: 10044.6281372}
        16: {Conventional Carbon: 12480.6007714, Conventional Low Carbon: 0, Intermittent: 5823.67036767}
        17: {Conventional Carbon: 2766.36648564, Conventional Low Carbon: 0, Intermittent: 7027.66670103}
        18: {Conventional Carbon: 6024.73338025, Conventional Low Carbon: 1230, Intermittent: 14567.4332064}
        19: {Conventional Carbon: 2027.00768318, Conventional Low Carbon: 0, Intermittent: 252.045571641}
        20: {Conventional Carbon: 2477.91088743, Conventional Low Carbon: 0, Intermittent: 504.68564467}
        21: {Conventional Carbon: 2279.8724227, Conventional Low Carbon: 0, Intermittent: 4211.06321982}
        22: {Conventional Carbon: 1231.65083003, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 134.437862567, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 8926.23708775, Conventional Low Carbon: 0, Intermittent: 1705.81703502}
        25: {Conventional Carbon: 3056.71281403, Conventional Low Carbon: 0, Intermittent: 2529.65792265}
        26: {Conventional Carbon: 2070.37808615, Conventional Low Carbon: 1278.25908678, Intermittent: 486.382474988}
        27: {Conventional Carbon: 1109.47189261, Conventional Low Carbon: 0, Intermittent: 539.286418892}
    - years: 2031/32
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 3000.76684206, Conventional Low Carbon: 167.8, Intermittent: 9098.81379317}
        2: {Conventional Carbon: 1224.24116944, Conventional Low Carbon: 0, Intermittent: 2390.41053598}
        3: {Conventional Carbon: 718.566119738, Conventional Low Carbon: 205.9, Intermittent: 475.747641812}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 304.164736595}
        5: {Conventional Carbon: 177.292331841, Conventional Low Carbon: 136.2, Intermittent: 2119.58112525}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.0291999992, Intermittent: 70.7151369071}
        7: {Conventional Carbon: 20.325884613, Conventional Low Carbon: 15, Intermittent: 495.687392531}
        8: {Conventional Carbon: 559.82441169, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2872.14066552, Conventional Low Carbon: 0, Intermittent: 151.188839149}
        10: {Conventional Carbon: 3432.17909488, Conventional Low Carbon: 0, Intermittent: 4882.03444611}
        11: {Conventional Carbon: 4935.32270986, Conventional Low Carbon: 0, Intermittent: 8544.43563704}
        12: {Conventional Carbon: 333.296789769, Conventional Low Carbon: 0, Intermittent: 1793.78836563}
        13: {Conventional Carbon: 1507.42259813, Conventional Low Carbon: 0, Intermittent: 5695.545782}
        14: {Conventional Carbon: 317.992290677, Conventional Low Carbon: 0, Intermittent: 1905.55182982}
        15: {Conventional Carbon: 13663.5286747, Conventional Low Carbon: 0, Intermittent: 12050.3336282}
        16: {Conventional Carbon: 12989.8930193, Conventional Low Carbon: 0, Intermittent: 6132.42295208}
        17: {Conventional Carbon: 2836.77873605, Conventional Low Carbon: 0, Intermittent: 7174.43605411}
        18: {Conventional Carbon: 6321.50897715, Conventional Low Carbon: 1230, Intermittent: 15708.3035023}
        19: {Conventional Carbon: 2044.77102847, Conventional Low Carbon: 0, Intermittent: 261.986196251}
        20: {Conventional Carbon: 2737.56066027, Conventional Low Carbon: 0, Intermittent: 676.067842903}
        21: {Conventional Carbon: 2262.73186901, Conventional Low Carbon: 0, Intermittent: 4419.75860601}
        22: {Conventional Carbon: 1264.47570021, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 181.99114423, Conventional Low Carbon: 0, Intermittent: 100.519763028}
        24: {Conventional Carbon: 9078.86795833, Conventional Low Carbon: 0, Intermittent: 1909.52835428}
        25: {Conventional Carbon: 3065.84278233, Conventional Low Carbon: 0, Intermittent: 2658.11990838}
        26: {Conventional Carbon: 2135.04769807, Conventional Low Carbon: 1487.68708991, Intermittent: 486.480410113}
        27: {Conventional Carbon: 1180.75181496, Conventional Low Carbon: 0, Intermittent: 4712.13503291}
    - years: 2032/33
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 3175.97166435, Conventional Low Carbon: 167.8, Intermittent: 10619.4677207}
        2: {Conventional Carbon: 1311.49249534, Conventional Low Carbon: 0, Intermittent: 3592.75456214}
        3: {Conventional Carbon: 1053.01428593, Conventional Low Carbon: 205.9, Intermittent: 471.243204392}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 298.878370365}
        5: {Conventional Carbon: 211.183295047, Conventional Low Carbon: 136.2, Intermittent: 2076.98886324}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.9333853055, Intermittent: 69.3395077912}
        7: {Conventional Carbon: 18.3106471352, Conventional Low Carbon: 15, Intermittent: 486.44753086}
        8: {Conventional Carbon: 631.305257744, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2847.35470373, Conventional Low Carbon: 0, Intermittent: 220.193269291}
        10: {Conventional Carbon: 3361.29689818, Conventional Low Carbon: 0, Intermittent: 4977.97246922}
        11: {Conventional Carbon: 4724.19457136, Conventional Low Carbon: 0, Intermittent: 9972.66827422}
        12: {Conventional Carbon: 366.814882498, Conventional Low Carbon: 0, Intermittent: 2121.53609394}
        13: {Conventional Carbon: 1861.79397019, Conventional Low Carbon: 0, Intermittent: 6618.59772632}
        14: {Conventional Carbon: 321.20462644, Conventional Low Carbon: 0, Intermittent: 1921.27129717}
        15: {Conventional Carbon: 14129.9521629, Conventional Low Carbon: 0, Intermittent: 13012.3047324}
        16: {Conventional Carbon: 13334.9728942, Conventional Low Carbon: 0, Intermittent: 6619.76236954}
        17: {Conventional Carbon: 2964.79639325, Conventional Low Carbon: 0, Intermittent: 7470.79253738}
        18: {Conventional Carbon: 6686.06584587, Conventional Low Carbon: 1230, Intermittent: 17499.4029166}
        19: {Conventional Carbon: 2056.83796824, Conventional Low Carbon: 0, Intermittent: 236.519110966}
        20: {Conventional Carbon: 2808.44494789, Conventional Low Carbon: 0, Intermittent: 757.035665572}
        21: {Conventional Carbon: 2212.98229637, Conventional Low Carbon: 0, Intermittent: 4292.01015353}
        22: {Conventional Carbon: 1280.76088804, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 185.375537812, Conventional Low Carbon: 0, Intermittent: 144.25522995}
        24: {Conventional Carbon: 9192.62841549, Conventional Low Carbon: 0, Intermittent: 2205.88658548}
        25: {Conventional Carbon: 3132.14829104, Conventional Low Carbon: 0, Intermittent: 2720.36276112}
        26: {Conventional Carbon: 2137.53709258, Conventional Low Carbon: 1648.13693621, Intermittent: 474.931011224}
        27: {Conventional Carbon: 1194.67424812, Conventional Low Carbon: 0, Intermittent: 5636.42665928}
    - years: 2033/34
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 3371.63297443, Conventional Low Carbon: 167.8, Intermittent: 12753.7238947}
        2: {Conventional Carbon: 1654.10029911, Conventional Low Carbon: 0, Intermittent: 7900.11680578}
        3: {Conventional Carbon: 2026.25163103, Conventional Low Carbon: 205.9, Intermittent: 456.758034584}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 308.0136523}
        5: {Conventional Carbon: 528.538957725, Conventional Low Carbon: 136.2, Intermittent: 2409.87327865}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.6055180627, Intermittent: 60.0728036241}
        7: {Conventional Carbon: 13.2523600914, Conventional Low Carbon: 15, Intermittent: 527.704032639}
        8: {Conventional Carbon: 877.075026064, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2531.64894579, Conventional Low Carbon: 0, Intermittent: 140.829308614}
        10: {Conventional Carbon: 3419.6707037, Conventional Low Carbon: 0, Intermittent: 5875.94874716}
        11: {Conventional Carbon: 4247.52522767, Conventional Low Carbon: 0, Intermittent: 10500.9151257}
        12: {Conventional Carbon: 340.742288147, Conventional Low Carbon: 0, Intermittent: 2386.33747834}
        13: {Conventional Carbon: 1903.3564299, Conventional Low Carbon: 0, Intermittent: 5813.89534019}
        14: {Conventional Carbon: 321.90822462, Conventional Low Carbon: 0, Intermittent: 1932.48980589}
        15: {Conventional Carbon: 13804.9870109, Conventional Low Carbon: 0, Intermittent: 11595.941697}
        16: {Conventional Carbon: 13155.698929, Conventional Low Carbon: 0, Intermittent: 7099.52304146}
        17: {Conventional Carbon: 3013.43164127, Conventional Low Carbon: 0, Intermittent: 6883.28115949}
        18: {Conventional Carbon: 6723.12845509, Conventional Low Carbon: 2791.53006156, Intermittent: 17186.1080626}
        19: {Conventional Carbon: 2065.37831726, Conventional Low Carbon: 0, Intermittent: 193.077795539}
        20: {Conventional Carbon: 2844.5875588, Conventional Low Carbon: 0, Intermittent: 627.213959511}
        21: {Conventional Carbon: 2096.84086807, Conventional Low Carbon: 0, Intermittent: 4179.84300418}
        22: {Conventional Carbon: 1280.78156612, Conventional Low Carbon: 0, Intermittent: 6.32634759657}
        23: {Conventional Carbon: 178.058174728, Conventional Low Carbon: 0, Intermittent: 185.345990972}
        24: {Conventional Carbon: 9037.54572965, Conventional Low Carbon: 0, Intermittent: 2048.51887352}
        25: {Conventional Carbon: 2997.39039105, Conventional Low Carbon: 0, Intermittent: 2622.19912102}
        26: {Conventional Carbon: 2043.37538997, Conventional Low Carbon: 1742.46993844, Intermittent: 659.864214341}
        27: {Conventional Carbon: 1183.85677834, Conventional Low Carbon: 0, Intermittent: 4438.92075683}
    - years: 2034/35
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 3421.37284303, Conventional Low Carbon: 167.8, Intermittent: 12780.1539325}
        2: {Conventional Carbon: 1698.37591934, Conventional Low Carbon: 0, Intermittent: 8178.52758893}
        3: {Conventional Carbon: 1772.32879793, Conventional Low Carbon: 205.9, Intermittent: 503.232760526}
        4: {Conventional Carbon: 17.9290173326, Conventional Low Carbon: 0, Intermittent: 350.113344409}
        5: {Conventional Carbon: 559.880634747, Conventional Low Carbon: 136.2, Intermittent: 2395.85649879}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.5171584573, Intermittent: 58.0177131823}
        7: {Conventional Carbon: 373.999881949, Conventional Low Carbon: 15, Intermittent: 742.608722857}
        8: {Conventional Carbon: 810.316091845, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2488.82854555, Conventional Low Carbon: 0, Intermittent: 137.482527592}
        10: {Conventional Carbon: 3392.38869734, Conventional Low Carbon: 0, Intermittent: 5834.83855078}
        11: {Conventional Carbon: 4158.00017359, Conventional Low Carbon: 0, Intermittent: 10480.4989325}
        12: {Conventional Carbon: 346.120703272, Conventional Low Carbon: 0, Intermittent: 2404.69908588}
        13: {Conventional Carbon: 1584.71799729, Conventional Low Carbon: 0, Intermittent: 5802.82273126}
        14: {Conventional Carbon: 319.990205434, Conventional Low Carbon: 0, Intermittent: 1941.33159864}
        15: {Conventional Carbon: 13773.738999, Conventional Low Carbon: 0, Intermittent: 11352.2559831}
        16: {Conventional Carbon: 14189.0092044, Conventional Low Carbon: 193.176985447, Intermittent: 7048.72256407}
        17: {Conventional Carbon: 2985.99551306, Conventional Low Carbon: 96.5884927237, Intermittent: 6751.70861078}
        18: {Conventional Carbon: 7624.68049927, Conventional Low Carbon: 2719.13330195, Intermittent: 17844.1585474}
        19: {Conventional Carbon: 2072.13068687, Conventional Low Carbon: 0, Intermittent: 176.983120526}
        20: {Conventional Carbon: 2835.33350779, Conventional Low Carbon: 0, Intermittent: 610.437448547}
        21: {Conventional Carbon: 2058.74549826, Conventional Low Carbon: 0, Intermittent: 3997.74852826}
        22: {Conventional Carbon: 1262.47725276, Conventional Low Carbon: 0, Intermittent: 3.41625932838}
        23: {Conventional Carbon: 175.249589583, Conventional Low Carbon: 0, Intermittent: 213.369394264}
        24: {Conventional Carbon: 9060.65834139, Conventional Low Carbon: 0, Intermittent: 2107.60368072}
        25: {Conventional Carbon: 2863.46901296, Conventional Low Carbon: 0, Intermittent: 2600.73949035}
        26: {Conventional Carbon: 2010.07326599, Conventional Low Carbon: 1804.65831844, Intermittent: 732.406925143}
        27: {Conventional Carbon: 1166.784725, Conventional Low Carbon: 0, Intermittent: 4348.62754969}
    - years: 2035/36
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 3198.38918373, Conventional Low Carbon: 167.8, Intermittent: 13341.5271918}
        2: {Conventional Carbon: 1704.22346684, Conventional Low Carbon: 0, Intermittent: 9016.59380443}
        3: {Conventional Carbon: 2061.63131013, Conventional Low Carbon: 205.9, Intermittent: 534.940787039}
        4: {Conventional Carbon: 18.0073295275, Conventional Low Carbon: 0, Intermittent: 355.11446445}
        5: {Conventional Carbon: 576.384027325, Conventional Low Carbon: 136.2, Intermittent: 2382.4334568}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.2243692011, Intermittent: 57.5730110799}
        7: {Conventional Carbon: 260.547013367, Conventional Low Carbon: 15, Intermittent: 853.754660166}
        8: {Conventional Carbon: 705.153078441, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2330.91949434, Conventional Low Carbon: 0, Intermittent: 124.602335217}
        10: {Conventional Carbon: 3262.95633356, Conventional Low Carbon: 0, Intermittent: 5781.62691134}
        11: {Conventional Carbon: 3779.96285299, Conventional Low Carbon: 0, Intermittent: 10421.1356926}
        12: {Conventional Carbon: 336.837557072, Conventional Low Carbon: 0, Intermittent: 2426.64616253}
        13: {Conventional Carbon: 2473.26419295, Conventional Low Carbon: 0, Intermittent: 5705.93711724}
        14: {Conventional Carbon: 322.444920262, Conventional Low Carbon: 0, Intermittent: 1948.09003463}
        15: {Conventional Carbon: 14261.3450206, Conventional Low Carbon: 0, Intermittent: 11805.4428875}
        16: {Conventional Carbon: 14892.5824474, Conventional Low Carbon: 145.547975972, Intermittent: 7243.0492029}
        17: {Conventional Carbon: 3053.57309009, Conventional Low Carbon: 53.6595195911, Intermittent: 6696.64951414}
        18: {Conventional Carbon: 7708.90069625, Conventional Low Carbon: 2963.23249199, Intermittent: 17646.4617242}
        19: {Conventional Carbon: 2050.02014041, Conventional Low Carbon: 0, Intermittent: 168.183451901}
        20: {Conventional Carbon: 2885.90087186, Conventional Low Carbon: 0, Intermittent: 589.557975543}
        21: {Conventional Carbon: 2023.67178957, Conventional Low Carbon: 0, Intermittent: 3825.12643696}
        22: {Conventional Carbon: 1280.79752737, Conventional Low Carbon: 0, Intermittent: 0.119595131331}
        23: {Conventional Carbon: 171.750845056, Conventional Low Carbon: 0, Intermittent: 233.281027264}
        24: {Conventional Carbon: 9084.97572975, Conventional Low Carbon: 0, Intermittent: 2019.73352607}
        25: {Conventional Carbon: 2936.83053749, Conventional Low Carbon: 0, Intermittent: 2578.38621826}
        26: {Conventional Carbon: 1983.17716739, Conventional Low Carbon: 1849.65639298, Intermittent: 804.025191371}
        27: {Conventional Carbon: 1175.23660981, Conventional Low Carbon: 0, Intermittent: 4185.17704599}
    - years: 2036/37
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 3187.27295017, Conventional Low Carbon: 167.8, Intermittent: 12652.0573497}
        2: {Conventional Carbon: 1725.70601834, Conventional Low Carbon: 0, Intermittent: 8384.23589303}
        3: {Conventional Carbon: 2216.24748594, Conventional Low Carbon: 205.9, Intermittent: 531.543877836}
        4: {Conventional Carbon: 20.3090944734, Conventional Low Carbon: 0, Intermittent: 349.627382507}
        5: {Conventional Carbon: 589.664113679, Conventional Low Carbon: 136.2, Intermittent: 2330.645458}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.1299492984, Intermittent: 54.0401429882}
        7: {Conventional Carbon: 229.965701983, Conventional Low Carbon: 15, Intermittent: 857.778604454}
        8: {Conventional Carbon: 639.368983289, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2291.99436478, Conventional Low Carbon: 0, Intermittent: 120.819745004}
        10: {Conventional Carbon: 3284.5623288, Conventional Low Carbon: 0, Intermittent: 5672.58805106}
        11: {Conventional Carbon: 3795.49772265, Conventional Low Carbon: 0, Intermittent: 10126.0565062}
        12: {Conventional Carbon: 336.417362302, Conventional Low Carbon: 0, Intermittent: 2343.27101831}
        13: {Conventional Carbon: 2734.07668862, Conventional Low Carbon: 0, Intermittent: 5308.81511427}
        14: {Conventional Carbon: 322.431594424, Conventional Low Carbon: 0, Intermittent: 1921.81438271}
        15: {Conventional Carbon: 14516.5361889, Conventional Low Carbon: 0, Intermittent: 11426.5899458}
        16: {Conventional Carbon: 15392.4443839, Conventional Low Carbon: 138.761569171, Intermittent: 6945.86114535}
        17: {Conventional Carbon: 3077.93569205, Conventional Low Carbon: 49.4878994453, Intermittent: 6434.82448028}
        18: {Conventional Carbon: 7903.74372235, Conventional Low Carbon: 3193.15750814, Intermittent: 17350.745612}
        19: {Conventional Carbon: 2053.87430886, Conventional Low Carbon: 0, Intermittent: 165.510787441}
        20: {Conventional Carbon: 2932.95488088, Conventional Low Carbon: 0, Intermittent: 531.064169498}
        21: {Conventional Carbon: 2089.38617408, Conventional Low Carbon: 0, Intermittent: 3654.13156332}
        22: {Conventional Carbon: 1280.79659565, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 170.384283682, Conventional Low Carbon: 0, Intermittent: 222.4289098}
        24: {Conventional Carbon: 9108.40278198, Conventional Low Carbon: 0, Intermittent: 2144.91907764}
        25: {Conventional Carbon: 2933.33100274, Conventional Low Carbon: 0, Intermittent: 2517.58189345}
        26: {Conventional Carbon: 2003.7114739, Conventional Low Carbon: 1876.10083664, Intermittent: 1616.79355718}
        27: {Conventional Carbon: 1176.87168431, Conventional Low Carbon: 0, Intermittent: 6925.29480917}
  peak_variable_demand:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 60248.9197}
    - {years: 2028/29, source: Worked out on the full network, value: 63448.1369}
    - {years: 2029/30, source: Worked out on the full network, value: 65769.0706}
    - {years: 2030/31, source: Worked out on the full network, value: 68620.6513}
    - {years: 2031/32, source: Worked out on the full network, value: 71792.7455}
    - {years: 2032/33, source: Worked out on the full network, value: 73961.0166224}
    - {years: 2033/34, source: Worked out on the full network, value: 75867.4666598}
    - {years: 2034/35, source: Worked out on the full network, value: 77529.6970633}
    - {years: 2035/36, source: Worked out on the full network, value: 79111.6213583}
    - {years: 2036/37, source: Worked out on the full network, value: 80693.8541226}
  year_round_variable_demand:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 1283.52153663}
    - {years: 2028/29, source: Worked out on the full network, value: -4448.3634015}
    - {years: 2029/30, source: Worked out on the full network, value: -12069.87695}
    - {years: 2030/31, source: Worked out on the full network, value: -20272.63673}
    - {years: 2031/32, source: Worked out on the full network, value: -28552.9250245}
    - {years: 2032/33, source: Worked out on the full network, value: -34928.7298234}
    - {years: 2033/34, source: Worked out on the full network, value: -39337.0296294}
    - {years: 2034/35, source: Worked out on the full network, value: -42832.9909247}
    - {years: 2035/36, source: Worked out on the full network, value: -42446.1578748}
    - {years: 2036/37, source: Worked out on the full network, value: -41649.6137628}
  indicative_load_factor:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0872000016967, Conventional Low Carbon: 0.371713, Intermittent: 0.423601087556}
        2: {Conventional Carbon: 0.4154, Conventional Low Carbon: 0, Intermittent: 0.441713891474}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.445247829247}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.113906483819, Conventional Low Carbon: 0, Intermittent: 0}
        10: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.389294572711}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.428427393287}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.382968982023}
        13: {Conventional Carbon: 0.360691679639, Conventional Low Carbon: 0.60991, Intermittent: 0.463009948173}
        14: {Conventional Carbon: 0.248867658367, Conventional Low Carbon: 0.60991, Intermittent: 0.47108}
        15: {Conventional Carbon: 0.318834104335, Conventional Low Carbon: 0, Intermittent: 0.45890270921}
        16: {Conventional Carbon: 0.364237042326, Conventional Low Carbon: 0, Intermittent: 0.403447074881}
        17: {Conventional Carbon: 0.377492293162, Conventional Low Carbon: 0, Intermittent: 0.448488512439}
        18: {Conventional Carbon: 0.229976370752, Conventional Low Carbon: 0.60991, Intermittent: 0.408422496185}
        19: {Conventional Carbon: 0.137848228224, Conventional Low Carbon: 0, Intermittent: 0.158299381364}
        20: {Conventional Carbon: 0.387238420534, Conventional Low Carbon: 0, Intermittent: 0}
        21: {Conventional Carbon: 0.246359053266, Conventional Low Carbon: 0, Intermittent: 0.346388390706}
        22: {Conventional Carbon: 0.403253075522, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.366570684011, Conventional Low Carbon: 0, Intermittent: 0.388304453125}
        25: {Conventional Carbon: 0.323274720598, Conventional Low Carbon: 0, Intermittent: 0.354903241563}
        26: {Conventional Carbon: 0.308056088409, Conventional Low Carbon: 0, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.346168244129, Conventional Low Carbon: 0, Intermittent: 0.168358}
    - years: 2028/29
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0869138265644, Conventional Low Carbon: 0.371713, Intermittent: 0.417660274749}
        2: {Conventional Carbon: 0.4154, Conventional Low Carbon: 0, Intermittent: 0.447801564201}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.443685962418}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.102529659244, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.390908366893}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.435162238681}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.389823841029}
        13: {Conventional Carbon: 0.35562255074, Conventional Low Carbon: 0, Intermittent: 0.463070453889}
        14: {Conventional Carbon: 0.247500239782, Conventional Low Carbon: 0.60991, Intermittent: 0.43359743162}
        15: {Conventional Carbon: 0.316025060201, Conventional Low Carbon: 0, Intermittent: 0.439807381891}
        16: {Conventional Carbon: 0.35800395388, Conventional Low Carbon: 0, Intermittent: 0.334755624105}
        17: {Conventional Carbon: 0.377492293162, Conventional Low Carbon: 0, Intermittent: 0.441482850268}
        18: {Conventional Carbon: 0.218982386525, Conventional Low Carbon: 0.60991, Intermittent: 0.3611578556}
        19: {Conventional Carbon: 0.134038797867, Conventional Low Carbon: 0, Intermittent: 0.15580507111}
        20: {Conventional Carbon: 0.373984944668, Conventional Low Carbon: 0, Intermittent: 0.43332467391}
        21: {Conventional Carbon: 0.220340139221, Conventional Low Carbon: 0, Intermittent: 0.36874341019}
        22: {Conventional Carbon: 0.403243710592, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.347297479247, Conventional Low Carbon: 0, Intermittent: 0.365841696174}
        25: {Conventional Carbon: 0.305438055504, Conventional Low Carbon: 0, Intermittent: 0.351023071295}
        26: {Conventional Carbon: 0.288940477344, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.346094089716, Conventional Low Carbon: 0, Intermittent: 0.414307384484}
    - years: 2029/30
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0864628191212, Conventional Low Carbon: 0.371713, Intermittent: 0.42021041275}
        2: {Conventional Carbon: 0.403647366176, Conventional Low Carbon: 0, Intermittent: 0.449427653886}
        3: {Conventional Carbon: 0.0942563216347, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.426937570123}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.100930081393, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.0809351169128, Conventional Low Carbon: 0, Intermittent: 0.392421796249}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.431115524685}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.390776746036}
        13: {Conventional Carbon: 0.341515348876, Conventional Low Carbon: 0, Intermittent: 0.465304667851}
        14: {Conventional Carbon: 0.244262827266, Conventional Low Carbon: 0.60991, Intermittent: 0.438426206944}
        15: {Conventional Carbon: 0.313667032915, Conventional Low Carbon: 0, Intermittent: 0.444731190999}
        16: {Conventional Carbon: 0.356962713372, Conventional Low Carbon: 0, Intermittent: 0.331392462121}
        17: {Conventional Carbon: 0.371790911745, Conventional Low Carbon: 0, Intermittent: 0.425224469232}
        18: {Conventional Carbon: 0.206282672214, Conventional Low Carbon: 0.60991, Intermittent: 0.363249901961}
        19: {Conventional Carbon: 0.134129350626, Conventional Low Carbon: 0, Intermittent: 0.160633139613}
        20: {Conventional Carbon: 0.370281783792, Conventional Low Carbon: 0, Intermittent: 0.434050781196}
        21: {Conventional Carbon: 0.210737074628, Conventional Low Carbon: 0, Intermittent: 0.370207526639}
        22: {Conventional Carbon: 0.403075682095, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.331044778787, Conventional Low Carbon: 0, Intermittent: 0.359613124408}
        25: {Conventional Carbon: 0.307265408928, Conventional Low Carbon: 0, Intermittent: 0.352980955608}
        26: {Conventional Carbon: 0.284632532407, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.343270491941, Conventional Low Carbon: 0, Intermittent: 0.409314180848}
    - years: 2030/31
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0855965464298, Conventional Low Carbon: 0.371713, Intermittent: 0.420311113808}
        2: {Conventional Carbon: 0.398403970121, Conventional Low Carbon: 0, Intermittent: 0.454531568704}
        3: {Conventional Carbon: 0.0961926626731, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.423200045704}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0964352414232, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.0810026363463, Conventional Low Carbon: 0, Intermittent: 0.393310465695}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.430979232087}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.39114264749}
        13: {Conventional Carbon: 0.343440583417, Conventional Low Carbon: 0, Intermittent: 0.465865931327}
        14: {Conventional Carbon: 0.240291750101, Conventional Low Carbon: 0, Intermittent: 0.433107907605}
        15: {Conventional Carbon: 0.313900898577, Conventional Low Carbon: 0, Intermittent: 0.444179742046}
        16: {Conventional Carbon: 0.35162347613, Conventional Low Carbon: 0, Intermittent: 0.328064663315}
        17: {Conventional Carbon: 0.362730956868, Conventional Low Carbon: 0, Intermittent: 0.434110588379}
        18: {Conventional Carbon: 0.193856077827, Conventional Low Carbon: 0.60991, Intermittent: 0.37012828585}
        19: {Conventional Carbon: 0.137490658339, Conventional Low Carbon: 0, Intermittent: 0.228220495405}
        20: {Conventional Carbon: 0.365902454336, Conventional Low Carbon: 0, Intermittent: 0.435742649511}
        21: {Conventional Carbon: 0.199075528596, Conventional Low Carbon: 0, Intermittent: 0.371849207039}
        22: {Conventional Carbon: 0.40270955277, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.320410486643, Conventional Low Carbon: 0, Intermittent: 0.339839741809}
        25: {Conventional Carbon: 0.288620604773, Conventional Low Carbon: 0, Intermittent: 0.343948061462}
        26: {Conventional Carbon: 0.255481381101, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.341456427115, Conventional Low Carbon: 0, Intermittent: 0.419839762959}
    - years: 2031/32
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0864125147244, Conventional Low Carbon: 0.371713, Intermittent: 0.41815209784}
        2: {Conventional Carbon: 0.399048250035, Conventional Low Carbon: 0, Intermittent: 0.458277741921}
        3: {Conventional Carbon: 0.098883208634, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.424256757284}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.107813811763, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0943483370571, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.08139386412, Conventional Low Carbon: 0, Intermittent: 0.390650652855}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.42682775716}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.394175122363}
        13: {Conventional Carbon: 0.311926008024, Conventional Low Carbon: 0, Intermittent: 0.467670594975}
        14: {Conventional Carbon: 0.241613253566, Conventional Low Carbon: 0, Intermittent: 0.429846774118}
        15: {Conventional Carbon: 0.315292455461, Conventional Low Carbon: 0, Intermittent: 0.448988258219}
        16: {Conventional Carbon: 0.354058951099, Conventional Low Carbon: 0, Intermittent: 0.336785309431}
        17: {Conventional Carbon: 0.363349688887, Conventional Low Carbon: 0, Intermittent: 0.427058070636}
        18: {Conventional Carbon: 0.190923803176, Conventional Low Carbon: 0.60991, Intermittent: 0.357999759882}
        19: {Conventional Carbon: 0.136995933664, Conventional Low Carbon: 0, Intermittent: 0.230473638179}
        20: {Conventional Carbon: 0.345980802723, Conventional Low Carbon: 0, Intermittent: 0.442070991607}
        21: {Conventional Carbon: 0.20331346513, Conventional Low Carbon: 0, Intermittent: 0.374115408925}
        22: {Conventional Carbon: 0.403025577895, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0719060600022, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.321620066648, Conventional Low Carbon: 0, Intermittent: 0.321811967074}
        25: {Conventional Carbon: 0.293632404083, Conventional Low Carbon: 0, Intermittent: 0.333403642788}
        26: {Conventional Carbon: 0.254644392962, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.332486258445, Conventional Low Carbon: 0, Intermittent: 0.462442940679}
    - years: 2032/33
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0867373111891, Conventional Low Carbon: 0.371713, Intermittent: 0.423697152773}
        2: {Conventional Carbon: 0.381826560457, Conventional Low Carbon: 0, Intermittent: 0.462424116062}
        3: {Conventional Carbon: 0.103111815997, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.427875630001}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.10799786202, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0946543829593, Conventional Low Carbon: 0, Intermittent: 0.280262475519}
        10: {Conventional Carbon: 0.0815594336817, Conventional Low Carbon: 0, Intermittent: 0.391811412682}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.431491810291}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396134429363}
        13: {Conventional Carbon: 0.324045345739, Conventional Low Carbon: 0, Intermittent: 0.45512674544}
        14: {Conventional Carbon: 0.242130550499, Conventional Low Carbon: 0, Intermittent: 0.427707323926}
        15: {Conventional Carbon: 0.318017081137, Conventional Low Carbon: 0, Intermittent: 0.448905680431}
        16: {Conventional Carbon: 0.353488120367, Conventional Low Carbon: 0, Intermittent: 0.348754244121}
        17: {Conventional Carbon: 0.354443242591, Conventional Low Carbon: 0, Intermittent: 0.432515049741}
        18: {Conventional Carbon: 0.186004755598, Conventional Low Carbon: 0.60991, Intermittent: 0.348328584582}
        19: {Conventional Carbon: 0.136664732944, Conventional Low Carbon: 0, Intermittent: 0.234007210424}
        20: {Conventional Carbon: 0.342734336208, Conventional Low Carbon: 0, Intermittent: 0.443600927078}
        21: {Conventional Carbon: 0.207767391542, Conventional Low Carbon: 0, Intermittent: 0.374261823466}
        22: {Conventional Carbon: 0.403174253888, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0719505751616, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.321134462976, Conventional Low Carbon: 0, Intermittent: 0.332679928887}
        25: {Conventional Carbon: 0.291491482363, Conventional Low Carbon: 0, Intermittent: 0.333347271096}
        26: {Conventional Carbon: 0.256642170757, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.332873420448, Conventional Low Carbon: 0, Intermittent: 0.464085686235}
    - years: 2033/34
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0878603862862, Conventional Low Carbon: 0.371713, Intermittent: 0.431479008087}
        2: {Conventional Carbon: 0.325818079885, Conventional Low Carbon: 0, Intermittent: 0.461618091553}
        3: {Conventional Carbon: 0.107321225821, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.433869816851}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108786573204, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.096414248033, Conventional Low Carbon: 0, Intermittent: 0.316548708822}
        10: {Conventional Carbon: 0.0819178005865, Conventional Low Carbon: 0, Intermittent: 0.405602809396}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.434446138001}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.397900722417}
        13: {Conventional Carbon: 0.306081017227, Conventional Low Carbon: 0, Intermittent: 0.446595422837}
        14: {Conventional Carbon: 0.241777364711, Conventional Low Carbon: 0, Intermittent: 0.426201746695}
        15: {Conventional Carbon: 0.311769990378, Conventional Low Carbon: 0, Intermittent: 0.44762078061}
        16: {Conventional Carbon: 0.35155082045, Conventional Low Carbon: 0, Intermittent: 0.360472523499}
        17: {Conventional Carbon: 0.358964251068, Conventional Low Carbon: 0, Intermittent: 0.427506554584}
        18: {Conventional Carbon: 0.185389609606, Conventional Low Carbon: 0.60991, Intermittent: 0.34412577726}
        19: {Conventional Carbon: 0.13643266518, Conventional Low Carbon: 0, Intermittent: 0.235643975638}
        20: {Conventional Carbon: 0.33940298662, Conventional Low Carbon: 0, Intermittent: 0.436559435673}
        21: {Conventional Carbon: 0.214814939177, Conventional Low Carbon: 0, Intermittent: 0.378077687553}
        22: {Conventional Carbon: 0.403169045025, Conventional Low Carbon: 0, Intermittent: 0.168358}
        23: {Conventional Carbon: 0.0715975075473, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.325219295215, Conventional Low Carbon: 0, Intermittent: 0.339566681441}
        25: {Conventional Carbon: 0.300978225334, Conventional Low Carbon: 0, Intermittent: 0.329765534342}
        26: {Conventional Carbon: 0.26473910707, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.335179094212, Conventional Low Carbon: 0, Intermittent: 0.463640603169}
    - years: 2034/35
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.087354708858, Conventional Low Carbon: 0.371713, Intermittent: 0.432506165071}
        2: {Conventional Carbon: 0.31957729237, Conventional Low Carbon: 0, Intermittent: 0.459990889073}
        3: {Conventional Carbon: 0.107229319636, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.437163679735}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.108917452584, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108745304659, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0964476918181, Conventional Low Carbon: 0, Intermittent: 0.364578834235}
        10: {Conventional Carbon: 0.0818313225583, Conventional Low Carbon: 0, Intermittent: 0.408020227405}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.435288618911}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398575102272}
        13: {Conventional Carbon: 0.266590910894, Conventional Low Carbon: 0, Intermittent: 0.441957147035}
        14: {Conventional Carbon: 0.240336309587, Conventional Low Carbon: 0, Intermittent: 0.425027397618}
        15: {Conventional Carbon: 0.308502772989, Conventional Low Carbon: 0, Intermittent: 0.449194708425}
        16: {Conventional Carbon: 0.331504281019, Conventional Low Carbon: 0.60991, Intermittent: 0.360510238567}
        17: {Conventional Carbon: 0.362416004921, Conventional Low Carbon: 0.60991, Intermittent: 0.428824141314}
        18: {Conventional Carbon: 0.171838065958, Conventional Low Carbon: 0.60991, Intermittent: 0.340600118274}
        19: {Conventional Carbon: 0.136250536499, Conventional Low Carbon: 0, Intermittent: 0.235997602394}
        20: {Conventional Carbon: 0.336393151358, Conventional Low Carbon: 0, Intermittent: 0.434513946598}
        21: {Conventional Carbon: 0.215248725433, Conventional Low Carbon: 0, Intermittent: 0.37947838905}
        22: {Conventional Carbon: 0.402988668828, Conventional Low Carbon: 0, Intermittent: 0.168358}
        23: {Conventional Carbon: 0.0715890485956, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.321701297659, Conventional Low Carbon: 0, Intermittent: 0.355350303223}
        25: {Conventional Carbon: 0.308324794012, Conventional Low Carbon: 0, Intermittent: 0.328973484476}
        26: {Conventional Carbon: 0.265116137845, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.335070089449, Conventional Low Carbon: 0, Intermittent: 0.464356870264}
    - years: 2035/36
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0871706033081, Conventional Low Carbon: 0.371713, Intermittent: 0.434818146346}
        2: {Conventional Carbon: 0.322312654811, Conventional Low Carbon: 0, Intermittent: 0.459303128607}
        3: {Conventional Carbon: 0.107782937338, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.439668354061}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.108740702902, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108783607695, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0977811024647, Conventional Low Carbon: 0, Intermittent: 0.395820582233}
        10: {Conventional Carbon: 0.0817142852478, Conventional Low Carbon: 0, Intermittent: 0.409792125064}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.435638826771}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398903736571}
        13: {Conventional Carbon: 0.252726788184, Conventional Low Carbon: 0, Intermittent: 0.43861946937}
        14: {Conventional Carbon: 0.241508995411, Conventional Low Carbon: 0, Intermittent: 0.424136944065}
        15: {Conventional Carbon: 0.309846551378, Conventional Low Carbon: 0, Intermittent: 0.438461647488}
        16: {Conventional Carbon: 0.329309768428, Conventional Low Carbon: 0.60991, Intermittent: 0.362119490449}
        17: {Conventional Carbon: 0.359536969068, Conventional Low Carbon: 0.60991, Intermittent: 0.426393832572}
        18: {Conventional Carbon: 0.171169975728, Conventional Low Carbon: 0.60991, Intermittent: 0.341538123518}
        19: {Conventional Carbon: 0.132580954988, Conventional Low Carbon: 0, Intermittent: 0.236380212414}
        20: {Conventional Carbon: 0.335697244305, Conventional Low Carbon: 0, Intermittent: 0.43235093355}
        21: {Conventional Carbon: 0.219672687404, Conventional Low Carbon: 0, Intermittent: 0.380247363947}
        22: {Conventional Carbon: 0.403165024459, Conventional Low Carbon: 0, Intermittent: 0.168358}
        23: {Conventional Carbon: 0.0712690325251, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.32359600078, Conventional Low Carbon: 0, Intermittent: 0.367525135986}
        25: {Conventional Carbon: 0.305517340592, Conventional Low Carbon: 0, Intermittent: 0.328009234906}
        26: {Conventional Carbon: 0.270285897473, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.337046815697, Conventional Low Carbon: 0, Intermittent: 0.464726603113}
    - years: 2036/37
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0871548929501, Conventional Low Carbon: 0.371713, Intermittent: 0.43378460666}
        2: {Conventional Carbon: 0.320846133954, Conventional Low Carbon: 0, Intermittent: 0.458482698788}
        3: {Conventional Carbon: 0.107986484293, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.439876436905}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.108656889298, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108732428309, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0980738755654, Conventional Low Carbon: 0, Intermittent: 0.396831}
        10: {Conventional Carbon: 0.0817007402731, Conventional Low Carbon: 0, Intermittent: 0.408932667413}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.434120471001}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398926334517}
        13: {Conventional Carbon: 0.249155567714, Conventional Low Carbon: 0, Intermittent: 0.436824299412}
        14: {Conventional Carbon: 0.241515648047, Conventional Low Carbon: 0, Intermittent: 0.427634034399}
        15: {Conventional Carbon: 0.308300533526, Conventional Low Carbon: 0, Intermittent: 0.433300552198}
        16: {Conventional Carbon: 0.325414747949, Conventional Low Carbon: 0.60991, Intermittent: 0.35755071758}
        17: {Conventional Carbon: 0.359014196271, Conventional Low Carbon: 0.60991, Intermittent: 0.425119489963}
        18: {Conventional Carbon: 0.168923048883, Conventional Low Carbon: 0.60991, Intermittent: 0.341464387197}
        19: {Conventional Carbon: 0.132442251055, Conventional Low Carbon: 0, Intermittent: 0.230712568327}
        20: {Conventional Carbon: 0.331603735317, Conventional Low Carbon: 0, Intermittent: 0.43182361587}
        21: {Conventional Carbon: 0.215298717929, Conventional Low Carbon: 0, Intermittent: 0.379970933529}
        22: {Conventional Carbon: 0.403165259152, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0711946590036, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.3227138446, Conventional Low Carbon: 0, Intermittent: 0.36364223543}
        25: {Conventional Carbon: 0.305778532109, Conventional Low Carbon: 0, Intermittent: 0.327110848922}
        26: {Conventional Carbon: 0.268316973875, Conventional Low Carbon: 0.60991, Intermittent: 0.310869254723}
        27: {Conventional Carbon: 0.336690443384, Conventional Low Carbon: 0, Intermittent: 0.467263225642}
  chargeable_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 111.625206451}
    - {years: 2028/29, source: Worked out on the full network, value: 123.598001649}
    - {years: 2029/30, source: Worked out on the full network, value: 135.461805656}
    - {years: 2030/31, source: Worked out on the full network, value: 151.174440526}
    - {years: 2031/32, source: Worked out on the full network, value: 166.481004708}
    - {years: 2032/33, source: Worked out on the full network, value: 179.754589419}
    - {years: 2033/34, source: Worked out on the full network, value: 183.757654839}
    - {years: 2034/35, source: Worked out on the full network, value: 188.507332832}
    - {years: 2035/36, source: Worked out on the full network, value: 192.022513818}
    - {years: 2036/37, source: Worked out on the full network, value: 193.748419832}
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
    - {years: 2027/28, source: Worked out on the full network, value: 31.947120677}
    - {years: 2028/29, source: Worked out on the full network, value: 36.0245139242}
    - {years: 2029/30, source: Worked out on the full network, value: 40.3286777511}
    - {years: 2030/31, source: Worked out on the full network, value: 44.66267185}
    - {years: 2031/32, source: Worked out on the full network, value: 50.4456514467}
    - {years: 2032/33, source: Worked out on the full network, value: 54.1017593012}
    - {years: 2033/34, source: Worked out on the full network, value: 56.0524935296}
    - {years: 2034/35, source: Worked out on the full network, value: 58.3072988575}
    - {years: 2035/36, source: Worked out on the full network, value: 61.5590349863}
    - {years: 2036/37, source: Worked out on the full network, value: 63.6738912118}
  demand_peak_km:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: -50.1085968187, 2: -74.2768363164, 3: -162.540270627, 4: -36.8888770526, 5: -124.661128889,
        6: -31.5292004952, 7: -75.0235977475, 8: -32.9589663874, 9: 56.9818768489, 10: -85.3485622764,
        11: 124.500000003, 12: 137.916940725, 13: 81.2080139731, 14: 102.270574953}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: -68.035866275, 2: -85.8435877965, 3: -169.876897978, 4: -44.5226650211, 5: -130.402919105,
        6: -34.341666109, 7: -62.917539033, 8: -13.5418699448, 9: 65.8241633895, 10: -124.858756744,
        11: 137.387394584, 12: 149.830907029, 13: 89.7593490008, 14: 44.8263116193}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -49.8716789207, 2: -87.3014457834, 3: -157.327097333, 4: -28.9114238777, 5: -120.417405667,
        6: -25.0431809507, 7: -72.0047950505, 8: -23.7061056079, 9: 50.7572444431, 10: -146.182168706,
        11: 143.831440386, 12: 180.346902326, 13: 73.7909690285, 14: 21.1677822537}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -53.232263537, 2: -85.6095741712, 3: -154.330510588, 4: -29.6112782873, 5: -117.260214196,
        6: -26.8750097377, 7: -66.684672483, 8: -26.4412377529, 9: 60.7797334292, 10: -159.599386541,
        11: 145.465689034, 12: 175.467523886, 13: 83.7764375229, 14: -36.4292728701}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -73.8223145275, 2: -106.069871013, 3: -163.695767463, 4: -39.4497184948, 5: -126.631628203,
        6: -35.4861396568, 7: -75.5959718731, 8: -24.6862357983, 9: 65.9741053616, 10: -153.920332564,
        11: 163.588129469, 12: 206.248768943, 13: 93.5082911497, 14: -47.9517936141}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -85.5375881729, 2: -105.735551927, 3: -161.976544043, 4: -37.804939344, 5: -125.131222277,
        6: -33.6124557545, 7: -82.6369994736, 8: -25.7833510283, 9: 62.7803664522, 10: -143.539207072,
        11: 159.942412568, 12: 203.433988254, 13: 93.6080571288, 14: -24.5836979159}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -47.9148752154, 2: -72.0870119925, 3: -136.809419951, 4: -16.1402250856, 5: -102.258280976,
        6: -33.8705799974, 7: -83.0265974499, 8: -25.1850227173, 9: 48.7273091456, 10: -145.403848244,
        11: 144.768316762, 12: 183.431827188, 13: 77.4053551676, 14: -47.5174316547}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -54.9540039085, 2: -71.8426657195, 3: -146.764284752, 4: -26.6838024466, 5: -116.206943653,
        6: -22.2974500604, 7: -90.3503503831, 8: -29.1519956597, 9: 49.4160577039, 10: -136.975431879,
        11: 152.649225652, 12: 179.430794801, 13: 90.7660083924, 14: -37.3964548014}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -40.1708874115, 2: -66.3613990304, 3: -123.158790033, 4: -25.2079831679, 5: -112.056758143,
        6: -29.2065344247, 7: -87.7934229342, 8: -23.4086375859, 9: 43.6443905346, 10: -141.203318932,
        11: 145.068105564, 12: 183.034828548, 13: 82.1733865344, 14: -42.9446458432}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -72.0845765595, 2: -99.6828285254, 3: -165.515223565, 4: -58.3659705024, 5: -150.538391396,
        6: -51.7198572754, 7: -105.831378521, 8: -14.7235077531, 9: 32.0462948473, 10: -59.1066074367,
        11: 150.680603106, 12: 182.683890811, 13: 115.949776569, 14: 90.3228876375}
  demand_year_round_km:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: -1089.53683856, 2: -723.758055957, 3: -289.039316081, 4: -117.87725895, 5: -60.950911587,
        6: -51.1860659753, 7: 49.9142785664, 8: 99.1893984491, 9: -26.264300651, 10: 290.232872354,
        11: 12.8154762948, 12: 60.1948135838, 13: 153.85692947, 14: 361.520397389}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: -1052.44114005, 2: -694.36335789, 3: -261.024588736, 4: -88.7306197171, 5: -32.4150228151,
        6: -29.5467108822, 7: 59.2295602698, 8: 94.7867349523, 9: -10.144510896, 10: 218.091936713,
        11: 31.9061185156, 12: 74.7744722459, 13: 167.917176724, 14: 324.435450908}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -1839.27602781, 2: -1329.74278689, 3: -210.139384125, 4: -144.269093691, 5: 24.7771426943,
        6: -76.8691414447, 7: 122.951366915, 8: 136.943416987, 9: 99.2565403838, 10: 313.515704095,
        11: 136.314416299, 12: 178.25876186, 13: 271.174260659, 14: 423.664145035}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -1871.23807211, 2: -1334.32317462, 3: -196.637730783, 4: -134.240467433, 5: 33.6629012893,
        6: -67.4231575484, 7: 128.40149788, 8: 147.321627743, 9: 105.126130094, 10: 315.006430026,
        11: 155.265724268, 12: 198.146470868, 13: 282.349388226, 14: 351.519601496}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -1865.30967208, 2: -1329.06895299, 3: -172.256916687, 4: -113.471303777, 5: 54.1270261803,
        6: 0.801453265795, 7: 156.289473318, 8: 181.832589852, 9: 112.558317078, 10: 335.519140013,
        11: 138.879153739, 12: 183.096212346, 13: 269.808870645, 14: 273.924382937}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -1913.04894137, 2: -1348.52457979, 3: -227.840548433, 4: -154.039868005, 5: -3.53605008449,
        6: -30.1115684559, 7: 118.872704453, 8: 172.758779708, 9: 57.330181465, 10: 361.59538421,
        11: 312.137303852, 12: 241.06835689, 13: 329.436230132, 14: 311.261960384}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -1772.33961027, 2: -1298.82303788, 3: -293.281377568, 4: -198.644965384, 5: -56.436431786,
        6: -94.5572744661, 7: 105.259622226, 8: 147.936487316, 9: 85.8673677967, 10: 407.386649105,
        11: 331.89576158, 12: 258.432533379, 13: 348.913759674, 14: 353.477078603}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -2452.58416778, 2: -1811.12697631, 3: -377.509096831, 4: -248.728387222, 5: -37.4701895633,
        6: -102.46003486, 7: 187.675854409, 8: 198.63907694, 9: 205.025893308, 10: 478.910116978,
        11: 417.376048575, 12: 344.120755112, 13: 430.837803273, 14: 427.098267897}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -2254.45140104, 2: -1628.23326045, 3: -390.873167828, 4: -258.797535177, 5: -33.7745647633,
        6: -201.991636671, 7: 159.970153919, 8: 152.567802131, 9: 199.828334794, 10: 454.293931459,
        11: 422.443446557, 12: 353.039283073, 13: 417.558262869, 14: 408.041445693}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -2229.58705122, 2: -1601.93708793, 3: -360.949248119, 4: -228.833756394, 5: 0.376529272135,
        6: -181.505360961, 7: 175.822232368, 8: 144.904833631, 9: 210.85203592, 10: 380.265518023,
        11: 438.041812176, 12: 360.13527795, 13: 387.923204331, 14: 257.580168908}
  local_circuit_revenue:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 52.953823665}
    - {years: 2028/29, source: Worked out on the full network, value: 56.8846395993}
    - {years: 2029/30, source: Worked out on the full network, value: 63.411744661}
    - {years: 2030/31, source: Worked out on the full network, value: 112.804617328}
    - {years: 2031/32, source: Worked out on the full network, value: 122.188534168}
    - {years: 2032/33, source: Worked out on the full network, value: 140.959375492}
    - {years: 2033/34, source: Worked out on the full network, value: 186.25627358}
    - {years: 2034/35, source: Worked out on the full network, value: 188.550008042}
    - {years: 2035/36, source: Worked out on the full network, value: 190.186585394}
    - {years: 2036/37, source: Worked out on the full network, value: 182.254375722}
  zonal_peak_km:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 103.140603223, 2: 144.911405476, 3: 76.0537708835, 4: 74.9480143468, 5: 178.011962337,
        6: 163.684517629, 7: 140.37892153, 8: 117.445538077, 9: 91.3495719909, 10: 75.6715933231,
        11: 110.211060919, 12: 26.0891413519, 13: 173.044450942, 14: 49.8203260054, 15: 176.125428397,
        16: 116.649083452, 17: 29.4330875718, 18: 12.8972300592, 19: 106.580373366, 20: 199.529854979,
        21: 75.2985829847, 22: -22.328164615, 23: -137.250110361, 24: -109.024873232, 25: -32.4951919248,
        26: -113.083979313, 27: -142.241918596}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 116.352452585, 2: 156.366530225, 3: 100.25156905, 4: 98.5345566386, 5: 182.835429997,
        6: 178.68910167, 7: 162.216684815, 8: 130.608209697, 9: 97.3811212647, 10: 84.4505925116,
        11: 116.860568222, 12: 21.4406535976, 13: 176.142849988, 14: 51.0728384831, 15: 175.83953167,
        16: 109.475962679, 17: 11.5888224428, 18: 7.31244919045, 19: 106.65809182, 20: 242.087532585,
        21: 117.843994394, 22: 62.6178267458, 23: -149.944483151, 24: -122.226958521, 25: -46.3670912512,
        26: -93.8245036066, 27: -88.4992480371}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 107.565104929, 2: 117.642712903, 3: 134.307209616, 4: 131.663610884, 5: 173.293824,
        6: 198.312693536, 7: 260.954171254, 8: 153.667104261, 9: 98.3997249697, 10: 94.715294286,
        11: 120.822424377, 12: 9.80127135058, 13: 157.278971591, 14: 38.2100298344, 15: 169.735017554,
        16: 110.967690711, 17: 22.6770332864, 18: 23.2716246637, 19: 91.887805662, 20: 259.923835153,
        21: 142.477014125, 22: 89.1405824911, 23: -137.909467022, 24: -126.806957473, 25: -28.9146517023,
        26: -78.6995908787, 27: -67.2732490283}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 114.753289564, 2: 114.847214224, 3: 139.329156948, 4: 136.574001423, 5: 161.606103075,
        6: 202.690227308, 7: 270.785136037, 8: 162.765569437, 9: 98.7976623018, 10: 97.614934728,
        11: 109.526715887, 12: 6.85853486859, 13: 154.203063714, 14: 39.779543481, 15: 164.786553914,
        16: 105.934369484, 17: 10.8844588387, 18: 15.744713702, 19: 94.7346473773, 20: 277.888188999,
        21: 154.581898651, 22: 108.340428517, 23: -154.166804442, 24: -130.562991583, 25: -37.7268979289,
        26: -15.6938146097, 27: 10.7878004393}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 132.094921414, 2: 131.960074186, 3: 155.943669299, 4: 152.410546043, 5: 183.162881777,
        6: 211.219351102, 7: 271.236250599, 8: 163.728679911, 9: 112.555365722, 10: 102.281173901,
        11: 121.686384839, 12: 18.0247266285, 13: 164.089905376, 14: 49.9689480217, 15: 174.641960551,
        16: 117.901917338, 17: 13.6338968104, 18: 13.9411503658, 19: 105.821399792, 20: 270.7965176,
        21: 144.67994606, 22: 56.9338597189, 23: -171.676000701, 24: -137.768730958, 25: -54.1228941832,
        26: -19.0178169167, 27: 55.8825929961}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 141.961347961, 2: 121.807188178, 3: 158.270590878, 4: 154.705619561, 5: 192.930984895,
        6: 195.321795498, 7: 265.968011556, 8: 156.721432057, 9: 119.32202987, 10: 100.362194498,
        11: 119.278446607, 12: 18.6578372822, 13: 163.303238505, 14: 49.6673298587, 15: 175.095897389,
        16: 121.771396784, 17: 18.6592446119, 18: 20.4939492044, 19: 102.904212926, 20: 260.941935574,
        21: 135.453452059, 22: 44.965424305, 23: -169.524054256, 24: -134.20463696, 25: -53.9147893034,
        26: -25.8873377742, 27: 19.694511582}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 115.512506788, 2: 51.4294582126, 3: 155.929313442, 4: 152.356983023, 5: 137.192170668,
        6: 167.80444045, 7: 236.19830276, 8: 127.571604981, 9: 74.7194579717, 10: 76.323554238, 11: 101.289915402,
        12: -0.686970671468, 13: 138.183842783, 14: 31.1026782778, 15: 148.784693932, 16: 109.462804422,
        17: 11.6199713164, 18: 30.138856069, 19: 114.968649157, 20: 264.468558457, 21: 140.308927291,
        22: 62.3763277282, 23: -147.208393228, 24: -117.125439131, 25: -35.6531067005, 26: -6.81161025666,
        27: 49.9367746564}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 113.82927049, 2: 46.4346168935, 3: 154.214726, 4: 150.675198474, 5: 145.222184059,
        6: 225.168946198, 7: 348.890576433, 8: 164.937874177, 9: 70.4386071304, 10: 85.4557587093,
        11: 101.262987298, 12: 0.400303037707, 13: 147.16118541, 14: 36.9533493793, 15: 162.634154599,
        16: 121.653669692, 17: 28.3883918301, 18: 21.2453866885, 19: 97.1739474622, 20: 256.27539654,
        21: 131.354597924, 22: 52.9687338154, 23: -163.098374823, 24: -112.375461947, 25: -48.4464085282,
        26: -16.6565434605, 27: 39.2445607546}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 111.77095204, 2: 17.807615211, 3: 150.446889159, 4: 147.974479141, 5: 138.501158845,
        6: 181.801517711, 7: 276.448467933, 8: 143.092483029, 9: 71.2340753911, 10: 88.2231881258,
        11: 89.501275136, 12: 5.20909252206, 13: 125.769033867, 14: 52.1442602386, 15: 164.51677672,
        16: 131.039791659, 17: 40.2348589976, 18: 20.727115522, 19: 101.640740612, 20: 260.288536029,
        21: 135.353064901, 22: 58.0297267234, 23: -146.773826519, 24: -112.998705442, 25: -40.1260548642,
        26: -10.08038122, 27: 45.1796011541}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 145.619045622, 2: 51.1157408965, 3: 183.906060881, 4: 181.832232204, 5: 168.662809835,
        6: 204.708481671, 7: 298.597309406, 8: 165.581010512, 9: 103.456091712, 10: 119.333933397,
        11: 125.526226517, 12: 34.0789533383, 13: 169.788420045, 14: 82.2067048317, 15: 204.4277109,
        16: 164.321573475, 17: 72.0142208489, 18: 26.5406630754, 19: 125.677295879, 20: 197.327649555,
        21: 39.8006984089, 22: -59.6178164069, 23: -169.59911152, 24: -102.388258898, 25: -66.5495308525,
        26: -100.645585716, 27: -114.001977835}
  shared_km:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 732.431137472, 2: 367.475703284, 3: 800.198390951, 4: 800.198390951, 5: 603.740760173,
        6: 598.332193925, 7: 561.144365287, 8: 561.144365287, 9: 538.843515999, 10: 541.704579998,
        11: 541.704579998, 12: 318.559265398, 13: 219.566955059, 14: 219.566955059, 15: 61.4952140364,
        16: 50.5502161437, 17: 78.6062594847, 18: 106.982914749, 19: 83.352365475, 20: -288.253352302,
        21: -292.32194994, 22: 128.68239422, 23: 128.68239422, 24: 128.68239422, 25: -69.1414473981,
        26: -148.282212952, 27: -428.093822527}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 746.952478039, 2: 399.364943223, 3: 818.547889536, 4: 818.547889536, 5: 629.623446535,
        6: 620.385036521, 7: 584.377155118, 8: 584.377155118, 9: 568.88526981, 10: 567.727828026,
        11: 567.727828026, 12: 304.933711204, 13: 218.156587362, 14: 218.156587362, 15: 45.3592535862,
        16: 27.7725911554, 17: 76.381947567, 18: 72.0277180497, 19: 60.2603299543, 20: -188.853325708,
        21: -216.510960016, 22: 106.466982307, 23: 106.466982307, 24: 106.466982307, 25: -93.2225890261,
        26: -202.625266325, 27: -354.851905092}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 1384.51552311, 2: 1118.07143264, 3: 1340.34278411, 4: 1340.34278411, 5: 1173.76277496,
        6: 1110.86969387, 7: 1097.62972181, 8: 1089.18225644, 9: 1048.11661388, 10: 962.437727591,
        11: 962.437727591, 12: 556.994645398, 13: 265.324798358, 14: 265.324798358, 15: -10.0152938452,
        16: 14.4715974378, 17: -11.3996587026, 18: 3.24792073003, 19: 100.235612808, 20: -280.982753095,
        21: -313.632980084, 22: -19.3598494655, 23: -19.3598494655, 24: -19.3598494655, 25: -200.696612447,
        26: -310.756105175, 27: -457.474074418}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 1602.20225172, 2: 955.228687607, 3: 1426.03728514, 4: 1426.03728514, 5: 1209.63777373,
        6: 1157.04511374, 7: 1148.36669013, 8: 1137.05138894, 9: 1092.85636297, 10: 1004.99878247,
        11: 1004.99878247, 12: 578.29253746, 13: 271.631757035, 14: 271.631757035, 15: -13.2701723719,
        16: 5.07378206256, 17: -13.8142850808, 18: -3.2800070552, 19: 90.7009493388, 20: -288.367264211,
        21: -317.076746565, 22: -35.8540471961, 23: -35.8540471961, 24: -35.8540471961, 25: -217.962337472,
        26: -306.983570434, 27: -314.663229864}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 1521.73309149, 2: 1000.96466491, 3: 1384.16679946, 4: 1384.16679946, 5: 1169.67201669,
        6: 1114.97171562, 7: 1098.23661281, 8: 1088.45632335, 9: 1059.63187259, 10: 964.60688415,
        11: 964.60688415, 12: 542.202251113, 13: 236.740018993, 14: 236.740018993, 15: -43.4987930721,
        16: -46.722657524, 17: -25.4598851705, 18: -20.0767458173, 19: 7.65787935652, 20: -310.891443748,
        21: -335.432640833, 22: -32.3780932886, 23: -32.3780932886, 24: -32.3780932886, 25: -200.891327992,
        26: -197.198896564, 27: -125.91773713}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 1291.00089066, 2: 977.059904666, 3: 1295.11482092, 4: 1295.11482092, 5: 1090.12348481,
        6: 1011.29721922, 7: 1008.34791658, 8: 999.600481087, 9: 968.869126346, 10: 879.889945863,
        11: 879.889945863, 12: 451.062611977, 13: 213.589492105, 14: 213.589492105, 15: -35.2482407135,
        16: -47.9554820285, 17: 73.4491871888, 18: 119.781615844, 19: -5.12227676222, 20: -335.222236278,
        21: -362.10602094, 22: -321.334724804, 23: -321.334724804, 24: -321.334724804, 25: -332.866334033,
        26: -247.455023684, 27: -166.644059151}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 1121.54689657, 2: 917.317337762, 3: 1127.31993713, 4: 1127.31993713, 5: 938.052338531,
        6: 876.507488314, 7: 880.559098166, 8: 875.320254254, 9: 855.08583844, 10: 803.865666732,
        11: 803.865666732, 12: 429.731602809, 13: 237.673033375, 14: 237.673033375, 15: 16.5748709667,
        16: 0.567206970175, 17: 51.8219138943, 18: 65.2257112703, 19: 58.6070672771, 20: -376.89182383,
        21: -404.377137002, 22: -330.80240714, 23: -330.80240714, 24: -330.80240714, 25: -350.693561091,
        26: -300.086142868, 27: -213.557525006}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1540.94996407, 2: 1352.76066738, 3: 1531.41909094, 4: 1602.45892574, 5: 1373.36675961,
        6: 1235.03736878, 7: 1260.54537043, 8: 1227.02023067, 9: 1219.08177449, 10: 1119.62668632,
        11: 1119.62668632, 12: 591.887233461, 13: 300.682054602, 14: 300.682054602, 15: -13.6580006892,
        16: -44.1600514927, 17: -98.3093173627, 18: -39.8113900891, 19: 56.7031527269, 20: -447.956967951,
        21: -475.846170465, 22: -412.937975576, 23: -412.937975576, 24: -412.937975576, 25: -430.225503752,
        26: -385.274482051, 27: -286.453258484}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 1340.37297713, 2: 1188.31536546, 3: 1350.14233839, 4: 1420.05261711, 5: 1208.02456925,
        6: 1089.08211184, 7: 1105.13962773, 8: 1070.67758873, 9: 1056.71102031, 10: 938.275693217,
        11: 938.275693217, 12: 547.442455564, 13: 319.380804384, 14: 319.380804384, 15: 5.15894207692,
        16: 4.48515005882, 17: -79.9661556688, 18: -9.84994149548, 19: 169.058410438, 20: -422.620539734,
        21: -450.953244387, 22: -414.428943721, 23: -414.428943721, 24: -414.428943721, 25: -425.688694494,
        26: -373.363621159, 27: -271.860283451}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 1379.2440205, 2: 1220.0457002, 3: 1385.65691436, 4: 1464.74328117, 5: 1236.3710267,
        6: 1107.76895819, 7: 1117.3324893, 8: 1085.02802442, 9: 1074.31244248, 10: 950.301851023,
        11: 950.301851023, 12: 548.330545468, 13: 311.489896445, 14: 311.489896445, 15: -19.4714969085,
        16: -17.8772242512, 17: -94.6096470766, 18: 5.51692579731, 19: 156.488362363, 20: -367.361596869,
        21: -383.29014331, 22: -378.495397312, 23: -378.495397312, 24: -378.495397312, 25: -423.392674533,
        26: -231.671986631, 27: -109.601711511}
  not_shared_km:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 558.458697913, 2: 558.458697913, 3: 567.550765772, 4: 791.526088398, 5: 375.475050903,
        6: 381.720968216, 7: 660.803924395, 8: 306.575115239, 9: 280.439051312, 10: 282.021378133,
        11: 91.6183567138, 12: 162.143475409, 13: 101.289531323, 14: 12.2333266245, 15: 1.80755864045,
        16: 0, 17: 0, 18: 0, 19: 1.42108547152e-14, 20: 2.84217094304e-14, 21: 0, 22: -429.150139078,
        23: -166.328853216, 24: 0, 25: -1.69342856589, 26: 0, 27: 0}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 511.469069273, 2: 496.724738781, 3: 518.074106172, 4: 742.143034324, 5: 320.606069466,
        6: 323.113936782, 7: 614.843602056, 8: 248.668207786, 9: 228.143843416, 10: 225.117657594,
        11: 37.4211885441, 12: 120.41663566, 13: 81.0618346761, 14: -19.3962964034, 15: 1.8405186525,
        16: 0, 17: 0, 18: 0, 19: 0, 20: 0, 21: 0, 22: -364.353300127, 23: -163.910370934, 24: 0, 25: -1.69342856589,
        26: 0, 27: 0}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 753.300731399, 2: 753.300731399, 3: 706.206203265, 4: 1480.9560873, 5: 554.480422515,
        6: 505.957676261, 7: 548.979971408, 8: 465.835570953, 9: 434.109328257, 10: 401.166850506,
        11: 244.723031291, 12: 247.040987213, 13: -6.43837222393, 14: 74.9609943536, 15: -3.85107151374,
        16: -0.709063081744, 17: -0.709063081744, 18: -0.709063081744, 19: -0.709063081744, 20: 2.84217094304e-14,
        21: 0, 22: -337.217337479, 23: -143.833448257, 24: 7.1054273576e-15, 25: -1.69342856589, 26: -2.84217094304e-14,
        27: 0}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 928.276597627, 2: 794.304078638, 3: 733.476281199, 4: 1509.62678688, 5: 522.831952323,
        6: 481.239211304, 7: 512.900397891, 8: 434.57587133, 9: 393.90697827, 10: 356.427797009, 11: 203.480265914,
        12: 217.245386519, 13: -22.538237396, 14: 59.6379842992, 15: -2.4166756385, 16: -0.28534729141,
        17: -0.303282003781, 18: -0.320203561903, 19: -0.28534729141, 20: 2.84217094304e-14, 21: 0,
        22: -311.232613086, 23: -126.614787413, 24: -1.42108547152e-14, 25: -1.69342856589, 26: -2.84217094304e-14,
        27: 0}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 979.544210263, 2: 746.056199426, 3: 789.870456657, 4: 1566.67884487, 5: 571.173348005,
        6: 527.222556328, 7: 556.769350412, 8: 471.05026314, 9: 440.370674706, 10: 399.536334743,
        11: 251.580510056, 12: 242.630883542, 13: -55.7597973559, 14: 74.8904382991, 15: -3.60637581885,
        16: -5.33553338322, 17: -3.0882603219, 18: -3.56132083198, 19: -5.33553338322, 20: 2.84217094304e-14,
        21: 0, 22: -271.64987334, 23: -209.45104782, 24: -0.0867236056149, 25: -1.69342856589, 26: -44.7573598441,
        27: -5.50580091961}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 1023.61201306, 2: 758.353327356, 3: 928.431064483, 4: 1706.44203998, 5: 699.230450831,
        6: 630.279256324, 7: 667.427790268, 8: 584.280293402, 9: 549.243787443, 10: 506.384728443,
        11: 367.739032667, 12: 303.579731162, 13: 12.3487237262, 14: 132.561775769, 15: 46.0886356571,
        16: 41.06951786, 17: 55.9854289068, 18: 60.4668937889, 19: 41.06951786, 20: -2.84217094304e-14,
        21: 0, 22: -18.7089322224, 23: 32.2297537399, 24: -30.0009066857, 25: -1.69342856589, 26: -68.8337703338,
        27: -8.83811379975}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 1087.55993392, 2: 706.584216408, 3: 939.279394758, 4: 1719.2432814, 5: 700.677433276,
        6: 648.253926593, 7: 683.237210557, 8: 610.842916725, 9: 584.281641031, 10: 557.165561648,
        11: 416.450360603, 12: 324.658466318, 13: 59.648307011, 14: 143.185590843, 15: 52.287957776,
        16: 45.1910806296, 17: 55.4857946204, 18: 55.8656161675, 19: 45.1910806296, 20: 2.84217094304e-14,
        21: 0, 22: -49.1657061099, 23: 22.0693282659, 24: -38.3797074912, 25: -1.69342856589, 26: -49.3457408804,
        27: -7.5803922603}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1342.78155978, 2: 1037.60721862, 3: 1184.92654788, 4: 1843.11016573, 5: 977.114098617,
        6: 848.329307864, 7: 791.226007732, 8: 806.288311109, 9: 793.18284746, 10: 738.623029341,
        11: 504.553563021, 12: 429.861845405, 13: 83.0965101034, 14: 194.824295806, 15: 52.1688049172,
        16: 40.5587153885, 17: 35.2471487056, 18: 42.1332179169, 19: 40.5587153885, 20: 2.84217094304e-14,
        21: 0, 22: -40.7709674782, 23: 9.1988718682, 24: -27.2464608844, 25: -1.69342856589, 26: -37.6603501324,
        27: -7.24154125517}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 1314.17566315, 2: 1018.78821428, 3: 1155.54905094, 4: 1810.00804349, 5: 953.650400403,
        6: 838.90289957, 7: 789.548237438, 8: 781.580569276, 9: 759.732660854, 10: 685.887721515,
        11: 581.444469284, 12: 418.805315611, 13: 54.8486108462, 14: 198.97623245, 15: 49.6916812929,
        16: 47.9247185987, 17: 38.6010160719, 18: 46.9551212112, 19: 47.9247185987, 20: 2.84217094304e-14,
        21: 0, 22: -18.5954890738, 23: 22.988488568, 24: -53.6913532954, 25: -1.69342856589, 26: -35.3196672009,
        27: -4.11352278013}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 1248.0599276, 2: 967.238816134, 3: 1098.82387169, 4: 1740.10841373, 5: 903.013030157,
        6: 787.32479587, 7: 746.030374522, 8: 733.136301413, 9: 717.005501656, 10: 645.112494172,
        11: 548.295083566, 12: 391.746385607, 13: 36.5379506559, 14: 179.939827591, 15: 39.6537124876,
        16: 38.8124441542, 17: 32.846516283, 18: 42.1197695672, 19: 38.8124441542, 20: -2.84217094304e-14,
        21: 0, 22: 52.6655247089, 23: 5.58192826263, 24: -141.392268914, 25: -1.69342856589, 26: -88.475072655,
        27: 10.636556496}
  wider_revenue:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 589.108331758}
    - {years: 2028/29, source: Worked out on the full network, value: 583.157766616}
    - {years: 2029/30, source: Worked out on the full network, value: 940.343643744}
    - {years: 2030/31, source: Worked out on the full network, value: 1135.69307268}
    - {years: 2031/32, source: Worked out on the full network, value: 1306.70482136}
    - {years: 2032/33, source: Worked out on the full network, value: 1657.55653955}
    - {years: 2033/34, source: Worked out on the full network, value: 1942.51224654}
    - {years: 2034/35, source: Worked out on the full network, value: 2604.87830903}
    - {years: 2035/36, source: Worked out on the full network, value: 2653.16063661}
    - {years: 2036/37, source: Worked out on the full network, value: 2597.16431356}
