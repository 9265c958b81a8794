"""The Python client of the HTTP API. Its public names are those that `madserve` exports."""
