"""Leasing points to the asks that wait for them."""

from typing import NamedTuple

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


class Share(NamedTuple):
    ask: Ask
    points: list[EvaluationRow]


def hand_out(
    tx: Transaction,
    run: Run,
    made: list[EvaluationRow],
    waiting: list[Ask],
    *,
    look_for_queued: bool,
) -> list[Share]:
    """Store the new points and lease what is free, oldest first, on a locked run.

    Any of the `waiting` asks and of the queued points may have gone while the engine worked. A
    point left over stays queued for the next ask.
    """
    waiting = [ask for ask in waiting if ask.expires_at > run.now and run.status == "running"]
    queued = evaluations.queued(tx, run.id) if waiting and look_for_queued else []
    points = [*queued, *made]
    taken = 0
    answered = []
    for ask in waiting:
        if not (share := points[taken : taken + ask.wanted]):
            break
        is_fresh = run.now - ask.created_at < _FRESH_SECONDS
        state: AskState = "answered" if is_fresh else "offered"
        ids = [row.id for row in share]
        given = ask._replace(state=state, points=ids, expires_at=run.now + KEPT_SECONDS)
        if asks.answer(tx, run.id, given):
            until = run.now + (ask.lease if is_fresh else min(ask.lease, _OFFER_SECONDS))
            share = [leased(row, ask, until) for row in share]
            points[taken : taken + len(share)] = share
            taken += len(share)
            answered.append(Share(given, share))
    evaluations.save(tx, run.id, points[: min(taken, len(queued))])
    evaluations.add(tx, run.id, points[len(queued) :])
    return answered


def leased(row: EvaluationRow, ask: Ask, until: float) -> EvaluationRow:
    return row._replace(
        ask_sequence=ask.sequence, worker=ask.worker, lease=ask.lease, lease_expires_at=until
    )


def released(row: EvaluationRow) -> EvaluationRow:
    return row._replace(ask_sequence=None, worker=None, lease=None, lease_expires_at=None)
