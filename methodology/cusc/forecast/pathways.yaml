format: 1
title: Future Energy Scenarios (FES) pathways
note: >
  A forecast takes a pathway's changes since the year of the Final tariffs, and not its levels, since
  contracted TEC runs ahead of the plant that FES counts.
source: The project's own forecasting method

dimensions:
  fes_pathway:
    title: FES pathway
    word: pathway
    optional: true
    needs: FES data tables ES1 and ED1 among the files imported
  plant_group:
    title: Technologies whose total is held to a pathway
    members: [Offshore wind, Onshore wind, Solar, Batteries, Pumped storage, Fossil, Nuclear,
              Biomass, Hydro and marine, Interconnectors]

rules:
  pathway:
    title: FES pathway to which totals are held
    evidence: assumed
    link: fes_pathway
    optional: true

  technology_group:
    title: Group in which the technology is held to a pathway
    note: A technology with no group is left as the register and slippage have it.
    evidence: assumed
    over: technology
    link: plant_group
    optional: true
    value:
      {Wind Offshore: Offshore wind, Wind Onshore: Onshore wind, Solar: Solar, Battery: Batteries,
       Pump Storage: Pumped storage, CCGT: Fossil, CHP: Fossil, OCGT: Fossil, Oil: Fossil,
       Coal: Fossil, Nuclear: Nuclear, Biomass: Biomass, Hydro: Hydro and marine,
       Wave: Hydro and marine, Tidal: Hydro and marine, Interconnectors: Interconnectors}

  fes_capacity:
    title: Capacity on the transmission system
    evidence: stated
    over: [fes_pathway, plant_group]
    unit: MW
    optional: true

  fes_peak_demand:
    {title: Peak demand, evidence: stated, over: fes_pathway, unit: GW, optional: true}

  fes_consumption:
    {title: Yearly demand, evidence: stated, over: fes_pathway, unit: GWh, optional: true}

  fes_output:
    title: Output of plant on the transmission system
    evidence: stated
    over: fes_pathway
    unit: TWh
    optional: true

  pathway_capacity:
    title: Capacity on the chosen pathway
    evidence: stated
    over: plant_group
    unit: MW
    optional: true
    formula: fes_capacity[pathway, plant_group] if given(pathway) else blank

  pathway_addition:
    title: Capacity that the pathway has added since the Final tariffs
    note: In a year that the pathway does not cover, it adds nothing.
    evidence: assumed
    over: plant_group
    unit: MW
    formula: >
      previous(pathway_addition) + given_or(pathway_capacity - previous(pathway_capacity), 0)
      if years_ahead > 0 else 0
