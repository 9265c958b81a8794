"""The ways in: ask and tell, one call for a Python function, and a method for SciPy."""
