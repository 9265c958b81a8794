"""Points from outside a run: evaluated before, or to be tried."""

from collections.abc import Sequence

from madserve import limits
from madserve.errors import InvalidError
from madserve.service.access import Caller
from madserve.service.context import Service
from madserve.service.idempotency import ONCE, Attempt
from madserve.service.queries import catalog
from madserve.service.schemas import replies, requests
from madserve.service.schemas.refusals import callers_input
from madserve.service.schemas.vectors import ordered_outputs, ordered_point
from madserve.service.stepping.advance import step_now
from madserve.service.stepping.step import Step
from madserve.store.events import Event
from madsopt.formats.spreadsheet import read_csv


def import_points(
    service: Service,
    caller: Caller,
    run_id: str,
    points: Sequence[requests.KnownPoint],
    attempt: Attempt = ONCE,
) -> replies.ImportReply:
    """Take all the points or none."""

    def act(step: Step) -> replies.ImportReply:
        if (receipt := attempt.earlier(step.tx)) is not None:
            earlier: replies.ImportReply = receipt.outcome
            return earlier
        with step.optimizer.mending():
            reply = _take(step, points)
        step.events.append(Event("imported", reply))
        attempt.record(step.tx, run_id, reply)
        return reply

    return step_now(service, caller, run_id, act)


def import_csv(
    service: Service, caller: Caller, run_id: str, table: bytes, attempt: Attempt = ONCE
) -> replies.ImportReply:
    _, definition = catalog.define(service, caller, run_id)
    with callers_input():
        past = read_csv(table, definition.problem)
    if (rows := len(past.known) + len(past.unevaluated)) > limits.IMPORTED_POINTS:
        raise InvalidError(f"the file has {rows} rows, and the limit is {limits.IMPORTED_POINTS}")
    points = [
        *(requests.KnownPoint(x=k.x, outputs=k.outputs, failed=not k.outputs) for k in past.known),
        *(requests.KnownPoint(x=x) for x in past.unevaluated),
    ]
    reply = import_points(service, caller, run_id, points, attempt)
    return {**reply, "warnings": past.warnings}


def _take(step: Step, points: Sequence[requests.KnownPoint]) -> replies.ImportReply:
    reply = replies.ImportReply(imported=0, suggested=0, skipped=0)
    for index, point in enumerate(points):
        place = f"evaluations[{index}]"
        x = ordered_point(point.x, step.definition, f"{place}.x")
        told = None if point.failed else point.outputs
        outputs = ordered_outputs(told, step.definition, f"{place}.outputs")
        with callers_input(f"{place}.x"):
            if outputs is None and not point.failed:
                step.optimizer.suggest(x)
                reply["suggested"] += 1
            elif (added := step.optimizer.add(x, outputs)) is not None:
                step.adopt(added)
                reply["imported"] += 1
            else:
                reply["skipped"] += 1
    return reply
