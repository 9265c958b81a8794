"""Making runs: from a problem, or from another run."""

import secrets
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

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
from madserve.service.stepping import amended, lifecycle
from madserve.service.stepping.lifecycle import RunState
from madserve.service.stepping.step import imported_rows, pending_rows
from madserve.store import evaluations, events, runs
from madserve.store.database import Database, Transaction
from madserve.store.evaluations import EvaluationRow, diagnostics
from madserve.store.events import Event
from madserve.store.runs import Run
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
    stored_evaluator = assignment.stored_form(evaluator, problem)
    values = {
        "name": problem.name,
        "owner": caller.name,
        "forked_from": forked_from,
        "evaluator": stored_evaluator,
    }
    warnings = [*problem.warnings, *assignment.check_parameters(problem, stored_evaluator)]
    new = _NewRun(service.database, optimizer, lifecycle.of_engine(optimizer), warnings, failures)
    with service.database.transaction() as tx:
        if (receipt := attempt.earlier(tx)) is not None:
            return receipt.run_id
        run = new.store(tx, values)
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
        if row.kind == Kind.BLACKBOX and not row.partial and row.step != formats.CONTROL:
            outputs = tuple(row.outputs or ()) if row.status == "done" else None
            known.append(KnownPoint(tuple(row.x), outputs))
            failures += [row] if outputs is None else []
    changes = {name: value for name, value in request if value is not None and name != "evaluator"}
    with callers_input():
        problem = formats.fork(replace(source, known=tuple(known)), changes)
    evaluator = request.evaluator or requests.Evaluator.model_validate(run.evaluator)
    return create(service, caller, problem, evaluator, attempt, run.id, failures)


def adopt(database: Database, optimizer: Optimizer, name: str, owner: str | None) -> str:
    """Store a run that was made elsewhere, as it stands. Its snapshot must be a trusted one."""
    _check_limits(optimizer.problem)
    start = lifecycle.of_engine(optimizer)
    if start.status == "running":
        start = RunState("paused", pause_reason="The run was copied here before its end.")
    evaluator = assignment.stored_form(requests.Evaluator(), optimizer.problem)
    values = {"name": name, "owner": owner, "forked_from": None, "evaluator": evaluator}
    new = _NewRun(database, optimizer, start, [])
    with database.transaction() as tx:
        return new.store(tx, values).id


class _NewRun:
    """What is slow to work out comes first, so that the transaction is short."""

    def __init__(
        self,
        database: Database,
        optimizer: Optimizer,
        start: RunState,
        warnings: list[str],
        failures: Sequence[EvaluationRow] = (),
    ) -> None:
        self._optimizer = optimizer
        self._start = start
        self._definition = Definition(optimizer.problem)
        self._state = {
            "warnings": warnings,
            "summary": views.summarize(optimizer, self._definition),
            "snapshot": optimizer.snapshot(),
        }
        with database.transaction() as tx:
            now = tx.now()
        results = [each for each in optimizer.history if each.reason is None]
        causes = {tuple(row.x): diagnostics(row) for row in failures}
        self._rows = [
            row._replace(**causes.get(tuple(row.x), {})) if row.status == "failed" else row
            for row in imported_rows(results, self._definition, 0, now)
        ]

    def store(self, tx: Transaction, values: dict[str, Any]) -> Run:
        optimizer, start, definition = self._optimizer, self._start, self._definition
        records = [each for each in optimizer.history if each.reason is not None]
        told = len(self._rows)
        values = values | {"id": secrets.token_hex(8), "received": told, "applied": told}
        due_in = lifecycle.seconds_left(optimizer, start, 0.0)
        run = runs.create(tx, values | start._asdict(), definition.document, self._state, due_in)
        assignment.assign(tx, run)
        evaluations.add(tx, run.id, self._rows + pending_rows(optimizer.pending, run.now))
        amended.store(tx, run, definition, records)
        ended = [start.event()] if start.status != "running" else []
        events.append(tx, run, [Event("created", {"forked_from": run.forked_from}), *ended])
        return run


def _check_limits(problem: Problem) -> None:
    for field, size, limit in (
        ("variables", len(problem.variables), limits.VARIABLES),
        ("outputs", len(problem.outputs), limits.OUTPUTS),
        ("name", len(problem.name), limits.NAME_LENGTH),
    ):
        if size > limit:
            raise InvalidError(f"its length is {size}, and the limit is {limit}", field=field)
