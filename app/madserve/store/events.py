"""Each run's event log. Ids count from 1 with no gaps, in the order of commits."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from sqlalchemy import bindparam, insert, select, update

from madserve.store.database import Transaction
from madserve.store.runs import Run
from madserve.store.tables import events, runs


class Event(NamedTuple):
    type: str
    data: Mapping[str, Any]


class LoggedEvent(NamedTuple):
    id: int
    type: str
    data: dict[str, Any]
    at: float


_INSERT = insert(events)
_AFTER = (
    select(*(events.c[name] for name in LoggedEvent._fields))
    .where(events.c.run_id == bindparam("run"), events.c.id > bindparam("after"))
    .order_by(events.c.id)
    .limit(bindparam("size"))
)


def append(tx: Transaction, run: Run, new: Sequence[Event]) -> None:
    """Log events on a locked run."""
    if new:
        last = run.last_event + len(new)
        tx.write(update(runs).where(runs.c.id == run.id).values(last_event=last))
        fill(tx, run._replace(last_event=last), new)


def fill(tx: Transaction, run: Run, new: Sequence[Event]) -> None:
    """Log events whose ids, the last of the run's, are reserved already."""
    numbered = enumerate(new, run.last_event - len(new) + 1)
    rows = [{"run_id": run.id, "id": id, "at": run.now, **e._asdict()} for id, e in numbered]
    tx.write_each(_INSERT, rows)


def of_type(tx: Transaction, run_id: str, type: str) -> list[dict[str, Any]]:
    """The data of those events. It reads the run's whole log."""
    statement = select(events.c.data).where(events.c.run_id == run_id, events.c.type == type)
    return list(tx.read(statement).scalars())


def after(tx: Transaction, run_id: str, event_id: int, limit: int) -> list[LoggedEvent]:
    rows = tx.read(_AFTER, {"run": run_id, "after": event_id, "size": limit})
    return [LoggedEvent(*row) for row in rows]
