# Ties a forecast's plant, demand and prices into the charging rules. The model of the year of the
# Final tariffs has these too, so that the forecast is anchored like for like.
format: 1
title: The forecast's plant, demand and prices

rules:
  replace:
    tec_mw: {formula: forecast_tec}
    tec_is_expected:
      formula: tec_mw == forecast_tec and tec_mw != contracted_station_tec
    demand_mw: {formula: forecast_demand}
    uncharged_tec:
      formula: unmodified + sum(late_tec, where=chargeable)
    wider_revenue:
      formula: unmodified - sum(late_tec * locational_tariff)
    inflation:
      formula: expected_inflation + inflation_error if years_ahead > 0 else unmodified
    offshore_revenue: {formula: forecast_offshore_revenue}
    offshore_local_tariff:
      formula: given_or(unmodified, new_offshore_tariff if has_offshore_link else blank)
    offshore_local_revenue:
      formula: sum((tec_mw - untransferred_tec) * offshore_local_tariff)
    generation_zone_km:
      formula: unmodified * generation_km_multiple + generation_km_error[generation_zone, background]
    demand_zone_km:
      formula: unmodified * demand_km_multiple + demand_km_error[demand_zone, background]
