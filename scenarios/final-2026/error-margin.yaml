format: 1
title: Variances behind the error margin for 2026/27, from August on
source: Final TNUoS Tariffs 2026/27
origin: published

tables:
  - over: outturn_year
    source: Table 19
    columns: [revenue_variance, output_variance]
    rows:
      2020/21: [ -0.131678586234202,  0.0747163677364975]
      2021/22: [ 0.0429935673804975,       0.09526366525]
      2022/23: [  0.095145575088982,   0.131001953720415]
      2023/24: [-0.0167132694443678, -0.0352462628199255]
      2024/25: [0.00938866448282145, -0.0702473673475335]
