format: 1
title: How projects in the TEC register slip and are given up
note: An import that has registers at least half a year apart estimates these afresh.
source: Estimated from the TEC registers of autumn 2023, October 2024 and September 2025

rules:
  yearly_slip_chance:
    title: Chance that a stage's date is put back in any one year
    evidence: reproduced
    over: [project_status, technology]
    range: 0 to 1
    value:
      Scoping:
        {Wind Onshore: 0.42, Wind Offshore: 0.443, Solar: 0.401, Wave: 0.37, Tidal: 0.352,
         Nuclear: 0.37, Hydro: 0.37, Pump Storage: 0.379, Battery: 0.301, OCGT: 0.404, Oil: 0.37,
         CCGT: 0.35, CHP: 0.37, Coal: 0.37, Biomass: 0.37, Interconnectors: 0.37}
      Awaiting Consents:
        {Wind Onshore: 0.424, Wind Offshore: 0.458, Solar: 0.365, Wave: 0.39, Tidal: 0.39,
         Nuclear: 0.39, Hydro: 0.39, Pump Storage: 0.39, Battery: 0.371, OCGT: 0.372, Oil: 0.39,
         CCGT: 0.384, CHP: 0.39, Coal: 0.39, Biomass: 0.402, Interconnectors: 0.39}
      Consents Approved:
        {Wind Onshore: 0.463, Wind Offshore: 0.243, Solar: 0.41, Wave: 0.33, Tidal: 0.346,
         Nuclear: 0.33, Hydro: 0.33, Pump Storage: 0.375, Battery: 0.197, OCGT: 0.293, Oil: 0.33,
         CCGT: 0.356, CHP: 0.33, Coal: 0.33, Biomass: 0.333, Interconnectors: 0.33}
      Under Construction:
        {Wind Onshore: 0.258, Wind Offshore: 0.249, Solar: 0.235, Wave: 0.259, Tidal: 0.259,
         Nuclear: 0.326, Hydro: 0.259, Pump Storage: 0.259, Battery: 0.157, OCGT: 0.25, Oil: 0.259,
         CCGT: 0.235, CHP: 0.313, Coal: 0.259, Biomass: 0.259, Interconnectors: 0.259}
      Built:
        {Wind Onshore: 0.289, Wind Offshore: 0.255, Solar: 0.294, Wave: 0.294, Tidal: 0.294,
         Nuclear: 0.294, Hydro: 0.294, Pump Storage: 0.294, Battery: 0.294, OCGT: 0.294, Oil: 0.294,
         CCGT: 0.277, CHP: 0.301, Coal: 0.294, Biomass: 0.294, Interconnectors: 0.294}

  slip_length:
    title: Years by which a date moves, when it is put back
    evidence: reproduced
    over: [project_status, technology]
    range: 0.01 to 30
    value:
      Scoping:
        {Wind Onshore: 1.97, Wind Offshore: 2.213, Solar: 2.622, Wave: 2.313, Tidal: 2.377,
         Nuclear: 2.313, Hydro: 2.313, Pump Storage: 2.182, Battery: 2.536, OCGT: 2.143, Oil: 2.313,
         CCGT: 2.218, CHP: 2.313, Coal: 2.313, Biomass: 2.313, Interconnectors: 2.313}
      Awaiting Consents:
        {Wind Onshore: 2.114, Wind Offshore: 2.3, Solar: 2.359, Wave: 2.31, Tidal: 2.31,
         Nuclear: 2.31, Hydro: 2.31, Pump Storage: 2.31, Battery: 2.457, OCGT: 2.31, Oil: 2.31,
         CCGT: 2.26, CHP: 2.31, Coal: 2.31, Biomass: 2.438, Interconnectors: 2.31}
      Consents Approved:
        {Wind Onshore: 1.797, Wind Offshore: 1.8, Solar: 1.793, Wave: 1.911, Tidal: 1.867,
         Nuclear: 1.911, Hydro: 1.911, Pump Storage: 1.91, Battery: 1.897, OCGT: 1.915, Oil: 1.911,
         CCGT: 2.167, CHP: 1.911, Coal: 1.911, Biomass: 1.919, Interconnectors: 1.911}
      Under Construction:
        {Wind Onshore: 2.715, Wind Offshore: 2.664, Solar: 2.697, Wave: 2.697, Tidal: 2.697,
         Nuclear: 2.594, Hydro: 2.697, Pump Storage: 2.697, Battery: 2.697, OCGT: 3.144, Oil: 2.697,
         CCGT: 2.697, CHP: 2.78, Coal: 2.697, Biomass: 2.697, Interconnectors: 2.697}
      Built:
        {Wind Onshore: 2.44, Wind Offshore: 2.379, Solar: 2.379, Wave: 2.379, Tidal: 2.379,
         Nuclear: 2.379, Hydro: 2.379, Pump Storage: 2.379, Battery: 2.379, OCGT: 2.379, Oil: 2.379,
         CCGT: 2.361, CHP: 2.444, Coal: 2.379, Biomass: 2.379, Interconnectors: 2.379}

  yearly_attrition:
    title: Chance that a project leaves the register in any one year
    evidence: reproduced
    over: [project_status, technology]
    range: 0 to 1
    value:
      Scoping:
        {Wind Onshore: 0.03, Wind Offshore: 0.06, Solar: 0.045, Wave: 0.042, Tidal: 0.035,
         Nuclear: 0.042, Hydro: 0.042, Pump Storage: 0.072, Battery: 0.032, OCGT: 0.07, Oil: 0.042,
         CCGT: 0.028, CHP: 0.042, Coal: 0.042, Biomass: 0.042, Interconnectors: 0.042}
      Awaiting Consents:
        {Wind Onshore: 0.035, Wind Offshore: 0.012, Solar: 0.005, Wave: 0.016, Tidal: 0.016,
         Nuclear: 0.016, Hydro: 0.016, Pump Storage: 0.016, Battery: 0.004, OCGT: 0.015, Oil: 0.016,
         CCGT: 0.014, CHP: 0.016, Coal: 0.016, Biomass: 0.014, Interconnectors: 0.016}
      Consents Approved:
        {Wind Onshore: 0.048, Wind Offshore: 0.022, Solar: 0.024, Wave: 0.044, Tidal: 0.082,
         Nuclear: 0.044, Hydro: 0.044, Pump Storage: 0.038, Battery: 0.02, OCGT: 0.135, Oil: 0.044,
         CCGT: 0.061, CHP: 0.044, Coal: 0.044, Biomass: 0.034, Interconnectors: 0.044}
      Under Construction:
        {Wind Onshore: 0.066, Wind Offshore: 0.025, Solar: 0.029, Wave: 0.032, Tidal: 0.032,
         Nuclear: 0.029, Hydro: 0.032, Pump Storage: 0.032, Battery: 0.019, OCGT: 0.025, Oil: 0.032,
         CCGT: 0.029, CHP: 0.028, Coal: 0.032, Biomass: 0.032, Interconnectors: 0.032}
      Built:
        {Wind Onshore: 0.018, Wind Offshore: 0.019, Solar: 0.021, Wave: 0.021, Tidal: 0.021,
         Nuclear: 0.021, Hydro: 0.021, Pump Storage: 0.021, Battery: 0.021, OCGT: 0.021, Oil: 0.021,
         CCGT: 0.017, CHP: 0.019, Coal: 0.021, Biomass: 0.021, Interconnectors: 0.021}
