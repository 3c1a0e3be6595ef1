format: 1
title: Contracted TEC for 2025/26 by zone and class, as weights for published wider revenue
source: Summed from Tables 41 and 42 of the Five-Year View of TNUoS Tariffs, August 2020
origin: assumed

inputs:
  indicative_tec:
    years: from 2024/25
    value:
      1: {Conventional Carbon: 300, Conventional Low Carbon: 168, Intermittent: 4700}
      2: {Conventional Carbon: 1180, Conventional Low Carbon: 0, Intermittent: 900}
      3: {Conventional Carbon: 612, Conventional Low Carbon: 206, Intermittent: 458}
      4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 41}
      5: {Conventional Carbon: 0, Conventional Low Carbon: 136, Intermittent: 1949}
      6: {Conventional Carbon: 0, Conventional Low Carbon: 64, Intermittent: 0}
      7: {Conventional Carbon: 0, Conventional Low Carbon: 15, Intermittent: 274}
      8: {Conventional Carbon: 440, Conventional Low Carbon: 80, Intermittent: 0}
      9: {Conventional Carbon: 120, Conventional Low Carbon: 0, Intermittent: 0}
      10: {Conventional Carbon: 210, Conventional Low Carbon: 1000, Intermittent: 3421}
      11: {Conventional Carbon: 0, Conventional Low Carbon: 1250, Intermittent: 6786}
      12: {Conventional Carbon: 50, Conventional Low Carbon: 0, Intermittent: 1289}
      13: {Conventional Carbon: 1722, Conventional Low Carbon: 1207, Intermittent: 1238}
      14: {Conventional Carbon: 205, Conventional Low Carbon: 2388, Intermittent: 1646}
      15: {Conventional Carbon: 12786, Conventional Low Carbon: 0, Intermittent: 7946}
      16: {Conventional Carbon: 12926, Conventional Low Carbon: 0, Intermittent: 1042}
      17: {Conventional Carbon: 5025, Conventional Low Carbon: 0, Intermittent: 4035}
      18: {Conventional Carbon: 7854, Conventional Low Carbon: 1230, Intermittent: 6917}
      19: {Conventional Carbon: 1794, Conventional Low Carbon: 0, Intermittent: 1120}
      20: {Conventional Carbon: 2549, Conventional Low Carbon: 0, Intermittent: 0}
      21: {Conventional Carbon: 4031, Conventional Low Carbon: 0, Intermittent: 952}
      22: {Conventional Carbon: 1284, Conventional Low Carbon: 0, Intermittent: 0}
      23: {Conventional Carbon: 144, Conventional Low Carbon: 0, Intermittent: 500}
      24: {Conventional Carbon: 8821, Conventional Low Carbon: 1120, Intermittent: 1620}
      25: {Conventional Carbon: 2219, Conventional Low Carbon: 0, Intermittent: 735}
      26: {Conventional Carbon: 1567, Conventional Low Carbon: 4401, Intermittent: 57}
      27: {Conventional Carbon: 1245, Conventional Low Carbon: 0, Intermittent: 50}

  indicative_load_factor:
    years: from 2024/25
    value:
      1: {Conventional Carbon: 0.103, Conventional Low Carbon: 0.418, Intermittent: 0.394}
      2: {Conventional Carbon: 0.509, Conventional Low Carbon: 0, Intermittent: 0.483}
      3: {Conventional Carbon: 0.103, Conventional Low Carbon: 0.418, Intermittent: 0.357}
      4: {Conventional Carbon: 0, Conventional Low Carbon: 0, Intermittent: 0.357}
      5: {Conventional Carbon: 0, Conventional Low Carbon: 0.418, Intermittent: 0.426}
      6: {Conventional Carbon: 0, Conventional Low Carbon: 0.418, Intermittent: 0}
      7: {Conventional Carbon: 0, Conventional Low Carbon: 0.418, Intermittent: 0.357}
      8: {Conventional Carbon: 0.103, Conventional Low Carbon: 0.418, Intermittent: 0}
      9: {Conventional Carbon: 0.509, Conventional Low Carbon: 0, Intermittent: 0}
      10: {Conventional Carbon: 0.103, Conventional Low Carbon: 0.776, Intermittent: 0.357}
      11: {Conventional Carbon: 0, Conventional Low Carbon: 0.776, Intermittent: 0.438}
      12: {Conventional Carbon: 0.103, Conventional Low Carbon: 0, Intermittent: 0.374}
      13: {Conventional Carbon: 0.454, Conventional Low Carbon: 0.776, Intermittent: 0.479}
      14: {Conventional Carbon: 0.410, Conventional Low Carbon: 0.776, Intermittent: 0.483}
      15: {Conventional Carbon: 0.425, Conventional Low Carbon: 0, Intermittent: 0.483}
      16: {Conventional Carbon: 0.460, Conventional Low Carbon: 0, Intermittent: 0.424}
      17: {Conventional Carbon: 0.505, Conventional Low Carbon: 0, Intermittent: 0.480}
      18: {Conventional Carbon: 0.232, Conventional Low Carbon: 0.776, Intermittent: 0.465}
      19: {Conventional Carbon: 0.128, Conventional Low Carbon: 0, Intermittent: 0.470}
      20: {Conventional Carbon: 0.494, Conventional Low Carbon: 0, Intermittent: 0}
      21: {Conventional Carbon: 0.318, Conventional Low Carbon: 0, Intermittent: 0.300}
      22: {Conventional Carbon: 0.494, Conventional Low Carbon: 0, Intermittent: 0}
      23: {Conventional Carbon: 0.509, Conventional Low Carbon: 0, Intermittent: 0.357}
      24: {Conventional Carbon: 0.452, Conventional Low Carbon: 0.776, Intermittent: 0.456}
      25: {Conventional Carbon: 0.455, Conventional Low Carbon: 0, Intermittent: 0.426}
      26: {Conventional Carbon: 0.374, Conventional Low Carbon: 0.776, Intermittent: 0.357}
      27: {Conventional Carbon: 0.387, Conventional Low Carbon: 0, Intermittent: 0.357}
