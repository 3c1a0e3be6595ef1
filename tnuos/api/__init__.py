"""The functions that the `tnuos` package offers. Import them from there."""
