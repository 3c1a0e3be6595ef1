# The ways in which an edition may word a heading, a status or a missing figure. Model-labelled.
format: 1

# Each usual heading, with a pattern for its other wordings, in lower case and without spaces or
# punctuation. A unit is part of the pattern, so that a column in another unit is never taken.
headings:
  Site Code: (site|substation)?(code|id)
  Site Name: (site|substation)name
  Node 1: (node|bus|busbar|end)(1|one|a|from)|from(node|bus|busbar)?
  Node 2: (node|bus|busbar|end)(2|two|b|to)|to(node|bus|busbar)?
  Node: (node|gsp)(name|code|id)
  Year: (change|financial|effective|planned)year|yearofchange|yr
  Status: (change|circuit)status|changetype|typeofchange|action|change
  OHL Length (km): (ohl|overheadline|overhead)(length)?(in)?(km)?
  Cable Length (km): (underground|ug)?cablelength(in)?(km)?|cablekm
  X (% on 100 MVA): (x|x1|reactance|reactancex)(pct|percent)?((on)?100mva(base)?)?
  B (% on 100 MVA): (b|b1|susceptance|susceptanceb)(pct|percent)?((on)?100mva(base)?)?
  Winter Rating (MVA): (winter(postfault|continuous)?(rating)?|ratingwinter)(mva|mw)?
  Rating (MVA): (transformer)?rating(mva)?
  Planned from year: planned(from)?(year)?|(from|commissioning)year
  Length (km): (total|route)?length(in)?(km)?
  Rated Voltage (kV): (rated|dc)?voltage(kv)?
  Project Name: project|nameofproject
  Connection Site: connection(sitename|point|substation)|pointofconnection
  MW Connected: connected(mw|capacity|capacitymw)|capacityconnectedmw
  MW Increase / Decrease: (mw)?(increase(or)?decrease|change)(mw)?
  MW Effective From: (mw)?effective(from|date|fromdate)
  Project Status: statusofproject
  Agreement Type: agreement|typeofagreement
  HOST TO: host(transmissionowner)?|transmissionowner
  Plant Type: planttypes|technology(type)?|fueltype
  Gate: gate(status|number|offer)

# Words that match the patterns of two meanings, or are denied, have none.
changes:
  add: \b(add|new\b|(?<!de-)commission|install)
  change: \b(chang|modif|amend|updat|upgrad|uprat|revis|alter|re-?conductor|re-?rat|replac)
  remove: \b(remov|delet|de-commission|decommission|dismantl|retir|disconnect)
link_years:
  existing: \b(exist|in service|built|operational)
agreements:
  embedded: \b(embedded|bega|bella|distribution)
  direct: \b(direct|bca\b|transmission)
gates:
  1: \b(gate ?|g)?1\b
  2: \b(gate ?|g)?2\b
publications:
  Forecast: forecast|initial|five.year view
  Draft: draft
  Final: final
project_statuses:
  Scoping: scoping
  Awaiting Consents: awaiting|pending|submitted
  Consents Approved: approved|consented|granted
  Under Construction: construction|commissioning
  Built: built|operational|\bconnected

not_yet_known: [TBC, TBD, TBA, To be confirmed, Unknown]
nothing: ["-", "–", "—", n/a, na, nil, none]
