# How NESO's files are laid out and worded.
format: 1

files:
  appendix_b:
    title: ETYS Appendix B, the workbook of circuits (2022 edition or later)
    where: &etys neso.energy/etys-documents-and-appendices
  appendix_g: {title: "ETYS Appendix G, the workbook of nodal demand", where: *etys}
  tec: {title: the TEC register, where: &portal neso.energy/data-portal}
  interconnectors: {title: the interconnector register, where: *portal}
  workbook:
    title: the workbook of tables that comes with a TNUoS tariff report
    where: the TNUoS charges page of neso.energy
  lookup: {title: "the GSP, gnode, direct connect and region lookup", where: *portal}
  map: {title: the GeoJSON map of TNUoS generation zones, where: *portal}
  other_register: {title: ETYS Appendix F or the embedded register, where: *etys}
  portal: {title: a file of published tariffs, where: *portal}
  corrections: {title: a table of corrections, where: your own records}

# In a folder, only files with these endings are opened.
suffixes: [.csv, .tsv, .xlsx, .xlsm, .xls, .xlsb, .ods, .geojson, .json]

# One that cannot be read is skipped, unless its name says that the result would depend on it.
telling_names: (?<![a-z])tec(?![a-z])|interconnector|etys|appendix.?[bg]\b|tnuos|tariffs.*tables|gnode|correction

# Files that are published beside those, and are known by headings that one row holds.
neighbours:
  a table of the Future Energy Scenarios: [Pathway]
  an older table of the Future Energy Scenarios: [Scenario, Variable]
  half-hourly demand: [SETTLEMENT_DATE, SETTLEMENT_PERIOD]

# The last letter of a sheet's name in Appendix B. Any other letter is an offshore owner.
owners: {a: SHET, b: SPT, c: NGET}

# ETYS writes a bus coupler as a short cable, with a rating that no real circuit has, or with next
# to no reactance and no susceptance.
coupler: {most_km: 1, most_reactance_pct: 0.01, least_rating_mva: 8000}

# From this voltage up, a line that leads nowhere is taken to lack its other half.
main_voltage: 275

# The share of a register's unbuilt stages that are overdue when it is published. This dates one
# whose file's name has no year.
overdue_share: 0.04

# By voltage, twice the susceptance of a km of overhead line, in % on 100 MVA. Cable has ten times
# as much or more, so a "cable" below this is a line in the wrong column.
most_line_susceptance: {132: 0.1, 275: 0.55, 400: 1.3}

# The reactance of any real line or cable, in ohms. Those of ETYS have 0.05 to 0.75 for each km, but
# for some 132 kV lines whose length is a placeholder.
line_ohms: {least_per_km: 0.03, most_per_km: 1.5, leeway_km: 3, placeholder_km: 1}

# The fifth character of a node's code.
voltages: {1: 132, 2: 275, 3: 33, 4: 400, 5: 11, 6: 66, 7: 25, 8: 22, 0: 25}

# Each owner's lowest transmission voltage. A busbar below it stays only if a 132 kV line ends there.
lowest_voltage: {SHET: 132, SPT: 132, NGET: 275}

# Words that say nothing about which place is meant, and the score out of 100 for a loose match.
filler_words: [substation, substations, gsp, grid, supply, point, main, gis, wind, farm, windfarm,
               wf, offshore, onshore, hydro, platform, project, the]
least_likeness: 90

gsp_groups:
  {_P: 1, _N: 2, _F: 3, _G: 4, _M: 5, _D: 6, _B: 7, _E: 8, _A: 9, _K: 10, _J: 11, _C: 12, _H: 13, _L: 14}

# Appendix G marks each DNO's share of a site. WPD, which held four licences, takes the site's zone.
dno_suffixes:
  {SHEPD: 1, SPD: 2, NED: 3, ENW: 4, YED: 5, SPM: 6, EME: 7, WPDWM: 8, EPN: 9, SWA: 10, SPN: 11,
   LPN: 12, SEP: 13, WPDSW: 14}

# For a link that corrections.yaml does not price.
assumed_link_factor: {value: 4.84, reason: "No factor is published, so it takes the Western link's"}

# What a correction may set.
correctable:
  generator: [node, tec_mw, technology, embedded, chargeable, alf, substation_redundancy,
              offshore_project]
  connection_site: [node]
  demand: [node, demand_mw, demand_zone]
  site: [generation_zone, demand_zone, boundary, mits, grid_supply_point, island, latitude, longitude]
  circuit: [in_service, ohl_km, cable_km, reactance_pct, rating_mva, specific_expansion_factor,
            one_off_payment, double_circuit]

# What every imported scenario says.
inputs:
  exports_in_reference: {value: true, source: Implied by NESO's demand tariffs for 2026/27}
