format: 1
title: What a generator's bill settles beyond its tariffs
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  winter_peak:
    {title: One of a generator's three half hours of highest winter output, word: peak,
     optional: true}

rules:
  unitemised_remainder:
    title: The generator's total, less the items of its bill
    evidence: stated
    over: billed_generator
    unit: £
    formula: >
      station_charge - billed_wider_charge - given_or(local_circuit_charge, 0)
      - given_or(local_substation_charge, 0) - given_or(offshore_charge, 0)

  unitemised_charge:
    title: What a modification adds to the generator's total, beyond the items of its bill
    evidence: stated
    over: billed_generator
    unit: £
    places: 2
    when: abs(unitemised_remainder) >= 0.5 * unit("p")
    formula: unitemised_remainder

  unitemised_tariff:
    title: The same for each kW
    evidence: stated
    over: billed_generator
    unit: £/kW
    places: 6
    when: given(unitemised_charge) and liable_tec > 0
    formula: unitemised_charge / liable_tec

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
    checks:
      - require: largest(winter_peak_output) <= 1.5 * highest_tec
        warning: true
        message: a winter peak is far above the TEC, so check its unit,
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

  reconciled_by_part:
    title: Whether each negative tariff is reconciled on its own, whatever the sign of the whole
    note: Appendix A speaks of a generator's "specific tariff", which allows both readings.
    evidence: assumed
    type: boolean
    value: true

  is_reconciled:
    title: Whether the generator's negative tariffs are reconciled
    evidence: assumed
    over: billed_generator
    type: boolean
    formula: reconciled_by_part or station_charge < 0

  negative_wider_tariff:
    title: Wider tariff, where it is negative
    evidence: stated
    over: billed_generator
    unit: £/kW
    optional: true
    formula: billed_wider_tariff if billed_wider_tariff < 0 and is_reconciled else blank
    checks:
      - require: given(proven_tec) or not given(negative_wider_tariff)
        warning: true
        message: with no winter peaks, a negative wider tariff is paid on full TEC, unreconciled,

  negative_circuit_tariff:
    title: Local circuit tariff, where it is negative
    evidence: assumed
    over: billed_generator
    unit: £/kW
    optional: true
    formula: billed_circuit_tariff if billed_circuit_tariff < 0 and is_reconciled else blank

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
