format: 1
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix A

dimensions:
  bill_item: {add: [Embedded export]}

add:
  site_export_tariff:
    title: Embedded export tariff of the site, as a charge
    evidence: stated
    over: billed_site
    unit: £/kW
    optional: true
    when: site_has_volume and given(site_triad_export)
    formula: >
      -round(multi_dno_embedded_export_tariff[site_multi_dno] if given(site_multi_dno)
      else embedded_export_tariff, 6)
    checks:
      - require: given(site_export_tariff) or not given(site_triad_export)
        message: the scenario has no embedded export tariff for zone {site_zone}

  embedded_export_charge:
    title: Embedded export credit, as a charge
    evidence: stated
    over: billed_site
    unit: £
    optional: true
    formula: round(site_triad_export * site_export_tariff, 2)

replace:
  site_hh_demand:
    formula: site_triad_demand

tables:
  - over: bill_item
    evidence: stated
    columns: [item_charge, item_quantity, item_tariff, item_key, item_own_key, item_in_balance]
    rows:
      Embedded export:
        [embedded_export_charge, site_triad_export, site_export_tariff, site_zone, site_multi_dno,
         true]
