format: 1
title: What a forecast's report lists as its assumptions
source: The project's own forecasting method

dimensions:
  forecast_assumption:
    title: Rule that a forecast assumes
    members: [pathway, yearly_slip_chance, slip_length, yearly_attrition, slip_window, gate_chance,
              yearly_connection_limit, least_plant_margin,
              link_year, link_delay, link_cost, link_annual_share, link_expansion_factor,
              reinforcement_delay,
              expected_inflation, most_demand_growth,
              peak_demand_growth, consumption_growth, home_growth,
              output_growth, exchange_rate, error_margin,
              onshore_revenue_view, onshore_real_growth, new_offshore_tariff,
              offshore_transfer_years,
              spread_error_size, generation_error_size, demand_error_size]

rules:
  assumption_topic:
    title: Heading under which the assumption is listed
    evidence: stated
    over: forecast_assumption
    type: text
    value:
      pathway: &build Build-out
      yearly_slip_chance: *build
      slip_length: *build
      yearly_attrition: *build
      slip_window: *build
      gate_chance: *build
      yearly_connection_limit: *build
      least_plant_margin: *build
      link_year: &network Network
      link_delay: *network
      link_cost: *network
      link_annual_share: *network
      link_expansion_factor: *network
      reinforcement_delay: *network
      expected_inflation: &volumes Prices and volumes
      most_demand_growth: *volumes
      peak_demand_growth: *volumes
      consumption_growth: *volumes
      home_growth: *volumes
      output_growth: *volumes
      exchange_rate: *volumes
      error_margin: *volumes
      onshore_revenue_view: &revenue Revenue
      onshore_real_growth: *revenue
      new_offshore_tariff: *revenue
      offshore_transfer_years: *revenue
      spread_error_size: &error The model's own error
      generation_error_size: *error
      demand_error_size: *error
