"""Leasing points to the asks that wait for them."""

from typing import NamedTuple

from madserve.store import asks, evaluations
from madserve.store.asks import Ask, AskState
from madserve.store.database import Transaction
from madserve.store.evaluations import EvaluationRow
from madserve.store.receipts import KEPT_SECONDS
from madserve.store.runs import Run
from madsopt import Optimizer, Trial
from madsopt.formats import CONTROL

# The process that took an older ask may have died since. Its points are only offered, for a few
# seconds, and get their full lease when it collects them.
_FRESH_SECONDS = 1.0
_OFFER_SECONDS = 10.0


class Share(NamedTuple):
    ask: Ask
    points: list[EvaluationRow]


class Plan(NamedTuple):
    """The ids of the points meant for an ask: queued ones, then those made for it."""

    ask: Ask
    ids: list[int]
    is_tested: bool


def plan(
    optimizer: Optimizer, waiting: list[Ask], queued: list[EvaluationRow]
) -> tuple[list[Plan], list[Trial]]:
    """Makes just the points that waiting asks need beyond those queued: none is made ahead."""
    plans, made, is_dry = [], [], False
    for ask in waiting:
        is_tested = optimizer.distrusts(ask.worker, ask.host)
        share = _from_queue(queued, ask.wanted, is_tested)
        ids = [row.id for row in share]
        queued = [row for row in queued if row.id not in ids]
        needed = 0 if share and share[0].step == CONTROL else ask.wanted - len(share)
        if needed and (is_tested or not is_dry):
            new = optimizer.ask(needed, worker=ask.worker, host=ask.host)
            # Its own failures may be why it got too few, and then the next may fare better.
            is_dry = is_dry or (len(new) < needed and not _has_doubts(optimizer))
            made += new
            ids += [trial.id for trial in new]
        plans.append(Plan(ask, ids, is_tested))
    return plans, made


def holds_back(optimizer: Optimizer, plans: list[Plan]) -> bool:
    """Whether an ask may be waiting for reasons that would not hold for another."""
    return any(not plan.ids for plan in plans) and _has_doubts(optimizer)


def _has_doubts(optimizer: Optimizer) -> bool:
    return bool(optimizer.unconfirmed or optimizer.outages)


def _from_queue(queued: list[EvaluationRow], wanted: int, is_tested: bool) -> list[EvaluationRow]:
    """A control goes alone, and nothing else goes to an asker that is being tested."""
    controls = [row for row in queued if row.step == CONTROL]
    return controls[:1] if controls or is_tested else queued[:wanted]


def hand_out(
    tx: Transaction,
    run: Run,
    made: list[EvaluationRow],
    plans: list[Plan],
    *,
    look_for_queued: bool,
) -> list[Share]:
    """Store the new points and lease them as planned, on a locked run.

    Any of the asks and of the queued points may have gone while the engine worked. A point left
    over goes to the next ask, oldest first, or else stays queued.
    """
    plans = plans if run.status == "running" and any(plan.ids for plan in plans) else []
    queued = evaluations.queued(tx, run.id) if plans and look_for_queued else []
    points = {row.id: row for row in (*queued, *made)}
    answered = []
    spare: list[EvaluationRow] = []
    for ask, meant, is_tested in plans:
        ids = [id for id in meant if id in points]
        if spare and not (ids and is_tested):
            spare += [points[id] for id in ids]
            ids = [row.id for row in _from_queue(spare, ask.wanted, is_tested)]
            spare = [row for row in spare if row.id not in ids]
        is_fresh = run.now - ask.created_at < _FRESH_SECONDS
        state: AskState = "answered" if is_fresh else "offered"
        given = ask._replace(state=state, points=ids, expires_at=run.now + KEPT_SECONDS)
        if ids and ask.expires_at > run.now and asks.answer(tx, run.id, given):
            until = run.now + (ask.lease if is_fresh else min(ask.lease, _OFFER_SECONDS))
            points |= {id: leased(points[id], ask, until) for id in ids}
            answered.append(Share(given, [points[id] for id in ids]))
        else:
            spare += [points[id] for id in ids]
    evaluations.save(tx, run.id, [points[row.id] for row in queued if points[row.id] is not row])
    evaluations.add(tx, run.id, [points[row.id] for row in made])
    return answered


def leased(row: EvaluationRow, ask: Ask, until: float) -> EvaluationRow:
    return row._replace(
        ask_sequence=ask.sequence,
        worker=ask.worker,
        host=ask.host,
        lease=ask.lease,
        lease_expires_at=until,
    )


def released(row: EvaluationRow) -> EvaluationRow:
    return row._replace(
        ask_sequence=None, worker=None, host=None, lease=None, lease_expires_at=None
    )
