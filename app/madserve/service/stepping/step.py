"""One step of a run: feed the engine what was received, make the points that are asked for, and
commit it all at once."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from madserve import metrics
from madserve.service.context import Service, Signal
from madserve.service.definitions import Definition
from madserve.service.engines import StaleVersionError
from madserve.service.schemas import views
from madserve.service.stepping import amended, handout, lifecycle
from madserve.service.stepping.lifecycle import RunState
from madserve.service.stepping.outages import Outages
from madserve.store import asks, evaluations, events, runs
from madserve.store.asks import Ask
from madserve.store.database import Transaction
from madserve.store.evaluations import EvaluationRow
from madserve.store.events import Event
from madserve.store.runs import Run
from madsopt import Evaluation, Optimizer, Trial

# Every API process hears every signal, so larger hand-outs are left to be read.
_MOST_NUMBERS_SIGNALLED = 500


class Step:
    """Between its creation and `commit`, a caller may act on `optimizer` and set `state`."""

    def __init__(self, service: Service, tx: Transaction, run: Run, optimizer: Optimizer) -> None:
        self.tx = tx
        self.run = run
        self.optimizer = optimizer
        self.definition = service.definitions.of(tx, run)
        self._before = RunState(run.status, run.stop_reason, run.pause_reason)
        self.state = self._before
        self.events: list[Event] = []
        self.notices: list[str] = []
        self._service = service
        self._revision = run.revision
        self._imported: list[Evaluation] = []
        self._diagnostics: dict[int, Mapping[str, Any]] = {}
        self._outages, self._has_worked = Outages(run), False
        self._records_before = len(optimizer.history)
        optimizer.set_elapsed(run.elapsed_now)
        for row in evaluations.between(tx, run.id, run.applied, run.received):
            self._feed(row)

    def revise(self, new_warnings: list[str]) -> None:
        """Store the engine's problem, and warnings that last. The run must be locked."""
        listed = runs.with_summary(self.tx, self.run.id)
        warnings = list(dict.fromkeys([*(listed.warnings if listed else []), *new_warnings]))
        self.definition = Definition(self.optimizer.problem)
        self._revision += 1
        runs.save_document(self.tx, self.run.id, self.definition.document, warnings)

    def adopt(self, imported: Evaluation, diagnostics: Mapping[str, Any] | None = None) -> None:
        """Store a point that was added to the engine's history. The run must be locked."""
        if imported.reason is None:  # else it replaces a failure, and is stored as an amendment
            self._imported.append(imported)
            if diagnostics:
                self._diagnostics[imported.id] = diagnostics

    def commit(self) -> "Outcome":
        """Write the step into the transaction. Its outcome is published once that has ended."""
        tx, run = self.tx, self.run
        had_pending = self.optimizer.counts.pending > 0
        records = [
            e for e in self.optimizer.history[self._records_before :] if e.reason is not None
        ]
        if records and lifecycle.follows_results(self.state):
            self.state = lifecycle.of_engine(self.optimizer)
        waiting = self._waiting_asks()
        self._outages.review(self.optimizer, self._has_worked, waiting)
        self._review()
        waiting = waiting if self.state.status == "running" else []
        queued = evaluations.queued(tx, run.id) if waiting and had_pending else []
        plans, made = handout.plan(self.optimizer, waiting, queued)
        self._review()
        self.events += [*amended.events(records), *self._outages.events()]
        if self.state != self._before:
            self.events.append(self.state.event())
        summary = {**views.summarize(self.optimizer, self.definition), "notices": self.notices}
        snapshot = self.optimizer.snapshot()
        imported = [
            row._replace(**self._diagnostics[row.id]) if row.id in self._diagnostics else row
            for row in imported_rows(self._imported, self.definition, run.received, run.now)
        ]

        locked = self._lock_and_record(handout.holds_back(self.optimizer, plans))
        runs.save_state(tx, run.id, summary, snapshot)
        events.fill(tx, locked, self.events)
        evaluations.add(tx, run.id, imported)
        amended.store(tx, locked, self.definition, records)
        rows = pending_rows(made, run.now)
        shares = handout.hand_out(tx, locked, rows, plans, look_for_queued=had_pending)
        signal = self._signal(locked, shares)
        return Outcome(self._service, locked, self.optimizer, signal, self.events)

    def _signal(self, run: Run, shares: list[handout.Share]) -> Signal:
        signal = Signal.of(run, tuple(share.ask.sequence for share in shares))
        if sum(len(row.x) for share in shares for row in share.points) > _MOST_NUMBERS_SIGNALLED:
            return signal
        trials = [
            (ask.sequence, ask.created_at, [views.trial(row, self.definition) for row in points])
            for ask, points in shares
            if ask.state == "answered" and not views.outage(run.outages, (ask.worker, ask.host))
        ]
        return signal._replace(trials=trials)

    def _feed(self, row: EvaluationRow) -> None:
        optimizer = self.optimizer
        if row.status == "abandoned":
            optimizer.abandon(row.id)
            return
        before = optimizer.best_feasible or optimizer.best_infeasible
        evaluation = optimizer.tell(
            row.id,
            row.outputs,
            error=row.error,
            partial=row.partial,
            counted=row.counted,
            worker=row.worker,
            host=row.host,
        )
        self._has_worked |= not evaluation.failed
        leaders = optimizer.front or filter(None, [optimizer.best_infeasible])
        data: dict[str, Any] = {
            "id": row.id,
            "status": row.status,
            "step": row.step,
            "kind": row.kind,
            "f": views.optional_number(row.f),
            "h": views.optional_number(row.h),
            "feasible": row.feasible,
            "error": row.error,
            "improved": evaluation.improves(leaders, before),
            "evaluations": optimizer.counts.evaluations,
        }
        self.events.append(Event("evaluation", data))

    def _review(self) -> None:
        if self.state.status == "running":
            self.state = lifecycle.of_engine(self.optimizer)
        if self.state.status == "running":
            self.state = self._outages.failure(self.tx, self.optimizer) or self.state

    def _waiting_asks(self) -> list[Ask]:
        """Those placed since the step began are left to the next."""
        run = self.run
        if self.state.status != "running":
            return []
        return [a for a in asks.waiting(self.tx, run.id, run.now) if a.sequence <= run.received]

    def _lock_and_record(self, holds_back: bool) -> Run:
        run = self.run
        left = lifecycle.seconds_left(self.optimizer, self.state, run.elapsed_now)
        times = [] if left is None else [run.now + left]
        times += self._outages.next_times(self.optimizer) if self.state.status == "running" else []
        changes = {
            **self.state._asdict(),
            "applied": run.received + len(self._imported),
            "revision": self._revision,
            "elapsed": run.elapsed_now,
            "outages": self._outages.by_source or ({} if holds_back else None),
        }
        locked = runs.commit_step(
            self.tx,
            run,
            changes,
            imports=len(self._imported),
            new_events=len(self.events),
            deadline=min(times, default=None),
        )
        if locked is None:
            raise StaleVersionError
        return locked


class Outcome:
    """What follows from a committed step."""

    def __init__(
        self, service: Service, run: Run, engine: Optimizer, signal: Signal, news: list[Event]
    ) -> None:
        self._news = news
        self._service = service
        self._run = run
        self._engine = engine
        self._signal = signal

    def publish(self) -> None:
        service, run = self._service, self._run
        service.dispatcher.announce(self._signal)
        service.engines.keep(run, self._engine)
        for event in self._news:
            if event.type == "outage":
                metrics.OUTAGES.inc()
            elif event.type == "voided":
                metrics.VOID_RESULTS.inc(len(event.data["ids"]))
        # What came in during the step may have had its message turned away by our claim.
        if run.received > run.applied:
            service.dispatcher.dispatch(run.id)


def pending_rows(trials: Iterable[Trial], now: float) -> list[EvaluationRow]:
    return [
        EvaluationRow(t.id, t.x.tolist(), t.step, t.kind.value, now, block=t.block, h_max=t.h_max)
        for t in trials
    ]


def imported_rows(
    history: Sequence[Evaluation], definition: Definition, after: int, now: float
) -> list[EvaluationRow]:
    """Rows for evaluations that the engine took in itself, numbered on from `after`."""
    judged = zip(history, definition.judge_all(history), strict=True)
    return [
        EvaluationRow(
            known.id,
            known.x,
            known.step,
            known.kind.value,
            now,
            sequence=sequence,
            error=known.error,
            finished_at=now,
            **{**columns, "counted": known.counted},
        )
        for sequence, (known, columns) in enumerate(judged, after + 1)
    ]
