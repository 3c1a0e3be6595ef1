format: 1
title: CMP343 with no floor on locational demand tariffs
status: alternative
source: Five-Year View of TNUoS Tariffs, August 2020, sections 9 and 22
requires: [cmp343]
excludes: [cmp440]

replace:
  demand_tariffs_floored: {evidence: stated, value: false}
