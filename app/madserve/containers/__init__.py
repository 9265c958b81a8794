"""Evaluating points in registered containers, on Docker or Podman.

Points are leased and told through the same service calls as a client's.
"""
