format: 1
title: Figures that the tables show beside each substation and generator
source: This project's presentation of DCP137

rules:
  margin_horizon:
    title: Horizon whose margins decide. It is the earliest that passes, or else the last of all
    evidence: assumed
    over: substation
    link: horizon
    formula: >
      deciding_horizon if given(deciding_horizon)
      else first(horizon, where=horizon_years[horizon] == longest_horizon)

  longest_horizon:
    title: Furthest time ahead at which the tests are run
    evidence: stated
    unit: year
    formula: largest(horizon_years)

  deciding_test_1_margin:
    title: Margin of the first test, at the horizon that decides
    evidence: assumed
    over: substation
    unit: MW
    optional: true
    formula: test_1_margin[substation, margin_horizon]

  deciding_test_2_margin:
    title: Margin of the second test, at the horizon that decides
    evidence: assumed
    over: substation
    unit: MW
    optional: true
    formula: test_2_margin[substation, margin_horizon]

  generator_years_to_dominance:
    title: Earliest horizon at which the generator's substation is dominated
    evidence: stated
    over: generator
    unit: year
    optional: true
    formula: years_to_dominance[primary_substation]

  generator_gda_category:
    title: Category of the generator's substation
    evidence: stated
    over: generator
    link: category
    formula: >
      substation_category[primary_substation] if given(primary_substation) else "Not assessed"

  generator_tariff_suffix:
    title: Words added to the name of the generator's tariff
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: generator
    type: text
    optional: true
    when: given_or(generator_reduction, 0) > 0
    formula: tariff_suffix[generator_gda_category]

  generator_fixed_charge:
    title: Fixed charge of the generator's tariff
    evidence: stated
    over: generator
    unit: p/MPAN/day
    optional: true
    when: given(generator_reduction)
    formula: fixed_charge[current_tariff]

  generator_reactive_charge:
    title: Reactive power charge of the generator's tariff
    evidence: stated
    over: generator
    unit: p/kVArh
    optional: true
    when: given(generator_reduction)
    formula: reactive_charge[current_tariff]
