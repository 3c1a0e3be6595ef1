format: 1
title: A radial link to a remote island has a security factor of 1.0
note: >
  It bears on wider tariffs only where an island is on the MITS. The link's length is scaled, so
  that the tariff comes out at the island factor. The factor and the start year are assumed.
status: implemented
start: 2021/22
source: Five-Year View of TNUoS Tariffs, August 2020, section 26

add:
  island_security_factor:
    title: Security factor for a radial link to a remote island
    evidence: assumed
    value: 1

replace:
  expanded_km:
    evidence: assumed
    formula: >
      unmodified * island_security_factor / security_factor
      if island_link and radial_circuit and not given(circuit_local_group) else unmodified
