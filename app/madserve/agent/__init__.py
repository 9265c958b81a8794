"""`madserve agent`: evaluates a remote run's points with a blackbox on this machine."""
