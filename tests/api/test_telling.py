"""Telling results."""

import pytest

from tests.support.api import checked, document


def tell_text(run, point, fields):
    body = f'{{"results": [{{"id": {point["id"]}, {fields}}}]}}'
    return run.api.post(f"{run.path}/tell", content=body)


def statuses(reply):
    return [result["status"] for result in reply["results"]]


def test_outputs_are_understood_in_every_form(api):
    forms = {
        '"outputs": [1.5, -2]': ("done", [1.5, -2]),
        '"outputs": {"load": -2, "cost": 1.5}': ("done", [1.5, -2]),
        '"outputs": "1.5D+00\\t-2\\r\\n"': ("done", [1.5, -2]),
        '"outputs": [0.1234567890123456789, -1e300]': ("done", [0.1234567890123456789, -1e300]),
        '"outputs": ["inf", -Infinity]': ("done", ["inf", "-inf"]),
        '"outputs": [NaN, 1]': ("failed", ["nan", 1]),
        '"outputs": [1, null]': ("failed", [1, "nan"]),
        '"outputs": null': ("failed", None),
        '"failed": true, "error": "mesh\\u0000"': ("failed", None),
        '"outputs": [null, 3], "partial": true': ("done", ["nan", 3]),
    }
    run = api.create()
    for point, fields in zip(run.take(len(forms)), forms, strict=True):
        assert statuses(checked(tell_text(run, point, fields))) == ["accepted"]
        assert statuses(checked(tell_text(run, point, fields))) == ["duplicate"]
    assert [(row["status"], row["outputs"]) for row in run.history()] == list(forms.values())
    counts = run.read()["counts"]
    assert (counts["evaluations"], counts["failed"]) == (10, 4)


def test_the_same_tell_twice_changes_nothing(api):
    run = api.create()
    points = run.take(2)
    run.tell(points)
    before = run.read(), run.history(), run.events()
    assert statuses(run.tell(points)) == ["duplicate", "duplicate"]
    assert (run.read(), run.history(), run.events()) == before


def test_a_different_result_is_logged_and_the_first_stands(api):
    run = api.create()
    first, second = run.take(2)
    run.tell([first], lambda _: [1, -1])
    results = [{"id": point["id"], "outputs": [2, -1]} for point in (first, second)]
    reply = checked(run.post("tell", {"results": results, "ask": {}}), 409)
    assert statuses(reply) == ["conflict", "accepted"]
    assert [row["f"] for row in run.history()] == [1, 2]
    assert [(e["id"], e["outputs"]) for e in run.events("conflict")] == [(first["id"], [2, -1])]
    assert run.read()["counts"]["pending"] == 0


def test_one_point_twice_in_a_batch_counts_once(api):
    run = api.create()
    assert statuses(run.tell(run.take() * 2)) == ["accepted", "duplicate"]
    assert run.read()["counts"]["evaluations"] == 1


@pytest.mark.parametrize(
    ("bad", "said"),
    [
        ({"outputs": [1]}, "results[1].outputs: expected 2 outputs, got 1"),
        ({"outputs": "1 2 3"}, "expected 2 outputs, got 3"),
        ({"outputs": {"cost": 1}}, "missing ['load']"),
        ({"outputs": {"cost": 1, "lode": 2}}, "did you mean 'load'"),
        ({"outputs": [1, "high"]}, "results[1].outputs"),
        ({"outputs": [1, True]}, "results[1].outputs"),
        ({"id": 999, "outputs": [1, 2]}, "results[1].id"),
        ({}, "outputs"),
    ],
)
def test_a_malformed_tell_changes_nothing(api, bad, said):
    run = api.create()
    good, other = run.take(2)
    results = [{"id": good["id"], "outputs": [1, -1]}, {"id": other["id"], **bad}]
    assert said in checked(run.post("tell", {"results": results}), 422)["detail"]
    assert run.history() == []


@pytest.mark.parametrize(("action", "status"), [("pause", "paused"), ("stop", "stopped")])
def test_a_late_result_still_counts(api, action, status):
    run = api.create()
    points = run.take()
    run.post(action)
    run.tell(points, lambda _: [-7, -1])
    state = run.read()
    assert (state["status"], state["best_feasible"]["f"]) == (status, -7)


def test_an_uncounted_result_costs_no_budget(api):
    run = api.create(max_bb_eval=1)
    checked(tell_text(run, run.take()[0], '"outputs": [1, -1], "counted": false'))
    assert len(run.finish()) == 1


def test_a_maximized_objective_is_shown_as_told(api):
    problem = document()
    problem["outputs"][0]["maximize"] = True
    run, values = api.create(problem), iter([3, 9, 5])
    run.tell(run.take(3), lambda _: [next(values), -1])
    assert run.read()["best_feasible"]["f"] == 9


def test_a_result_keeps_the_tail_of_its_logs(api):
    run = api.create()
    (point,) = run.take(worker="node-7")
    facts = {"exit_code": 139, "duration": 2.5, "stderr": "x" * 9000 + "Segmentation fault"}
    checked(run.post("tell", {"results": [{"id": point["id"], "failed": True, **facts}]}))
    row = checked(api.get(f"{run.path}/evaluations/{point['id']}"))
    assert (row["exit_code"], row["duration"], row["worker"]) == (139, 2.5, "node-7")
    assert row["stderr"] == facts["stderr"][-8192:]


def test_a_run_that_only_fails_ends_with_the_blackboxs_error(api):
    run = api.create(max_bb_eval=1000)
    while (reply := run.ask(10))["status"] != "finished":
        results = [
            {"id": p["id"], "failed": True, "error": "no licence"} for p in reply["evaluations"]
        ]
        checked(run.post("tell", {"results": results}))
    assert reply["run_status"] == "failed"
    assert "no licence" in reply["stop_reason"]["message"]


def test_reaching_the_target_ends_the_run_without_waiting_for_other_points(api):
    run = api.create(f_target=0)
    first, second = run.take(2)
    reply = run.tell([first], lambda _: [-1, -1], ask={})
    assert (reply["status"], reply["stop_reason"]["code"]) == ("finished", "f_target")
    run.tell([second], lambda _: [-2, -1])
    assert run.read()["best_feasible"]["f"] == -2
