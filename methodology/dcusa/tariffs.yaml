format: 1
title: GDA tariffs
note: >
  Rates are as DNOs publish them, with a credit negative. The text names the Intermittent and
  Non-Intermittent tariffs. Schedules now have Site Specific tariffs in their place, which are
  taken to be covered in the same way. Only unit rates are reduced, and the text does not round them.
source: DCP137 legal text, 13 August 2014

units:
  MPAN: base
  kVArh: base

dimensions:
  tariff:
    title: Tariff in the DNO's schedule
    needs: the DNO's tariffs
  tariff_kind:
    title: Export tariff, without any LDNO prefix
    members:
      - HV Generation Intermittent
      - HV Generation Intermittent no RP charge
      - HV Generation Non-Intermittent
      - HV Generation Non-Intermittent no RP charge
      - HV Generation Site Specific
      - HV Generation Site Specific no RP charge
      - LV Generation
    # The text treats every LV export tariff alike.
    aliases:
      LV Generation NHH: LV Generation
      LV Generation NHH or Aggregate HH: LV Generation
      LV Generation Aggregated: LV Generation
      LV Generation Intermittent: LV Generation
      LV Generation Intermittent no RP charge: LV Generation
      LV Generation Non-Intermittent: LV Generation
      LV Generation Non-Intermittent no RP charge: LV Generation
      LV Generation Site Specific: LV Generation
      LV Generation Site Specific no RP charge: LV Generation
      LV Sub Generation NHH: LV Generation
      LV Sub Generation Aggregated: LV Generation
      LV Sub Generation Intermittent: LV Generation
      LV Sub Generation Intermittent no RP charge: LV Generation
      LV Sub Generation Non-Intermittent: LV Generation
      LV Sub Generation Non-Intermittent no RP charge: LV Generation
      LV Sub Generation Site Specific: LV Generation
      LV Sub Generation Site Specific no RP charge: LV Generation
  time_band:
    title: Hours to which a unit rate applies. A tariff's only rate is its unit rate
    members: [unit, red, amber, green]
  boundary:
    title: Where the generator's network meets the DNO's, as a tariff's prefix gives it
    members: [Direct, LDNO LV, LDNO HV, LDNO HVplus, LDNO EHV, LDNO 132kV/EHV, LDNO 132kV, LDNO 0000]

rules:
  kind_of_tariff:
    title: Kind of export tariff
    note: Blank for any other tariff, such as one for demand.
    evidence: stated
    over: tariff
    link: tariff_kind
    optional: true

  ldno_boundary:
    title: Boundary with the DNO's network
    evidence: stated
    over: tariff
    link: boundary
    optional: true
    value: Direct

  high_voltage:
    title: Whether the tariff is for HV generation
    clause: DCUSA Schedule 16, 146C
    evidence: stated
    over: tariff_kind
    type: boolean
    formula: tariff_kind != "LV Generation"

  intermittent:
    title: Whether the text gives the tariff one unit rate
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: tariff_kind
    type: boolean
    formula: >
      tariff_kind == "HV Generation Intermittent"
      or tariff_kind == "HV Generation Intermittent no RP charge"

  boundary_covered:
    title: Whether HV generators behind the boundary move to GDA tariffs
    note: Of LDNO networks, only those that connect to the DNO's at HV.
    clause: DCUSA Schedule 16, 146F and 147, Table 9
    evidence: stated
    over: boundary
    type: boolean
    formula: boundary == "Direct" or boundary == "LDNO HV"

  tariff_covered:
    title: Whether the tariff has GDA versions
    clause: DCUSA Schedule 16, 146D and 146F
    evidence: stated
    over: tariff
    type: boolean
    optional: true
    formula: high_voltage[kind_of_tariff] and boundary_covered[ldno_boundary]

  unit_rate:
    title: Unit rate of a tariff that has only one
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: tariff
    unit: p/kWh
    optional: true

  red_rate:
    title: Red unit rate
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: tariff
    unit: p/kWh
    optional: true

  amber_rate:
    title: Amber unit rate
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: tariff
    unit: p/kWh
    optional: true

  green_rate:
    title: Green unit rate
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: tariff
    unit: p/kWh
    optional: true

  fixed_charge:
    title: Fixed charge, which no category changes
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: tariff
    unit: p/MPAN/day
    optional: true

  reactive_charge:
    title: Reactive power charge, which no category changes
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: tariff
    unit: p/kVArh
    optional: true

  single_rate:
    title: The one unit rate, or blank for a tariff with three
    note: A schedule prints an Intermittent tariff's one rate in the red column.
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: tariff
    unit: p/kWh
    optional: true
    formula: >
      unit_rate if given(unit_rate)
      else red_rate
        if intermittent[kind_of_tariff]
        and (amber_rate == 0 if given(amber_rate) else true)
        and (green_rate == 0 if given(green_rate) else true)
      else blank

  current_rate:
    title: Unit rate before any reduction
    clause: DCUSA Schedule 16, 146, Table 7
    evidence: stated
    over: [tariff, time_band]
    unit: p/kWh
    optional: true
    formula: >
      (single_rate if time_band == "unit" else blank) if given(single_rate)
      else red_rate if time_band == "red"
      else amber_rate if time_band == "amber"
      else green_rate if time_band == "green"
      else blank

  gda_rate:
    title: Unit rate in each category
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: [tariff, category, time_band]
    unit: p/kWh
    optional: true
    formula: current_rate * (1 - category_reduction) if tariff_covered else current_rate
    examples:
      - source: By hand, from a credit of 2 p/kWh
        given: {kind_of_tariff: HV Generation Intermittent, unit_rate: -2}
        expect: {example: {High: {unit: 0.000}, Medium: {unit: -0.660}, Low: {unit: -1.340}}}
