# tnuos import writes these files afresh each time: ETYS.yaml audit.csv circuits-2026-27.csv circuits-2027-28.csv final.yaml growth-rules.yaml model-rules.yaml network-boundaries.csv nodes-2026-27.csv nodes-2027-28.csv omissions-2026-27.csv omissions-2027-28.csv planned-links.csv plant-nodes.csv plant-stages.csv plant.csv scenario.yaml uncertainty.yaml
# Put changes in corrections.csv, which it keeps, or in a scenario that extends this one.
format: 1
title: Forecast of TNUoS tariffs for 2026/27 to 2027/28
years: 2026/27 to 2027/28
extends: final.yaml
include: [growth-rules.yaml, uncertainty.yaml]
caveat: This is a forecast from public files, and not NESO's. It starts from Final TNUoS Tariffs for
  2026/27 (January 2026).
