"""What an evaluator does: ask for points, hold their leases and tell their results."""
