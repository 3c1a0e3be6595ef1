"""Shares a movement among its causes, with no remainder and whatever their order."""
