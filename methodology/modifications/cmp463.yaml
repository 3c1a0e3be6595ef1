format: 1
title: Hold specific onshore expansion factors at their 2025/26 levels
note: >
  NESO does not publish the factors, with or without it. To estimate its effect, leave it out and set
  specific_factor_revision.
status: implemented
start: 2026/27
source: Final TNUoS Tariffs 2026/27, Table 24

replace:
  specific_factors_held: {evidence: stated, formula: "true"}
