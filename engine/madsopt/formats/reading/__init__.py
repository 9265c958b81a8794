"""Reads, checks, changes and writes problems."""
