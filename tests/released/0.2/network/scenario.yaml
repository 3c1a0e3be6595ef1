# tnuos import writes these files afresh each time: audit.csv boundaries.csv circuits.csv generators.csv nodes.csv omissions.csv scenario.yaml
# Put changes in corrections.csv, which it keeps, or in a scenario that extends this one.
format: 1
title: The GB network in 2026/27, from NESO's public files
years: 2026/27
source: "Imported from 1.xlsx, 2.xlsx, 3.csv"
caveat: The network is rebuilt from public files, so its tariffs are not NESO's.
  It has no interconnectors, since their register was not given.
  No workbook sets its zonal demand, so Scottish tariffs are too low.

inputs:
  exports_in_reference: {"value": "true", "source": "Implied by NESO's demand tariffs for 2026/27"}
