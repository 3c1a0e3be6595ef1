format: 1
title: End the generation residual over three years
status: sensitivity
start: 2021/22
source: Five-Year View of TNUoS Tariffs, August 2020, section 23
requires: [cmp317-327]

add:
  transition_allowance:
    title: Transition Allowance Tariff
    evidence: stated
    unit: £/kW
    by_year: {2021/22: -3.71, 2022/23: -1.85, from 2023/24: 0}

replace:
  generation_residual:
    formula: unmodified + transition_allowance
    examples:
      - source: Five-Year View of TNUoS Tariffs, August 2020, Tables 31 and S1
        year: 2021/22
        given: {generation_cap: 364.4, capped_revenue: 382.3, chargeable_tec: 76.94}
        expect: -3.94
