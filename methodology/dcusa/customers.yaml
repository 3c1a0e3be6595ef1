format: 1
title: GDA customers and the credit that they lose
source: DCP137 legal text, 13 August 2014

dimensions:
  generator:
    title: Generator's export MPAN
    needs: a table of generators
  treatment:
    title: How the text treats a generator
    members:
      - Reduced (146D)
      - Exempt (146E)
      - No reduction
      - Not HV (146C)
      - LDNO boundary not HV (146F)
      - Not assessed

rules:
  primary_substation:
    title: Primary substation to which the generator is connected
    clause: DCUSA Schedule 16, 146C
    evidence: stated
    over: generator
    link: substation
    column: substation
    optional: true

  current_tariff:
    title: Tariff that applies to the export MPAN today
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: generator
    link: tariff
    column: tariff
    optional: true

  management_agreement:
    title: Whether the generator has a qualifying generation side management agreement
    clause: DCUSA Schedule 16, 146E
    evidence: stated
    over: generator
    type: boolean
    value: false

  export_mwh:
    title: Export in a year
    evidence: assumed
    over: generator
    unit: MWh
    optional: true

  red_mwh:
    title: Export in a year's red hours
    evidence: assumed
    over: generator
    unit: MWh
    optional: true

  amber_mwh:
    title: Export in a year's amber hours
    evidence: assumed
    over: generator
    unit: MWh
    optional: true

  green_mwh:
    title: Export in a year's green hours
    evidence: assumed
    over: generator
    unit: MWh
    optional: true

  generator_treatment:
    title: How the text treats the generator
    clause: DCUSA Schedule 16, 146C to 146F
    evidence: stated
    over: generator
    link: treatment
    formula: >
      "Not assessed" if given(generator_fault)
      else "Not HV (146C)" if not high_voltage[kind_of_tariff[current_tariff]]
      else "LDNO boundary not HV (146F)" if not tariff_covered[current_tariff]
      else "Exempt (146E)" if management_agreement
      else "Not assessed" if not assessable[primary_substation]
      else "Reduced (146D)" if substation_reduction[primary_substation] > 0
      else "No reduction"

  generator_reduction:
    title: Reduction to the generator's unit rates
    clause: DCUSA Schedule 16, 146D to 146F
    evidence: stated
    over: generator
    unit: "%"
    optional: true
    formula: >
      blank if generator_treatment == "Not assessed"
      else substation_reduction[primary_substation] if generator_treatment == "Reduced (146D)"
      else 0

  generator_rate:
    title: Unit rate that the generator would have
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: [generator, time_band]
    unit: p/kWh
    optional: true
    formula: >
      blank if generator_treatment == "Not assessed"
      else gda_rate[current_tariff, substation_category[primary_substation], time_band]
        if generator_treatment == "Reduced (146D)"
      else current_rate[current_tariff, time_band]

  band_export:
    title: Export to which each unit rate applies
    evidence: assumed
    over: [generator, time_band]
    unit: MWh
    optional: true
    formula: >
      red_mwh if time_band == "red"
      else amber_mwh if time_band == "amber"
      else green_mwh if time_band == "green"
      else export_mwh if given(export_mwh)
      else red_mwh + amber_mwh + green_mwh

  credit_known:
    title: Whether there is a sound figure for export at each of the generator's rates
    evidence: assumed
    over: generator
    type: boolean
    formula: generator_treatment != "Not assessed" and not given(export_fault)

  current_credit:
    title: Unit rate credit in a year, today
    evidence: assumed
    over: generator
    unit: £
    optional: true
    formula: >
      -sum(current_rate[current_tariff, time_band] * band_export, over=time_band,
           where=given(generator_rate))
      if credit_known else blank

  new_credit:
    title: Unit rate credit in a year, under DCP137
    evidence: assumed
    over: generator
    unit: £
    optional: true
    formula: >
      -sum(generator_rate * band_export, over=time_band, where=given(generator_rate))
      if credit_known else blank

  credit_lost:
    title: Credit that the generator loses in a year
    evidence: assumed
    over: generator
    unit: £
    optional: true
    formula: >
      current_credit - new_credit if credit_known else 0 if generator_reduction == 0 else blank
    examples:
      - source: By hand, 67% of 0.5 p/kWh on 1,000 MWh
        given: {primary_substation: example, current_tariff: example, export_mwh: 1000,
                kind_of_tariff: HV Generation Intermittent, unit_rate: -0.5,
                assessable: true, substation_category: Medium}
        expect: 3350.00
