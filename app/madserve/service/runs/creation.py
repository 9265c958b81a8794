"""Making runs: from a problem, or from another run."""

import secrets
from collections.abc import Sequence
from dataclasses import replace

from madserve import limits
from madserve.errors import InvalidError
from madserve.service.access import Caller
from madserve.service.blackboxes import assignment
from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.idempotency import ONCE, Attempt
from madserve.service.queries import history
from madserve.service.schemas import requests, views
from madserve.service.schemas.refusals import callers_input
from madserve.service.stepping import lifecycle
from madserve.service.stepping.step import imported_rows
from madserve.store import evaluations, events, runs
from madserve.store.evaluations import EvaluationRow, diagnostics
from madserve.store.events import Event
from madsopt import Kind, KnownPoint, Optimizer, Problem, formats


def create(
    service: Service,
    caller: Caller,
    problem: Problem,
    evaluator: requests.Evaluator,
    attempt: Attempt = ONCE,
    forked_from: str | None = None,
    failures: Sequence[EvaluationRow] = (),
) -> str:
    """Returns the run's id. `failures` hold the causes of the known points that failed."""
    _check_limits(problem)
    with callers_input():
        optimizer = Optimizer(problem)
    definition = Definition(optimizer.problem)
    start = lifecycle.of_engine(optimizer)
    stored_evaluator = assignment.stored_form(evaluator, problem)
    values = {
        "id": secrets.token_hex(8),
        "name": problem.name,
        "owner": caller.name,
        "forked_from": forked_from,
        "evaluator": stored_evaluator,
        "received": len(optimizer.history),
        "applied": len(optimizer.history),
        **start._asdict(),
    }
    state = {
        "warnings": [*problem.warnings, *assignment.check_parameters(problem, stored_evaluator)],
        "summary": views.summarize(optimizer, definition),
        "snapshot": optimizer.snapshot(),
    }
    causes = {tuple(row.x): diagnostics(row) for row in failures}
    due_in = lifecycle.seconds_left(optimizer, start, 0.0)
    with service.database.transaction() as tx:
        if (receipt := attempt.earlier(tx)) is not None:
            return receipt.run_id
        run = runs.create(tx, values, definition.document, state, due_in)
        assignment.assign(tx, run)
        rows = [
            row._replace(**causes.get(tuple(row.x), {})) if row.status == "failed" else row
            for row in imported_rows(optimizer.history, definition, 0, run.now)
        ]
        evaluations.add(tx, run.id, rows)
        ended = [start.event()] if start.status != "running" else []
        events.append(tx, run, [Event("created", {"forked_from": forked_from}), *ended])
        attempt.record(tx, run.id)
    service.engines.keep(run, optimizer)
    if evaluator.type == "container":
        service.dispatcher.call_evaluator(run.id)
    return run.id


def fork(
    service: Service, caller: Caller, run_id: str, request: requests.Fork, attempt: Attempt = ONCE
) -> str:
    """A new run that knows every result of this one, at no cost to its budget."""
    with service.database.transaction() as tx:
        run = caller.admit(runs.get(tx, run_id))
        source = service.definitions.of(tx, run).problem
    known, failures = [], []
    for row in history.told(service, run):
        # A partial result was cut short under the old constraints, and says nothing under the new.
        if row.kind == Kind.BLACKBOX and not row.partial:
            outputs = tuple(row.outputs or ()) if row.status == "done" else None
            known.append(KnownPoint(tuple(row.x), outputs))
            failures += [row] if outputs is None else []
    changes = {name: value for name, value in request if value is not None and name != "evaluator"}
    with callers_input():
        problem = formats.fork(replace(source, known=tuple(known)), changes)
    evaluator = request.evaluator or requests.Evaluator.model_validate(run.evaluator)
    return create(service, caller, problem, evaluator, attempt, run.id, failures)


def _check_limits(problem: Problem) -> None:
    for field, size, limit in (
        ("variables", len(problem.variables), limits.VARIABLES),
        ("outputs", len(problem.outputs), limits.OUTPUTS),
        ("name", len(problem.name), limits.NAME_LENGTH),
    ):
        if size > limit:
            raise InvalidError(f"its length is {size}, and the limit is {limit}", field=field)
