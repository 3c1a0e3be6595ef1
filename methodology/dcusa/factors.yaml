format: 1
title: Growth rates and scaling factors
note: Each is a fraction. It has a value for the run, and a substation may have its own instead.
source: DCP137 legal text, 13 August 2014

rules:
  generation_growth:
    title: Annual growth in generation
    note: The text gives no default.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    optional: true
    checks:
      - require: generation_growth > -1
        message: growth must be above -1, which is -100% a year

  own_generation_growth:
    title: The substation's own generation growth
    evidence: assumed
    over: substation
    column: generation_growth
    optional: true

  substation_generation_growth:
    title: Generation growth that applies to the substation
    evidence: assumed
    over: substation
    optional: true
    formula: own_generation_growth if given(own_generation_growth) else generation_growth

  demand_growth:
    title: Annual growth in demand
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    value: 0.01
    checks:
      - require: demand_growth > -1
        message: growth must be above -1, which is -100% a year

  own_demand_growth:
    title: The substation's own demand growth
    evidence: assumed
    over: substation
    column: demand_growth
    optional: true

  substation_demand_growth:
    title: Demand growth that applies to the substation
    evidence: assumed
    over: substation
    formula: own_demand_growth if given(own_demand_growth) else demand_growth

  summer_factor:
    title: Summer firm capacity as a share of winter firm capacity
    note: SW in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    value: 0.8
    checks:
      - require: 0 <= summer_factor <= 1
        message: a factor lies between 0 and 1. Write 30% as 0.3 or with its % sign

  own_summer_factor:
    title: The substation's own summer factor
    evidence: assumed
    over: substation
    column: summer_factor
    optional: true

  substation_summer_factor:
    title: Summer factor that applies to the substation
    evidence: assumed
    over: substation
    formula: own_summer_factor if given(own_summer_factor) else summer_factor

  min_demand_factor:
    title: Minimum demand as a share of maximum demand
    note: The text gives no default.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    optional: true
    checks:
      - require: 0 <= min_demand_factor <= 1
        message: a factor lies between 0 and 1. Write 30% as 0.3 or with its % sign

  own_min_demand_factor:
    title: The substation's own minimum demand factor
    evidence: assumed
    over: substation
    column: min_demand_factor
    optional: true

  substation_min_demand_factor:
    title: Minimum demand factor that applies to the substation
    evidence: assumed
    over: substation
    optional: true
    formula: own_min_demand_factor if given(own_min_demand_factor) else min_demand_factor

  min_generation_factor:
    title: Minimum generation as a share of generation capacity
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    value: 0.4
    checks:
      - require: 0 <= min_generation_factor <= 1
        message: a factor lies between 0 and 1. Write 30% as 0.3 or with its % sign

  own_min_generation_factor:
    title: The substation's own minimum generation factor
    evidence: assumed
    over: substation
    column: min_generation_factor
    optional: true

  substation_min_generation_factor:
    title: Minimum generation factor that applies to the substation
    evidence: assumed
    over: substation
    formula: >
      own_min_generation_factor if given(own_min_generation_factor) else min_generation_factor
