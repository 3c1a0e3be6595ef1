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
  peak_tariff:
    dated:
    - years: 2026/27
      source: Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: published
      value: {1: 3.62806, 2: 5.307833, 3: 3.67799, 4: 3.612174, 5: 6.568239, 6: 5.878875, 7: 4.946318,
        8: 4.213182, 9: 3.459485, 10: 2.724127, 11: 3.972256, 12: 2.267394, 13: 5.317903, 14: 2.097904,
        15: 5.666724, 16: 3.735152, 17: 0.194059, 18: 0.194313, 19: 5.275539, 20: 7.22142, 21: 2.591993,
        22: 0.162572, 23: -4.192754, 24: -3.370754, 25: -1.33512, 26: -3.581527, 27: -4.327454}
  shared_tariff:
    dated:
    - years: 2026/27
      source: Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: published
      value: {1: 26.532717, 2: 14.646253, 3: 26.123017, 4: 26.123017, 5: 20.511538, 6: 20.594053,
        7: 19.010365, 8: 19.010365, 9: 18.42809, 10: 18.071712, 11: 18.071712, 12: 10.990377, 13: 7.346053,
        14: 7.346053, 15: 2.322079, 16: 0.965658, 17: 3.127359, 18: 4.707306, 19: 0.56244, 20: -8.116578,
        21: -9.044134, 22: 4.908322, 23: 4.908322, 24: 4.908322, 25: -1.530477, 26: -3.263601, 27: -13.295891}
  not_shared_tariff:
    dated:
    - years: 2026/27
      source: Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: published
      value: {1: 17.674559, 2: 17.674559, 3: 17.385831, 4: 24.924783, 5: 12.542262, 6: 12.65022, 7: 22.336904,
        8: 10.548892, 9: 10.073886, 10: 9.859646, 11: 3.245525, 12: 5.769218, 13: 3.552395, 14: 0.18924,
        15: 0.171306, 16: 0, 17: 0, 18: 0, 19: 0, 20: 0, 21: 0, 22: -13.50666, 23: -6.357476, 24: 0,
        25: -0.136243, 26: 0, 27: 0}
  demand_peak_tariff:
    dated:
    - years: 2026/27
      source: Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: published
      value: {1: -2.49007305597759, 2: -2.96642942175267, 3: -5.04372934121055, 4: -1.83283026685581,
        5: -4.09018928613275, 6: -1.99492891406129, 7: -2.09543303587561, 8: -0.725748566264244, 9: 1.66053798048031,
        10: -3.10188805000436, 11: 4.36138858058531, 12: 5.00424082902039, 13: 2.72292682907522, 14: 2.99316686680139}
  demand_year_round_tariff:
    dated:
    - years: 2026/27
      source: Final TNUoS Tariffs for 2026/27 (January 2026)
      origin: published
      value: {1: -37.2488319465761, 2: -24.8117257032944, 3: -9.66155342984268, 4: -4.3865300656756,
        5: -1.94704512287731, 6: -0.995453617365834, 7: 1.30574207450234, 8: 3.35969379866907, 9: -1.5974448515464,
        10: 9.07159675433983, 11: 0.00668463539200472, 12: 1.448998086841, 13: 4.63122269490534, 14: 11.1370422203139}
  chargeable_tec:
    origin: anchored
    dated:
    - {years: 2026/27, source: Final TNUoS Tariffs for 2026/27 (January 2026), origin: published,
      value: 101.64288}
    - {years: 2027/28, source: Worked out on the full network, value: 111.734096328}
    - {years: 2028/29, source: Worked out on the full network, value: 122.81913744}
    - {years: 2029/30, source: Worked out on the full network, value: 133.993783509}
    - {years: 2030/31, source: Worked out on the full network, value: 149.211954517}
    - {years: 2031/32, source: Worked out on the full network, value: 163.729848343}
    - {years: 2032/33, source: Worked out on the full network, value: 176.852104611}
    - {years: 2033/34, source: Worked out on the full network, value: 180.897683224}
    - {years: 2034/35, source: Worked out on the full network, value: 185.505001603}
    - {years: 2035/36, source: Worked out on the full network, value: 188.876294332}
    - {years: 2036/37, source: Worked out on the full network, value: 190.443754019}
  wider_revenue:
    origin: anchored
    dated:
    - {years: 2026/27, source: Final TNUoS Tariffs for 2026/27 (January 2026), origin: published,
      value: 535.817541301638}
    - {years: 2027/28, source: Worked out on the full network, value: 593.93459038}
    - {years: 2028/29, source: Worked out on the full network, value: 609.997328933}
    - {years: 2029/30, source: Worked out on the full network, value: 1017.48592987}
    - {years: 2030/31, source: Worked out on the full network, value: 1256.28881204}
    - {years: 2031/32, source: Worked out on the full network, value: 1470.08376736}
    - {years: 2032/33, source: Worked out on the full network, value: 1803.7100876}
    - {years: 2033/34, source: Worked out on the full network, value: 2130.6899838}
    - {years: 2034/35, source: Worked out on the full network, value: 2861.92800895}
    - {years: 2035/36, source: Worked out on the full network, value: 2855.63541874}
    - {years: 2036/37, source: Worked out on the full network, value: 2803.78144116}
  offshore_local_revenue:
    origin: anchored
    dated:
    - {years: 2026/27, source: Final TNUoS Tariffs for 2026/27 (January 2026), origin: published,
      value: 869.121032317391}
    - {years: 2027/28, source: Worked out on the full network, value: 953.544196871}
    - {years: 2028/29, source: Worked out on the full network, value: 1274.3361344}
    - {years: 2029/30, source: Worked out on the full network, value: 1461.24141377}
    - {years: 2030/31, source: Worked out on the full network, value: 1601.69701652}
    - {years: 2031/32, source: Worked out on the full network, value: 1825.2347374}
    - {years: 2032/33, source: Worked out on the full network, value: 2201.89563672}
    - {years: 2033/34, source: Worked out on the full network, value: 2379.53408546}
    - {years: 2034/35, source: Worked out on the full network, value: 2807.25809401}
    - {years: 2035/36, source: Worked out on the full network, value: 3072.04456159}
    - {years: 2036/37, source: Worked out on the full network, value: 3435.48387552}
  local_substation_revenue:
    origin: anchored
    dated:
    - {years: 2026/27, source: Final TNUoS Tariffs for 2026/27 (January 2026), origin: published,
      value: 28.95071659954}
    - {years: 2027/28, source: Worked out on the full network, value: 32.2859043148}
    - {years: 2028/29, source: Worked out on the full network, value: 36.066106161}
    - {years: 2029/30, source: Worked out on the full network, value: 40.232052824}
    - {years: 2030/31, source: Worked out on the full network, value: 44.4798164342}
    - {years: 2031/32, source: Worked out on the full network, value: 49.7241645117}
    - {years: 2032/33, source: Worked out on the full network, value: 53.7420499117}
    - {years: 2033/34, source: Worked out on the full network, value: 55.2220668861}
    - {years: 2034/35, source: Worked out on the full network, value: 57.9752075829}
    - {years: 2035/36, source: Worked out on the full network, value: 61.2512962124}
    - {years: 2036/37, source: Worked out on the full network, value: 63.3540964658}
  local_circuit_revenue:
    origin: anchored
    dated:
    - {years: 2026/27, source: Final TNUoS Tariffs for 2026/27 (January 2026), origin: published,
      value: 49.5277959637615}
    - {years: 2027/28, source: Worked out on the full network, value: 52.9849946909}
    - {years: 2028/29, source: Worked out on the full network, value: 56.5810778911}
    - {years: 2029/30, source: Worked out on the full network, value: 62.2640328741}
    - {years: 2030/31, source: Worked out on the full network, value: 111.309687834}
    - {years: 2031/32, source: Worked out on the full network, value: 118.844849264}
    - {years: 2032/33, source: Worked out on the full network, value: 141.108326206}
    - {years: 2033/34, source: Worked out on the full network, value: 184.865051554}
    - {years: 2034/35, source: Worked out on the full network, value: 187.161786338}
    - {years: 2035/36, source: Worked out on the full network, value: 188.912778808}
    - {years: 2036/37, source: Worked out on the full network, value: 180.931511589}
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
  peak_variable_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 67571.8884862}
    - {years: 2028/29, source: Worked out on the full network, value: 70046.2459028}
    - {years: 2029/30, source: Worked out on the full network, value: 72027.509789}
    - {years: 2030/31, source: Worked out on the full network, value: 74834.7548528}
    - {years: 2031/32, source: Worked out on the full network, value: 77651.6379438}
    - {years: 2032/33, source: Worked out on the full network, value: 79996.8575755}
    - {years: 2033/34, source: Worked out on the full network, value: 82058.8898545}
    - {years: 2034/35, source: Worked out on the full network, value: 83856.7727101}
    - {years: 2035/36, source: Worked out on the full network, value: 85567.7953309}
    - {years: 2036/37, source: Worked out on the full network, value: 87279.1512375}
  year_round_variable_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 41085.6259762}
    - {years: 2028/29, source: Worked out on the full network, value: 41520.6823747}
    - {years: 2029/30, source: Worked out on the full network, value: 40457.624168}
    - {years: 2030/31, source: Worked out on the full network, value: 39993.0043342}
    - {years: 2031/32, source: Worked out on the full network, value: 41106.2972982}
    - {years: 2032/33, source: Worked out on the full network, value: 42395.7160632}
    - {years: 2033/34, source: Worked out on the full network, value: 41457.481425}
    - {years: 2034/35, source: Worked out on the full network, value: 40647.574132}
    - {years: 2035/36, source: Worked out on the full network, value: 41894.9324406}
    - {years: 2036/37, source: Worked out on the full network, value: 42281.5898652}
  modelled_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 125.890025837}
    - {years: 2028/29, source: Worked out on the full network, value: 139.564071293}
    - {years: 2029/30, source: Worked out on the full network, value: 152.743768333}
    - {years: 2030/31, source: Worked out on the full network, value: 169.843437427}
    - {years: 2031/32, source: Worked out on the full network, value: 187.130577213}
    - {years: 2032/33, source: Worked out on the full network, value: 200.476380167}
    - {years: 2033/34, source: Worked out on the full network, value: 208.133325896}
    - {years: 2034/35, source: Worked out on the full network, value: 213.769243326}
    - {years: 2035/36, source: Worked out on the full network, value: 216.856510517}
    - {years: 2036/37, source: Worked out on the full network, value: 218.568032952}
  group_tec:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {Offshore wind: 28.4541200008, Onshore wind: 11.2114741935, Solar: 5.02010466108, Batteries: 14.6100902674,
        Pumped storage: 2.75298765115, Fossil: 38.9773929871, Nuclear: 6.04, Biomass: 4.52016512303,
        Hydro and marine: 0.698431654025, Interconnectors: 13.6052592994}
    - years: 2028/29
      source: Worked out on the full network
      value: {Offshore wind: 32.7473700008, Onshore wind: 13.4981441935, Solar: 9.63289966108, Batteries: 18.3184266824,
        Pumped storage: 2.75494312099, Fossil: 39.3552883332, Nuclear: 4.38801505961, Biomass: 4.55831492119,
        Hydro and marine: 0.705410020472, Interconnectors: 13.6052592994}
    - years: 2029/30
      source: Worked out on the full network
      value: {Offshore wind: 37.4353700008, Onshore wind: 16.7969441935, Solar: 11.4296996611, Batteries: 21.1435830673,
        Pumped storage: 2.95700464608, Fossil: 38.2953103763, Nuclear: 4.42632478401, Biomass: 4.53389937803,
        Hydro and marine: 0.720372926242, Interconnectors: 15.0052592994}
    - years: 2030/31
      source: Worked out on the full network
      value: {Offshore wind: 46.1043700008, Onshore wind: 20.4340441935, Solar: 13.1692996611, Batteries: 26.1290135132,
        Pumped storage: 3.16018493628, Fossil: 37.4359099634, Nuclear: 2.50825908678, Biomass: 4.9299,
        Hydro and marine: 0.967196772181, Interconnectors: 15.0052592994}
    - years: 2031/32
      source: Worked out on the full network
      value: {Offshore wind: 55.5003700008, Onshore wind: 23.7340441935, Solar: 14.9466996611, Batteries: 27.1760484968,
        Pumped storage: 3.55390991371, Fossil: 38.5992724182, Nuclear: 2.71768708991, Biomass: 4.9299,
        Hydro and marine: 0.967386139763, Interconnectors: 15.0052592994}
    - years: 2032/33
      source: Worked out on the full network
      value: {Offshore wind: 62.7693700008, Onshore wind: 25.5208441935, Solar: 16.1236996611, Batteries: 27.33106768,
        Pumped storage: 4.14717421761, Fossil: 40.0349974587, Nuclear: 2.87813693621, Biomass: 4.9299,
        Hydro and marine: 0.985930720192, Interconnectors: 15.7552592994}
    - years: 2033/34
      source: Worked out on the full network
      value: {Offshore wind: 66.2793700008, Onshore wind: 26.3554441935, Solar: 16.1236996611, Batteries: 27.2174930574,
        Pumped storage: 5.7, Fossil: 39.0023240472, Nuclear: 4.534, Biomass: 4.9299, Hydro and marine: 0.985835636678,
        Interconnectors: 17.0052592994}
    - years: 2034/35
      source: Worked out on the full network
      value: {Offshore wind: 66.2793700008, Onshore wind: 26.8081441935, Solar: 16.3086996611, Batteries: 29.7469605188,
        Pumped storage: 5.7, Fossil: 38.1182396602, Nuclear: 4.68658142101, Biomass: 4.9299, Hydro and marine: 0.986088571086,
        Interconnectors: 20.2052592994}
    - years: 2035/36
      source: Worked out on the full network
      value: {Offshore wind: 66.7793700008, Onshore wind: 27.6391441935, Solar: 16.3536996611, Batteries: 30.052730773,
        Pumped storage: 5.7, Fossil: 39.2847748806, Nuclear: 4.81202888692, Biomass: 5.04341663833,
        Hydro and marine: 0.986086183191, Interconnectors: 20.2052592994}
    - years: 2036/37
      source: Worked out on the full network
      value: {Offshore wind: 66.7793700008, Onshore wind: 27.6391441935, Solar: 16.3536996611, Batteries: 31.1475944795,
        Pumped storage: 5.73841242469, Fossil: 39.6337005444, Nuclear: 5.0040816589, Biomass: 5.08059199212,
        Hydro and marine: 0.986178697823, Interconnectors: 20.2052592994}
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
        1: {Conventional Carbon: 900.981940328, Conventional Low Carbon: 167.8, Intermittent: 3793.99174749}
        2: {Conventional Carbon: 1176.61920153, Conventional Low Carbon: 0, Intermittent: 1105.18930634}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 205.9, Intermittent: 371.553236353}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 278.089918536}
        5: {Conventional Carbon: 0, Conventional Low Carbon: 136.2, Intermittent: 1648.2338587}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.3524575771, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 271.271506623}
        8: {Conventional Carbon: 448.987651152, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1209.98694572, Conventional Low Carbon: 0, Intermittent: 0}
        10: {Conventional Carbon: 2053.68421254, Conventional Low Carbon: 0, Intermittent: 3333.74203258}
        11: {Conventional Carbon: 1890.48874842, Conventional Low Carbon: 1250, Intermittent: 3588.9909697}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1005.20498011}
        13: {Conventional Carbon: 1205.67125725, Conventional Low Carbon: 1197, Intermittent: 2586.07229514}
        14: {Conventional Carbon: 307.90456493, Conventional Low Carbon: 2363, Intermittent: 1646}
        15: {Conventional Carbon: 11529.5593774, Conventional Low Carbon: 0, Intermittent: 5564.68401762}
        16: {Conventional Carbon: 12318.9418227, Conventional Low Carbon: 0, Intermittent: 1929.67254242}
        17: {Conventional Carbon: 2732.1397, Conventional Low Carbon: 0, Intermittent: 3641.51785436}
        18: {Conventional Carbon: 4635.94672981, Conventional Low Carbon: 1230, Intermittent: 8406.42295222}
        19: {Conventional Carbon: 1819.04196332, Conventional Low Carbon: 0, Intermittent: 72.7553977433}
        20: {Conventional Carbon: 2395.15227456, Conventional Low Carbon: 0, Intermittent: 0}
        21: {Conventional Carbon: 1695.396459, Conventional Low Carbon: 0, Intermittent: 1026.16160128}
        22: {Conventional Carbon: 1276.91255139, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 139.598888317, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 7540.70057513, Conventional Low Carbon: 0, Intermittent: 1280}
        25: {Conventional Carbon: 2623.87136425, Conventional Low Carbon: 0, Intermittent: 2574.91915198}
        26: {Conventional Carbon: 1653.15989712, Conventional Low Carbon: 0, Intermittent: 407.905818542}
        27: {Conventional Carbon: 1131.88575462, Conventional Low Carbon: 0, Intermittent: 92.9591023437}
    - years: 2028/29
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 949.502118407, Conventional Low Carbon: 167.8, Intermittent: 4124.04781508}
        2: {Conventional Carbon: 1180, Conventional Low Carbon: 0, Intermittent: 1273.35499846}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 205.9, Intermittent: 369.457719962}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 266.864608874}
        5: {Conventional Carbon: 80.7484991712, Conventional Low Carbon: 136.2, Intermittent: 1703.26150926}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.3577853645, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 266.65991523}
        8: {Conventional Carbon: 450.943120993, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1676.65021145, Conventional Low Carbon: 0, Intermittent: 134.693151404}
        10: {Conventional Carbon: 2361.28099502, Conventional Low Carbon: 0, Intermittent: 3409.64935049}
        11: {Conventional Carbon: 2805.73498124, Conventional Low Carbon: 1250, Intermittent: 5033.91811752}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1201.16820076}
        13: {Conventional Carbon: 1365.37243174, Conventional Low Carbon: 0, Intermittent: 2399.45471315}
        14: {Conventional Carbon: 310.874084848, Conventional Low Carbon: 1240, Intermittent: 1875.86607569}
        15: {Conventional Carbon: 11936.2371523, Conventional Low Carbon: 0, Intermittent: 7120.67020436}
        16: {Conventional Carbon: 12513.851691, Conventional Low Carbon: 0, Intermittent: 3255.57340469}
        17: {Conventional Carbon: 2739.99, Conventional Low Carbon: 0, Intermittent: 4713.6164803}
        18: {Conventional Carbon: 4884.64995405, Conventional Low Carbon: 1230, Intermittent: 10839.4054116}
        19: {Conventional Carbon: 1953.55952519, Conventional Low Carbon: 0, Intermittent: 74.1580888857}
        20: {Conventional Carbon: 2505.92961522, Conventional Low Carbon: 0, Intermittent: 464.762514194}
        21: {Conventional Carbon: 1961.11237594, Conventional Low Carbon: 0, Intermittent: 2202.75585467}
        22: {Conventional Carbon: 1280.48522347, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 140, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 8053.07787283, Conventional Low Carbon: 0, Intermittent: 1462.22972705}
        25: {Conventional Carbon: 2851.42503062, Conventional Low Carbon: 0, Intermittent: 2402.23797682}
        26: {Conventional Carbon: 1774.98623066, Conventional Low Carbon: 668.015059606, Intermittent: 401.530217825}
        27: {Conventional Carbon: 1135.19667769, Conventional Low Carbon: 0, Intermittent: 502.724207873}
    - years: 2029/30
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 1369.57515525, Conventional Low Carbon: 167.8, Intermittent: 5132.18030047}
        2: {Conventional Carbon: 1183.80764448, Conventional Low Carbon: 0, Intermittent: 1331.81631288}
        3: {Conventional Carbon: 273.411293449, Conventional Low Carbon: 205.9, Intermittent: 457.130507311}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 293.372423231}
        5: {Conventional Carbon: 81.4773438674, Conventional Low Carbon: 136.2, Intermittent: 1854.90968325}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.4875373872, Intermittent: 0}
        7: {Conventional Carbon: 11.7308379516, Conventional Low Carbon: 15, Intermittent: 393.279861139}
        8: {Conventional Carbon: 448.121441717, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 1798.31582841, Conventional Low Carbon: 0, Intermittent: 141.388515118}
        10: {Conventional Carbon: 2696.125145, Conventional Low Carbon: 0, Intermittent: 3905.5879181}
        11: {Conventional Carbon: 3191.24001132, Conventional Low Carbon: 1250, Intermittent: 6554.85476261}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1478.32386965}
        13: {Conventional Carbon: 1219.88338932, Conventional Low Carbon: 0, Intermittent: 3243.24522326}
        14: {Conventional Carbon: 311.094629126, Conventional Low Carbon: 1240, Intermittent: 1845.01692235}
        15: {Conventional Carbon: 11740.7871388, Conventional Low Carbon: 0, Intermittent: 8584.60511752}
        16: {Conventional Carbon: 12347.9665476, Conventional Low Carbon: 0, Intermittent: 4628.42259836}
        17: {Conventional Carbon: 2711.83218257, Conventional Low Carbon: 0, Intermittent: 5120.12502176}
        18: {Conventional Carbon: 5320.060144, Conventional Low Carbon: 1230, Intermittent: 12007.2459335}
        19: {Conventional Carbon: 1968.21036148, Conventional Low Carbon: 0, Intermittent: 171.409094478}
        20: {Conventional Carbon: 2477.61938213, Conventional Low Carbon: 0, Intermittent: 405.813082728}
        21: {Conventional Carbon: 2055.20236326, Conventional Low Carbon: 0, Intermittent: 3076.53591907}
        22: {Conventional Carbon: 1248.50139841, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 136.358241685, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 8506.12806594, Conventional Low Carbon: 0, Intermittent: 1523.87845906}
        25: {Conventional Carbon: 2774.29017169, Conventional Low Carbon: 0, Intermittent: 2300.81072132}
        26: {Conventional Carbon: 1776.76560731, Conventional Low Carbon: 706.324784015, Intermittent: 452.631480288}
        27: {Conventional Carbon: 1117.04101643, Conventional Low Carbon: 0, Intermittent: 447.471934955}
    - years: 2030/31
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2018.57818656, Conventional Low Carbon: 167.8, Intermittent: 7922.81233423}
        2: {Conventional Carbon: 1158.0117487, Conventional Low Carbon: 0, Intermittent: 1805.79849379}
        3: {Conventional Carbon: 459.344815341, Conventional Low Carbon: 205.9, Intermittent: 467.157323896}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 299.122680724}
        5: {Conventional Carbon: 167.394217895, Conventional Low Carbon: 136.2, Intermittent: 2037.62505867}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 66.5873531, Intermittent: 0}
        7: {Conventional Carbon: 18.0469234633, Conventional Low Carbon: 15, Intermittent: 408.113266471}
        8: {Conventional Carbon: 491.563770999, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2270.20321547, Conventional Low Carbon: 0, Intermittent: 141.19462388}
        10: {Conventional Carbon: 3247.70361017, Conventional Low Carbon: 0, Intermittent: 4396.16438555}
        11: {Conventional Carbon: 4350.47833057, Conventional Low Carbon: 0, Intermittent: 7571.38873166}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 1530.99263128}
        13: {Conventional Carbon: 1289.19182726, Conventional Low Carbon: 0, Intermittent: 3665.79017666}
        14: {Conventional Carbon: 308.291176077, Conventional Low Carbon: 0, Intermittent: 1882.07964455}
        15: {Conventional Carbon: 12319.0243107, Conventional Low Carbon: 0, Intermittent: 10030.3060682}
        16: {Conventional Carbon: 12208.1671191, Conventional Low Carbon: 0, Intermittent: 5804.57227078}
        17: {Conventional Carbon: 2674.04337436, Conventional Low Carbon: 0, Intermittent: 7018.1036252}
        18: {Conventional Carbon: 5850.80650449, Conventional Low Carbon: 1230, Intermittent: 14538.2321752}
        19: {Conventional Carbon: 2027.00768318, Conventional Low Carbon: 0, Intermittent: 250.179067617}
        20: {Conventional Carbon: 2422.93527353, Conventional Low Carbon: 0, Intermittent: 504.68564467}
        21: {Conventional Carbon: 2194.01267004, Conventional Low Carbon: 0, Intermittent: 4206.22484734}
        22: {Conventional Carbon: 1202.17437106, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 131.093693802, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 8674.80974384, Conventional Low Carbon: 0, Intermittent: 1702.26544796}
        25: {Conventional Carbon: 2930.81262651, Conventional Low Carbon: 0, Intermittent: 2526.89186161}
        26: {Conventional Carbon: 1988.27396873, Conventional Low Carbon: 1278.25908678, Intermittent: 485.218532057}
        27: {Conventional Carbon: 1082.63668672, Conventional Low Carbon: 0, Intermittent: 539.248600551}
    - years: 2031/32
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2342.21761806, Conventional Low Carbon: 167.8, Intermittent: 9095.00439756}
        2: {Conventional Carbon: 1195.28479028, Conventional Low Carbon: 0, Intermittent: 2390.41053598}
        3: {Conventional Carbon: 591.284379016, Conventional Low Carbon: 205.9, Intermittent: 475.691779333}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 304.1165417}
        5: {Conventional Carbon: 144.770639932, Conventional Low Carbon: 136.2, Intermittent: 2117.95298548}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 69.9200251486, Intermittent: 70.6560197191}
        7: {Conventional Carbon: 16.5973975977, Conventional Low Carbon: 15, Intermittent: 495.547946424}
        8: {Conventional Carbon: 523.123359445, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2563.48565738, Conventional Low Carbon: 0, Intermittent: 148.973300223}
        10: {Conventional Carbon: 3209.9966435, Conventional Low Carbon: 0, Intermittent: 4878.73644265}
        11: {Conventional Carbon: 4315.62395813, Conventional Low Carbon: 0, Intermittent: 8541.4032708}
        12: {Conventional Carbon: 290.741921194, Conventional Low Carbon: 0, Intermittent: 1792.52405745}
        13: {Conventional Carbon: 1413.36710486, Conventional Low Carbon: 0, Intermittent: 5695.545782}
        14: {Conventional Carbon: 315.629165815, Conventional Low Carbon: 0, Intermittent: 1905.55182982}
        15: {Conventional Carbon: 12260.0312653, Conventional Low Carbon: 0, Intermittent: 12038.3029666}
        16: {Conventional Carbon: 12683.5986624, Conventional Low Carbon: 0, Intermittent: 6115.76219991}
        17: {Conventional Carbon: 2760.02206837, Conventional Low Carbon: 0, Intermittent: 7164.47854153}
        18: {Conventional Carbon: 5993.56571687, Conventional Low Carbon: 1230, Intermittent: 15680.119972}
        19: {Conventional Carbon: 2044.77102847, Conventional Low Carbon: 0, Intermittent: 260.476271307}
        20: {Conventional Carbon: 2700.81177644, Conventional Low Carbon: 0, Intermittent: 676.067842903}
        21: {Conventional Carbon: 2161.29390236, Conventional Low Carbon: 0, Intermittent: 4415.74046531}
        22: {Conventional Carbon: 1245.66217711, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 171.815822509, Conventional Low Carbon: 0, Intermittent: 100.519763028}
        24: {Conventional Carbon: 8845.24498206, Conventional Low Carbon: 0, Intermittent: 1903.32478112}
        25: {Conventional Carbon: 2929.27550756, Conventional Low Carbon: 0, Intermittent: 2655.38115502}
        26: {Conventional Carbon: 2035.86933718, Conventional Low Carbon: 1487.68708991, Intermittent: 485.460221775}
        27: {Conventional Carbon: 1154.0919592, Conventional Low Carbon: 0, Intermittent: 4711.46148155}
    - years: 2032/33
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2480.68498634, Conventional Low Carbon: 167.8, Intermittent: 10616.0473606}
        2: {Conventional Carbon: 1284.04256547, Conventional Low Carbon: 0, Intermittent: 3592.75456214}
        3: {Conventional Carbon: 969.284981242, Conventional Low Carbon: 205.9, Intermittent: 471.199077854}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 298.838582218}
        5: {Conventional Carbon: 167.097382585, Conventional Low Carbon: 136.2, Intermittent: 2075.7023477}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.6812829646, Intermittent: 69.2969720896}
        7: {Conventional Carbon: 14.4881781916, Conventional Low Carbon: 15, Intermittent: 486.339840155}
        8: {Conventional Carbon: 609.552129537, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2506.20046735, Conventional Low Carbon: 0, Intermittent: 218.261389846}
        10: {Conventional Carbon: 3142.68870178, Conventional Low Carbon: 0, Intermittent: 4974.86062219}
        11: {Conventional Carbon: 4064.06535252, Conventional Low Carbon: 0, Intermittent: 9969.54897976}
        12: {Conventional Carbon: 314.971322063, Conventional Low Carbon: 0, Intermittent: 2120.28613661}
        13: {Conventional Carbon: 1861.79397019, Conventional Low Carbon: 0, Intermittent: 6618.10971499}
        14: {Conventional Carbon: 321.20462644, Conventional Low Carbon: 0, Intermittent: 1921.27129717}
        15: {Conventional Carbon: 12376.2887723, Conventional Low Carbon: 0, Intermittent: 12999.943782}
        16: {Conventional Carbon: 12988.3985325, Conventional Low Carbon: 0, Intermittent: 6604.78320804}
        17: {Conventional Carbon: 2950.757872, Conventional Low Carbon: 0, Intermittent: 7462.42120914}
        18: {Conventional Carbon: 6426.88081449, Conventional Low Carbon: 1230, Intermittent: 17466.487715}
        19: {Conventional Carbon: 2056.83796824, Conventional Low Carbon: 0, Intermittent: 235.351159499}
        20: {Conventional Carbon: 2805.31980186, Conventional Low Carbon: 0, Intermittent: 757.035665572}
        21: {Conventional Carbon: 2125.9567946, Conventional Low Carbon: 0, Intermittent: 4288.32870649}
        22: {Conventional Carbon: 1280.76088804, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 175.903093567, Conventional Low Carbon: 0, Intermittent: 144.25522995}
        24: {Conventional Carbon: 8930.96638083, Conventional Low Carbon: 0, Intermittent: 2199.13358334}
        25: {Conventional Carbon: 3025.43996195, Conventional Low Carbon: 0, Intermittent: 2717.92264707}
        26: {Conventional Carbon: 2051.02337029, Conventional Low Carbon: 1648.13693621, Intermittent: 474.103505403}
        27: {Conventional Carbon: 1182.45254671, Conventional Low Carbon: 0, Intermittent: 5635.73677126}
    - years: 2033/34
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2675.45089715, Conventional Low Carbon: 167.8, Intermittent: 12750.0169564}
        2: {Conventional Carbon: 1544.41007944, Conventional Low Carbon: 0, Intermittent: 7899.97160172}
        3: {Conventional Carbon: 1989.62180511, Conventional Low Carbon: 205.9, Intermittent: 456.726497471}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 307.968707821}
        5: {Conventional Carbon: 418.16031893, Conventional Low Carbon: 136.2, Intermittent: 2408.21259162}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.2727498658, Intermittent: 60.0453396479}
        7: {Conventional Carbon: 10.4847732441, Conventional Low Carbon: 15, Intermittent: 527.568050729}
        8: {Conventional Carbon: 870.37474679, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2258.03769634, Conventional Low Carbon: 0, Intermittent: 139.359892421}
        10: {Conventional Carbon: 3205.72430303, Conventional Low Carbon: 0, Intermittent: 5872.18366398}
        11: {Conventional Carbon: 3687.20713319, Conventional Low Carbon: 0, Intermittent: 10497.8279416}
        12: {Conventional Carbon: 297.055147393, Conventional Low Carbon: 0, Intermittent: 2385.1473683}
        13: {Conventional Carbon: 1583.33125356, Conventional Low Carbon: 0, Intermittent: 5812.78648501}
        14: {Conventional Carbon: 321.90822462, Conventional Low Carbon: 0, Intermittent: 1932.48980589}
        15: {Conventional Carbon: 12026.0349225, Conventional Low Carbon: 0, Intermittent: 11583.9484025}
        16: {Conventional Carbon: 12937.7447681, Conventional Low Carbon: 0, Intermittent: 7087.08547385}
        17: {Conventional Carbon: 2871.13264297, Conventional Low Carbon: 0, Intermittent: 6873.86926008}
        18: {Conventional Carbon: 6477.10997858, Conventional Low Carbon: 2791.53006156, Intermittent: 17153.067484}
        19: {Conventional Carbon: 2065.37831726, Conventional Low Carbon: 0, Intermittent: 192.241238214}
        20: {Conventional Carbon: 2842.35104422, Conventional Low Carbon: 0, Intermittent: 627.213959511}
        21: {Conventional Carbon: 2034.61981421, Conventional Low Carbon: 0, Intermittent: 4176.76566867}
        22: {Conventional Carbon: 1280.78156612, Conventional Low Carbon: 0, Intermittent: 6.1452603062}
        23: {Conventional Carbon: 170.110209001, Conventional Low Carbon: 0, Intermittent: 185.345990972}
        24: {Conventional Carbon: 8910.97139415, Conventional Low Carbon: 0, Intermittent: 2040.47103876}
        25: {Conventional Carbon: 2920.79706256, Conventional Low Carbon: 0, Intermittent: 2620.10747819}
        26: {Conventional Carbon: 1978.49852141, Conventional Low Carbon: 1742.46993844, Intermittent: 658.957094145}
        27: {Conventional Carbon: 1173.90113364, Conventional Low Carbon: 0, Intermittent: 4438.31933767}
    - years: 2034/35
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2740.37118267, Conventional Low Carbon: 167.8, Intermittent: 12776.7600145}
        2: {Conventional Carbon: 1573.80992852, Conventional Low Carbon: 0, Intermittent: 8178.3968927}
        3: {Conventional Carbon: 1742.76863484, Conventional Low Carbon: 205.9, Intermittent: 503.163859129}
        4: {Conventional Carbon: 14.595247731, Conventional Low Carbon: 0, Intermittent: 350.027127263}
        5: {Conventional Carbon: 455.774926888, Conventional Low Carbon: 136.2, Intermittent: 2394.45128651}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 70.1911100362, Intermittent: 57.9943083778}
        7: {Conventional Carbon: 371.766447405, Conventional Low Carbon: 15, Intermittent: 742.275334855}
        8: {Conventional Carbon: 804.592344771, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2252.09776315, Conventional Low Carbon: 0, Intermittent: 136.375991203}
        10: {Conventional Carbon: 3209.86962481, Conventional Low Carbon: 0, Intermittent: 5831.4309935}
        11: {Conventional Carbon: 3675.89719608, Conventional Low Carbon: 0, Intermittent: 10477.8000574}
        12: {Conventional Carbon: 307.787204993, Conventional Low Carbon: 0, Intermittent: 2403.68196284}
        13: {Conventional Carbon: 1530.04251096, Conventional Low Carbon: 0, Intermittent: 5801.74124026}
        14: {Conventional Carbon: 317.629867706, Conventional Low Carbon: 0, Intermittent: 1941.33159864}
        15: {Conventional Carbon: 12103.7884639, Conventional Low Carbon: 0, Intermittent: 11342.007307}
        16: {Conventional Carbon: 13773.8252209, Conventional Low Carbon: 173.356786022, Intermittent: 7036.58439447}
        17: {Conventional Carbon: 2859.67683867, Conventional Low Carbon: 86.6783930111, Intermittent: 6742.8149635}
        18: {Conventional Carbon: 7235.4647318, Conventional Low Carbon: 2621.88792354, Intermittent: 17804.5989161}
        19: {Conventional Carbon: 2072.13068687, Conventional Low Carbon: 0, Intermittent: 176.389259535}
        20: {Conventional Carbon: 2800.03960148, Conventional Low Carbon: 0, Intermittent: 610.437448547}
        21: {Conventional Carbon: 1995.44610906, Conventional Low Carbon: 0, Intermittent: 3995.28944304}
        22: {Conventional Carbon: 1243.68591884, Conventional Low Carbon: 0, Intermittent: 3.233388726}
        23: {Conventional Carbon: 166.176885775, Conventional Low Carbon: 0, Intermittent: 213.369394264}
        24: {Conventional Carbon: 8855.65511189, Conventional Low Carbon: 0, Intermittent: 2100.06317037}
        25: {Conventional Carbon: 2768.07008681, Conventional Low Carbon: 0, Intermittent: 2599.146012}
        26: {Conventional Carbon: 1937.87075049, Conventional Low Carbon: 1804.65831844, Intermittent: 731.674858349}
        27: {Conventional Carbon: 1142.30273956, Conventional Low Carbon: 0, Intermittent: 4348.15957919}
    - years: 2035/36
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2553.76680582, Conventional Low Carbon: 167.8, Intermittent: 13339.0156862}
        2: {Conventional Carbon: 1598.9296362, Conventional Low Carbon: 0, Intermittent: 9015.28252668}
        3: {Conventional Carbon: 2035.2190173, Conventional Low Carbon: 205.9, Intermittent: 534.848839411}
        4: {Conventional Carbon: 14.7495365434, Conventional Low Carbon: 0, Intermittent: 355.039881805}
        5: {Conventional Carbon: 472.107608245, Conventional Low Carbon: 136.2, Intermittent: 2381.54674555}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 69.9441519706, Intermittent: 57.5519468931}
        7: {Conventional Carbon: 258.748979193, Conventional Low Carbon: 15, Intermittent: 853.394533428}
        8: {Conventional Carbon: 700.473518925, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2131.31713623, Conventional Low Carbon: 0, Intermittent: 123.993686263}
        10: {Conventional Carbon: 3109.04739766, Conventional Low Carbon: 0, Intermittent: 5779.1100813}
        11: {Conventional Carbon: 3379.20099152, Conventional Low Carbon: 0, Intermittent: 10419.1829676}
        12: {Conventional Carbon: 302.415467098, Conventional Low Carbon: 0, Intermittent: 2425.77385682}
        13: {Conventional Carbon: 2095.17323995, Conventional Low Carbon: 0, Intermittent: 5703.00760525}
        14: {Conventional Carbon: 321.581613981, Conventional Low Carbon: 0, Intermittent: 1947.17066175}
        15: {Conventional Carbon: 12482.105824, Conventional Low Carbon: 0, Intermittent: 11795.1863534}
        16: {Conventional Carbon: 14459.4910621, Conventional Low Carbon: 104.446238449, Intermittent: 7231.22570244}
        17: {Conventional Carbon: 2926.78600712, Conventional Low Carbon: 38.5064439462, Intermittent: 6688.96067072}
        18: {Conventional Carbon: 7372.41617094, Conventional Low Carbon: 2819.41981155, Intermittent: 17603.7649134}
        19: {Conventional Carbon: 2050.02014041, Conventional Low Carbon: 0, Intermittent: 167.868478416}
        20: {Conventional Carbon: 2872.21535752, Conventional Low Carbon: 0, Intermittent: 589.328426837}
        21: {Conventional Carbon: 1978.72695396, Conventional Low Carbon: 0, Intermittent: 3823.23864549}
        22: {Conventional Carbon: 1273.92449543, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 165.226885766, Conventional Low Carbon: 0, Intermittent: 232.571065916}
        24: {Conventional Carbon: 8943.70600377, Conventional Low Carbon: 0, Intermittent: 2014.68607929}
        25: {Conventional Carbon: 2772.85228904, Conventional Low Carbon: 0, Intermittent: 2576.45457821}
        26: {Conventional Carbon: 1933.24553831, Conventional Low Carbon: 1849.65639298, Intermittent: 802.364509644}
        27: {Conventional Carbon: 1162.35755485, Conventional Low Carbon: 0, Intermittent: 4184.92155745}
    - years: 2036/37
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 2555.02380271, Conventional Low Carbon: 167.8, Intermittent: 12650.729879}
        2: {Conventional Carbon: 1623.31977957, Conventional Low Carbon: 0, Intermittent: 8381.61398386}
        3: {Conventional Carbon: 2176.7835946, Conventional Low Carbon: 205.9, Intermittent: 531.46824498}
        4: {Conventional Carbon: 16.7947979837, Conventional Low Carbon: 0, Intermittent: 349.565030799}
        5: {Conventional Carbon: 487.628322398, Conventional Low Carbon: 136.2, Intermittent: 2330.48882573}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 69.8701379237, Intermittent: 54.0218052333}
        7: {Conventional Carbon: 225.13234479, Conventional Low Carbon: 15, Intermittent: 857.488737384}
        8: {Conventional Carbon: 632.579830037, Conventional Low Carbon: 80, Intermittent: 0}
        9: {Conventional Carbon: 2108.25459055, Conventional Low Carbon: 0, Intermittent: 120.771962369}
        10: {Conventional Carbon: 3135.95280709, Conventional Low Carbon: 0, Intermittent: 5671.18002561}
        11: {Conventional Carbon: 3409.24781575, Conventional Low Carbon: 0, Intermittent: 10124.8462582}
        12: {Conventional Carbon: 304.361095007, Conventional Low Carbon: 0, Intermittent: 2342.69610816}
        13: {Conventional Carbon: 2324.69955654, Conventional Low Carbon: 0, Intermittent: 5304.35850112}
        14: {Conventional Carbon: 321.567775485, Conventional Low Carbon: 0, Intermittent: 1919.51870176}
        15: {Conventional Carbon: 12726.3169846, Conventional Low Carbon: 0, Intermittent: 11416.5210188}
        16: {Conventional Carbon: 14926.4750324, Conventional Low Carbon: 90.1569650249, Intermittent: 6937.22291572}
        17: {Conventional Carbon: 2954.81312538, Conventional Low Carbon: 32.1535627342, Intermittent: 6428.23729106}
        18: {Conventional Carbon: 7568.79987261, Conventional Low Carbon: 3005.6702945, Intermittent: 17302.1477848}
        19: {Conventional Carbon: 2053.87430886, Conventional Low Carbon: 0, Intermittent: 165.492449585}
        20: {Conventional Carbon: 2913.59194759, Conventional Low Carbon: 0, Intermittent: 530.490967186}
        21: {Conventional Carbon: 2034.86907009, Conventional Low Carbon: 0, Intermittent: 3652.80531909}
        22: {Conventional Carbon: 1273.91948229, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 164.346347545, Conventional Low Carbon: 0, Intermittent: 220.577571204}
        24: {Conventional Carbon: 8968.62518533, Conventional Low Carbon: 0, Intermittent: 2143.31477617}
        25: {Conventional Carbon: 2772.93938169, Conventional Low Carbon: 0, Intermittent: 2514.8084153}
        26: {Conventional Carbon: 1952.7660163, Conventional Low Carbon: 1876.10083664, Intermittent: 1612.96773318}
        27: {Conventional Carbon: 1164.01218571, Conventional Low Carbon: 0, Intermittent: 6925.29480917}
  newly_transferred_tec:
    origin: anchored
    dated:
    - {years: 2027/28, source: Worked out on the full network, value: 1026.25378504}
    - {years: 2028/29, source: Worked out on the full network, value: 5718.82109036}
    - {years: 2029/30, source: Worked out on the full network, value: 8160.49642384}
    - {years: 2030/31, source: Worked out on the full network, value: 9792.04591049}
    - {years: 2031/32, source: Worked out on the full network, value: 12580.7046244}
    - {years: 2032/33, source: Worked out on the full network, value: 17460.9174906}
    - {years: 2033/34, source: Worked out on the full network, value: 19324.6272078}
    - {years: 2034/35, source: Worked out on the full network, value: 24574.1337486}
    - {years: 2035/36, source: Worked out on the full network, value: 27384.0116817}
    - {years: 2036/37, source: Worked out on the full network, value: 31387.1795342}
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
    - {years: 2027/28, source: Worked out on the full network, value: 38.3510061619}
    - {years: 2028/29, source: Worked out on the full network, value: -6100.77421915}
    - {years: 2029/30, source: Worked out on the full network, value: -14183.0114855}
    - {years: 2030/31, source: Worked out on the full network, value: -22710.575168}
    - {years: 2031/32, source: Worked out on the full network, value: -31288.6850806}
    - {years: 2032/33, source: Worked out on the full network, value: -37685.2961005}
    - {years: 2033/34, source: Worked out on the full network, value: -42310.7731524}
    - {years: 2034/35, source: Worked out on the full network, value: -45788.4488967}
    - {years: 2035/36, source: Worked out on the full network, value: -45523.4898117}
    - {years: 2036/37, source: Worked out on the full network, value: -44765.3537326}
  indicative_load_factor:
    origin: anchored
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0903036828999, Conventional Low Carbon: 0.371713, Intermittent: 0.423711423981}
        2: {Conventional Carbon: 0.4154, Conventional Low Carbon: 0, Intermittent: 0.442209564161}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.445257183323}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.113656268388, Conventional Low Carbon: 0, Intermittent: 0}
        10: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.389506069729}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.428429876316}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.383726660499}
        13: {Conventional Carbon: 0.345111364884, Conventional Low Carbon: 0.60991, Intermittent: 0.463132340142}
        14: {Conventional Carbon: 0.248627470295, Conventional Low Carbon: 0.60991, Intermittent: 0.47108}
        15: {Conventional Carbon: 0.311207128998, Conventional Low Carbon: 0, Intermittent: 0.459210664388}
        16: {Conventional Carbon: 0.364091295593, Conventional Low Carbon: 0, Intermittent: 0.404551277332}
        17: {Conventional Carbon: 0.377492293162, Conventional Low Carbon: 0, Intermittent: 0.448793737309}
        18: {Conventional Carbon: 0.229440455549, Conventional Low Carbon: 0.60991, Intermittent: 0.409269287279}
        19: {Conventional Carbon: 0.137848228224, Conventional Low Carbon: 0, Intermittent: 0.158137886036}
        20: {Conventional Carbon: 0.387095799416, Conventional Low Carbon: 0, Intermittent: 0}
        21: {Conventional Carbon: 0.24611623752, Conventional Low Carbon: 0, Intermittent: 0.346785510886}
        22: {Conventional Carbon: 0.403219443141, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.367943963564, Conventional Low Carbon: 0, Intermittent: 0.388304453125}
        25: {Conventional Carbon: 0.331907178277, Conventional Low Carbon: 0, Intermittent: 0.356285335725}
        26: {Conventional Carbon: 0.307779234094, Conventional Low Carbon: 0, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.346107812041, Conventional Low Carbon: 0, Intermittent: 0.168358}
    - years: 2028/29
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0898048545313, Conventional Low Carbon: 0.371713, Intermittent: 0.41775889469}
        2: {Conventional Carbon: 0.4154, Conventional Low Carbon: 0, Intermittent: 0.447898727927}
        3: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.443692667786}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.10450821533, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.390959335529}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.435167753981}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.389987986741}
        13: {Conventional Carbon: 0.34633989691, Conventional Low Carbon: 0, Intermittent: 0.463100425618}
        14: {Conventional Carbon: 0.247500239782, Conventional Low Carbon: 0.60991, Intermittent: 0.433984858152}
        15: {Conventional Carbon: 0.30921297517, Conventional Low Carbon: 0, Intermittent: 0.440350480314}
        16: {Conventional Carbon: 0.359275159874, Conventional Low Carbon: 0, Intermittent: 0.335551956549}
        17: {Conventional Carbon: 0.377492293162, Conventional Low Carbon: 0, Intermittent: 0.441715836697}
        18: {Conventional Carbon: 0.221820455865, Conventional Low Carbon: 0.60991, Intermittent: 0.361839336256}
        19: {Conventional Carbon: 0.134038797867, Conventional Low Carbon: 0, Intermittent: 0.155758742628}
        20: {Conventional Carbon: 0.374386143718, Conventional Low Carbon: 0, Intermittent: 0.43371521367}
        21: {Conventional Carbon: 0.224115314628, Conventional Low Carbon: 0, Intermittent: 0.36882236956}
        22: {Conventional Carbon: 0.403243710592, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.352745818311, Conventional Low Carbon: 0, Intermittent: 0.36613458425}
        25: {Conventional Carbon: 0.312131220615, Conventional Low Carbon: 0, Intermittent: 0.351353616322}
        26: {Conventional Carbon: 0.292627164067, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.346094089716, Conventional Low Carbon: 0, Intermittent: 0.414388967863}
    - years: 2029/30
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0882391092746, Conventional Low Carbon: 0.371713, Intermittent: 0.420295531985}
        2: {Conventional Carbon: 0.405640453056, Conventional Low Carbon: 0, Intermittent: 0.449427653886}
        3: {Conventional Carbon: 0.0932108603645, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.427183458174}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.102305528824, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.0808372688511, Conventional Low Carbon: 0, Intermittent: 0.392492196966}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.60991, Intermittent: 0.431162172865}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.39097622889}
        13: {Conventional Carbon: 0.336454707709, Conventional Low Carbon: 0, Intermittent: 0.465304667851}
        14: {Conventional Carbon: 0.243041945859, Conventional Low Carbon: 0.60991, Intermittent: 0.438426206944}
        15: {Conventional Carbon: 0.305695467221, Conventional Low Carbon: 0, Intermittent: 0.445207246704}
        16: {Conventional Carbon: 0.357460057772, Conventional Low Carbon: 0, Intermittent: 0.332015646093}
        17: {Conventional Carbon: 0.372770980223, Conventional Low Carbon: 0, Intermittent: 0.425721081665}
        18: {Conventional Carbon: 0.20780375017, Conventional Low Carbon: 0.60991, Intermittent: 0.36375408313}
        19: {Conventional Carbon: 0.134129350626, Conventional Low Carbon: 0, Intermittent: 0.160539615145}
        20: {Conventional Carbon: 0.370012742657, Conventional Low Carbon: 0, Intermittent: 0.434050781196}
        21: {Conventional Carbon: 0.213935388688, Conventional Low Carbon: 0, Intermittent: 0.370304939388}
        22: {Conventional Carbon: 0.402901269051, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.33436509176, Conventional Low Carbon: 0, Intermittent: 0.35982274883}
        25: {Conventional Carbon: 0.312969983346, Conventional Low Carbon: 0, Intermittent: 0.353037587367}
        26: {Conventional Carbon: 0.287166305735, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.343390238788, Conventional Low Carbon: 0, Intermittent: 0.409337819607}
    - years: 2030/31
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0864405519228, Conventional Low Carbon: 0.371713, Intermittent: 0.420368280833}
        2: {Conventional Carbon: 0.400051286737, Conventional Low Carbon: 0, Intermittent: 0.454531568704}
        3: {Conventional Carbon: 0.0946143491743, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.423405444041}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109859, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0971161381917, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.0808849961473, Conventional Low Carbon: 0, Intermittent: 0.393358524862}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.431015028542}
        12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.391291403121}
        13: {Conventional Carbon: 0.338386675145, Conventional Low Carbon: 0, Intermittent: 0.465865931327}
        14: {Conventional Carbon: 0.238188759355, Conventional Low Carbon: 0, Intermittent: 0.433107907605}
        15: {Conventional Carbon: 0.306181232021, Conventional Low Carbon: 0, Intermittent: 0.444573582273}
        16: {Conventional Carbon: 0.351644399589, Conventional Low Carbon: 0, Intermittent: 0.328578681262}
        17: {Conventional Carbon: 0.365279967245, Conventional Low Carbon: 0, Intermittent: 0.434472710725}
        18: {Conventional Carbon: 0.194869025074, Conventional Low Carbon: 0.60991, Intermittent: 0.370530862317}
        19: {Conventional Carbon: 0.137490658339, Conventional Low Carbon: 0, Intermittent: 0.228605894907}
        20: {Conventional Carbon: 0.365117731477, Conventional Low Carbon: 0, Intermittent: 0.435742649511}
        21: {Conventional Carbon: 0.200615329275, Conventional Low Carbon: 0, Intermittent: 0.371972109165}
        22: {Conventional Carbon: 0.402398392046, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.069166, Conventional Low Carbon: 0, Intermittent: 0}
        24: {Conventional Carbon: 0.322787522942, Conventional Low Carbon: 0, Intermittent: 0.340194509482}
        25: {Conventional Carbon: 0.292278156989, Conventional Low Carbon: 0, Intermittent: 0.344140271044}
        26: {Conventional Carbon: 0.258387751162, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.34127251357, Conventional Low Carbon: 0, Intermittent: 0.419857399765}
    - years: 2031/32
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0879357469149, Conventional Low Carbon: 0.371713, Intermittent: 0.418206200747}
        2: {Conventional Carbon: 0.401724274767, Conventional Low Carbon: 0, Intermittent: 0.458277741921}
        3: {Conventional Carbon: 0.0989672737856, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.424427889655}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108071806619, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.095771698639, Conventional Low Carbon: 0, Intermittent: 0.168358}
        10: {Conventional Carbon: 0.081422026827, Conventional Low Carbon: 0, Intermittent: 0.390737103722}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.426880292904}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.394266639899}
        13: {Conventional Carbon: 0.305040113112, Conventional Low Carbon: 0, Intermittent: 0.467670594975}
        14: {Conventional Carbon: 0.240312107076, Conventional Low Carbon: 0, Intermittent: 0.429846774118}
        15: {Conventional Carbon: 0.30694235396, Conventional Low Carbon: 0, Intermittent: 0.449268710345}
        16: {Conventional Carbon: 0.354544220676, Conventional Low Carbon: 0, Intermittent: 0.337236184693}
        17: {Conventional Carbon: 0.36680791783, Conventional Low Carbon: 0, Intermittent: 0.42741762356}
        18: {Conventional Carbon: 0.195495814493, Conventional Low Carbon: 0.60991, Intermittent: 0.358338692611}
        19: {Conventional Carbon: 0.136995933664, Conventional Low Carbon: 0, Intermittent: 0.230791581354}
        20: {Conventional Carbon: 0.345435844433, Conventional Low Carbon: 0, Intermittent: 0.442070991607}
        21: {Conventional Carbon: 0.20706780826, Conventional Low Carbon: 0, Intermittent: 0.374223776987}
        22: {Conventional Carbon: 0.402838684144, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0715359419871, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.32513755064, Conventional Low Carbon: 0, Intermittent: 0.322310057897}
        25: {Conventional Carbon: 0.300194623303, Conventional Low Carbon: 0, Intermittent: 0.333573870443}
        26: {Conventional Carbon: 0.260434562727, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.334323930191, Conventional Low Carbon: 0, Intermittent: 0.462484983114}
    - years: 2032/33
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0884737337335, Conventional Low Carbon: 0.371713, Intermittent: 0.423738450041}
        2: {Conventional Carbon: 0.388267343868, Conventional Low Carbon: 0, Intermittent: 0.462424116062}
        3: {Conventional Carbon: 0.104059167931, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.428016440068}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108333833665, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0965754181258, Conventional Low Carbon: 0, Intermittent: 0.281165418165}
        10: {Conventional Carbon: 0.0816302072654, Conventional Low Carbon: 0, Intermittent: 0.391890904891}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.431544051956}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396191658692}
        13: {Conventional Carbon: 0.324045345739, Conventional Low Carbon: 0, Intermittent: 0.455147891417}
        14: {Conventional Carbon: 0.242130550499, Conventional Low Carbon: 0, Intermittent: 0.427707323926}
        15: {Conventional Carbon: 0.307490004865, Conventional Low Carbon: 0, Intermittent: 0.449172438197}
        16: {Conventional Carbon: 0.354410898839, Conventional Low Carbon: 0, Intermittent: 0.349147618127}
        17: {Conventional Carbon: 0.355746354733, Conventional Low Carbon: 0, Intermittent: 0.432811380558}
        18: {Conventional Carbon: 0.190259148334, Conventional Low Carbon: 0.60991, Intermittent: 0.348665485695}
        19: {Conventional Carbon: 0.136664732944, Conventional Low Carbon: 0, Intermittent: 0.234298009406}
        20: {Conventional Carbon: 0.343026420319, Conventional Low Carbon: 0, Intermittent: 0.443600927078}
        21: {Conventional Carbon: 0.212975330652, Conventional Low Carbon: 0, Intermittent: 0.374375135795}
        22: {Conventional Carbon: 0.403174253888, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0714879238737, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.32822723419, Conventional Low Carbon: 0, Intermittent: 0.333158420452}
        25: {Conventional Carbon: 0.298931744629, Conventional Low Carbon: 0, Intermittent: 0.333495396223}
        26: {Conventional Carbon: 0.264070209603, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.33548149067, Conventional Low Carbon: 0, Intermittent: 0.464121887178}
    - years: 2033/34
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0897647117861, Conventional Low Carbon: 0.371713, Intermittent: 0.431523421993}
        2: {Conventional Carbon: 0.338405632387, Conventional Low Carbon: 0, Intermittent: 0.461621435812}
        3: {Conventional Carbon: 0.107814243327, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.43403150581}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.109004004292, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0983375222205, Conventional Low Carbon: 0, Intermittent: 0.318024464271}
        10: {Conventional Carbon: 0.0819968268309, Conventional Low Carbon: 0, Intermittent: 0.40570285002}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.43449874493}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.397937197265}
        13: {Conventional Carbon: 0.285094491179, Conventional Low Carbon: 0, Intermittent: 0.446648499792}
        14: {Conventional Carbon: 0.241777364711, Conventional Low Carbon: 0, Intermittent: 0.426201746695}
        15: {Conventional Carbon: 0.300324885622, Conventional Low Carbon: 0, Intermittent: 0.447909911798}
        16: {Conventional Carbon: 0.353246538216, Conventional Low Carbon: 0, Intermittent: 0.360799944769}
        17: {Conventional Carbon: 0.3665005085, Conventional Low Carbon: 0, Intermittent: 0.427861388236}
        18: {Conventional Carbon: 0.189373140143, Conventional Low Carbon: 0.60991, Intermittent: 0.344457928913}
        19: {Conventional Carbon: 0.13643266518, Conventional Low Carbon: 0, Intermittent: 0.2359073495}
        20: {Conventional Carbon: 0.339606672359, Conventional Low Carbon: 0, Intermittent: 0.436559435673}
        21: {Conventional Carbon: 0.21892116272, Conventional Low Carbon: 0, Intermittent: 0.37817092631}
        22: {Conventional Carbon: 0.403169045025, Conventional Low Carbon: 0, Intermittent: 0.168358}
        23: {Conventional Carbon: 0.0711795989463, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.32873595203, Conventional Low Carbon: 0, Intermittent: 0.340224014597}
        25: {Conventional Carbon: 0.306758820102, Conventional Low Carbon: 0, Intermittent: 0.329894386657}
        26: {Conventional Carbon: 0.270779107291, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.33733862568, Conventional Low Carbon: 0, Intermittent: 0.463680615751}
    - years: 2034/35
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.089047715292, Conventional Low Carbon: 0.371713, Intermittent: 0.43254707147}
        2: {Conventional Carbon: 0.329852691395, Conventional Low Carbon: 0, Intermittent: 0.459993973774}
        3: {Conventional Carbon: 0.107681979562, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.437301849678}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.109087921749, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108945938661, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0978479247007, Conventional Low Carbon: 0, Intermittent: 0.366057594453}
        10: {Conventional Carbon: 0.0818916486061, Conventional Low Carbon: 0, Intermittent: 0.408107739523}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.435332440895}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398600771097}
        13: {Conventional Carbon: 0.263781480597, Conventional Low Carbon: 0, Intermittent: 0.442008148105}
        14: {Conventional Carbon: 0.239035394668, Conventional Low Carbon: 0, Intermittent: 0.425027397618}
        15: {Conventional Carbon: 0.297984663882, Conventional Low Carbon: 0, Intermittent: 0.449448473423}
        16: {Conventional Carbon: 0.333391591897, Conventional Low Carbon: 0.60991, Intermittent: 0.360833282601}
        17: {Conventional Carbon: 0.36416363221, Conventional Low Carbon: 0.60991, Intermittent: 0.429167691301}
        18: {Conventional Carbon: 0.175535763508, Conventional Low Carbon: 0.60991, Intermittent: 0.340976725279}
        19: {Conventional Carbon: 0.136250536499, Conventional Low Carbon: 0, Intermittent: 0.23619670046}
        20: {Conventional Carbon: 0.335613454458, Conventional Low Carbon: 0, Intermittent: 0.434513946598}
        21: {Conventional Carbon: 0.217349770715, Conventional Low Carbon: 0, Intermittent: 0.379552028305}
        22: {Conventional Carbon: 0.402801141201, Conventional Low Carbon: 0, Intermittent: 0.168358}
        23: {Conventional Carbon: 0.0712461923828, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.324432230341, Conventional Low Carbon: 0, Intermittent: 0.355987537987}
        25: {Conventional Carbon: 0.31261054436, Conventional Low Carbon: 0, Intermittent: 0.329071954241}
        26: {Conventional Carbon: 0.269169049236, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.336506502155, Conventional Low Carbon: 0, Intermittent: 0.46438872713}
    - years: 2035/36
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0888437968107, Conventional Low Carbon: 0.371713, Intermittent: 0.434843371118}
        2: {Conventional Carbon: 0.332434802031, Conventional Low Carbon: 0, Intermittent: 0.459344257922}
        3: {Conventional Carbon: 0.108136459788, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.439751908734}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.108936654328, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108972277617, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0992905717481, Conventional Low Carbon: 0, Intermittent: 0.396831}
        10: {Conventional Carbon: 0.0817598202032, Conventional Low Carbon: 0, Intermittent: 0.409845931705}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.435665442029}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398923292741}
        13: {Conventional Carbon: 0.236114401968, Conventional Low Carbon: 0, Intermittent: 0.438758296857}
        14: {Conventional Carbon: 0.241042173957, Conventional Low Carbon: 0, Intermittent: 0.424257712227}
        15: {Conventional Carbon: 0.29892107028, Conventional Low Carbon: 0, Intermittent: 0.438690427713}
        16: {Conventional Carbon: 0.330895086638, Conventional Low Carbon: 0.60991, Intermittent: 0.362418863008}
        17: {Conventional Carbon: 0.364684321509, Conventional Low Carbon: 0.60991, Intermittent: 0.426690440254}
        18: {Conventional Carbon: 0.174871190948, Conventional Low Carbon: 0.60991, Intermittent: 0.341952917383}
        19: {Conventional Carbon: 0.132580954988, Conventional Low Carbon: 0, Intermittent: 0.236479852721}
        20: {Conventional Carbon: 0.335485092272, Conventional Low Carbon: 0, Intermittent: 0.432453761165}
        21: {Conventional Carbon: 0.22203172989, Conventional Low Carbon: 0, Intermittent: 0.38029949676}
        22: {Conventional Carbon: 0.403099014756, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0709565778874, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.326425600033, Conventional Low Carbon: 0, Intermittent: 0.367994192073}
        25: {Conventional Carbon: 0.317930465664, Conventional Low Carbon: 0, Intermittent: 0.328128929901}
        26: {Conventional Carbon: 0.274151186525, Conventional Low Carbon: 0.60991, Intermittent: 0.168358}
        27: {Conventional Carbon: 0.338444429274, Conventional Low Carbon: 0, Intermittent: 0.464744696351}
    - years: 2036/37
      source: Worked out on the full network
      value:
        1: {Conventional Carbon: 0.0887912753297, Conventional Low Carbon: 0.371713, Intermittent: 0.433788484288}
        2: {Conventional Carbon: 0.3304251098, Conventional Low Carbon: 0, Intermittent: 0.458572402152}
        3: {Conventional Carbon: 0.108282432048, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        4: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.396831}
        5: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0.371713, Intermittent: 0.439879329991}
        6: {Conventional Carbon: 0, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        7: {Conventional Carbon: 0.108843560947, Conventional Low Carbon: 0.371713, Intermittent: 0.396831}
        8: {Conventional Carbon: 0.108917372177, Conventional Low Carbon: 0.371713, Intermittent: 0}
        9: {Conventional Carbon: 0.0994956024358, Conventional Low Carbon: 0, Intermittent: 0.396831}
        10: {Conventional Carbon: 0.0817436463456, Conventional Low Carbon: 0, Intermittent: 0.408935671983}
        11: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.434124928304}
        12: {Conventional Carbon: 0.080542, Conventional Low Carbon: 0, Intermittent: 0.398926848723}
        13: {Conventional Carbon: 0.233913431237, Conventional Low Carbon: 0, Intermittent: 0.437049859287}
        14: {Conventional Carbon: 0.241048547149, Conventional Low Carbon: 0, Intermittent: 0.42794411997}
        15: {Conventional Carbon: 0.297690385241, Conventional Low Carbon: 0, Intermittent: 0.433529391751}
        16: {Conventional Carbon: 0.326700766701, Conventional Low Carbon: 0.60991, Intermittent: 0.357771508873}
        17: {Conventional Carbon: 0.364021890787, Conventional Low Carbon: 0.60991, Intermittent: 0.42538260043}
        18: {Conventional Carbon: 0.172410032211, Conventional Low Carbon: 0.60991, Intermittent: 0.341941556111}
        19: {Conventional Carbon: 0.132442251055, Conventional Low Carbon: 0, Intermittent: 0.230694161108}
        20: {Conventional Carbon: 0.331863750824, Conventional Low Carbon: 0, Intermittent: 0.432108293856}
        21: {Conventional Carbon: 0.218129514153, Conventional Low Carbon: 0, Intermittent: 0.379999137208}
        22: {Conventional Carbon: 0.403099211257, Conventional Low Carbon: 0, Intermittent: 0}
        23: {Conventional Carbon: 0.0709052529687, Conventional Low Carbon: 0, Intermittent: 0.168358}
        24: {Conventional Carbon: 0.325479646216, Conventional Low Carbon: 0, Intermittent: 0.363754802865}
        25: {Conventional Carbon: 0.317914610391, Conventional Low Carbon: 0, Intermittent: 0.327285930871}
        26: {Conventional Carbon: 0.272190158966, Conventional Low Carbon: 0.60991, Intermittent: 0.31120727945}
        27: {Conventional Carbon: 0.33807696717, Conventional Low Carbon: 0, Intermittent: 0.467263225642}
  demand_peak_km:
    origin: anchored
    if_given: figure + demand_peak_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + demand_peak_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: -62.4463708697, 2: -81.7700160991, 3: -159.029283984, 4: -33.1940737973, 5: -128.255125655,
        6: -47.6538187172, 7: -62.3849263451, 8: -20.0156976501, 9: 61.4433949264, 10: -66.796624337,
        11: 109.23846292, 12: 119.538138508, 13: 70.899996905, 14: 93.2916076162}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: -71.0515997719, 2: -87.7706056244, 3: -173.802820659, 4: -33.0589527509, 5: -142.14757634,
        6: -21.9753425218, 7: -52.182326176, 8: 1.00579492188, 9: 59.9526179345, 10: -105.873954908,
        11: 109.62226455, 12: 114.945322934, 13: 72.7397450584, 14: 59.4141849122}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -65.2856118551, 2: -99.0226934426, 3: -170.551405263, 4: -30.8054857382, 5: -140.343258024,
        6: -19.4429352138, 7: -57.5596742919, 8: -1.32113260591, 9: 55.7352691157, 10: -116.713568526,
        11: 108.381285591, 12: 141.334130933, 13: 58.9938267122, 14: 44.9005501257}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -70.3446351124, 2: -99.7240641269, 3: -169.355814665, 4: -31.1488007626, 5: -138.865677546,
        6: -45.4170853219, 7: -58.2966416371, 8: -19.2160703576, 9: 73.7416359269, 10: -160.397729333,
        11: 143.197321453, 12: 163.215550786, 13: 75.860888696, 14: -37.4700319893}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -68.1271341879, 2: -101.251055688, 3: -150.275513423, 4: -33.9578963185, 5: -120.558863264,
        6: -50.4902153041, 7: -53.423594358, 8: -14.9480409872, 9: 72.800190224, 10: -168.227735306,
        11: 129.469646457, 12: 160.916874089, 13: 73.9473796086, 14: -58.9763573078}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -72.3806948071, 2: -93.0481170535, 3: -142.195607659, 4: -28.8490080838, 5: -112.924394393,
        6: -45.7519546824, 7: -56.3972162715, 8: -12.388004849, 9: 68.6996019584, 10: -170.516532616,
        11: 124.716275329, 12: 156.229433127, 13: 70.0238181234, 14: -62.0480698975}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -44.7589434208, 2: -60.8144634778, 3: -114.582200228, 4: -7.24244868017, 5: -88.8837586722,
        6: -29.9087065184, 7: -62.6318321463, 8: -15.0020925382, 9: 50.7471544317, 10: -158.382452376,
        11: 114.463028719, 12: 135.423593862, 13: 54.5025225092, 14: -63.7620687882}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -37.7028424285, 2: -66.6551282879, 3: -127.465054305, 4: -22.05812071, 5: -104.072011626,
        6: -40.7915504756, 7: -76.0239671269, 8: -26.7234306811, 9: 60.660362206, 10: -149.847307709,
        11: 131.343254487, 12: 149.270770044, 13: 71.0265258426, 14: -52.4295314457}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -30.2694956215, 2: -72.606070234, 3: -125.186637461, 4: -25.639257749, 5: -117.229746982,
        6: -19.7363424215, 7: -68.915425558, 8: -10.2226174505, 9: 53.3257643968, 10: -147.468971372,
        11: 124.675292403, 12: 143.098844721, 13: 66.6276663315, 14: -52.6349734931}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -70.476483656, 2: -114.138132418, 3: -172.692424449, 4: -56.3637927361, 5: -166.916196745,
        6: -45.4018808553, 7: -89.1610998989, 8: -1.94580730963, 9: 38.6315109869, 10: -85.6211645644,
        11: 148.856391646, 12: 138.015249947, 13: 108.431664253, 14: 80.0267242224}
  demand_year_round_km:
    origin: anchored
    if_given: figure + demand_year_round_km_divided_by_security_factor * (baseline(security_factor)
      / (security_factor) - 1) + demand_year_round_km_divided_by_expansion_constant * (baseline(expansion_constant
      * (1 + inflation) ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year
      - year)) - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: -1085.02907011, 2: -737.364129834, 3: -287.800709427, 4: -129.304258146, 5: -57.1529718386,
        6: -46.4458940211, 7: 34.4844985008, 8: 85.6421310703, 9: -38.8923224742, 10: 297.506071816,
        11: 10.7332688069, 12: 60.988809062, 13: 147.925412726, 14: 343.983962185}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: -1059.47989449, 2: -713.395183203, 3: -266.77343558, 4: -117.121050678, 5: -32.8771757399,
        6: -60.2124603421, 7: 33.7598008783, 8: 72.5070101305, 9: -29.4309559305, 10: 215.932122132,
        11: 16.7274098032, 12: 64.9547753915, 13: 151.581572098, 14: 322.481755237}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -1841.71192338, 2: -1349.78436978, 3: -230.32451103, 4: -174.689654967, 5: 12.6350122031,
        6: -113.907003634, 7: 70.5231018768, 8: 90.0621487553, 9: 41.5986710492, 10: 300.147045935,
        11: 92.9417163383, 12: 136.508013417, 13: 226.288719612, 14: 409.703652862}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -1903.80208095, 2: -1375.63506214, 3: -226.993464146, 4: -176.794089105, 5: 13.5390782662,
        6: -94.4052266459, 7: 73.8941129438, 8: 88.7517784052, 9: 57.9169307706, 10: 267.327564423,
        11: 121.170031729, 12: 154.525892129, 13: 242.048507474, 14: 305.406100134}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -1910.62285965, 2: -1389.64433864, 3: -230.559467682, 4: -162.708996235, 5: 10.1674357426,
        6: -74.4205468009, 7: 83.4710407583, 8: 110.594324552, 9: 65.3674873869, 10: 292.940436436,
        11: 131.351251333, 12: 160.937498306, 13: 235.143089381, 14: 230.274540296}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -1945.43614058, 2: -1402.59210209, 3: -288.023741332, 4: -203.848561393, 5: -51.0613661655,
        6: -104.975138617, 7: 44.2181336859, 8: 101.288851588, 9: 1.95183066936, 10: 337.731301179,
        11: 299.167617716, 12: 189.464534382, 13: 300.502029394, 14: 303.383392909}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -1883.37284542, 2: -1420.32135489, 3: -337.546158239, 4: -250.426223136, 5: -94.5177373439,
        6: -149.340962269, 7: 50.6388538052, 8: 93.8876733276, 9: 38.964336301, 10: 377.437638771,
        11: 294.861052711, 12: 211.313015351, 13: 324.252690306, 14: 327.903689379}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -2544.34516813, 2: -1932.02185709, 3: -438.617364195, 4: -302.985078632, 5: -86.8687946217,
        6: -176.776793722, 7: 112.187319105, 8: 131.075559473, 9: 130.225022595, 10: 422.500862168,
        11: 354.285611926, 12: 284.372670353, 13: 375.861955799, 14: 374.715818037}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -2301.76667307, 2: -1707.98699593, 3: -457.356898308, 4: -321.510834981, 5: -86.4790544226,
        6: -268.508517375, 7: 88.8309417751, 8: 82.6816208167, 9: 132.288458723, 10: 405.693694618,
        11: 366.810747209, 12: 291.582299226, 13: 372.861376883, 14: 364.420182015}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -2265.5854372, 2: -1668.01057501, 3: -405.213912423, 4: -285.592437929, 5: -32.0712072371,
        6: -238.186615664, 7: 112.697886537, 8: 85.9520244229, 9: 140.720460272, 10: 304.070385116,
        11: 353.678528206, 12: 296.957748057, 13: 330.886107953, 14: 199.817673544}
  zonal_peak_km:
    origin: anchored
    if_given: figure + zonal_peak_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + zonal_peak_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 106.644747359, 2: 141.556125221, 3: 94.6501895271, 4: 93.0456285791, 5: 187.479377789,
        6: 172.192205035, 7: 147.285713489, 8: 125.358747949, 9: 92.4572880751, 10: 85.3567961427,
        11: 106.329845826, 12: 39.2241697331, 13: 167.919069115, 14: 51.0764730891, 15: 171.449081439,
        16: 107.234804579, 17: -6.69776146257, 18: 6.08966113048, 19: 125.165006241, 20: 181.047350381,
        21: 58.6462399812, 22: -2.07986261441, 23: -74.0511788159, 24: -96.2487752199, 25: -29.8138425891,
        26: -103.263876411, 27: -129.966024213}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 113.564716992, 2: 155.89817197, 3: 98.5578449495, 4: 96.8517957244, 5: 181.567897382,
        6: 173.353621972, 7: 148.785972152, 8: 128.504219589, 9: 92.8128975685, 10: 90.0409467981,
        11: 112.893616965, 12: 27.4089953436, 13: 178.753791102, 14: 45.1348944691, 15: 181.60652193,
        16: 102.349269503, 17: -8.9483729174, 18: 1.03322673786, 19: 89.703049023, 20: 224.097068907,
        21: 96.724192125, 22: 42.1419856548, 23: -75.015744695, 24: -95.7475336184, 25: -33.1952569537,
        26: -88.4066951377, 27: -98.3462348779}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 128.847829219, 2: 128.215343102, 3: 128.326871224, 4: 126.437626076, 5: 205.75230062,
        6: 216.796958727, 7: 270.306145166, 8: 163.947039487, 9: 105.382524708, 10: 107.972089469,
        11: 127.061256824, 12: 23.3376939831, 13: 169.110160807, 14: 43.446982474, 15: 180.978704247,
        16: 105.157715797, 17: -0.575252089445, 18: 7.0100144211, 19: 83.9474902381, 20: 232.174989417,
        21: 110.329668792, 22: 56.9327354468, 23: -77.9164694453, 24: -101.78469692, 25: -12.1754084699,
        26: -74.7077869729, 27: -84.1204905303}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 135.614447634, 2: 139.145606416, 3: 137.080529529, 4: 135.086662654, 5: 185.175250572,
        6: 226.317505, 7: 280.439393549, 8: 173.61832097, 9: 108.772119501, 10: 111.16438675, 11: 118.691517691,
        12: 22.7251731295, 13: 167.948718983, 14: 45.9275258537, 15: 178.192867797, 16: 108.542517442,
        17: -11.2342632645, 18: 4.15810225891, 19: 119.895471193, 20: 278.405983752, 21: 154.8858816,
        22: 109.262775476, 23: -91.477691871, 24: -137.066681833, 25: -34.7709494265, 26: -11.7315246991,
        27: 11.8952670164}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 131.355025275, 2: 133.103998332, 3: 133.455377653, 4: 130.245146289, 5: 185.712840532,
        6: 218.50321564, 7: 271.21599575, 8: 164.592071386, 9: 104.527579252, 10: 102.555463138, 11: 109.996109886,
        12: 15.8659762013, 13: 149.538957557, 14: 45.6470084044, 15: 160.885540691, 16: 104.265517962,
        17: -17.8939069923, 18: 2.1516906583, 19: 127.518941775, 20: 284.082037674, 21: 158.773651195,
        22: 75.5201347127, 23: -107.282975746, 24: -116.168307605, 25: -36.2659311381, 26: -0.355970004934,
        27: 59.9230536481}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 132.816094381, 2: 116.590415177, 3: 126.207093639, 4: 122.89742219, 5: 179.597444709,
        6: 186.463663623, 7: 255.019260083, 8: 146.280824153, 9: 102.503253178, 10: 90.3106127465,
        11: 100.657791372, 12: 10.5953480525, 13: 142.961405135, 14: 40.8927473393, 15: 154.349428817,
        16: 102.250730976, 17: -12.7482050419, 18: 6.08040818605, 19: 120.930691149, 20: 286.278036559,
        21: 160.412573774, 22: 78.2241840677, 23: -103.518374837, 24: -112.42621658, 25: -32.7641537213,
        26: 6.4085362369, 27: 63.2820372614}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 109.174816886, 2: 47.4754170913, 3: 122.127851451, 4: 118.863699535, 5: 134.575458716,
        6: 164.927573422, 7: 235.755103194, 8: 127.339702669, 9: 60.2294049612, 10: 75.1135182682,
        11: 80.3551953143, 12: -11.7280815181, 13: 114.259911335, 14: 23.4837245942, 15: 124.248613711,
        16: 77.7135511603, 17: -24.1094506028, 18: 23.6270597422, 19: 109.057776905, 20: 276.680994134,
        21: 153.26806762, 22: 77.3474003233, 23: -81.3841172111, 24: -99.783476986, 25: -15.5053141532,
        26: 13.6067095964, 27: 67.1547714373}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 113.387565537, 2: 40.876245973, 3: 129.176559552, 4: 125.968805104, 5: 142.403070998,
        6: 238.402269695, 7: 356.429961841, 8: 161.64713803, 9: 64.0387572236, 10: 82.1830638612,
        11: 88.6020826408, 12: -0.226185057484, 13: 126.805134697, 14: 35.5861002665, 15: 140.202355555,
        16: 96.0451001813, 17: -7.78391827201, 18: 12.8255609245, 19: 121.681126759, 20: 268.581078596,
        21: 144.062141314, 22: 67.0924377584, 23: -96.9128373302, 24: -112.588132879, 25: -33.1286472668,
        26: 3.02965157297, 27: 54.9647459843}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 117.432962546, 2: 24.1983890764, 3: 134.60674069, 4: 132.501630115, 5: 137.04685343,
        6: 196.9293745, 7: 287.233639164, 8: 143.709217482, 9: 70.0786254198, 10: 103.927907681, 11: 84.3282723477,
        12: 5.46208559468, 13: 125.327624806, 14: 47.6880871673, 15: 151.885786364, 16: 104.101251285,
        17: 6.08058425097, 18: 5.6234227669, 19: 90.3337969727, 20: 265.838762723, 21: 141.693413489,
        22: 66.2183911316, 23: -92.4216804583, 24: -104.453033952, 25: -27.539130038, 26: 4.9212836664,
        27: 56.0328508982}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 155.54160386, 2: 64.1989336329, 3: 176.724839535, 4: 175.016585431, 5: 177.860074851,
        6: 237.457376067, 7: 327.169424892, 8: 184.070129, 9: 110.763355878, 10: 143.788964598, 11: 125.205352759,
        12: 42.1661624905, 13: 173.013996776, 14: 83.9545914229, 15: 204.313552215, 16: 144.31129449,
        17: 39.3131075337, 18: 13.7032131461, 19: 116.660800835, 20: 221.562103866, 21: 58.6614349634,
        22: -44.9792535016, 23: -43.4493757967, 24: -93.8569126089, 25: -59.4666769314, 26: -87.675270007,
        27: -106.776813154}
  shared_km:
    origin: anchored
    if_given: figure + shared_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + shared_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 755.344345433, 2: 431.731719408, 3: 777.728268361, 4: 777.728268361, 5: 615.294398279,
        6: 611.312117978, 7: 574.98496406, 8: 574.98496406, 9: 549.899940918, 10: 555.712455695, 11: 555.712455695,
        12: 329.781797355, 13: 221.931326258, 14: 221.931326258, 15: 73.9718288752, 16: 46.4196503853,
        17: 96.1809939456, 18: 133.95996801, 19: 65.3431169589, 20: -294.922512638, 21: -295.33749538,
        22: 130.46291252, 23: 130.46291252, 24: 130.46291252, 25: -58.3670302444, 26: -134.870788804,
        27: -407.968454543}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 762.834191541, 2: 462.100369198, 3: 786.764851221, 4: 786.764851221, 5: 632.332431235,
        6: 622.817039156, 7: 585.945303673, 8: 585.945303673, 9: 572.32700531, 10: 572.887563513,
        11: 572.887563513, 12: 320.573520074, 13: 225.466137497, 14: 225.466137497, 15: 61.001461997,
        16: 50.244987281, 17: 94.6951434398, 18: 107.376672673, 19: 92.0693504467, 20: -184.795538481,
        21: -214.628645076, 22: 120.439862646, 23: 120.439862646, 24: 120.439862646, 25: -67.2250723291,
        26: -186.949262075, 27: -350.974290224}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 1338.89673899, 2: 1103.69924405, 3: 1267.00306011, 4: 1267.00306011, 5: 1133.37977087,
        6: 1082.94325128, 7: 1068.88522146, 8: 1061.33553706, 9: 1014.38067185, 10: 944.490615669,
        11: 944.490615669, 12: 555.326615104, 13: 272.281852193, 14: 272.281852193, 15: 28.5931950808,
        16: 50.930500001, 17: 49.854979886, 18: 60.3005720422, 19: 137.467904823, 20: -264.80930867,
        21: -300.155278189, 22: 31.7063238603, 23: 31.7063238603, 24: 31.7063238603, 25: -147.268912924,
        26: -274.881013747, 27: -440.0400773}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 1563.00468846, 2: 955.47953665, 3: 1368.33454026, 4: 1368.33454026, 5: 1188.58661626,
        6: 1141.61493384, 7: 1131.47569573, 8: 1120.62853907, 9: 1074.07481949, 10: 998.117522982,
        11: 998.117522982, 12: 584.388640442, 13: 281.994106604, 14: 281.994106604, 15: 25.4485771405,
        16: 32.6533389259, 17: 42.7225671438, 18: 47.7596914927, 19: 107.551120736, 20: -240.45325436,
        21: -269.567476371, 22: -2.86551186716, 23: -2.86551186716, 24: -2.86551186716, 25: -174.55170571,
        26: -262.424061499, 27: -269.141999399}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 1486.16274812, 2: 1004.14937317, 3: 1328.91664984, 4: 1328.91664984, 5: 1148.99504509,
        6: 1103.07779977, 7: 1088.12024114, 8: 1079.50353717, 9: 1042.17304817, 10: 960.731144256,
        11: 960.731144256, 12: 552.958090465, 13: 255.363929132, 14: 255.363929132, 15: 16.8367326729,
        16: 15.9117185344, 17: 38.0861890867, 18: 33.9675856049, 19: 82.8240523329, 20: -267.202946086,
        21: -292.675689865, 22: -22.0171298908, 23: -22.0171298908, 24: -22.0171298908, 25: -169.195891494,
        26: -165.604526121, 27: -94.3966382663}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 1286.45675889, 2: 1003.02557692, 3: 1257.18495758, 4: 1257.18495758, 5: 1076.98869129,
        6: 1012.68090661, 7: 1008.85243877, 8: 1001.39429599, 9: 960.550752881, 10: 888.684562542,
        11: 888.684562542, 12: 478.690278139, 13: 245.6385718, 14: 245.6385718, 15: 37.0983671637,
        16: 25.0823738488, 17: 137.217203467, 18: 191.132851399, 19: 78.9919762731, 20: -309.391142946,
        21: -336.652454586, 22: -180.041465245, 23: -180.041465245, 24: -180.041465245, 25: -320.827855413,
        26: -239.64943014, 27: -160.633464394}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 1180.97615632, 2: 1015.20436043, 3: 1152.97960644, 4: 1152.97960644, 5: 988.253756719,
        6: 937.647119902, 7: 940.615348177, 8: 936.041473891, 9: 901.561373207, 10: 859.632815322,
        11: 859.632815322, 12: 478.78215691, 13: 273.715801951, 14: 273.715801951, 15: 78.4319426016,
        16: 57.2119615084, 17: 110.001986689, 18: 117.965130795, 19: 104.705740731, 20: -346.284047459,
        21: -374.526750421, 22: -168.340280067, 23: -168.340280067, 24: -168.340280067, 25: -329.218378307,
        26: -279.588737826, 27: -191.5892479}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1586.22843067, 2: 1434.81471615, 3: 1545.39749513, 4: 1603.94335188, 5: 1404.64429819,
        6: 1291.83831475, 7: 1314.20028136, 8: 1274.89853143, 9: 1255.08015623, 10: 1168.32153574,
        11: 1168.32153574, 12: 641.574066568, 13: 341.863796985, 14: 341.863796985, 15: 66.9351917428,
        16: 37.304146211, 17: -11.0776243467, 18: 39.1222498559, 19: 136.605941009, 20: -391.05084911,
        21: -419.55640568, 22: -234.421457326, 23: -234.421457326, 24: -234.421457326, 25: -379.094064097,
        26: -339.528316967, 27: -238.298010535}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 1375.58920799, 2: 1257.87335749, 3: 1351.93734878, 4: 1409.88004475, 5: 1221.59482824,
        6: 1125.75614234, 7: 1146.73774387, 8: 1099.65891372, 9: 1074.95959031, 10: 976.63968363,
        11: 976.63968363, 12: 590.195762971, 13: 358.706471117, 14: 358.706471117, 15: 73.9694324128,
        16: 70.2459899326, 17: -13.9846586116, 18: 61.8520029721, 19: 234.463885028, 20: -373.332216256,
        21: -402.477395934, 22: -245.222402607, 23: -245.222402607, 24: -245.222402607, 25: -384.309531516,
        26: -337.110660408, 27: -232.734399208}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 1397.8967517, 2: 1273.27157793, 3: 1370.05258145, 4: 1436.2945715, 5: 1234.09514905,
        6: 1134.07527413, 7: 1146.990798, 8: 1103.9098219, 9: 1077.15418147, 10: 975.94515042, 11: 975.94515042,
        12: 575.855183763, 13: 336.115501379, 14: 336.115501379, 15: 30.9794509466, 16: 35.6095363236,
        17: -32.2943094691, 18: 73.2506909593, 19: 209.772701624, 20: -294.242476889, 21: -309.052275723,
        22: -256.522146758, 23: -256.522146758, 24: -256.522146758, 25: -370.820932923, 26: -194.533282327,
        27: -71.1592922378}
  not_shared_km:
    origin: anchored
    if_given: figure + not_shared_km_divided_by_security_factor * (baseline(security_factor) / (security_factor)
      - 1) + not_shared_km_divided_by_expansion_constant * (baseline(expansion_constant * (1 + inflation)
      ** (link_price_year - year)) / (expansion_constant * (1 + inflation) ** (link_price_year - year))
      - 1)
    dated:
    - years: 2027/28
      source: Worked out on the full network
      value: {1: 554.111176839, 2: 554.111176839, 3: 551.298459804, 4: 776.051452663, 5: 375.560864167,
        6: 382.601922192, 7: 672.328115708, 8: 309.42967542, 9: 278.837877164, 10: 282.885371808,
        11: 72.0633528582, 12: 163.163079012, 13: 99.3121485416, 14: 17.4174919372, 15: 2.71164243655,
        16: 7.1054273576e-15, 17: 0, 18: 0, 19: 7.1054273576e-15, 20: 2.84217094304e-14, 21: 0, 22: -400.852048893,
        23: -212.518773313, 24: 0, 25: -1.688405782, 26: 1.42108547152e-14, 27: 5.68434188608e-14}
    - years: 2028/29
      source: Worked out on the full network
      value: {1: 523.525232726, 2: 509.810301945, 3: 516.705487921, 4: 741.644944985, 5: 338.132016349,
        6: 337.995224617, 7: 631.281997344, 8: 263.351667448, 9: 244.956266244, 10: 244.314086199,
        11: 41.1811486425, 12: 129.547345762, 13: 81.011422715, 14: -4.08188842608, 15: -1.0792759499,
        16: -0.582621884915, 17: -0.582621884915, 18: -0.582621884915, 19: -0.582621884915, 20: 0,
        21: 0, 22: -380.220738927, 23: -210.548413573, 24: 0, 25: -1.688405782, 26: -1.42108547152e-14,
        27: 0}
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 812.204031982, 2: 812.204031982, 3: 742.782562716, 4: 1516.31217115, 5: 611.622542959,
        6: 559.250914674, 7: 588.461391969, 8: 524.339010115, 9: 480.802534594, 10: 446.537627723,
        11: 266.070796853, 12: 269.057407893, 13: 9.45596066458, 14: 90.3681454473, 15: -5.61510963047,
        16: 0.827048977164, 17: 0.814651005843, 18: 0.782208684184, 19: 0.827048977164, 20: -2.84217094304e-14,
        21: 0, 22: -380.718405358, 23: -172.684682609, 24: 7.1054273576e-15, 25: -1.688405782, 26: -1.42108547152e-14,
        27: 0}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 1024.52950515, 2: 880.912075082, 3: 784.489762543, 4: 1559.37712245, 5: 587.985295417,
        6: 538.256931486, 7: 555.299049587, 8: 497.048200725, 9: 446.726655407, 10: 405.872209617,
        11: 229.520337067, 12: 244.951113327, 13: 0.109265417189, 14: 81.2823683576, 15: 1.0446689585,
        16: 4.18242103626, 17: 4.58643195271, 18: 4.15328078295, 19: 4.18242103626, 20: 0, 21: 0,
        22: -297.390880005, 23: -149.680451901, 24: 0, 25: -1.688405782, 26: -1.42108547152e-14, 27: 0}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 1084.63954949, 2: 846.791670777, 3: 856.845749509, 4: 1632.52842579, 5: 652.138557326,
        6: 603.329122154, 7: 620.618319413, 8: 555.880962518, 9: 512.12701131, 10: 466.884898031,
        11: 291.923336732, 12: 279.383392552, 13: -12.2284803799, 14: 99.3516137671, 15: 5.07637417046,
        16: 5.7276435683, 17: 8.15936090468, 18: 6.13353813503, 19: 5.7276435683, 20: 2.84217094304e-14,
        21: 0, 22: -244.976176429, 23: -77.9085563258, 24: -0.943230584302, 25: -1.688405782, 26: -39.7704834875,
        27: -0.0806830604103}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 1087.29490958, 2: 819.76782935, 3: 974.847508125, 4: 1752.09999488, 5: 756.665376486,
        6: 684.351955333, 7: 711.894809785, 8: 650.06774355, 9: 600.921136503, 10: 556.927491427,
        11: 392.961634491, 12: 323.035634132, 13: 44.2147432233, 14: 144.881415206, 15: 47.8299078729,
        16: 43.6173752963, 17: 61.9036897412, 18: 69.3825023065, 19: 43.6173752963, 20: 2.84217094304e-14,
        21: 0, 22: -145.081998785, 23: -20.588405729, 24: -147.545270769, 25: -1.688405782, 26: -69.6831570183,
        27: -12.5531907243}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 1153.49430342, 2: 769.516458161, 3: 986.644045626, 4: 1766.07577375, 5: 769.072544175,
        6: 713.982853952, 7: 744.606365728, 8: 692.030754468, 9: 650.820954199, 10: 623.311213632,
        11: 458.927168738, 12: 354.378639845, 13: 64.1044445294, 14: 162.570410192, 15: 54.9030269646,
        16: 45.4058161375, 17: 56.7191685326, 18: 55.8835559808, 19: 45.4058161375, 20: 2.84217094304e-14,
        21: 0, 22: -184.24454202, 23: -25.1683803555, 24: -128.889711506, 25: -1.688405782, 26: -48.1232829683,
        27: -4.93821044964}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1418.16473475, 2: 1109.34551393, 3: 1244.25991539, 4: 1916.63215393, 5: 1055.40288839,
        6: 926.429120673, 7: 845.376636262, 8: 888.481673967, 9: 866.852609534, 10: 808.882381665,
        11: 552.19983826, 12: 458.379884894, 13: 101.863086742, 14: 208.823411804, 15: 54.4086022525,
        16: 42.2810468494, 17: 33.4100262369, 18: 40.807954805, 19: 42.2810468494, 20: -2.84217094304e-14,
        21: 0, 22: -165.004727626, 23: -27.5874430023, 24: -111.748685615, 25: -1.688405782, 26: -36.1457539785,
        27: -3.93502607676}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 1359.47894791, 2: 1064.72231919, 3: 1187.98733685, 4: 1856.00673016, 5: 1002.54845616,
        6: 890.204346738, 7: 829.064658915, 8: 837.085110764, 9: 806.258928469, 10: 732.718431309,
        11: 588.476034557, 12: 443.057035486, 13: 90.9911291043, 14: 221.044451602, 15: 51.8323882758,
        16: 50.4306024344, 17: 34.9093511868, 18: 47.097670888, 19: 50.4306024344, 20: -2.84217094304e-14,
        21: 0, 22: -141.994068672, 23: -28.5649730159, 24: -126.858804014, 25: -1.688405782, 26: -33.664218618,
        27: -0.754648696918}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 1294.99692535, 2: 1014.50732267, 3: 1131.11802641, 4: 1786.98767009, 5: 953.572154843,
        6: 843.83439087, 7: 792.641319564, 8: 794.185074448, 9: 764.926272206, 10: 694.692843933,
        11: 549.74949399, 12: 417.478925744, 13: 61.3077135199, 14: 203.914867916, 15: 40.1118912754,
        16: 42.3649066432, 17: 32.6461792265, 18: 46.6618692039, 19: 42.3649066432, 20: -2.84217094304e-14,
        21: 0, 22: -5.2309041614, 23: -22.712946111, 24: -156.141724421, 25: -1.688405782, 26: -74.398613202,
        27: 26.7278616924}
  demand_year_round_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: -910.816025, 2: -698.606159, 3: 64.509517, 4: -35.923356, 5: 79.073594, 6: -31.265981,
        7: 58.444016, 8: 34.339283, 9: 65.568644, 10: 49.571115, 11: 61.040891, 12: 63.777305, 13: 57.210224,
        14: 52.13298}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: -996.855386, 2: -735.490627, 3: 64.608825, 4: -39.978573, 5: 80.493539, 6: -34.581221,
        7: 58.990609, 8: 33.777239, 9: 66.445989, 10: 49.718368, 11: 61.6858, 12: 64.562614, 13: 57.750576,
        14: 52.395458}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: -1018.766057, 2: -760.416176, 3: 72.155879, 4: -40.20255, 5: 86.539992, 6: -34.040534,
        7: 63.891877, 8: 37.423904, 9: 71.671077, 10: 54.135659, 11: 66.670961, 12: 69.695932, 13: 62.60536,
        14: 56.942545}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: -1006.131547, 2: -766.116642, 3: 21.469415, 4: -77.199071, 5: 30.105418, 6: -60.33436,
        7: 19.459559, 8: 30.283568, 9: 0.270709, 10: 98.304576, 11: 236.55723, 12: 92.292822, 13: 126.292259,
        14: 130.015251}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: -931.39482, 2: -743.586816, 3: 19.260729, 4: -78.283843, 5: 32.429213, 6: -60.396251,
        7: 28.018617, 8: 30.880583, 9: 18.363285, 10: 91.859463, 11: 207.843271, 12: 80.658134, 13: 116.129504,
        14: 119.392721}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: -1727.344071, 2: -1354.507308, 3: -120.658558, 4: -170.621419, 5: 16.18921, 6: -127.97773,
        7: 88.662704, 8: 51.299264, 9: 151.707023, 10: 154.900611, 11: 303.361115, 12: 196.141643,
        13: 200.819462, 14: 188.478527}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: -1465.184082, 2: -1108.104011, 3: -151.707041, 4: -189.227566, 5: -3.904682, 6: -176.962586,
        7: 68.115396, 8: 26.323099, 9: 136.06536, 10: 141.229094, 11: 305.124668, 12: 186.450334,
        13: 192.446881, 14: 178.460924}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: -1479.63973, 2: -1120.382912, 3: -157.564146, 4: -194.572001, 5: -8.753815, 6: -181.279845,
        7: 64.820489, 8: 25.668752, 9: 131.344344, 10: 146.743061, 11: 324.216725, 12: 189.448546,
        13: 200.284199, 14: 187.187847}
  shared_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 607.54778, 2: 728.139025, 3: 548.03266, 4: 548.03266, 5: 555.961433, 6: 505.562155,
        7: 485.11127, 8: 485.608324, 9: 493.878219, 10: 421.020329, 11: 421.020329, 12: 244.976092,
        13: 69.732091, 14: 69.732091, 15: -64.271518, 16: -24.173479, 17: -73.441385, 18: -57.217805,
        19: 22.805137, 20: -49.156271, 21: -49.494617, 22: -62.761671, 23: -62.761671, 24: -62.761671,
        25: -57.568482, 26: -54.753867, 27: -52.722548}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 875.442567, 2: 438.287676, 3: 681.574283, 4: 681.574283, 5: 604.297038, 6: 562.51819,
        7: 537.704374, 8: 538.427821, 9: 543.904081, 10: 471.641117, 11: 471.641117, 12: 275.561531,
        13: 83.497984, 14: 83.497984, 15: -63.156322, 16: -25.927609, 17: -74.101512, 18: -58.452902,
        19: 25.225397, 20: -49.28827, 21: -49.612953, 22: -63.487688, 23: -63.487688, 24: -63.487688,
        25: -58.005801, 26: -54.564342, 27: -52.979235}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 844.235721, 2: 485.194029, 3: 674.816951, 4: 674.816951, 5: 597.377604, 6: 555.235123,
        7: 530.975779, 8: 531.653834, 9: 540.029576, 10: 461.666239, 11: 461.666239, 12: 267.590645,
        13: 77.753101, 14: 77.753101, 15: -69.416695, 16: -31.353362, 17: -75.614388, 18: -60.317099,
        19: 25.624682, 20: -53.692694, 21: -54.021888, 22: -65.244657, 23: -65.244657, 24: -65.244657,
        25: -62.837826, 26: -46.62631, 27: -45.958118}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 698.976881, 2: 486.098191, 3: 641.103321, 4: 641.103321, 5: 555.147247, 6: 512.657105,
        7: 485.147988, 8: 485.65876, 9: 494.43199, 10: 419.275233, 11: 419.275233, 12: 226.967038,
        13: 79.360067, 14: 79.360067, 15: -42.600238, 16: -16.797903, 17: 43.399184, 18: 119.399312,
        19: 24.64314, 20: -95.235142, 21: -97.279865, 22: -154.879719, 23: -154.879719, 24: -154.879719,
        25: -216.807776, 26: -123.604234, 27: -114.167674}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 625.130729, 2: 467.27887, 3: 569.452235, 4: 569.452235, 5: 474.88594, 6: 450.190859,
        7: 429.001571, 8: 429.143712, 9: 432.727039, 10: 398.965348, 11: 398.965348, 12: 213.548985,
        13: 80.047037, 14: 80.047037, 15: -38.494043, 16: -13.704942, 17: 6.79213, 18: 56.322139,
        19: 30.624394, 20: -89.170747, 21: -90.946129, 22: -125.8046, 23: -125.8046, 24: -125.8046,
        25: -195.037776, 26: -125.185304, 27: -113.994527}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 1092.847666, 2: 960.07335, 3: 1023.328634, 4: 1023.302354, 5: 941.815616, 6: 865.580279,
        7: 827.821244, 8: 825.51416, 9: 843.244664, 10: 757.170021, 11: 757.170021, 12: 412.712067,
        13: 175.672738, 14: 175.672738, 15: -38.029903, 16: -20.158906, 17: -154.06825, 18: -53.825127,
        19: 85.475555, 20: -151.173161, 21: -153.693842, 22: -229.146064, 23: -229.146064, 24: -229.146064,
        25: -275.459975, 26: -198.683214, 27: -182.766052}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 896.026849, 2: 789.737686, 3: 833.092314, 4: 833.069646, 5: 762.473229, 6: 686.718669,
        7: 649.361027, 8: 649.352243, 9: 665.202199, 10: 584.875505, 11: 584.875505, 12: 348.052372,
        13: 194.317331, 14: 194.317331, 15: -19.71587, 16: 6.568519, 17: -131.387104, 18: -25.425345,
        19: 138.127162, 20: -137.084783, 21: -139.869905, 22: -225.545913, 23: -225.545913, 24: -225.545913,
        25: -275.368684, 26: -194.132154, 27: -176.23096}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 941.33169, 2: 830.776104, 3: 876.530559, 4: 876.505937, 5: 801.443143, 6: 720.684619,
        7: 680.561106, 8: 680.921559, 9: 697.219974, 10: 613.328989, 11: 613.328989, 12: 367.052465,
        13: 206.507326, 14: 206.507326, 15: -17.884925, 16: 7.818604, 17: -128.084177, 18: -5.115736,
        19: 141.727605, 20: -142.299792, 21: -145.338932, 22: -241.382428, 23: -241.382428, 24: -241.382428,
        25: -291.857622, 26: -160.501097, 27: -146.651959}
  not_shared_km_divided_by_expansion_constant:
    origin: anchored
    dated:
    - years: 2029/30
      source: Worked out on the full network
      value: {1: 361.830729, 2: 361.830729, 3: 319.48271, 4: 319.352873, 5: 325.51148, 6: 272.635024,
        7: 243.084683, 8: 251.485892, 9: 259.149385, 10: 225.610654, 11: 230.163471, 12: 148.75313,
        13: -134.403211, 14: 61.208925, 15: -7.875268, 16: 0.869473, 17: 0.073386, 18: 0.471229, 19: 0.869473,
        22: 11.616131, 23: 0.056404}
    - years: 2030/31
      source: Worked out on the full network
      value: {1: 589.433408, 2: 493.361785, 3: 393.273688, 4: 392.891162, 5: 319.397012, 6: 270.423394,
        7: 233.859784, 8: 241.978735, 9: 247.693469, 10: 209.429773, 11: 202.762119, 12: 136.830021,
        13: -146.57405, 14: 55.768227, 15: -6.211473, 16: 1.538038, 17: -0.337447, 18: 0.669504, 19: 1.538038,
        22: 12.121267, 23: 0.044811}
    - years: 2031/32
      source: Worked out on the full network
      value: {1: 624.152634, 2: 462.412525, 3: 434.634287, 4: 434.257078, 5: 356.585363, 6: 305.278016,
        7: 266.096438, 8: 276.186141, 9: 285.418947, 10: 241.999306, 11: 236.5645, 12: 156.361556,
        13: -193.005936, 14: 65.11255, 15: -11.388846, 16: 0.459073, 17: -4.328175, 18: -2.377568,
        19: 0.459073, 22: 9.37446, 23: -3.653612, 24: -3.330517, 26: -12.465725, 27: -11.509331}
    - years: 2032/33
      source: Worked out on the full network
      value: {1: 587.557731, 2: 414.669722, 3: 508.431592, 4: 508.082106, 5: 414.488984, 6: 360.894554,
        7: 317.879711, 8: 326.461546, 9: 336.372698, 10: 288.726316, 11: 299.177374, 12: 182.445407,
        13: -154.64768, 14: 94.231555, 15: 19.217414, 16: 29.186821, 17: 38.976511, 18: 52.462393,
        19: 29.186821, 22: 41.292326, 23: -14.659121, 24: -221.749131, 26: -38.658438, 27: -23.488322}
    - years: 2033/34
      source: Worked out on the full network
      value: {1: 619.350794, 2: 333.108467, 3: 514.960412, 4: 514.726958, 5: 400.577492, 6: 369.306078,
        7: 338.848255, 8: 342.454947, 9: 346.448525, 10: 321.005255, 11: 321.92372, 12: 193.47697,
        13: -152.900662, 14: 95.359296, 15: 10.055424, 16: 21.163746, 17: 25.530943, 18: 36.407011,
        19: 21.163746, 22: 21.163199, 23: -16.248869, 24: -202.321015, 26: -22.928842, 27: -12.073906}
    - years: 2034/35
      source: Worked out on the full network
      value: {1: 955.859626, 2: 748.133779, 3: 835.099144, 4: 834.797156, 5: 736.306466, 6: 644.803162,
        7: 597.555659, 8: 596.359476, 9: 614.454598, 10: 553.943477, 11: 448.356523, 12: 329.361538,
        13: -101.777715, 14: 164.012094, 15: 18.940657, 16: 26.389927, 17: 1.679603, 18: 20.976141,
        19: 26.389927, 22: 57.357784, 23: -23.526443, 24: -183.222479, 26: -22.255982, 27: -13.378308}
    - years: 2035/36
      source: Worked out on the full network
      value: {1: 873.0476, 2: 681.656613, 3: 747.479262, 4: 747.217766, 5: 655.722683, 6: 559.825168,
        7: 512.211556, 8: 512.201208, 9: 530.073866, 10: 465.864197, 11: 427.38736, 12: 292.569434,
        13: -102.611693, 14: 172.886183, 15: 21.114326, 16: 32.254434, 17: 6.739867, 18: 26.898037,
        19: 32.254434, 22: 65.077937, 23: -23.034186, 24: -200.761185, 26: -20.406122, 27: -10.732223}
    - years: 2036/37
      source: Worked out on the full network
      value: {1: 838.051359, 2: 656.285807, 3: 718.132865, 4: 717.88893, 5: 630.849124, 6: 539.05654,
        7: 493.016698, 8: 493.534931, 9: 510.384769, 10: 449.205695, 11: 409.709206, 12: 282.884048,
        13: -108.931069, 14: 167.229498, 15: 23.52243, 16: 33.047875, 17: 13.508112, 18: 31.886795,
        19: 33.047875, 22: 73.870216, 23: -17.966741, 24: -225.967866, 26: -67.203637, 27: -49.674348}
