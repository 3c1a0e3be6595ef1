format: 1
title: The Main Interconnected Transmission System (MITS), and the local circuits that lead to it
source: Final TNUoS Tariffs 2026/27, Table D

dimensions:
  island:
    title: Remote island
    members: [Orkney, Shetland, Western Isles]

rules:
  site_node:
    title: First node of the site, which stands for all of them
    note: A node with no site is a site of its own.
    evidence: stated
    over: node
    link: node
    formula: first_alike(node_site)

  transmission_voltage:
    title: Lowest voltage of a transmission circuit
    evidence: assumed
    source: 132 kV is transmission in Scotland, and distribution in England and Wales
    over: owner
    unit: kV
    value: {NGET: 275, SPT: 132, SHET: 132}

  within_site:
    title: Whether both ends of the circuit are at one site
    evidence: stated
    over: circuit
    type: boolean
    formula: site_node[from_node] == site_node[to_node]

  transformer:
    title: Whether the circuit joins two voltages of one site
    evidence: stated
    over: circuit
    type: boolean
    formula: >
      within_site and node_voltage[from_node] != node_voltage[to_node]
      if given(node_voltage[from_node]) and given(node_voltage[to_node]) else false

  transmission_circuit:
    title: Whether the circuit counts towards the MITS test of the sites at its ends
    note: A transformer between two transmission voltages counts, once. A bus coupler does not.
    evidence: assumed
    over: circuit
    type: boolean
    formula: circuit_voltage >= transmission_voltage and (transformer or not within_site)

  offshore_circuits:
    title: Offshore transmission circuits that end at the node, which the network leaves out
    evidence: assumed
    over: node
    value: 0

  node_circuits:
    title: Transmission circuits that connect at the node
    evidence: stated
    over: node
    formula: >
      count(transmission_circuit, by=from_node)
      + count(transmission_circuit and not within_site, by=to_node) + offshore_circuits

  connection_node:
    title: First of the nodes that are joined to this one within its site
    note: Two tees side by side share a site's code, but are not one connection point.
    evidence: assumed
    over: node
    link: node
    formula: joined_part(from_node, to_node if within_site else from_node)

  connection_circuits:
    title: Transmission circuits at the connection point, held at its first node
    evidence: stated
    over: node
    formula: sum(node_circuits, by=connection_node)

  grid_supply_point:
    title: Whether the node supplies a distribution network or a directly connected customer
    evidence: assumed
    over: node
    type: boolean
    formula: demand_mw != 0

  site_meets_mits_test:
    title: Whether the site passes the test for the MITS, held at its first node
    clause: CUSC 14.15.33
    evidence: stated
    over: node
    type: boolean
    formula: >
      any(connection_circuits > 4, by=site_node)
      or (any(grid_supply_point, by=site_node) and sum(node_circuits, by=site_node) >= 2)

  meets_mits_test:
    title: Whether the node's site passes the test for the MITS
    evidence: stated
    over: node
    type: boolean
    formula: site_meets_mits_test[site_node]

  mits:
    title: Whether the node is on the MITS
    note: A scenario may give NESO's published list in place of the test.
    evidence: stated
    over: node
    type: boolean
    formula: meets_mits_test

  node_island:
    title: Remote island on which the node lies
    evidence: stated
    source: &islands Five-Year View of TNUoS Tariffs, August 2020, section 26
    over: node
    column: island
    link: island
    optional: true

  island_link:
    title: Whether the circuit joins a remote island to the mainland
    evidence: stated
    source: *islands
    over: circuit
    type: boolean
    formula: given(node_island[from_node]) != given(node_island[to_node])

  on_wider_network:
    title: Whether local circuits end at the node
    note: An HVDC link that crosses a boundary is never local, so its ends count with the MITS.
    evidence: assumed
    over: node
    type: boolean
    formula: mits or any(controlled_link, by=from_node) or any(controlled_link, by=to_node)

  site_on_wider_network:
    title: Whether local circuits end at the site, held at its first node
    evidence: stated
    over: node
    type: boolean
    formula: any(on_wider_network, by=site_node)

  site_local_group:
    title: Group of sites that reach one another without passing through the MITS
    evidence: assumed
    over: node
    link: node
    optional: true
    formula: outlying_part(site_node[from_node], site_node[to_node], site_on_wider_network)

  local_group:
    title: First node of the group whose circuits are local to this node
    note: Blank on the MITS, and in a network that has no MITS.
    evidence: assumed
    over: node
    link: node
    optional: true
    formula: site_local_group[site_node]

  circuit_local_group:
    title: Group of nodes to which the circuit is local
    evidence: assumed
    over: circuit
    link: node
    optional: true
    formula: given_or(local_group[from_node], local_group[to_node])

  site_mesh:
    title: Part that the loss of any one circuit leaves whole, with the MITS taken as one site
    note: The part that holds the MITS is known by a MITS site.
    evidence: assumed
    over: node
    link: node
    formula: meshed_part(site_node[from_node], site_node[to_node], site_on_wider_network)

  local_redundancy:
    title: Whether the node still reaches the MITS after the loss of any one circuit
    evidence: assumed
    over: node
    type: boolean
    formula: site_on_wider_network[site_mesh[site_node]]
