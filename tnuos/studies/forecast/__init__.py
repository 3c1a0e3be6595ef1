"""A scenario's central case with ranges, from the uncertainty that it declares."""
