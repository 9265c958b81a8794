"""The engine's records of voided and amended results. Rows are only ever added."""

from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy import bindparam, func, insert, select

from madserve.store.database import Transaction
from madserve.store.runs import Run
from madserve.store.tables import amendments

_c = amendments.c
_INSERT = insert(amendments)
_LATEST = select(func.max(_c.version)).where(_c.run_id == bindparam("run"))
_BETWEEN = (
    select(_c.record)
    .where(_c.run_id == bindparam("run"))
    .where(_c.version > bindparam("after"), _c.version <= bindparam("until"))
    .order_by(_c.version, _c.place)
)


def add(tx: Transaction, run: Run, records: Sequence[Mapping[str, Any]]) -> None:
    """Those of the step that made this version of the run."""
    step = {"run_id": run.id, "version": run.version, "at": run.now}
    tx.write_each(_INSERT, [{**step, "place": i, "record": r} for i, r in enumerate(records)])


def latest_version(tx: Transaction, run: Run) -> int | None:
    """Of the run, when a result was last voided or amended."""
    version: int | None = tx.read(_LATEST, {"run": run.id}).scalar_one()
    return version


def since(tx: Transaction, run: Run, version: int) -> list[dict[str, Any]]:
    found = tx.read(_BETWEEN, {"run": run.id, "after": version, "until": run.version})
    return list(found.scalars())
