"""Taking results. They are stored and acknowledged before the engine sees them."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from madserve import metrics
from madserve.errors import InvalidError
from madserve.service.access import Caller, digest
from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.delivery import asking, disputes, strays
from madserve.service.delivery.asking import AskKey, Ticket
from madserve.service.delivery.strays import Placement
from madserve.service.schemas import replies, requests, views
from madserve.service.schemas.vectors import ordered_outputs
from madserve.service.stepping.advance import step_now
from madserve.store import evaluations, events, runs
from madserve.store.database import Transaction
from madserve.store.evaluations import TOLD, EvaluationRow, diagnostics
from madserve.store.runs import Run


class _StraysError(Exception):
    """Some results are not for their ids' points, and have not been placed."""


class Told(NamedTuple):
    reply: replies.TellReply
    conflicts: list[int]
    asked: Ticket | replies.AskReply | None


def tell(
    service: Service, caller: Caller, run_id: str, request: requests.Tell, key: str | None = None
) -> Told:
    """Store a batch and, unless part of it conflicts, place its ask in the same transaction."""
    try:
        return _tell(service, caller, run_id, request, key, {})
    except _StraysError:
        # An import needs the engine. After a crash between the two, a repeat finds it made.
        placed = step_now(service, caller, run_id, lambda step: strays.place(step, request.results))
        return _tell(service, caller, run_id, request, key, placed)


def _tell(
    service: Service,
    caller: Caller,
    run_id: str,
    request: requests.Tell,
    key: str | None,
    placements: Mapping[int, Placement],
) -> Told:
    with service.database.transaction() as tx:
        inputs = len(request.results) + 1
        run = caller.admit(runs.receive(tx, run_id, inputs, asked=request.ask is not None))
        statuses = _store(tx, run, service.definitions.of(tx, run), request.results, placements)
        conflicts = [status["id"] for status in statuses if status["status"] == "conflict"]
        asked = None
        if request.ask is not None and not conflicts:
            asked = asking.place(service, tx, run, request.ask, _ask_key(request, key, statuses))
        changed = asked is not None or any(status["status"] != "duplicate" for status in statuses)
        if not changed:
            tx.discard()
    if changed:
        service.dispatcher.dispatch(run_id)
    for status in statuses:
        metrics.RESULTS.labels(status["status"]).inc()
    reply = replies.TellReply(results=statuses, run_status=run.status, stop_reason=run.stop_reason)
    if placements:
        reply["warnings"] = [placement.warning for placement in placements.values()]
    return Told(reply, conflicts, asked)


def _ask_key(
    request: requests.Tell, key: str | None, statuses: Sequence[replies.ResultStatus]
) -> AskKey | None:
    if key:
        return AskKey(digest("tell", key))
    if not request.results or request.ask is None:
        return None
    # A point is told once, so whoever tells it again is repeating a request whose reply was lost.
    ids = [status.get("stored_as", status["id"]) for status in statuses]
    is_new = any(s["status"] == "accepted" and "stored_as" not in s for s in statuses)
    return AskKey(digest("results", ids, request.ask.worker), implied=True, unused=is_new)


def _store(
    tx: Transaction,
    run: Run,
    definition: Definition,
    results: Sequence[requests.Result],
    placements: Mapping[int, Placement],
) -> list[replies.ResultStatus]:
    ids = [result.id for result in results] + [p.id for p in placements.values() if p.id]
    rows = evaluations.by_id(tx, run.id, ids)
    statuses: list[replies.ResultStatus] = []
    accepted, conflicts = [], []
    has_strays = False
    for index, result in enumerate(results):
        field = f"results[{index}]"
        columns = _columns(result, definition, field)
        status = replies.ResultStatus(id=result.id, status="accepted")
        statuses.append(status)
        if placement := placements.get(index):
            if placement.id is None:
                status["status"] = "conflict"
                continue
            status["stored_as"] = placement.id
            if placement.imported:
                continue
        elif strays.is_stray(result, rows.get(result.id), definition, field):
            has_strays = True
            continue
        elif result.id not in rows:
            raise InvalidError(f"the run has no point {result.id}", field=f"{field}.id")
        row = rows[status.get("stored_as", result.id)]
        told = row._replace(**columns, lease_expires_at=None)
        if row.status not in TOLD:
            sequence = run.received - len(results) + index
            rows[row.id] = told._replace(sequence=sequence, finished_at=run.now)
            accepted.append(rows[row.id])
        elif _is_same(row.first_told, told) or _is_same(row, told):
            status["status"] = "duplicate"
        else:
            outputs = views.optional_numbers(told.outputs)
            conflicts.append({"id": row.id, "outputs": outputs, "error": told.error})
            status["status"] = "conflict"
    if has_strays:  # only now, when all of the batch is known to be valid
        raise _StraysError
    evaluations.save(tx, run.id, accepted)
    events.append(tx, run, disputes.worth_logging(tx, run.id, "conflict", conflicts))
    return statuses


def _columns(result: requests.Result, definition: Definition, field: str) -> dict[str, Any]:
    told = None if result.failed else result.outputs
    outputs = ordered_outputs(told, definition, f"{field}.outputs", result.partial)
    columns = definition.judge(outputs, result.partial)
    columns["counted"] = columns["counted"] and result.counted
    return columns | diagnostics(result)


def _is_same(first: EvaluationRow, second: EvaluationRow) -> bool:
    if first.outputs is None or second.outputs is None:
        return first.status == second.status == "failed"
    pairs = zip(first.outputs, second.outputs, strict=True)
    return all(a == b or (math.isnan(a) and math.isnan(b)) for a, b in pairs)
