format: 1
title: Conventional carbon plant scales the Not Shared tariff by its load factor
note: The start year is assumed.
status: implemented
start: 2018/19
source: Five-Year View of TNUoS Tariffs, August 2020, Appendix E

replace:
  not_shared_follows_load:
    evidence: stated
    value: {Conventional Carbon: true}
