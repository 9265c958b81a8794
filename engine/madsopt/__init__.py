"""Mesh adaptive direct search (MADS) for expensive blackboxes."""
