format: 1
title: Redraw the generation zones within ±£2.25/kW, indexed at each price control
status: alternative
source: CUSC 14.15.42, as drafted for CMP324 and CMP325
follows: [cmp324-325]
excludes: [rezone, rezone-gsp-groups]

dimensions:
  generation_zone: {members_from: fixed_zone_number}

add:
  base_zone_half_spread:
    title: Half spread in the prices of the 2021/22 final tariffs
    clause: CUSC 14.15.42(i)
    evidence: stated
    unit: £/kW
    value: 2.25

  base_retail_price_index:
    title: Mean Retail Price Index from May to October 2020
    clause: CUSC 14.15.42(iii)
    evidence: assumed
    source: General knowledge of the RPI, with January 1987 as 100
    value: 293.5
    checks: [{require: base_retail_price_index > 0, message: an index must be above 0}]

  price_control_retail_price_index:
    title: Mean Retail Price Index from May to October before the price control begins
    note: It holds for the whole price control. Earlier ones take the base figure.
    clause: CUSC 14.15.42(ii) and (iii)
    evidence: assumed
    dated:
      - {years: to 2025/26, value: 293.5, source: General knowledge of the RPI for 2020}
      - {years: 2026/27 to 2030/31, value: 405.8, source: General knowledge of the RPI for 2025}

replace:
  zone_half_spread:
    note: >
      The draft prints 2.25 × (1 + the ratio of the indices), which would double the limit with no
      inflation at all. This is 2.25 × the ratio.
    clause: CUSC 14.15.42(iii)
    evidence: assumed
    formula: base_zone_half_spread * price_control_retail_price_index / base_retail_price_index
    examples:
      - {source: CUSC 14.15.42(i), year: 2021/22, expect: 2.250000}
      - source: Prices a fifth higher
        given: {base_retail_price_index: 300, price_control_retail_price_index: 360}
        expect: 2.700000
  zones_are_fixed: {value: false}
  node_generation_zone: {formula: by_label(fixed_zone_number)}
  generation_zone_name: {formula: blank}
  next_zone: {formula: derived_next_zone}
  parallel_zone: {formula: derived_parallel_zone}
  fixed_zone_number:
    checks:
      - require: zones_are_fixed
        warning: true
        message: >
          the zones are redrawn, so a zone's number may stand for other nodes than it did.
          'tnuos zones' lists them, and --show wider_charge gives each generator's charge
