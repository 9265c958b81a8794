"""Models of the outputs, fitted to the cache."""
