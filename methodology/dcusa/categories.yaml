format: 1
title: Categories and their reductions
note: >
  The text names High, Medium and Low. A substation that is first dominated at ten years keeps its
  tariff and has no name there, so it is called No reduction.
source: DCP137 legal text, 13 August 2014

dimensions:
  category:
    title: How soon a substation is generation dominated
    members: [High, Medium, Low, No reduction, Not dominated, Not assessed]

rules:
  horizon_category:
    title: Category of a substation that is first dominated at the horizon
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: horizon
    link: category
    value: {2.5: High, 5: Medium, 7.5: Low, 10: No reduction}

  category_reduction:
    title: Reduction to the unit rates
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: category
    unit: "%"
    optional: true
    value: {High: 100, Medium: 67, Low: 33, No reduction: 0, Not dominated: 0}
    checks:
      - require: 0 <= category_reduction <= 100 * unit("%")
        message: a reduction lies between 0 and 100%

  tariff_suffix:
    title: Words added to the name of the tariff
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: category
    type: text
    optional: true
    value: {High: High GDA, Medium: Medium GDA, Low: Low GDA}

  deciding_horizon:
    title: Horizon that sets the category
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: substation
    link: horizon
    optional: true
    formula: >
      first(horizon,
            where=horizon_years[horizon] == years_to_dominance if given(years_to_dominance) else false)

  substation_category:
    title: Category of the substation
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: substation
    link: category
    formula: >
      "Not assessed" if not assessable
      else horizon_category[deciding_horizon] if given(deciding_horizon)
      else "Not dominated"

  substation_reduction:
    title: Reduction to the unit rates of the substation's HV generators
    clause: DCUSA Schedule 16, 146D
    evidence: stated
    over: substation
    unit: "%"
    optional: true
    formula: category_reduction[substation_category]
    examples:
      - source: By hand, 10 MW at 10% a year passes 12 + 2.1 MW between 2.5 and 5 years
        given: {firm_capacity_mw: 15, generation_mw: 10, max_demand_mw: 8, min_demand_mw: 2,
                generation_growth: 0.1}
        expect: 67
