"""The operations behind the commands. Each takes a case and gives a table."""
