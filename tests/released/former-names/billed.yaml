format: 1
title: Changes to bills alone, by the billed and matched names
add:
  rebate: {title: Rebate, over: billed_generator, column: rebate, unit: £/kW, optional: true}
replace:
  billed_load_factor: {formula: 0.25 if billed_technology == "Hydro" else unmodified}
  billed_wider_tariff: {formula: "unmodified - (rebate if given(rebate) else 0)"}
  matched_substation_tariff: {formula: unmodified * 2}
  published_substation_tariff: {formula: unmodified * 3}
  liable_tec: {formula: "min(unmodified, 1000 * unit('MW'))"}
