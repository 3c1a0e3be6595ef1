format: 1
title: The 2020 view less the revenue reductions that Table S3 prints
note: >
  Table S3's reductions by band imply revenue reductions up to £0.04m from those that its own
  indices give. Both round to the printed ones, so the bands are checked from those.
extends: five-year-view-2020

rules:
  add:
    printed_reduction: {title: Reduction in revenue under CPIH, evidence: stated, unit: £m}
  replace:
    allowed_revenue: {formula: unmodified - printed_reduction}

inputs:
  printed_reduction:
    source: Derived from allowed_revenue in Table S3, which prints it as a reduction
    by_year: {2021/22: 0, 2022/23: 24.8, 2023/24: 50.9, 2024/25: 78.4, 2025/26: 107.0}
