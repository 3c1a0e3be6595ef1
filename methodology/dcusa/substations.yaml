format: 1
title: Primary substations as they are today
note: The text measures every quantity "in MW or MVA", so a figure in MVA is taken as MW.
source: DCP137 legal text, 13 August 2014

dimensions:
  substation:
    title: Primary substation
    needs: a table of primary substations

rules:
  firm_capacity_mw:
    title: Firm capacity
    note: FC in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: substation
    unit: MW
    optional: true

  generation_mw:
    title: Installed HV and LV generation
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: substation
    unit: MW
    optional: true

  observed_export_mw:
    title: Observed maximum export of that generation
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: substation
    unit: MW
    optional: true

  max_demand_mw:
    title: Maximum demand
    note: MAXD in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: substation
    unit: MW
    optional: true

  min_demand_mw:
    title: Measured minimum demand
    evidence: assumed
    over: substation
    unit: MW
    optional: true

  use_measured_min_demand:
    title: Whether a measured minimum demand replaces the scaled one
    note: The text itself knows only the scaled one.
    evidence: assumed
    type: boolean
    value: true

  min_demand_is_measured:
    title: Whether the substation is tested on a measured minimum demand
    evidence: assumed
    over: substation
    type: boolean
    formula: use_measured_min_demand and given(min_demand_mw)

  generation_capacity:
    title: Installed generation, or the observed export if that is higher
    note: GC in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: substation
    unit: MW
    optional: true
    formula: max(generation_mw, observed_export_mw) if given(observed_export_mw) else generation_mw
    examples:
      - source: An export above the installed capacity is used instead of it
        given: {generation_mw: {A: 10, B: 10}, observed_export_mw: {A: 12, B: 8}}
        expect: {A: 12.0, B: 10.0}

  minimum_demand:
    title: Minimum demand, measured or scaled from the maximum
    note: MIND in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: substation
    unit: MW
    optional: true
    formula: >
      min_demand_mw if min_demand_is_measured else max_demand_mw * substation_min_demand_factor
    examples:
      - source: A quarter of 12 MW
        given: {max_demand_mw: 12, min_demand_factor: 0.25}
        expect: 3.00
      - source: A measured minimum replaces the scaled one
        given: {max_demand_mw: 12, min_demand_factor: 0.25, min_demand_mw: 2}
        expect: 2.00

  minimum_generation:
    title: Minimum generation
    note: >
      MING in the text, which scales "the observed generation capacity". That is read as GC, so an
      observed export above the installed capacity counts here too.
    clause: DCUSA Schedule 16, 146B
    evidence: assumed
    over: substation
    unit: MW
    optional: true
    formula: generation_capacity * substation_min_generation_factor

  summer_firm_capacity:
    title: Firm capacity in summer
    note: FC × SW in the text.
    clause: DCUSA Schedule 16, 146B
    evidence: stated
    over: substation
    unit: MW
    optional: true
    formula: firm_capacity_mw * substation_summer_factor
