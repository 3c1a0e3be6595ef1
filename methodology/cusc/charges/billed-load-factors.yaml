format: 1
title: A generator's annual load factor, from its metered history
source: General knowledge of the code; Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  output_year: {title: Whole past year of one generator's output, word: year, optional: true}
  output_record: {title: A generator's output in a half hour or a year, optional: true}

rules:
  record_year:
    title: Year to which the record belongs
    evidence: assumed
    over: output_record
    link: output_year

  record_metered: {title: Metered output, evidence: assumed, over: output_record, unit: MWh}
  record_tec: {title: TEC held at the time, evidence: assumed, over: output_record, unit: MW}
  record_hours: {title: Length of the record, evidence: assumed, over: output_record, unit: h}

  record_notified:
    title: Output that the generator notified, before any instruction to reduce it
    evidence: assumed
    over: output_record
    unit: MWh
    optional: true

  output_year_generator:
    title: Generator whose year it is
    evidence: assumed
    over: output_year
    link: billed_generator

  history_lag:
    title: Years from the latest usable history to the year that is charged
    note: Tariffs are set in January, before the year in between has ended.
    evidence: assumed
    value: 2

  history_years:
    title: Most years of history that count, the latest first
    evidence: assumed
    value: 5

  averaged_years:
    title: Years that are averaged, with the generic factor standing in for any that are missing
    evidence: stated
    value: 3

  yearly_load_factor:
    title: Load factor of one past year
    evidence: assumed
    over: output_year
    formula: >
      sum(max(0, record_metered, given_or(record_notified, 0)))
      / sum(record_tec * record_hours)
    checks:
      - require: yearly_load_factor <= 1
        message: the output is more than the TEC allows. Check its unit

  years_of_history:
    title: Years of history that the generator has
    evidence: assumed
    over: billed_generator
    formula: count(given(yearly_load_factor))
    checks:
      - require: years_of_history <= averaged_years + 2
        message: at most the highest and the lowest year can be dropped, so 'history_years' is too large

  history_load_factor:
    title: Annual load factor from metered history
    note: Of five years the highest and lowest are dropped, and of four the lowest.
    evidence: assumed
    over: billed_generator
    optional: true
    when: years_of_history > 0
    formula: >
      (sum(yearly_load_factor)
      - (smallest(yearly_load_factor) if years_of_history > averaged_years else 0)
      - (largest(yearly_load_factor) if years_of_history > averaged_years + 1 else 0)
      + ((averaged_years - years_of_history) * generic_load_factor[billed_technology]
      if years_of_history < averaged_years else 0))
      / averaged_years
    examples:
      - source: (0.3 + 0.4 + 0.5) / 3
        given:
          output_year_generator: {a: example, b: example, c: example, d: example, e: example}
          yearly_load_factor: {a: 0.1, b: 0.3, c: 0.4, d: 0.5, e: 0.9}
          billed_technology: Wind Onshore
        expect: 0.400000
      - source: (0.5 + 2 × 0.396831) / 3
        year: 2026/27
        given:
          {output_year_generator: example, yearly_load_factor: 0.5, billed_technology: Wind Onshore}
        expect: 0.431221

  billed_load_factor:
    is: load_factor
    over: billed_generator
    column: alf
    formula: given_or(history_load_factor, unmodified)
