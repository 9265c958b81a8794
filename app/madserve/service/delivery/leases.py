"""What can happen to a lease: it is extended, given back, or it expires."""

from collections.abc import Callable

from madserve import metrics
from madserve.errors import InvalidError
from madserve.service.access import LOCAL_ADMIN, Caller
from madserve.service.context import Service
from madserve.service.schemas import replies, requests, views
from madserve.service.stepping import handout
from madserve.store import evaluations, events, runs
from madserve.store.evaluations import TOLD, EvaluationRow
from madserve.store.events import Event

MAX_LOST_LEASES = 3


def heartbeat(
    service: Service, caller: Caller, run_id: str, request: requests.Heartbeat
) -> replies.LeaseReply:
    """Extend leases. One that expired is taken up again, if nobody else has the point yet."""

    def extend(row: EvaluationRow, now: float) -> EvaluationRow:
        seconds = request.lease or row.lease or 0.0
        return row._replace(lease=seconds, lease_expires_at=now + seconds)

    return _change(service, caller, run_id, request, extend, "extended")


def release(
    service: Service, caller: Caller, run_id: str, request: requests.Release
) -> replies.LeaseReply:
    """Give points back. They are offered again ahead of new ones, and no lease counts as lost."""
    return _change(
        service, caller, run_id, request, lambda row, _: handout.released(row), "released"
    )


def _change(
    service: Service,
    caller: Caller,
    run_id: str,
    request: requests.Release,
    change: Callable[[EvaluationRow, float], EvaluationRow],
    success: replies.LeaseStatus,
) -> replies.LeaseReply:
    leases: list[replies.Lease] = []
    changed = {}
    with service.database.transaction() as tx:
        run = caller.admit(runs.lock(tx, run_id))
        rows = evaluations.by_id(tx, run_id, request.ids)
        for index, point in enumerate(request.ids):
            if point not in rows:
                raise InvalidError(f"the run has no point {point}", field=f"ids[{index}]")
            status = _obstacle(rows[point], request.worker, success) or success
            until = None
            if status == success:
                changed[point] = change(rows[point], run.now)
                until = views.optional_time(changed[point].lease_expires_at)
            leases.append({"id": point, "status": status, "lease_expires_at": until})
        evaluations.save(tx, run_id, changed.values())
        queue_changed = any(
            (row.lease_expires_at is None) != (rows[point].lease_expires_at is None)
            for point, row in changed.items()
        )
        if queue_changed:
            runs.receive(tx, run_id, 1)
    if queue_changed:
        service.dispatcher.dispatch(run_id)
    return {"run_status": run.status, "leases": leases}


def _obstacle(
    row: EvaluationRow, worker: str | None, wish: replies.LeaseStatus
) -> replies.LeaseStatus | None:
    if row.status in TOLD:
        return "finished"
    if row.status == "abandoned":
        return "lost"
    if row.lease is None:
        return None if wish == "released" else "lost"
    return "lost" if worker is not None and row.worker not in (None, worker) else None


def expire(service: Service, run_id: str) -> None:
    """Queue the run's points whose leases ran out, or abandon those that keep losing them."""
    with service.database.transaction() as tx:
        now = LOCAL_ADMIN.admit(runs.lock(tx, run_id)).now
        expired = [
            row
            for row in evaluations.pending(tx, run_id)
            if row.lease_expires_at is not None and row.lease_expires_at <= now
        ]
        if not expired:
            return
        run = LOCAL_ADMIN.admit(runs.receive(tx, run_id, len(expired)))
        first = run.received - len(expired) + 1
        lost = [_lose(row, sequence, now) for sequence, row in enumerate(expired, first)]
        evaluations.save(tx, run_id, lost)
        events.append(tx, run, [_event(row) for row in lost])
    metrics.LOST_LEASES.inc(len(lost))
    service.dispatcher.dispatch(run_id)


def _lose(row: EvaluationRow, sequence: int, now: float) -> EvaluationRow:
    row = row._replace(ask_sequence=None, lease_expires_at=None, lost_leases=row.lost_leases + 1)
    if row.lost_leases < MAX_LOST_LEASES:
        return row
    error = f"Abandoned: its worker was lost {row.lost_leases} times, as each lease expired."
    return row._replace(status="abandoned", sequence=sequence, error=error, finished_at=now)


def _event(row: EvaluationRow) -> Event:
    kind = "abandoned" if row.status == "abandoned" else "lease_lost"
    return Event(kind, {"id": row.id, "worker": row.worker})
