format: 1
title: End the generation residual, and leave connection assets outside the cap
note: What remains is an adjustment, never above zero, that keeps charges within the cap.
status: implemented
start: 2021/22
source: Five-Year View of TNUoS Tariffs, August 2020, sections 19 and 22
requires: [cmp224]

add:
  pre_existing_revenue:
    title: Local charges on pre-existing assets, which count towards the cap
    evidence: stated
    source: Final TNUoS Tariffs 2026/27, Table 23
    unit: £m

  capped_revenue:
    title: Charges that count towards the cap, before the adjustment
    evidence: stated
    unit: £m
    formula: wider_revenue + pre_existing_revenue

  positive_adjustment:
    title: Whether the adjustment may rise above zero, to collect all that the cap allows
    evidence: stated
    type: boolean
    value: false

replace:
  generation_residual:
    title: Generation adjustment
    formula: >
      (generation_cap - capped_revenue) / chargeable_tec
      if capped_revenue > generation_cap or positive_adjustment else 0
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table 23
        given: {generation_cap: 291.181943, wider_revenue: 535.817541,
                pre_existing_revenue: 7.109453, chargeable_tec: 101.64288}
        expect: -2.476760

remove: [generation_target, generation_share]
