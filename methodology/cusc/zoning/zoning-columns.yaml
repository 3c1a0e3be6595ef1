format: 1
title: The tables of a zoning
note: A modification adds a column by adding a member. It shows the rule of that name, or the one named here.
source: This project's presentation of CUSC 14.15.42

dimensions:
  zoning_node_column:
    title: Column of the table of nodes with generation
    members: [zone, price, existing_zone, moved, tec_mw, latitude, longitude]
  zoning_place_column:
    title: Column of the table of every node, from which zones are totalled without a search
    members: [relevant, price, existing_zone, tec_mw]
  proposed_zone_column:
    title: Column of the table of proposed zones, after their totals
    members: [spread, distance_km]
  existing_zone_column:
    title: Column of the audit of existing zones, after their totals
    members: [spread, parts, distance_km, within_spread, connected, near, meets_criteria]
  zoning_summary_column:
    title: Figure in the summary of a zoning
    members: [background, half_spread, distance_limit, zones, lower_bound]

rules:
  zoning_node_tec:
    title: TEC that is connected at the node
    evidence: stated
    over: node
    unit: MW
    formula: sum(tec_mw)

  zoning_node_column_rule:
    title: &title Rule that the column shows
    evidence: stated
    over: zoning_node_column
    type: text
    optional: true
    value: {zone: node_proposed_zone, price: nodal_price, existing_zone: node_existing_zone,
            moved: node_changes_zone, tec_mw: zoning_node_tec}

  zoning_place_column_rule:
    title: *title
    evidence: stated
    over: zoning_place_column
    type: text
    optional: true
    value: {relevant: relevant_node, price: nodal_price, existing_zone: node_existing_zone,
            tec_mw: zoning_node_tec}

  proposed_zone_column_rule:
    title: *title
    evidence: stated
    over: proposed_zone_column
    type: text
    optional: true
    value: {spread: proposed_zone_spread, distance_km: proposed_zone_distance}

  existing_zone_column_rule:
    title: *title
    evidence: stated
    over: existing_zone_column
    type: text
    optional: true
    value:
      spread: existing_zone_spread
      parts: existing_zone_parts
      distance_km: existing_zone_distance
      within_spread: existing_zone_within_spread
      connected: existing_zone_connected
      near: existing_zone_near
      meets_criteria: existing_zone_meets_criteria

  zoning_summary_column_rule:
    title: *title
    evidence: stated
    over: zoning_summary_column
    type: text
    optional: true
    value: {background: zoning_background, half_spread: zone_half_spread,
            distance_limit: zone_distance_limit, zones: proposed_zone_count,
            lower_bound: zone_count_lower_bound}
