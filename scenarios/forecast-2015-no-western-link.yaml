format: 1
title: The January 2015 forecast without the Western HVDC link
source: Forecast TNUoS tariffs, January 2015
origin: published
years: 2017/18
methodology: 2016/17
caveat: >
  This forecast gives demand volumes only in total, so those by zone are assumed.
  Locational demand revenue is assumed to be the same as with the link.
include: forecast-2015/inputs.yaml

inputs:
  wider_revenue:
    value: 272.1
    origin: assumed
    source: Derived from generation_residual in Table 21
  peak_tariff:
    value: {27: -1.66}
    origin: assumed
    source: Derived from example_wider_tariff[27|Conventional Carbon], as the copy of Table 21 lost it

tables:
  - over: generation_zone
    source: Table 21
    columns: [peak_tariff, shared_tariff, not_shared_tariff]
    rows:
      1:  [ 3.17, 13.33,  7.76]
      2:  [ 4.11,  6.40,  7.76]
      3:  [ 3.13, 10.90,  7.37]
      4:  [-2.77, 10.90,  7.30]
      5:  [ 2.58,  9.96,  6.85]
      6:  [ 4.27, 10.02,  6.89]
      7:  [ 3.42,  8.04, 10.98]
      8:  [ 3.30,  8.04,  5.24]
      9:  [ 3.99,  6.95,  4.76]
      10: [ 2.29,  7.67,  4.76]
      11: [ 4.02,  7.67,  1.97]
      12: [ 1.90,  4.80,  3.29]
      13: [ 3.88,  2.54,  1.73]
      14: [ 1.76,  2.54,  2.03]
      15: [ 4.68,  0.53,     0]
      16: [ 3.71,  0.10,     0]
      17: [ 1.64, -0.09,     0]
      18: [ 1.23, -0.02,  0.00]
      19: [ 4.83,  1.77,     0]
      20: [ 8.31, -3.53,     0]
      21: [ 5.56, -3.62,     0]
      22: [ 2.23,  2.55, -6.06]
      23: [-3.95,  2.55, -5.33]
      24: [-4.59,  2.55,     0]
      25: [-1.85, -2.13,     0]
      26: [-2.32, -3.57,     0]
      27: [    ~, -5.62,     0]

  - over: demand_zone
    origin: assumed
    source: Derived from hh_tariff in Table 22, less the residual
    columns: [demand_transport_tariff]
    rows:
      1:  [-14.33]
      2:  [-12.37]
      3:  [ -7.53]
      4:  [ -3.74]
      5:  [ -3.29]
      6:  [ -3.85]
      7:  [ -0.35]
      8:  [  0.28]
      9:  [  2.10]
      10: [ -1.92]
      11: [  4.92]
      12: [  7.81]
      13: [  5.58]
      14: [  4.84]
