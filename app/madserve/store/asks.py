"""Asks: the demand for points, and the memory that lets a lost reply be asked for again."""

from collections.abc import Collection, Sequence
from typing import Literal, NamedTuple

from sqlalchemy import bindparam, delete, insert, literal_column, select, tuple_, update

from madserve.store.database import Transaction
from madserve.store.tables import asks

# "offered": its points are held for a moment only, until the caller is seen to be still there.
AskState = Literal["open", "offered", "answered"]


class Ask(NamedTuple):
    key: str
    sequence: int
    state: AskState
    wanted: int
    worker: str | None
    lease: float
    created_at: float
    expires_at: float
    points: Sequence[int] = ()
    host: str | None = None


_c = asks.c
_IN_RUN = _c.run_id == bindparam("run")
_THIS = _IN_RUN & (_c.key == bindparam("ask"))
# A literal, so that a prepared statement can use the partial index.
_IS_OPEN = _c.state == literal_column("'open'")
_ALL = select(*(_c[name] for name in Ask._fields))
_GET = _ALL.where(_THIS)
_OPEN = _ALL.where(_IN_RUN, _IS_OPEN).order_by(_c.sequence)
_ANY_WAITING = select(_c.key).where(_IN_RUN, _IS_OPEN, _c.expires_at > bindparam("now")).limit(1)
_INSERT = insert(asks)
_ANSWER = update(asks).where(_THIS, _IS_OPEN, _c.sequence == bindparam("number"))
_CHANGING = ("state", "points", "expires_at")
_DELETE = delete(asks).where(_THIS)


def add(tx: Transaction, run_id: str, ask: Ask) -> None:
    tx.write(_INSERT, {"run_id": run_id, **ask._asdict()})


def get(tx: Transaction, run_id: str, key: str) -> Ask | None:
    row = tx.read(_GET, {"run": run_id, "ask": key}).first()
    return None if row is None else Ask(*row)


def waiting(tx: Transaction, run_id: str, now: float) -> list[Ask]:
    """Open asks whose callers are still waiting, oldest first."""
    found = (Ask(*row) for row in tx.read(_OPEN, {"run": run_id}).all())
    return [ask for ask in found if ask.expires_at > now]


def any_waiting(tx: Transaction, run_id: str, now: float) -> bool:
    return tx.read(_ANY_WAITING, {"run": run_id, "now": now}).first() is not None


def open_sequences(tx: Transaction, run_ids: Collection[str]) -> set[tuple[str, int]]:
    statement = select(_c.run_id, _c.sequence).where(_IS_OPEN, _c.run_id.in_(run_ids))
    return {(row.run_id, row.sequence) for row in tx.read(statement)}


def answer(tx: Transaction, run_id: str, ask: Ask) -> bool:
    """Store an open ask's points. False if it was withdrawn, or a repeat has taken its key."""
    this = {"run": run_id, "ask": ask.key, "number": ask.sequence}
    changes = {name: getattr(ask, name) for name in _CHANGING}
    return tx.write(_ANSWER, this | changes).rowcount == 1


def remove(tx: Transaction, run_id: str, key: str) -> None:
    tx.write(_DELETE, {"run": run_id, "ask": key})


def remove_open(tx: Transaction) -> None:
    tx.write(delete(asks).where(_IS_OPEN))


def remove_expired(tx: Transaction, limit: int) -> int:
    now = tx.now()
    expired = select(_c.run_id, _c.key).where(_c.expires_at < now).limit(limit)
    unlocked = expired.with_for_update(skip_locked=True)
    return tx.write(delete(asks).where(tuple_(_c.run_id, _c.key).in_(unlocked))).rowcount
