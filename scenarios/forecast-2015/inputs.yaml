format: 1
title: What the January 2015 forecast shares with its cases without HVDC links
source: Forecast TNUoS tariffs, January 2015
origin: published
include: [../common/indicative-tec-2021.yaml, revenue.yaml, generation.yaml, demand.yaml,
          local-tariffs.yaml]

rules:
  replace:
    expansion_constant:
      source: Forecast TNUoS tariffs, January 2015, Table 14
      evidence: stated
      by_year: {2016/17: 13.608932}
      formula: previous(expansion_constant) * (1 + inflation)

inputs:
  inflation: {years: 2016/17 to 2019/20, value: 3%, source: Sections 2.3 and 3.7.2}
  small_generator_share: {value: 0, source: Section 4.5 has the discount lapse in April 2016}
