format: 1
title: What is uncertain in the forecast
uncertainty:
  project_luck: {draw: 'uniform(0, 1) where years_ahead > 0', source: 'Each project is built whole
      or not at all, by its chance'}
  build_out_error: {draw: 'normal(0, 0.3) where years_ahead > 0', source: Assumed. FES 2025's pathways
      differ by about this much in what they add by 2030}
  link_delay: {draw: 'choice(0, 0, 0, 1, 1, 2) where years_ahead > 0', source: Assumed. Two of five
      links slipped a year between ETYS 2023 and ETYS 2024}
  link_cost_multiple: {draw: 'lognormal(1, 0.15) where years_ahead > 0', source: Assumed}
  onshore_revenue_error: {draw: 'normal(0, 0.06) where years_ahead > 0', source: 'Assumed. Half of
      the 12% by which NESO''s forecasts missed the Final revenue of 2023/24 and 2026/27, which saw
      a leap in prices and a new price control

      '}
  inflation_error: {draw: 'normal(0, 0.01) where years_ahead > 0', source: Assumed}
  demand_growth_error: {draw: 'normal(0, 0.007) where years_ahead > 0', source: Assumed}
  exchange_rate: {scale: 'lognormal(1, 0.05) where years_ahead > 0', source: Assumed}
  spread_error: {draw: 'normal(0, 1) where years_ahead > 0', source: Its size is measured by the backtest}
  generation_zone_error: {draw: 'normal(0, 1) where years_ahead > 0', source: Its size is measured
      by the backtest}
  demand_zone_error: {draw: 'normal(0, 1) where years_ahead > 0', source: Its size is measured by
      the backtest}
