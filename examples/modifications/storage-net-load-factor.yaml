format: 1
title: Take the load factor of storage net of its imports
note: A table of generators, or a portfolio, may give 'import_alf'. The net figure is floored at 0.
source: An illustration, not the text of any proposal

add:
  is_storage:
    title: Whether the generator stores electricity
    over: generator
    type: boolean
    formula: generator_technology == "Battery" or generator_technology == "Pump Storage"

  import_load_factor:
    title: Imports, as a share of what TEC would allow over the year
    over: generator
    column: import_alf
    optional: true
    range: 0 to 1

  round_trip_efficiency: {title: Exports for each unit imported, value: 85%, range: 0.1 to 1}

replace:
  load_factor:
    formula: >
      max(0, unmodified - given_or(import_load_factor, unmodified / round_trip_efficiency))
      if is_storage else unmodified
