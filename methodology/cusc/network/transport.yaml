format: 1
title: The transport model
source: Annex 4, About the TNUoS Transport Model

rules:
  net_injection:
    title: Generation less demand in the {background} background
    evidence: stated
    over: node
    each: background
    named: {peak: peak_injection, year_round: year_round_injection}
    unit: MW
    formula: sum(scaled_output) - demand_mw

  circuit_flow:
    title: Flow in the {background} background
    evidence: stated
    over: circuit
    each: background
    named: {peak: peak_flow, year_round: year_round_flow}
    unit: MW
    formula: dc_flow(steered_network, net_injection)
    checks:
      - require: not controlled_link or abs(circuit_flow - desired_flow) < marginal_step
        warning: true
        message: >
          no reactance gives an HVDC link its desired {background} flow of {desired_flow},
          so it carries the nearest that it can,

  flow_tie:
    title: Difference within which two flows count as equal
    evidence: assumed
    unit: MW
    source: Above the rounding error of the load flow, and far below any real difference
    value: 0.000001

  circuit_background:
    title: Background in which the circuit carries more
    note: A tie goes to Peak (assumed).
    evidence: stated
    over: circuit
    link: background
    formula: >
      "year_round" if abs(year_round_flow) > abs(peak_flow) + flow_tie else "peak"

  marginal_step:
    title: Generation added at a node to find its marginal km
    evidence: stated
    unit: MW
    value: 1

  exports_in_reference:
    title: Whether a node that exports has a negative share of the step that comes back out
    note: >
      NESO's 2026/27 demand tariffs imply that it has, so an imported network says true. Weighted by
      zonal demand they should average nothing, and they come near that only with exports counted.
    evidence: assumed
    type: boolean
    value: false

  reference_demand:
    title: Demand across which the step comes back out
    evidence: assumed
    over: node
    unit: MW
    formula: demand_mw if exports_in_reference else max(0, demand_mw)

  reference_weight:
    title: Weight with which the node takes the step back out, in the {background} background
    evidence: assumed
    over: node
    each: background
    named: {peak: peak_reference_weight, year_round: year_round_reference_weight}
    unit: MW
    formula: reference_demand

  counted_km:
    title: Expanded length that counts in the {background} background
    evidence: stated
    over: circuit
    each: background
    named: {peak: peak_circuit_km, year_round: year_round_circuit_km}
    unit: km
    formula: expanded_km if circuit_background == background else 0

  nodal_km:
    title: Marginal km in the {background} background
    note: Blank at a node that no circuit joins to the main system.
    evidence: stated
    over: node
    each: background
    named: {peak: nodal_peak_km, year_round: nodal_year_round_km}
    unit: km
    optional: true
    formula: marginal_km(steered_network, circuit_flow, counted_km, reference_weight, marginal_step)
