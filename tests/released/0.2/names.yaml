scenarios: [final-2023, outlook]
cusc modifications: [cmp463]
cusc rules: [assumption_topic, background_scaling, balance_tolerance, band_yearly_charge, billed_busbar,
  billed_residual, boundary_flow, boundary_overload_limit, build_out_error, business_evening_share, capacity_share,
  carried_offshore_revenue, circuit_flow, circuit_loading, circuit_overload_limit, circuit_planned_link,
  circuits_at_node, closes_to_pathway, collected_by_other_items, collected_by_residual, collected_by_zone,
  collected_from_demand, collected_from_generation, connected_tec, consumption_growth, consumption_index,
  counted_km, counted_year, counting_date, demand_background_tariff, demand_error_growth, demand_error_size,
  demand_final_year, demand_growth_error, demand_is_surcharged, demand_km_error, demand_km_multiple, demand_share_cut,
  demand_zone_error, demand_zone_km, demand_zone_latitude, demand_zone_longitude, desired_flow, distributor_zone,
  earlier_zone_number, error_growth, estimated_nhh_energy, estimated_triad_demand, existing_zone_column_rule,
  expected_inflation, expected_onshore_revenue, fes_capacity, fes_consumption, fes_output, fes_peak_demand,
  final_offshore_revenue, final_onshore_revenue, final_triad_demand, final_year, final_zone_demand, firm_addition,
  fixed_factor, fixed_zone_number, forecast_demand, forecast_has_gates, forecast_has_links, forecast_has_pathway,
  forecast_offshore_revenue, forecast_tec, gate_1_tec, gate_chance, generation_error_size, generation_km_error,
  generation_km_multiple, generation_zone_count, generation_zone_error, generation_zone_km, generation_zone_latitude,
  generation_zone_longitude, generator_bill_column_rule, generator_gate, generator_wider_km, group_closing_share,
  group_queued_tec, group_room, group_tec, half_hour_is_triad, half_hour_month, half_hour_start, half_hour_weekday,
  hh_surcharge, highest_distribution_voltage, highest_loading, highest_voltage_is_transmission, home_growth,
  idle_circuit, in_hh_window, in_network, in_nhh_window, in_triad_season, inflation_error, is_heavy_line,
  is_reconciled, is_unplaced, item_estimated, item_in_balance, item_left_out, item_mend, item_own_key,
  lacks_offshore_tariff, larger_boundary_flow, larger_flow, last_demand_year, late_demand_index, late_link_stays_in_use,
  late_tec, later_output_year, least_capacity_share, least_plant_margin, least_real_rating, link_annual_share,
  link_cable_cost, link_converter_cost, link_cost, link_cost_multiple, link_delay, link_expansion_factor,
  link_is_late, link_km, link_mw, link_opens_as_planned, link_price_year, link_reactance, link_timing_rule,
  link_year, local_tariff_move, lost_boundary_capacity, lost_offshore_tec, lowest_extra_high_voltage,
  lowest_high_voltage, main_line_length, main_line_rating, main_line_voltage, measure_channel, measure_half_hours,
  measure_metering, measure_rule, measurement_class_metering, measurement_class_supply, metered_nhh_energy,
  metered_triad_demand, most_demand_growth, needs_the_sea, neso_demand_peak_tariff, neso_demand_year_round_tariff,
  neso_hh_tariff, neso_nhh_tariff, neso_not_shared_tariff, neso_peak_tariff, neso_shared_tariff, neso_view,
  net_injection, network_has_changed, network_km, network_tec, new_offshore_tariff, new_plant_fact_rule,
  newly_transferred_tec, nhh_surcharge, nodal_km, nodal_wider_km, node_fact_rule, node_in_use, node_site_name,
  offshore_transfer_years, omitted_mw, onshore_real_growth, onshore_revenue_error, onshore_revenue_index,
  onshore_revenue_view, output_growth, output_index, output_year_counts, output_year_is_usable, output_year_length,
  output_year_start, paid_by_demand, paid_by_generation, pathway, pathway_addition, pathway_capacity,
  peak_demand_growth, peak_demand_index, peak_plant_reserve, peak_plant_shortfall, planned_demand, price_level,
  priced_offshore_tec, profile_class_metering, profile_class_supply, project_luck, proposed_zone_column_rule,
  queue_ahead, queue_share_admitted, queue_share_within_limit, queued_tec, quote_discount_factor, quote_discount_rate,
  quote_fact_rule, quote_first_year, quote_price_index, quote_reach, quoted_plant_fits, rated_capacity,
  rated_power_factor, reconciled_by_part, reference_weight, register_date, reinforcement_delay, reinforcement_year,
  reserve_share_needed, residual_requirement, revenue_gap, runs_at_peak, scaled_output, sharp_change,
  sharp_tariff_change, site_direction, site_distributor, site_hh_surcharge_tariff, site_implied_supply,
  site_in_use, site_is_estimated, site_kilovolts, site_measurement_class, site_multi_dno, site_nhh_surcharge_tariff,
  site_only_exports, site_profile_class, site_season_share, site_shares_residual, site_stated_supply,
  site_states_volume, site_triad_share, site_triads_supplied, siting_place_column_rule, slip_length, slip_window,
  slipped_share_recovered, slipped_tec, specific_factor_revision, specific_factor_scale, specific_factors_held,
  spread_error, spread_error_size, stage_at_face, stage_awaits_transfer, stage_build_chance, stage_chance,
  stage_chargeable_chance, stage_date, stage_exposure, stage_face_share, stage_final_chance, stage_gate,
  stage_generator, stage_group, stage_growth, stage_held_chance, stage_lead, stage_luck, stage_mean_slip,
  stage_modelled_chance, stage_modelled_slack, stage_modelled_slip, stage_modelled_slip_chance, stage_mw,
  stage_paying_chance, stage_paying_tec, stage_reserve, stage_risk_start, stage_slack, stage_slip_chance,
  stage_standing, stage_status, stage_survival, stage_tec, stage_technology, stage_transferred_share,
  starts_price_control, stated_nhh_energy, stated_triad_demand, stated_triad_export, station_circuit_charge,
  station_class, station_closing_chance, station_itemised_charge, station_local_tec, station_offshore_charge,
  station_open_chance, station_project_tariff, station_residual, station_substation_charge, station_substation_tec,
  station_table_tariff, station_wider_tec, steered_network, technology_group, total_omitted_mw, triad_to_mean_demand,
  unitemised_charge, unitemised_remainder, unitemised_tariff, untransferred_tec, usual_capacity, usual_demand_growth,
  variable_demand, variable_factor, variable_tec, yearly_attrition, yearly_connection_limit, yearly_slip_chance,
  years_ahead, zonal_network_km, zonal_tariff_move, zone_demand_ceiling, zone_is_inland, zone_takes_technology,
  zoning_node_column_rule, zoning_node_tec, zoning_place_column_rule, zoning_summary_column_rule]
dcusa modifications: []
dcusa rules: [category_column_rule, deciding_test_1_margin, deciding_test_2_margin, gda_tariff_column_rule,
  generator_column_rule, generator_fixed_charge, generator_gda_category, generator_reactive_charge, generator_tariff_suffix,
  generator_years_to_dominance, horizon_column_rule, longest_horizon, margin_horizon, substation_column_rule,
  substation_note_column_rule, tariff_column_rule, test_column_rule]
tnuos backtest: [--data, --draws, --format, --output, --seed, -o]
tnuos bill: [--live, --mapping, --schedule]
tnuos check: [--output, -o]
tnuos compare: [--live, --mapping, --schedule, --set-both]
tnuos explain: [--generators, --history, --mapping, --meter, --meter-year, --output, --portfolio, --schedule,
  --supplement, --tariffs, --triads, -o]
tnuos fetch: [--addresses, --format, --output, -o]
tnuos forecast: [--draws, --format, --history, --mapping, --meter, --meter-year, --methodology, --output,
  --percentile, --portfolio, --schedule, --scheduler, --seed, --set, --show, --templates, --triads, --with,
  --without, --workers, --year, -o]
tnuos gda: [--depth, --explain]
tnuos list: [--output, -o]
tnuos quote: [--at, --column, --discount-rate, --draws, --embedded, --format, --from, --load-factor, --local-circuit-tariff,
  --local-substation-tariff, --methodology, --offshore-project, --offshore-tariff, --output, --redundancy,
  --scheduler, --seed, --set, --substation, --tec, --technology, --templates, --to, --voltage, --with,
  --without, --workers, --year, -o]
tnuos report: [--draws, --live, --seed, --workers]
tnuos run: [--output, -o]
tnuos seek: [--output, -o]
tnuos sensitivity: [--output, -o]
tnuos serve: [--browser, --folder, --port, --time-limit, --upload-limit]
tnuos siting: [--output, -o]
tnuos sweep: [--history, --mapping, --meter, --meter-year, --portfolio, --schedule, --triads]
tnuos triads: [--mapping, --output, --set, --with, -o]
tnuos validate: [--output, -o]
tnuos.backtest: [data, draws, seed]
tnuos.bill: [live, mapping, schedule]
tnuos.catalogue: []
tnuos.compare: [live, set_both]
tnuos.compare_bills: [live, mapping, schedule, set_both]
tnuos.explain: [history, mapping, meter, meter_year, portfolio, schedule, triads]
tnuos.fetch: [addresses, output, progress]
tnuos.forecast: [draws, methodology, output, overrides, percentiles, portfolio, scenario, scheduler, seed,
  show, templates, with_, without, workers, year]
tnuos.quote: [at, columns, discount_rate, draws, from_, load_factor, methodology, output, overrides, scenario,
  seed, tec, technology, templates, to, with_, without, workers, year]
tnuos.report: [draws, live, seed, workers]
tnuos.sweep: [portfolio]
tnuos.triads: [mapping, overrides, with_]
