"""Imports a span of years as one forecast scenario, anchored to the last Final tariffs."""
