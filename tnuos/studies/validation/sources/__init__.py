"""Comparisons that need more than a file of published figures.

Each module here is found by `tnuos validate`, which calls its `comparisons()`. One that lacks its
reference files raises `Skipped`.
"""
