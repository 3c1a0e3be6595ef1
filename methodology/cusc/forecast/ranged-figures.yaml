format: 1
title: What a forecast's report draws
source: This project's presentation of a forecast

dimensions:
  ranged_figure:
    title: Rule that a forecast's report gives with ranges, where it is in force
    members: [allowed_revenue, paid_by_generation, generation_residual, example_wider_tariff,
              hh_tariff, average_hh_tariff, nhh_tariff, embedded_export_tariff, band_yearly_charge,
              average_household_charge]
