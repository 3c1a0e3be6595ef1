format: 1
title: A modification of format 1
status: proposed
dimensions:
  technology: {add: [Hydrogen]}
tables:
  - over: technology
    columns: [low_carbon, charged, technology_class, generic_load_factor]
    rows:
      Hydrogen: [true, true, Conventional Low Carbon, 0.2]
add:
  uplift:
    title: Uplift on the price of a km
    unit: "%"
    dated: [{years: from 2026/27, value: 10, source: Invented}]
replace:
  price_per_km: {formula: unmodified * (1 + uplift)}
