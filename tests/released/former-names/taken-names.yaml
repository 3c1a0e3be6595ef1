format: 1
title: Adds names that later releases have built in
dimensions:
  side: {title: Side, members: [a, b]}
add:
  fixed_factor: {title: A share of our own, value: 0.8}
  circuit_flow: {title: A weight of our own, over: side, value: {a: 1, b: 3}}
  paid_by_demand: {title: A result of our own, formula: "fixed_factor * sum(circuit_flow, over=side)"}
replace:
  security_factor: {formula: unmodified * fixed_factor}
