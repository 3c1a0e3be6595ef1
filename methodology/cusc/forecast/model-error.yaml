format: 1
title: The forecast's own error
note: >
  What the backtest shows the model to miss: a share by which the whole north to south spread is
  wrong, and a further error in each zone. Both grow with the square root of the years ahead.
source: Measured by 'tnuos backtest'

rules:
  spread_error_size:
    title: Standard deviation of the error in the spread of locational tariffs, one year ahead
    evidence: reproduced
    range: 0 to 1
    value: 0.082

  generation_error_size:
    title: Standard deviation of a generation zone's own error, one year ahead
    evidence: reproduced
    unit: km
    range: 0 to 10000
    value: 81

  demand_error_size:
    title: Standard deviation of a demand zone's own error, one year ahead
    evidence: reproduced
    unit: km
    range: 0 to 10000
    value: 58

  spread_error:
    title: Error in the spread of locational tariffs, in standard deviations
    evidence: assumed
    source: &central Nothing in the central case
    value: 0

  generation_zone_error:
    title: Error of the generation zone, in standard deviations
    evidence: assumed
    source: *central
    over: [generation_zone, background]
    value: 0

  demand_zone_error:
    title: Error of the demand zone, in standard deviations
    evidence: assumed
    source: *central
    over: [demand_zone, background]
    value: 0

  demand_final_year:
    title: Year of the last Final demand tariffs, which the data portal may have before the rest
    evidence: stated
    formula: final_year

  demand_error_growth:
    title: Size of a demand tariff's error, relative to its size one year ahead
    evidence: assumed
    formula: max(0, year - demand_final_year) ** 0.5

  generation_km_multiple:
    title: Multiple of every generation zone's marginal km
    evidence: assumed
    formula: (1 + spread_error_size) ** (spread_error * error_growth)

  demand_km_multiple:
    title: Multiple of every demand zone's marginal km
    evidence: assumed
    formula: (1 + spread_error_size) ** (spread_error * demand_error_growth)

  generation_km_error:
    title: Error in the generation zone's marginal km, of which each background has half the variance
    evidence: assumed
    over: [generation_zone, background]
    unit: km
    formula: generation_zone_error * generation_error_size * error_growth / 2 ** 0.5

  demand_km_error:
    title: Error in the demand zone's marginal km, of which each background has half the variance
    evidence: assumed
    over: [demand_zone, background]
    unit: km
    formula: demand_zone_error * demand_error_size * demand_error_growth / 2 ** 0.5
