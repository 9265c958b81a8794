"""Reading a run's evaluations and events."""

from collections.abc import Collection, Iterator

from madserve.errors import NotFoundError
from madserve.service.access import Caller
from madserve.service.context import Service
from madserve.service.schemas import replies, views
from madserve.store import evaluations, events, runs
from madserve.store.evaluations import TOLD, EvaluationRow
from madserve.store.events import LoggedEvent
from madserve.store.runs import Run

_ROWS_EACH_READ = 500


def page(
    service: Service,
    caller: Caller,
    run_id: str,
    statuses: Collection[str],
    after: int,
    limit: int,
    void: bool = False,
) -> tuple[list[replies.Evaluation], int | None]:
    """Some evaluations, and where the next page starts."""
    with service.database.transaction() as tx:
        definition = service.definitions.of(tx, caller.admit(runs.get(tx, run_id)))
        rows = evaluations.page(tx, run_id, statuses, after, limit + 1, void)
    following = None
    if len(rows) > limit:
        following = rows[limit - 1].id if "pending" in statuses else rows[limit - 1].sequence
    return [views.evaluation(row, definition) for row in rows[:limit]], following


def read(service: Service, caller: Caller, run_id: str, point: int) -> replies.Evaluation:
    with service.database.transaction() as tx:
        definition = service.definitions.of(tx, caller.admit(runs.get(tx, run_id)))
        row = evaluations.by_id(tx, run_id, [point]).get(point)
    if row is None:
        raise NotFoundError(f"The run has no point {point}.")
    return views.evaluation(row, definition)


def told(service: Service, run: Run) -> Iterator[EvaluationRow]:
    """Every result that is not void, as of `run`, in order. No connection is held between reads."""
    for start in range(0, run.received, _ROWS_EACH_READ):
        until = min(start + _ROWS_EACH_READ, run.received)
        with service.database.transaction() as tx:
            rows = evaluations.between(tx, run.id, start, until)
        yield from (row for row in rows if row.status in TOLD and not row.void)


def events_after(
    service: Service, caller: Caller, run_id: str, after: int
) -> tuple[Run, list[LoggedEvent]]:
    with service.database.transaction() as tx:
        run = caller.admit(runs.get(tx, run_id))
        return run, events.after(tx, run_id, after, _ROWS_EACH_READ)
