format: 1
title: The January 2015 forecast without the Caithness-Moray HVDC link
source: Forecast TNUoS tariffs, January 2015
origin: published
years: 2018/19
methodology: 2016/17
caveat: >
  This forecast gives demand volumes only in total, so those by zone are assumed.
  Locational demand revenue is assumed to be the same as with the link.
include: forecast-2015/inputs.yaml

inputs:
  wider_revenue:
    value: 409.7
    origin: assumed
    source: Derived from generation_residual in Table 23

tables:
  - over: generation_zone
    source: Table 23
    columns: [peak_tariff, shared_tariff, not_shared_tariff]
    rows:
      1:  [ 1.86, 15.58, 18.59]
      2:  [ 1.68, 12.19, 18.15]
      3:  [ 1.99, 14.35, 17.05]
      4:  [-8.10, 14.35, 17.01]
      5:  [ 3.60, 13.81, 16.05]
      6:  [ 3.39, 13.66, 15.75]
      7:  [ 2.39, 12.65, 19.70]
      8:  [ 2.81, 12.65, 13.57]
      9:  [ 2.52, 11.72, 12.43]
      10: [ 2.93, 13.33, 12.55]
      11: [ 3.16, 13.33,  4.56]
      12: [ 2.23,  7.26,  7.35]
      13: [ 3.64,  3.14,  3.64]
      14: [ 1.83,  3.14,  2.42]
      15: [ 4.60,  0.21,  0.00]
      16: [ 3.53, -1.48,     0]
      17: [ 2.43, -1.47,     0]
      18: [ 1.54, -1.32,     0]
      19: [ 3.04, -0.13,     0]
      20: [ 8.67, -5.47,     0]
      21: [ 6.02, -5.49,     0]
      22: [ 2.36,  1.61, -7.12]
      23: [-6.07,  1.61, -6.10]
      24: [-3.55,  1.61,     0]
      25: [-1.86, -3.62,     0]
      26: [-2.39, -5.59,     0]
      27: [-1.83, -7.92,     0]

  - over: demand_zone
    origin: assumed
    source: Derived from hh_tariff in Table 24, less the residual
    columns: [demand_transport_tariff]
    rows:
      1:  [-27.45]
      2:  [-23.85]
      3:  [ -9.98]
      4:  [ -3.61]
      5:  [ -2.87]
      6:  [ -1.02]
      7:  [  1.08]
      8:  [  2.23]
      9:  [  2.76]
      10: [ -0.16]
      11: [  6.15]
      12: [  8.87]
      13: [  7.59]
      14: [  7.07]
