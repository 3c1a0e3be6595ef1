"""From a template and a run's figures to a document."""
