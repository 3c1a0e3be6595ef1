# The names that 0.2.1 adds.
cusc rules: [added_link_has_own_tariff, billed_forecast_tec, carried_price_level,
  contracted_station_tec, expected_price_level, forecast_timing_rule, link_is_missing,
  places_its_zone, settled_tec, stage_due, stage_is_certain, stage_modelled_due, tec_is_expected]
tnuos backtest: [--workers]
tnuos.backtest: [workers]
