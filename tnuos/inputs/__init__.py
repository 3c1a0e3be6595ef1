"""Scenarios, the one table reader, and importers of published files."""
