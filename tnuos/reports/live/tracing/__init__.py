"""Which rules a workbook needs, and which of their inputs it can follow."""
