"""Turns NESO's public files, as downloaded, into a scenario folder."""
