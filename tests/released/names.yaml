cusc modifications: [cmp224, cmp264-265, cmp268, cmp282, cmp317-327, cmp320, cmp324-325, cmp343, cmp343-no-floor,
  cmp343-one-band, cmp343-two-bands, cmp423, cmp424, cmp432, cmp440, cmp444, congestion-in-cap, cpih,
  island-zones, islands-wider, phased-residual, rezone, rezone-gsp-groups, rezone-indexed]
cusc rules: [adjusted_variance, agic, allowed_revenue, annual_liability, average_embedded_export_tariff,
  average_generation_tariff, average_hh_tariff, average_household_charge, average_nhh_tariff, averaged_years,
  background_mwkm, band_annual_tariff, band_at_step, band_capacity_limit, band_consumption, band_consumption_limit,
  band_merged, band_proportion, band_revenue, band_sites, band_tariff, base_price_index, base_retail_price_index,
  base_revenue, base_revenue_change, base_zone_half_spread, billed_circuit_tariff, billed_class, billed_connection_point,
  billed_discount_tariff, billed_embedded, billed_load_factor, billed_offshore_project, billed_offshore_tariff,
  billed_redundancy, billed_substation_size, billed_substation_tariff, billed_substation_tec, billed_technology,
  billed_voltage, billed_voltage_class, billed_wider_charge, billed_wider_tariff, billed_zone, billing_month_number,
  boundary_capacity, boundary_km, boundary_share, boundary_sharing_factor, build_probability, cable_factor,
  cable_km, cap_rate, capacity_tariff, capped_revenue, change_month_number, chargeable, chargeable_tec,
  charged, charged_cable_km, charged_line_km, circuit_background, circuit_line_type, circuit_local_group,
  circuit_owner, circuit_reconciliation, circuit_voltage, circuit_voltage_class, class_charge, class_locational_charge,
  clear_days, congestion_cost, connected, connection_circuits, connection_income, connection_node,
  connection_point_tariff, controlled_link, correction_interest, correction_margin, cpih_gap, cpih_index,
  cpih_ratio, crossing, days_in_year, demand_charging_base, demand_locational_revenue, demand_locational_tariff,
  demand_mw, demand_peak_km, demand_peak_tariff, demand_proportion, demand_residual, demand_residual_revenue,
  demand_revenue, demand_tariffs_floored, demand_transport_tariff, demand_weight, demand_year_round_km,
  demand_year_round_tariff, demand_zone_name, derived_next_zone, derived_parallel_zone, discount_charge,
  double_circuit, earlier_allowed_revenue, earlier_recovered_revenue, embedded, embedded_export, embedded_export_base,
  embedded_export_charge, embedded_export_payment, embedded_export_tariff, embedded_liability_floor,
  error_margin, example_load_factor, example_wider_tariff, exchange_rate, existing_zone_connected,
  existing_zone_distance, existing_zone_meets_criteria, existing_zone_near, existing_zone_number,
  existing_zone_parts, existing_zone_spread, existing_zone_within_spread, expanded_km, expansion_constant,
  exports_in_reference, final_demand, first_new_zone_number, fixed_factor_multiplier, flow_tie, from_node,
  generation_cap, generation_output, generation_proportion, generation_residual, generation_residual_revenue,
  generation_revenue, generation_share, generation_target, generation_zone_name, generator_node, generator_offshore_project,
  generator_status, generator_substation_size, generator_technology, generic_load_factor, grid_supply_point,
  group_of_band, group_uses_capacity, gsp_group, half_hourly_shift, has_offshore_link, heavy_line_rating,
  held_tec, hh_charge, hh_charging_base, hh_demand, hh_tariff, highest_tec, highest_voltage, history_lag,
  history_load_factor, history_years, holding_first_month, holding_generator, household_charge, household_consumption,
  household_peak_share, hvdc, hvdc_ends, indicative_load_factor, indicative_tec, indicative_wider_revenue,
  inflation, instalment, instalment_rise, interconnector_adjustment, is_matched, island_link, island_security_factor,
  island_zone, item_charge, item_in_instalments, item_key, item_quantity, item_tariff, latitude, lead_zone,
  liable, liable_tec, licence_adjustment, line_factor, listed_generation_zone, load_factor, load_tariff,
  local_circuit_charge, local_circuit_revenue, local_circuit_tariff, local_expanded_km, local_group,
  local_km, local_line_factor, local_redundancy, local_revenue, local_security_factor, local_substation_charge,
  local_substation_revenue, local_substation_tariff, local_tariff, locally_liable_tec, locational_charge,
  locational_tariff, longitude, low_carbon, low_carbon_tec_behind, marginal_step, matched_chargeable,
  matched_circuit_tariff, matched_embedded, matched_generator, matched_load_factor, matched_offshore_tariff,
  matched_substation_tariff, matched_tec, matched_technology, matched_zone, maximum_revenue, meets_mits_test,
  merged_km, merged_low_carbon_tec, merged_tec, mesh, mits, modelled_tec, multi_dno_embedded_export_tariff,
  multi_dno_first_zone, multi_dno_hh_tariff, multi_dno_member, multi_dno_second_zone, multi_dno_third_zone,
  multi_dno_transport_tariff, multi_dno_zone_tariff, negative_circuit_tariff, negative_wider_tariff,
  network, next_boundary, next_zone, nhh_charge, nhh_charging_base, nhh_energy, nhh_tariff, nhh_window_end,
  nhh_window_start, nodal_local_circuit_tariff, nodal_peak_km, nodal_price, nodal_wider_peak_km, nodal_wider_year_round_km,
  nodal_year_round_km, node_boundary, node_changes_zone, node_circuits, node_demand_zone, node_existing_zone,
  node_generation_zone, node_island, node_proposed_zone, node_site, node_voltage, not_shared_follows_load,
  not_shared_km, not_shared_tariff, not_shared_tariff_cap, not_shared_tariff_floor, offshore, offshore_charge,
  offshore_circuit_tariff, offshore_circuits, offshore_etuos_tariff, offshore_indexation, offshore_local_revenue,
  offshore_local_share, offshore_local_tariff, offshore_project_tariff, offshore_revenue, offshore_substation_tariff,
  ofto_revenue, ohl_km, on_wider_network, one_off_payment, onshore_base_revenue, onshore_revenue,
  onward_km, open_link_reactance, opening_base_revenue, output_error, output_variance, output_year_generator,
  owner_revenue, parallel_zone, pass_through, pass_through_revenue, path_shared_km, pays_local_tariffs,
  pays_peak, peak_boundary_flow, peak_circuit_km, peak_desired_flow, peak_fixed_factor, peak_flow,
  peak_generator, peak_injection, peak_link_reactance, peak_network, peak_output, peak_reference_weight,
  peak_scaling, peak_tariff, peak_tariff_cap, peak_tariff_floor, peak_variable_demand, peak_variable_factor,
  peak_variable_tec, phased_residual, positive_adjustment, pre_existing_revenue, price_control_retail_price_index,
  price_index, price_per_km, proposed_zone_count, proposed_zone_distance, proposed_zone_number, proposed_zone_spread,
  proven_tec, published_circuit_tariff, published_offshore_tariff, published_substation_tariff, radial_circuit,
  rating_mva, reactance_pct, reading_site, record_hours, record_metered, record_notified, record_tec,
  record_year, reference_demand, relevant_node, residual_charge, residual_rate, residual_site_days,
  revenue_balance, revenue_correction, revenue_error, revenue_variance, security_factor, shared_km,
  shared_tariff, shared_tariff_cap, shared_tariff_floor, site_band, site_band_group, site_band_step,
  site_band_tariff, site_capacity, site_consumption, site_count, site_days, site_export_tariff, site_has_volume,
  site_hh_demand, site_hh_tariff, site_is_final_demand, site_is_unmetered, site_local_group, site_meets_mits_test,
  site_mesh, site_metering, site_nhh_energy, site_nhh_tariff, site_node, site_on_wider_network, site_size,
  site_supply, site_triad_demand, site_triad_export, site_unmetered_energy, site_unmetered_tariff,
  site_zone, siting_tariff, small_generator_cost, small_generator_discount, small_generator_hh_surcharge,
  small_generator_limit, small_generator_nhh_surcharge, small_generator_share, small_generator_tec,
  specific_expansion_factor, station_charge, station_locational_charge, station_zone, step_limit,
  step_of_band, substation_redundancy, substation_size_floor, substation_tariff, substation_tec, substation_voltage,
  substation_voltage_class, supply_band_group, systemic_error, tec_behind, tec_mw, tec_to_date, technology_class,
  to_node, total_demand, total_generator_tariff, transformer, transition_allowance, transmission_circuit,
  transmission_voltage, triad_date, triad_demand, triad_export, triad_import, triad_period, typical_offshore_local_revenue,
  uncharged_tec, unmetered_charge, unmetered_consumption, unmetered_tariff, unproven_tec, unset_offshore_revenue,
  variable_factor_floor, voltage_class_floor, wider_charge, wider_peak_km, wider_reconciliation, wider_revenue,
  wider_tariff, wider_year_round_km, winter_first_month, winter_last_month, winter_peak_output, within_site,
  year_round_boundary_flow, year_round_circuit_km, year_round_desired_flow, year_round_fixed_factor,
  year_round_fixed_output, year_round_flow, year_round_injection, year_round_link_reactance, year_round_network,
  year_round_output, year_round_reference_weight, year_round_scaling, year_round_variable_demand,
  year_round_variable_factor, year_round_variable_tec, yearly_load_factor, years_of_history, zonal_peak_km,
  zonal_year_round_km, zone_change_weight, zone_count_lower_bound, zone_distance_limit, zone_half_spread,
  zone_spread_limit, zones_are_fixed, zoning, zoning_background]
dcusa rules: [amber_mwh, amber_rate, assessable, band_export, boundary_covered, category_reduction,
  credit_known, credit_lost, current_credit, current_rate, current_tariff, deciding_horizon, demand_growth,
  demand_multiple, dominated, export_fault, export_mwh, factors_in_range, firm_capacity_mw, fixed_charge,
  future_generation_capacity, future_maximum_demand, future_minimum_demand, future_minimum_generation,
  gda_rate, generation_capacity, generation_growth, generation_multiple, generation_mw, generator_fault,
  generator_rate, generator_reduction, generator_treatment, generator_unreadable, green_mwh, green_rate,
  high_voltage, horizon_category, horizon_tipping_growth, horizon_years, intermittent, kind_of_tariff,
  ldno_boundary, management_agreement, max_demand_mw, min_demand_factor, min_demand_is_measured, min_demand_mw,
  min_generation_factor, minimum_demand, minimum_generation, net_export, net_import, new_credit, observed_export_mw,
  own_demand_growth, own_generation_growth, own_min_demand_factor, own_min_generation_factor, own_summer_factor,
  primary_substation, reactive_charge, red_mwh, red_rate, reduction_tipping_growth, single_rate, substation_category,
  substation_caution, substation_demand_growth, substation_fault, substation_generation_growth, substation_min_demand_factor,
  substation_min_generation_factor, substation_reduction, substation_summer_factor, substation_unreadable,
  summer_factor, summer_firm_capacity, tariff_covered, tariff_fault, tariff_suffix, tariff_unreadable,
  test_1_margin, test_2_margin, tipping_growth, tipping_multiple, unit_rate, use_measured_min_demand,
  years_to_dominance]
scenarios: [august-2026, draft-2026, final-2026, five-year-view-2020, forecast-2015, forecast-2015-no-caithness-moray,
  forecast-2015-no-western-link, gb-reduced, initial-2021, initial-2026, view-2020-14-zones, view-2020-48-zones,
  view-2020-congestion, view-2020-cpih, view-2020-island-zones, view-2020-islands-in-zone-1, view-2020-phased-residual]
tnuos bill: [--format, --history, --meter, --meter-year, --methodology, --monthly, --output, --set,
  --templates, --triads, --with, --without, --year, -o]
tnuos check: [--format]
tnuos compare: [--against, --alternative, --attribute, --format, --history, --meter, --meter-year,
  --methodology, --output, --portfolio, --set, --show, --templates, --triads, --with, --without, --year,
  -o]
tnuos explain: [--at, --circuits, --depth, --format, --methodology, --set, --with, --without, --year]
tnuos gda: [--format, --generators, --mapping, --output, --set, --supplement, --table, --tariffs,
  --templates, --with, --year, -o]
tnuos import: [--format, --output, --year, -o]
tnuos list: [--format]
tnuos report: [--methodology, --output, --set, --templates, --with, --without, --year, -o]
tnuos rules: [--against, --code, --format, --methodology, --output, --templates, --with, --without,
  --year, -o]
tnuos run: [--format, --methodology, --set, --show, --with, --without, --year]
tnuos seek: [--between, --by, --format, --methodology, --set, --with, --without, --year]
tnuos sensitivity: [--format, --input, --methodology, --set, --with, --without, --year]
tnuos siting: [--at, --format, --load-factor, --methodology, --scheduler, --set, --show, --tec, --technology,
  --with, --without, --workers, --year]
tnuos sweep: [--draw, --draws, --format, --methodology, --output, --percentile, --raw, --scale, --scale-common,
  --scheduler, --seed, --set, --show, --templates, --vary, --with, --without, --workers, --year, -o]
tnuos triads: [--column, --format, --provisional, --year]
tnuos validate: [--figures, --format]
tnuos zones: [--audit, --format, --methodology, --output, --set, --templates, --with, --without, --year,
  -o]
tnuos.bill: [history, meter, meter_year, methodology, monthly, output, overrides, portfolio, scenario,
  templates, triads, with_, without, year]
tnuos.check: [modifications]
tnuos.compare: [against, alternatives, attribute, methodology, output, overrides, scenario, show,
  templates, with_, without, year]
tnuos.compare_bills: [history, meter, meter_year, methodology, output, overrides, portfolio, scenario,
  templates, triads, with_, without, year]
tnuos.explain: [at, circuits, depth, methodology, overrides, rule, scenario, with_, without, year]
tnuos.gda: [file, generators, mapping, output, overrides, supplement, table, tariffs, templates, with_,
  year]
tnuos.import_files: [files, output, year]
tnuos.report: [methodology, output, overrides, scenario, templates, with_, without, year]
tnuos.rulebook: [against, code, names, output, templates, with_, without, year]
tnuos.run: [methodology, overrides, scenario, show, with_, without, year]
tnuos.seek: [between, by, methodology, overrides, result, scenario, target, with_, without, year]
tnuos.sensitivity: [inputs, methodology, overrides, results, scenario, with_, without, year]
tnuos.siting: [at, load_factor, methodology, overrides, scenario, scheduler, show, tec_mw, technology,
  with_, without, workers, year]
tnuos.sweep: [draw, draws, methodology, output, overrides, percentiles, raw, scale, scale_common,
  scenario, scheduler, seed, show, templates, vary, with_, without, workers, year]
tnuos.triads: [column, files, provisional, year]
tnuos.validate: [figures, publications]
tnuos.zones: [audit, methodology, output, overrides, scenario, with_, without, year]
