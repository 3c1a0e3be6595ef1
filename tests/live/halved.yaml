format: 1
title: An adjustment to a figure that the rule's test would leave blank
replace:
  billed_voltage: {formula: unmodified / 2}
