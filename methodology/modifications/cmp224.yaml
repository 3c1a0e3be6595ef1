format: 1
title: Limit the generation share to the European cap on average charges
status: implemented
start: 2015/16
source: Forecast TNUoS tariffs, January 2015, sections 3.4 and 6

dimensions:
  outturn_year:
    title: Past year whose outturn sets the error margin

add:
  cap_rate:
    title: Limit on the average charge to generation
    clause: CUSC 14.14.5(v)
    note: The Final 2026/27 report cites the clause as 14.14.5(vii).
    evidence: stated
    unit: €/MWh
    source: EU Regulation 838/2010
    range: 0 to 100
    value: 2.5

  revenue_variance:
    title: Outturn against the forecast of generation revenue
    evidence: stated
    source: &margin Final TNUoS Tariffs 2026/27, Table 19
    over: outturn_year
    range: -1 to 1

  output_variance:
    title: Outturn against the forecast of generation output
    evidence: stated
    source: *margin
    over: outturn_year
    range: -1 to 1

  systemic_error:
    title: Mean revenue variance
    evidence: stated
    source: *margin
    formula: mean(revenue_variance)

  adjusted_variance:
    title: Revenue variance less the systemic error
    evidence: stated
    source: *margin
    over: outturn_year
    formula: revenue_variance - systemic_error

  revenue_error:
    title: Largest adjusted revenue variance, to 0.1%
    evidence: stated
    source: *margin
    formula: round(largest(abs(adjusted_variance)), 3)

  output_error:
    title: Largest output variance, to 0.1%
    evidence: stated
    source: *margin
    formula: round(largest(abs(output_variance)), 3)

  error_margin:
    title: Margin for error in the forecasts of revenue and output
    evidence: reproduced
    source: *margin
    range: -1 to 1
    usually_given: true
    formula: round((1 + revenue_error) / (1 - output_error) - 1, 3)
    examples:
      - source: Five-Year View of TNUoS Tariffs, August 2020, Table 28
        given: {revenue_error: 6.1%, output_error: 12.2%}
        expect: 0.208

  generation_output:
    title: Forecast output of chargeable generation
    evidence: stated
    unit: TWh
    range: 0 to 5000

  exchange_rate:
    title: Forecast exchange rate
    evidence: stated
    unit: €/£
    range: 0 to 10

  generation_cap:
    title: Most that generators may pay under the limiting regulation
    clause: CUSC 14.14.5(v)
    evidence: stated
    unit: £m
    formula: cap_rate * (1 - error_margin) * generation_output / exchange_rate
    examples:
      - source: Final TNUoS Tariffs 2026/27, Table 23
        given: {error_margin: 0.303, generation_output: 199.27782, exchange_rate: 1.1925245}
        expect: 291.181943

replace:
  generation_target:
    clause: CUSC 14.14.5(v)
    formula: min(generation_share * allowed_revenue, generation_cap)
