"""What a cycle and an idle ask cost, counted in statements and steps."""

from contextlib import contextmanager

import pytest
from sqlalchemy import Engine, event, update

from madserve import store
from madserve.service.access import LOCAL_ADMIN
from madserve.service.delivery import asking, leases
from madserve.service.queries import catalog
from madserve.service.runs import control
from madserve.service.schemas import requests
from madserve.service.stepping.advance import advance
from madserve.store import tables
from tests.support.steps import answer, ask, create, take, tell


@contextmanager
def statements():
    """Each statement that is run, with BEGIN and COMMIT left out."""
    seen = []

    def note(connection, cursor, sql, values, context, is_many):
        if not sql.startswith("BEGIN"):
            seen.append(context.invoked_statement)

    event.listen(Engine, "before_cursor_execute", note)
    try:
        yield seen
    finally:
        event.remove(Engine, "before_cursor_execute", note)


def row_of(service, run_id):
    return catalog.read(service, LOCAL_ADMIN, run_id)[0]


def exhausted(service, **parameters):
    """A run whose whole budget is out, its points, and an ask that a step has left waiting."""
    run_id = create(service, max_bb_eval=1, **parameters)
    points = take(service, run_id)
    first = ask(service, run_id, wait=300)
    advance(service, run_id)
    service.dispatcher.dispatched.clear()
    return run_id, points, first


def ids(service, ticket):
    return [point["id"] for point in asking.collect(service, ticket)["evaluations"]]


def test_a_cycle_takes_thirteen_statements_and_builds_none(service):
    run_id = create(service)
    points = take(service, run_id)
    with statements() as telling:
        ticket = tell(service, run_id, points, ask={}).asked
    with statements() as stepping:
        advance(service, run_id)
    with statements() as collecting:
        assert ids(service, ticket) == [2]
    assert (len(telling), len(stepping), len(collecting)) == (4, 8, 1)
    modules = store.asks, store.evaluations, store.events, store.runs
    constants = {id(value) for module in modules for value in vars(module).values()}
    assert {id(each) for each in telling + stepping + collecting} <= constants


def test_the_signal_copies_the_points_that_each_ask_would_collect(service):
    run_id = create(service)
    tickets = [ask(service, run_id, count=2), ask(service, run_id, lease=50)]
    advance(service, run_id)
    collected = [
        (t.sequence, t.placed_at, asking.collect(service, t)["evaluations"]) for t in tickets
    ]
    assert [len(points) for *_, points in collected] == [2, 1]
    assert service.dispatcher.announced[-1].trials == collected


@pytest.mark.parametrize(("count", "age"), [(300, 0), (1, 20)], ids=["many", "only offered"])
def test_the_signal_leaves_out_points_that_must_be_collected(service, count, age):
    run_id = create(service, max_bb_eval=1000)
    ticket = ask(service, run_id, count=count)
    with service.database.transaction() as tx:
        tx.write(update(tables.asks).values(created_at=tables.asks.c.created_at - age))
    advance(service, run_id)
    signal = service.dispatcher.announced[-1]
    assert (signal.answered_asks, list(signal.trials)) == ((ticket.sequence,), [])
    assert len(ids(service, ticket)) == count


def test_an_ask_behind_one_that_waits_costs_no_step(service):
    run_id, _, _ = exhausted(service, max_time=5000)
    before = row_of(service, run_id)
    tickets = [ask(service, run_id), ask(service, run_id, key="second")]
    assert [answer(service, run_id, ticket)["status"] for ticket in tickets] == ["wait"] * 2
    after = row_of(service, run_id)
    assert service.dispatcher.dispatched == []
    assert (after.version, after.applied) == (before.version, after.received)
    assert after.due_at == before.due_at is not None


def test_idle_asks_are_served_in_order_once_there_are_points(service):
    run_id, points, first = exhausted(service)
    second, third, fourth = (ask(service, run_id, wait=300) for _ in range(3))
    leases.release(service, LOCAL_ADMIN, run_id, requests.Release(ids=[points[0]["id"]]))
    advance(service, run_id)
    control.change(service, LOCAL_ADMIN, run_id, {"max_bb_eval": 3})
    assert [ids(service, each) for each in (first, second, third, fourth)] == [[1], [2], [3], []]


@pytest.mark.parametrize("news", ["result", "deadline", "older ask expired"])
def test_an_ask_gets_a_step_if_the_last_may_be_out_of_date(service, news):
    run_id, points, _ = exhausted(service)
    if news == "result":
        tell(service, run_id, points)
    else:
        past = {
            "deadline": update(tables.runs).values(due_at=1.0),
            "older ask expired": update(tables.asks).values(expires_at=1.0),
        }
        with service.database.transaction() as tx:
            tx.write(past[news])
    service.dispatcher.dispatched.clear()
    assert not ask(service, run_id).idle
    assert service.dispatcher.dispatched == [run_id]
