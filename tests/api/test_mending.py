"""Outages, retries and amendments over plain HTTP."""

import random

from tests.support.api import Api, checked, simulate
from tests.support.waiting import wait_for


def broken(x):
    return None


def fail_until_outage(run, **who):
    while not (reply := run.ask(wait=0, **who))["outage"]:
        run.tell(reply["evaluations"], broken)
    return reply


def work(run, count, blackbox=simulate, **who):
    for _ in range(count):
        run.tell(run.take(**who), blackbox)


def test_an_outage_is_shown_refunded_and_waited_out(api):
    run = api.create()
    work(run, 5, worker="a")
    reply = fail_until_outage(run, worker="a")
    state = run.read()
    assert (reply["status"], state["status"]) == ("wait", "running")
    assert state["outage"] == reply["outage"] and state["outage"]["workers"] == ["a"]
    assert (state["counts"]["evaluations"], len(run.history())) == (5, 5)
    void = [row for row in run.history(void=True) if row["void"]]
    assert [row["status"] for row in void] == ["failed"] * 10
    assert run.tell(void[:1], broken)["results"][0]["status"] == "duplicate"

    (control,) = run.take(worker="a")
    assert control["step"] == "control"
    run.tell([control])
    assert run.finish()[:8] == [row["x"] for row in void[:8]]
    assert (run.read()["outage"], run.read()["counts"]["failed"], len(run.history())) == (
        None,
        0,
        20,
    )
    kinds = ["voided", "outage", "recovered"]
    assert [event["type"] for event in run.events(*kinds)] == kinds


def test_a_waiting_bad_host_holds_nobody_up_and_the_limit_fails_the_run(embedded):
    with Api(embedded.url) as api:
        run = api.create()
        work(run, 3, worker="good", host="a")
        for number in range(10):
            work(run, 1, broken, worker=f"job {number}", host="b")
        assert run.ask(worker="job 11", host="b", wait=0)["outage"]["workers"][0] == "job 0"
        assert "madserve_outages_total 0.0" not in api.get("/metrics").text
        reply = run.ask(worker="good", host="a")
        assert (reply["outage"], reply["evaluations"][0]["step"]) == (None, "retry")
        run.tell(reply["evaluations"])

        checked(run.patch({"outage_limit": 0.2}))
        wait_for(lambda: run.read()["status"] == "failed")
        assert run.read()["stop_reason"]["code"] == "outage"
        resumed = checked(run.post("resume", {"parameters": {"outage_limit": "+=600"}}))
        assert resumed["status"] == "running"
        assert run.take(worker="job 12", host="b", wait=0)[0]["step"] == "control"


def test_retry_sets_going_a_run_that_ended_in_failures(api):
    run = api.create(max_bb_eval=11)
    work(run, 3)
    failed = run.finish(broken)
    reason = run.read()["stop_reason"]
    assert reason["after_failures"] and "last 8 evaluations failed" in reason["message"]
    assert checked(run.post("retry", {"failed": True}))["status"] == "running"
    assert run.finish() == failed
    assert "after_failures" not in run.read()["stop_reason"]


def test_an_amendment_reaches_the_stop_reason_exports_and_forks(api):
    run = api.create(f_target=-100)
    work(run, 3)
    run.tell(points := run.take(), lambda x: [-999, 0])
    assert run.read()["stop_reason"]["code"] == "f_target"
    results = [{"id": 4, "outputs": {"cost": 50, "load": 0}}, {"id": 2, "excluded": True}]
    state = checked(run.post("amend", {"results": results, "reason": "diverged"}))
    assert (state["status"], state["counts"]["evaluations"]) == ("running", 4)
    assert run.history()[1]["excluded"]
    assert run.history()[3]["amendment"]["told_outputs"] == [-999, 0]
    assert run.events("amended")[0]["reason"] == "diverged"
    assert run.tell(points, lambda x: [-999, 0])["results"][0]["status"] == "duplicate"
    for name in ("history.csv", "history.txt", "cache.txt", "solution.txt", "stats.txt"):
        assert "-999" not in api.get(f"{run.path}/files/{name}").text
    assert (
        checked(run.post("fork", {}), 201)["best_feasible"]["f"] == state["best_feasible"]["f"] > 0
    )


def test_an_import_replaces_a_failure_and_a_bad_request_changes_nothing(api):
    run = api.create()
    work(run, 3)
    run.tell(points := run.take(2), broken)
    known = [{"x": points[0]["x"], "outputs": [-1, 0]}, {"x": points[1]["x"]}]
    reply = checked(run.post("evaluations", {"evaluations": known}))
    assert reply == {"imported": 1, "suggested": 1, "skipped": 0}
    assert run.read()["best_feasible"]["id"] == points[0]["id"]
    assert run.take()[0]["x"] == points[1]["x"]
    before = run.history(void=True)
    for action, body, words in [
        ("retry", {}, "ids"),
        ("retry", {"ids": [1, 99]}, "no trial 99"),
        ("retry", {"ids": [6]}, "no result yet"),
        ("amend", {"results": [{"id": 1}]}, "either"),
        ("amend", {"results": [{"id": 1, "outputs": [1]}]}, "outputs"),
        ("amend", {"results": [{"id": 1, "excluded": True}, {"id": 5, "excluded": True}]}, "void"),
    ]:
        assert words in checked(run.post(action, body), 422)["detail"]
    assert run.history(void=True) == before


def test_in_any_order_each_acknowledged_result_is_counted_once_or_void(api):
    chance, run = random.Random(3), api.create(max_bb_eval=60, control_after=3)
    held, told = [], []
    for turn in range(150):
        luck, worker = chance.random(), chance.choice(["bad", "b", "c"])
        if luck < 0.5:
            held += [(point, worker) for point in run.ask(wait=0, worker=worker)["evaluations"]]
        elif held and luck < 0.55:
            checked(run.post("release", {"ids": [held.pop()[0]["id"]]}))
        elif held and luck < 0.93:
            point, worker = held.pop(chance.randrange(len(held)))
            run.tell([point], broken if worker == "bad" or 90 < turn < 130 else simulate)
            told.append(point["id"])
        elif run.read() and (rows := run.history()):
            id = chance.choice(rows)["id"]
            checked(
                run.post("retry", {"ids": [id]})
                if luck < 0.96
                else run.post("amend", {"results": [{"id": id, "outputs": [turn, 0]}]})
            )
    state, rows = run.read(), run.history(void=True)
    assert sorted(row["id"] for row in rows) == sorted(told)
    standing = [row for row in rows if not row["void"]]
    assert state["counts"]["evaluations"] == len(standing) < len(rows)
    assert state["best_feasible"]["f"] == min(row["f"] for row in standing if row["feasible"])
    assert run.events("outage")
