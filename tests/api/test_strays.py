"""Results that carry an `x`, which may not be their id's point."""

import pytest

from tests.support.api import checked

ELSEWHERE = [0.125, -0.25, 7]


def tell(run, id, x, outputs=(1, -1), ask=None, **more):
    result = {"id": id, "x": x, "outputs": outputs, **more}
    return run.post("tell", {"results": [result], "ask": ask})


def stored(run):
    return [(row["x"], row["outputs"], row["step"]) for row in run.history()]


@pytest.mark.parametrize("x", [[3.00002, 2, 4], {"a": 3, "b": 1.99999, "n": 4}])
def test_an_x_within_the_tolerance_is_the_ids_point(api, x):
    run = api.create()
    (start,) = run.take()
    reply = checked(tell(run, start["id"], x))
    assert reply["results"] == [{"id": start["id"], "status": "accepted"}]
    assert "warnings" not in reply and [row["x"] for row in run.history()] == [[3, 2, 4]]


@pytest.mark.parametrize("id_is", ["pending", "told", "unknown"])
def test_any_other_x_is_imported_once_with_a_warning(api, id_is):
    run, x = api.create(), [3.0001, 2, 4]
    (start,) = run.take()
    if id_is == "told":
        run.tell([start])
    id = 99 if id_is == "unknown" else start["id"]
    first, again = (checked(tell(run, id, x, stderr="log")) for _ in range(2))
    row = run.history()[-1]
    assert (row["x"], row["step"], row["stderr"]) == (x, "import", "log")
    assert first["results"] == [{"id": id, "status": "accepted", "stored_as": row["id"]}]
    assert again["results"] == [{"id": id, "status": "duplicate", "stored_as": row["id"]}]
    assert "imported" in first["warnings"][0] and run.events("stray")[0]["x"] == x
    state = run.read()
    assert state["best_feasible"]["x"] == x and len(state["warnings"]) == 1
    assert state["counts"]["pending"] == (id_is != "told")
    assert len(run.history()) == 1 + (id_is == "told")


def test_the_ids_own_result_still_gets_new_points_after_a_stray(api):
    run = api.create()
    (start,) = run.take()
    first, again = (checked(tell(run, start["id"], ELSEWHERE, ask={})) for _ in range(2))
    own = checked(tell(run, start["id"], start["x"], ask={}))
    ids = [reply["evaluations"][0]["id"] for reply in (first, again, own)]
    assert ids[0] == ids[1] != ids[2]


def test_a_stray_at_a_point_that_is_out_is_that_points_result(api):
    run = api.create()
    one, other = run.take(2)
    assert checked(tell(run, one["id"], other["x"]))["results"][0]["stored_as"] == other["id"]
    assert [row["id"] for row in run.history()] == [other["id"]]
    assert checked(tell(run, one["id"], other["x"], [5, 5]), 409)["warnings"]
    assert run.history()[0]["outputs"] == [1, -1]


def test_a_noisy_run_keeps_each_stray_once(api):
    run = api.create(noisy=True)
    for f in (1, 2, 1, 2):
        checked(tell(run, 99, ELSEWHERE, [f, -1]))
    assert [row["outputs"][0] for row in run.history()] == [1, 2]


@pytest.mark.parametrize("more", [{"kind": "surrogate"}, {}, {"kind": "blackbox", "partial": True}])
def test_what_may_not_be_a_whole_result_of_the_blackbox_is_only_logged(api, more):
    run = api.create(eval_queue_sort="SURROGATE")
    assert "event log" in checked(tell(run, 99, ELSEWHERE, [1, 1], **more), 409)["warnings"][0]
    assert stored(run) == [] and run.events("stray")[0]["outputs"] == [1, 1]


def test_a_surrogates_result_is_not_the_blackboxs_at_the_same_point(api):
    run = api.create()
    (start,) = run.take()
    checked(tell(run, start["id"], start["x"], kind="surrogate"), 409)
    assert stored(run) == []


@pytest.mark.parametrize("x", [[1, 2], [1, 2, "nan"], {"c": 1}, "here", [[1], 2, 3]])
def test_a_bad_x_refuses_the_whole_batch(api, x):
    run = api.create()
    results = [{"id": 99, "x": point, "outputs": [1, -1]} for point in (ELSEWHERE, x)]
    assert checked(run.post("tell", {"results": results}), 422)["field"] == "results[1].x"
    assert stored(run) == []
