format: 1
title: Generation backgrounds
note: Generation is scaled to total demand twice. Fixed factors apply first.
source: Annex 4, About the TNUoS Transport Model

rules:
  total_demand:
    title: Demand that each background must meet
    evidence: stated
    unit: MW
    formula: sum(demand_mw, where=connected)

  peak_variable_demand:
    title: Demand left for variable plant in the Peak background
    evidence: assumed
    unit: MW
    formula: total_demand - sum(tec_mw * peak_fixed_factor, where=given(peak_fixed_factor))
    checks:
      - require: peak_variable_demand <= peak_variable_tec + flow_tie
        message: >
          there is too little plant to meet demand in the Peak background: it needs
          {peak_variable_demand} from variable plant, which has {peak_variable_tec} of TEC

  peak_variable_tec:
    title: TEC of variable plant in the Peak background
    evidence: assumed
    unit: MW
    formula: sum(tec_mw, where=not given(peak_fixed_factor))

  peak_variable_factor:
    title: Scaling factor that balances the Peak background
    evidence: assumed
    formula: peak_variable_demand / peak_variable_tec if peak_variable_demand != 0 else 0
    checks:
      - require: peak_variable_factor >= 0
        warning: true
        message: >
          plant with fixed factors exceeds demand in the Peak background, so variable plant
          runs at {peak_variable_factor} of its TEC

  peak_scaling:
    title: Share of TEC that runs in the Peak background
    evidence: assumed
    over: technology
    formula: >
      peak_fixed_factor if given(peak_fixed_factor) else peak_variable_factor

  peak_output:
    title: Scaled generation in the Peak background
    evidence: stated
    over: generator
    unit: MW
    formula: tec_mw * peak_scaling

  year_round_variable_demand:
    title: Demand left for variable plant in the Year Round background
    evidence: assumed
    unit: MW
    formula: total_demand - sum(tec_mw * year_round_fixed_factor, where=given(year_round_fixed_factor))
    checks:
      - require: year_round_variable_demand <= year_round_variable_tec + flow_tie
        message: >
          there is too little plant to meet demand in the Year Round background: it needs
          {year_round_variable_demand} from variable plant, which has {year_round_variable_tec} of TEC

  year_round_variable_tec:
    title: TEC of variable plant in the Year Round background
    evidence: assumed
    unit: MW
    formula: sum(tec_mw, where=not given(year_round_fixed_factor))

  year_round_variable_factor:
    title: Scaling factor that balances the Year Round background
    evidence: assumed
    formula: year_round_variable_demand / year_round_variable_tec if year_round_variable_demand != 0 else 0
    checks:
      - require: year_round_variable_factor >= 0
        warning: true
        message: >
          plant with fixed factors exceeds demand in the Year Round background, so variable plant
          runs at {year_round_variable_factor} of its TEC

  year_round_scaling:
    title: Share of TEC that runs in the Year Round background
    evidence: assumed
    over: technology
    formula: >
      year_round_fixed_factor if given(year_round_fixed_factor) else year_round_variable_factor

  year_round_output:
    title: Scaled generation in the Year Round background
    evidence: stated
    over: generator
    unit: MW
    formula: tec_mw * year_round_scaling
