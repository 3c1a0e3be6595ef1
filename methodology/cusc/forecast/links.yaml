format: 1
title: New links and reinforcements
source: The project's own forecasting method

dimensions:
  planned_link:
    title: HVDC link that is not yet built
    word: link
    optional: true
    # ETYS 2024 gives two of the four Eastern Green Links their former names.
    aliases: {Eastern Green Link 1: Eastern HVDC Link 1, EGL1: Eastern HVDC Link 1,
              Eastern Green Link 4: Eastern HVDC Link 4, EGL4: Eastern HVDC Link 4,
              EGL2: Eastern Green Link 2, EGL3: Eastern Green Link 3}
  link_timing:
    title: What a forecast reads, to say that its central case has a link on time
    members: [opening, delay]

rules:
  circuit_planned_link:
    title: Planned link that the circuit is
    evidence: stated
    over: circuit
    link: planned_link
    optional: true

  link_year:
    title: First charging year for which the link is planned, as 2029 for 2029/30
    evidence: stated
    over: planned_link

  link_km: {title: Length of the link, evidence: stated, over: planned_link, unit: km}
  link_mw: {title: Capacity of the link, evidence: stated, over: planned_link, unit: MW}

  link_delay:
    title: Years by which the link is late
    note: A late link carries nothing. One that is an island's only way out cannot be late.
    evidence: assumed
    source: Of the five links planned in both ETYS 2023 and ETYS 2024, three kept their year
    over: planned_link
    range: 0 to 100
    value: 0

  link_is_late:
    title: Whether the link is still to enter service
    evidence: assumed
    over: planned_link
    type: boolean
    formula: year < link_year + link_delay

  link_opens_as_planned:
    title: Whether the link enters service in this year, with no delay
    evidence: assumed
    over: planned_link
    type: boolean
    formula: year == link_year and link_delay == 0

  link_timing_rule:
    title: Rule that gives it
    evidence: stated
    over: link_timing
    type: text
    value: {opening: link_opens_as_planned, delay: link_delay}

  link_price_year:
    title: Year in whose prices the costs of links are given
    evidence: assumed
    source: Eastern Green Links 1 and 2 are due in 2029/30
    value: 2029

  link_converter_cost:
    title: Cost of a link's converters
    evidence: assumed
    source: &two The line through the costs of Eastern Green Links 1 and 2, by length
    unit: £m/MW
    range: 0 to 100
    value: 0.693

  link_cable_cost:
    title: Cost of a link's cable
    evidence: assumed
    source: *two
    unit: £/MWkm
    range: 0 to 1000000
    value: 2885

  link_cost:
    title: Capital cost of the link
    evidence: assumed
    over: planned_link
    unit: £m
    range: 0 to 100000
    formula: link_mw * (link_converter_cost + link_cable_cost * link_km)

  link_cost_multiple:
    title: What the link costs, as a multiple of what is expected
    evidence: assumed
    source: 1 in the central case
    over: planned_link
    range: 0 to 100
    value: 1

  link_annual_share:
    title: Annuity and overheads, as a yearly share of capital cost
    evidence: assumed
    source: It gives the Western link a factor of 5.1, near the one that its tariffs imply
    range: 0 to 1
    value: 5.7%

  link_expansion_factor:
    title: Expansion factor of the link
    note: Its yearly cost for each MW and km, over the expansion constant in the same prices.
    evidence: assumed
    over: planned_link
    formula: >
      link_cost * link_cost_multiple * link_annual_share / (link_mw * link_km)
      / (expansion_constant * (1 + inflation) ** (link_price_year - year))
    examples:
      - source: £2,500m × 5.7% over 2,000 MW and 193 km is £369.17, which is 18.46 times £20
        year: 2029/30
        given: {link_cost: {A: 2500}, link_mw: 2000, link_km: 193, expansion_constant: 20,
                inflation: 0.02}
        expect: 18.46

  reinforcement_year:
    title: First charging year of an AC circuit that adds to the network and replaces nothing
    evidence: stated
    over: circuit
    optional: true

  reinforcement_delay:
    title: Years by which every such AC reinforcement is late
    note: Work that rebuilds or diverts existing circuits keeps the year that ETYS gives it.
    evidence: assumed
    source: ETYS lists changes every second or third year, so most are already counted late
    range: 0 to 100
    value: 0
