format: 1
title: Floor the scaling of variable plant in the Year Round background
note: The level of the floor, the way that balance is restored and the start year are assumed.
status: implemented
start: 2025/26
source: General knowledge of the code

add:
  variable_factor_floor:
    title: Least share of its TEC at which variable plant runs in the Year Round background
    evidence: assumed
    range: 0 to 1
    value: 0.1

  year_round_fixed_output:
    title: Output of plant with fixed factors, before they shrink
    evidence: assumed
    unit: MW
    formula: total_demand - year_round_variable_demand

  fixed_factor_multiplier:
    title: Multiplier on every fixed Year Round factor that restores the balance
    evidence: assumed
    formula: >
      (total_demand - year_round_variable_factor * year_round_variable_tec)
      / year_round_fixed_output
      if year_round_variable_demand < variable_factor_floor * year_round_variable_tec else 1
    checks:
      - require: fixed_factor_multiplier >= 0
        message: variable plant at its floor exceeds demand in the Year Round background
    examples:
      - source: 1,000 MW less a tenth of 2,000 MW leaves 800 MW for plant that would give 1,600 MW
        given: {total_demand: 1000, year_round_variable_demand: -600, year_round_variable_tec: 2000}
        expect: 0.500

replace:
  year_round_variable_factor:
    formula: >
      max(variable_factor_floor, year_round_variable_demand / year_round_variable_tec)
      if year_round_variable_tec > 0 else 0

  year_round_scaling:
    formula: given_or(fixed_factor * fixed_factor_multiplier, variable_factor)
