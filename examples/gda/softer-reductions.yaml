format: 1
title: Halve the reductions, and round the new rates as a schedule of charges would

replace:
  category_reduction:
    value: {High: 50, Medium: 33.5, Low: 16.5}
  gda_rate:
    formula: round(unmodified, 3)
