format: 1
title: The transport model
source: Annex 4, About the TNUoS Transport Model

dimensions:
  background:
    title: Generation background
    members: [peak, year_round]

rules:
  peak_flow:
    title: Flow in the Peak background
    evidence: stated
    over: circuit
    unit: MW
    formula: dc_flow(peak_network, peak_injection)
    checks:
      - require: not controlled_link or abs(peak_flow - peak_desired_flow) < marginal_step
        warning: true
        message: >
          no reactance gives an HVDC link its desired Peak flow of {peak_desired_flow},
          so it carries the nearest that it can,

  year_round_flow:
    title: Flow in the Year Round background
    evidence: stated
    over: circuit
    unit: MW
    formula: dc_flow(year_round_network, year_round_injection)
    checks:
      - require: not controlled_link or abs(year_round_flow - year_round_desired_flow) < marginal_step
        warning: true
        message: >
          no reactance gives an HVDC link its desired Year Round flow of {year_round_desired_flow},
          so it carries the nearest that it can,

  peak_injection:
    title: Generation less demand in the Peak background
    evidence: stated
    over: node
    unit: MW
    formula: sum(peak_output) - demand_mw

  year_round_injection:
    title: Generation less demand in the Year Round background
    evidence: stated
    over: node
    unit: MW
    formula: sum(year_round_output) - demand_mw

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

  peak_reference_weight:
    title: Weight with which the node takes the step back out, in the Peak background
    evidence: assumed
    over: node
    unit: MW
    formula: reference_demand

  year_round_reference_weight:
    title: Weight with which the node takes the step back out, in the Year Round background
    evidence: assumed
    over: node
    unit: MW
    formula: reference_demand

  peak_circuit_km:
    title: Expanded length that counts in the Peak background
    evidence: stated
    over: circuit
    unit: km
    formula: expanded_km if circuit_background == "peak" else 0

  year_round_circuit_km:
    title: Expanded length that counts in the Year Round background
    evidence: stated
    over: circuit
    unit: km
    formula: expanded_km if circuit_background == "year_round" else 0

  nodal_peak_km:
    title: Marginal km in the Peak background
    note: Blank at a node that no circuit joins to the main system.
    evidence: stated
    over: node
    unit: km
    optional: true
    formula: >
      marginal_km(peak_network, peak_flow, peak_circuit_km, peak_reference_weight, marginal_step)

  nodal_year_round_km:
    title: Marginal km in the Year Round background
    note: Blank at a node that no circuit joins to the main system.
    evidence: stated
    over: node
    unit: km
    optional: true
    formula: >
      marginal_km(year_round_network, year_round_flow, year_round_circuit_km,
      year_round_reference_weight, marginal_step)
