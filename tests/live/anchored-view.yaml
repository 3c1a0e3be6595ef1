format: 1
extends: five-year-view-2020
network: gb-reduced
