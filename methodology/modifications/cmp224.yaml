format: 1
title: Limit the generation share to the European cap on average charges
status: implemented
start: 2015/16
source: Forecast TNUoS tariffs, January 2015, sections 3.4 and 6

add:
  cap_rate:
    title: Limit on the average charge to generation
    clause: CUSC 14.14.5(v)
    evidence: stated
    unit: €/MWh
    source: EU Regulation 838/2010
    value: 2.5

  error_margin:
    title: Margin for error in the forecasts of revenue and output
    evidence: stated

  generation_output:
    title: Forecast output of chargeable generation
    evidence: stated
    unit: TWh

  exchange_rate:
    title: Forecast exchange rate
    evidence: stated
    unit: €/£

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
