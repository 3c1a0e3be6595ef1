format: 1
title: HVDC links
note: >
  A link that runs beside the AC network takes its share of each boundary that it crosses, in
  proportion to its rating. Its reactance is then whatever gives that flow. Solving each background
  apart is assumed. A link with three ends is three circuits that meet at a node.
source: Forecast TNUoS tariffs, January 2015, Appendix A

dimensions:
  boundary: {title: Constraint boundary, file: boundaries.csv, optional: true}

rules:
  hvdc:
    title: Whether the circuit is an HVDC link, or one leg of one
    evidence: stated
    over: circuit
    type: boolean
    value: false

  next_boundary:
    title: Next boundary out, which has this one and all its nodes behind it
    note: Blank for the last, which stands for the rest of the system and is never crossed.
    evidence: assumed
    over: boundary
    link: boundary
    optional: true

  node_boundary:
    title: Nearest boundary that the node lies behind
    evidence: assumed
    over: node
    column: boundary
    link: boundary
    optional: true
    checks:
      - require: given(node_boundary) or count(given(next_boundary), over=boundary) == 0
        message: the network has boundaries, so the 'boundary' column needs a value

  crossing:
    title: 1 where the circuit leads out across the boundary, and -1 where it leads in
    evidence: stated
    over: [circuit, boundary]
    formula: crosses(next_boundary, node_boundary[from_node], node_boundary[to_node])

  boundary_capacity:
    title: Total capacity of the boundary, with its HVDC links
    evidence: stated
    over: boundary
    unit: MVA
    formula: sum(rating_mva, where=crossing != 0)

  controlled_link:
    title: Whether the link's flow is set from the boundaries that it crosses
    note: A radial link carries what lies beyond it, and the last leg of a link takes the balance.
    evidence: stated
    over: circuit
    type: boolean
    formula: hvdc and not radial_circuit and any(crossing != 0, over=boundary)
    checks:
      - require: >
          controlled_link or not hvdc or radial_circuit
          or hvdc_ends[from_node] > 1 or hvdc_ends[to_node] > 1
        warning: true
        message: an HVDC link crosses no boundary, so its 'reactance_pct' sets its flow,

  hvdc_ends:
    title: HVDC circuits that end at the node
    evidence: stated
    over: node
    formula: count(hvdc, by=from_node) + count(hvdc, by=to_node)

  open_link_reactance:
    title: Reactance of a link that is to carry nothing, and the most that any link is given
    evidence: assumed
    source: High enough to leave a link with under 0.1 MW
    unit: "%"
    value: 1000000

  boundary_share:
    title: Share of the flow out across the boundary that the link should carry
    evidence: stated
    over: [circuit, boundary]
    formula: crossing * rating_mva / boundary_capacity if controlled_link and crossing != 0 else 0

  boundary_flow:
    title: Base flow out across the boundary in the {background} background
    note: With no flow on the links, the AC circuits carry the whole surplus behind the boundary.
    evidence: stated
    over: boundary
    each: background
    named: {peak: peak_boundary_flow, year_round: year_round_boundary_flow}
    unit: MW
    formula: sum_behind(next_boundary, sum(net_injection, by=node_boundary))

  desired_flow:
    title: Desired flow on the link in the {background} background
    evidence: stated
    over: circuit
    each: background
    named: {peak: peak_desired_flow, year_round: year_round_desired_flow}
    unit: MW
    optional: true
    formula: >
      mean(crossing * rating_mva * boundary_flow / boundary_capacity, over=boundary,
      where=controlled_link and crossing != 0)

  link_reactance:
    title: Reactance that gives the link its desired flow in the {background} background
    note: It is never negative (assumed), so a link may fall short of its desired flow.
    evidence: stated
    over: circuit
    each: background
    named: {peak: peak_link_reactance, year_round: year_round_link_reactance}
    unit: "%"
    optional: true
    formula: reactance_for_flow(network, net_injection, desired_flow)

  steered_network:
    title: The network with its links set for the {background} background
    evidence: assumed
    each: background
    named: {peak: peak_network, year_round: year_round_network}
    type: network(circuit, node)
    formula: with_reactance(network, link_reactance)
