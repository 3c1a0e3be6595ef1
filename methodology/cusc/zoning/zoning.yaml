format: 1
title: The criteria for generation zones
note: >
  These rules propose zones in any year. Tariffs use the proposal only under a rezoning
  modification, and otherwise the zones that the scenario lists.
source: CUSC 14.15.42 and the paragraph after it, as drafted for CMP324 and CMP325

dimensions:
  existing_zone: {title: Existing generation zone, members_from: listed_generation_zone}
  proposed_zone: {title: Proposed generation zone, members_from: proposed_zone_number}

rules:
  zones_are_fixed:
    title: Whether the code fixes the generation zones, so that the criteria cannot move them
    clause: CUSC 14.14.5(vi)
    evidence: stated
    type: boolean
    value: false

  background_mwkm:
    title: MWkm of the circuits that belong to the background
    clause: CUSC 14.15.42(i)
    evidence: stated
    over: background
    unit: MWkm
    formula: sum(abs(circuit_flow) * counted_km, over=circuit)

  zoning_background:
    title: Background with the most MWkm
    note: A tie goes to Peak (assumed).
    clause: CUSC 14.15.42(i)
    evidence: stated
    link: background
    formula: >
      "year_round" if background_mwkm["year_round"] > background_mwkm["peak"] else "peak"
    examples:
      - source: Year Round has the more
        given: {background_mwkm: {peak: 2000000, year_round: 6000000}}
        expect: year_round

  nodal_price:
    title: Wider marginal cost of the node, in the zoning background
    clause: CUSC 14.15.42(i)
    evidence: stated
    over: node
    unit: £/kW
    optional: true
    formula: nodal_wider_km[node, zoning_background] * price_per_km

  zone_half_spread:
    title: How far a relevant node's price may lie either side of the middle of its zone
    clause: CUSC 14.15.42(i)
    evidence: stated
    unit: £/kW
    value: 1.00
    checks:
      - require: zone_half_spread >= 0
        message: the half spread cannot be negative, but is {zone_half_spread}

  zone_spread_limit:
    title: Greatest spread of prices across a zone
    clause: CUSC 14.15.42(i)
    evidence: stated
    unit: £/kW
    formula: 2 * zone_half_spread
    examples:
      - {source: CUSC 14.15.42(i), given: {zone_half_spread: 2.25}, expect: 4.50}

  zone_distance_limit:
    title: Greatest distance between two relevant nodes of a zone, where both have coordinates
    note: >
      The text asks that nodes be geographically and electrically proximate, and gives no figure.
      Electrically, a zone is taken to be proximate if its own circuits join all of its nodes.
    clause: CUSC 14.15.42(iv)
    evidence: assumed
    unit: km
    value: 300
    checks:
      - require: zone_distance_limit >= 0
        message: a distance cannot be negative, but is {zone_distance_limit}

  relevant_node:
    title: Whether the node has generation connected to it
    clause: CUSC 14.15.42(v)
    evidence: stated
    over: node
    type: boolean
    formula: connected and sum(tec_mw) > 0

  node_existing_zone:
    title: Existing zone of the node
    evidence: stated
    over: node
    link: existing_zone
    formula: by_label(listed_generation_zone)

  zone_change_weight:
    title: How much it counts as a change to move a relevant node out of its existing zone
    note: The text asks for minimal change and gives no measure, so each node counts once.
    evidence: assumed
    over: node
    value: 1
    checks: [{require: zone_change_weight >= 0, message: a weight cannot be negative}]

  zoning:
    title: The fewest zones that meet the criteria, with the least change from the existing ones
    note: >
      Nodes without generation confirm the boundaries. Each stays with its existing zone where it
      can, and otherwise joins the adjoining zone that is nearest to it in price.
    evidence: stated
    type: zoning(node, existing_zone)
    formula: >
      fewest_zones(from_node, to_node, relevant=relevant_node, value=nodal_price,
      spread=zone_spread_limit, latitude=latitude, longitude=longitude, reach=zone_distance_limit,
      existing=node_existing_zone, weight=zone_change_weight)

  existing_zone_number:
    title: Number of the existing zone, or blank if it has only a name
    evidence: stated
    over: existing_zone
    optional: true
    formula: by_label(existing_zone)

  first_new_zone_number:
    title: Number of the first zone that succeeds no existing one
    note: It lies past the 27 published zones, so that no number comes to mean somewhere else.
    evidence: assumed
    formula: 1 + max(27, largest(given_or(existing_zone_number, 0)))

  proposed_zone_number:
    title: Number of the node's proposed zone
    note: A zone that succeeds an existing one keeps its number. New ones follow, dearest first.
    evidence: assumed
    over: node
    formula: zone_numbers(zoning, existing_zone_number, first_new_zone_number)

  starts_price_control:
    title: Whether a price control begins in the year
    evidence: assumed
    source: RIIO-2 began in 2021/22 and RIIO-3 in 2026/27. Later ones are taken to last as long
    type: boolean
    formula: year >= 2021 and mod(year - 2021, 5) == 0

  earlier_zone_number:
    title: Number of the zone that the node has had since the price control began
    note: A new node joins its nearest neighbour. A scenario's first year draws the zones afresh.
    clause: CUSC 14.15.42
    evidence: stated
    over: node
    optional: true
    when: not starts_price_control and available(previous(demand_mw))
    formula: nearest_known(from_node, to_node, previous(fixed_zone_number))

  fixed_zone_number:
    title: Number of the node's zone for the whole price control
    clause: CUSC 14.15.42
    evidence: stated
    over: node
    formula: given_or(earlier_zone_number, proposed_zone_number)

  node_proposed_zone:
    title: Proposed zone of the node
    evidence: stated
    over: node
    link: proposed_zone
    formula: by_label(proposed_zone_number)

  node_changes_zone:
    title: Whether the proposal takes the node out of its existing zone
    evidence: assumed
    over: node
    type: boolean
    formula: changes_zone(zoning)

  proposed_zone_count:
    title: Number of proposed zones
    evidence: stated
    formula: zones_found(zoning)
    checks:
      - require: not zones_are_fixed
        warning: true
        message: >
          the rules in force fix the generation zones, so the proposal is for information.
          To see its tariffs, use 'tnuos compare' with --with rezone

  zone_count_lower_bound:
    title: Number of zones below which the criteria provably cannot be met
    evidence: stated
    formula: zones_at_least(zoning)
