"""Distribution network operators' files, as inputs to the DCUSA rules."""
