"""The end of an event stream, and the bounds on what a client can add to the log."""

from madserve import limits
from tests.support.api import checked


def test_a_stream_with_nothing_more_answers_204_until_there_is_more(api):
    run = api.create(max_bb_eval=2)
    run.finish()
    last = {"Last-Event-ID": str(len(run.events()))}
    assert api.get(f"{run.path}/events", headers=last).status_code == 204

    checked(run.post("resume", {"parameters": {"max_bb_eval": 3}}))
    assert "running" in api.get(f"{run.path}/events?follow=false", headers=last).text
    caught_up = {"after": len(run.events()), "follow": False}
    assert api.get(f"{run.path}/events", params=caught_up).status_code == 204
    with api.stream("GET", f"{run.path}/events", params=caught_up | {"follow": True}) as stream:
        assert stream.status_code == 200


def test_a_conflict_is_logged_once_and_a_point_has_only_so_many(api):
    run = api.create()
    points = run.take(2)
    run.tell(points)
    first, second = (point["id"] for point in points)
    for id, values in (first, [0, 0]), (first, [0, 1]), (first, range(50)), (second, [0]):
        results = [{"id": id, "outputs": [value, "nan"]} for value in values]
        told = checked(run.post("tell", {"results": results}), 409)
        assert {result["status"] for result in told["results"]} == {"conflict"}
    logged = [(event["id"], event["outputs"][0]) for event in run.events("conflict")]
    assert logged == [*((first, n) for n in range(limits.DISPUTES_EACH_POINT)), (second, 0)]


def test_a_stray_that_is_told_again_is_logged_once(api):
    run = api.create()
    (point,) = run.take()
    for _ in range(3):
        stray = {"id": point["id"], "x": [0.123, 0, 1], "outputs": [1, -1]}
        checked(run.post("tell", {"results": [stray]}))
    assert len(run.events("stray")) == 1
