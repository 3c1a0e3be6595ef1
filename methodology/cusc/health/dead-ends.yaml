format: 1
title: Circuits that lead nowhere
source: The project's own check

rules:
  main_line_voltage:
    title: Least voltage at which an idle line is taken for a fault in the data
    evidence: assumed
    unit: kV
    value: 275

  main_line_rating:
    title: Least rating at which an idle line is taken for a fault in the data
    note: A smaller one is usually a feeder that waits for its customer.
    evidence: assumed
    unit: MVA
    value: 500

  main_line_length:
    title: Least length at which an idle line is taken for a fault in the data
    evidence: assumed
    unit: km
    value: 5

  site_in_use:
    title: Whether the site has generation or demand, held at its first node
    evidence: assumed
    over: node
    type: boolean
    formula: any(demand_mw != 0, by=site_node) or any(tec_mw > 0, by=site_node[generator_node])

  larger_flow:
    title: Size of the flow in the background in which the circuit carries more
    evidence: stated
    over: circuit
    unit: MW
    formula: max(abs(given_or(peak_flow, 0)), abs(given_or(year_round_flow, 0)))

  node_in_use:
    title: Whether power passes through the node, or its site has generation or demand
    evidence: assumed
    over: node
    type: boolean
    formula: >
      site_in_use[site_node] or any(larger_flow >= flow_tie, by=from_node)
      or any(larger_flow >= flow_tie, by=to_node)

  idle_circuit:
    title: Whether the circuit carries nothing in either background
    evidence: assumed
    over: circuit
    type: boolean
    always_checked: true
    formula: larger_flow < flow_tie
    checks:
      - require: not (idle_circuit and hvdc and (radial_circuit or not connected[from_node]))
        warning: true
        message: >
          an HVDC link ends at a node that leads nowhere, so it carries nothing. Correct its
          'from_node' or 'to_node', or join that node to its site,
      - require: >
          not idle_circuit or hvdc or circuit_voltage < main_line_voltage
          or given_or(rating_mva, main_line_rating) < main_line_rating
          or ohl_km + cable_km < main_line_length
          or (node_in_use[from_node] and node_in_use[to_node])
        warning: true
        message: >
          a main line leads nowhere. If a circuit or coupler is missing beyond it, add that to
          circuits.csv, or to corrections.csv and import again,
