"""Reading and listing runs. None of it touches an engine or a history."""

from collections.abc import Collection

from madserve.service.access import Caller
from madserve.service.context import DELETED, Service, Signal
from madserve.service.definitions import Definition
from madserve.service.schemas import replies, views
from madserve.store import asks, runs
from madserve.store.runs import Run


def read(service: Service, caller: Caller, run_id: str) -> tuple[Run, replies.Run]:
    with service.database.transaction() as tx:
        listed = runs.with_summary(tx, run_id)
        run = caller.admit(listed.run if listed else None)
        assert listed is not None
        return run, views.run(listed, service.definitions.of(tx, run))


def define(service: Service, caller: Caller, run_id: str) -> tuple[Run, Definition]:
    with service.database.transaction() as tx:
        run = caller.admit(runs.get(tx, run_id))
        return run, service.definitions.of(tx, run)


def page(
    service: Service, caller: Caller, statuses: Collection[str], after: int | None, limit: int
) -> tuple[list[replies.RunSummary], int | None]:
    """The caller's runs, newest first, and where the next page starts."""
    owner = None if caller.role == "admin" else caller.name
    with service.database.transaction() as tx:
        found = runs.page(tx, owner, statuses, after, limit + 1)
    following = found[limit - 1].run.number if len(found) > limit else None
    return [views.run_summary(listed) for listed in found[:limit]], following


def status_counts(service: Service) -> tuple[dict[str, int], float]:
    with service.database.transaction() as tx:
        return runs.status_counts(tx)


def signals(service: Service, watched: dict[str, list[int]]) -> list[Signal]:
    """The news of many runs and of their waiting asks, in case a message was lost."""
    with service.database.transaction() as tx:
        found = {run.id: run for run in runs.get_many(tx, watched)}
        still_open = asks.open_sequences(tx, watched)
    return [
        Signal.of(found[run_id], tuple(s for s in sequences if (run_id, s) not in still_open))
        if run_id in found
        else Signal(run_id, DELETED)
        for run_id, sequences in watched.items()
    ]
