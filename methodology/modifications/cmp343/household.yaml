format: 1
source: Five-Year View of TNUoS Tariffs, August 2020, Table 16

replace:
  household_charge:
    formula: >
      nhh_tariff * household_consumption * household_peak_share
      + band_yearly_charge["Domestic"] * unit("site")
