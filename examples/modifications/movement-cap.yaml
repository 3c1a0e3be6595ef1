format: 1
title: Cap the yearly movement of each wider generation tariff
note: The first year of a scenario has nothing to move from.
source: An illustration, not the text of any proposal

add:
  largest_move: {title: Most that an element may move in a year, unit: £/kW, value: 0.25}

replace:
  peak_tariff:
    formula: >
      min(max(unmodified, previous(peak_tariff) - largest_move), previous(peak_tariff) + largest_move)
      if available(previous(peak_tariff)) else unmodified

  shared_tariff:
    formula: >
      min(max(unmodified, previous(shared_tariff) - largest_move), previous(shared_tariff) + largest_move)
      if available(previous(shared_tariff)) else unmodified

  not_shared_tariff:
    formula: >
      min(max(unmodified, previous(not_shared_tariff) - largest_move),
      previous(not_shared_tariff) + largest_move)
      if available(previous(not_shared_tariff)) else unmodified
