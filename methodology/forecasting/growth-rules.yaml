# Moves the figures that the Final tariffs and ETYS give on to each year of a forecast.
format: 1
title: The forecast's growth and links

rules:
  replace:
    specific_expansion_factor:
      formula: given_or(unmodified, link_expansion_factor[circuit_planned_link])
    rating_mva:
      formula: 0 if given(circuit_planned_link) and link_is_late[circuit_planned_link] else unmodified
    reactance_pct:
      formula: >
        open_link_reactance
        if given(reinforcement_year) and year < reinforcement_year + reinforcement_delay
        else unmodified
    triad_demand: {formula: unmodified * peak_demand_index}
    hh_demand: {formula: unmodified * peak_demand_index}
    nhh_energy: {formula: unmodified * peak_demand_index}
    band_consumption: {formula: unmodified * consumption_index}
    unmetered_consumption: {formula: unmodified * consumption_index}
    band_sites:
      formula: unmodified * ((1 + home_growth) ** years_ahead if band == "Domestic" else 1)
    generation_output: {formula: unmodified * output_index}
    onshore_revenue: {formula: unmodified * onshore_revenue_index}
    pass_through_revenue: {formula: unmodified * price_level}
    pre_existing_revenue: {formula: unmodified * price_level}
    connection_point_tariff: {formula: unmodified * price_level}
