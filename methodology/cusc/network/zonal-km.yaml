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

  nodal_wider_km:
    title: Marginal km in the {background} background, without the node's own local circuits
    evidence: assumed
    over: node
    each: background
    named: {peak: nodal_wider_peak_km, year_round: nodal_wider_year_round_km}
    unit: km
    optional: true
    formula: >
      nodal_km - marginal_km_within(steered_network, circuit_flow, counted_km, reference_weight,
      marginal_step, circuit_local_group, local_group)

  generator_wider_km:
    title: Marginal km of the generator over wider circuits, in the {background} background
    evidence: assumed
    over: generator
    each: background
    named: {peak: wider_peak_km, year_round: wider_year_round_km}
    unit: km
    optional: true
    formula: nodal_wider_km

  generation_zone_km:
    title: Marginal km of the generation zone in the {background} background
    evidence: assumed
    over: generation_zone
    each: background
    named: {peak: zonal_peak_km, year_round: zonal_year_round_km}
    unit: km
    optional: true
    formula: >
      weighted_mean(generator_wider_km, scaled_output) if sum(scaled_output) > 0
      else weighted_mean(generator_wider_km, tec_mw) if sum(tec_mw) > 0
      else mean(nodal_wider_km, where=connected)

  demand_zone_km:
    title: Marginal km of the demand zone in the {background} background
    evidence: assumed
    over: demand_zone
    each: background
    named: {peak: demand_peak_km, year_round: demand_year_round_km}
    unit: km
    optional: true
    formula: >
      -weighted_mean(nodal_km, demand_weight) if sum(demand_weight) != 0
      else -mean(nodal_km, where=connected)
