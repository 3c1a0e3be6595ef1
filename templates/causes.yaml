# The causes to which a movement from one year to another is attributed. Each stands for the values
# of its rules. Changes of methodology are a further cause, and whatever is left is "Other inputs".
format: 1
causes:
  Allowed revenue: [allowed_revenue]
  Cap on generation charges: [generation_cap]
  Locational tariffs:
    [peak_tariff, shared_tariff, not_shared_tariff, wider_revenue, demand_transport_tariff]
  Local charges: [local_revenue, pre_existing_revenue]
  Generation charging base: [chargeable_tec]
  Demand charging bases:
    [triad_demand, hh_demand, nhh_energy, embedded_export,
     band_consumption, band_sites, unmetered_consumption]

# The same for one zone's tariff.
zonal_causes:
  Peak element: [peak_tariff, demand_peak_tariff]
  Shared Year Round element: [shared_tariff]
  Not Shared Year Round element: [not_shared_tariff]
  Year Round element: [demand_year_round_tariff]
  Generation adjustment: [generation_residual]
