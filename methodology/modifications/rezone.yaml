format: 1
title: Redraw the generation zones within ±£1.00/kW
note: The criteria as they stood before CMP324 and CMP325. Set zone_half_spread for another limit.
status: alternative
source: CUSC 14.15.42
follows: [cmp324-325]
excludes: [rezone-indexed, rezone-gsp-groups]

dimensions:
  generation_zone: {members_from: fixed_zone_number}

replace:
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
