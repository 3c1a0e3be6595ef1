format: 1
title: NESO's latest view, to set beside a forecast
note: No tariff reads these. Each is blank in a year that the view does not cover.
source: NESO data portal

rules:
  neso_view: {title: Publication that the view comes from, evidence: stated, type: text, optional: true}

  neso_demand_peak_tariff:
    title: NESO's demand Peak tariff
    evidence: stated
    over: demand_zone
    unit: £/kW
    optional: true

  neso_demand_year_round_tariff:
    title: NESO's demand Year Round tariff
    evidence: stated
    over: demand_zone
    unit: £/kW
    optional: true

  neso_hh_tariff:
    title: NESO's HH tariff
    evidence: stated
    over: demand_zone
    unit: £/kW
    optional: true

  neso_nhh_tariff:
    title: NESO's NHH tariff
    evidence: stated
    over: demand_zone
    unit: p/kWh
    optional: true

  neso_peak_tariff:
    title: NESO's System Peak tariff
    evidence: stated
    over: generation_zone
    unit: £/kW
    optional: true

  neso_shared_tariff:
    title: NESO's Shared Year Round tariff
    evidence: stated
    over: generation_zone
    unit: £/kW
    optional: true

  neso_not_shared_tariff:
    title: NESO's Not Shared Year Round tariff
    evidence: stated
    over: generation_zone
    unit: £/kW
    optional: true
