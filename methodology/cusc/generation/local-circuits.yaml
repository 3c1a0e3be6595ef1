format: 1
title: Onshore local circuit tariffs
note: >
  A generator that is not on the MITS pays for the circuits that take it there. One at a MITS node
  (CUSC 14.15.33) pays nothing, as Final TNUoS Tariffs 2026/27 states.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  local_line_type:
    title: Kind of 132 kV overhead line, for local tariffs
    members: [Light single, Heavy single, Light double, Heavy double]

rules:
  double_circuit:
    title: Whether the line is one side of a double circuit
    note: Unless the scenario says, it is one if its loss would cut nothing off from the MITS.
    evidence: assumed
    over: circuit
    type: boolean
    formula: site_mesh[site_node[from_node]] == site_mesh[site_node[to_node]]

  heavy_line_rating:
    title: Rating from which a 132 kV line takes the lower local factors
    evidence: reproduced
    source: &spurs Enoch Hill, Harestanes and Kype Muir in Final TNUoS Tariffs 2026/27, Table 5
    unit: MVA
    value: 200

  is_heavy_line:
    title: Whether the circuit takes the lower local factors
    note: A line with no rating is light. An HVDC link is heavy even while it is held open.
    evidence: assumed
    over: circuit
    type: boolean
    formula: given_or(rating_mva >= (0 if hvdc else heavy_line_rating), false)

  circuit_line_type:
    title: Kind of line, were the circuit at 132 kV
    evidence: assumed
    over: circuit
    link: local_line_type
    formula: >
      ("Heavy double" if double_circuit else "Heavy single") if is_heavy_line
      else ("Light double" if double_circuit else "Light single")

  local_line_factor:
    title: Cost of a local 132 kV line, relative to 400 kV line
    evidence: assumed
    over: local_line_type

  local_expanded_km:
    title: Expanded length of the circuit at local expansion factors
    evidence: assumed
    over: circuit
    unit: km
    formula: >
      (ohl_km + cable_km) * specific_expansion_factor * specific_factor_scale
      if given(specific_expansion_factor)
      else charged_line_km * (local_line_factor if circuit_voltage_class == "132" else line_factor)
      + charged_cable_km * cable_factor

  local_km:
    title: Year Round marginal km of the node over its local circuits
    note: Every local circuit counts, in whichever background it carries more.
    evidence: assumed
    over: node
    unit: km
    optional: true
    formula: >
      marginal_km_within(year_round_network, year_round_flow, local_expanded_km,
      year_round_reference_weight, marginal_step, circuit_local_group, local_group)

  local_security_factor:
    title: Security factor for the node's local circuits
    evidence: assumed
    over: node
    formula: security_factor if local_redundancy else 1

  nodal_local_circuit_tariff:
    title: Local circuit tariff at the node
    evidence: assumed
    over: node
    unit: £/kW
    optional: true
    formula: local_km * expansion_constant * local_security_factor
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table 5, Kype Muir, which is 17 km at 5.912
        year: 2026/27
        given: {local_km: {KYPE1-: 100.504}, local_security_factor: 1}
        expect: 1.925

  embedded:
    title: Whether the generator connects to a distribution network
    evidence: stated
    over: generator
    type: boolean
    value: false

  pays_local_tariffs:
    title: Whether the generator pays onshore local tariffs
    evidence: stated
    over: generator
    type: boolean
    formula: chargeable and not embedded

  local_circuit_tariff:
    title: Local circuit tariff of the generator
    evidence: stated
    over: generator
    unit: £/kW
    formula: >
      (nodal_local_circuit_tariff if pays_local_tariffs and connected else 0)
      if in_network else blank

tables:
  - over: local_line_type
    source: *spurs
    evidence: reproduced
    columns:        [local_line_factor]
    rows:
      Light single: [10.331]
      Heavy single: [5.912]

  - over: local_line_type
    source: General knowledge of the RIIO-1 factors
    evidence: assumed
    columns:        [local_line_factor]
    rows:
      Light double: [8.39]
      Heavy double: [3.95]
