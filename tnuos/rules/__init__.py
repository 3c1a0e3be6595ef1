"""The rule interpreter: load, check, overlay, compile, evaluate and explain.

It knows nothing of electricity. Units, dimensions and rules come from YAML, and kernels are handed
to it by name.
"""
