format: 1
title: The network and what connects to it
source: Annex 4, About the TNUoS Transport Model

units:
  degree: base

dimensions:
  node:
    title: Node
    file: nodes.csv
    needs: &network a network (nodes.csv, circuits.csv and generators.csv)
    sorted: true
  circuit: {title: Circuit or transformer, file: circuits.csv, needs: *network, sorted: true}
  generator: {title: Generator, file: generators.csv, needs: *network, sorted: true}
  owner:
    title: Onshore transmission owner
    members: [NGET, SPT, SHET]
    aliases: {NGC: NGET, SP: SPT, SSE: SHET, SHETL: SHET}
  project_status:
    title: Status of a project in the TEC register
    members: [Scoping, Awaiting Consents, Consents Approved, Under Construction, Built]
    aliases: {Under Construction/Commissioning: Under Construction}
  connection_gate:
    title: Gate of a connection offer in the TEC register
    members: [1, 2]
    aliases: {Gate 1: 1, Gate 2: 2}

rules:
  demand_mw: {title: Net demand at peak, evidence: stated, over: node, unit: MW}

  node_site:
    {title: Site, evidence: stated, over: node, column: site, type: text, optional: true}

  node_site_name:
    title: Ordinary name of the site
    evidence: stated
    over: node
    column: site_name
    type: text
    optional: true

  node_voltage:
    {title: Voltage, evidence: stated, over: node, column: voltage_kv, unit: kV, optional: true}

  latitude: {title: Latitude, evidence: stated, over: node, unit: degree, optional: true}
  longitude: {title: Longitude, evidence: stated, over: node, unit: degree, optional: true}

  listed_generation_zone:
    title: Generation zone that the scenario gives the node, which a rezoning starts from
    evidence: stated
    over: node
    column: generation_zone
    type: text

  node_generation_zone:
    title: Generation zone of the node
    evidence: stated
    over: node
    link: generation_zone
    formula: by_label(listed_generation_zone)

  node_demand_zone:
    title: Demand zone of the node
    evidence: stated
    over: node
    column: demand_zone
    link: demand_zone

  from_node: {title: Node at which the circuit starts, evidence: stated, over: circuit, link: node}
  to_node: {title: Node at which the circuit ends, evidence: stated, over: circuit, link: node}
  reactance_pct: {title: Reactance on 100 MVA, evidence: stated, over: circuit, unit: "%"}
  rating_mva: {title: Winter rating, evidence: stated, over: circuit, unit: MVA, optional: true}
  circuit_voltage: {title: Voltage, evidence: stated, over: circuit, column: voltage_kv, unit: kV}
  circuit_owner: {title: Owner, evidence: stated, over: circuit, column: owner, link: owner}

  ohl_km:
    title: Length of overhead line
    evidence: stated
    over: circuit
    unit: km
    checks: [{require: ohl_km >= 0, message: a length cannot be negative}]

  cable_km:
    title: Length of cable
    evidence: stated
    over: circuit
    unit: km
    checks: [{require: cable_km >= 0, message: a length cannot be negative}]

  in_network:
    title: Whether the network has the generator
    evidence: stated
    over: generator
    type: boolean
    value: true

  generator_node:
    title: Node of the generator
    evidence: stated
    over: generator
    column: node
    link: node
    when: in_network

  generator_technology:
    title: Technology of the generator
    evidence: stated
    over: generator
    column: technology
    link: technology

  generator_status:
    title: How far the generator's project has got
    evidence: stated
    source: NESO's TEC register
    over: generator
    column: project_status
    link: project_status
    optional: true

  generator_gate:
    title: Gate of the generator's connection offer
    note: Gate 2 is a firm offer. Gate 1 has only an indicative date.
    evidence: stated
    source: NESO's TEC register
    over: generator
    column: gate
    link: connection_gate
    optional: true

  tec_mw:
    title: Transmission Entry Capacity (TEC)
    evidence: stated
    over: generator
    unit: MW
    checks: [{require: tec_mw >= 0, message: TEC cannot be negative}]

  network:
    title: The intact network, before any flow is set on its HVDC links
    evidence: stated
    type: network(circuit, node)
    formula: >
      dc_network(from_node, to_node, open_link_reactance if controlled_link else reactance_pct)

  mesh:
    title: First node of the part that the loss of any one circuit leaves whole
    evidence: stated
    over: node
    link: node
    formula: meshed_part(from_node, to_node, false)

  radial_circuit:
    title: Whether the loss of the circuit would split the network
    evidence: stated
    over: circuit
    type: boolean
    formula: mesh[from_node] != mesh[to_node]

  connected:
    title: Whether the node is joined to the main system
    evidence: stated
    over: node
    type: boolean
    formula: on_main_system(network)
    checks:
      - require: connected or (demand_mw == 0 and sum(tec_mw) == 0)
        message: generation or demand is on an island, with no circuit to the main system,
