"""`madserve solve`: a NOMAD problem folder, solved on this machine with no server."""
