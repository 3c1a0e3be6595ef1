format: 1
title: The 2020 view with the generation residual phased out (Table S1)
extends: five-year-view-2020
with: phased-residual
