# The layout of a live workbook. It holds no formula: those come from the rules.
format: 1

# The sheets of results. A rule is left out where the scenario cannot give it. Any other headline
# rule joins the sheet for its first dimension, or starts a new one. A heading replaces its title.
results:
  Summary:
    title: Revenue and residuals
    rules:
      allowed_revenue: ~
      generation_revenue: ~
      demand_revenue: ~
      generation_cap: ~
      generation_residual: ~
  Wider tariffs:
    title: Generation wider tariffs
    over: generation_zone
    rules:
      peak_tariff: System Peak
      shared_tariff: Shared Year Round
      not_shared_tariff: Not Shared Year Round
      generation_residual: ~
      example_wider_tariff: Example generator
  Demand tariffs:
    title: Demand tariffs
    over: demand_zone
    rules:
      hh_tariff: HH
      nhh_tariff: NHH
      embedded_export_tariff: Embedded export
      demand_peak_tariff: Locational Peak
      demand_year_round_tariff: Locational Year Round
  Residual bands:
    title: Demand residual tariffs
    over: band
    rules:
      band_tariff: ~
  Station charges:
    title: What each generator pays
    over: generator
    rules:
      wider_tariff: Wider tariff
      local_tariff: Local tariffs
      station_charge: Charge

# The rules whose values head the sheet of checks.
balances: [revenue_balance]

# Where a formula works one of these out, an empty input lets a figure of your own replace it.
own_figures: [allowed_revenue, expansion_constant, error_margin, agic]

# The rule that names the members of a dimension.
names:
  generation_zone: generation_zone_name
  demand_zone: demand_zone_name

# The sheets of calculations, in order, by the folders of their rules. A rule that a modification
# adds goes with the last topic that it reads.
topics:
  Transport: [network, health, zoning]
  Generation: [generation]
  Revenue: [revenue, forecast]
  Demand: [demand]
  Charges: [charges]

# Decimal places shown, by unit. Others go by the size of the figures. Cells keep every digit.
places: {£: 2, £m: 2, £/kW: 6, p/kWh: 6, £/site/day: 6, MW: 1, km: 2, day: 0, site: 0}
