"""Points, from the moment they are made: their leases and their results."""

from collections.abc import Collection, Sequence
from typing import Any, Literal, NamedTuple

from sqlalchemy import bindparam, insert, select, update

from madserve.store.asks import Ask
from madserve.store.database import Rows, Transaction
from madserve.store.runs import RUN_COLUMNS, Run
from madserve.store.tables import asks, evaluations, runs

EvaluationStatus = Literal["pending", "done", "failed", "abandoned"]
TOLD: tuple[EvaluationStatus, ...] = ("done", "failed")


class EvaluationRow(NamedTuple):
    id: int
    x: Sequence[float]
    step: str
    kind: str
    created_at: float
    status: EvaluationStatus = "pending"
    sequence: int | None = None
    block: int | None = None
    h_max: float | None = None
    ask_sequence: int | None = None
    worker: str | None = None
    lease: float | None = None
    lease_expires_at: float | None = None
    lost_leases: int = 0
    outputs: Sequence[float] | None = None
    f: float | None = None
    h: float | None = None
    feasible: bool | None = None
    counted: bool = True
    partial: bool = False
    error: str | None = None
    exit_code: int | None = None
    duration: float | None = None
    stdout: str | None = None
    stderr: str | None = None
    finished_at: float | None = None
    host: str | None = None
    amendment: dict[str, Any] | None = None
    void: bool = False

    @property
    def first_told(self) -> "EvaluationRow":
        return self._replace(**self.amendment["told"]) if self.amendment else self


def diagnostics(result: object) -> dict[str, Any]:
    """The columns that say how an evaluation went, from a row or a told result."""
    names = ("error", "exit_code", "duration", "stdout", "stderr")
    return {name: getattr(result, name) for name in names}


_c = evaluations.c
_OF_RUN = select(*(_c[name] for name in EvaluationRow._fields)).where(_c.run_id == bindparam("run"))
_BY_ID = _OF_RUN.where(_c.id == bindparam("point"))
_BY_IDS = _OF_RUN.where(_c.id.in_(bindparam("points", expanding=True)))
_PENDING = _OF_RUN.where(_c.sequence.is_(None))
_QUEUED = _PENDING.where(_c.lease_expires_at.is_(None))
_HELD = _PENDING.add_columns(*RUN_COLUMNS).where(
    runs.c.id == _c.run_id,
    _c.ask_sequence
    == select(asks.c.sequence)
    .where(
        asks.c.run_id == bindparam("run"),
        asks.c.key == bindparam("ask"),
        asks.c.state == "answered",
    )
    .scalar_subquery(),
)
_BETWEEN = _OF_RUN.where(
    _c.sequence > bindparam("after"), _c.sequence <= bindparam("until")
).order_by(_c.sequence)
_LATEST = (
    select(_c.sequence, _c.finished_at)
    .where(_c.run_id == bindparam("run"), _c.sequence <= bindparam("until"))
    .order_by(_c.sequence.desc())
    .limit(1)
)
_INSERT = insert(evaluations)
_UPDATE = update(evaluations).where(_c.run_id == bindparam("run"), _c.id == bindparam("point"))
_FEW_ROWS = 100
_FIXED = ("id", "x", "step", "kind", "created_at", "block", "h_max")
_CHANGING = [name for name in EvaluationRow._fields if name not in _FIXED]


def _rows(found: Rows) -> list[EvaluationRow]:
    return [EvaluationRow(*row) for row in found.all()]


def _in_id_order(rows: list[EvaluationRow]) -> list[EvaluationRow]:
    # With ORDER BY id, a planner may walk the whole history by its primary key.
    return sorted(rows, key=lambda row: row.id)


def add(tx: Transaction, run_id: str, rows: Sequence[EvaluationRow]) -> None:
    if len(rows) <= _FEW_ROWS:
        tx.write_each(_INSERT, [{**row._asdict(), "run_id": run_id} for row in rows])
        return
    # In imported rows most columns are null throughout.
    columns = zip(EvaluationRow._fields, zip(*rows, strict=True), strict=True)
    filled = {name: column for name, column in columns if column.count(None) < len(rows)}
    tx.insert_columns(evaluations, {"run_id": [run_id] * len(rows), **filled})


def save(tx: Transaction, run_id: str, rows: Collection[EvaluationRow]) -> None:
    """Store the lease and result of rows that were read under the run's lock."""
    changes = [
        {"run": run_id, "point": row.id, **{name: getattr(row, name) for name in _CHANGING}}
        for row in rows
    ]
    tx.write_each(_UPDATE, changes)


def by_id(tx: Transaction, run_id: str, ids: Sequence[int]) -> dict[int, EvaluationRow]:
    # The SQL of a list is written anew at each call, and most tells have one result.
    if len(ids) == 1:
        rows = _rows(tx.read(_BY_ID, {"run": run_id, "point": ids[0]}))
    else:
        rows = _rows(tx.read(_BY_IDS, {"run": run_id, "points": ids}))
    return {row.id: row for row in rows}


def of_ask(tx: Transaction, run_id: str, ask: Ask) -> list[EvaluationRow]:
    """The points that the ask was given and has not lost."""
    rows = by_id(tx, run_id, ask.points)
    return [rows[point] for point in ask.points if rows[point].ask_sequence == ask.sequence]


def held(tx: Transaction, run_id: str, ask_key: str) -> tuple[Run, list[EvaluationRow]] | None:
    """The run, and the pending points that an answered ask holds. None if there are none."""
    found = tx.read(_HELD, {"run": run_id, "ask": ask_key}).all()
    if not found:
        return None
    width = len(EvaluationRow._fields)
    return Run(*found[0][width:]), _in_id_order([EvaluationRow(*row[:width]) for row in found])


def pending(tx: Transaction, run_id: str) -> list[EvaluationRow]:
    return _in_id_order(_rows(tx.read(_PENDING, {"run": run_id})))


def queued(tx: Transaction, run_id: str) -> list[EvaluationRow]:
    """Pending points that nobody holds."""
    return _in_id_order(_rows(tx.read(_QUEUED, {"run": run_id})))


def between(tx: Transaction, run_id: str, after: int, until: int) -> list[EvaluationRow]:
    """Results and abandonments, in the order they were received."""
    return _rows(tx.read(_BETWEEN, {"run": run_id, "after": after, "until": until}))


def latest(tx: Transaction, run: Run) -> tuple[Any, ...]:
    """The sequence and the time of the last result or abandonment as of `run`, if it has any."""
    return tuple(tx.read(_LATEST, {"run": run.id, "until": run.received}).first() or ())


def page(
    tx: Transaction,
    run_id: str,
    statuses: Collection[str],
    after: int,
    limit: int,
    void: bool = False,
) -> list[EvaluationRow]:
    """In the order received; by id if pending points, which have no sequence, are wanted."""
    if set(statuses) == {"pending"}:
        return [row for row in pending(tx, run_id) if row.id > after][:limit]
    position = _c.id if "pending" in statuses else _c.sequence
    statement = _OF_RUN.where(_c.status.in_(statuses), position > after)
    statement = statement if void else statement.where(~_c.void)
    return _rows(tx.read(statement.order_by(position).limit(limit), {"run": run_id}))


def runs_with_expired_leases(tx: Transaction) -> list[str]:
    now = tx.now()
    return sorted(set(tx.read(select(_c.run_id).where(_c.lease_expires_at < now)).scalars()))
