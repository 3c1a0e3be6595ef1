"""Turns the tariffs that NESO publishes, with no network, into a scenario folder."""
