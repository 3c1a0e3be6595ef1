format: 1
title: What a generator pays
note: Tariffs are taken as published, to six decimals, and each charge is rounded to the penny.
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  winter_peak: {title: One of a generator's three half hours of highest winter output, optional: true}

rules:
  billed_class:
    title: Tariff class of the billed generator
    evidence: stated
    over: billed_generator
    link: tariff_class
    optional: true
    formula: technology_class[billed_technology]

  billed_wider_tariff:
    title: Wider tariff of the billed generator
    evidence: stated
    over: billed_generator
    unit: £/kW
    optional: true
    when: liable
    formula: >
      round(capacity_tariff[billed_zone, billed_class]
      + billed_load_factor * load_tariff[billed_zone, billed_class]
      + round(generation_residual, 6), 6)

  billed_wider_charge:
    title: Wider charge
    evidence: stated
    over: billed_generator
    unit: £
    formula: round(liable_tec * billed_wider_tariff, 2) if liable else 0
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table 2, zone 1, for 100 MW
        year: 2026/27
        given: {peak_tariff: 3.628060, shared_tariff: 26.532717, not_shared_tariff: 17.674559,
                generation_residual: -2.476760, billed_zone: 1, billed_technology: Wind Onshore,
                billed_load_factor: 0.45, highest_tec: 100}
        expect: 2713752.20

  locally_liable_tec:
    title: TEC on which local tariffs are paid
    evidence: stated
    over: billed_generator
    unit: MW
    optional: true
    when: liable
    formula: highest_tec

  local_circuit_charge:
    title: Local circuit charge
    evidence: stated
    over: billed_generator
    unit: £
    optional: true
    formula: round(locally_liable_tec * billed_circuit_tariff, 2)

  local_substation_charge:
    title: Local substation charge
    evidence: stated
    over: billed_generator
    unit: £
    optional: true
    formula: round(locally_liable_tec * billed_substation_tariff, 2)

  offshore_charge:
    title: Offshore local charge
    evidence: stated
    over: billed_generator
    unit: £
    optional: true
    formula: round(locally_liable_tec * billed_offshore_tariff, 2)

  small_generator_limit:
    title: TEC below which a generator has the small generator discount
    evidence: stated
    source: Five-Year View of TNUoS Tariffs, August 2020, executive summary
    unit: MW
    value: 100

  billed_discount_tariff:
    title: Small generator discount, as a tariff
    evidence: assumed
    over: billed_generator
    unit: £/kW
    optional: true
    when: >
      small_generator_share > 0 and liable and not billed_embedded
      and billed_voltage_class == "132" and highest_tec < small_generator_limit
    formula: -round(small_generator_discount, 6)

  discount_charge:
    title: Small generator discount, as a charge
    evidence: assumed
    over: billed_generator
    unit: £
    optional: true
    formula: round(liable_tec * billed_discount_tariff, 2)

  peak_generator:
    title: Generator whose peak it is
    evidence: stated
    over: winter_peak
    link: billed_generator

  winter_peak_output:
    title: Output at the peak
    evidence: stated
    over: winter_peak
    unit: MW

  proven_tec:
    title: Mean output at the winter peaks, each capped at TEC
    clause: CUSC 14.18.13-17
    evidence: stated
    over: billed_generator
    unit: MW
    optional: true
    formula: mean(min(max(winter_peak_output, 0), highest_tec))
    examples:
      - source: (100 + 90 + 80) / 3
        given:
          peak_generator: {1: example, 2: example, 3: example}
          winter_peak_output: {1: 110, 2: 90, 3: 80}
          highest_tec: 100
        expect: 90.000

  unproven_tec:
    title: Change in the capacity on which a negative tariff is paid, once the winter is over
    clause: CUSC 14.18.13-17
    evidence: stated
    over: billed_generator
    unit: MW
    optional: true
    formula: proven_tec - locally_liable_tec

  negative_wider_tariff:
    title: Wider tariff, where it is negative
    evidence: stated
    over: billed_generator
    unit: £/kW
    optional: true
    formula: billed_wider_tariff if billed_wider_tariff < 0 else blank
    checks:
      - require: given(proven_tec) or not given(negative_wider_tariff)
        warning: true
        message: with no winter peaks, a negative wider tariff is paid on full TEC, unreconciled,

  negative_circuit_tariff:
    title: Local circuit tariff, where it is negative
    note: It is reconciled on its own, whatever the sign of the other tariffs.
    evidence: assumed
    over: billed_generator
    unit: £/kW
    optional: true
    formula: billed_circuit_tariff if billed_circuit_tariff < 0 else blank

  wider_reconciliation:
    title: Reconciliation of a negative wider tariff
    evidence: stated
    over: billed_generator
    unit: £
    optional: true
    formula: round(unproven_tec * negative_wider_tariff, 2)

  circuit_reconciliation:
    title: Reconciliation of a negative local circuit tariff
    evidence: assumed
    over: billed_generator
    unit: £
    optional: true
    formula: round(unproven_tec * negative_circuit_tariff, 2)
