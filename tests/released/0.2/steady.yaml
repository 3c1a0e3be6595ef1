format: 1
title: Hold the Peak tariff, and let a generator fix its own
add:
  fixed_tariff: {title: Locational tariff that is fixed, over: generator, unit: £/kW, optional: true}
replace:
  peak_tariff:
    formula: previous(peak_tariff) if available(previous(peak_tariff)) else unmodified
  locational_tariff:
    formula: given_or(fixed_tariff, unmodified) if chargeable else unmodified
