"""From a version and a scenario's figures to the values of one year."""
