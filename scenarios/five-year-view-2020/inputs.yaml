format: 1
title: What the August 2020 view shares with its other generation zones
source: Five-Year View of TNUoS Tariffs, August 2020
origin: published
# The view came before CMP424, and its base case leaves out CMP320 (section 26).
timeline: {cmp343: 2022/23, cmp320: 2026/27, cmp424: 2026/27}
include: [revenue.yaml, generation.yaml, demand.yaml, bands.yaml, local-tariffs.yaml]

rules:
  replace:
    expansion_constant:
      source: Five-Year View of TNUoS Tariffs, August 2020, Table 26
      evidence: stated
      by_year: {2021/22: 15.132042}
      formula: previous(expansion_constant) * (1 + inflation)

inputs:
  security_factor: {value: 1.8, source: Section 15}
  inflation:
    source: Derived from expansion_constant in Table 26
    by_year: {2022/23: 0.02442896, 2023/24: 0.03000832, 2024/25: 0.02999997, 2025/26: 0.02943216}
    origin: assumed
