format: 1
title: Where each zone is drawn on a map
source: The mean position of the zone's mainland nodes that have coordinates

rules:
  places_its_zone:
    title: Whether the node counts towards the position of its zones
    evidence: assumed
    over: node
    type: boolean
    formula: given(latitude) and given(longitude) and not given(node_island)

  generation_zone_latitude:
    title: Latitude of the middle of the generation zone
    evidence: assumed
    over: generation_zone
    unit: degree
    optional: true
    formula: mean(latitude, where=places_its_zone)

  generation_zone_longitude:
    title: Longitude of the middle of the generation zone
    evidence: assumed
    over: generation_zone
    unit: degree
    optional: true
    formula: mean(longitude, where=places_its_zone)

  demand_zone_latitude:
    title: Latitude of the middle of the demand zone
    evidence: assumed
    over: demand_zone
    unit: degree
    optional: true
    formula: mean(latitude, where=places_its_zone)

  demand_zone_longitude:
    title: Longitude of the middle of the demand zone
    evidence: assumed
    over: demand_zone
    unit: degree
    optional: true
    formula: mean(longitude, where=places_its_zone)
