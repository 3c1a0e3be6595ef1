# How the Future Energy Scenarios data tables ES1 (supply) and ED1 (demand) are worded.
format: 1

# The first of these that the files have is the default, or else their first pathway.
preferred: [Ten Year Forecast, Five Year Forecast, Holistic Transition]

supply:
  headings: [Connection, Pathway, Variable, Type, SubType]
  connection: Transmission
  capacity: Capacity (MW)
  output: Generation (TWh)
  # By SubType, or else by Type. Model-labelled.
  groups:
    Offshore Wind: Offshore wind
    Onshore Wind: Onshore wind
    Solar PV: Solar
    Battery: Batteries
    Liquid Air: Batteries
    Compressed Air: Batteries
    Pumped Hydro: Pumped storage
    Gas: Fossil
    CCS Gas: Fossil
    Coal: Fossil
    Hydrogen: Fossil
    Hydrogen Peaking: Fossil
    Other Thermal: Fossil
    Nuclear: Nuclear
    Biomass: Biomass
    CCS Biomass: Biomass
    Waste: Biomass
    Hydro: Hydro and marine
    Marine: Hydro and marine
    Interconnectors: Interconnectors

demand:
  headings: [Data item, Pathway, Fuel]
  fuel: Electricity
  items:
    fes_peak_demand: "GBFES Peak Customer Demand: Total Consumption plus Losses"
    fes_consumption: "GBFES System Demand: Total"
