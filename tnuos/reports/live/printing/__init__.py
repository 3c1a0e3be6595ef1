"""Compiled rules as spreadsheet formulas, before any cell has an address."""
