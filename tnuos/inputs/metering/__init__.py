"""Half-hourly readings, and the calendar of settlement periods that they follow."""
