"""Steps, made by hand on a real database, so that each order of events can be chosen."""

import random
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import select, text, update

from madserve.errors import ConflictError
from madserve.service.access import LOCAL_ADMIN
from madserve.service.delivery import asking
from madserve.service.queries import catalog, history
from madserve.service.runs import control
from madserve.service.stepping.advance import MAX_ATTEMPTS, advance
from madserve.service.sweeper import Sweeper
from madserve.store import evaluations, tables
from madsopt import Optimizer
from tests.support.api import document, simulate
from tests.support.steps import answer, ask, create, new_process, read, take, tell
from tests.support.waiting import wait_for


def library_points(**parameters):
    optimizer = Optimizer(document(**parameters))
    while not optimizer.done:
        for trial in optimizer.ask():
            optimizer.tell(trial.id, simulate(trial.x.tolist()))
    return [list(evaluation.x) for evaluation in optimizer.history]


@pytest.mark.parametrize("in_one_request", [False, True])
def test_a_crash_between_any_two_commits_leaves_the_sequence_alone(database, in_one_request):
    """Each request is cut off after 0, 1 or 2 of its commits, and sent again to a new process."""
    chance, service = random.Random(1), new_process(database)
    run_id, seen, points = create(service, max_bb_eval=40), [], []

    def send():
        if points and in_one_request:
            return tell(service, run_id, points, ask={}).asked
        tell(service, run_id, points)
        if chance.random() < 0.5:
            advance(service, run_id)
        return ask(service, run_id, key=f"ask {len(seen)}")

    while not seen or points:
        commits = chance.randrange(3)
        if commits >= 1:
            send()
        if commits == 2:
            advance(service, run_id)
        service = new_process(database)
        points = answer(service, run_id, send())["evaluations"]
        seen += [point["x"] for point in points]
    assert seen == library_points(max_bb_eval=40)


def test_workers_that_race_make_each_step_once(database):
    workers = [new_process(database) for _ in range(3)]
    run_id, seen = create(workers[0]), []
    asked = ask(workers[0], run_id)
    with ThreadPoolExecutor(3) as pool:
        for _ in range(20):
            list(pool.map(advance, workers, [run_id] * 3))
            (point,) = asking.collect(workers[0], asked)["evaluations"]
            seen.append(point["x"])
            asked = tell(workers[0], run_id, [point], ask={}).asked
    assert seen == library_points()


def test_a_worker_reads_only_the_rows_that_it_lacks(database, monkeypatch):
    workers = [new_process(database), new_process(database)]
    run_id = create(workers[0], max_bb_eval=100)
    for worker in workers:
        tell(worker, run_id, take(worker, run_id, count=25))
    advance(workers[0], run_id)
    rows_read, between = [], evaluations.between

    def counting(*arguments):
        rows_read.extend(rows := between(*arguments))
        return rows

    take(workers[1], run_id)
    monkeypatch.setattr(evaluations, "between", counting)
    for worker in workers * 5:
        tell(worker, run_id, take(worker, run_id))
    assert 10 <= len(rows_read) <= 20


def test_a_point_made_for_an_ask_that_left_goes_to_the_next(database, monkeypatch):
    api, worker = new_process(database), new_process(database)
    run_id = create(api)
    ticket, propose = ask(api, run_id), Optimizer.ask

    def propose_as_the_ask_leaves(optimizer, count, **asker):
        assert asking.collect(api, ticket)["status"] == "wait"
        return propose(optimizer, count, **asker)

    with monkeypatch.context() as patch:
        patch.setattr(Optimizer, "ask", propose_as_the_ask_leaves)
        advance(worker, run_id)
    assert read(api, run_id)["counts"]["pending"] == 1
    assert [point["id"] for point in take(api, run_id)] == [1]


def test_an_ask_repeated_during_a_step_loses_its_turn_and_no_point(database, monkeypatch):
    api, worker = new_process(database), new_process(database)
    run_id = create(api)
    ask(api, run_id, key="repeated")
    tickets, propose = [ask(api, run_id)], Optimizer.ask

    def propose_as_the_ask_is_repeated(optimizer, count, **asker):
        tickets[1:] = [ask(api, run_id, key="repeated")]
        return propose(optimizer, count, **asker)

    with monkeypatch.context() as patch:
        patch.setattr(Optimizer, "ask", propose_as_the_ask_is_repeated)
        advance(worker, run_id)
    replies = [answer(worker, run_id, ticket) for ticket in tickets]
    assert [[point["id"] for point in reply["evaluations"]] for reply in replies] == [[1], [2]]


def test_an_old_ask_gets_its_full_lease_only_if_its_caller_is_still_there(service):
    run_id = create(service)
    ticket = ask(service, run_id)
    with service.database.transaction() as tx:
        tx.write(update(tables.asks).values(created_at=tables.asks.c.created_at - 20))

    def lease_left():
        run = catalog.read(service, LOCAL_ADMIN, run_id)[0]
        with service.database.transaction() as tx:
            return evaluations.pending(tx, run_id)[0].lease_expires_at - run.now

    advance(service, run_id)
    assert lease_left() <= 10
    assert asking.collect(service, ticket)["status"] == "ready"
    assert lease_left() > 80_000


def test_the_sweeper_asks_again_for_a_step_whose_message_was_lost(database, service):
    create(service)
    run_id = create(service)
    ask(service, run_id)
    other = new_process(database)
    sweeper = Sweeper(other)
    assert wait_for(lambda: sweeper.sweep() or other.dispatcher.dispatched) == [run_id]


def test_an_engine_exception_fails_its_run_alone_until_it_is_resumed(service, monkeypatch):
    run_id, bystander = create(service), create(service)
    tell(service, run_id, take(service, run_id))
    with monkeypatch.context() as patch:
        patch.setattr(Optimizer, "ask", lambda *_, **__: 1 / 0)
        reply = answer(service, run_id, ask(service, run_id))
    assert (reply["status"], reply["run_status"]) == ("finished", "failed")
    assert "ZeroDivisionError" in reply["stop_reason"]["message"]
    assert take(service, bystander)

    control.resume(service, LOCAL_ADMIN, run_id, None)
    assert read(service, run_id)["counts"]["evaluations"] == 1
    assert take(service, run_id)[0]["x"] == library_points()[1]


def test_a_step_that_keeps_killing_its_process_fails_the_run(database, service, monkeypatch):
    run_id = create(service)
    ask(service, run_id, wait=300)
    sweeper = Sweeper(other := new_process(database))
    wait_for(lambda: sweeper.sweep() or other.dispatcher.dispatched)
    monkeypatch.setattr(Optimizer, "ask", lambda *_, **__: sys.exit())
    for _ in range(MAX_ATTEMPTS):
        with pytest.raises(SystemExit):
            advance(new_process(database), run_id)
    advance(new_process(database), run_id)
    assert "process died" in read(service, run_id)["stop_reason"]["message"]


def test_a_snapshot_that_is_not_json_is_unreadable_too(database, service):
    run_id = create(service)
    with database.transaction() as tx:
        tx.write(text("UPDATE states SET snapshot = 'junk'"))
    assert take(new_process(database), run_id) == []
    assert read(service, run_id)["stop_reason"]["code"] == "unreadable_snapshot"


def test_an_unreadable_snapshot_is_refused_and_left_untouched(database, service):
    run_id = create(service)
    points = take(service, run_id)
    with database.transaction() as tx:
        good = tx.read(select(tables.states.c.snapshot)).scalar_one()
        tx.write(update(tables.states).values(snapshot={**good, "format": 999}))

    restarted = new_process(database)
    tell(restarted, run_id, points)
    advance(restarted, run_id)
    assert read(restarted, run_id)["stop_reason"]["code"] == "unreadable_snapshot"
    with pytest.raises(ConflictError, match="format 999"):
        control.resume(restarted, LOCAL_ADMIN, run_id, None)
    assert history.read(restarted, LOCAL_ADMIN, run_id, 1)["status"] == "done"

    with database.transaction() as tx:
        assert tx.read(select(tables.states.c.snapshot)).scalar_one() == {**good, "format": 999}
        tx.write(update(tables.states).values(snapshot=good))
    control.resume(restarted, LOCAL_ADMIN, run_id, None)
    assert read(restarted, run_id)["counts"]["evaluations"] == 1
