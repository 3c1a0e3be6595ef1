# How published tariffs become a scenario. workbook.yaml names the workbook's tables, and says how
# labels and headings are matched.
format: 1

workbook:
  # A workbook alone is no use without these.
  needs: [wider tariffs, demand elements, demand, export elements]

  # Rules and their labels, beyond those that a network import reads from the same table.
  revenue:
    chargeable_tec: Generator charging base
    wider_revenue: Revenue recovered from the wider locational
    local_substation_revenue: Revenue recovered from onshore local substation
    local_circuit_revenue: Revenue recovered from onshore local circuit
  wider tariffs:
    peak_tariff: System Peak
    shared_tariff: (Shared Year Round|Year Round Shared)
    not_shared_tariff: (Not Shared|Year Round Not Shared)
  demand elements:
    demand_peak_tariff: Peak \(
    demand_year_round_tariff: Year Round \(
  examples: [Conventional Carbon, Conventional Low Carbon, Intermittent]
  zones_of_a_site: [multi_dno_first_zone, multi_dno_second_zone, multi_dno_third_zone]
  technologies:
    CCGT_CHP: [CCGT, CHP]
    Gas_Oil: [OCGT, Oil]
    Reactive_Compensation: []

  # The results that it prints, by table. Those with a `key` are columns, and the rest are rows.
  results:
    - table: revenue
      rules:
        generation_proportion: Proportion of revenue recovered from generation
        demand_proportion: Proportion of revenue recovered from demand
        generation_cap: Generation revenue subject to
        generation_residual_revenue: Adjustment Revenue
        generation_residual: Generator (adjus\w+|residual) tariff
        demand_residual_revenue: Demand residual \(£m
        demand_locational_revenue: Revenue recovered from the locational element of demand
        demand_charging_base: Demand Gross charging base
    - table: demand summary
      rules: {unmetered_tariff: Unmetered \(p/kWh, embedded_export_payment: Total Credit}
    - table: demand tariffs
      key: (Demand )?Zone( No\.?)?$
      rules:
        hh_tariff: HH Demand Tariff
        nhh_tariff: NHH Demand Tariff
        embedded_export_tariff: Embedded Export Tariff
    - table: band tariffs
      key: Band$
      rules: {band_tariff: '.*(20\d\d/\d\d|Draft|Final|Forecast)'}
      not_keys: Unmetered|Demand Residual
    - table: sites between zones
      key: Site Name
      rules:
        multi_dno_hh_tariff: HH T-Connected Tariff
        multi_dno_embedded_export_tariff: EET T-Connected Tariff

  # Results that only add up published parts.
  sums: [example_wider_tariff, hh_tariff, embedded_export_tariff, multi_dno_hh_tariff,
         multi_dno_embedded_export_tariff, demand_charging_base]

  # A printed result, and the input that it takes as printed, not as the tariffs use it.
  follows_the_print: {generation_cap: error_margin}

  # Where the rules do not give one of these as printed, the printed figure stands. In this order.
  billed: [generation_residual, hh_tariff, embedded_export_tariff, nhh_tariff, band_tariff,
           unmetered_tariff, multi_dno_hh_tariff, multi_dno_embedded_export_tariff]

  # The TEC by zone and class that weights a change in wider revenue, from scenarios/common/.
  weights:
    to 2023/24: indicative-tec-2021.yaml
    2024/25 to 2025/26: indicative-tec-2025.yaml
    from 2026/27: indicative-tec-2026.yaml

# The portal's files. Each is known by the first of its `columns`, which are rules and the starts of
# their headings. Those under `uniform` are one figure for every row. `otherwise` says what a year
# without the file falls back on, which matters if the file that it is `needed_with` is there.
portal:
  HH:
    over: demand_zone
    key: Zone_No
    columns: {hh_tariff: HHTariff, demand_peak_tariff: Peak, demand_year_round_tariff: YearRound}
  NHH:
    over: demand_zone
    key: Zone_No
    columns: {nhh_tariff: NHHTariff}
  residual:
    over: band
    key: TDR Band
    columns: {band_tariff: TDR Tariff}
  generation:
    over: generation_zone
    key: Zone_No
    columns:
      peak_tariff: SystemPeak
      shared_tariff: SharedYearRound
      not_shared_tariff: NotSharedYearRound
    uniform: {generation_residual: Residual, small_generator_discount: SmallGenDiscount}
  embedded export:
    over: demand_zone
    key: Zone_No
    columns: {embedded_export_tariff: EET}
    uniform: {agic: AGIC, phased_residual: PhasedResidual}
    needed_with: HH
    otherwise: >
      An export credit is worked out from the locational elements and the AGIC, which is indexed
      where it is not published.
  offshore:
    over: offshore_project
    key: OffshoreGenerator
    columns:
      offshore_etuos_tariff: ETUoS
      offshore_substation_tariff: Substation
      offshore_circuit_tariff: Circuit
  local circuit:
    over: connection_point
    key: Substation_Name
    columns: {connection_point_tariff: Tariff}
  local substation:
    key: Connection Type
    columns: {substation_tariff: Tariff}
    needed_with: generation
    otherwise: Substation tariffs are indexed from the last year that the rules hold.

# Columns that are blank where the charge does not apply.
blank_is_nil: [small_generator_discount, phased_residual, offshore_etuos_tariff]

# The files may print these as a negative charge, and the rules hold their size.
credits: [small_generator_discount]
