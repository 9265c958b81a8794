"""Engine steps: stored results go in, and leased points and a snapshot come out."""
