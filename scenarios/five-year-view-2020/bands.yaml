format: 1
title: Residual bands in the August 2020 view
note: >
  The view gives neither site counts nor consumption. Only consumption for each site matters to a
  tariff, and that comes from the 2022/23 charges. The other three years then test the rules.
source: Derived from band_annual_tariff, unmetered_tariff and demand_revenue for 2022/23
origin: assumed

inputs:
  unmetered_consumption: 2252.62

tables:
  - over: band
    columns: [band_consumption]
    rows:
      Domestic:   [95656.371]
      LV_NoMIC_1: [ 1359.726]
      LV_NoMIC_2: [ 5208.717]
      LV_NoMIC_3: [ 6100.095]
      LV_NoMIC_4: [18194.274]
      LV1:        [ 9917.336]
      LV2:        [12387.102]
      LV3:        [ 9620.157]
      LV4:        [21629.345]
      HV1:        [ 4179.013]
      HV2:        [10852.817]
      HV3:        [10556.477]
      HV4:        [26006.009]
      EHV1:       [ 1010.545]
      EHV2:       [ 4538.458]
      EHV3:       [ 4818.519]
      EHV4:       [12957.836]
      T-Demand1:  [  429.950]
      T-Demand2:  [ 1090.244]
      T-Demand3:  [ 1608.554]
      T-Demand4:  [ 1616.209]

  - over: band
    source: Table B of the Final TNUoS Tariffs 2026/27, scaled alike to collect the residual
    columns: [band_sites]
    rows:
      Domestic:   [28255731]
      LV_NoMIC_1: [  828580]
      LV_NoMIC_2: [  621435]
      LV_NoMIC_3: [  310717]
      LV_NoMIC_4: [  310717]
      LV1:        [   81455]
      LV2:        [   61091]
      LV3:        [   30546]
      LV4:        [   30546]
      HV1:        [    8240]
      HV2:        [    6180]
      HV3:        [    3090]
      HV4:        [    3090]
      EHV1:       [     342]
      EHV2:       [     257]
      EHV3:       [     128]
      EHV4:       [     128]
      T-Demand1:  [      28]
      T-Demand2:  [      20]
      T-Demand3:  [      15]
      T-Demand4:  [       5]
