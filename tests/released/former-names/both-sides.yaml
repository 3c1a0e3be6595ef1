format: 1
title: One change written twice, for the network and for bills
replace:
  wider_tariff: {formula: unmodified * 0.5}
  billed_wider_tariff: {formula: "round(unmodified * 0.5, 6)"}
