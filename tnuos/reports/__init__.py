"""Results as people read them: terminal tables, CSV, JSON and reports."""
