"""Points from outside a run: evaluated before, or to be tried."""

import math
from collections.abc import Sequence
from typing import Any

from madserve import limits
from madserve.errors import InvalidError
from madserve.service.access import Caller
from madserve.service.context import Service
from madserve.service.delivery.telling import ordered_outputs
from madserve.service.idempotency import ONCE, Attempt
from madserve.service.queries import catalog
from madserve.service.schemas import replies, requests
from madserve.service.schemas.refusals import callers_input
from madserve.service.schemas.spelling import unknown_name
from madserve.service.stepping.advance import step_now
from madserve.service.stepping.step import Step
from madserve.store.events import Event
from madsopt import Variable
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
        try:
            x = _coordinates(point.x, step.definition.problem.variables)
        except ValueError as error:
            raise InvalidError(str(error), field=f"{place}.x") from error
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


def _coordinates(given: Any, variables: Sequence[Variable]) -> list[float]:
    if isinstance(given, dict):
        names = [variable.name for variable in variables]
        if unknown := given.keys() - set(names):
            raise ValueError(unknown_name("variable", min(unknown), names))
        given = [given.get(variable.name, variable.fixed) for variable in variables]
    if not isinstance(given, list | tuple) or len(given) != len(variables):
        raise ValueError(f"expected {len(variables)} coordinates, got {given!r:.200}")
    return [_coordinate(value, variable) for value, variable in zip(given, variables, strict=True)]


def _coordinate(value: Any, variable: Variable) -> float:
    if isinstance(value, str) and variable.choices:
        if value not in variable.choices:
            raise ValueError(unknown_name(f"choice of {variable.name}", value, variable.choices))
        return float(variable.choices.index(value))
    number = requests.to_number(value)
    if not math.isfinite(number):
        raise ValueError(f"{variable.name} needs a finite number")
    return number
