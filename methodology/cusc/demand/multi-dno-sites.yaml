format: 1
title: Demand tariffs at sites that serve more than one distribution network
note: A transmission-connected user at such a site pays the plain mean of its zones' elements.
source: Final TNUoS Tariffs 2026/27, Table 12

dimensions:
  multi_dno_site: {title: Site between demand zones, word: multi-DNO site, optional: true}

rules:
  multi_dno_first_zone:
    {title: First demand zone, evidence: stated, over: multi_dno_site, link: demand_zone}

  multi_dno_second_zone:
    {title: Second demand zone, evidence: stated, over: multi_dno_site, link: demand_zone}

  multi_dno_third_zone:
    title: Third demand zone, if there is one
    evidence: stated
    over: multi_dno_site
    link: demand_zone
    optional: true

  multi_dno_member:
    title: Whether the site serves the zone
    evidence: stated
    over: [multi_dno_site, demand_zone]
    type: boolean
    formula: >
      demand_zone == multi_dno_first_zone or demand_zone == multi_dno_second_zone
      or (demand_zone == multi_dno_third_zone if given(multi_dno_third_zone) else false)

  multi_dno_zone_tariff:
    title: Peak plus Year Round tariff of each zone that the site serves
    evidence: stated
    over: [multi_dno_site, demand_zone]
    unit: £/kW
    optional: true
    formula: demand_transport_tariff if multi_dno_member else blank

  multi_dno_transport_tariff:
    title: Peak plus Year Round tariff at the site
    evidence: stated
    source: Final TNUoS Tariffs 2026/27, Appendix A
    over: multi_dno_site
    unit: £/kW
    formula: mean(multi_dno_zone_tariff, where=multi_dno_member, over=demand_zone)
    examples:
      - source: Final TNUoS Tariffs 2026/27, Tables 12 and 26
        given:
          demand_transport_tariff: {9: 0.0630931, 13: 7.3541495, 14: 14.1302091}
          multi_dno_first_zone: {Amersham: 9}
          multi_dno_second_zone: {Amersham: 13}
        expect: 3.708621

  multi_dno_hh_tariff:
    title: HH demand tariff at the site
    evidence: reproduced
    over: multi_dno_site
    unit: £/kW
    formula: multi_dno_transport_tariff + demand_residual
