format: 1
title: Allowed revenue in each forecast year
source: The project's own forecasting method

rules:
  final_onshore_revenue:
    {title: Onshore owners' revenue in the Final tariffs, evidence: stated, unit: £m}

  final_offshore_revenue:
    {title: Offshore owners' revenue in the Final tariffs, evidence: stated, unit: £m}

  onshore_revenue_view:
    title: Onshore owners' revenue, as NESO expects it
    evidence: assumed
    source: >
      NESO's five-year view of October 2026, as quoted by andrewlyden/PyPSA-GB. 2028/29 is not
      quoted, and takes the same part of the rise as in the view of September 2025
    unit: £m
    optional: true
    range: 0 to 1000000
    by_year: {2027/28: 8290, 2028/29: 9690, 2029/30: 10734, 2030/31: 11491}

  onshore_real_growth:
    title: Yearly growth of onshore revenue above inflation, where NESO gives no view
    evidence: assumed
    source: NESO's view slows from 9% in 2029/30 to 5% in 2030/31
    range: -50% to 50%
    value: 3%

  expected_onshore_revenue:
    title: Onshore owners' revenue that the forecast expects
    evidence: assumed
    unit: £m
    formula: >
      final_onshore_revenue if years_ahead == 0
      else onshore_revenue_view if given(onshore_revenue_view)
      else previous(expected_onshore_revenue) * (1 + expected_inflation) * (1 + onshore_real_growth)

  onshore_revenue_error:
    title: Share by which onshore revenue exceeds what is expected one year ahead
    note: It persists, and grows with the square root of the years ahead.
    evidence: assumed
    source: Nothing in the central case
    range: -90% to 100%
    value: 0

  onshore_revenue_index:
    title: Onshore revenue, relative to the Final tariffs
    evidence: assumed
    formula: >
      expected_onshore_revenue / final_onshore_revenue
      * (1 + onshore_revenue_error) ** error_growth * (price_level / expected_price_level)

  offshore_transfer_years:
    title: Years from an offshore project's connection until its link has an owner
    evidence: assumed
    source: A wind farm is commissioned over about a year, and must then sell its link in 18 months
    range: 0 to 20
    value: 2.5

  new_offshore_tariff:
    title: Offshore local tariff of a project that has none published
    evidence: assumed
    source: The mean of the published tariffs
    unit: £/kW
    formula: mean(offshore_project_tariff)

  stage_awaits_transfer:
    title: Whether the stage has an offshore link that had no owner at the Final tariffs
    evidence: assumed
    over: project_stage
    type: boolean
    formula: >
      stage_mw > 0 and given(stage_generator) and has_offshore_link[stage_generator]
      and stage_date + offshore_transfer_years >= final_year + 15 / 12

  stage_transferred_share:
    title: Chance that a stage which is modelled has connected early enough to have an owner
    evidence: assumed
    over: project_stage
    formula: >
      (1 - stage_modelled_slip_chance
      * 2.718281828 ** ((offshore_transfer_years - stage_modelled_slack) / stage_modelled_slip))
      / (1 - stage_modelled_slip_chance
      * 2.718281828 ** (-stage_modelled_slack / stage_modelled_slip))
      if stage_awaits_transfer and stage_modelled_slack > offshore_transfer_years else 0

  untransferred_tec:
    title: Offshore TEC whose link has no owner yet, and which pays no offshore tariff
    evidence: assumed
    over: generator
    unit: MW
    formula: >
      min(tec_mw, sum(stage_tec * (1 - stage_transferred_share), where=stage_awaits_transfer))

  settled_tec:
    title: TEC that the forecast has, apart from stages whose links await an owner
    evidence: assumed
    over: generator
    unit: MW
    formula: max(0, forecast_tec - sum(stage_tec, where=stage_awaits_transfer))

  newly_transferred_tec:
    title: Offshore TEC whose links have passed to owners since the Final tariffs
    note: It includes any offshore TEC that a scenario adds, which pays from the start.
    evidence: assumed
    unit: MW
    formula: sum(max(0, tec_mw - untransferred_tec - settled_tec), where=has_offshore_link)

  forecast_offshore_revenue:
    title: Offshore owners' revenue that the forecast expects
    note: Existing owners' revenue is indexed. A new link's is its local charge, grossed up.
    evidence: assumed
    unit: £m
    formula: >
      final_offshore_revenue * price_level
      + newly_transferred_tec * new_offshore_tariff / offshore_local_share
