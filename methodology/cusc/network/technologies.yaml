format: 1
title: Technologies

dimensions:
  technology:
    title: Technology
    members: [Wind Onshore, Wind Offshore, Solar, Wave, Tidal, Nuclear, Hydro, Pump Storage,
              Battery, OCGT, Oil, CCGT, CHP, Coal, Biomass, Interconnectors]
    aliases:
      Onshore Wind: Wind Onshore
      Offshore Wind: Wind Offshore
      Solar PV: Solar
      Pumped Storage: Pump Storage
      Interconnector: Interconnectors
  tariff_class:
    title: Class of generator, for the wider tariff
    members: [Conventional Carbon, Conventional Low Carbon, Intermittent]

rules:
  fixed_factor:
    title: Share of TEC that runs in the {background} background
    note: Blank for variable plant, which shares the factor that balances the system.
    evidence: assumed
    over: technology
    each: background
    named: {peak: peak_fixed_factor, year_round: year_round_fixed_factor}
    optional: true
    range: 0 to 2

  low_carbon:
    title: Whether the technology counts as low carbon for boundary sharing
    evidence: reproduced
    over: technology
    type: boolean

  charged:
    title: Whether the technology pays generation charges
    evidence: stated
    over: technology
    type: boolean

  offshore:
    title: Whether the technology connects through an offshore transmission owner
    evidence: assumed
    over: technology
    type: boolean
    formula: technology == "Wind Offshore"

  technology_class:
    title: Tariff class of the technology
    evidence: stated
    over: technology
    link: tariff_class
    optional: true

  generic_load_factor:
    title: Generic annual load factor
    clause: CUSC 14.15.110
    note: In a year with no published table, the last one stands.
    evidence: stated
    over: technology
    optional: true
    range: 0 to 1
    formula: previous(generic_load_factor)
    dated:
      - years: to 2019/20
        source: The 2020/21 values, for want of earlier ones
        evidence: assumed
        value: &alfs_2020
          {Wind Onshore: 0.356660, Wind Offshore: 0.483204, Wave: 0.31, Tidal: 0.189,
           Nuclear: 0.775645, Hydro: 0.417886, Pump Storage: 0.102893, OCGT: 0.003935,
           Oil: 0.003935, CCGT: 0.509470, CHP: 0.509470, Coal: 0.277372, Biomass: 0.398387}
      - years: 2020/21 to 2025/26
        source: Five-Year View of TNUoS Tariffs, August 2020, Table 41
        value: *alfs_2020
      - years: 2026/27
        source: Final TNUoS Tariffs 2026/27, Table 27
        value:
          {Wind Onshore: 0.396831, Wind Offshore: 0.471080, Solar: 0.168358, Wave: 0.029,
           Tidal: 0.141, Nuclear: 0.609910, Hydro: 0.371713, Pump Storage: 0.109859,
           Battery: 0.080542, OCGT: 0.069166, Oil: 0.069166, CCGT: 0.415400, CHP: 0.415400,
           Coal: 0.075610, Biomass: 0.400724, Interconnectors: 0}

tables:
  - over: technology
    source: General knowledge of the SQSS. Two independent public models use the same factors
    evidence: assumed
    columns:           [peak_fixed_factor, year_round_fixed_factor, low_carbon]
    rows:
      Wind Onshore:    [0, 0.70, true]
      Wind Offshore:   [0, 0.70, true]
      Solar:           [0, 0.70, true]
      Wave:            [0, 0.70, true]
      Tidal:           [0, 0.70, true]
      Nuclear:         [~, 0.85, true]
      Hydro:           [~, ~,    true]
      Pump Storage:    [~, 0.50, false]
      Battery:         [~, 0.50, false]
      OCGT:            [~, 0,    false]
      Oil:             [~, 0,    false]
      CCGT:            [~, ~,    false]
      CHP:             [~, ~,    false]
      Coal:            [~, ~,    false]
      Biomass:         [~, ~,    false]
      Interconnectors: [~, ~,    false]

  - over: technology
    source: Final TNUoS Tariffs 2026/27, Table 16
    evidence: stated
    columns:           [peak_fixed_factor, year_round_fixed_factor]
    rows:
      Interconnectors: [0, 1.00]

  - over: technology
    source: Five-Year View of TNUoS Tariffs, August 2020, sections 2 and 13
    evidence: stated
    columns:           [charged, technology_class]
    rows:
      Wind Onshore:    [true, Intermittent]
      Wind Offshore:   [true, Intermittent]
      Solar:           [true, Intermittent]
      Wave:            [true, Intermittent]
      Tidal:           [true, Intermittent]
      Nuclear:         [true, Conventional Low Carbon]
      Hydro:           [true, Conventional Low Carbon]
      Pump Storage:    [true, Conventional Carbon]
      Battery:         [true, Conventional Carbon]
      OCGT:            [true, Conventional Carbon]
      Oil:             [true, Conventional Carbon]
      CCGT:            [true, Conventional Carbon]
      CHP:             [true, Conventional Carbon]
      Coal:            [true, Conventional Carbon]
      Biomass:         [true, Conventional Carbon]
      Interconnectors: [false, ~]

  - over: technology
    years: to 2025/26
    source: The 2020 table leaves these out. Solar is the 2026/27 value; a battery is pumped storage
    evidence: assumed
    columns:           [generic_load_factor]
    rows:
      Solar:           [0.168358]
      Battery:         [0.102893]
      Interconnectors: [0]
