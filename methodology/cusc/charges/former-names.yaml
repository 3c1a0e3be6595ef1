format: 1
title: Former names
note: >
  Files of format 1 may use these. Each shows what it always did. No charge reads one until a
  modification or a scenario changes it, and it then stands in for the rule that it `was`.

rules:
  matched_zone: {was: billed_zone, when: is_matched}
  matched_technology: {was: billed_technology, when: is_matched}
  matched_embedded: {was: billed_embedded, when: is_matched}
  matched_chargeable: {was: liable, when: is_matched}
  matched_load_factor: {was: billed_load_factor, when: is_matched}
  matched_circuit_tariff: {was: billed_circuit_tariff, when: is_matched}
  matched_substation_tariff: {was: billed_substation_tariff, when: is_matched}
  matched_offshore_tariff: {was: billed_offshore_tariff, when: is_matched}
  matched_tec: {was: highest_tec, when: is_matched}
