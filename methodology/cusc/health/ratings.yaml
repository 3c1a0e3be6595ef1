format: 1
title: Flows and capacities that no real network would have
note: >
  The transport model ignores ratings, so a flow may pass one. A flow far beyond it means that
  circuits are missing, or that plant is at the wrong node or will not all be built.
source: The project's own check

rules:
  rated_power_factor:
    title: Power that each MVA of a rating can carry
    evidence: assumed
    unit: MW/MVA
    value: 1

  least_real_rating:
    title: Rating below which a figure is taken for a placeholder, as ETYS has a few
    evidence: assumed
    unit: MVA
    value: 20

  circuit_overload_limit:
    title: Multiple of its rating beyond which a circuit's flow is reported
    evidence: assumed
    value: 3

  boundary_overload_limit:
    title: Multiple of its capacity beyond which a boundary's flow is reported
    evidence: assumed
    value: 1.25

  least_capacity_share:
    title: Share of its usual capacity below which a boundary is reported
    evidence: assumed
    range: 0 to 1
    value: 0.7

  circuit_loading:
    title: Larger flow of the circuit, as a multiple of its rating
    evidence: assumed
    over: circuit
    optional: true
    always_checked: true
    formula: >
      larger_flow / (rating_mva * rated_power_factor)
      if given_or(rating_mva, 0) >= least_real_rating else blank
    checks:
      - require: given_or(circuit_loading, 0) <= circuit_overload_limit
        warning: true
        message: >
          flows reach {highest_loading} times a circuit's rating. Look for a missing circuit beside
          it, or for plant that is at the wrong node or will not be built,

  highest_loading:
    title: Highest flow on any circuit, as a multiple of its rating
    evidence: assumed
    optional: true
    places: 1
    formula: >
      largest(larger_flow / (rating_mva * rated_power_factor),
      where=given_or(rating_mva, 0) >= least_real_rating)

  rated_capacity:
    title: Capacity of the boundary, where it can be told
    evidence: assumed
    over: boundary
    unit: MVA
    optional: true
    formula: >
      blank if not given(next_boundary)
      else boundary_capacity if supplied(boundary_capacity)
      else sum(rating_mva, where=crossing != 0 and given(rating_mva))
      if all(given(rating_mva), where=crossing != 0) else blank

  larger_boundary_flow:
    title: Size of the flow across the boundary in the background in which it is greater
    evidence: assumed
    over: boundary
    unit: MW
    always_checked: true
    formula: max(abs(peak_boundary_flow), abs(year_round_boundary_flow))
    checks:
      - require: >
          not given(rated_capacity)
          or larger_boundary_flow <= boundary_overload_limit * rated_capacity * rated_power_factor
        warning: true
        message: >
          {larger_boundary_flow} crosses a boundary whose circuits are rated at {rated_capacity}.
          Add any that are missing, or take out plant that will not be built,

  usual_capacity:
    title: Capacity that the boundary usually has
    note: An import gives it. Any other network may, as a column of boundaries.csv.
    evidence: assumed
    over: boundary
    unit: MVA
    optional: true

  capacity_share:
    title: Share of its usual capacity that the boundary has
    evidence: assumed
    over: boundary
    optional: true
    always_checked: true
    formula: rated_capacity / usual_capacity if given_or(usual_capacity, 0) > 0 else blank
    checks:
      - require: given_or(capacity_share, 1) >= least_capacity_share
        warning: true
        message: >
          a boundary has {rated_capacity} of its usual {usual_capacity}, so tariffs behind it are
          not to be trusted. Add the missing circuits, or correct the 'boundary' of its sites,
