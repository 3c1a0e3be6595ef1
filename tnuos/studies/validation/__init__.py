"""Compares what the rules give with what was published."""
