format: 1
title: An illustrative 41-node network for Great Britain
note: >
  The nodes and circuits are invented: a line is a quarter longer than the distance between its ends,
  or half in Scotland, with a typical reactance and rating for its voltage. TEC by zone and technology
  is summed from Table 42 of the August 2020 view, and demand by zone is its Table 40. How both are
  spread over a zone's nodes is invented too, as is the one offshore local tariff.
illustrative: true
caveat: gb-reduced is illustrative. Its network is invented, so these are not NESO's tariffs.
source: Five-Year View of TNUoS Tariffs, August 2020
years: 2021/22

inputs:
  expansion_constant: {value: 15.132042, origin: published, source: "August 2020 view, Table 26"}
  security_factor: {value: 1.8, origin: published, source: "August 2020 view, section 15"}
  allowed_revenue: {value: 3048.6, origin: published, source: &t29 "August 2020 view, Table 29"}
  error_margin: {value: 0.208, origin: published, source: *t29}
  generation_output: {value: 222.8, origin: published, source: *t29}
  exchange_rate: {value: 1.210793, origin: published, source: "August 2020 view, section 19"}
  pre_existing_revenue: {value: 0, origin: published, source: "August 2020 view, section 19"}
  unmetered_consumption: {value: 2414, source: &bands "Rounded from Final Tariffs 2026/27, Table B"}

tables:
  - over: demand_zone
    origin: published
    source: August 2020 view, Table 40
    columns: [triad_demand, hh_demand, nhh_energy, embedded_export]
    rows:
      1:  [1465,  435, 0.76, 1375]
      2:  [3335, 1191, 1.66,  577]
      3:  [2497, 1032, 1.18,  487]
      4:  [3931, 1470, 1.95,  441]
      5:  [3748, 1541, 1.79,  783]
      6:  [2558, 1008, 1.24,  625]
      7:  [4581, 1745, 2.22,  585]
      8:  [4155, 1560, 2.01,  268]
      9:  [6268, 2013, 3.10,  620]
      10: [1778,  799, 0.84,  419]
      11: [3830, 1155, 1.94,  354]
      12: [4082, 2167, 1.83,  127]
      13: [5384, 2014, 2.61,  394]
      14: [2544,  735, 1.31,  259]

  # For --with cmp343, which is not yet in force in 2021/22.
  - over: band
    source: *bands
    columns: [band_consumption, band_sites]
    rows:
      Domestic:   [94568, 29896095]
      LV_NoMIC_1: [ 2982,   876682]
      LV_NoMIC_2: [ 5488,   657512]
      LV_NoMIC_3: [ 5805,   328756]
      LV_NoMIC_4: [16171,   328756]
      LV1:        [ 7101,    86184]
      LV2:        [10576,    64638]
      LV3:        [ 6606,    32319]
      LV4:        [17537,    32319]
      HV1:        [ 3945,     8718]
      HV2:        [10887,     6539]
      HV3:        [ 8616,     3269]
      HV4:        [24577,     3269]
      EHV1:       [ 1676,      362]
      EHV2:       [ 4476,      272]
      EHV3:       [ 4851,      136]
      EHV4:       [11001,      136]
      T-Demand1:  [  598,       30]
      T-Demand2:  [  875,       21]
      T-Demand3:  [ 1725,       16]
      T-Demand4:  [ 1480,        5]
