format: 1
title: A view of our own
extends: outlook
with: [steady.yaml]
timeline: {steady: 2029/30}
inputs:
  home_growth: {value: 1%, source: Our own view}
uncertainty:
  onshore_revenue_error: normal(0, 0.1)
  home_growth: {draw: "uniform(0.4%, 1%)", source: Our own view}
  error_margin: {scale: "normal(1, 0.1)", each_year: true}
  exchange_rate: none
