"""Pause, stop, and the hot and warm restarts."""

import time

from tests.support.api import Run, checked, document
from tests.support.waiting import wait_for


def test_a_pause_changes_nothing_in_the_sequence(api):
    run = api.create()
    first = run.take()
    run.tell(first)
    assert checked(run.post("pause"))["status"] == "paused"
    assert run.ask()["status"] == "paused"
    assert checked(run.post("resume"))["status"] == "running"
    assert [first[0]["x"], *run.finish()] == api.create().finish()


def test_a_stopped_run_says_so_and_can_be_resumed(api):
    run = api.create()
    run.tell(run.take(5))
    assert checked(run.post("stop"))["stop_reason"]["code"] == "user"
    reply = run.ask()
    assert (reply["status"], reply["run_status"]) == ("finished", "stopped")
    assert run.post("pause").status_code == 409
    assert "resume" in checked(run.patch({"max_bb_eval": 9}), 409)["detail"]
    assert checked(run.post("resume"))["stop_reason"] is None
    assert len(run.finish()) == 15


def test_a_hot_restart_takes_effect_and_is_logged(api):
    run = api.create()
    run.tell(run.take(5))
    assert checked(run.patch({"MAX_BB_EVAL": 8}))["parameters"]["max_bb_eval"] == 8
    assert len(run.finish()) == 3
    (event,) = run.events("parameters")
    assert event["changes"] == {"max_bb_eval": {"from": 20, "to": 8}}


def test_a_budget_cut_below_what_is_spent_ends_the_run(api):
    run = api.create()
    run.tell(run.take(5))
    assert checked(run.patch(["MAX_BB_EVAL 3"]))["status"] == "finished"


def test_what_cannot_change_points_to_fork_and_changes_nothing(api):
    run = api.create()
    reply = checked(run.patch({"max_bb_eval": 3, "lower_bound": [0, 0, 0]}), 422)
    assert "fork" in reply["detail"]
    assert run.finish() == api.create().finish()


def test_a_warm_restart_spends_exactly_the_new_budget(api):
    run = api.create(max_bb_eval=100)
    first = run.finish(count=5)
    resumed = checked(run.post("resume", {"parameters": {"max_bb_eval": 150}}))
    assert resumed["status"] == "running"
    more = run.finish(count=5)
    assert (len(first), len(more)) == (100, 50)
    assert len({tuple(x) for x in first + more}) == 150


def test_a_resume_with_nothing_to_spend_says_so(api):
    run = api.create(max_bb_eval=3)
    run.finish()
    resumed = checked(run.post("resume"))
    assert resumed["status"] == "finished"
    assert "nothing left to spend" in resumed["warnings"][-1]
    assert run.finish() == []
    assert checked(run.post("resume", {"parameters": {"max_bb_eval": 4}}))["warnings"] == []


def test_a_repeated_request_does_not_undo_a_later_one(api):
    run = api.create()
    run.post("pause", key="first")
    run.post("resume")
    assert checked(run.post("pause", key="first"))["status"] == "running"


def test_max_time_leaves_out_pauses_and_ends_a_run_that_nobody_calls(api):
    run = api.create(max_time=3600)
    spent = checked(run.post("pause"))["elapsed"]
    time.sleep(0.2)
    assert checked(run.post("resume"))["elapsed"] == spent
    checked(run.patch({"max_time": int(spent) + 1}))
    assert wait_for(lambda: run.read()["stop_reason"])["code"] == "max_time"


def test_a_run_with_two_objectives_takes_its_own_parameters_back(api):
    outputs = [{"name": name, "type": "OBJ"} for name in "fg"]
    run = api.create({**document(), "outputs": outputs})
    parameters = run.read()["parameters"] | {"max_bb_eval": 77}
    changed = checked(run.patch(parameters))
    assert (changed["parameters"], changed["warnings"]) == (parameters, [])
    assert run.ask()["status"] == "ready"


def test_a_fork_keeps_the_causes_of_failures(api):
    run = api.create()
    cause = {"error": "no mesh", "exit_code": 3, "stderr": "negative volume"}
    checked(run.post("tell", {"results": [{"id": run.take()[0]["id"], "failed": True, **cause}]}))
    for _ in range(2):
        run = Run(api, checked(run.post("fork"), 201)["id"])
        (row,) = run.history()
        assert {name: row[name] for name in cause} == cause
