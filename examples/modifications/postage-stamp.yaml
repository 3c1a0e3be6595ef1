format: 1
title: Charge every generator the same wider tariff
note: With no locational element, the adjustment collects all that the cap allows.
source: An illustration, not the text of any proposal
requires: [cmp317-327]

replace:
  peak_tariff: {formula: 0 * unmodified}
  shared_tariff: {formula: 0 * unmodified}
  not_shared_tariff: {formula: 0 * unmodified}
  positive_adjustment: {value: true}
