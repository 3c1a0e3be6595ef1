format: 1
title: A new plant in a network, and the table of a siting screen
note: A modification adds a column by adding a member. It shows the rule of that name, or the one named here.
source: This project's presentation of the charges in Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  new_plant_fact:
    title: What is said of a new plant, or looked up for it
    members: [node, plant_type, size, alf, generic_alf]
  node_fact:
    title: What is known of a node, from which a place is found
    members: [code, name, kv, zone, north, east, joined, circuits]
  siting_place_column:
    title: Column of a siting screen that describes the site
    members: [site, voltage_kv, zone]
  siting_column:
    title: Column of a siting screen that gives a tariff. Sites are ranked by the first
    members: [siting_tariff, locational_tariff, local_circuit_tariff, local_substation_tariff]
  siting_total_column:
    title: Column of a siting screen that needs the generation residual
    members: [wider_tariff, total_generator_tariff]

rules:
  circuits_at_node:
    title: Circuits and transformers that meet at the node
    evidence: stated
    over: node
    formula: count(given(from_node), by=from_node) + count(given(to_node), by=to_node)

  new_plant_fact_rule:
    title: &title Rule that gives it
    evidence: stated
    over: new_plant_fact
    type: text
    value: {node: generator_node, plant_type: generator_technology, size: tec_mw, alf: load_factor,
            generic_alf: generic_load_factor}

  node_fact_rule:
    title: *title
    evidence: stated
    over: node_fact
    type: text
    value: {code: node_site, name: node_site_name, kv: node_voltage, zone: node_generation_zone,
            north: latitude, east: longitude, joined: connected, circuits: circuits_at_node}

  siting_place_column_rule:
    title: *title
    evidence: stated
    over: siting_place_column
    type: text
    optional: true
    value: {site: node_site, voltage_kv: node_voltage, zone: node_generation_zone}
