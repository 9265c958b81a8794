"""Registered containers: the registry, the runs that use them, and how many run at once."""
