format: 1
title: Credit storage for its imports where the demand Year Round tariff is negative
source: An illustration with invented volumes, not the text of any proposal
requires: [cmp343]
dimensions:
  bill_item: {add: [Storage credit]}
add:
  storage_import: {title: Imports by storage, over: demand_zone, unit: GWh, value: 300}
  storage_tariff:
    title: Credit for each unit imported
    over: demand_zone
    unit: £/MWh
    formula: min(0, demand_year_round_tariff) / days_in_year
  storage_revenue: {title: Credits paid, unit: £m, formula: sum(storage_import * storage_tariff)}
  site_storage_import:
    {title: Imports to store, over: billed_site, column: storage_mwh, unit: MWh, optional: true}
  site_storage_tariff:
    {title: Credit at the site, over: billed_site, unit: £/MWh, places: 6,
     when: given(site_storage_import), formula: storage_tariff}
  storage_charge:
    {title: Storage credit, over: billed_site, unit: £, places: 2, optional: true,
     formula: site_storage_import * site_storage_tariff}
replace:
  demand_residual_revenue: {formula: unmodified - storage_revenue}
  collected_by_other_items: {formula: storage_revenue}
tables:
  - {over: bill_item, columns: [item_charge, item_quantity, item_tariff, item_key], rows:
     {Storage credit: [storage_charge, site_storage_import, site_storage_tariff, site_zone]}}
