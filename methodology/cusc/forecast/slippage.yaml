format: 1
title: The chance that contracted capacity is still due when tariffs are set
note: >
  Final tariffs use the TEC that is contracted at 31 October for the year that follows. Until then a
  stage of a project may slip or leave the register. Dates are in years, so 2029.25 is 1 April 2029.
source: The project's own forecasting method

dimensions:
  project_stage: {title: Change in a project's TEC, optional: true}
  tec_basis:
    title: Count of TEC
    members: [final, modelled, chargeable]

rules:
  register_date:
    title: Date of the TEC register
    evidence: stated
    range: 2000 to 2200

  stage_generator:
    title: Generator whose TEC changes
    evidence: stated
    over: project_stage
    link: generator
    optional: true

  stage_mw:
    title: Rise in TEC, or below zero a closure
    evidence: stated
    over: project_stage
    unit: MW

  stage_date:
    title: Date from which the change is due
    evidence: stated
    over: project_stage
    range: 1900 to 2200

  stage_status:
    {title: How far the stage has got, evidence: stated, over: project_stage, link: project_status}

  stage_is_certain:
    title: Whether the stage can neither slip nor leave the register
    evidence: assumed
    over: project_stage
    type: boolean
    value: false

  stage_gate:
    title: Gate of the stage's offer
    evidence: stated
    over: project_stage
    link: connection_gate
    optional: true

  gate_chance:
    title: Chance that an offer at the gate leads to a firm contract
    evidence: assumed
    source: Gate 2 is a firm offer. Gate 1 has only an indicative date, and no record yet
    over: connection_gate
    range: 0 to 1
    value: {1: 0.1, 2: 1}

  stage_standing:
    title: Status at which the stage is counted
    note: A firm offer ranks with a consent, and an indicative one with Scoping.
    evidence: assumed
    over: project_stage
    link: project_status
    formula: >
      stage_status if not given(stage_gate) or stage_status >= "Under Construction"
      else "Scoping" if stage_gate == "1" else "Consents Approved"

  stage_technology:
    title: Technology of the stage
    evidence: stated
    over: project_stage
    link: technology
    optional: true
    formula: generator_technology[stage_generator]

  slip_window:
    title: Years before its date from which a stage may slip
    evidence: assumed
    source: In the registers of 2023 to 2025, dates further off than this seldom moved
    range: 0 to 30
    value: 5

  counted_year:
    title: Charging year of the {tec_basis} count
    evidence: stated
    each: tec_basis
    formula: final_year if tec_basis == "final" else year

  counting_date:
    title: Date at which the {tec_basis} count is made
    note: >
      Modelled TEC is what is contracted at 31 October of the year before. Chargeable TEC is NESO's
      view of what will pay, which is taken as what is still due when the year ends (assumed).
    evidence: stated
    source: Final TNUoS Tariffs 2026/27, Table 15
    each: tec_basis
    formula: counted_year + (15 / 12 if tec_basis == "chargeable" else -2 / 12)

  stage_slack:
    title: Years by which the stage can slip and stay in the {tec_basis} count
    evidence: stated
    over: project_stage
    each: tec_basis
    named: {modelled: stage_modelled_slack}
    formula: counted_year + 15 / 12 - stage_date

  stage_due:
    title: Whether the stage's own date puts it in the {tec_basis} count
    note: A year is charged on its highest TEC, so a closure counts only if it is by 1 April.
    evidence: stated
    over: project_stage
    each: tec_basis
    named: {modelled: stage_modelled_due}
    type: boolean
    formula: stage_slack > 0 if stage_mw > 0 else stage_slack >= 1

  stage_at_face:
    title: Share of the stage in the {tec_basis} count, if no date moved
    evidence: assumed
    over: project_stage
    each: tec_basis
    named: {modelled: stage_face_share}
    formula: >
      (given_or(gate_chance[stage_gate], 1) if stage_mw > 0 and stage_standing < "Under Construction"
      else 1) if stage_due and given(stage_technology) else 0

  stage_risk_start:
    title: Date from which the stage may slip or be given up
    evidence: assumed
    over: project_stage
    formula: max(register_date, stage_date - slip_window)

  stage_exposure:
    title: Years for which the stage is at risk before the {tec_basis} count
    evidence: assumed
    over: project_stage
    each: tec_basis
    formula: max(0, counting_date - stage_risk_start)

  stage_lead:
    title: Years for which the stage is at risk if its date holds
    note: One that is overdue, or nearly due, is at risk for a year.
    evidence: assumed
    over: project_stage
    formula: max(1, stage_date - stage_risk_start)

  stage_slip_chance:
    title: Chance that the stage has slipped before the {tec_basis} count
    evidence: assumed
    over: project_stage
    each: tec_basis
    named: {modelled: stage_modelled_slip_chance}
    optional: true
    formula: >
      1 - (1 - yearly_slip_chance[stage_standing, stage_technology])
      ** min(stage_exposure, stage_lead)

  stage_mean_slip:
    title: Mean years lost before the {tec_basis} count, if the stage has slipped
    note: It slips once, and may slip again in the half of its exposure that is then left.
    evidence: assumed
    over: project_stage
    each: tec_basis
    named: {modelled: stage_modelled_slip}
    optional: true
    formula: >
      slip_length[stage_standing, stage_technology]
      * (1 + yearly_slip_chance[stage_standing, stage_technology] * max(0, stage_exposure - 1) / 2)

  stage_survival:
    title: Chance that the project is still in the register at the {tec_basis} count
    evidence: assumed
    over: project_stage
    each: tec_basis
    optional: true
    formula: >
      (1 - yearly_attrition[stage_standing, stage_technology])
      ** min(stage_exposure, stage_lead + stage_slip_chance * stage_mean_slip)

  stage_chance:
    title: Chance that the stage is in the {tec_basis} count
    note: The years lost are exponential. A closure keeps its date.
    evidence: assumed
    over: project_stage
    each: tec_basis
    named: {final: stage_final_chance, modelled: stage_modelled_chance,
            chargeable: stage_chargeable_chance}
    formula: >
      stage_at_face * stage_survival
      * (1 - stage_slip_chance * 2.718281828 ** (-stage_slack / stage_mean_slip))
      if stage_at_face > 0 and stage_mw > 0 and not stage_is_certain else stage_at_face
