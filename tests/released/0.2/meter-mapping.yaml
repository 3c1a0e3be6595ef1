format: 1
files: collector-*.csv
unit: Wh
clock: utc
times: end
columns: {meter: Supply, date: Day, time: At, channel: Register, reading: Value}
channels: {1: import, 2: export}
