format: 1
title: Forecast TNUoS tariffs from 2016/17 to 2019/20 (January 2015)
years: 2016/17 to 2019/20
methodology: 2016/17
caveat: >
  This forecast gives demand volumes only in total, so those by zone are assumed.
include: inputs.yaml
sensitivities: [forecast-2015-no-western-link, forecast-2015-no-caithness-moray]
