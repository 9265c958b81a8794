"""Dynamic surrogates of a blackbox, and the choice of trial points with them."""
