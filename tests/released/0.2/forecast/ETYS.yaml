format: 1
title: The GB network and its plant, year by year
years: 2026/27 to 2027/28
source: Imported from 1.xlsx, 2.xlsx, 3.csv
include: [model-rules.yaml]
caveat: The network that gives the changes from the Final tariffs is incomplete. It has no interconnectors,
  since their register was not given. No workbook sets its zonal demand, so Scottish tariffs are too
  low.
tables:
- {over: node, file: nodes-2026-27.csv, years: 2026/27}
- {over: circuit, file: circuits-2026-27.csv, years: 2026/27}
- {over: omission, file: omissions-2026-27.csv, years: 2026/27}
- {over: node, file: nodes-2027-28.csv, years: 2027/28}
- {over: circuit, file: circuits-2027-28.csv, years: 2027/28}
- {over: omission, file: omissions-2027-28.csv, years: 2027/28}
- {over: boundary, file: network-boundaries.csv}
- {over: generator, file: plant.csv, source: 'NESO''s registers, with closures that their owners have
    announced'}
- {over: generator, file: plant-nodes.csv, rule: generator_node}
- {over: project_stage, file: plant-stages.csv, source: 'NESO''s registers, with closures that their
    owners have announced'}
- {over: planned_link, file: planned-links.csv, source: 'ETYS Appendix B, with later dates from Ofgem'}
