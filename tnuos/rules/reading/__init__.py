"""From YAML to plain records, with the line that each came from."""
