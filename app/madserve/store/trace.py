"""The few columns of a history that a plot needs, read without its points and logs."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import bindparam, select

from madserve.store.database import Transaction
from madserve.store.evaluations import TOLD
from madserve.store.selection import Field, entry
from madserve.store.tables import evaluations


class Columns(NamedTuple):
    sequence: list[int]
    id: list[int]
    f: list[float | None]
    h: list[float | None]
    feasible: list[bool | None]
    step: list[str]
    outputs: list[list[float | None]]


# So few that they are freed before the garbage collector looks, which halves the time.
_ROWS_AT_ONCE = 200

_c = evaluations.c
_PLAIN = Columns._fields[:-1]
_AFTER = (
    select(*(_c[name] for name in _PLAIN))
    .where(_c.run_id == bindparam("run"), _c.sequence > bindparam("after"))
    .where(_c.status.in_(TOLD), _c.kind == bindparam("of"), ~_c.void)
    .order_by(_c.sequence)
    .limit(bindparam("size"))
)


def after(
    tx: Transaction, run_id: str, kind: str, sequence: int, limit: int, outputs: Sequence[int]
) -> Columns:
    """The results of one kind in the order they were received, with the outputs at some places."""
    statement = _AFTER.add_columns(*(entry(tx, Field("outputs", place)) for place in outputs))
    columns: list[list[Any]] = [[] for _ in (*_PLAIN, *outputs)]
    found = tx.read(statement, {"run": run_id, "of": kind, "after": sequence, "size": limit})
    for rows in found.partitions(_ROWS_AT_ONCE):
        for column, values in zip(columns, zip(*rows, strict=True), strict=True):
            column.extend(values)
    return Columns._make([*columns[: len(_PLAIN)], columns[len(_PLAIN) :]])
