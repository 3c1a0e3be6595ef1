"""The methodology as a workbook whose formulas are printed from the compiled rules."""
