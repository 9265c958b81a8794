"""Taking results. They are stored and acknowledged before the engine sees them."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from madserve import metrics
from madserve.blackbox.outputs import read_outputs
from madserve.errors import InvalidError
from madserve.service.access import Caller, digest
from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.delivery import asking
from madserve.service.delivery.asking import AskKey, Ticket
from madserve.service.schemas import replies, requests, views
from madserve.service.schemas.spelling import unknown_name
from madserve.store import evaluations, events, runs
from madserve.store.database import Transaction
from madserve.store.evaluations import TOLD, EvaluationRow
from madserve.store.events import Event
from madserve.store.runs import Run

_DIAGNOSTICS = ("exit_code", "duration", "stdout", "stderr")


class Told(NamedTuple):
    reply: replies.TellReply
    conflicts: list[int]
    asked: Ticket | replies.AskReply | None


def tell(
    service: Service, caller: Caller, run_id: str, request: requests.Tell, key: str | None = None
) -> Told:
    """Store a batch and, unless part of it conflicts, place its ask in the same transaction."""
    with service.database.transaction() as tx:
        inputs = len(request.results) + 1
        run = caller.admit(runs.receive(tx, run_id, inputs, asked=request.ask is not None))
        statuses = _store(tx, run, service.definitions.of(tx, run), request.results)
        conflicts = [status["id"] for status in statuses if status["status"] == "conflict"]
        asked = None
        if request.ask is not None and not conflicts:
            is_new = any(status["status"] == "accepted" for status in statuses)
            asked = asking.place(service, tx, run, request.ask, _ask_key(request, key, is_new))
        changed = asked is not None or any(status["status"] != "duplicate" for status in statuses)
        if not changed:
            tx.discard()
    if changed:
        service.dispatcher.dispatch(run_id)
    for status in statuses:
        metrics.RESULTS.labels(status["status"]).inc()
    reply = replies.TellReply(results=statuses, run_status=run.status, stop_reason=run.stop_reason)
    return Told(reply, conflicts, asked)


def _ask_key(request: requests.Tell, key: str | None, is_new: bool) -> AskKey | None:
    if key:
        return AskKey(digest("tell", key))
    if not request.results or request.ask is None:
        return None
    # A point is told once, so whoever tells it again is repeating a request whose reply was lost.
    ids = [result.id for result in request.results]
    return AskKey(digest("results", ids, request.ask.worker), implied=True, unused=is_new)


def _store(
    tx: Transaction, run: Run, definition: Definition, results: Sequence[requests.Result]
) -> list[replies.ResultStatus]:
    rows = evaluations.by_id(tx, run.id, [result.id for result in results])
    statuses: list[replies.ResultStatus] = []
    accepted, conflicts = [], []
    for index, result in enumerate(results):
        if result.id not in rows:
            raise InvalidError(f"the run has no point {result.id}", field=f"results[{index}].id")
        row = rows[result.id]
        told = _with_result(row, result, definition, f"results[{index}].outputs")
        if row.status not in TOLD:
            sequence = run.received - len(results) + index
            rows[row.id] = told._replace(sequence=sequence, finished_at=run.now)
            accepted.append(rows[row.id])
            statuses.append({"id": row.id, "status": "accepted"})
        elif _is_same(row, told):
            statuses.append({"id": row.id, "status": "duplicate"})
        else:
            outputs = None if told.outputs is None else [views.number(v) for v in told.outputs]
            data = {"id": row.id, "outputs": outputs, "error": told.error}
            conflicts.append(Event("conflict", data))
            statuses.append({"id": row.id, "status": "conflict"})
    evaluations.save(tx, run.id, accepted)
    events.append(tx, run, conflicts)
    return statuses


def _with_result(
    row: EvaluationRow, result: requests.Result, definition: Definition, field: str
) -> EvaluationRow:
    told = None if result.failed else result.outputs
    columns = definition.judge(
        ordered_outputs(told, definition, field, result.partial), result.partial
    )
    columns["counted"] = columns["counted"] and result.counted
    columns |= {name: getattr(result, name) for name in _DIAGNOSTICS}
    return row._replace(**columns, error=result.error, lease_expires_at=None)


def ordered_outputs(
    outputs: requests.Outputs, definition: Definition, field: str, partial: bool = False
) -> tuple[float, ...] | None:
    """One number for each of the run's outputs, from any form that a caller may use."""
    problem = definition.problem
    try:
        if outputs is None:
            return None
        if isinstance(outputs, str):
            return read_outputs(outputs, len(problem.outputs), extras=definition.extras)
        if isinstance(outputs, dict):
            outputs = _in_order(outputs, [output.name for output in problem.outputs], partial)
        return definition.assessor.read(outputs)
    except ValueError as error:
        raise InvalidError(str(error), field=field) from error


def _in_order(named: dict[str, float], names: list[str], partial: bool) -> list[float]:
    if unknown := named.keys() - set(names):
        raise ValueError(unknown_name("output", min(unknown), names))
    if len(named) < len(names) and not partial:
        missing = [name for name in names if name not in named]
        raise ValueError(f"expected {len(names)} outputs; missing {missing!r:.200}")
    return [named.get(name, math.nan) for name in names]


def _is_same(first: EvaluationRow, second: EvaluationRow) -> bool:
    if first.outputs is None or second.outputs is None:
        return first.status == second.status == "failed"
    pairs = zip(first.outputs, second.outputs, strict=True)
    return all(a == b or (math.isnan(a) and math.isnan(b)) for a, b in pairs)
