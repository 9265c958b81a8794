"""Blackbox optimization with MADS, as a service."""

from madserve.client.connection import Client
from madserve.client.errors import ApiError, ClientError, OutageError, UnreachableError
from madserve.client.records import RunState, Trial
from madserve.client.run import Run

__all__ = [
    "ApiError",
    "Client",
    "ClientError",
    "OutageError",
    "Run",
    "RunState",
    "Trial",
    "UnreachableError",
]
__version__ = "0.2.0"
