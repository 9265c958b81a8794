"""Blackboxes that give another result each time they are run at the same point (NOISY)."""
