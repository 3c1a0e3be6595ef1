format: 1
title: The years of a forecast, and its prices
note: No tariff rests on a forecast's rules until a scenario ties them in, as an imported forecast does.
source: The project's own forecasting method

dimensions:
  forecast_timing:
    title: Rule that says which years lie ahead. Draws hold in all of them, whichever are shown
    members: [ahead]

rules:
  forecast_timing_rule:
    title: Rule that says which years lie ahead
    evidence: stated
    over: forecast_timing
    type: text
    value: {ahead: years_ahead}

  final_year:
    title: Year of the Final tariffs from which the forecast starts, as 2026 for 2026/27
    evidence: stated
    range: 2000 to 2200

  years_ahead:
    title: Years since the Final tariffs
    evidence: stated
    formula: max(0, year - final_year)

  error_growth:
    title: Size of a lasting error, relative to its size one year ahead
    evidence: assumed
    source: That of a random walk
    formula: years_ahead ** 0.5

  expected_inflation:
    title: Inflation (CPIH) expected in each year of the forecast
    evidence: assumed
    source: The Bank of England's target
    range: -50% to 50%
    value: 2%

  inflation_error:
    title: Amount by which inflation exceeds what is expected, in every year
    evidence: assumed
    source: Nothing in the central case
    range: -50% to 50%
    value: 0

  price_level:
    title: Prices, relative to the year of the Final tariffs
    evidence: stated
    formula: previous(price_level) * (1 + inflation) if years_ahead > 0 else 1

  expected_price_level:
    title: Prices, relative to the year of the Final tariffs, if inflation is as expected
    evidence: stated
    formula: previous(expected_price_level) * (1 + expected_inflation) if years_ahead > 0 else 1

  carried_price_level:
    title: Prices by which a forecast carries a published tariff on, or 1 outside a forecast
    note: Such a tariff follows only a real change in the expansion constant, or inflation counts twice.
    evidence: stated
    formula: price_level if available(price_level) else 1
