format: 1
title: Five-Year View of TNUoS Tariffs for 2021/22 to 2025/26 (August 2020)
source: Five-Year View of TNUoS Tariffs, August 2020
origin: published
years: 2021/22
timeline: {cmp343: 2022/23}
include: [../common/indicative-tec-2021.yaml]

inputs:
  expansion_constant: {value: 15.132042, source: Table 26}
  security_factor: {value: 1.8, source: Section 15}
  allowed_revenue: {value: 3048.6, source: Table 29}
  error_margin: {value: 0.208, source: Table 29}
  exchange_rate: {value: 1.210793, source: Section 19}
  generation_output: {value: 222.8, source: Table 29}
  chargeable_tec: {value: 76.94, source: Table 24}
  wider_revenue: {value: 382.3, source: Table 31}
  offshore_local_revenue: {value: 426.9, source: Table 31}
  local_substation_revenue: {value: 19.6, source: Table 31}
  local_circuit_revenue: {value: 15.6, source: Table 31}
  pre_existing_revenue: {value: 0, source: Section 19 leaves all local charges outside the cap}

tables:
  - over: generation_zone
    years: 2021/22
    source: Table 3
    columns: [peak_tariff, shared_tariff, not_shared_tariff]
    rows:
      1:  [ 4.342065, 20.090101, 18.866291]
      2:  [ 3.251840, 10.650928, 18.866291]
      3:  [ 3.979920, 18.288499, 18.205231]
      4:  [-2.495443, 18.288499, 18.108400]
      5:  [ 4.450991, 13.378695, 15.525705]
      6:  [ 4.446109, 14.400194, 16.644875]
      7:  [ 3.675455, 12.382620, 26.117508]
      8:  [ 3.827726, 12.382620, 14.391109]
      9:  [ 2.648027, 10.835846, 13.137368]
      10: [ 3.005321, 11.165296, 13.379006]
      11: [ 2.905501, 11.165296,  6.590487]
      12: [ 2.423044,  7.313546,  7.402865]
      13: [ 3.611493,  5.574672,  4.549843]
      14: [ 2.485067,  5.574672,  1.216187]
      15: [ 4.018904,  1.885191,  0.352052]
      16: [ 3.384821,  0.269928,         0]
      17: [ 1.810333,  0.528105,         0]
      18: [ 1.273927,  0.853057,         0]
      19: [ 5.610335, -0.068323,         0]
      20: [ 9.473688, -4.907724,         0]
      21: [ 6.050596, -5.023364,         0]
      22: [ 2.617863,  3.820598, -8.882383]
      23: [-4.237683,  3.820598, -5.933549]
      24: [-4.102577,  3.820598,         0]
      25: [-1.124600, -2.157597,         0]
      26: [-1.931156, -3.151614,         0]
      27: [-0.361854, -5.783941,         0]

  - over: demand_zone
    years: 2021/22
    source: Table 38
    columns: [demand_peak_tariff, demand_year_round_tariff]
    rows:
      1:  [-1.559501, -29.948864]
      2:  [-2.564159, -21.500595]
      3:  [-3.241022,  -8.248344]
      4:  [-2.185331,  -3.174417]
      5:  [-2.329010,  -1.700130]
      6:  [-2.476767,  -0.782259]
      7:  [-2.269741,   1.927424]
      8:  [-2.160602,   3.073794]
      9:  [ 1.375979,   0.067569]
      10: [-6.270157,   4.990677]
      11: [ 4.133843,   0.486328]
      12: [ 5.761676,   0.939686]
      13: [ 2.129560,   3.947512]
      14: [-0.409925,   5.785214]

  - over: demand_zone
    years: 2021/22
    source: Table 40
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
