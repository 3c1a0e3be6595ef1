format: 1
title: Demand at each node in each forecast year
source: The project's own forecasting method

rules:
  planned_demand:
    title: Demand that ETYS Appendix G plans for, plus its zone's gap to the Final tariffs' model
    note: After the last year of Appendix G it is that year's.
    evidence: stated
    over: node
    unit: MW

  final_zone_demand:
    title: Demand in the transport model of the Final tariffs
    evidence: stated
    over: demand_zone
    unit: MW

  last_demand_year:
    title: Last year for which ETYS Appendix G gives demand, as 2031 for 2031/32
    evidence: stated

  most_demand_growth:
    title: Most that a zone's demand grows in a year of Appendix G
    note: Appendix G has Southern Scotland grow by 20% to 35% a year, which NESO's model has not.
    evidence: assumed
    source: About the rate of Appendix G as a whole, and twice that of FES
    range: 0 to 1
    value: 5%

  zone_demand_ceiling:
    title: Most demand that the zone may have
    note: Growth is measured on gross demand where that is the greater, since a zone may export.
    evidence: assumed
    over: demand_zone
    unit: MW
    formula: >
      final_zone_demand + max(final_zone_demand, final_triad_demand)
      * ((1 + most_demand_growth) ** max(0, min(year, last_demand_year) - final_year) - 1)

  final_triad_demand:
    title: Gross demand at the Triads in the Final tariffs
    evidence: stated
    over: demand_zone
    unit: MW

  demand_share_cut:
    title: Share of the demand of the zone's importing nodes that lies above its ceiling
    evidence: assumed
    over: demand_zone
    formula: >
      (sum(planned_demand) - zone_demand_ceiling) / sum(max(0, planned_demand))
      if years_ahead > 0 and sum(planned_demand) > zone_demand_ceiling else 0

  late_demand_index:
    title: Demand, relative to the last year of Appendix G
    evidence: assumed
    formula: >
      previous(late_demand_index) * (1 + peak_demand_growth)
      if year > last_demand_year and years_ahead > 0 else 1

  forecast_demand:
    title: Demand that the forecast models
    evidence: assumed
    over: node
    unit: MW
    formula: >
      (planned_demand - max(0, planned_demand) * demand_share_cut)
      * late_demand_index * (1 + demand_growth_error) ** years_ahead
