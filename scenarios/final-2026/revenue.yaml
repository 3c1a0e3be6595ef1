format: 1
title: The parts of allowed revenue in the Final tariffs for 2026/27
source: Final TNUoS Tariffs 2026/27
origin: published

inputs:
  price_index: {value: 386.558653552385, source: Tables 29 to 32}
  base_revenue_change: {value: 0, source: Tables 29 to 32}
  connection_income: {value: 0, source: Tables 29 to 32 are net of it}
  owner_revenue:
    value: {NGET: 3287.04667735912}
    source: Table 17. National Grid Electricity Transmission gives no terms
    holds: [maximum_revenue]
  revenue_correction:
    value: {SPT: 0}
    source: Tables 29 to 32
    holds: [earlier_allowed_revenue, earlier_recovered_revenue, correction_interest,
            correction_margin]
  earlier_allowed_revenue: {value: {SHET: 1183.4224073195}, source: Tables 29 to 32}
  earlier_recovered_revenue: {value: {SHET: 1191.61774598749}, source: Tables 29 to 32}
  correction_interest: {value: {SHET: 0.0402587456314655}, source: Tables 29 to 32}
  licence_adjustment:
    value: {SPT: {Legacy: 10.8026343187865}, SHET: {Legacy: 24.9357573232234}}
    source: Tables 29 to 32
  interconnector_adjustment:
    value: -18.3988242299999
    origin: assumed
    source: Derived from offshore_revenue in Table 33, and the joint line in Table 17

tables:
  - over: owner
    source: Tables 29 to 32
    columns: [opening_base_revenue, base_price_index]
    rows:
      SPT:  [978.553935057077, 352.836517357395]
      SHET: [1514.73587328648, 283.308333333333]

  - over: ofto
    source: Table 33
    columns: [ofto_revenue]
    rows:
      Barrow:                 [9.24778761191238]
      Gunfleet:               [11.5601050102965]
      Walney 1:               [21.0647560479555]
      Robin Rigg:             [12.9271731878404]
      Walney 2:               [21.8153816500187]
      Sheringham Shoal:       [32.1033023531536]
      Ormonde:                [19.0500934461846]
      Greater Gabbard:        [43.8448928006921]
      London Array:           [61.7249480773035]
      Thanet:                 [28.2204186646129]
      Lincs:                  [42.0764386813198]
      Gwynt y mor:            [75.6716448588679]
      West of Duddon Sands:   [33.6582194818063]
      Humber Gateway:         [17.8463978238664]
      Westermost Rough:       [ 19.472241906622]
      Burbo Bank Extension:   [19.2747821595747]
      Dudgeon:                [27.4603041164554]
      Race Bank:              [38.1454050689143]
      Galloper:               [23.5489238189616]
      Walney 3:               [18.6133724952311]
      Walney 4:               [18.6133724952311]
      Hornsea 1A:             [ 24.582395223001]
      Hornsea 1B:             [ 24.582395223001]
      Hornsea 1C:             [ 24.582395223001]
      Beatrice:               [28.0982491252378]
      Rampion:                [21.3492004592101]
      East Anglia 1:          [57.2916793444864]
      Hornsea 2A:             [28.3640044902778]
      Hornsea 2B:             [28.3640044902778]
      Hornsea 2C:             [28.3640044902778]
      Triton Knoll:           [46.5719041661209]
      Moray East:             [52.6376567433895]
      Seagreen 1:             [44.4569051581486]
      To transfer in 2025/26: [               0]
      To transfer in 2026/27: [130.351433044475]

  - over: pass_through_item
    source: Tables 29 to 32
    columns: [pass_through]
    rows:
      Embedded offshore:           [      0.67075683]
      Strategic Innovation Fund:   [      46.9312236]
      Adjustment term:             [7.99991471368622]
      Interconnector payment:      [         -71.879]
      Bad debt:                    [               0]
      Licence fee and other items: [     56.84330689]
