format: 1
title: Remove the floor on locational demand tariffs
note: The effect is assumed from the proposal's title. HH and NHH tariffs can both be negative.
status: proposed
source: General knowledge of the proposal
requires: [cmp343]

replace:
  demand_tariffs_floored: {evidence: assumed, value: false}
