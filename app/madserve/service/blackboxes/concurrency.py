"""A run's `concurrency`, as a semaphore across all processes.

A permit is held by a container worker's waiting ask, then by its lease, and is free again when the
point is told or the lease ends. Nothing else is stored, so nothing else can be left stale.
"""

from collections import Counter
from typing import NamedTuple

from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.delivery import asking
from madserve.service.delivery.asking import Ticket
from madserve.service.schemas import requests
from madserve.store import asks, blackboxes, evaluations, runs
from madserve.store.database import Transaction
from madserve.store.runs import Run

WORKER_PREFIX = "container:"
# Short, as a dead worker's point waits this long. The run's `lease` can make it shorter.
_LEASE_SECONDS = 20.0


class Permit(NamedTuple):
    ticket: Ticket
    definition: Definition
    lease: float
    others_free: bool


def acquire(service: Service, run_id: str, worker: str, host: str) -> Permit | None:
    """Ask for one block of points, if the run is running and has a permit free."""
    with service.database.transaction() as tx:
        # Most calls find none, and should not lock the run to learn it.
        if not _free(tx, runs.get(tx, run_id)):
            return None
        run = runs.receive(tx, run_id, 1, asked=True)
        if run is None or not (free := _free(tx, run)):
            tx.discard()
            return None
        definition = service.definitions.of(tx, run)
        parameters = definition.problem.parameters
        lease = min(parameters.lease, _LEASE_SECONDS)
        request = requests.Ask.model_construct(
            count=parameters.bb_max_block_size, worker=worker, host=host, lease=lease
        )
        ticket = asking.place(service, tx, run, request, None)
    assert isinstance(ticket, Ticket)
    service.dispatcher.dispatch(run_id)
    return Permit(ticket, definition, lease, others_free=free > 1)


def was_considered(service: Service, ticket: Ticket) -> bool:
    """Whether the engine has looked at the ask, or never will."""
    with service.database.transaction() as tx:
        run = runs.get(tx, ticket.run_id)
    return run is None or run.status != "running" or run.applied >= ticket.sequence


def runs_below_limit(service: Service) -> list[str]:
    """Those that have waited longest come first."""
    with service.database.transaction() as tx:
        running = blackboxes.running_runs(tx)
        holders = blackboxes.lease_holders(tx, WORKER_PREFIX) if running else set()
    taken = Counter(run_id for run_id, _ in holders)
    running.sort(key=lambda run: run.last_asked_at or 0.0)
    return [run.id for run in running if taken[run.id] < run.evaluator["concurrency"]]


def _free(tx: Transaction, run: Run | None) -> int:
    if run is None or run.status != "running" or run.evaluator["type"] != "container":
        return 0
    workers = {ask.worker for ask in asks.waiting(tx, run.id, run.now)}
    workers |= {row.worker for row in evaluations.pending(tx, run.id) if row.lease_expires_at}
    taken = sum(worker is not None and worker.startswith(WORKER_PREFIX) for worker in workers)
    return max(int(run.evaluator["concurrency"]) - taken, 0)
