format: 1
title: Exporting nodes have no weight in their demand zone
note: The start year is assumed.
status: implemented
start: 2018/19
source: General knowledge of the code

replace:
  demand_weight:
    formula: max(0, demand_mw)
