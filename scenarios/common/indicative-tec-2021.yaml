format: 1
title: Contracted TEC for 2021/22 by zone and class, as weights for published wider revenue
source: Summed from Tables 41 and 42 of the Five-Year View of TNUoS Tariffs, August 2020
origin: assumed

inputs:
  indicative_tec:
    years: to 2023/24
    value:
      1: {Conventional Carbon: 300, Conventional Low Carbon: 168, Intermittent: 1628}
      2: {Conventional Carbon: 1180, Conventional Low Carbon: 0, Intermittent: 900}
      3: {Conventional Carbon: 0, Conventional Low Carbon: 206, Intermittent: 307}
      4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 41}
      5: {Conventional Carbon: 0, Conventional Low Carbon: 136, Intermittent: 1491}
      6: {Conventional Carbon: 0, Conventional Low Carbon: 64, Intermittent: 0}
      7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 151}
      8: {Conventional Carbon: 440, Conventional Low Carbon: 80, Intermittent: 0}
      9: {Conventional Carbon: 120, Conventional Low Carbon: 0, Intermittent: 0}
      10: {Conventional Carbon: 0, Conventional Low Carbon: 1000, Intermittent: 1460}
      11: {Conventional Carbon: 0, Conventional Low Carbon: 1250, Intermittent: 1710}
      12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 451}
      13: {Conventional Carbon: 822, Conventional Low Carbon: 1207, Intermittent: 38}
      14: {Conventional Carbon: 155, Conventional Low Carbon: 2388, Intermittent: 1646}
      15: {Conventional Carbon: 8929, Conventional Low Carbon: 0, Intermittent: 2946}
      16: {Conventional Carbon: 12677, Conventional Low Carbon: 0, Intermittent: 832}
      17: {Conventional Carbon: 3275, Conventional Low Carbon: 0, Intermittent: 2121}
      18: {Conventional Carbon: 5518, Conventional Low Carbon: 1230, Intermittent: 2177}
      19: {Conventional Carbon: 1794, Conventional Low Carbon: 0, Intermittent: 0}
      20: {Conventional Carbon: 2199, Conventional Low Carbon: 0, Intermittent: 0}
      21: {Conventional Carbon: 3541, Conventional Low Carbon: 0, Intermittent: 228}
      22: {Conventional Carbon: 1284, Conventional Low Carbon: 0, Intermittent: 0}
      23: {Conventional Carbon: 144, Conventional Low Carbon: 0, Intermittent: 0}
      24: {Conventional Carbon: 6921, Conventional Low Carbon: 1120, Intermittent: 930}
      25: {Conventional Carbon: 1920, Conventional Low Carbon: 0, Intermittent: 400}
      26: {Conventional Carbon: 1318, Conventional Low Carbon: 1061, Intermittent: 0}
      27: {Conventional Carbon: 1045, Conventional Low Carbon: 0, Intermittent: 0}

  indicative_load_factor:
    years: to 2023/24
    value:
      1: {Conventional Carbon: 0.103, Conventional Low Carbon: 0.418, Intermittent: 0.410}
      2: {Conventional Carbon: 0.509, Conventional Low Carbon: 0, Intermittent: 0.483}
      3: {Conventional Carbon: 0, Conventional Low Carbon: 0.418, Intermittent: 0.357}
      4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.357}
      5: {Conventional Carbon: 0, Conventional Low Carbon: 0.418, Intermittent: 0.448}
      6: {Conventional Carbon: 0, Conventional Low Carbon: 0.418, Intermittent: 0}
      7: {Conventional Carbon: 0, Conventional Low Carbon: 0.418, Intermittent: 0.357}
      8: {Conventional Carbon: 0.103, Conventional Low Carbon: 0.418, Intermittent: 0}
      9: {Conventional Carbon: 0.509, Conventional Low Carbon: 0, Intermittent: 0}
      10: {Conventional Carbon: 0, Conventional Low Carbon: 0.776, Intermittent: 0.357}
      11: {Conventional Carbon: 0, Conventional Low Carbon: 0.776, Intermittent: 0.368}
      12: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.407}
      13: {Conventional Carbon: 0.417, Conventional Low Carbon: 0.776, Intermittent: 0.357}
      14: {Conventional Carbon: 0.509, Conventional Low Carbon: 0.776, Intermittent: 0.483}
      15: {Conventional Carbon: 0.393, Conventional Low Carbon: 0, Intermittent: 0.483}
      16: {Conventional Carbon: 0.462, Conventional Low Carbon: 0, Intermittent: 0.483}
      17: {Conventional Carbon: 0.509, Conventional Low Carbon: 0, Intermittent: 0.483}
      18: {Conventional Carbon: 0.301, Conventional Low Carbon: 0.776, Intermittent: 0.473}
      19: {Conventional Carbon: 0.128, Conventional Low Carbon: 0, Intermittent: 0}
      20: {Conventional Carbon: 0.509, Conventional Low Carbon: 0, Intermittent: 0}
      21: {Conventional Carbon: 0.346, Conventional Low Carbon: 0, Intermittent: 0.357}
      22: {Conventional Carbon: 0.494, Conventional Low Carbon: 0, Intermittent: 0}
      23: {Conventional Carbon: 0.509, Conventional Low Carbon: 0, Intermittent: 0}
      24: {Conventional Carbon: 0.504, Conventional Low Carbon: 0.776, Intermittent: 0.483}
      25: {Conventional Carbon: 0.499, Conventional Low Carbon: 0, Intermittent: 0.483}
      26: {Conventional Carbon: 0.425, Conventional Low Carbon: 0.776, Intermittent: 0}
      27: {Conventional Carbon: 0.442, Conventional Low Carbon: 0, Intermittent: 0}
