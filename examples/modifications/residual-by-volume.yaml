format: 1
title: Collect the demand residual on each kWh, in place of a charge for each site
note: Every site pays what an unmetered supply pays today, so a portfolio needs 'annual_kwh'.
source: An illustration, not the text of any proposal
requires: [cmp343]

replace:
  band_tariff: {formula: 0}
  collected_by_residual: {formula: unmodified + unmetered_tariff * sum(band_consumption)}
  household_charge: {formula: unmodified + unmetered_tariff * household_consumption}
  site_is_unmetered: {formula: "true"}
