"""From a formula's text to sympy, with its names, units and dimensions checked."""
