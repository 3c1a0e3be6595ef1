format: 1
title: Zones against the criteria
note: The same measures for the zones that the scenario lists, and for those that are proposed.
source: CUSC 14.15.42, as drafted for CMP324 and CMP325

rules:
  existing_zone_spread:
    title: Spread of prices across the relevant nodes, or blank if there are none
    clause: CUSC 14.15.42(i)
    evidence: stated
    over: existing_zone
    unit: £/kW
    optional: true
    formula: &spread >
      largest(nodal_price, where=relevant_node) - smallest(nodal_price, where=relevant_node)

  existing_zone_parts:
    title: Pieces in which the zone's own circuits leave its relevant nodes
    clause: CUSC 14.15.42(iv)
    evidence: assumed
    over: existing_zone
    formula: connected_parts(from_node, to_node, node_existing_zone, relevant_node)

  existing_zone_distance:
    title: Distance between the relevant nodes that are furthest apart, of those with coordinates
    clause: CUSC 14.15.42(iv)
    evidence: assumed
    over: existing_zone
    unit: km
    optional: true
    formula: widest_distance(node_existing_zone, relevant_node, latitude, longitude)

  existing_zone_within_spread:
    title: Whether the zone's prices lie within the spread
    clause: CUSC 14.15.42(i)
    evidence: stated
    over: existing_zone
    type: boolean
    formula: >
      round((existing_zone_spread - zone_spread_limit) / unit("£/kW"), 8) <= 0
      if given(existing_zone_spread) else true

  existing_zone_connected:
    title: Whether the zone is electrically proximate
    clause: CUSC 14.15.42(iv)
    evidence: assumed
    over: existing_zone
    type: boolean
    formula: existing_zone_parts <= 1

  existing_zone_near:
    title: Whether the zone is geographically proximate, or blank if coordinates cannot show
    clause: CUSC 14.15.42(iv)
    evidence: assumed
    over: existing_zone
    type: boolean
    optional: true
    formula: existing_zone_distance <= zone_distance_limit

  existing_zone_meets_criteria:
    title: Whether the zone fails none of the criteria
    clause: CUSC 14.15.42
    evidence: stated
    over: existing_zone
    type: boolean
    formula: >
      existing_zone_within_spread and existing_zone_connected
      and (existing_zone_near if given(existing_zone_near) else true)

  proposed_zone_spread:
    title: Spread of prices across the relevant nodes
    clause: CUSC 14.15.42(i)
    evidence: stated
    over: proposed_zone
    unit: £/kW
    optional: true
    formula: *spread

  proposed_zone_distance:
    title: Distance between the relevant nodes that are furthest apart, of those with coordinates
    clause: CUSC 14.15.42(iv)
    evidence: assumed
    over: proposed_zone
    unit: km
    optional: true
    formula: widest_distance(node_proposed_zone, relevant_node, latitude, longitude)
