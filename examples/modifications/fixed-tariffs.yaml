format: 1
title: Let a generator fix its locational tariff
note: Give 'fixed_tariff' in a table of generators or a portfolio. The adjustment still applies.
source: An illustration, not the text of any proposal

add:
  fixed_tariff:
    title: Locational tariff that the generator has fixed
    over: generator
    unit: £/kW
    optional: true

replace:
  locational_tariff:
    formula: given_or(fixed_tariff, unmodified) if chargeable else unmodified
