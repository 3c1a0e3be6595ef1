format: 1
title: What a network is known to lack
source: The project's own check

dimensions:
  omission:
    title: Capacity that an import could not place, or a row that it could not settle
    file: omissions.csv
    optional: true

rules:
  omitted_mw:
    title: Generation or demand that is left out
    note: Blank for a row that the import could not settle.
    evidence: stated
    over: omission
    unit: MW
    optional: true

  total_omitted_mw:
    title: All the generation and demand that is left out
    evidence: stated
    unit: MW
    places: 0
    formula: sum(abs(omitted_mw), where=given(omitted_mw))

  is_unplaced:
    title: Whether the omission is of generation or demand with no node
    evidence: stated
    over: omission
    type: boolean
    always_checked: true
    formula: given(omitted_mw)
    checks:
      - require: not is_unplaced
        warning: true
        message: >
          {total_omitted_mw} is not placed, and is left out. audit.csv says why. Give each a 'node',
          or a 'technology' if it lacks one, in corrections.csv and import again,
      - require: is_unplaced
        warning: true
        message: >
          the import could not settle a row of NESO's files. Mend the cell, or give the right
          figures in corrections.csv, and import again,

  gate_1_tec:
    title: TEC of the generators whose connection dates are only indicative
    evidence: stated
    source: NESO's TEC register
    unit: MW
    always_checked: true
    formula: sum(tec_mw, where=given(generator_gate) and generator_gate == "1")
    checks:
      - require: gate_1_tec == 0
        warning: true
        message: >
          {gate_1_tec} has only a Gate 1 offer, whose date is indicative. A what-if can remove
          the generators whose 'gate' is 1

  lacks_offshore_tariff:
    title: Whether the generator should pay offshore tariffs, and nothing stands in for them
    evidence: assumed
    over: generator
    type: boolean
    always_checked: true
    formula: >
      not supplied(offshore_local_revenue) and not supplied(unset_offshore_revenue)
      and tec_mw > 0 and has_offshore_link and not given(offshore_local_tariff)
    checks:
      - require: not lacks_offshore_tariff
        warning: true
        message: >
          some offshore generators have no offshore tariff, so revenue from generation leaves them
          out. Give 'offshore_local_tariff', 'offshore_project' or 'unset_offshore_revenue'
