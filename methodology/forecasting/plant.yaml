# What the registers leave out. All is model-labelled, from general knowledge.
format: 1

# A forecast takes each station's last announcement on or before the date of its register.
# A closure without `mw` takes whatever TEC is left.
closures:
  - {generator: Ratcliffe on Soar, unit: coal, announced: 2021-08-04, from: 2025-04-01,
     source: Uniper}
  - {generator: Hartlepool, unit: reactors, announced: 2023-03-09, from: 2026-04-01, source: EDF}
  - {generator: Hartlepool, unit: reactors, announced: 2024-12-04, from: 2027-04-01, source: EDF}
  - {generator: Hartlepool, unit: reactors, announced: 2025-09-02, from: 2028-04-01, source: EDF}
  - {generator: Heysham Power Station, unit: Heysham 1, mw: 1123, announced: 2023-03-09,
     from: 2026-04-01, source: EDF}
  - {generator: Heysham Power Station, unit: Heysham 1, mw: 1123, announced: 2024-12-04,
     from: 2027-04-01, source: EDF}
  - {generator: Heysham Power Station, unit: Heysham 1, mw: 1123, announced: 2025-09-02,
     from: 2028-04-01, source: EDF}
  - {generator: Heysham Power Station, unit: Heysham 2, announced: 2022-01-11, from: 2028-04-01,
     source: EDF}
  - {generator: Heysham Power Station, unit: Heysham 2, announced: 2024-12-04, from: 2030-04-01,
     source: EDF}
  - {generator: Torness, unit: reactors, announced: 2022-01-11, from: 2028-04-01, source: EDF}
  - {generator: Torness, unit: reactors, announced: 2024-12-04, from: 2030-04-01, source: EDF}

statuses:
  Hinkley Point C: {status: Under Construction, reason: It has been under construction since 2017}

# The status of a stage for which the register gives none that is known.
unknown_status: Scoping

# For plant at a substation that ETYS lacks: an existing site nearby, and the words in the name of
# the substation, or else of the project, that point to it. The first match wins.
nearby:
  NGET:
    CREB: [Birkhill Wood, North Humber]
    HARK: [Borders]
    COWL: [Botley West]
    GREN: [Braybrooke, Huntingdon, Hope]
    THOM: [Brodsworth, Tween Bridge]
    BRAI: [Butlers Wood, South Anglia]
    STAY: [Coddington, Trent Valley South]
    WYMO: [Cottered]
    PEMB: [Dragon, Llanteg, South Wales West]
    CHTE: [Derbyshire]
    SUND: [Dunstable]
    ENDE: [Earl Shilton]
    BRFO: [East Anglia, Five Estuaries, North Falls, Hadleigh]
    RICH: [East Kent, Nethercourt]
    SWAN: [Swansea, Ferryside, Llandyfaelog]
    BICF: [Grantham, Navenby]
    DRAK: [Harlaston, Staffordshire]
    RHIG: [Hirwaun]
    EGGB: [Kellingley, Leeds South]
    MONF: [Leeds North]
    NORM: [Long Stratton, North Anglia]
    GRIW: [Mablethorpe, South Humber, SSE Offshore]
    PAFB: [Patford Bridge]
    DUNG: [Newchurch]
    KEMS: [North Kent]
    PENT: [North Wales]
    OSBA: [Overton, Thormanby]
    ALVE: [Pyworthy]
    KEAD: [Raventhorpe]
    NECT: [Swaffham, Thetford]
    WALP: [Southery]
    LACK: [Teeside, Teesside]
    LAND: [Tideford]
    WBUR: [Trent Valley]
    HAWP: [Wearside]
    BURW: [West Anglia]
    BRWA: [Woolavington]
  SPT:
    TORN: [Thorntonloch, Braxbess, Branxton, Bowsheils]
    ECCL: [Kelloe, Philipaugh, Sundhope]
    SMEA: [Cousland, Dalkeith, Torfichen, Newlands Hill, Greystone]
    MOSM: [Fife, Kirkcaldy, Halbeath, Gelly, Leslie, Kinkell]
    KINC: [Kincardine, Denny]
    GRNA: [Gretna, Bloch, Callisterhall]
    DEVM: [Auchentiber, Greenock, Renfrwshire, Leven]
    KILS: [Machair, Killoch, Auchans, Giffordland]
    NECU: [Hare Hill, Glenmuir, Greenburn, Sclenteuch, Manquhill, Margree, Lairdmannoch]
    STHA: [Auldhouse, Castlemilk, Calderside, Dalmarnock, Bishopbriggs, Craigneuk]
  SHET:
    FAUG: [Earba, Fearna Pump, Loch Fearna, Earrach, Loch Kemp, Loch Liath, Tomchrasky, Breakish,
           Waternish]
    PEHE: [Eolfi, OWF3, Netherton, New East Coast, New North East]
    KINT: [Womblehill, Correen, Learney, Craigie]
    FETT: [SSE Offshore, Stracathro]
    BLHI: [Aultmore, Clashindarroch, Craig Watch, Kellas, Ourack, Lethen]
    INVE: [Balliemeanoch, Car Duibh, Balinoe]
    CARD: [Cnoc Buidhe, Deucheran, Sheirdrim]
    DOUN: [Dounreay, Connagill, Melvich, Achrugan]
    KERG: [Scatsta, Sealtainn]

# Where no word matches: a site in the middle of the host owner's area.
middle: {NGET: RATS, SPT: COAL, SHET: BEAU, OFTO: RATS}

# How rates are estimated from registers. A date that moves by less than `least_slip` years has held.
# The rate of a wider class counts for as much as `prior_projects` projects.
slippage: {least_years_apart: 0.5, least_slip: 0.1, prior_projects: 20}

# Copies of the register whose names give no day. This one is of October 2023 or a little before.
register_dates: {tec-register-2023.csv: 2023-10-01}
