# What `tnuos validate transport-2026` imports, and the targets that it is held to.
format: 1
year: 2026/27
scenario: final-2026

# Under TNUOS_DATA. Appendix B comes first.
folder: neso
files:
  - ETYS 2024 Appendix-B V1.xlsx
  - ETYS 2024 Appendix-G.xlsx
  - tec-register-02-september-2025.csv
  - NESO_interconnector_register.csv
  - tnuos_2026_27_tables.xlsx
  - gsp_gnode_directconnect_region_lookup.csv
  - tnuosgenzones_geojs.geojson

zones:
  generation:
    title: Table 2, sum of the three elements, by zone
    rules: [peak_tariff, shared_tariff, not_shared_tariff]
  shared: {title: "Table 2, Shared, by zone", rules: [shared_tariff]}
  not_shared: {title: "Table 2, Not Shared, by zone", rules: [not_shared_tariff]}
  demand:
    title: Table 25, sum of the two elements, by zone
    rules: [demand_peak_tariff, demand_year_round_tariff]

local_circuits:
  title: Table 5, by site
  # A link's expansion factor was inferred from this tariff, so it proves nothing.
  inferred: [Kergord]
  # Names that ETYS does not use. Model-labelled.
  sites:
    Achruach: CRAR
    Broken Cross: BROT
    Clyde (North): CLYN
    Clyde (South): CLYS
    Coalburn BESS: COAB
    Saltend: SAES
    Strathbrora: STRB

targets:
  share_placed: {title: Share of contracted MW placed, ideal: 1, within: 0.01}
  modelled_tec: {title: "Table 15, contracted TEC in MW", ideal: 120136.665, within: 3604.1}
  generation_error: {title: "Generation, mean absolute error", ideal: 0, within: 1.5}
  generation_correlation: {title: "Generation, correlation", ideal: 1, within: 0.01}
  shared_error: {title: "Shared, mean absolute error", ideal: 0, within: 1.5}
  not_shared_error: {title: "Not Shared, mean absolute error", ideal: 0, within: 1.5}
  demand_error: {title: "Demand, mean absolute error", ideal: 0, within: 0.8}
  mits_agreement: {title: "Table D, share of sites classed alike", ideal: 1, within: 0.05}
  local_circuit_error: {title: "Table 5, median absolute error", ideal: 0, within: 0.15}
  local_circuit_sites: {title: "Table 5, sites compared", ideal: 95, within: 35}
