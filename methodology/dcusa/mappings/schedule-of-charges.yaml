format: 1
title: a DNO's schedule of charges
over: tariff
sheets: ["Annex 1 *", "Annex 4 *"]
columns:
  tariff: Tariff name
  red_rate: Red/black unit charge p/kWh
  amber_rate: Amber/yellow unit charge p/kWh
  green_rate: Green unit charge p/kWh
  fixed_charge: Fixed charge p/MPAN/day
  reactive_charge: Reactive power charge p/kVArh
