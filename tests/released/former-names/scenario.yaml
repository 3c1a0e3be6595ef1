format: 1
title: Supplies generators to bill, and a paired rule, in tables
extends: gb-reduced
inputs:
  year_round_fixed_factor: {value: {Wind Offshore: 0.6}}
tables:
  - over: billed_generator
    columns: [billed_zone, billed_technology, highest_tec, billed_load_factor]
    rows: {Listed: [2, Wind Onshore, 100, 0.4]}
