"""Downloads NESO's public files. Nothing else in the package uses the network."""
