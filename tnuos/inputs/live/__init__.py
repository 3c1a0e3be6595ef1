"""The way back: a live workbook, edited or not, as a scenario."""
