format: 1
title: Demand, sites and output in each forecast year
source: The project's own forecasting method

rules:
  usual_demand_growth:
    title: Yearly growth of demand and output, in a year that no pathway covers
    evidence: assumed
    source: FES 2025's Ten Year Forecast has peak demand grow by about this much to 2030
    range: -50% to 50%
    value: 2%

  demand_growth_error:
    title: Amount by which demand grows faster than expected, in every year
    evidence: assumed
    source: Nothing in the central case
    range: -50% to 50%
    value: 0

  peak_demand_growth:
    title: Growth of peak demand since the year before
    evidence: assumed
    range: -50% to 50%
    formula: >
      given_or(fes_peak_demand[pathway] / previous(fes_peak_demand[pathway]) - 1
      if given(pathway) else blank, usual_demand_growth)

  consumption_growth:
    title: Growth of consumption since the year before
    evidence: assumed
    range: -50% to 50%
    formula: >
      given_or(fes_consumption[pathway] / previous(fes_consumption[pathway]) - 1
      if given(pathway) else blank, usual_demand_growth)

  output_growth:
    title: Growth of chargeable output since the year before
    note: It moves the cap on generation charges, whose rate in euros is not indexed.
    evidence: assumed
    range: -50% to 100%
    formula: >
      given_or(fes_output[pathway] / previous(fes_output[pathway]) - 1
      if given(pathway) else blank, usual_demand_growth)

  home_growth:
    title: Yearly growth in the number of homes
    note: The number of other sites stays as in the Final tariffs.
    evidence: assumed
    source: About 200,000 homes are added to 30 million each year
    range: -50% to 50%
    value: 0.7%

  peak_demand_index:
    title: Triad volumes, relative to the Final tariffs
    evidence: assumed
    formula: >
      previous(peak_demand_index) * (1 + peak_demand_growth + demand_growth_error)
      if years_ahead > 0 else 1

  consumption_index:
    title: Consumption, relative to the Final tariffs
    evidence: assumed
    formula: >
      previous(consumption_index) * (1 + consumption_growth + demand_growth_error)
      if years_ahead > 0 else 1

  output_index:
    title: Chargeable output, relative to the Final tariffs
    evidence: assumed
    formula: >
      previous(output_index) * (1 + output_growth + demand_growth_error) if years_ahead > 0 else 1
