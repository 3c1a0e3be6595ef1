"""Where a value came from, how it would move, and whether its examples hold."""
