format: 1
title: An HVDC link beside four boundaries
note: >
  The boundaries have the capacities and Year Round base flows of the worked example in Appendix A
  of National Grid's January 2015 forecast, so the link carries 1,000 MW. The rest is invented.
years: 2021/22
