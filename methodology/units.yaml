format: 1
title: Units of measure
note: Tariffs in £/kW and revenues in £m are for one charging year.
units:
  "%": 0.01
  £: base
  p: 0.01 £
  £k: 1000 £
  £m: 1000 £k
  £bn: 1000 £m
  €: base
  kW: base
  MW: 1000 kW
  GW: 1000 MW
  kVA: base
  MVA: 1000 kVA
  kV: base
  h: base
  day: 24 h
  month: base
  year: 12 month
  kWh: kW h
  MWh: MW h
  GWh: GW h
  TWh: 1000 GWh
  km: base
  MWkm: MW km
  site: base
