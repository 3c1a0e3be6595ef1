format: 1
title: Put a cap and a floor on each element of the wider generation tariff
note: >
  The levels are the user's to give, in a scenario or with --set. Revenue that the limits forgo
  lessens the generation adjustment while the cap on average charges binds, and then falls on demand.
status: rejected
source: General knowledge of the proposal

add:
  peak_tariff_cap:
    title: Highest System Peak tariff
    evidence: assumed
    unit: £/kW

  peak_tariff_floor:
    title: Lowest System Peak tariff
    evidence: assumed
    unit: £/kW
    checks:
      - require: peak_tariff_floor <= peak_tariff_cap
        message: "the floor is above the cap of {peak_tariff_cap}"

  shared_tariff_cap:
    title: Highest Shared Year Round tariff
    evidence: assumed
    unit: £/kW

  shared_tariff_floor:
    title: Lowest Shared Year Round tariff
    evidence: assumed
    unit: £/kW
    checks:
      - require: shared_tariff_floor <= shared_tariff_cap
        message: "the floor is above the cap of {shared_tariff_cap}"

  not_shared_tariff_cap:
    title: Highest Not Shared Year Round tariff
    evidence: assumed
    unit: £/kW

  not_shared_tariff_floor:
    title: Lowest Not Shared Year Round tariff
    evidence: assumed
    unit: £/kW
    checks:
      - require: not_shared_tariff_floor <= not_shared_tariff_cap
        message: "the floor is above the cap of {not_shared_tariff_cap}"

replace:
  peak_tariff:
    formula: max(peak_tariff_floor, min(unmodified, peak_tariff_cap))

  shared_tariff:
    formula: max(shared_tariff_floor, min(unmodified, shared_tariff_cap))

  not_shared_tariff:
    formula: max(not_shared_tariff_floor, min(unmodified, not_shared_tariff_cap))
