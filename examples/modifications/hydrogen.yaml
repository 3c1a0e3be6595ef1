format: 1
title: Add hydrogen plant, and cap the demand tariff
follows: [cmp343]

dimensions:
  technology: {add: [Hydrogen]}

tables:
  - over: technology
    columns: [low_carbon, charged, technology_class, generic_load_factor]
    rows:
      Hydrogen: [true, true, Conventional Low Carbon, 0.2]

add:
  hh_ceiling:
    title: Highest locational demand tariff
    unit: £/kW
    value: 10

replace:
  demand_locational_tariff:
    formula: min(unmodified, hh_ceiling)
