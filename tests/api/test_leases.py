"""Leases: heartbeat, release, expiry and abandonment."""

from datetime import UTC, datetime, timedelta

from tests.support.api import checked
from tests.support.waiting import wait_for


def lasts(lease):
    return datetime.fromisoformat(lease["lease_expires_at"]) - datetime.now(UTC)


def call(run, action, point, **body):
    return checked(run.post(action, {"ids": [point["id"]], **body}))["leases"][0]


def test_a_lease_lasts_a_day_unless_the_ask_or_the_run_says_otherwise(api):
    assert timedelta(hours=23) < lasts(api.create().take()[0]) <= timedelta(hours=24)
    run = api.create(lease=7200)
    assert timedelta(hours=1) < lasts(run.take()[0]) <= timedelta(hours=2)
    assert lasts(run.take(lease=600)[0]) <= timedelta(minutes=10)


def test_a_heartbeat_extends_only_what_its_worker_holds(api):
    run = api.create()
    (point,) = run.take(worker="ann", lease=600)
    assert call(run, "heartbeat", point)["lease_expires_at"] > point["lease_expires_at"]
    assert lasts(call(run, "heartbeat", point, lease=7200)) > timedelta(hours=1)
    assert call(run, "heartbeat", point, worker="bob")["status"] == "lost"
    assert call(run, "release", point, worker="bob")["status"] == "lost"
    run.tell([point])
    assert call(run, "heartbeat", point)["status"] == "finished"
    assert checked(run.post("heartbeat", {"ids": [99]}), 422)["field"] == "ids[0]"


def test_a_released_point_is_offered_first_however_often(api):
    run = api.create()
    (point,) = run.take()
    for _ in range(4):
        assert call(run, "release", point)["status"] == "released"
        assert call(run, "heartbeat", point)["status"] == "lost"
        again, _new = run.take(2, worker="bob")
        assert (again["id"], again["x"]) == (point["id"], point["x"])
    assert {row["worker"] for row in run.history(status="pending")} == {"bob"}


def test_an_expired_lease_is_taken_up_again_by_a_late_heartbeat(api):
    run = api.create()
    (point,) = run.take(lease=1, worker="ann")
    assert wait_for(lambda: run.events("lease_lost"))[0]["worker"] == "ann"
    assert call(run, "heartbeat", point, worker="ann", lease=600)["status"] == "extended"
    assert run.take()[0]["id"] != point["id"]


def test_a_point_that_keeps_losing_its_worker_is_abandoned_until_a_result_comes(api):
    run = api.create(max_bb_eval=1)
    (point,) = run.take(lease=1)
    for _ in range(2):
        assert run.take(lease=1, wait=60)[0]["id"] == point["id"]
    assert run.ask(wait=60)["status"] == "finished"
    (row,) = run.history()
    assert (row["status"], row["lost_leases"]) == ("abandoned", 3)
    assert "lost" in row["error"]

    run.tell([point], lambda _: [4, -1])
    assert [(row["status"], row["error"]) for row in run.history()] == [("done", None)]
    state = run.read()
    assert (state["best_feasible"]["f"], state["counts"]["evaluations"]) == (4, 1)
