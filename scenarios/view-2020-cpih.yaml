format: 1
title: The 2020 view with base revenue indexed by CPIH (Table S3)
extends: five-year-view-2020
with: cpih
