"""Reading runs and their histories. Nothing here writes, or loads an engine."""
