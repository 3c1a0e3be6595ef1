format: 1
title: Where each zone is drawn on a map
source: The mean position of the zone's nodes that have coordinates

rules:
  generation_zone_latitude:
    title: Latitude of the middle of the generation zone
    evidence: assumed
    over: generation_zone
    unit: degree
    optional: true
    formula: mean(latitude, where=given(latitude) and given(longitude))

  generation_zone_longitude:
    title: Longitude of the middle of the generation zone
    evidence: assumed
    over: generation_zone
    unit: degree
    optional: true
    formula: mean(longitude, where=given(latitude) and given(longitude))

  demand_zone_latitude:
    title: Latitude of the middle of the demand zone
    evidence: assumed
    over: demand_zone
    unit: degree
    optional: true
    formula: mean(latitude, where=given(latitude) and given(longitude))

  demand_zone_longitude:
    title: Longitude of the middle of the demand zone
    evidence: assumed
    over: demand_zone
    unit: degree
    optional: true
    formula: mean(longitude, where=given(latitude) and given(longitude))
