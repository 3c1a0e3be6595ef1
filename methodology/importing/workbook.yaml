# Where things are in the workbook that comes with a tariff report. Titles, headings and labels are
# regular expressions in any case. A heading or label is matched from the start of its cell.
format: 1

# Table numbers change from year to year, so a table is known by its title and by what it has. One
# that alone has two such headings needs no title.
tables:
  revenue: {title: Residual|Adjustment, has: [Total TNUoS revenue, Error Margin]}
  allowed revenue: {title: Revenue, has: [Total to Collect]}
  revenue breakdown: {title: Revenue, has: [Embedded Offshore]}
  wider tariffs: {title: Wider, has: [System Peak, Not Shared]}
  demand elements: {title: Locational, has: [Peak \(, Year Round \(]}
  demand tariffs: {title: Demand Tariffs, has: [HH Demand Tariff, NHH Demand Tariff]}
  demand summary: {title: Summary|Demand Tariffs, has: [Unmetered \(p/kWh, Total Credit]}
  band tariffs: {title: Band, has: [Tariff.*Site/Day, Domestic]}
  export elements: {title: Embedded Export, has: [Locational \(, AGIC]}
  demand: {title: Demand Profile, has: [Locational Model Demand, .*Peak Demand]}
  TEC: {title: TEC, has: [Contracted TEC, Chargeable TEC]}
  bands: {title: Band, has: [Consumption \(GWh, Site Count]}
  load factors: {title: Load Factor|ALF, has: [Technology, Generic ALF]}
  offshore tariffs: {title: Offshore, has: [Offshore Generator, ETUoS]}
  substation tariffs: {title: Substation, has: [Substation Rating, Connection Type]}
  circuit tariffs: {title: Circuit, has: [Substation Name, \(£/kW]}
  sites between zones: {title: multiple DNO, has: [Site Name, DNO 2]}
  one-off circuits: {title: one.off, has: [Node 1, Node 2]}
  stations: {title: Physical Assets, has: [Project Name, Transmission Asset Name]}
  MITS sites: {title: MITS, has: [Site Code, Site Name, TO$]}

for_a_network: [demand, TEC, bands, offshore tariffs, substation tariffs, one-off circuits, stations,
                MITS sites]

# Rules, and the labels of the rows that supply them.
revenue:
  allowed_revenue: Total TNUoS revenue
  error_margin: Error Margin
  exchange_rate: Exchange Rate
  generation_output: Total generation Output
  pre_existing_revenue: Revenue from local charges associated with pre-existing assets
  offshore_local_revenue: Revenue recovered from offshore local tariffs

# The tariffs of 2023/24 and of 2026/27 both round the error margin, and leave this item out.
error_margin_places: 3
collected_apart: Embedded Offshore
total_to_collect: Total to Collect

# The row of contracted TEC in GW, and how far an import may be from it without a note.
contracted_tec: {label: Contracted TEC, within: 0.03}

# Rules, and the headings of the columns that supply them.
zone: (Demand )?Zone( No\.?)?$
demand:
  demand_mw: Locational Model Demand
  triad_demand: .*Peak Demand \(MW
  hh_demand: .*\bHH Demand \(MW
  nhh_energy: .*NHH Demand \(TWh
  embedded_export: .*Embedded Export \(MW
bands:
  band_consumption: Consumption \(GWh
  band_sites: Site Count
offshore:
  offshore_substation_tariff: Substation
  offshore_circuit_tariff: Circuit
  offshore_etuos_tariff: ETUoS

# Projects that the table of offshore tariffs names otherwise than the register. Model-labelled.
offshore_names:
  East Anglia One: East Anglia 1
  Gunfleet Sands Offshore Wind Farm: Gunfleet Sands I
  Hornsea Power Station 1A: Hornsea 1A
  Hornsea Power Station 1B: Hornsea 1B
  Hornsea Power Station 1C: Hornsea 1C
  Hornsea Power Station 2A: Hornsea 2A
  Hornsea Power Station 2B: Hornsea 2B
  Hornsea Power Station 2C: Hornsea 2C
  Robin Rigg East Offshore Wind Farm: Robin Rigg
  Walney I Offshore Wind Farm: Walney 1
  Walney II Offshore Wind Farm: Walney 2
