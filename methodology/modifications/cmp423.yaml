format: 1
title: Generation-weighted reference node
note: The step comes back out across scaled generation in each background, in place of demand.
status: proposed
source: General knowledge of the proposal

replace:
  reference_weight:
    formula: max(0, sum(scaled_output))
