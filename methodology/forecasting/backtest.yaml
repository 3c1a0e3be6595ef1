# What `tnuos backtest` forecasts from, and what it scores. Files are found by name.
format: 1

last_year: 2026/27

# The Final tariffs that are not bundled, and NESO's own forecasts. The second is optional.
tariffs: tnuos_demand_hh.csv
more_tariffs: [tnuos_generation_onshore.csv]

# Each forecast has these, with its own register. ETYS 2024 and the Final tariffs of 2024/25 for
# generation are not among the files of autumn 2024, so it has those of the year before.
files:
  - ETYS Appendix B 2023.xlsx
  - ETYS23 Appendix G_1.xlsx
  - ETYS23 Appendix F.xlsx
  - interconnector-register-2023.csv
  - tnuos_2023_24_tables.xlsx
  - gsp_gnode_directconnect_region_lookup.csv
  - tnuosgenzones_geojs.geojson

# Both forecasts estimate slippage from these two registers, and from no other.
forecasts:
  - register: tec-register-2023.csv
    first_year: 2024/25
    later: [slippage and attrition (the register of October 2024)]
  - register: tec-register-11-10-2024.csv
    first_year: 2025/26
    later: []

# What every forecast takes from files of a later date.
later:
  - the existing links' expansion factors and the importer's corrections (the 2026/27 workbook)
  - most_demand_growth (added once the first scores had shown the need)
  - slip_window and the places of plant that ETYS lacks (the register of September 2025)
  - yearly_connection_limit and usual_demand_growth (FES 2025)

# Rules whose later figures are now known, and which are put back to what was known then.
held: [security_factor, generic_load_factor]
indexed: [expansion_constant]

# The rules that the backtest reads, or for `spread` measures.
rules:
  {last_final: final_year, price: price_per_km, rise: expected_inflation, spread: spread_error_size}

# Each is the sum of its rules, at the keys that end as `keys` does.
measures:
  generation:
    rules: [peak_tariff, shared_tariff, not_shared_tariff]
    error_size: generation_error_size
  demand:
    rules: [demand_peak_tariff, demand_year_round_tariff]
    error_size: demand_error_size
    last_final: demand_final_year
  intermittent: {rules: [example_wider_tariff], keys: Intermittent}
  revenue: {rules: [allowed_revenue]}

# The measure whose earlier Final tariffs give the size of the error that the ranges allow for.
history: demand
