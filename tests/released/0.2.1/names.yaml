# The names that 0.2.1 adds.
cusc rules: [carried_price_level, contracted_station_tec, forecast_timing_rule, link_is_missing, places_its_zone,
  settled_tec, stage_due, stage_modelled_due, tec_is_expected]
tnuos backtest: [--workers]
tnuos.backtest: [workers]
