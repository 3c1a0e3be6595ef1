format: 1
title: Draft TNUoS Tariffs for 2026/27 (December 2025)
source: Final TNUoS Tariffs 2026/27
origin: published
years: 2026/27
without: [cmp463]
caveat: >
  The Draft's wider tariff elements are worked back from its example tariffs. Its substation tariffs
  are not to hand, so the Final ones stand in.
include: [common/indicative-tec-2026.yaml, final-2026/error-margin.yaml, final-2026/demand.yaml]

inputs:
  allowed_revenue:
    value: 7654.91891683434
    source: Table 18
    if_given: figure + (modelled - baseline(modelled))
  exchange_rate: {value: 1.1925245, source: Table 23}
  generation_output: {value: 199.27782, source: Table 23}
  chargeable_tec: {value: 102.883675, source: Table 23}
  wider_revenue: {value: 582.280617458285, source: Table 23}
  offshore_local_revenue: {value: 856.425071695847, source: Table 23}
  local_substation_revenue: {value: 29.4497470177, source: Table 23}
  local_circuit_revenue: {value: 60.2394312307297, source: Table 23}
  pre_existing_revenue: {value: 7.9221780933279, source: Table 23}
  offshore_revenue: {value: 1121.26883310761, source: Table 17}
  interconnector_adjustment: {value: 0, source: Table 17 counts it within offshore revenue}
  agic: {value: 3.158116, source: Table 8}
  expansion_constant:
    value: 19.2473
    source: The Final value, indexed as the Draft's AGIC is
    origin: assumed
  owner_revenue:
    value: {NGET: 3287.04667735912, SPT: 1077.92891896124, SHET: 2098.01539988003}
    source: Table 17

tables:
  - over: pass_through_item
    source: Tables 29 to 32
    columns: [pass_through]
    rows:
      Embedded offshore:           [      0.67075683]
      Strategic Innovation Fund:   [62.9040407494127]
      Adjustment term:             [ 22.790739886912]
      Interconnector payment:      [         -71.879]
      Bad debt:                    [               0]
      Licence fee and other items: [     56.84330689]

  - over: generation_zone
    origin: assumed
    source: Derived from example_wider_tariff in Table 3
    columns: [peak_tariff, shared_tariff, not_shared_tariff]
    rows:
      1:  [ 3.658630,  29.438120,  19.444455]
      2:  [ 5.416842,  15.280905,  19.444454]
      3:  [ 3.683209,  29.519812,  19.502039]
      4:  [ 3.617045,  29.519820,  27.077770]
      5:  [ 6.190088,  22.889578,  13.779118]
      6:  [ 5.808252,  23.423587,  14.477786]
      7:  [ 4.695849,  21.678055,  28.179311]
      8:  [ 4.221678,  21.678062,  12.161717]
      9:  [ 3.512922,  20.659190,  11.330547]
      10: [ 2.748357,  20.307135,  11.118901]
      11: [ 4.013725,  20.307125,   3.625194]
      12: [ 2.295520,  12.225260,   6.450540]
      13: [ 5.365422,   8.078135,   3.927866]
      14: [ 2.125495,   8.078132,  -0.082276]
      15: [ 5.715285,   2.594635,   0.237521]
      16: [ 3.772352,   0.713942,          0]
      17: [ 0.211008,   3.318858,          0]
      18: [ 0.253651,   4.809649,          0]
      19: [ 5.320941,  -0.116440,          0]
      20: [ 7.278551,  -8.166300,          0]
      21: [ 2.622678,  -9.095524,          0]
      22: [ 0.179382,   5.018285, -13.661646]
      23: [-4.200758,   5.018285,  -6.387206]
      24: [-3.374057,   5.018296,          0]
      25: [-1.326831,  -1.492270,  -0.132838]
      26: [-3.586082,  -3.239758,          0]
      27: [-4.336290, -13.349931,          0]

  - over: demand_zone
    source: Table 25
    columns: [demand_peak_tariff, demand_year_round_tariff]
    rows:
      1:  [ -2.61511216323576,   -41.7452559378906]
      2:  [ -3.00586327206543,   -28.3208322044192]
      3:  [ -5.08951465289876,   -10.6932029535381]
      4:  [ -1.85895418585067,   -4.66498248703249]
      5:  [ -4.12966036210439,    -2.2230081416367]
      6:  [ -2.02173197163635,  -0.606677769452068]
      7:  [ -2.12336045027888,    1.22469258269596]
      8:  [-0.745648605997624,    3.49034585063228]
      9:  [  1.65404777274152,   -1.71543337331004]
      10: [ -3.13548206629252,    9.12341579833388]
      11: [    4.370368267647, -0.0665727723229106]
      12: [  5.01687815109816,    1.36842926102237]
      13: [  2.72257429487437,    4.61434234752616]
      14: [  2.99438504055084,    11.1839524563082]

  - over: offshore_project
    source: Table 7
    columns: [offshore_substation_tariff, offshore_circuit_tariff, offshore_etuos_tariff]
    rows:
      Barrow:               [11.763294, 62.266766,  1.546169]
      Beatrice:             [10.333497, 28.211142,         0]
      Burbo Bank Extension: [15.000200, 29.006632,         0]
      Dudgeon:              [21.825453, 34.263951,         0]
      East Anglia 1:        [13.668366, 57.735928,         0]
      Galloper:             [22.649788, 35.752884,         0]
      Greater Gabbard:      [21.959926, 50.882106,         0]
      Gunfleet Sands I:     [25.607715, 23.636706,  4.417836]
      Gunfleet Sands II:    [25.607715, 23.636706,  4.417836]
      Gwynt y mor:          [33.526631, 33.007445,         0]
      Hornsea 1A:           [12.216411, 38.285995,         0]
      Hornsea 1B:           [12.216411, 38.285995,         0]
      Hornsea 1C:           [12.216411, 38.285995,         0]
      Hornsea 2A:           [10.013945, 34.349998,         0]
      Hornsea 2B:           [10.013945, 34.349998,         0]
      Hornsea 2C:           [10.013945, 34.349998,         0]
      Humber Gateway:       [19.297729, 44.003831,         0]
      Lincs:                [22.796279, 86.664992,         0]
      London Array:         [15.035493, 51.677448,         0]
      Moray East:           [12.388999, 31.083805,         0]
      Ormonde:              [36.166486, 66.683028,  0.531408]
      Race Bank:            [13.531499, 37.566691,         0]
      Rampion:              [11.732800, 30.556215,         0]
      Robin Rigg:           [-0.818450, 44.785643, 14.349035]
      Robin Rigg West:      [-0.818450, 44.785643, 14.349035]
      Seagreen 1:           [11.818580, 21.472235,         0]
      Sheringham Shoal:     [34.648241, 40.813652,  0.887169]
      Thanet:               [26.640565, 49.911157,  1.201537]
      Triton Knoll:         [10.168392, 30.636167,         0]
      Walney 1:             [31.455493, 62.924738,         0]
      Walney 2:             [32.376940, 65.759704,         0]
      Walney 3:             [14.034741, 28.406161,         0]
      Walney 4:             [14.034741, 28.406161,         0]
      West of Duddon Sands: [12.070004, 60.249830,         0]
      Westermost Rough:     [24.624576, 41.932538,         0]
