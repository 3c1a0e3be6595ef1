format: 1
title: Chargeable TEC for 2026/27 by zone and class, as weights for published wider revenue
source: 'Summed by tnuos import from the TEC register of 2 September 2025, with the generic load factors
  of Table 27

  '
origin: assumed
inputs:
  indicative_tec:
    value:
      1: {Conventional Carbon: 1417, Conventional Low Carbon: 168, Intermittent: 3317}
      2: {Conventional Carbon: 1180, Conventional Low Carbon: 0, Intermittent: 920}
      3: {Conventional Carbon: 0, Conventional Low Carbon: 206, Intermittent: 383}
      4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 91}
      5: {Conventional Carbon: 0, Conventional Low Carbon: 136, Intermittent: 1491}
      6: {Conventional Carbon: 0, Conventional Low Carbon: 68, Intermittent: 0}
      7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 247}
      8: {Conventional Carbon: 440, Conventional Low Carbon: 80, Intermittent: 0}
      9: {Conventional Carbon: 920, Conventional Low Carbon: 0, Intermittent: 0}
      10: {Conventional Carbon: 1450, Conventional Low Carbon: 0, Intermittent: 2963}
      11: {Conventional Carbon: 1793, Conventional Low Carbon: 1250, Intermittent: 3635}
      12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 425}
      13: {Conventional Carbon: 1079, Conventional Low Carbon: 1197, Intermittent: 2558}
      14: {Conventional Carbon: 355, Conventional Low Carbon: 2363, Intermittent: 1646}
      15: {Conventional Carbon: 12903, Conventional Low Carbon: 0, Intermittent: 5546}
      16: {Conventional Carbon: 12522, Conventional Low Carbon: 0, Intermittent: 982}
      17: {Conventional Carbon: 2740, Conventional Low Carbon: 0, Intermittent: 3581}
      18: {Conventional Carbon: 4258, Conventional Low Carbon: 1230, Intermittent: 7143}
      19: {Conventional Carbon: 1854, Conventional Low Carbon: 0, Intermittent: 0}
      20: {Conventional Carbon: 2199, Conventional Low Carbon: 0, Intermittent: 0}
      21: {Conventional Carbon: 1801, Conventional Low Carbon: 0, Intermittent: 1053}
      22: {Conventional Carbon: 1284, Conventional Low Carbon: 0, Intermittent: 0}
      23: {Conventional Carbon: 140, Conventional Low Carbon: 0, Intermittent: 0}
      24: {Conventional Carbon: 7970, Conventional Low Carbon: 0, Intermittent: 1280}
      25: {Conventional Carbon: 2339, Conventional Low Carbon: 0, Intermittent: 2756}
      26: {Conventional Carbon: 1492, Conventional Low Carbon: 0, Intermittent: 104}
      27: {Conventional Carbon: 1140, Conventional Low Carbon: 0, Intermittent: 97}
  indicative_load_factor:
    value:
      1: {Conventional Carbon: 0.09, Conventional Low Carbon: 0.37, Intermittent: 0.43}
      2: {Conventional Carbon: 0.42, Conventional Low Carbon: 0.0, Intermittent: 0.46}
      3: {Conventional Carbon: 0.0, Conventional Low Carbon: 0.37, Intermittent: 0.4}
      4: {Conventional Carbon: 0.0, Conventional Low Carbon: 0.0, Intermittent: 0.4}
      5: {Conventional Carbon: 0.0, Conventional Low Carbon: 0.37, Intermittent: 0.45}
      6: {Conventional Carbon: 0.0, Conventional Low Carbon: 0.37, Intermittent: 0.0}
      7: {Conventional Carbon: 0.0, Conventional Low Carbon: 0.37, Intermittent: 0.4}
      8: {Conventional Carbon: 0.11, Conventional Low Carbon: 0.37, Intermittent: 0.0}
      9: {Conventional Carbon: 0.12, Conventional Low Carbon: 0.0, Intermittent: 0.0}
      10: {Conventional Carbon: 0.08, Conventional Low Carbon: 0.0, Intermittent: 0.4}
      11: {Conventional Carbon: 0.08, Conventional Low Carbon: 0.61, Intermittent: 0.43}
      12: {Conventional Carbon: 0.0, Conventional Low Carbon: 0.0, Intermittent: 0.43}
      13: {Conventional Carbon: 0.33, Conventional Low Carbon: 0.61, Intermittent: 0.47}
      14: {Conventional Carbon: 0.23, Conventional Low Carbon: 0.61, Intermittent: 0.47}
      15: {Conventional Carbon: 0.32, Conventional Low Carbon: 0.0, Intermittent: 0.46}
      16: {Conventional Carbon: 0.36, Conventional Low Carbon: 0.0, Intermittent: 0.46}
      17: {Conventional Carbon: 0.38, Conventional Low Carbon: 0.0, Intermittent: 0.45}
      18: {Conventional Carbon: 0.24, Conventional Low Carbon: 0.61, Intermittent: 0.42}
      19: {Conventional Carbon: 0.14, Conventional Low Carbon: 0.0, Intermittent: 0.0}
      20: {Conventional Carbon: 0.42, Conventional Low Carbon: 0.0, Intermittent: 0.0}
      21: {Conventional Carbon: 0.24, Conventional Low Carbon: 0.0, Intermittent: 0.34}
      22: {Conventional Carbon: 0.4, Conventional Low Carbon: 0.0, Intermittent: 0.0}
      23: {Conventional Carbon: 0.07, Conventional Low Carbon: 0.0, Intermittent: 0.0}
      24: {Conventional Carbon: 0.37, Conventional Low Carbon: 0.0, Intermittent: 0.39}
      25: {Conventional Carbon: 0.36, Conventional Low Carbon: 0.0, Intermittent: 0.34}
      26: {Conventional Carbon: 0.33, Conventional Low Carbon: 0.0, Intermittent: 0.17}
      27: {Conventional Carbon: 0.34, Conventional Low Carbon: 0.0, Intermittent: 0.17}
