# Where things are in the workbook that comes with a tariff report.
format: 1

# Table numbers change from year to year, so each sheet is found by a pattern in its first row.
titles:
  revenue: Residual.* Calculation
  demand: Demand Profiles
  TEC: Contracted, Modelled and Chargeable TEC
  bands: Table B\b.*[Bb]anded
  offshore tariffs: Offshore Local Tariffs
  substation tariffs: Local Substation Tariffs
  one-off circuits: one-off charges
  stations: Physical Assets Required for Connection
  MITS sites: \(MITS\) Nodes

# The start of a row's label, and the rule that it supplies.
revenue:
  Total TNUoS revenue: allowed_revenue
  Error Margin: error_margin
  Exchange Rate: exchange_rate
  Total generation Output: generation_output
  Revenue from local charges associated with pre-existing assets: pre_existing_revenue
  Revenue recovered from offshore local tariffs: offshore_local_revenue

# The row of contracted TEC in GW, and how far an import may be from it without a note.
contracted_tec: {label: Contracted TEC, within: 0.03}

# Headings, and the rules that they supply.
demand:
  Locational Model Demand (MW): demand_mw
  GROSS Tariff model Peak Demand (MW): triad_demand
  GROSS Tariff Model HH Demand (MW): hh_demand
  Tariff model NHH Demand (TWh): nhh_energy
  Tariff model Embedded Export (MW): embedded_export
bands:
  Consumption (GWh): band_consumption
  Site Count: band_sites
offshore:
  Substation: offshore_substation_tariff
  Circuit: offshore_circuit_tariff
  ETUoS: offshore_etuos_tariff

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
