"""The HTTP API. Routes parse, wait and reply; `madserve.service` does the rest."""
