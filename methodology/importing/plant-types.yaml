# How the registers' words become technologies. Model-labelled.
format: 1

# A project of several types takes the first of them in this list, since the register gives no
# split. Generation comes before storage, which is usually the smaller part.
technologies:
  Interconnector: Interconnectors
  Nuclear: Nuclear
  Wind Offshore: Wind Offshore
  Pump Storage: Pump Storage
  Pumped Storage (Pumped Hydro): Pump Storage
  CCGT (Combined Cycle Gas Turbine): CCGT
  Coal: Coal
  CHP (Combined Heat and Power): CHP
  Biomass: Biomass
  Waste: Biomass
  OCGT (Open Cycle Gas Turbine): OCGT
  Gas Reciprocating: OCGT
  Oil & AGT (Advanced Gas Turbine): Oil
  Thermal: CCGT
  Wind Onshore: Wind Onshore
  Hydro: Hydro
  Tidal: Tidal
  Wave: Wave
  PV Array (Photo Voltaic/solar): Solar
  Solar (Solar PV): Solar
  Hydrogen: CCGT
  Energy Storage System: Battery
  Battery (Battery Storage) (BESS): Battery
  LAES (Liquid Air Energy Storage): Battery

# A project of only these types has no output.
not_generation: [Demand, Reactive Compensation, Substation]

# This says only that there are several types.
vague: [Hybrid]

offshore: [Wind Offshore]

# Smaller embedded plant pays no generation charge and is netted off demand. NESO's own list of
# modelled plant (Five-Year View of TNUoS Tariffs, August 2020, Table 42) leaves it out.
least_embedded_mw: 100

# Such plant is taken to give nothing at the winter peak, so no demand comes off where it is.
not_netted: [Solar, Battery]
