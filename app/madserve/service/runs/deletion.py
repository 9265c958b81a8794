"""Deleting a run, with all its rows."""

from madserve.service.access import Caller
from madserve.service.context import DELETED, Service, Signal
from madserve.store import runs


def delete(service: Service, caller: Caller, run_id: str) -> None:
    with service.database.transaction() as tx:
        caller.admit(runs.lock(tx, run_id))
        runs.remove(tx, run_id)
    service.engines.drop(run_id)
    service.dispatcher.announce(Signal(run_id, DELETED))
