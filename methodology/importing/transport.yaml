# What `tnuos validate` imports, what it compares, and the targets that it is held to.
format: 1

rules:
  capacity: tec_mw
  generator_at: generator_node
  site: node_site
  name_of_site: node_site_name
  listed_mits: mits
  tested_mits: meets_mits_test
  modelled_local_tariff: nodal_local_circuit_tariff
  published_local_tariff: connection_point_tariff

zones:
  generation:
    title: Generation, sum of the three elements, by zone
    rules: [peak_tariff, shared_tariff, not_shared_tariff]
  shared: {title: "Shared, by zone", rules: [shared_tariff]}
  not_shared: {title: "Not Shared, by zone", rules: [not_shared_tariff]}
  demand:
    title: Demand, sum of the two elements, by zone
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

# Files are under TNUOS_DATA. A target that is out of reach has the error that is `reached`, beyond
# which it is a miss, and says `why`.
publications:
  transport-2023:
    year: 2023/24
    scenario: final-2023
    files:
      - neso/earlier/ETYS Appendix B 2023.xlsx
      - neso/earlier/ETYS23 Appendix G_1.xlsx
      - neso/earlier/ETYS23 Appendix F.xlsx
      - neso/earlier/tec-register-2023.csv
      - neso/earlier/tec-register-11-10-2024.csv
      - neso/earlier/interconnector-register-2023.csv
      - neso/earlier/tnuos_2023_24_tables.xlsx
      - &lookup neso/gsp_gnode_directconnect_region_lookup.csv
      - &map neso/tnuosgenzones_geojs.geojson
    targets:
      share_placed: &placed {title: Share of contracted MW placed, ideal: 1, within: 0.01}
      contracted_capacity: {title: "Table 14, contracted TEC in MW", ideal: 89770.35, within: 2693.1}
      generation_error: {title: "Generation, mean absolute error", ideal: 0, within: 1.5}
      generation_correlation: &correlation {title: "Generation, correlation", ideal: 1, within: 0.01}
      shared_error: &shared {title: "Shared, mean absolute error", ideal: 0, within: 1.5}
      not_shared_error: &not_shared {title: "Not Shared, mean absolute error", ideal: 0, within: 1.5}
      demand_error: {title: "Demand, mean absolute error", ideal: 0, within: 0.9}

  transport-2026:
    year: 2026/27
    scenario: final-2026
    files:
      - neso/ETYS 2024 Appendix-B V1.xlsx
      - neso/ETYS 2024 Appendix-G.xlsx
      - neso/tec-register-02-september-2025.csv
      - neso/NESO_interconnector_register.csv
      - neso/tnuos_2026_27_tables.xlsx
      - *lookup
      - *map
    targets:
      share_placed: *placed
      contracted_capacity:
        {title: "Table 15, contracted TEC in MW", ideal: 120136.665, within: 3604.1}
      generation_error:
        title: Generation, mean absolute error
        ideal: 0
        within: 0.75
        reached: 0.87
        why: >
          Zones 3 to 5 are over £3/kW too low. ETYS 2024 dates no Scottish change to 2026/27, so
          the network there is that of 2025/26, and NESO gives demand only by zone.
      generation_correlation: *correlation
      shared_error: *shared
      not_shared_error: *not_shared
      demand_error:
        title: Demand, mean absolute error
        ideal: 0
        within: 0.45
        reached: 0.455
        why: >
          Appendix G is up to 2.5 GW from NESO's total for a zone, and where in the zone the
          difference lies is not published.
      mits_agreement: {title: "Table D, share of sites classed alike", ideal: 1, within: 0.05}
      local_circuit_error: {title: "Table 5, median absolute error", ideal: 0, within: 0.15}
      local_circuit_sites: {title: "Table 5, sites compared", ideal: 95, within: 35}
