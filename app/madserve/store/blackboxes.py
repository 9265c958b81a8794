"""Registered blackboxes, and the runs that they are assigned to."""

from typing import Any, NamedTuple

from sqlalchemy import bindparam, delete, exists, func, insert, literal_column, select

from madserve.store.columns import Now
from madserve.store.database import Transaction
from madserve.store.runs import RUN_COLUMNS, Run
from madserve.store.tables import assignments, blackboxes, evaluations, installation, runs


class Blackbox(NamedTuple):
    """`id` tells apart the registrations that one name has had. A row never changes."""

    name: str
    id: str
    registration: dict[str, Any]
    image: dict[str, Any]
    request_key: str | None = None
    created_at: float = 0.0


_ALL = select(*(blackboxes.c[name] for name in Blackbox._fields))
_ASSIGNED = _ALL.join_from(
    blackboxes, assignments, assignments.c.blackbox_id == blackboxes.c.id
).where(assignments.c.run_id == bindparam("run"), assignments.c.kind == bindparam("kind"))
# A literal, so that a prepared statement can use the partial index.
_IS_RUNNING = runs.c.status == literal_column("'running'")
_LOCK_NUMBER = -0x626F78


def lock(tx: Transaction) -> None:
    """Keep others from changing the registry until the transaction ends."""
    tx.begin()
    if tx.on_postgresql:
        tx.write(select(func.pg_advisory_xact_lock(_LOCK_NUMBER)))


def add(tx: Transaction, blackbox: Blackbox) -> Blackbox:
    statement = insert(blackboxes).values({**blackbox._asdict(), "created_at": Now()})
    created_at = tx.write(statement.returning(blackboxes.c.created_at)).scalar_one()
    return blackbox._replace(created_at=created_at)


def get(tx: Transaction, name: str) -> Blackbox | None:
    row = tx.read(_ALL.where(blackboxes.c.name == name)).first()
    return None if row is None else Blackbox(*row)


def page(tx: Transaction, after: str = "", limit: int | None = None) -> list[Blackbox]:
    statement = _ALL.where(blackboxes.c.name > after).order_by(blackboxes.c.name).limit(limit)
    return [Blackbox(*row) for row in tx.read(statement)]


def remove(tx: Transaction, name: str) -> None:
    tx.write(delete(blackboxes).where(blackboxes.c.name == name))


def assign(tx: Transaction, run_id: str, kind: str, blackbox: Blackbox) -> None:
    tx.write(delete(assignments).where(assignments.c.run_id == run_id, assignments.c.kind == kind))
    tx.write(insert(assignments), {"run_id": run_id, "kind": kind, "blackbox_id": blackbox.id})


def assigned(tx: Transaction, run_id: str, kind: str) -> Blackbox | None:
    """What evaluates the run's points of this kind, unless it has been deleted."""
    row = tx.read(_ASSIGNED, {"run": run_id, "kind": kind}).first()
    return None if row is None else Blackbox(*row)


def running_runs(tx: Transaction, blackbox: Blackbox | None = None) -> list[Run]:
    """The running runs of one blackbox, or of any."""
    is_assigned = exists().where(assignments.c.run_id == runs.c.id)
    if blackbox is not None:
        is_assigned = is_assigned.where(assignments.c.blackbox_id == blackbox.id)
    return [Run(*row) for row in tx.read(select(*RUN_COLUMNS).where(_IS_RUNNING, is_assigned))]


def lease_holders(tx: Transaction, prefix: str) -> set[tuple[str, str]]:
    """Every run and worker with a lease between them, for the workers whose names begin so."""
    c = evaluations.c
    held = select(c.run_id, c.worker).where(c.lease_expires_at.is_not(None))
    return {(row[0], row[1]) for row in tx.read(held.where(c.worker.startswith(prefix)))}


def installation_id(tx: Transaction) -> str:
    found: str = tx.read(select(installation.c.id)).scalar_one()
    return found
