"""Storing what the engine has voided or amended."""

import itertools
from collections.abc import Sequence
from dataclasses import asdict
from typing import Any

from madserve import limits
from madserve.service.definitions import Definition
from madserve.service.schemas import views
from madserve.store import amendments, evaluations
from madserve.store.database import Transaction
from madserve.store.evaluations import EvaluationRow
from madserve.store.events import Event
from madserve.store.runs import Run
from madsopt import Evaluation


def store(tx: Transaction, run: Run, definition: Definition, records: Sequence[Evaluation]) -> None:
    """Log the records on a locked run, and have each result's row show how it now stands."""
    amendments.add(tx, run, [asdict(record) for record in records])
    for first in range(0, len(records), limits.BATCH):
        some = records[first : first + limits.BATCH]
        rows = evaluations.by_id(tx, run.id, [record.id for record in some])
        for record, columns in zip(some, definition.judge_all(some), strict=True):
            rows[record.id] = _amended(rows[record.id], record, columns, run.now)
        evaluations.save(tx, run.id, rows.values())


def events(records: Sequence[Evaluation]) -> list[Event]:
    found = []
    for (is_void, reason), group in itertools.groupby(records, lambda r: (r.void, r.reason)):
        if is_void:
            found.append(Event("voided", {"ids": [r.id for r in group], "reason": reason}))
            continue
        results = [
            {"id": r.id, "outputs": views.optional_numbers(r.outputs), "excluded": r.excluded}
            for r in group
        ]
        found.append(Event("amended", {"results": results, "reason": reason}))
    return found


def _amended(
    row: EvaluationRow, record: Evaluation, columns: dict[str, Any], now: float
) -> EvaluationRow:
    told = row.first_told
    amendment = {
        "reason": record.reason,
        "at": now,
        "excluded": record.excluded and not record.void,
        "told": {"status": told.status, "outputs": told.outputs, "error": told.error},
    }
    columns["counted"] = record.counted and not record.void
    return row._replace(**columns, error=record.error, void=record.void, amendment=amendment)
