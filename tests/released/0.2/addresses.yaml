format: 1
seconds_between_requests: 2
timeout_seconds: 30
attempts: 2
portal: https://portal.example/package_show
portal_by_hand: https://portal.example
credit: An invented portal
packages:
  register: [csv]
documents:
  tables.xlsx: https://portal.example/document/1
