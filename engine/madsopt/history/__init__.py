"""Evaluations, points that are out, and what they say of each point: exactly, or under noise."""
