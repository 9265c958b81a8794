"""A run's row, its document and its engine state."""

from collections.abc import Collection
from typing import Any, Literal, NamedTuple

from sqlalchemy import Double, bindparam, case, delete, func, insert, or_, select, true, update

from madserve.store.columns import Now
from madserve.store.database import Rows, Transaction
from madserve.store.tables import documents, runs, states

RunStatus = Literal["running", "paused", "finished", "stopped", "failed"]
ENDED = ("finished", "stopped", "failed")


class Run(NamedTuple):
    """A row of `runs`, and the database's clock when it was read."""

    number: int
    id: str
    name: str
    owner: str | None
    forked_from: str | None
    evaluator: dict[str, Any]
    status: RunStatus
    stop_reason: Any
    pause_reason: str | None
    version: int
    revision: int
    received: int
    applied: int
    last_event: int
    due_at: float | None
    nudged_at: float | None
    attempts: int
    elapsed: float
    created_at: float
    updated_at: float
    last_asked_at: float | None
    outages: dict[str, Any] | None
    now: float

    @property
    def elapsed_now(self) -> float:
        since_step = max(self.now - self.updated_at, 0.0)
        return self.elapsed + (since_step if self.status == "running" else 0.0)

    @property
    def is_settled(self) -> bool:
        """Whether the last step saw all there is: nothing came since, and no deadline passed."""
        return self.applied == self.received and (self.due_at is None or self.due_at > self.now)


class Listed(NamedTuple):
    run: Run
    warnings: list[str]
    summary: Any


RUN_COLUMNS = [*(runs.c[name] for name in Run._fields[:-1]), Now()]
_THIS = runs.c.id == bindparam("run")
_DUE = runs.c.due_at <= Now()

_GET = select(*RUN_COLUMNS).where(_THIS)
_GET_DUE = _GET.where(_DUE)
_CLAIM_DUE = _GET.where(_DUE).add_columns(func.pg_try_advisory_xact_lock(runs.c.number))
_CLAIM = select(func.pg_advisory_xact_lock(runs.c.number)).where(_THIS)
_LOCK = _GET.with_for_update(key_share=True)
_RECEIVE = (
    update(runs)
    .where(_THIS)
    .values(
        received=runs.c.received + bindparam("inputs"),
        due_at=case((_DUE, runs.c.due_at), else_=Now()),
    )
    .returning(*RUN_COLUMNS)
)
_RECEIVE_ASK = _RECEIVE.values(last_asked_at=Now())
_RECEIVE_IDLE_ASK = (
    update(runs)
    .where(_THIS)
    .values(received=runs.c.received + 1, applied=runs.c.applied + 1, last_asked_at=Now())
    .returning(*RUN_COLUMNS)
)
_COMMIT_STEP = (
    update(runs)
    .where(_THIS, runs.c.version == bindparam("fence"))
    .values(
        version=runs.c.version + 1,
        received=runs.c.received + bindparam("imports"),
        last_event=runs.c.last_event + bindparam("new_events"),
        due_at=case(
            (runs.c.received > bindparam("seen"), bindparam("updated", type_=Double)),
            else_=bindparam("deadline", type_=Double),
        ),
        nudged_at=None,
        attempts=0,
        updated_at=bindparam("updated"),
    )
    .returning(*RUN_COLUMNS)
)
_SAVE_STATE = update(states).where(states.c.run_id == bindparam("run"))
_SUMMARIES = select(*RUN_COLUMNS, states.c.warnings, states.c.summary).join_from(runs, states)
_SUMMARY = _SUMMARIES.where(_THIS)
_SNAPSHOT = select(runs.c.version, states.c.snapshot).join_from(runs, states).where(_THIS)
_DOCUMENT = select(documents.c.document).where(documents.c.run_id == bindparam("run"))


def _run(found: Rows) -> Run | None:
    row = found.one_or_none()
    return None if row is None else Run(*row)


def _listed(row: Any) -> Listed:
    return Listed(Run(*row[:-2]), *row[-2:])


def create(
    tx: Transaction,
    values: dict[str, Any],
    document: Any,
    state: dict[str, Any],
    due_in: float | None,
) -> Run:
    due_at = None if due_in is None else Now() + due_in
    start = {
        "version": 0,
        "revision": 0,
        "attempts": 0,
        "last_event": 0,
        "elapsed": 0.0,
        "due_at": due_at,
    }
    statement = insert(runs).values(**start, **values, created_at=Now(), updated_at=Now())
    run = Run(*tx.write(statement.returning(*RUN_COLUMNS)).one())
    tx.write(insert(documents), {"run_id": run.id, "document": document})
    tx.write(insert(states), {"run_id": run.id, **state})
    return run


def remove(tx: Transaction, run_id: str) -> None:
    tx.write(delete(runs).where(_THIS), {"run": run_id})


def get(tx: Transaction, run_id: str) -> Run | None:
    return _run(tx.read(_GET, {"run": run_id}))


def get_many(tx: Transaction, run_ids: Collection[str]) -> list[Run]:
    return [Run(*row) for row in tx.read(select(*RUN_COLUMNS).where(runs.c.id.in_(run_ids)))]


def lock(tx: Transaction, run_id: str) -> Run | None:
    return _run(tx.write(_LOCK, {"run": run_id}))


def receive(tx: Transaction, run_id: str, inputs: int, *, asked: bool = False) -> Run | None:
    """Lock the run, make it due, and reserve the last `inputs` sequence numbers."""
    return _run(tx.write(_RECEIVE_ASK if asked else _RECEIVE, {"run": run_id, "inputs": inputs}))


def receive_idle_ask(tx: Transaction, run_id: str) -> Run | None:
    """Reserve a sequence number on a locked, settled run, and leave it settled."""
    return _run(tx.write(_RECEIVE_IDLE_ASK, {"run": run_id}))


def claim_if_due(tx: Transaction, run_id: str) -> Run | None:
    """The run, if it needs a step that no other process is making. Tells are not blocked.

    The claim only saves wasted work: `commit_step` is what keeps two steps apart.
    """
    if not tx.on_postgresql:
        return _run(tx.read(_GET_DUE, {"run": run_id}))
    claimed = tx.write(_CLAIM_DUE, {"run": run_id})
    return next((Run(*row) for *row, is_ours in claimed.all() if is_ours), None)


def claim(tx: Transaction, run_id: str) -> Run | None:
    """The run, after waiting for another process's step to end."""
    if tx.on_postgresql:
        tx.write(_CLAIM, {"run": run_id})
    return get(tx, run_id)


def count_attempt(tx: Transaction, run_id: str) -> None:
    tx.write(update(runs).where(runs.c.id == run_id).values(attempts=runs.c.attempts + 1))


def clear_attempts(tx: Transaction, run_id: str) -> None:
    tx.write(update(runs).where(runs.c.id == run_id).values(attempts=0))


def commit_step(
    tx: Transaction,
    run: Run,
    changes: dict[str, Any],
    *,
    imports: int,
    new_events: int,
    deadline: float | None,
) -> Run | None:
    """Lock the run and record a step made from `run`. None if another step came first.

    The run stays due if anything was received meanwhile, and is otherwise next due at `deadline`.
    """
    values = {
        "run": run.id,
        "fence": run.version,
        "seen": run.received,
        "updated": run.now,
        "imports": imports,
        "new_events": new_events,
        "deadline": deadline,
    }
    return _run(tx.write(_COMMIT_STEP, values | changes))


def save_state(tx: Transaction, run_id: str, summary: Any, snapshot: Any) -> None:
    tx.write(_SAVE_STATE, {"run": run_id, "summary": summary, "snapshot": snapshot})


def save_document(tx: Transaction, run_id: str, document: Any, warnings: list[str]) -> None:
    tx.write(_SAVE_STATE, {"run": run_id, "warnings": warnings})
    tx.write(update(documents).where(documents.c.run_id == run_id), {"document": document})


def snapshot(tx: Transaction, run: Run) -> Any:
    """The engine's snapshot, or None if the run has moved on from `run`."""
    row = tx.read(_SNAPSHOT, {"run": run.id}).first()
    return row.snapshot if row is not None and row.version == run.version else None


def document(tx: Transaction, run_id: str) -> Any:
    return tx.read(_DOCUMENT, {"run": run_id}).scalar()


def with_summary(tx: Transaction, run_id: str) -> Listed | None:
    row = tx.read(_SUMMARY, {"run": run_id}).first()
    return None if row is None else _listed(row)


def page(
    tx: Transaction, owner: str | None, statuses: Collection[str], after: int | None, limit: int
) -> list[Listed]:
    """Runs with their summaries, newest first. No owner means everyone's."""
    statement = _SUMMARIES.where(
        true() if owner is None else runs.c.owner == owner,
        runs.c.status.in_(statuses) if statuses else true(),
        true() if after is None else runs.c.number < after,
    )
    rows = tx.read(statement.order_by(runs.c.number.desc()).limit(limit))
    return [_listed(row) for row in rows]


def nudge_overdue(tx: Transaction, grace: float, longest_pause: float, limit: int) -> list[str]:
    """Runs due for over `grace` seconds. Each is given ever more rarely, and to one caller."""
    now = tx.now()
    since_nudge = now - runs.c.nudged_at
    overdue = select(runs.c.id).where(
        runs.c.due_at < now - grace,
        or_(
            runs.c.nudged_at.is_(None),
            since_nudge > longest_pause,
            since_nudge * 4 > now - runs.c.due_at,
        ),
    )
    if tx.read(overdue.limit(1)).first() is None:
        return []
    chosen = overdue.limit(limit).with_for_update(key_share=True, skip_locked=True)
    nudge = update(runs).where(runs.c.id.in_(chosen)).values(nudged_at=now)
    return list(tx.write(nudge.returning(runs.c.id)).scalars())


def status_counts(tx: Transaction) -> tuple[dict[str, int], float]:
    """How many runs have each status, and the longest that one has been due."""
    counts = tx.read(select(runs.c.status, func.count()).group_by(runs.c.status))
    by_status = {row[0]: row[1] for row in counts}
    oldest = select(Now() - func.min(runs.c.due_at)).where(runs.c.due_at.is_not(None))
    return by_status, max(tx.read(oldest).scalar() or 0.0, 0.0)
