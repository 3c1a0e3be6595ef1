format: 1
title: Changes to one background at a time, by the paired names
follows: [cmp424]
add:
  flow_gap:
    title: Year Round less Peak flow
    over: circuit
    unit: MW
    formula: abs(year_round_flow) - abs(peak_flow)
replace:
  peak_fixed_factor: {value: {Wind Offshore: 0.05}}
  year_round_reference_weight: {formula: "max(0, sum(peak_output))"}
  peak_circuit_km: {formula: unmodified * 1.1 if flow_gap < 0 else unmodified}
  zonal_peak_km: {formula: unmodified + 0.01 * zonal_year_round_km}
  demand_year_round_tariff: {formula: unmodified * 0.9}
tables:
  - over: technology
    columns: [year_round_fixed_factor]
    rows: {Nuclear: [0.8]}
