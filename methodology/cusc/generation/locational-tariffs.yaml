format: 1
title: Locational tariffs
note: >
  A published tariff stands in for the network behind it, and keeps its km: it moves in proportion
  to the expansion constant and the security factor. Over a borrowed network it anchors those km.
source: Five-Year View of TNUoS Tariffs, August 2020, section 12 and Appendix A

rules:
  peak_tariff:
    title: System Peak tariff
    evidence: stated
    over: generation_zone
    unit: £/kW
    optional: true
    headline: 110
    formula: zonal_peak_km * price_per_km
    if_given: &same_km figure * (price_per_km / baseline(price_per_km))
    anchors: {zonal_peak_km: figure / price_per_km}

  shared_tariff:
    title: Shared Year Round tariff
    evidence: stated
    over: generation_zone
    unit: £/kW
    optional: true
    headline: 120
    formula: shared_km * price_per_km
    anchors: {shared_km: figure / price_per_km}
    if_given: *same_km

  not_shared_tariff:
    title: Not Shared Year Round tariff
    evidence: stated
    over: generation_zone
    unit: £/kW
    optional: true
    headline: 130
    formula: not_shared_km * price_per_km
    anchors: {not_shared_km: figure / price_per_km}
    if_given: *same_km

  demand_background_tariff:
    title: Demand {background} tariff
    evidence: stated
    over: demand_zone
    each: background
    named: {peak: demand_peak_tariff, year_round: demand_year_round_tariff}
    unit: £/kW
    optional: true
    headline: 210
    formula: demand_zone_km * price_per_km
    if_given: *same_km
    anchors: {demand_zone_km: figure / price_per_km}
