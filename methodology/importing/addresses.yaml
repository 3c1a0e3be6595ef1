# Where `tnuos fetch` looks. These come from public client code, and none has been tried against
# the live service. A copy of this file, given as --addresses, takes its place.
format: 1

seconds_between_requests: 1
timeout_seconds: 60
attempts: 3

# Files on the data portal change their names with each upload, so each is found through its package.
portal: https://api.neso.energy/api/3/action/package_show
portal_by_hand: https://www.neso.energy/data-portal
credit: Supported by National Energy SO Open Data

# The kinds of file to take from each package.
packages:
  transmission-entry-capacity-tec-register: [csv]
  interconnector-register: [csv]
  gis-boundaries-for-gb-generation-charging-zones: [geojson]
  transmission-network-use-of-system-tnuos-tariffs: [csv]

# Each edition of a document has a new address, so these need changing once a year.
documents:
  etys-2025-appendix-b.xlsx: https://www.neso.energy/document/383936/download
  etys-2025-appendix-g.xlsx: https://www.neso.energy/document/379136/download
  final-tariffs-2026-27-tables.xlsx: https://www.neso.energy/document/376341/download
