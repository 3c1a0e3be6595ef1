format: 1
title: The Final 2026/27 tariffs, with 1 GW more wind in the Highlands
extends: final-2026
network: gb-reduced
what_if:
  generator:
    add:
      Highland Wind: {technology: Wind Onshore, node: Beauly, tec_mw: 1000}
