format: 1
title: From nodes to zones
note: >
  Generation zones weight their nodes by scaled generation, or by TEC where none runs. A zone with
  nothing to weight by takes the plain mean of its nodes, and a zone with no nodes is blank.
source: Annex 4, About the TNUoS Transport Model

rules:
  demand_weight:
    title: Weight of the node in its demand zone
    evidence: assumed
    over: node
    unit: MW
    formula: demand_mw

  nodal_wider_peak_km:
    title: Marginal km in the Peak background, without the node's own local circuits
    evidence: assumed
    over: node
    unit: km
    optional: true
    formula: >
      nodal_peak_km - marginal_km_within(peak_network, peak_flow,
      peak_circuit_km, peak_reference_weight, marginal_step, circuit_local_group,
      local_group)

  wider_peak_km:
    title: Marginal km of the generator over wider circuits, in the Peak background
    evidence: assumed
    over: generator
    unit: km
    optional: true
    formula: nodal_wider_peak_km

  zonal_peak_km:
    title: Marginal km of the generation zone in the Peak background
    evidence: assumed
    over: generation_zone
    unit: km
    optional: true
    formula: >
      weighted_mean(wider_peak_km, peak_output) if sum(peak_output) > 0
      else weighted_mean(wider_peak_km, tec_mw) if sum(tec_mw) > 0
      else mean(nodal_wider_peak_km, where=connected)

  nodal_wider_year_round_km:
    title: Marginal km in the Year Round background, without the node's own local circuits
    evidence: assumed
    over: node
    unit: km
    optional: true
    formula: >
      nodal_year_round_km - marginal_km_within(year_round_network, year_round_flow,
      year_round_circuit_km, year_round_reference_weight, marginal_step, circuit_local_group,
      local_group)

  wider_year_round_km:
    title: Marginal km of the generator over wider circuits, in the Year Round background
    evidence: assumed
    over: generator
    unit: km
    optional: true
    formula: nodal_wider_year_round_km

  zonal_year_round_km:
    title: Marginal km of the generation zone in the Year Round background
    evidence: assumed
    over: generation_zone
    unit: km
    optional: true
    formula: >
      weighted_mean(wider_year_round_km, year_round_output) if sum(year_round_output) > 0
      else weighted_mean(wider_year_round_km, tec_mw) if sum(tec_mw) > 0
      else mean(nodal_wider_year_round_km, where=connected)

  demand_peak_km:
    title: Marginal km of the demand zone in the Peak background
    evidence: assumed
    over: demand_zone
    unit: km
    optional: true
    formula: >
      -weighted_mean(nodal_peak_km, demand_weight) if sum(demand_weight) != 0
      else -mean(nodal_peak_km, where=connected)

  demand_year_round_km:
    title: Marginal km of the demand zone in the Year Round background
    evidence: assumed
    over: demand_zone
    unit: km
    optional: true
    formula: >
      -weighted_mean(nodal_year_round_km, demand_weight) if sum(demand_weight) != 0
      else -mean(nodal_year_round_km, where=connected)
