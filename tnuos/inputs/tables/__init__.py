"""The one reader of users' tables: text files, workbooks and DataFrames."""

from tnuos.inputs.tables.columns import Column
from tnuos.inputs.tables.files import read_sheets, read_table, read_tables, top_of
from tnuos.inputs.tables.grid import Grid, Headings, Table

__all__ = [
    "Column",
    "Grid",
    "Headings",
    "Table",
    "read_sheets",
    "read_table",
    "read_tables",
    "top_of",
]
