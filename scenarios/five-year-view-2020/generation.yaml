format: 1
title: Generation totals in the August 2020 view
source: Five-Year View of TNUoS Tariffs, August 2020
origin: published

inputs:
  error_margin: {value: 0.208, source: Table 29}
  exchange_rate:
    source: Section 19 and Table 29
    by_year: {2021/22: 1.210793, 2022/23: 1.20, 2023/24: 1.18, 2024/25: 1.17, 2025/26: 1.17}
  generation_output:
    source: Table 29
    by_year: {2021/22: 222.8, 2022/23: 210.0, 2023/24: 206.5, 2024/25: 207.9, 2025/26: 214.0}
  modelled_tec:
    source: Table 24
    by_year: {2021/22: 86.68, 2022/23: 89.48, 2023/24: 95.78, 2024/25: 108.91, 2025/26: 113.82}
  uncharged_tec:
    note: In later years the best view leaves out some contracted interconnectors, unnamed.
    source: Summed from Table 25
    by_year: {2021/22: 9735}
  chargeable_tec:
    source: Table 24
    by_year: {2021/22: 76.94, 2022/23: 79.24, 2023/24: 84.61, 2024/25: 96.13, 2025/26: 100.29}
  wider_revenue:
    source: Table 31
    by_year: {2021/22: 382.3, 2022/23: 418.8, 2023/24: 481.1, 2024/25: 645.5, 2025/26: 689.6}
  offshore_local_revenue:
    source: Table 31
    by_year: {2021/22: 426.9, 2022/23: 497.3, 2023/24: 552.6, 2024/25: 645.5, 2025/26: 750.6}
  local_substation_revenue:
    source: Table 31
    by_year: {2021/22: 19.6, 2022/23: 20.6, 2023/24: 21.0, 2024/25: 24.4, 2025/26: 26.0}
  local_circuit_revenue:
    source: Table 31
    by_year: {2021/22: 15.6, 2022/23: 19.1, 2023/24: 17.7, 2024/25: 34.2, 2025/26: 60.9}
  pre_existing_revenue: {value: 0, source: Section 19 leaves all local charges outside the cap}

tables:
  - over: outturn_year
    source: Table 28
    columns: [revenue_variance, output_variance]
    rows:
      2015/16: [ -8.7%, -12.2%]
      2016/17: [ -5.1%,  -7.9%]
      2017/18: [ -5.2%,  -1.5%]
      2018/19: [ -9.2%,  -7.5%]
      2019/20: [-14.6%,  -4.1%]
