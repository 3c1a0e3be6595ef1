format: 1
title: Make the 14 GSP groups the generation zones
note: The zones go by name, so that none is mistaken for the existing zone of the same number.
status: alternative
source: Five-Year View of TNUoS Tariffs, August 2020, section 25
follows: [cmp324-325]
excludes: [rezone, rezone-indexed]

dimensions:
  generation_zone: {members_from: demand_zone_name}

replace:
  zones_are_fixed: {value: true}
  node_generation_zone: {formula: by_label(demand_zone_name)}
  generation_zone_name: {formula: blank}
  next_zone: {formula: derived_next_zone}
  parallel_zone: {formula: derived_parallel_zone}
