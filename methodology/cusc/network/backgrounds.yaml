format: 1
title: Generation backgrounds
note: Generation is scaled to total demand twice. Fixed factors apply first.
source: Annex 4, About the TNUoS Transport Model

dimensions:
  background: {title: Generation background, members: [peak, year_round]}

rules:
  total_demand:
    title: Demand that each background must meet
    evidence: stated
    unit: MW
    formula: sum(demand_mw, where=connected)

  variable_demand:
    title: Demand left for variable plant in the {background} background
    evidence: assumed
    each: background
    named: {peak: peak_variable_demand, year_round: year_round_variable_demand}
    unit: MW
    formula: total_demand - sum(tec_mw * fixed_factor, where=given(fixed_factor))
    checks:
      - require: variable_demand <= variable_tec + flow_tie
        message: >
          there is too little plant to meet demand in the {background} background: it needs
          {variable_demand} from variable plant, which has {variable_tec} of TEC

  variable_tec:
    title: TEC of variable plant in the {background} background
    evidence: assumed
    each: background
    named: {peak: peak_variable_tec, year_round: year_round_variable_tec}
    unit: MW
    formula: sum(tec_mw, where=not given(fixed_factor))

  variable_factor:
    title: Scaling factor that balances the {background} background
    evidence: assumed
    each: background
    named: {peak: peak_variable_factor, year_round: year_round_variable_factor}
    formula: variable_demand / variable_tec if variable_demand != 0 else 0
    checks:
      - require: variable_factor >= 0
        warning: true
        message: >
          plant with fixed factors exceeds demand in the {background} background, so variable plant
          runs at {variable_factor} of its TEC

  background_scaling:
    title: Share of TEC that runs in the {background} background
    evidence: assumed
    over: technology
    each: background
    named: {peak: peak_scaling, year_round: year_round_scaling}
    formula: given_or(fixed_factor, variable_factor)

  scaled_output:
    title: Scaled generation in the {background} background
    evidence: stated
    over: generator
    each: background
    named: {peak: peak_output, year_round: year_round_output}
    unit: MW
    formula: tec_mw * background_scaling
