# Facts that NESO's files leave out or get wrong. All are model-labelled, and each has its reason.
# One that names nothing in the files being imported has no effect. A user's corrections win.
format: 1

tables:
  generator:
    Pembroke Power Station: {technology: CCGT, reason: The register lists a later hydrogen scheme}
    Little Barford: {technology: CCGT, reason: The register lists only the battery beside the CCGT}
    Immingham: {technology: CHP, reason: Table 42 of the August 2020 view lists it as CHP}
    Isle of Man Interconnector:
      {tec_mw: 0, reason: "It connects to a distribution network, and NESO's model leaves it out"}
    Dogger Bank Project A: {node: CREB4, reason: Its link lands at Creyke Beck}
    Dogger Bank Project 4 (Dogger Bank B): {node: CREB4, reason: Its link lands at Creyke Beck}
    Inch Cape Offshore Wind Farm Platform 1: &inch_cape
      {node: COCK2, reason: Appendix B joins its circuits to the 275 kV busbar at Cockenzie}
    Inch Cape Offshore Wind Farm Platform 2: *inch_cape
    Seagreen 1 Offshore Wind Farm:
      {node: TEAL2, reason: "Its link lands at Tealing, and only 1A's at Cockenzie"}
    Sizewell B: {node: SIZE4, reason: Table C of the 2026/27 workbook puts it at 400 kV}
    Peterhead: {node: PEHE2, reason: Table C of the 2026/27 workbook puts it at 275 kV}
    NeuConnect Interconnector:
      {tec_mw: 0, years: 2023/24, reason: Table 15 of the 2023/24 workbook leaves it out}
    Beatrice Wind Farm: {node: BLHI4, reason: Its onshore substation adjoins Blackhillock}
    East Anglia One: &bramford {node: BRFO4, reason: Its link lands at Bramford}
    East Anglia Three: *bramford
    Gunfleet Sands Offshore Wind Farm: &gunfleet
      {node: BRFO4, reason: It joins the 132 kV network that Bramford supplies}
    Gunfleet Sands II Offshore Wind Farm: *gunfleet
    Gwynt Y Mor Offshore Wind Farm: {node: BODE4, reason: Its link lands at Bodelwyddan}
    Hornsea Power Station 1A: &hornsea {node: KILL4, reason: Its link lands at Killingholme}
    Hornsea Power Station 1B: *hornsea
    Hornsea Power Station 1C: *hornsea
    Hornsea Power Station 2A: *hornsea
    Hornsea Power Station 2B: *hornsea
    Hornsea Power Station 2C: *hornsea
    Barrow Offshore Wind Farm: &heysham {node: HEYS4, reason: Its link lands at Heysham 132 kV}
    Ormonde Offshore Wind Farm: *heysham
    Walney I Offshore Wind Farm: *heysham
    Walney II Offshore Wind Farm: {node: STAH4, reason: Its link lands at Stanah 132 kV}
    Walney 3 Offshore Wind Farm: &middleton {node: MIDL4, reason: Its link lands at Middleton}
    Walney 4 Offshore Wind Farm: *middleton
    Robin Rigg East Offshore Wind Farm: &robin_rigg
      {node: HARK4, reason: It joins the 132 kV network that Harker supplies}
    Robin Rigg West Offshore Wind Farm: *robin_rigg
    Sheringham Shoal Offshore Wind Farm:
      {node: NORM4, reason: "It lands at Salle, on the 132 kV network that Norwich supplies"}
    Thanet Offshore Wind Farm:
      {node: CANT4, reason: It joins the 132 kV network that Canterbury supplies}
    Aberdeen Offshore Wind Farm:
      {node: ABBA1-, reason: &no_site "The 2023 register gives no site, and later ones give this"}
    Aikengall II Windfarm: {node: WESE1-, reason: *no_site}
    Aikengall IIa Wind Farm: {node: WESE1-, reason: *no_site}
    Great Yarmouth: {node: NORM41, reason: *no_site}
    Halsary Wind Farm: {node: MYBS1Q, reason: *no_site}
    Sutton Bridge: {node: WALP41, reason: *no_site}
    Taylors Lane: {node: WISD21, reason: *no_site}
    Vicarage Drove BESS: {node: CREB4, reason: &table_c Table C of the 2026/27 workbook puts it here}
    Botley West - Cote Solar Power Station: {node: COWL4, reason: *table_c}
    Carnedd Wen Wind Farm: {node: TRAW1, reason: *table_c}
    A'Chruach Wind Farm: {node: CRAR1, reason: *table_c}
    Afton Wind Farm: {node: BLAH1, reason: *table_c}
    Dalquhandy Wind Farm: {node: CCSS1, reason: *table_c}
    Millennium South: {node: MILW1, reason: It extends Millennium Wind Farm}
    An Suidhe Wind Farm - Argyll (SRO): {node: ANSU1, reason: *table_c}
    Carraig Gheal Wind Farm: {node: FERO1, reason: *table_c}
    Douglas West: {node: DONO1, reason: *table_c}
    Farr Wind Farm - Tomatin: {node: FAAR1, reason: *table_c}
    Glendoe: {node: GLDO1, reason: *table_c}
    Hadyard Hill: {node: HADH1, reason: *table_c}
    Kilbraur Wind Farm: {node: STRB2, reason: *table_c}
    Kype Muir: {node: KYPE1, reason: *table_c}
    Loch Luichart Extension II: {node: LUIC1, reason: *table_c}
    Strathy North Wind: {node: STRW1, reason: *table_c}

  connection_site:
    # For editions from before these substations were planned.
    Yaxley 400kV Substation: {node: YAXL4 or BRFO4, reason: Yaxley is on the line north from Bramford}
    Marston Vale 400kV Substation:
      {node: MARV4 or SUND4, reason: Marston Vale is on the line north from Sundon}
    Fife Grid Services Facility 275kV Substation:
      {node: FIGS2 or KINC2, reason: It is on a short cable from Kincardine}

    Wallend 400kV Substation: {node: WALE4, reason: ETYS calls it Grain West}
    EA2A and EA2B 275/66kV Offshore Platform: {node: FRIS4, reason: East Anglia Two lands at Friston}
    Loch Nan Eun 275/18kV: {node: LHEU2, reason: ETYS calls it Loch nan Eun PSH}
    Chirk GSP: {node: LEGA4, reason: Table C of the 2026/27 workbook puts Chirk's plant at Legacy}
    Corby 132kV Substation: {node: GREN4, reason: Grendon supplies Corby}
    Deeside 400kV Substation: {node: CONQ4, reason: Connah's Quay replaced Deeside}
    Grangemouth Ineos GSP: {node: GRMO2, reason: Grangemouth supplies the refinery}
    Penrhos GSP: {node: WYLF4, reason: Wylfa supplies Penrhos}

  # Appendix G shares some demand out among every node whose name is like its supply point's.
  demand:
    HAKB: {node: HARK4, reason: The border nodes named after Harker supply no demand}
    BONB: {node: BONN1, reason: The border nodes named after Bonnybridge supply no demand}
    WFIB: {node: WFIE1, reason: The border node named after Westfield supplies no demand}
    COYT: &coylton {node: COYL1, reason: The tees named after Coylton supply no demand}
    COYW: *coylton
    IROA20_WPDWM:
      demand_mw: 813
      years: 2023/24
      reason: The 2023 edition lists one DNO's share of Iron Acton. This is the next edition's total
    SBAR: {node: STOB4, reason: The GSP lookup gives both codes to Stoke Bardolph}
    OLDS: {node: OLDB2, reason: "This is Oldbury's demand, in the Midlands, not Oldbury on Severn's"}

  site:
    IMPP: {demand_zone: 10, reason: "Imperial Park is in Newport, but the lookup puts it in Merseyside"}
    EDAY: {latitude: 59.19, longitude: -2.78, reason: &island "Roughly, as the GSP lookup lacks it"}
    FINS: {latitude: 59.00, longitude: -3.11, reason: *island}
    GREM: {latitude: 60.17, longitude: -1.16, reason: *island}
    HARI: {latitude: 57.85, longitude: -6.83, reason: *island}
    KERG: {latitude: 60.28, longitude: -1.27, reason: *island}
    STOR: {latitude: 58.20, longitude: -6.42, reason: *island}
    SYEL: {latitude: 60.51, longitude: -1.13, reason: *island}

  circuit:
    MFSN41_MONF42:
      in_service: true
      reactance_pct: 0
      reason: ETYS takes Eggborough's lines to Monk Fryston New, and its transformers from the old site
    WALP4-_LOSD4M:
      in_service: false
      years: to 2033/34
      reason: &egl In December 2025 Ofgem moved Eastern Green Links 3 and 4 to August 2034
    WALP41_WFIE4A: {in_service: true, years: from 2034/35, reason: *egl}

    # The only inferred figures. The first three together give the least sum of the four mean
    # errors in generation and demand tariffs for 2023/24 and 2026/27. The last gives
    # Kergord's local circuit tariff.
    FLIB41_HUCS4-:
      specific_expansion_factor: 4.84
      reason: Inferred, since the Western link's factor is not published
    SPIT2K_Central DC Substation: &caithness_moray
      specific_expansion_factor: 11.31
      reason: Inferred, since the Caithness-Moray link's factor is not published
    BLHI4R_Central DC Substation: *caithness_moray
    CRSS2C_HUNN2C: &kintyre
      specific_expansion_factor: 25.02
      reason: Inferred, since the Kintyre-Hunterston subsea link's factor is not published
    CRSS2D_HUNN2D: *kintyre
    KERG1J_Central DC Substation:
      specific_expansion_factor: 12.346
      reason: Inferred, since the Shetland link's factor is not published
