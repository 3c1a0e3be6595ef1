# Capital costs in £m as spent, by the two sites that a link joins. Other links are costed by length.
format: 1
source: >
  Assumed, as spent. Ofgem allowed £2.0bn for Eastern Green Link 1 and £3.4bn for Eastern Green
  Link 2, in earlier prices
costs:
  BRNX to HAWP: 2500
  DRAX to PEHE: 4300
