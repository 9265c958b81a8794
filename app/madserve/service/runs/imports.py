"""Points from outside a run: evaluated before, or to be tried."""

import time
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from madserve import limits
from madserve.errors import InvalidError
from madserve.service.access import Caller
from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.engines import StaleVersionError
from madserve.service.idempotency import ONCE, Attempt
from madserve.service.queries import catalog
from madserve.service.schemas import replies, requests, views
from madserve.service.schemas.refusals import callers_input
from madserve.service.schemas.vectors import ordered_outputs, ordered_point
from madserve.service.stepping.advance import step_now
from madserve.service.stepping.step import Step
from madserve.store import runs
from madserve.store.events import Event
from madsopt import Evaluation, KnownPoint, Optimizer, Problem, read_table
from madsopt.formats import Point

# A step holds a lock that its run, and on SQLite every run, waits for. So a step takes about this
# many numbers.
_NUMBERS_EACH_STEP = 10_000
_NUMBERS_EACH_ROW = 10  # what a row costs beside its own
_PREVIEWED_ROWS = 100


class _Row(NamedTuple):
    """With a result but no outputs, the point failed. With no result, it is to be tried."""

    x: Point
    outputs: tuple[float, ...] | None
    has_result: bool
    field: str


def import_points(
    service: Service,
    caller: Caller,
    run_id: str,
    points: Sequence[requests.KnownPoint],
    attempt: Attempt = ONCE,
    dry_run: bool = False,
) -> replies.ImportReply:
    _, definition = catalog.define(service, caller, run_id)
    rows = []
    for index, point in enumerate(points):
        field = f"evaluations[{index}]"
        x = ordered_point(point.x, definition, f"{field}.x")
        told = None if point.failed else point.outputs
        outputs = ordered_outputs(told, definition, f"{field}.outputs")
        rows.append(_Row(x, outputs, point.failed or outputs is not None, f"{field}.x"))
    job = _Import(service, caller, run_id, definition, rows)
    return job.rehearse() if dry_run else job.make(attempt)


def import_table(
    service: Service,
    caller: Caller,
    run_id: str,
    table: bytes,
    columns: Sequence[str],
    decimal: str | None,
    attempt: Attempt = ONCE,
    dry_run: bool = False,
) -> replies.ImportReply:
    _, definition = catalog.define(service, caller, run_id)
    problem, most = definition.problem, limits.IMPORTED_POINTS
    by_hand = _columns_by_name(columns, problem)
    with callers_input():
        past = read_table(table, problem, columns=by_hand, decimal=decimal, most_rows=most)
    rows = [_Row(known.x, known.outputs, True, "x") for known in past.known]
    rows += [_Row(x, None, False, "a row with no outputs") for x in past.unevaluated]
    job = _Import(service, caller, run_id, definition, rows)
    if dry_run:
        return {**job.rehearse(), "columns": past.columns, "warnings": past.warnings}
    return {**job.make(attempt), "warnings": past.warnings}


def _columns_by_name(pairs: Sequence[str], problem: Problem) -> dict[str, str | int]:
    """From `NAME=TITLE` and `NAME=POSITION`. A name or a title may hold an equals sign too."""
    names = {each.name for each in problem.variables} | {each.name for each in problem.outputs}
    columns: dict[str, str | int] = {}
    for pair in pairs:
        signs = [at for at, character in enumerate(pair) if character == "="]
        if not signs:
            raise InvalidError(f"expected NAME=TITLE, got {pair!r:.80}", field="column")
        sign = next((at for at in reversed(signs) if pair[:at] in names), signs[0])
        name, title = pair[:sign], pair[sign + 1 :]
        if name in columns:
            raise InvalidError(f"{name!r:.80} is given twice", field="column")
        columns[name] = int(title) if title.isdecimal() and len(title) < 10 else title
    return columns


class _Import:
    """One bad point refuses them all. Many points are checked first and then taken in several
    steps; if that is cut short, a repeat skips those that were taken."""

    def __init__(
        self,
        service: Service,
        caller: Caller,
        run_id: str,
        definition: Definition,
        rows: Sequence[_Row],
    ) -> None:
        self._service, self._caller, self._run_id = service, caller, run_id
        self._definition, self._rows = definition, rows
        width = len(definition.problem.variables) + len(definition.problem.outputs)
        self._size = max(_NUMBERS_EACH_STEP // (width + _NUMBERS_EACH_ROW), 1)

    def make(self, attempt: Attempt) -> replies.ImportReply:
        if len(self._rows) > self._size:
            # Only a point to be tried can still be refused.
            to_try = [row for row in self._rows if not row.has_result]
            _take(Optimizer(self._definition.problem), to_try, _no_points())
        reply, taken = self._step(attempt, _no_points(), 0)
        while taken < len(self._rows):
            reply, taken = self._step(attempt, reply, taken)
        return reply

    def rehearse(self) -> replies.ImportReply:
        """On an engine that is then thrown away, so that the counts are the true ones."""
        reply = _no_points()
        _take(self._spare_engine(), self._rows, reply)
        reply["preview"] = [self._previewed(row) for row in self._rows[:_PREVIEWED_ROWS]]
        return reply

    def _step(
        self, attempt: Attempt, before: replies.ImportReply, first: int
    ) -> tuple[replies.ImportReply, int]:
        asked_at = time.monotonic()

        def act(step: Step) -> tuple[replies.ImportReply, int]:
            if (receipt := attempt.earlier(step.tx)) is not None:
                return receipt.outcome, len(self._rows)
            reply, taken = before.copy(), first
            # Where the engine has to be loaded for each step, small steps would never end.
            until = 2 * time.monotonic() - asked_at
            while taken == first or (taken < len(self._rows) and time.monotonic() < until):
                for added in _take(step.optimizer, self._rows[taken : taken + self._size], reply):
                    step.adopt(added)
                taken += self._size
            if taken >= len(self._rows):
                step.events.append(Event("imported", reply))
                attempt.record(step.tx, self._run_id, reply)
            return reply, taken

        return step_now(self._service, self._caller, self._run_id, act)

    def _spare_engine(self) -> Optimizer:
        engines = self._service.engines
        while True:
            with engines.run_lock(self._run_id), self._service.database.transaction() as tx:
                try:
                    return engines.take(tx, self._caller.admit(runs.get(tx, self._run_id)))
                except StaleVersionError:
                    continue

    def _previewed(self, row: _Row) -> replies.PreviewedPoint:
        is_failed = row.has_result and self._definition.assessor.assess(row.outputs).failed
        x, variables = self._definition.point(row.x)
        return {
            "x": x,
            "variables": variables,
            "outputs": views.optional_numbers(row.outputs),
            "failed": is_failed,
        }


def _no_points() -> replies.ImportReply:
    return replies.ImportReply(imported=0, suggested=0, skipped=0)


def _take(
    optimizer: Optimizer, rows: Sequence[_Row], reply: replies.ImportReply
) -> list[Evaluation]:
    """Counts the rows in `reply`, and returns the results that were new."""
    new: list[Evaluation] = []
    with optimizer.mending():
        for has_result, group in groupby(rows, lambda row: row.has_result):
            if has_result:
                added = optimizer.add_all([KnownPoint(row.x, row.outputs) for row in group])
                new += filter(None, added)
                reply["skipped"] += sum(each is None for each in added)
                continue
            for row in group:
                with callers_input(row.field):
                    optimizer.suggest(row.x)
                reply["suggested"] += 1
    reply["imported"] += len(new)
    return new
