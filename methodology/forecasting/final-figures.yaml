# What a forecast copies from the Final tariffs that it starts from.
format: 1

# For the year of the Final tariffs alone. Later years move from them by what the model does.
anchored: [peak_tariff, shared_tariff, not_shared_tariff, demand_peak_tariff,
           demand_year_round_tariff, chargeable_tec, wider_revenue, offshore_local_revenue,
           local_substation_revenue, local_circuit_revenue]

# For that year too, where the Final tariffs supply them. Their own rules index them afterwards.
indexed: [expansion_constant, agic, substation_tariff, generic_load_factor,
          offshore_substation_tariff, offshore_circuit_tariff, offshore_etuos_tariff]

# For every year. growth-rules.yaml moves some of them on.
held: [triad_demand, hh_demand, nhh_energy, embedded_export, band_consumption, band_sites,
       unmetered_consumption, generation_output, exchange_rate, error_margin, pre_existing_revenue,
       connection_point_tariff]

# For every year, where the Final tariffs have them.
optional: [multi_dno_first_zone, multi_dno_second_zone]
