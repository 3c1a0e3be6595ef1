format: 1
title: Connectivity between zones
note: >
  The sharing tree as the network gives it, for whichever zones are in force. A rezoning uses it in
  place of the default tree, which is for the 27 published zones.
source: CUSC 14.15, on connectivity between zones, as drafted for CMP324 and CMP325

rules:
  derived_next_zone:
    title: Next zone on the way to the centre, by the longest of any parallel paths
    note: >
      Zones are linked where a circuit joins them. The centre is taken to be where Year Round km
      changes sign, and the longest path to be the one that crosses the most boundaries.
    evidence: assumed
    over: generation_zone
    link: generation_zone
    optional: true
    formula: >
      longest_way_in(node_generation_zone[from_node], node_generation_zone[to_node],
      zonal_year_round_km)

  derived_parallel_zone:
    title: Zone with which this one is amalgamated, because they are parallel
    note: >
      Two zones are taken to be parallel if they lead to one zone, and a third lies behind both.
      'merged_km' then gives them the greater of their km.
    evidence: assumed
    over: generation_zone
    link: generation_zone
    optional: true
    formula: >
      side_by_side(node_generation_zone[from_node], node_generation_zone[to_node],
      zonal_year_round_km, derived_next_zone)
