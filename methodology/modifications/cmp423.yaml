format: 1
title: Generation-weighted reference node
note: The step comes back out across scaled generation in each background, in place of demand.
status: proposed
source: General knowledge of the proposal

replace:
  peak_reference_weight:
    formula: max(0, sum(peak_output))

  year_round_reference_weight:
    formula: max(0, sum(year_round_output))
