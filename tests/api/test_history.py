"""The history, imports, and the event stream."""

import json

import pytest

from tests.support.api import checked, simulate


def test_the_history_is_paged_in_the_order_told(api):
    run = api.create()
    points = run.take(6)[::-1]
    run.tell(points[:5])
    rows = run.history(limit=2)
    assert [row["id"] for row in rows] == [point["id"] for point in points[:5]]
    for row in rows:
        cost, load = simulate(row["x"])
        assert (row["f"], row["feasible"], row["h"] > 0) == (cost, load <= 0, load > 0)
        assert row["step"]
    assert run.history(after=rows[2]["sequence"]) == rows[3:]
    assert [row["id"] for row in run.history(status="pending")] == [points[5]["id"]]
    assert len(run.history(status=["pending", "done"], limit=4)) == 6
    assert run.history(status="failed") == []


def test_imported_results_are_free_and_never_handed_out(api):
    run = api.create()
    known = [
        {"x": [3, 2, 4], "outputs": [50, -1]},
        {"x": {"a": 1, "b": 1, "n": 2}, "outputs": {"cost": -9, "load": -1}},
        {"x": [0, 0, 0], "failed": True},
    ]
    counts = {"imported": 3, "suggested": 0, "skipped": 0}
    assert checked(run.post("evaluations", {"evaluations": known}, key="k")) == counts
    assert checked(run.post("evaluations", {"evaluations": known}, key="k")) == counts
    assert checked(run.post("evaluations", {"evaluations": known}))["skipped"] == 3
    state = run.read()
    assert (state["counts"]["evaluations"], state["best_feasible"]["x"]) == (0, [1, 1, 2])
    seen = run.finish()
    assert len(seen) == 20
    assert not any(x in seen for x in ([3, 2, 4], [1, 1, 2], [0, 0, 0]))


def test_a_point_without_outputs_is_tried(api):
    run = api.create()
    run.tell(run.take())
    checked(run.post("evaluations", {"evaluations": [{"x": [0.125, -4, 7]}]}))
    assert run.take()[0]["x"] == [0.125, -4, 7]


@pytest.mark.parametrize(
    ("bad", "field"),
    [
        ({"x": [1, 2], "outputs": [1, 1]}, "evaluations[1].x"),
        ({"x": [1, 2, "nan"], "outputs": [1, 1]}, "evaluations[1].x"),
        ({"x": [1, 2, 3], "outputs": [1]}, "evaluations[1].outputs"),
        ({"x": [99, 2, 3]}, "evaluations[1].x"),
    ],
)
def test_a_bad_import_stores_nothing(api, bad, field):
    run = api.create()
    body = {"evaluations": [{"x": [3, 2, 4], "outputs": [1, 1]}, bad]}
    assert checked(run.post("evaluations", body), 422)["field"] == field
    assert run.history() == []
    assert run.take()[0]["x"] == [3, 2, 4]


def read_events(lines):
    for line in lines:
        if line.startswith("id:"):
            number = int(line[3:])
        elif line.startswith("data:"):
            yield number, json.loads(line[5:])


def test_events_come_live_until_the_run_ends_and_can_be_resumed(api):
    run = api.create(max_bb_eval=3)
    with api.stream("GET", f"{run.path}/events") as response:
        stream = read_events(response.iter_lines())
        events = [next(stream)]
        for _ in range(3):
            run.tell(run.take())
            events.append(next(stream))
        events += stream
    assert [number for number, _ in events] == [1, 2, 3, 4, 5]
    assert [event["type"] for _, event in events] == ["created", *["evaluation"] * 3, "status"]
    assert events[1][1]["improved"]
    assert events[4][1]["status"] == "finished"

    rest = api.get(f"{run.path}/events", headers={"Last-Event-ID": "3"})
    assert list(read_events(rest.text.splitlines())) == events[3:]
