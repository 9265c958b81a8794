"""Leasing points to the asks that wait for them."""

from madserve.store import asks, evaluations
from madserve.store.asks import Ask, AskState
from madserve.store.database import Transaction
from madserve.store.evaluations import EvaluationRow
from madserve.store.receipts import KEPT_SECONDS
from madserve.store.runs import Run

# The process that took an older ask may have died since. Its points are only offered, for a few
# seconds, and get their full lease when it collects them.
_FRESH_SECONDS = 1.0
_OFFER_SECONDS = 10.0


def hand_out(
    tx: Transaction, run: Run, made: list[EvaluationRow], *, look_for_queued: bool
) -> list[int]:
    """Store the new points and lease what is free, oldest first, on a locked run.

    Asks and queued points are read again, as either may have gone while the engine worked. A point
    left over stays queued for the next ask. Returns the sequences of the asks that were answered.
    """
    wanted = run.status == "running" and (made or look_for_queued)
    waiting = asks.waiting(tx, run.id, run.now) if wanted else []
    queued = evaluations.queued(tx, run.id) if waiting and look_for_queued else []
    points = [*queued, *made]
    taken = 0
    answered = []
    for ask in waiting:
        if ask.sequence > run.applied or taken == len(points):
            break
        is_fresh = run.now - ask.created_at < _FRESH_SECONDS
        seconds = ask.lease if is_fresh else min(ask.lease, _OFFER_SECONDS)
        share = slice(taken, taken := min(taken + ask.wanted, len(points)))
        points[share] = [leased(row, ask, run.now + seconds) for row in points[share]]
        state: AskState = "answered" if is_fresh else "offered"
        ids = [row.id for row in points[share]]
        answered.append(ask._replace(state=state, points=ids, expires_at=run.now + KEPT_SECONDS))
    evaluations.save(tx, run.id, points[: min(taken, len(queued))])
    evaluations.add(tx, run.id, points[len(queued) :])
    asks.save(tx, run.id, answered)
    return [ask.sequence for ask in answered]


def leased(row: EvaluationRow, ask: Ask, until: float) -> EvaluationRow:
    return row._replace(
        ask_sequence=ask.sequence, worker=ask.worker, lease=ask.lease, lease_expires_at=until
    )


def released(row: EvaluationRow) -> EvaluationRow:
    return row._replace(ask_sequence=None, worker=None, lease=None, lease_expires_at=None)
