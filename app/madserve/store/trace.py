"""The few columns of a history that a plot needs, read without its points and logs."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import bindparam, select

from madserve.store.database import Transaction
from madserve.store.evaluations import TOLD
from madserve.store.tables import evaluations


class Columns(NamedTuple):
    sequence: Sequence[int]
    id: Sequence[int]
    f: Sequence[float | None]
    h: Sequence[float | None]
    feasible: Sequence[bool | None]
    step: Sequence[str]


_c = evaluations.c
_AFTER = (
    select(*(_c[name] for name in Columns._fields))
    .where(_c.run_id == bindparam("run"), _c.sequence > bindparam("after"))
    .where(_c.status.in_(TOLD), _c.kind == "blackbox")
    .order_by(_c.sequence)
    .limit(bindparam("size"))
)


def after(tx: Transaction, run_id: str, sequence: int, limit: int) -> Columns:
    """The blackbox's results, in the order they were received."""
    rows: Sequence[Any] = tx.read(_AFTER, {"run": run_id, "after": sequence, "size": limit}).all()
    return Columns(*(zip(*rows, strict=True) if rows else [()] * len(Columns._fields)))
