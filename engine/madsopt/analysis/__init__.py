"""What a history says about its problem, for a reader that has no optimizer."""
