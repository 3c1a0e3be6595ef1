"""Base rules and modifications, combined into one version of a methodology."""
