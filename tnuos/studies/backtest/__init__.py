"""Forecasts from the files of earlier years, scored against the Final tariffs."""
