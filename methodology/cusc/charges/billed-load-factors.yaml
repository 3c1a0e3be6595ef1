format: 1
title: A generator's annual load factor, from its metered history
source: General knowledge of the code; Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  output_year: {title: Past year of one generator's output, word: year, optional: true}
  output_record: {title: A generator's output in a half hour or a year, word: record, optional: true}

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

  output_year_start:
    {title: Calendar year in which it starts, evidence: assumed, over: output_year}

  output_year_length: {title: Length of the year, evidence: assumed, over: output_year, unit: h}

  later_output_year:
    title: The next year that the generator's history has
    evidence: assumed
    over: output_year
    link: output_year
    optional: true

  history_lag:
    title: Years from the latest usable history to the year that is charged
    note: Tariffs are set in January, before the year in between has ended.
    evidence: assumed
    value: 2

  history_years:
    title: Most years of history that count, the latest first
    evidence: assumed
    value: 5

  output_year_is_usable:
    title: Whether the year is whole, and old enough to count
    evidence: assumed
    over: output_year
    type: boolean
    formula: output_year_start <= year - history_lag and sum(record_hours) >= output_year_length

  output_year_counts:
    title: Whether the year is one of those that set the load factor
    evidence: assumed
    over: output_year
    type: boolean
    formula: >
      output_year_is_usable
      and sum_along(later_output_year, 1 if output_year_is_usable else 0) <= history_years
    checks:
      - require: output_year_counts or output_year_start <= year - history_lag
        warning: true
        message: history is not used where it is too recent to set that year's load factor,
      - require: output_year_counts or sum(record_hours) >= output_year_length
        warning: true
        message: history is not used where it has gaps,
      - require: output_year_counts or not output_year_is_usable
        warning: true
        message: history is not used where only the latest {history_years} years count,

  averaged_years:
    title: Years that are averaged, with the generic factor standing in for any that are missing
    evidence: stated
    value: 3

  yearly_load_factor:
    title: Load factor of one past year
    evidence: assumed
    over: output_year
    optional: true
    when: output_year_counts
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
      (sum(given_or(yearly_load_factor, 0))
      - (smallest(given_or(yearly_load_factor, 1)) if years_of_history > averaged_years else 0)
      - (largest(given_or(yearly_load_factor, 0)) if years_of_history > averaged_years + 1 else 0)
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
