format: 1
title: Charge demand gross, and pay embedded exports a tariff of their own
status: implemented
start: 2018/19
source: Five-Year View of TNUoS Tariffs, August 2020, sections 10 and 22 and Appendix A
include: [cmp264-265/*.yaml]

add:
  embedded_export:
    title: Average embedded export at the Triads
    evidence: stated
    over: demand_zone
    unit: MW
    range: -100000 to 100000

  agic:
    title: Avoided GSP Infrastructure Credit (AGIC)
    evidence: stated
    unit: £/kW
    formula: previous(agic) * (1 + inflation)
    dated:
      - {years: 2018/19, value: 3.22, evidence: assumed, source: General knowledge}
      - years: 2021/22
        value: 2.287880
        source: Five-Year View of TNUoS Tariffs, August 2020, Table 20
      - {years: 2026/27, value: 3.143391, source: "Final TNUoS Tariffs 2026/27, Table 8"}

  phased_residual:
    title: Part of the old residual benefit that embedded exports keep
    evidence: stated
    unit: £/kW
    dated:
      - {years: 2018/19, value: 29.36, evidence: assumed, source: General knowledge}
      - {years: 2019/20, value: 14.65, evidence: assumed, source: General knowledge}
      - {years: from 2020/21, value: 0}

  embedded_export_tariff:
    title: Embedded export tariff
    evidence: stated
    over: demand_zone
    unit: £/kW
    optional: true
    headline: 250
    formula: max(0, demand_transport_tariff + agic + phased_residual)
    examples:
      - source: Five-Year View of TNUoS Tariffs, August 2020, Tables 20 and 38
        year: 2021/22
        given:
          demand_peak_tariff: {6: -2.476767, 7: -2.269741}
          demand_year_round_tariff: {6: -0.782259, 7: 1.927424}
        expect: {6: 0.000000, 7: 1.945563}

  embedded_export_payment:
    title: Payment to embedded exports
    evidence: stated
    unit: £m
    formula: sum(embedded_export_tariff * embedded_export, where=embedded_export != 0)

  embedded_export_base:
    title: Embedded export at the Triads, in all zones
    evidence: stated
    unit: GW
    formula: sum(embedded_export)

  average_embedded_export_tariff:
    title: Average embedded export tariff
    evidence: reproduced
    unit: £/kW
    formula: embedded_export_payment / embedded_export_base

  multi_dno_embedded_export_tariff:
    title: Embedded export tariff at a site between demand zones
    evidence: reproduced
    source: Final TNUoS Tariffs 2026/27, Table 12
    over: multi_dno_site
    unit: £/kW
    formula: max(0, multi_dno_transport_tariff + agic + phased_residual)

replace:
  residual_requirement:
    formula: demand_revenue - demand_locational_revenue + embedded_export_payment

  collected_by_zone:
    formula: unmodified - (embedded_export_tariff * embedded_export if embedded_export != 0 else 0)
