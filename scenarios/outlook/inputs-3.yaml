# 'make outlook' writes this file. Put changes in a scenario that extends outlook.
format: 1
extends: inputs-2.yaml
rules:
  replace:
    specific_expansion_factor: {formula: 'given_or(unmodified, link_expansion_factor[circuit_planned_link])'}
    rating_mva: {formula: '0 if given(circuit_planned_link) and link_is_late[circuit_planned_link]
        else unmodified'}
    reactance_pct: {formula: 'open_link_reactance if given(reinforcement_year) and year < reinforcement_year
        + reinforcement_delay else unmodified

        '}
    triad_demand: {formula: unmodified * peak_demand_index}
    hh_demand: {formula: unmodified * peak_demand_index}
    nhh_energy: {formula: unmodified * peak_demand_index}
    band_consumption: {formula: unmodified * consumption_index}
    unmetered_consumption: {formula: unmodified * consumption_index}
    band_sites: {formula: unmodified * ((1 + home_growth) ** years_ahead if band == "Domestic" else
        1)}
    generation_output: {formula: unmodified * output_index}
    onshore_revenue: {formula: unmodified * onshore_revenue_index}
    pass_through_revenue: {formula: unmodified * price_level}
    pre_existing_revenue: {formula: unmodified * price_level}
    connection_point_tariff: {formula: unmodified * price_level}
inputs:
  fes_consumption:
    dated:
    - years: 2023/24
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 286780, Electric Engagement: 286780, Falling Behind: 286780, Holistic Transition: 286780,
        Ten Year Forecast: 286780}
    - years: 2024/25
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 289650, Electric Engagement: 289650, Falling Behind: 289650, Holistic Transition: 289650,
        Ten Year Forecast: 289650}
    - years: 2025/26
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 293394, Electric Engagement: 291698, Falling Behind: 295231, Holistic Transition: 290891,
        Ten Year Forecast: 292075}
    - years: 2026/27
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 297512, Electric Engagement: 296073, Falling Behind: 298512, Holistic Transition: 294991,
        Ten Year Forecast: 295108}
    - years: 2027/28
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 303083, Electric Engagement: 303668, Falling Behind: 302725, Holistic Transition: 302613,
        Ten Year Forecast: 300224}
    - years: 2028/29
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 311611, Electric Engagement: 314313, Falling Behind: 308325, Holistic Transition: 314320,
        Ten Year Forecast: 308605}
    - years: 2029/30
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 321544, Electric Engagement: 328975, Falling Behind: 316344, Holistic Transition: 326293,
        Ten Year Forecast: 320241}
    - years: 2030/31
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 334918, Electric Engagement: 344803, Falling Behind: 323698, Holistic Transition: 339295,
        Ten Year Forecast: 330877}
    - years: 2031/32
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 346651, Electric Engagement: 362869, Falling Behind: 332351, Holistic Transition: 355884,
        Ten Year Forecast: 343650}
    - years: 2032/33
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 371848, Electric Engagement: 382238, Falling Behind: 341738, Holistic Transition: 373666,
        Ten Year Forecast: 358686}
    - years: 2033/34
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 392387, Electric Engagement: 402822, Falling Behind: 351742, Holistic Transition: 392593,
        Ten Year Forecast: 373643}
    - years: 2034/35
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 421516, Electric Engagement: 425413, Falling Behind: 362296, Holistic Transition: 411573,
        Ten Year Forecast: 385686}
    - years: 2035/36
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 464347, Electric Engagement: 450076, Falling Behind: 372906, Holistic Transition: 433422,
        Ten Year Forecast: 396764}
    - years: 2036/37
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 502185, Electric Engagement: 483247, Falling Behind: 384269, Holistic Transition: 461449}
  fes_peak_demand:
    dated:
    - years: 2023/24
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 57.464, Electric Engagement: 57.464, Falling Behind: 57.464, Holistic Transition: 57.464,
        Ten Year Forecast: 57.464}
    - years: 2024/25
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 58.339, Electric Engagement: 58.339, Falling Behind: 58.339, Holistic Transition: 58.339,
        Ten Year Forecast: 58.339}
    - years: 2025/26
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 58.54, Electric Engagement: 58.15, Falling Behind: 59.206, Holistic Transition: 58.153,
        Ten Year Forecast: 58.809}
    - years: 2026/27
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 58.74, Electric Engagement: 58.406, Falling Behind: 59.505, Holistic Transition: 58.101,
        Ten Year Forecast: 58.923}
    - years: 2027/28
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 59.317, Electric Engagement: 59.196, Falling Behind: 59.991, Holistic Transition: 58.727,
        Ten Year Forecast: 59.403}
    - years: 2028/29
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 60.287, Electric Engagement: 60.352, Falling Behind: 60.766, Holistic Transition: 59.397,
        Ten Year Forecast: 60.215}
    - years: 2029/30
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 61.621, Electric Engagement: 62.272, Falling Behind: 62.066, Holistic Transition: 60.526,
        Ten Year Forecast: 61.735}
    - years: 2030/31
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 63.572, Electric Engagement: 64.693, Falling Behind: 63.397, Holistic Transition: 62.09,
        Ten Year Forecast: 63.552}
    - years: 2031/32
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 65.881, Electric Engagement: 67.332, Falling Behind: 64.946, Holistic Transition: 63.972,
        Ten Year Forecast: 65.261}
    - years: 2032/33
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 68.32, Electric Engagement: 70.313, Falling Behind: 66.515, Holistic Transition: 66.288,
        Ten Year Forecast: 67.232}
    - years: 2033/34
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 70.975, Electric Engagement: 73.951, Falling Behind: 68.206, Holistic Transition: 68.827,
        Ten Year Forecast: 68.965}
    - years: 2034/35
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 73.906, Electric Engagement: 77.807, Falling Behind: 69.977, Holistic Transition: 71.495,
        Ten Year Forecast: 70.476}
    - years: 2035/36
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 76.889, Electric Engagement: 82.042, Falling Behind: 71.732, Holistic Transition: 74.341,
        Ten Year Forecast: 71.914}
    - years: 2036/37
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Hydrogen Evolution: 81.063, Electric Engagement: 88.225, Falling Behind: 73.581, Holistic Transition: 79.068}
  fes_output:
    dated:
    - years: 2024/25
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 220.25907, Electric Engagement: 220.25907, Holistic Transition: 220.25907,
        Hydrogen Evolution: 220.25907, Ten Year Forecast: 220.25907}
    - years: 2025/26
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 189.22614, Electric Engagement: 191.28889, Holistic Transition: 191.40237,
        Hydrogen Evolution: 192.05788, Ten Year Forecast: 190.40749}
    - years: 2026/27
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 194.57437, Electric Engagement: 196.48371, Holistic Transition: 196.61161,
        Hydrogen Evolution: 198.18236, Ten Year Forecast: 196.44753}
    - years: 2027/28
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 205.24877, Electric Engagement: 214.20525, Holistic Transition: 212.55541,
        Hydrogen Evolution: 215.48123, Ten Year Forecast: 218.87295}
    - years: 2028/29
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 223.41802, Electric Engagement: 224.35306, Holistic Transition: 214.62907,
        Hydrogen Evolution: 221.08781, Ten Year Forecast: 230.47644}
    - years: 2029/30
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 240.88415, Electric Engagement: 257.82179, Holistic Transition: 248.91266,
        Hydrogen Evolution: 242.8863, Ten Year Forecast: 259.47398}
    - years: 2030/31
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 269.36094, Electric Engagement: 312.53935, Holistic Transition: 306.40748,
        Hydrogen Evolution: 277.96289, Ten Year Forecast: 302.4943}
    - years: 2031/32
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 313.55381, Electric Engagement: 354.87503, Holistic Transition: 357.31374,
        Hydrogen Evolution: 336.45709, Ten Year Forecast: 348.80392}
    - years: 2032/33
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 341.17052, Electric Engagement: 387.17081, Holistic Transition: 405.18399,
        Hydrogen Evolution: 375.95577, Ten Year Forecast: 389.18431}
    - years: 2033/34
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 363.15524, Electric Engagement: 416.26968, Holistic Transition: 461.11772,
        Hydrogen Evolution: 405.6806, Ten Year Forecast: 419.12281}
    - years: 2034/35
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 373.31465, Electric Engagement: 445.1719, Holistic Transition: 506.70024,
        Hydrogen Evolution: 431.44219, Ten Year Forecast: 432.38162}
    - years: 2035/36
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 386.3918, Electric Engagement: 472.65303, Holistic Transition: 533.36834,
        Hydrogen Evolution: 492.08209, Ten Year Forecast: 439.23142}
    - years: 2036/37
      source: fes2025_ed1_v006.csv, fes2025_es1_v006.csv
      origin: published
      value: {Falling Behind: 404.25098, Electric Engagement: 515.23749, Holistic Transition: 539.4453,
        Hydrogen Evolution: 532.19459}
  neso_hh_tariff:
    dated:
    - years: 2027/28
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 8: 3.723162, 9: 0.918422, 10: 9.652552, 11: 6.102991,
        12: 7.573338, 13: 8.354836, 14: 14.964131}
    - years: 2028/29
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 8: 2.346165, 9: 1.384031, 10: 2.815015, 11: 7.53522,
        12: 8.291046, 13: 9.414264, 14: 11.333442}
    - years: 2029/30
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 1.988553, 8: 4.526175, 9: 4.417722, 10: 5.489967,
        11: 10.636469, 12: 11.32995, 13: 12.414371, 14: 14.293429}
    - years: 2030/31
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 2.730538, 8: 5.574074, 9: 4.906569, 10: 7.173459,
        11: 10.093926, 12: 11.672177, 13: 11.879749, 14: 8.958708}
  neso_demand_peak_tariff:
    dated:
    - years: 2027/28
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: -2.55063, 2: -3.01683, 3: -4.950326, 4: -1.912934, 5: -3.942476, 6: -1.904135, 7: -2.578801,
        8: -1.073336, 9: 1.435506, 10: -2.116562, 11: 4.513302, 12: 4.957282, 13: 2.676444, 14: 2.672187}
    - years: 2028/29
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: -2.611756, 2: -2.733937, 3: -4.410733, 4: -1.547218, 5: -3.766662, 6: -1.648435,
        7: -2.749512, 8: -1.211149, 9: 1.538293, 10: -4.744078, 11: 5.108697, 12: 5.303764, 13: 3.038401,
        14: 0.346276}
    - years: 2029/30
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: -2.67953, 2: -2.805542, 3: -4.773402, 4: -1.448704, 5: -3.590914, 6: -1.85057, 7: -2.533412,
        8: -1.447487, 9: 1.70647, 10: -5.125799, 11: 4.951435, 12: 5.246315, 13: 2.908482, 14: 0.093782}
    - years: 2030/31
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: -5.906141, 2: -4.928539, 3: -4.694079, 4: -1.836226, 5: -3.836331, 6: -2.067469,
        7: -1.799488, 8: -1.303791, 9: 2.571262, 10: -4.240166, 11: 5.04138, 12: 5.874013, 13: 3.122458,
        14: -2.257515}
  neso_demand_year_round_tariff:
    dated:
    - years: 2027/28
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: -36.943279, 2: -25.908266, 3: -10.098865, 4: -4.394641, 5: -1.935185, 6: -0.256099,
        7: 2.233566, 8: 4.796499, 9: -0.517084, 10: 11.769114, 11: 1.589689, 12: 2.616055, 13: 5.678392,
        14: 12.291944}
    - years: 2028/29
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: -36.847493, 2: -25.633308, 3: -9.791024, 4: -4.460245, 5: -1.791036, 6: -0.724707,
        7: 2.164385, 8: 3.557314, 9: -0.154262, 10: 7.559093, 11: 2.426523, 12: 2.987283, 13: 6.375863,
        14: 10.987167}
    - years: 2029/30
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: -64.982749, 2: -47.271733, 3: -9.954223, 4: -5.461631, 5: 0.378802, 6: -0.223244,
        7: 4.521965, 8: 5.973663, 9: 2.711252, 10: 10.615766, 11: 5.685035, 12: 6.083635, 13: 9.505889,
        14: 14.199647}
    - years: 2030/31
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: -64.752452, 2: -47.89857, 3: -9.361147, 4: -5.032718, 5: 1.007366, 6: 1.86757, 7: 4.530026,
        8: 6.877865, 9: 2.335306, 10: 11.413625, 11: 5.052546, 12: 5.798164, 13: 8.757291, 14: 11.216223}
  neso_nhh_tariff:
    dated:
    - years: 2027/28
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 8: 0.504326, 9: 0.13229, 10: 1.190914, 11: 0.881748,
        12: 0.822716, 13: 1.13767, 14: 2.174083}
    - years: 2028/29
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0, 8: 0.318604, 9: 0.201097, 10: 0.348328, 11: 1.095356,
        12: 0.907368, 13: 1.290088, 14: 1.651759}
    - years: 2029/30
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0.272941, 8: 0.614644, 9: 0.641888, 10: 0.679325,
        11: 1.546169, 12: 1.239945, 13: 1.70121, 14: 2.083153}
    - years: 2030/31
      source: NESO data portal, Forecast of 2025-09-12
      origin: published
      value: {1: 0, 2: 0, 3: 0, 4: 0, 5: 0, 6: 0, 7: 0.374783, 8: 0.756947, 9: 0.712916, 10: 0.887639,
        11: 1.467302, 12: 1.277398, 13: 1.627947, 14: 1.30566}
  neso_view:
    dated:
    - {years: 2027/28 to 2030/31, source: forecast, origin: published, value: Forecast of 2025-09-12}
  pathway:
    dated:
    - {years: 2023/24 to 2036/37, source: 'fes2025_ed1_v006.csv, fes2025_es1_v006.csv', origin: assumed,
      value: Ten Year Forecast}
