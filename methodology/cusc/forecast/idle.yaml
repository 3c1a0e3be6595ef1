format: 1
title: Assumptions of a forecast that have nothing to act on
note: Changing one of these would otherwise read as having no impact.
source: The project's own forecasting method

rules:
  forecast_has_gates:
    title: Whether any stage of a project has a gate
    evidence: stated
    type: boolean
    always_checked: true
    formula: years_ahead >= 0 and any(given(stage_gate))
    checks:
      - require: forecast_has_gates or not supplied(gate_chance)
        warning: true
        message: "'gate_chance' changes nothing, as the TEC register that was imported has no gates"

  forecast_has_pathway:
    title: Whether the forecast follows a pathway
    evidence: stated
    type: boolean
    always_checked: true
    formula: years_ahead >= 0 and given(pathway)
    checks:
      - require: not (forecast_has_pathway and supplied(yearly_connection_limit))
        warning: true
        message: "'yearly_connection_limit' changes nothing, as the pathway sets the totals"
      - require: forecast_has_pathway or not supplied(closes_to_pathway)
        warning: true
        message: "'closes_to_pathway' changes nothing with no pathway. Import FES tables ES1 and ED1"

  forecast_has_links:
    title: Whether any link is planned within the forecast's years
    evidence: stated
    type: boolean
    always_checked: true
    formula: years_ahead >= 0 and any(given(link_year))
    checks:
      - require: >
          forecast_has_links or not (supplied(link_delay) or supplied(link_cost)
          or supplied(link_cost_multiple) or supplied(link_annual_share)
          or supplied(link_converter_cost) or supplied(link_cable_cost))
        warning: true
        message: a link's delay or cost changes nothing, as none is planned in the years imported

  link_is_missing:
    title: Whether the link is due, but the year's network has no circuit of it
    evidence: stated
    over: planned_link
    type: boolean
    always_checked: true
    formula: not link_is_late and not any(given(circuit_planned_link), by=circuit_planned_link)
    checks:
      - require: not link_is_missing
        warning: true
        message: >
          a link is due, but changes nothing, as this year's network has no circuit of it. To open
          one before its date in ETYS, add its circuit in a what-if,

  late_link_stays_in_use:
    title: Whether the circuit is a late link that is an island's only way out
    evidence: assumed
    over: circuit
    type: boolean
    always_checked: true
    formula: >
      years_ahead > 0 and given(circuit_planned_link) and link_is_late[circuit_planned_link]
      and radial_circuit
    checks:
      - require: not late_link_stays_in_use
        warning: true
        message: >
          'link_delay' changes nothing for an island's only link, which stays in use while plant
          lies behind it. Put back that plant's 'stage_date' instead,

  added_link_has_own_tariff:
    title: Whether the generator is added offshore plant with a tariff of its own
    evidence: assumed
    over: generator
    type: boolean
    always_checked: true
    formula: >
      years_ahead > 0 and has_offshore_link and tec_mw > 0 and contracted_station_tec == 0
      and given_or(offshore_local_tariff != new_offshore_tariff, false)
    checks:
      - require: not added_link_has_own_tariff
        warning: true
        message: >
          a new link's revenue rests on 'new_offshore_tariff', so a plant's own offshore tariff
          changes only who pays it. To change that too, give 'offshore_revenue',
