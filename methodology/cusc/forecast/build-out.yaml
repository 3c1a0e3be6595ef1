format: 1
title: The plant of each forecast year
note: >
  The central case counts each stage of a project at its chance. A draw builds it whole or not at
  all. A generator with a 'tec_mw' of its own, as one that a what-if adds, stays as it is given.
source: The project's own forecasting method

rules:
  connected_tec:
    title: TEC that the register shows as connected
    evidence: stated
    source: NESO's TEC register
    over: generator
    unit: MW
    value: 0

  project_luck:
    title: Where the project falls among its possible outcomes, from 0 (best) to 1
    note: Blank in the central case. A project is built in each year in which its chance is higher.
    evidence: assumed
    over: generator
    optional: true
    range: 0 to 1

  stage_group:
    title: Group in which the stage is held to a total
    note: Blank for a closure and for plant under construction, which no total holds back.
    evidence: assumed
    over: project_stage
    link: plant_group
    optional: true
    formula: >
      technology_group[stage_technology] if stage_mw > 0 and stage_standing < "Under Construction"
      else blank

  stage_growth:
    title: Share of the stage that has come due since the Final tariffs, and may be held back
    evidence: assumed
    over: project_stage
    formula: max(0, stage_modelled_chance - stage_final_chance) if given(stage_group) else 0

  queued_tec:
    title: TEC that has come due since the Final tariffs, and may be held back
    evidence: assumed
    over: [plant_group, project_status]
    unit: MW
    formula: sum(stage_mw * stage_growth, by=(stage_group, stage_standing))

  group_queued_tec:
    title: TEC that may be held back, at any status
    evidence: assumed
    over: plant_group
    unit: MW
    formula: sum(queued_tec)

  firm_addition:
    title: TEC added since the Final tariffs whatever the total, less closures
    evidence: assumed
    over: plant_group
    unit: MW
    formula: >
      sum(stage_mw * (stage_modelled_chance - stage_final_chance - stage_growth),
      by=technology_group[stage_technology])

  yearly_connection_limit:
    title: Most TEC that the queue adds in a year, where there is no pathway
    evidence: assumed
    source: FES 2025's Ten Year Forecast adds about this much a year from 2026 to 2033
    unit: GW
    range: 0 to 1000
    value: 13

  build_out_error:
    title: Share by which the group's growth exceeds what is expected
    evidence: assumed
    source: Nothing in the central case
    over: plant_group
    value: 0

  group_room:
    title: TEC that the queue may add, or below zero that must close
    evidence: assumed
    over: plant_group
    unit: MW
    formula: >
      0 if years_ahead == 0
      else pathway_addition + abs(pathway_addition) * build_out_error - firm_addition
      if given(pathway)
      else group_queued_tec * max(0, 1 + build_out_error) * queue_share_within_limit

  queue_share_within_limit:
    title: Share of the queue that the yearly limit lets through
    evidence: assumed
    formula: >
      min(1, yearly_connection_limit * years_ahead / sum(group_queued_tec))
      if sum(group_queued_tec) > 0 else 1

  queue_ahead:
    title: TEC of the group that has got further, and so takes its room first
    evidence: assumed
    over: [plant_group, project_status]
    unit: MW
    formula: >
      (queued_tec[plant_group, "Consents Approved"] if project_status < "Consents Approved" else 0)
      + (queued_tec[plant_group, "Awaiting Consents"] if project_status == "Scoping" else 0)

  queue_share_admitted:
    title: Share of the queue for which there is room
    evidence: assumed
    over: [plant_group, project_status]
    formula: max(0, min(1, (group_room - queue_ahead) / queued_tec)) if queued_tec > 0 else 0

  slipped_tec:
    title: TEC that is due at face value, but expected to slip or be given up
    evidence: assumed
    over: plant_group
    unit: MW
    formula: sum(stage_mw * (stage_face_share - stage_modelled_chance), by=stage_group)

  slipped_share_recovered:
    title: Share of slipped TEC that must keep its date for the group to reach its total
    evidence: assumed
    over: plant_group
    formula: >
      max(0, min(1, (group_room - group_queued_tec) / slipped_tec)) if slipped_tec > 0 else 0

  stage_held_chance:
    title: Chance that the stage is modelled, once its group is held to a total
    evidence: assumed
    over: project_stage
    formula: >
      stage_modelled_chance - stage_growth * (1 - queue_share_admitted[stage_group, stage_standing])
      + (stage_face_share - stage_modelled_chance) * slipped_share_recovered[stage_group]
      if given(stage_group) else stage_modelled_chance

  closes_to_pathway:
    title: Whether connected plant of the group closes when the pathway falls
    evidence: assumed
    source: Fuelled stations give little notice. Nuclear closures are listed by date instead
    over: plant_group
    type: boolean
    formula: plant_group == "Fossil" or plant_group == "Biomass"

  group_closing_share:
    title: Share of the group's connected TEC that the pathway closes
    evidence: assumed
    over: plant_group
    formula: >
      min(1, -group_room / sum(connected_tec))
      if closes_to_pathway and group_room < 0 and sum(connected_tec) > 0 else 0

  station_closing_chance:
    title: Chance that the pathway has closed the station
    evidence: assumed
    over: generator
    formula: given_or(group_closing_share, 0)

  least_plant_margin:
    title: Least margin of plant that runs at peak over demand
    note: Where a pathway falls short of it, stations stay open and fewer projects are held back.
    evidence: assumed
    source: The Capacity Market buys enough plant for peak demand, and Appendix G outgrows FES
    range: 0 to 2
    value: 15%

  runs_at_peak:
    title: Whether the technology runs in the Peak background
    evidence: stated
    over: technology
    type: boolean
    formula: not given(peak_fixed_factor)

  stage_reserve:
    title: Share of the stage that is held back, but could meet peak demand
    evidence: assumed
    over: project_stage
    formula: >
      max(0, stage_modelled_chance - stage_held_chance)
      if given(stage_group) and runs_at_peak[stage_technology] else 0

  peak_plant_shortfall:
    title: Amount by which plant that runs at peak falls short of the least margin
    evidence: assumed
    unit: MW
    formula: >
      sum(demand_mw) * (1 + least_plant_margin)
      - sum(connected_tec * (1 - station_closing_chance), where=runs_at_peak)
      - sum(stage_mw * stage_held_chance,
      where=given(stage_technology) and runs_at_peak[stage_technology])

  peak_plant_reserve:
    title: TEC that is closed or held back, but could meet peak demand
    evidence: assumed
    unit: MW
    formula: >
      sum(connected_tec * station_closing_chance, where=runs_at_peak) + sum(stage_mw * stage_reserve)

  reserve_share_needed:
    title: Share of that reserve which the least margin calls on
    evidence: assumed
    formula: >
      max(0, min(1, peak_plant_shortfall / peak_plant_reserve))
      if years_ahead > 0 and peak_plant_reserve > 0 else 0

  stage_build_chance:
    title: Chance that the stage is modelled
    evidence: assumed
    over: project_stage
    formula: stage_held_chance + stage_reserve * reserve_share_needed

  stage_paying_chance:
    title: Chance that the stage pays charges
    evidence: assumed
    over: project_stage
    formula: >
      stage_build_chance * stage_chargeable_chance / stage_modelled_chance
      if stage_modelled_chance > 0 else 0

  stage_luck:
    title: Luck of the stage's project
    evidence: assumed
    over: project_stage
    optional: true
    formula: project_luck[stage_generator]

  stage_tec:
    title: TEC that the stage adds to the transport model
    evidence: assumed
    over: project_stage
    unit: MW
    formula: >
      (stage_mw if stage_luck < stage_build_chance else 0) if given(stage_luck)
      else stage_mw * stage_build_chance

  stage_paying_tec:
    title: TEC that the stage adds to the charging base
    evidence: assumed
    over: project_stage
    unit: MW
    formula: >
      (stage_mw if stage_luck < stage_paying_chance else 0) if given(stage_luck)
      else stage_mw * stage_paying_chance

  station_open_chance:
    title: Chance that the station's connected TEC is still there, but for listed closures
    evidence: assumed
    over: generator
    formula: 1 - station_closing_chance * (1 - reserve_share_needed)

  forecast_tec:
    title: TEC that the forecast models
    evidence: assumed
    over: generator
    unit: MW
    formula: >
      max(0, sum(stage_tec) + ((connected_tec if project_luck <= station_open_chance else 0)
      if given(project_luck) else connected_tec * station_open_chance))

  billed_forecast_tec:
    is: forecast_tec
    note: A portfolio's own plant has none, and takes the TEC that its row gives.
    over: billed_generator
    when: is_matched
    formula: given_or(unmodified, 0)

  contracted_station_tec:
    title: TEC that the register gives the generator, with every stage on its date
    evidence: stated
    over: generator
    unit: MW
    formula: max(0, connected_tec + sum(stage_mw, where=stage_modelled_due))

  late_tec:
    title: TEC that is modelled, but connects too late to pay
    evidence: assumed
    over: generator
    unit: MW
    formula: min(tec_mw, sum(stage_tec - stage_paying_tec))

  group_tec:
    title: Modelled TEC of the group
    evidence: assumed
    over: plant_group
    unit: GW
    formula: sum(tec_mw)
