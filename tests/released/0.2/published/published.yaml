format: 1
title: Rough figures in the layout of an imported tariff workbook
scenario: .
exact: true
sums: [example_wider_tariff, hh_tariff, embedded_export_tariff, multi_dno_hh_tariff, multi_dno_embedded_export_tariff,
  demand_charging_base]
tables:
- table: Table 2
  rule: example_wider_tariff
  columns: [2026/27]
  rows:
    1|Conventional Carbon: [19.045667]
    2|Conventional Carbon: [15.945667]
    3|Conventional Carbon: [18.345667]
