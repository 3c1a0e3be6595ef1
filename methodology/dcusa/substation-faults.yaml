format: 1
title: Substations that cannot be assessed, and results that need care
note: Each member is worded as the result gives it.
source: This project's reading of what DCP137's tests need

dimensions:
  fault:
    title: Reason why a substation cannot be assessed
    members:
      - its row cannot be read
      - firm capacity is blank
      - generation is blank
      - maximum demand is blank
      - firm capacity is negative
      - generation is negative
      - observed export is negative
      - maximum demand is negative
      - minimum demand is above maximum demand
      - it needs a generation_growth, in the file or from --set
      - it needs a min_demand_mw, or a min_demand_factor in the file or from --set
      - a growth rate is -100% or less
      - a factor is not between 0 and 1
  caution:
    title: Reason to look twice at a substation's result
    members:
      - growth is 100% a year or more (5% is written 0.05)
      - minimum demand is negative, so it is net of generation that the tests count again
      - maximum demand is zero

rules:
  substation_unreadable:
    title: Whether the substation's row holds something that cannot be read
    evidence: assumed
    over: substation
    type: boolean
    value: false

  substation_fault:
    title: First reason why the substation cannot be assessed
    evidence: assumed
    over: substation
    link: fault
    optional: true
    formula: >
      "its row cannot be read" if substation_unreadable
      else "firm capacity is blank" if not given(firm_capacity_mw)
      else "generation is blank" if not given(generation_mw)
      else "maximum demand is blank" if not given(max_demand_mw)
      else "firm capacity is negative" if firm_capacity_mw < 0
      else "generation is negative" if generation_mw < 0
      else "observed export is negative"
        if (observed_export_mw < 0 if given(observed_export_mw) else false)
      else "maximum demand is negative" if max_demand_mw < 0
      else "it needs a generation_growth, in the file or from --set"
        if not given(substation_generation_growth)
      else "it needs a min_demand_mw, or a min_demand_factor in the file or from --set"
        if not given(minimum_demand)
      else "a growth rate is -100% or less"
        if min(substation_generation_growth, substation_demand_growth) <= -1
      else "a factor is not between 0 and 1" if not factors_in_range
      else "minimum demand is above maximum demand" if minimum_demand > max_demand_mw
      else blank

  factors_in_range:
    title: Whether every factor that the substation uses lies between 0 and 1
    evidence: assumed
    over: substation
    type: boolean
    optional: true
    formula: >
      0 <= substation_summer_factor <= 1 and 0 <= substation_min_generation_factor <= 1
      and (true if min_demand_is_measured else 0 <= substation_min_demand_factor <= 1)

  assessable:
    title: Whether the tests can be run on the substation
    evidence: assumed
    over: substation
    type: boolean
    formula: not given(substation_fault)

  substation_caution:
    title: First reason to look twice at the substation's result
    evidence: assumed
    over: substation
    link: caution
    optional: true
    formula: >
      blank if not assessable
      else "growth is 100% a year or more (5% is written 0.05)"
        if max(substation_generation_growth, substation_demand_growth) >= 1
      else "minimum demand is negative, so it is net of generation that the tests count again"
        if minimum_demand < 0
      else "maximum demand is zero" if max_demand_mw == 0
      else blank
