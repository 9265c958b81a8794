"""Asking for points: an ask is placed, a step answers it, and its caller collects the points."""

import secrets
from typing import NamedTuple

from madserve.service.access import LOCAL_ADMIN, Caller, digest
from madserve.service.context import Service
from madserve.service.idempotency import reused_key
from madserve.service.schemas import replies, requests, views
from madserve.service.stepping import handout
from madserve.store import asks, evaluations, runs
from madserve.store.asks import Ask
from madserve.store.database import Transaction
from madserve.store.evaluations import EvaluationRow
from madserve.store.runs import ENDED, Run

# Even an ask that will not wait gives the engine this long to look at it once.
FIRST_LOOK_SECONDS = 3.0
# Fields of an evaluator's requests that the first release refuses, so clients look before sending.
_NEWER_FIELDS = ("x", "kind", "host")


class Ticket(NamedTuple):
    """An ask that is placed and not yet answered. An `idle` one is known to have to wait."""

    run_id: str
    key: str
    sequence: int
    placed_at: float
    request: requests.Ask
    idle: bool = False


class AskKey(NamedTuple):
    """What makes two asks the same.

    An `implied` key was not chosen by the caller. An `unused` one cannot have been seen before.
    """

    value: str
    implied: bool = False
    unused: bool = False


def ask(
    service: Service, caller: Caller, run_id: str, request: requests.Ask, key: str | None = None
) -> Ticket | replies.AskReply:
    with service.database.transaction() as tx:
        idle = _has_nothing_to_give(tx, caller.admit(runs.lock(tx, run_id)))
        run = caller.admit(
            runs.receive_idle_ask(tx, run_id) if idle else runs.receive(tx, run_id, 1, asked=True)
        )
        placed = place(service, tx, run, request, AskKey(digest("ask", key)) if key else None)
        if not isinstance(placed, Ticket) and not placed["evaluations"]:
            tx.discard()
            return placed
    if not idle:
        service.dispatcher.dispatch(run_id)
    return placed._replace(idle=idle) if isinstance(placed, Ticket) else placed


def _has_nothing_to_give(tx: Transaction, run: Run) -> bool:
    """The last step left an ask waiting, so another on the same inputs would find no point."""
    return run.is_settled and run.outages is None and asks.any_waiting(tx, run.id, run.now)


def place(
    service: Service, tx: Transaction, run: Run, request: requests.Ask, key: AskKey | None
) -> Ticket | replies.AskReply:
    """Place an ask under the locked run's last sequence number, or answer it at once."""
    if key and not key.unused and (earlier := asks.get(tx, run.id, key.value)) is not None:
        if not key.implied and (earlier.wanted, earlier.worker) != (request.count, request.worker):
            raise reused_key()
        rows = _renew(tx, run, earlier)
        if key.implied:
            rows = [row for row in rows if row.status == "pending"]
        if rows:
            return _reply(service, tx, run, request, rows)
        asks.remove(tx, run.id, key.value)
    if run.status != "running" or request.count == 0:
        return _reply(service, tx, run, request, [])
    new = Ask(
        key=key.value if key else secrets.token_hex(16),
        sequence=run.received,
        state="open",
        wanted=request.count,
        worker=request.worker,
        host=request.host,
        lease=request.lease or service.definitions.of(tx, run).problem.parameters.lease,
        created_at=run.now,
        expires_at=run.now + request.wait + 2 * FIRST_LOOK_SECONDS,
    )
    asks.add(tx, run.id, new)
    return Ticket(run.id, new.key, new.sequence, new.created_at, request)


def collect(service: Service, ticket: Ticket) -> replies.AskReply:
    """The ticket's points. If it has none yet, the ask is withdrawn."""
    with service.database.transaction() as tx:
        if (held := evaluations.held(tx, ticket.run_id, ticket.key)) is not None:
            run, rows = held
        else:
            run = LOCAL_ADMIN.admit(runs.lock(tx, ticket.run_id))
            rows = _withdraw_or_confirm(tx, run, ticket)
        return _reply(service, tx, run, ticket.request, rows)


def _withdraw_or_confirm(tx: Transaction, run: Run, ticket: Ticket) -> list[EvaluationRow]:
    ask = asks.get(tx, run.id, ticket.key)
    # A repeat of the request may have taken the key over.
    if ask is None or ask.sequence != ticket.sequence:
        return []
    if ask.state == "open":
        asks.remove(tx, run.id, ask.key)
        return []
    return _renew(tx, run, ask)


def _renew(tx: Transaction, run: Run, ask: Ask) -> list[EvaluationRow]:
    """The ask's points, with their leases begun anew."""
    rows = [
        handout.leased(row, ask, run.now + ask.lease) if row.status == "pending" else row
        for row in evaluations.of_ask(tx, run.id, ask)
    ]
    evaluations.save(tx, run.id, [row for row in rows if row.status == "pending"])
    return rows


def _reply(
    service: Service, tx: Transaction, run: Run, request: requests.Ask, rows: list[EvaluationRow]
) -> replies.AskReply:
    definition = service.definitions.of(tx, run)
    reply: replies.AskReply = {
        "status": "ready" if rows else _why_none(run),
        "run_status": run.status,
        "stop_reason": run.stop_reason,
        "evaluations": [views.trial(row, definition) for row in rows],
        "outage": views.run_outage(run, (request.worker, request.host)),
    }
    if request.describe:
        reply["run"] = {
            "name": run.name,
            "outputs": definition.document["outputs"],
            "bb_max_block_size": definition.problem.parameters.bb_max_block_size,
            "bb_redirection": definition.problem.parameters.bb_redirection,
            "takes": list(_NEWER_FIELDS),
        }
    return reply


def _why_none(run: Run) -> replies.AskStatus:
    if run.status in ENDED:
        return "finished"
    return "paused" if run.status == "paused" else "wait"
